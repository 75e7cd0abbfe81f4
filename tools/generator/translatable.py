"""Refuses an elemental procedure whose statements would mean something else on arrays.

Only what is known to be safe passes: scalar declarations, assignments, calls, counted loops,
and `if` blocks that end in a `merge`.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

# Each works point by point, or asks only about its argument's kind.
_INTRINSICS = frozenset(
    """abs sqrt exp log log10 sin cos tan asin acos atan atan2 sinh cosh tanh erf hypot min max dim
    merge sign aint anint floor ceiling int nint mod modulo real epsilon tiny huge""".split()
)
_OF_POINTS = re.compile(r"(?:real\(wp\)|logical)(?:, intent\((?:in|out)\))? :: ([\w, ]+)")
_OF_SCALARS = re.compile(r"integer :: [\w, ]+|(?:real\(wp\)|integer), parameter :: .*")
_EXPRESSION = r"(?P<reads>[\w\s.,()*/+<=>-]+)"
_STATEMENTS = {
    "assignment": re.compile(rf"(?P<target>\w+) = {_EXPRESSION}"),
    "call": re.compile(rf"call (?=\w+\(){_EXPRESSION}"),
    "do": re.compile(r"do \w+ = (?P<reads>[\w, -]+)"),
    "if": re.compile(rf"if \({_EXPRESSION}\) then"),
    "end": re.compile(r"end (?:do|if)(?P<reads>)"),
}


def check(
    statements: Sequence[str], results: Sequence[str], with_rows: Mapping[str, int], known: str
) -> None:
    """`known` declares the module's constants.

    `with_rows` has the procedures with array versions, and each one's number of inputs.
    """
    points = {
        *results,
        *(n for s in statements if (m := _OF_POINTS.fullmatch(s)) for n in _names(m[1])),
    }
    constants = " ".join([known, *(s for s in statements if _OF_SCALARS.fullmatch(s))])
    tables = set(re.findall(r"(\w+)\([\w*:]+\) =", constants))
    body = [s for s in statements if not (_OF_POINTS.fullmatch(s) or _OF_SCALARS.fullmatch(s))]
    for index, statement in enumerate(body):
        kind, parts = _parsed(statement)
        if "n" in _names(statement):
            raise _refusal(statement, "n is the array version's number of points")
        if kind == "assignment" and parts["target"].lower() not in points:
            raise _refusal(statement, "only a real or a logical can have a value for each point")
        for name, arguments in _calls(parts["reads"]):
            varying = [not points.isdisjoint(_names(argument)) for argument in arguments]
            if name in tables and any(varying):
                raise _refusal(statement, f"the index of {name} differs from point to point")
            if name in with_rows and not all(varying):
                raise _refusal(statement, f"each argument of {name} must vary: write 0*p + 40")
            if name not in {*_INTRINSICS, *tables, *with_rows}:
                raise _refusal(statement, f"{name} is not known to work point by point")
        if kind == "if":
            _check_block(body, index, results, with_rows)


def _parsed(statement: str) -> tuple[str, re.Match[str]]:
    for kind, pattern in _STATEMENTS.items():
        if parts := pattern.fullmatch(statement):
            return kind, parts
    raise _refusal(statement, "it is no scalar declaration, assignment, call, do or if block")


def _check_block(
    body: Sequence[str], start: int, results: Sequence[str], with_rows: Mapping[str, int]
) -> None:
    """Every point enters it if one does. So what outlives it must be chosen point by point."""
    depths = [0]
    for statement in body:
        depths.append(depths[-1] + {"do": 1, "if": 1, "end": -1}.get(_parsed(statement)[0], 0))
    end = next(k for k in range(start + 1, len(depths)) if depths[k] == depths[start])
    # In a loop, what comes before it also comes after.
    later = [*body[end:], *(body[:start] if depths[start] else [])]
    outliving = {*results, *_names(" ".join(later))}
    last: dict[str, str] = {}
    for statement in body[start + 1 : end]:
        kind, parts = _parsed(statement)
        if kind == "assignment":
            last[parts["target"].lower()] = statement
        elif kind == "call":
            name, given = next(_calls(parts["reads"]))
            outputs = given[with_rows.get(name, 0) :]
            last |= dict.fromkeys((x.strip().lower() for x in outputs), statement)
    for name, statement in last.items():
        if name in outliving and not re.fullmatch(r"\w+ = merge\(.*\)", statement):
            raise _refusal(
                statement, f"every point enters an if block if one does, so end {name} with a merge"
            )


def _calls(text: str) -> Iterator[tuple[str, list[str]]]:
    """Each name that has brackets, and the arguments in them."""
    for found in re.finditer(r"(?<![\w.])([A-Za-z]\w*)\s*\(", text):
        arguments, depth = [""], 1
        for letter in text[found.end() :]:
            depth += (letter == "(") - (letter == ")")
            if not depth:
                break
            if letter == "," and depth == 1:
                arguments.append("")
            else:
                arguments[-1] += letter
        yield found[1], arguments


def _names(text: str) -> set[str]:
    return set(re.findall(r"\b[a-z]\w*", text.lower()))


def _refusal(statement: str, reason: str) -> ValueError:
    return ValueError(f"`{statement}` has no array version: {reason}")
