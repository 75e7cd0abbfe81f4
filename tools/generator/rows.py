"""Turns a module of elemental procedures into one whose procedures take n points.

A call to an elemental procedure vectorises only if the compiler inlines it. Its row version has
the same statements, on arrays, so each runs as a plain loop. A procedure gets one if its arguments
are all reals that are not optional; it chooses with `merge`. An `if` block may only save work: the
row version enters it if any point would. translatable.py refuses anything else.
"""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from generator import translatable
from generator.printing import source_file

_HEADING = re.compile(r"elemental (?:real\(wp\) )?(function|subroutine) (\w+)\( ?(.*)\)")
_USE = re.compile(r"use (\w+), only: (.*)")


class Procedure(NamedTuple):
    name: str
    inputs: list[str]
    outputs: list[str]  # none for a function
    statements: list[str]


class Source(NamedTuple):
    name: str
    declarations: list[str]
    procedures: list[Procedure]

    def is_public(self, procedure: Procedure) -> bool:
        listed = " ".join(line for line in self.declarations if line.startswith("public ::"))
        return procedure.name in re.findall(r"\w+", listed)


def read(path: Path) -> Source:
    statements = _statements(path)
    start = statements.index("contains")
    procedures = []
    for index, statement in enumerate(statements):
        if heading := _HEADING.fullmatch(statement):
            body = statements[index + 1 : statements.index(f"end {heading[1]} {heading[2]}")]
            inputs, outputs = (_declared(body, intent) for intent in ("in", "out"))
            if [*inputs, *outputs] == heading[3].split(", "):
                procedures.append(Procedure(heading[2], inputs, outputs, body))
            elif not any(re.match(r"integer, intent|.*, optional", line) for line in body):
                raise ValueError(
                    f"{path.name}, {heading[2]}: declare its inputs and then its outputs, in their "
                    "order, each as `real(wp), intent(in) :: ` or with intent(out)"
                )
        elif re.search(r"\belemental\b", statement, re.IGNORECASE):
            raise ValueError(
                f"{path.name}: `{statement}` must be `elemental real(wp) function name(...)` "
                "or `elemental subroutine name(...)`"
            )
    return Source(path.stem, statements[1:start], procedures)


def _statements(path: Path) -> list[str]:
    text = re.sub(r"&\s+", "", re.sub(r" *!.*", "", path.read_text("utf-8")))
    statements = []
    for line in filter(None, map(str.strip, text.splitlines())):
        included = re.fullmatch(r'include "(.*)"', line)
        statements += _statements(path.with_name(included[1])) if included else [line]
    return statements


def _declared(body: list[str], intent: str) -> list[str]:
    prefix = f"real(wp), intent({intent}) :: "
    return [n for line in body if line.startswith(prefix) for n in line[len(prefix) :].split(", ")]


def row_version(source: Source, origin: str, with_rows: Mapping[str, Mapping[str, int]]) -> str:
    """`with_rows` lists, by module, the procedures that have row versions, and how many inputs."""
    takes_rows = {procedure.name: len(procedure.inputs) for procedure in source.procedures}
    needed = set(
        re.findall(r"\w+", " ".join(s for p in source.procedures for s in p.statements))
    ) | {word for s in source.declarations if "parameter" in s for word in re.findall(r"\w+", s)}
    uses, constants = [], []
    for statement in source.declarations:
        if use := _USE.fullmatch(statement):
            items = [item for item in use[2].split(", ") if item.split()[0] in needed]
            on_rows = [item for item in items if item.split()[-1] in with_rows.get(use[1], ())]
            takes_rows |= {x.split()[0]: with_rows[use[1]][x.split()[-1]] for x in on_rows}
            plain = [item for item in items if item not in on_rows]
            for module, listed in ((use[1], plain), (f"{use[1]}_rows", on_rows)):
                uses += [f"use {module}, only: {', '.join(listed)}"] if listed else []
        elif "parameter" in statement:
            constants.append(statement)

    if any(s.startswith("if ") for p in source.procedures for s in p.statements):
        uses.insert(0, "use, intrinsic :: iso_fortran_env, only: int64")
    public = ", ".join(procedure.name for procedure in source.procedures)
    lines = [f"module {source.name}_rows", *uses, "implicit none", "private", f"public :: {public}"]
    lines += [*constants, "contains"]
    for name, inputs, outputs, statements in source.procedures:
        try:
            translatable.check(statements, outputs or [name], takes_rows, " ".join(constants))
        except ValueError as error:
            raise ValueError(f"{origin}, {name}: {error}") from None
        kind = "subroutine" if outputs else "function"
        lines += ["", f"pure {kind} {name}({', '.join(['n', *inputs, *outputs])})"]
        lines += ["integer, intent(in) :: n", *([] if outputs else [f"real(wp) :: {name}(n)"])]
        for statement in statements:
            if re.match(r"(real\(wp\)|logical)(?!, parameter).* :: ", statement):
                statement = statement.replace(" :: ", ", dimension(n) :: ")
            # Unlike any(), count() vectorises, and best in integers as wide as the reals.
            statement = re.sub(
                r"^if \((.*)\) then$", r"if (count(\1, kind=int64) > 0) then", statement
            )
            lines.append(re.sub(rf"\b({'|'.join(takes_rows)})\(", r"\1(n, ", statement))
        lines.append(f"end {kind} {name}")
    return source_file(origin, [*lines, "", f"end module {source.name}_rows"])
