"""Gathers every generated file."""

from pathlib import Path

from eosf._formulas import tables
from generator import equations, lists, ranks, rows, walks
from generator.series import with_series

ROOT = Path(__file__).parents[2]
_FORTRAN = ROOT / "fortran"
MODELS = _FORTRAN / "generated" / "eosf_models.f90"  # make_models.py writes it, from the package
# Beside the equations' tables, _formulas/functions.py reads these.
_FOR_PYTHON = ("bryden73", "gibbs", "pt_guess")


def files() -> dict[Path, str]:
    texts = ranks.files() | walks.files()
    with_rows: dict[str, dict[str, int]] = {}
    every_table = [with_series(tables.read(path)) for path in sorted(_FORTRAN.rglob("*.toml"))]
    for table in every_table:
        origin = table.path.relative_to(ROOT).as_posix()
        if "shape" in table.keys:
            texts[f"eosf_{table.name}.f90"] = equations.equation_module(table, origin)
        if table.keys.get("publishes_table"):
            texts[f"eosf_{table.name}_table.f90"] = equations.table_module(table, origin)
        texts |= {f"{name}.f90": text for name, text in equations.routine_modules(table, origin)}
        routines = table.keys.get("routines", ())  # of s, t and p at most
        with_rows[f"eosf_{table.name}_terms"] = dict.fromkeys(routines, 3)
    fits = [table for table in every_table if "shape" in table.keys]
    texts |= {"eosf_fits.f90": lists.fits(fits), "eosf_elementals.f90": lists.elementals(fits)}

    elemental = [*_FORTRAN.glob("thermodynamics/*.f90"), _FORTRAN / "columns/eosf_neighbours.f90"]
    sources = {path: rows.read(path) for path in sorted(elemental)}
    with_rows |= {s.name: {p.name: len(p.inputs) for p in s.procedures} for s in sources.values()}
    for path, source in sources.items():
        origin = path.relative_to(ROOT).as_posix()
        texts[f"{source.name}_rows.f90"] = rows.row_version(source, origin, with_rows)

    by_hand = [p for p in _FORTRAN.glob("*/eosf_*") if p.parent.name != "generated"]
    by_hand += [table.path for table in every_table if table in fits or table.name in _FOR_PYTHON]
    listed = [path.relative_to(_FORTRAN).as_posix() for path in by_hand]
    listed.append(f"generated/{MODELS.name}")
    texts["meson.build"] = lists.meson([*listed, *(f"generated/{name}" for name in texts)])
    generated = {_FORTRAN / "generated" / name: text for name, text in texts.items()}
    binding = ROOT / "python" / "binding" / "generated" / "binding_functions.f90"
    return generated | {binding: lists.binding(list(sources.values()))}
