"""Puts eosf.gsw in gsw's place."""

import inspect
import sys
from types import ModuleType
from typing import Any

from eosf._arrays import atlas

# gsw also offers its functions by topic. Here each topic has them all.
TOPICS = "conversions density energy freezing geostrophy interpolation stability utility".split()


def install() -> None:
    """Make a later `import gsw` give eosf.gsw, so that other libraries use it unedited.

    Call it before importing them: a module that has imported gsw keeps the real one. What eosf
    lacks, which is ice, frazil and melting, then passes through to the installed gsw.
    """
    ours = sys.modules["eosf.gsw"]
    for value in vars(ours).values():
        _unlist_options(value)
    if atlas.is_installed():
        _borrow(vars(ours), atlas.installed_gsw())
    for name in ("gsw", *(f"gsw.{topic}" for topic in (*TOPICS, "ice"))):
        sys.modules[name] = ours


def _unlist_options(function: Any) -> None:
    """`out` and `where` still work, but gsw-xarray takes all of a signature for quantities."""
    if inspect.isfunction(function) and (signature := vars(function).get("__signature__")):
        inputs = [x for x in signature.parameters.values() if x.kind is not x.KEYWORD_ONLY]
        vars(function)["__signature__"] = signature.replace(parameters=inputs)


def _borrow(namespace: dict[str, Any], real: ModuleType) -> None:
    """Its private modules too, which some libraries reach into."""
    namespace["ice"] = sys.modules["eosf.gsw"]
    for name, value in vars(real).items():
        if not name.startswith("__"):
            namespace.setdefault(name, value)
    public = (name for name in vars(real) if not name.startswith("_"))
    namespace["__all__"] = sorted({*namespace["__all__"], *public, *TOPICS})
