"""gsw's seawater functions, computed by eosf.

    >>> import eosf.gsw as gsw
    >>> print(f"{gsw.sigma0(35.16504, 10):.4f}")
    26.9524

Names, arguments and results are those of gsw 3.6; docs/gsw.md lists the differences.
"""

import re as _re
import sys as _sys
import typing as _typing

from eosf.gsw._conventions import *  # noqa: F403
from eosf.gsw._declaring import publish as _publish
from eosf.gsw._points import *  # noqa: F403
from eosf.gsw._profiles import *  # noqa: F403

__all__ = _publish(globals())

# gsw also offers its functions by topic. Here each topic has them all.
conversions = density = energy = freezing = _sys.modules[__name__]
geostrophy = stability = utility = conversions
for _topic in "conversions density energy freezing geostrophy stability utility".split():
    _sys.modules[f"{__name__}.{_topic}"] = conversions

_LEFT_OUT = _re.compile(r".*(^|_)((sea)?ice|frazil|melting)(_|$)|.*_ct_interp$|interpolation$")


def _refuse(name: str) -> _typing.NoReturn:
    if _LEFT_OUT.match(name):
        raise AttributeError(
            f"eosf.gsw has no {name}: it leaves out ice, frazil, melting and the _ct_interp "
            f"interpolators. Use gsw.{name}"
        )
    raise AttributeError(f"module 'eosf.gsw' has no attribute {name!r}")


if not _typing.TYPE_CHECKING:  # which would then accept any name
    __getattr__ = _refuse
