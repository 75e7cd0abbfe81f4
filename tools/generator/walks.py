"""Writes the mixed layers' and steric height's public routines, for each rank."""

from collections.abc import Iterator
from typing import NamedTuple

from generator.printing import source_file


class Walk(NamedTuple):
    name: str
    kind: str  # as in eosf_KIND_walk
    fields: str  # in the order of the arguments
    level: str  # the one that may be a single axis
    result: str
    options: str


_WALKS = (
    Walk(
        *("eos_mixed_layer_depth", "threshold", "s t level", "level", "mld"),
        "threshold delta_t reference is_height",
    ),
    Walk(
        "eos_mixed_layer_depth_by_energy", "energy", "s t thickness", "thickness", "mld", "energy g"
    ),
    Walk("eos_steric_height", "steric", "s t s_ref t_ref thickness p", "p", "height", "rho0"),
)
_SHAPES = {1: "column", 2: "row", 3: "field"}
_FORMS = ((1, False), (2, False), (2, True), (3, False), (3, True))  # rank, and is it an axis?


def files() -> dict[str, str]:
    statements = [
        "module eosf_walk_calls",
        "use eosf_base, only: eos_t",
        "use eosf_constants, only: wp",
        "use eosf_field_walks, only: over_column, over_row, over_field, as_row, as_field",
        *(f"use eosf_{w.kind}_walk, only: {w.kind}_walk_t" for w in _WALKS),
        *("implicit none", "private", f"public :: {', '.join(w.name for w in _WALKS)}"),
    ]
    procedures: list[str] = []
    for walk in _WALKS:
        names = [f"{walk.kind}_{n + 1}" for n in range(len(_FORMS))]
        statements += [f"interface {walk.name}", f"module procedure {', '.join(names)}"]
        statements.append(f"end interface {walk.name}")
        for name, form in zip(names, _FORMS, strict=True):
            procedures += ["", *_procedure(walk, name, *form)]
    statements += ["contains", *procedures, "", "end module eosf_walk_calls"]
    return {"eosf_walk_calls.f90": source_file("tools/generator/walks.py", statements)}


def _procedure(walk: Walk, name: str, rank: int, is_axis: bool) -> Iterator[str]:
    fields, options = walk.fields.split(), walk.options.split()
    yield f"pure subroutine {name}({', '.join(['eos', *fields, walk.result, 'stat', *options])})"
    yield "class(eos_t), intent(in) :: eos"
    s, t, *others = (field for field in fields if field != walk.level)
    yield f"real(wp), intent(in), dimension{_extents(rank)} :: {', '.join([s, t, *others])}"
    yield f"real(wp), intent(in) :: {walk.level}{_extents(1 if is_axis else rank)}"
    yield f"real(wp), intent(out) :: {walk.result}{_extents(rank - 1)}"
    yield "integer, intent(out) :: stat"
    for option in options:
        kind = "logical" if option.startswith("is_") else "real(wp)"
        yield f"{kind}, intent(in), optional :: {option}"
    yield f"type({walk.kind}_walk_t) :: walk"
    yield f"call walk%set_options({', '.join(['stat', *options])})"
    level = f"as_{_SHAPES[rank]}({walk.level})" if is_axis else walk.level
    given = ["walk", "eos", s, t, level, walk.result, "stat", *others]
    yield f"call over_{_SHAPES[rank]}({', '.join(given)})"
    yield f"end subroutine {name}"


def _extents(rank: int) -> str:
    return f"({', '.join(':' * rank)})" if rank else ""
