"""Writes expressions as Fortran routines: of one point, or of a row."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from eosf._formulas.expressions import Node
from eosf._formulas.statements import Assignments, assignments, written_out


def literal(value: float | Fraction) -> str:
    return f"{float(value)!r}_wp"


def is_small_integer(value: Fraction) -> bool:
    return value.denominator == 1 and 0 <= value < 10**5


class Routines:
    """Collects statements, in the kind `wp`, with each number written where it is used."""

    directives: Sequence[str] = ()  # for the routines of one point
    keeps_bits = False

    def __init__(self) -> None:
        self.routines: list[str] = []

    def point(
        self,
        name: str,
        inputs: Sequence[str],
        results: Mapping[str, Node],
        optional: str = "",
        about: str = "",
    ) -> None:
        """An elemental function if its one result has its name, or else a subroutine."""
        targets = {
            (f"if (present({n})) {n}" if n == optional else n): f for n, f in results.items()
        }
        variables, _, body = self._assignments(targets, hoist=False)
        outputs = [n for n in results if n != name]
        kind = "subroutine" if outputs else "function"
        prefix = "elemental" if outputs else "elemental real(wp)"
        self.routines += [
            "",
            *([f"!> {about}"] if about else []),
            f"{prefix} {kind} {name}({', '.join([*inputs, *outputs])})",
            *self.directives,
            *_declared(", intent(in)", inputs),
            *_declared(", intent(out)", [n for n in outputs if n != optional]),
            *_declared(", intent(out), optional", [optional] if optional else []),
            *_declared("", variables),
            *_unused(inputs, results),
            *body,
            f"end {kind} {name}",
        ]

    def loop(
        self, name: str, rows: Sequence[str], scalars: Sequence[str], results: Mapping[str, Node]
    ) -> None:
        """A subroutine of (n, rows, scalars, results)."""
        targets = {f"{n}(i)": f for n, f in results.items()}
        variables, before, body = self._assignments(targets, hoist="p" in scalars)
        given = [f"{n}_in" for n in rows]
        self.routines += [
            "",
            f"pure subroutine {name}({', '.join(['n', *given, *scalars, *results])})",
            "integer, intent(in) :: n",
            *_declared(", intent(in)", [*(f"{n}(n)" for n in given), *scalars]),
            *_declared(", intent(out)", [f"{n}(n)" for n in results]),
            *_declared("", [*rows, *variables]),
            "integer :: i",
            *before,
            "!GCC$ vector",
            "do i = 1, n",
            *(f"{n} = {n}_in(i)" for n in rows),
            *body,
            "end do",
            f"end subroutine {name}",
        ]

    def _assignments(self, targets: Mapping[str, Node], hoist: bool) -> Assignments:
        results = {target: written_out(f, self.keeps_bits) for target, f in targets.items()}
        return assignments(results, self._number, hoist)

    def _number(self, value: Fraction, may_be_integer: bool) -> str:
        return str(value) if may_be_integer and is_small_integer(value) else literal(value)


def _declared(attributes: str, names: Sequence[str]) -> list[str]:
    return [f"real(wp){attributes} :: {', '.join(names)}"] if names else []


def _unused(inputs: Sequence[str], results: Mapping[str, Node]) -> list[str]:
    """A statement that does nothing but spare a warning of an argument that is not needed."""
    idle = [n for n in inputs if not any(n in f.names for f in results.values())]
    return [f"if (.false.) {next(iter(results))} = {' + '.join(idle)}  ! unused"] if idle else []
