"""Arithmetic expressions. Equal ones are one object, so shared work is done once."""

from __future__ import annotations

import functools
import operator
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

_EXACT = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def exact(number: Any) -> Fraction:
    """A float stands for the decimal that it prints as."""
    return Fraction(repr(number)) if isinstance(number, float) else Fraction(number)


def exact_root(number: Fraction) -> Fraction:
    context = Context(prec=60)
    return Fraction(context.sqrt(context.divide(Decimal(number.numerator), number.denominator)))


@dataclass(frozen=True, eq=False)
class Node:
    """`op` is an operator, "neg", "sqrt", "ratio", "at_t", "call", or a leaf.

    The leaves are "number", "name" and "polynomial". A call's `value` is the function's name.
    """

    op: str
    operands: tuple[Node, ...]
    value: Any
    names: frozenset[str]  # that it depends on

    def __add__(self, other: Any) -> Node:
        return _binary("+", self, node(other))

    def __radd__(self, other: Any) -> Node:
        return node(other) + self

    def __sub__(self, other: Any) -> Node:
        return _binary("-", self, node(other))

    def __rsub__(self, other: Any) -> Node:
        return node(other) - self

    def __mul__(self, other: Any) -> Node:
        return _binary("*", self, node(other))

    def __rmul__(self, other: Any) -> Node:
        return node(other) * self

    def __truediv__(self, other: Any) -> Node:
        return _binary("/", self, node(other))

    def __rtruediv__(self, other: Any) -> Node:
        return node(other) / self

    def __neg__(self) -> Node:
        if self.op == "number":
            return node(-self.value)
        return self.operands[0] if self.op == "neg" else make("neg", self)


@functools.cache
def make(op: str, *operands: Node, value: Any = None) -> Node:
    names = frozenset().union(*(operand.names for operand in operands))
    if op in ("name", "polynomial"):
        names = frozenset([value]) if op == "name" else value.names
    return Node(op, operands, value, names)


def node(value: Any) -> Node:
    """Wrap a name, a number or a polynomial."""
    if isinstance(value, Node):
        return value
    if isinstance(value, str):
        return make("name", value=value)
    if isinstance(value, int | float | Fraction):
        return make("number", value=exact(value))
    return make("polynomial", value=value) if value.names else node(value.constant)


ZERO, ONE = node(0), node(1)
S, T, P = node("s"), node("t"), node("p")


def _binary(op: str, a: Node, b: Node) -> Node:
    if a.op == b.op == "number":
        return node(_EXACT[op](a.value, b.value))
    if op in "+-":
        if ZERO in (a, b):
            return a if b is ZERO else b if op == "+" else -b
        if b.op == "neg" or (b.op == "number" and b.value < 0):
            return a - -b if op == "+" else a + -b
        return b - -a if op == "+" and a.op == "neg" else make(op, a, b)
    if op == "/" and b is ZERO:
        raise ZeroDivisionError("a formula divides by 0")
    if ZERO in (a, b):
        return ZERO
    if b is ONE or (a is ONE and op == "*"):
        return a if b is ONE else b
    if a.op == "neg" or b.op == "neg":
        return -_binary(op, *((-a, b) if a.op == "neg" else (a, -b)))
    return a * (1 / b.value) if op == "/" and b.op == "number" else make(op, a, b)


def sqrt(a: Node) -> Node:
    return node(exact_root(a.value)) if a.op == "number" else make("sqrt", a)


def ratio(a: Node, b: Node) -> Node:
    """a/b as a*(1/b), so that it shares one division with all its derivatives."""
    return a / b if a is ZERO or b.op == "number" else make("ratio", a, b)


def at_temperature(f: Node, t: Node) -> Node:
    """f, at the temperature that `t` gives. Unlike `substitute`, it keeps f's polynomials whole,
    so that their derivatives stay finite in fresh water."""
    return f if t is T or "t" not in f.names else make("at_t", f, t)


def call(function: str, *arguments: Any) -> Node:
    """It has no derivative."""
    return make("call", *map(node, arguments), value=function)


def rebuild(op: str, *operands: Node, value: Any = None) -> Node:
    if op == "call":
        return call(value, *operands)
    if op in _EXACT:
        return _binary(op, *operands)
    functions: dict[str, Any] = {"neg": operator.neg, "sqrt": sqrt, "ratio": ratio}
    functions["at_t"] = at_temperature
    result: Node = functions[op](*operands)
    return result


@functools.cache
def derivative(f: Node, by: str) -> Node:
    """By each letter of `by` in turn."""
    if len(by) != 1:
        return derivative(derivative(f, by[0]), by[1:]) if by else f
    if by not in f.names:
        return ZERO
    if f.op == "name":
        return ONE
    if f.op == "polynomial":
        return node(f.value.derivative(by))
    a, b = f.operands[0], f.operands[-1]
    da, db = derivative(a, by), derivative(b, by)
    if f.op == "*":
        return da * b + a * db
    if f.op in ("/", "ratio"):
        return ratio(da - ratio(a, b) * db, b)
    if f.op == "sqrt":
        return ratio(da * 0.5, f)
    if f.op == "at_t":
        through_t = at_temperature(derivative(a, "t"), b) * db
        return through_t if by == "t" else at_temperature(da, b) + through_t
    if f.op == "call":
        raise NotImplementedError(f"the derivative of {f.value}")
    return -da if f.op == "neg" else _binary(f.op, da, db)


@functools.cache
def substitute(f: Node, name: str, value: Node) -> Node:
    if name not in f.names:
        return f
    if f.op == "name":
        return value
    if f.op == "polynomial":
        return node(f.value.substitute(name, value))
    if f.op == "at_t" and name == "t":
        return at_temperature(f.operands[0], substitute(f.operands[1], name, value))
    return rebuild(f.op, *(substitute(x, name, value) for x in f.operands), value=f.value)


@functools.cache
def holds(f: Node, part: Node) -> bool:
    return f is part or any(holds(operand, part) for operand in f.operands)
