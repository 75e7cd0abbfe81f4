"""Writes the library's generated files and modules."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from eosf._formulas.routines import Routines, is_small_integer, literal
from eosf._formulas.statements import free_form


def source_file(origin: str, statements: Iterable[str], depth: int = 0) -> str:
    heading = f"! Generated from {origin}.\n! Change that, and run `make generate`.\n"
    return heading + free_form(statements, depth)


class Module(Routines):
    """Collects routines, and the constants that they name."""

    directives = ("!$omp declare target", "!$acc routine seq")
    keeps_bits = True

    def __init__(self) -> None:
        super().__init__()
        self.constants: dict[float, str] = {}

    def text(self, name: str, origin: str, uses: Sequence[str], heading: Sequence[str]) -> str:
        named = [f"{constant} = {literal(value)}" for value, constant in self.constants.items()]
        constants = [
            f"real(wp), parameter :: {', '.join(named[i : i + 100])}"
            for i in range(0, len(named), 100)
        ]
        start = [f"module {name}", *uses, "implicit none", "private", *heading, *constants]
        return source_file(origin, [*start, "contains", *self.routines, "", f"end module {name}"])

    def _number(self, value: Fraction, may_be_integer: bool) -> str:
        if may_be_integer and is_small_integer(value):
            return str(value)
        return self.constants.setdefault(float(value), f"c{len(self.constants) + 1}")
