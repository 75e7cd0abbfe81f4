"""Writes equations as plain routines: no classes, pointers, optional arguments or state."""

from collections.abc import Sequence
from typing import NamedTuple

from eosf._catalogue import CATALOGUE, refuse
from eosf._export.equations import density_of, with_formulas
from eosf._export.library import CONVERSIONS
from eosf._formulas.named import CURVATURES, formulas_of
from eosf._formulas.routines import Routines
from eosf._formulas.statements import free_form


class _Routine(NamedTuple):
    about: str
    outputs: Sequence[str]
    reference: Sequence[str] = ()


_ROUTINES = {
    "rho": _Routine("Density, kg/m3.", ["rho"]),
    "rho_pden": _Routine("Density at p and at the surface, kg/m3.", ["rho", "pden"]),
    "rho_anomaly": _Routine(
        "Density less rho_ref, without cancellation.", ["rho_anomaly"], ["rho_ref"]
    ),
    "specvol_anomaly": _Routine(
        "Specific volume less specvol_ref, m3/kg.", ["specvol_anomaly"], ["specvol_ref"]
    ),
    "rho_alpha_beta": _Routine("Density, -rho_t/rho and rho_s/rho.", ["rho", "alpha", "beta"]),
    "rho_first_derivatives": _Routine("rho_p is per Pa.", ["rho_s", "rho_t", "rho_p"]),
    "rho_second_derivatives": _Routine("sp and tp are per Pa.", CURVATURES),
}


def modules(names: Sequence[str]) -> dict[str, str]:
    """One module an equation, and then `eosf`. No name means every equation."""
    known = with_formulas()
    chosen = list(dict.fromkeys(name.lower() for name in names)) or known
    for name in chosen:
        if name not in known and name in (*CONVERSIONS, *CATALOGUE):
            raise ValueError(
                f"{name} is not one formula from a table, so it has no plain form; "
                "export it without --plain (plain=True)"
            )
        if name not in known:
            refuse("equation", name, known)
    front = [
        "!> Arguments are salinity, temperature (degC) and sea pressure (dbar).",
        "module eosf",
        *(f"use eosf_{name}, only: {', '.join(_public(name))}" for name in chosen),
        *("implicit none", "public", "end module eosf"),
    ]
    return {f"eosf_{name}": _module(name) for name in chosen} | {"eosf": free_form(front)}


def _public(name: str) -> list[str]:
    return [f"{name}_{routine}{ending}" for routine in _ROUTINES for ending in ("", "_row")]


def _module(name: str) -> str:
    formulas, written = formulas_of(density_of(name)), Routines()
    for routine, (about, outputs, reference) in _ROUTINES.items():
        results = {output: formulas[output] for output in outputs}
        if routine == "rho_pden":
            results["rho"] = formulas["rho_beside_pden"]
        full = f"{name}_{routine}"
        at_point = {full: results[routine]} if routine in results else results
        written.point(full, ["s", "t", "p", *reference], at_point, about=about)
        written.loop(f"{full}_row", ["s", "t", "p"], reference, results)
    entry = CATALOGUE.get(name)
    remarks = [f"!> {name}, a model's own form."]
    if entry:
        remarks = [
            f"!> {entry.paper}.",
            f"!> Salinity: {entry.salinity}. Temperature: {entry.temperature}.",
        ]
    return free_form(
        [
            *remarks,
            "!> Each routine is followed by its form for a row of n points.",
            f"module eosf_{name}",
            *("implicit none", "private", f"public :: {', '.join(_public(name))}"),
            "integer, parameter :: wp = selected_real_kind(15)",
            *("contains", *written.routines, "", f"end module eosf_{name}"),
        ]
    )
