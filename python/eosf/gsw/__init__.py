"""gsw's seawater functions, computed by eosf.

    >>> import eosf.gsw as gsw
    >>> print(f"{gsw.sigma0(35.16504, 10):.4f}")
    26.9524

Names, arguments and results are those of gsw 3.6; docs/gsw.md lists the differences.
`install()` makes other libraries use these functions too.
"""

import re as _re
import sys as _sys
import typing as _typing

from eosf.gsw._conventions import *  # noqa: F403
from eosf.gsw._declaring import publish as _publish
from eosf.gsw._density import *  # noqa: F403
from eosf.gsw._energy import *  # noqa: F403
from eosf.gsw._freezing import *  # noqa: F403
from eosf.gsw._in_situ import *  # noqa: F403
from eosf.gsw._interpolation import *  # noqa: F403
from eosf.gsw._profiles import *  # noqa: F403
from eosf.gsw._properties import *  # noqa: F403
from eosf.gsw._replacing import TOPICS as _TOPICS
from eosf.gsw._replacing import install as install
from eosf.gsw._salinity import *  # noqa: F403
from eosf.gsw._temperature import *  # noqa: F403

__version__ = "3.6.23"  # of the gsw that this follows, since that is what libraries ask
__all__ = _publish(globals())
__all__.remove("install")

conversions = density = energy = freezing = _sys.modules[__name__]
geostrophy = interpolation = stability = utility = conversions
_sys.modules.update({f"{__name__}.{_topic}": conversions for _topic in _TOPICS})

_LEFT_OUT = _re.compile(r".*(^|_)((sea)?ice|frazil|melting)(_|$)")


def _refuse(name: str) -> _typing.NoReturn:
    if _LEFT_OUT.match(name):
        raise AttributeError(
            f"eosf.gsw has no {name}: it leaves out ice, frazil and melting. Use gsw.{name}, "
            "or with gsw installed call eosf.gsw.install(), which passes them through"
        )
    raise AttributeError(f"module 'eosf.gsw' has no attribute {name!r}")


if not _typing.TYPE_CHECKING:  # which would then accept any name
    __getattr__ = _refuse
