"""Writes expressions as assignments, which Fortran, C and Python all read, and lays out lines."""

import functools
import re
import textwrap
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from eosf._formulas.expressions import ONE, ZERO, Node, make, rebuild, substitute

_RANK = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2}
_WIDTH = 72  # ROMS's preprocessing cuts a continued line here, and fixed form any line
_OPENS = re.compile(
    r"module (?!procedure)|interface |contains|type,|do |select |case |else|if .* then$|"
    r"((pure|elemental) .*(function|subroutine)|subroutine) "
)
_CLOSES = re.compile(r"end |contains|case |else")


class Assignments(NamedTuple):
    variables: list[str]
    before: list[str]  # a loop
    body: list[str]


@functools.cache
def written_out(f: Node, keeps_bits: bool = False) -> Node:
    """As plain arithmetic. `keeps_bits` makes one pressure for a row round as many do."""
    if f.op == "polynomial":
        return written_out(f.value.written_out(), keeps_bits)
    if not f.operands:
        return f
    if f.op == "at_t":
        inner, t = map(written_out, f.operands)
        return written_out(substitute(inner, "t", t), keeps_bits)
    operands = [written_out(operand, keeps_bits) for operand in f.operands]
    if f.op == "ratio":
        return operands[0] * (ONE / operands[1])
    result = rebuild(f.op, *operands, value=f.value)
    if keeps_bits and result.op in "+-" and _varies(result):
        # At one pressure such a product leaves the loop, and could not fuse with this sum.
        # Adding zero ends it in both forms alike.
        ended = (make("+", x, ZERO) if _is_product_of_pressure(x) else x for x in result.operands)
        return make(result.op, *ended)
    return result


def _varies(f: Node) -> bool:
    return not f.names.isdisjoint("st")


def _is_product_of_pressure(f: Node) -> bool:
    f = f.operands[0] if f.op == "neg" else f
    return f.op == "*" and "p" in f.names and not _varies(f)


def assignments(
    results: Mapping[str, Node],
    number: Callable[[Fraction, bool], str],
    hoist: bool = False,
    prefix: str = "",
) -> Assignments:
    """Written-out results, by target. With `hoist`, what is free of s and t comes before.

    `number` spells a constant, and is told whether an integer would do. `prefix` goes before
    the name of each function that is called.
    """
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
        spelled = formula(f)
        rank = 1 if f.op == "number" and spelled[0] == "-" else _RANK.get(f.op, 3)
        return f"({spelled})" if rank < least_rank else spelled

    def formula(f: Node) -> str:
        if not f.operands:
            return str(f.value) if f.op == "name" else number(f.value, True)
        if f.op == "neg":
            return f"-{text(f.operands[0], 2)}"
        if f.op in ("sqrt", "call"):
            given = (number(x.value, False) if x.op == "number" else text(x) for x in f.operands)
            return f"{prefix}{f.value or f.op}({', '.join(given)})"
        rank, sign = _RANK[f.op], f" {f.op} " if f.op in "+-" else f.op
        return text(f.operands[0], rank) + sign + text(f.operands[1], rank + 1)

    for target, result in results.items():
        body.append(f"{target} = {text(result)}")
    return Assignments(list(variables.values()), before, body)


def free_form(statements: Iterable[str], depth: int = 0) -> str:
    """Indent and wrap the statements."""
    lines = []
    for statement in statements:
        depth -= bool(_CLOSES.match(statement))
        indent = "   " * depth
        if statement.startswith("!"):
            lines.append(indent + statement)
        else:
            lines.append(" &\n".join(wrapped(statement, _WIDTH - 2, indent, indent + "   ")))
        depth += bool(_OPENS.match(statement))
    return "\n".join([*lines, ""])


def fixed_form(statements: Iterable[str]) -> str:
    lines = []
    for statement in statements:
        is_code = not statement.startswith(("C ", "#"))
        lines += wrapped(statement, _WIDTH, " " * 6, "     &  ") if is_code else [statement]
        lines += [] if statement else [""]
    return "\n".join([*lines, ""])


def wrapped(statement: str, width: int, first: str, others: str) -> list[str]:
    # An operator starts its line, and an assignment is not split at its sign.
    held = re.sub(r" ([-+]) ", " \\1\0", statement).replace(" = ", "\0=\0")
    # A product too long for a line may be split too.
    room = width - len(others)
    held = " ".join(w.replace("*", " *") if len(w) > room else w for w in held.split(" "))
    lines = textwrap.wrap(
        held, width, initial_indent=first, subsequent_indent=others,
        break_long_words=False, break_on_hyphens=False,
    )  # fmt: skip
    return [line.replace("\0", " ") for line in lines]
