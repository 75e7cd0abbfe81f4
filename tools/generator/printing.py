"""Writes expressions as Fortran statements, routines and modules."""

import functools
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from generator.expressions import ONE, ZERO, Node, make, rebuild

_RANK = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2}
_WIDTH = 72  # ROMS's preprocessing cuts a continued line here
_OPENS = re.compile(
    r"module |contains|type,|do |select |case |else|if .* then$|"
    r"((pure|elemental) .*(function|subroutine)|subroutine) "
)
_CLOSES = re.compile(r"end |contains|case |else")
ON_DEVICES = ["!$omp declare target", "!$acc routine seq"]


def source_file(origin: str, statements: Iterable[str], depth: int = 0) -> str:
    """Indent and wrap the statements."""
    lines = [f"! Generated from {origin}.", "! Change that, and run `make generate`."]
    for statement in statements:
        depth -= bool(_CLOSES.match(statement))
        lines += _wrapped(statement, "   " * depth) if statement else [""]
        depth += bool(_OPENS.match(statement))
    return "\n".join([*lines, ""])


def _wrapped(statement: str, indent: str) -> list[str]:
    if statement.startswith("!"):
        return [indent + statement]
    # An operator starts its line, and an assignment is not split at its sign.
    held = re.sub(r" ([-+]) ", " \\1\0", statement).replace(" = ", "\0=\0")
    lines = textwrap.wrap(
        held, _WIDTH - 2, initial_indent=indent, subsequent_indent=indent + "   ",
        break_long_words=False, break_on_hyphens=False,
    )  # fmt: skip
    return " &\n".join(lines).replace("\0", " ").split("\n")


@functools.cache
def _written_out(f: Node) -> Node:
    if f.op == "polynomial":
        return _written_out(f.value.written_out())
    if not f.operands:
        return f
    operands = [_written_out(operand) for operand in f.operands]
    if f.op == "ratio":
        return operands[0] * (ONE / operands[1])
    result = rebuild(f.op, *operands)
    if result.op in "+-" and _varies(result):
        # At one pressure such a product leaves the loop, and could not fuse with this sum.
        # Adding zero ends it in both forms alike, so that they keep the same bits.
        ended = (make("+", x, ZERO) if _is_product_of_pressure(x) else x for x in result.operands)
        return make(result.op, *ended)
    return result


def _varies(f: Node) -> bool:
    return not f.names.isdisjoint("st")


def _is_product_of_pressure(f: Node) -> bool:
    f = f.operands[0] if f.op == "neg" else f
    return f.op == "*" and "p" in f.names and not _varies(f)


class Module:
    """Collects routines, and the constants that they name."""

    def __init__(self) -> None:
        self.constants: dict[float, str] = {}
        self.routines: list[str] = []

    def text(self, name: str, origin: str, uses: Sequence[str], heading: Sequence[str]) -> str:
        named = [f"{constant} = {literal(value)}" for value, constant in self.constants.items()]
        constants = [
            f"real(wp), parameter :: {', '.join(named[i : i + 100])}"
            for i in range(0, len(named), 100)
        ]
        start = [f"module {name}", *uses, "implicit none", "private", *heading, *constants]
        return source_file(origin, [*start, "contains", *self.routines, "", f"end module {name}"])

    def point(
        self, name: str, inputs: Sequence[str], results: Mapping[str, Node], optional: str = ""
    ) -> None:
        """An elemental function if its one result has its name, or else a subroutine."""
        targets = {
            (f"if (present({n})) {n}" if n == optional else n): f for n, f in results.items()
        }
        variables, _, body = self._statements(targets, hoist=False)
        outputs = [n for n in results if n != name]
        kind = "subroutine" if outputs else "function"
        prefix = "elemental" if outputs else "elemental real(wp)"
        self.routines += [
            "",
            f"{prefix} {kind} {name}({', '.join([*inputs, *outputs])})",
            *ON_DEVICES,
            *_declared(", intent(in)", inputs),
            *_declared(", intent(out)", [n for n in outputs if n != optional]),
            *_declared(", intent(out), optional", [optional] if optional else []),
            *_declared("", variables),
            *body,
            f"end {kind} {name}",
        ]

    def loop(
        self, name: str, rows: Sequence[str], scalars: Sequence[str], results: Mapping[str, Node]
    ) -> None:
        """A subroutine of (n, rows, scalars, results)."""
        targets = {f"{n}(i)": f for n, f in results.items()}
        variables, before, body = self._statements(targets, hoist="p" in scalars)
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

    def _statements(
        self, targets: Mapping[str, Node], hoist: bool
    ) -> tuple[list[str], list[str], list[str]]:
        """Variables, the statements that depend on neither s nor t if `hoist`, and the rest."""
        results = {target: _written_out(f) for target, f in targets.items()}
        uses: Counter[Node] = Counter()
        kept: set[Node] = set()

        def visit(f: Node, is_in_loop: bool) -> None:
            uses[f] += 1
            if f.operands and (uses[f] > 1 or (hoist and is_in_loop and not _varies(f))):
                kept.add(f)
            for operand in f.operands if uses[f] == 1 else ():
                visit(operand, _varies(f))

        for result in results.values():
            visit(result, True)
        variables: dict[Node, str] = {}
        before: list[str] = []
        body: list[str] = []

        def text(f: Node, least_rank: int = 0) -> str:
            if f in kept and f not in variables:
                value = formula(f)
                variables[f] = f"w{len(variables) + 1}"
                (before if hoist and not _varies(f) else body).append(f"{variables[f]} = {value}")
            if f in variables:
                return variables[f]
            return f"({formula(f)})" if _RANK.get(f.op, 3) < least_rank else formula(f)

        def formula(f: Node) -> str:
            if not f.operands:
                return str(f.value) if f.op == "name" else self._constant(f.value)
            if f.op in ("sqrt", "neg"):
                operand = f.operands[0]
                return f"sqrt({text(operand)})" if f.op == "sqrt" else f"-{text(operand, 2)}"
            rank, sign = _RANK[f.op], f" {f.op} " if f.op in "+-" else f.op
            return text(f.operands[0], rank) + sign + text(f.operands[1], rank + 1)

        for target, result in results.items():
            body.append(f"{target} = {text(result)}")
        return list(variables.values()), before, body

    def _constant(self, value: Fraction) -> str:
        if value.denominator == 1 and 0 <= value < 10**5:
            return str(value)
        return self.constants.setdefault(float(value), f"c{len(self.constants) + 1}")


def literal(value: float | Fraction) -> str:
    return f"{float(value)!r}_wp"


def _declared(attributes: str, names: Sequence[str]) -> list[str]:
    return [f"real(wp){attributes} :: {', '.join(names)}"] if names else []
