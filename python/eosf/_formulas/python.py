"""Writes an equation's function as Python, and defines it."""

import linecache
import zlib
from typing import Any

from eosf._formulas.quantities import Results
from eosf._formulas.statements import assignments


def source(name: str, inputs: tuple[str, ...], results: Results, prefix: str = "") -> str:
    """`prefix` goes before the name of each function that it calls."""
    _, _, body = assignments(results, lambda value, _: repr(float(value)), prefix=prefix)
    lines = [f"def {name}({', '.join(inputs)}):", *body, f"return {', '.join(results)}"]
    return "\n    ".join(lines) + "\n"


def defined(text: str, **names: Any) -> dict[str, Any]:
    """Runs source among `names`. Tracebacks, and compilers that read source, can find its lines."""
    path = f"<eosf formula {zlib.crc32(text.encode()):08x}>"
    linecache.cache[path] = len(text), None, text.splitlines(keepends=True), path
    exec(compile(text, path, "exec"), names)
    return names
