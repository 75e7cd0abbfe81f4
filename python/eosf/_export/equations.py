"""An equation's quantities as expressions, by the name that the catalogue gives it."""

import dataclasses
import functools
import math
import re
import warnings
from fractions import Fraction
from importlib import resources
from pathlib import Path

from eosf._catalogue import CATALOGUE, get
from eosf._eos import EOS, UNLIMITED
from eosf._formulas import quantities, tables
from eosf._formulas.expressions import ONE, Node, derivative, node, ratio
from eosf._formulas.polynomials import shared
from eosf._formulas.quantities import PA_PER_DBAR
from eosf._formulas.shapes import PIVOT, Density
from eosf._models import from_model

CURVATURES = ("ss", "st", "tt", "sp", "tp")
_SAME_FORMULA = {"unesco_mitgcm": "unesco", "mdjwf03_mitgcm": "mdjwf03"}
_SOURCES = Path(str(resources.files("eosf") / "_fortran"))


@functools.cache
def with_formulas() -> list[str]:
    """The equations that have a table, and the idealised ones."""
    paths = sorted(_SOURCES.glob("*.toml"))
    stems = [path.stem for path in paths if re.search("(?m)^shape", path.read_text("utf-8"))]
    idealised = [name for name, entry in CATALOGUE.items() if entry.parameters]
    return [name for name in stems if name != "quadratic"] + idealised


def has_formula(eos: EOS) -> bool:
    return _SAME_FORMULA.get(eos._kernel, eos._kernel) in with_formulas()


@functools.cache
def table_of(name: str, per_s: Fraction = Fraction(1)) -> tables.Table:
    return tables.read(_SOURCES / f"{_SAME_FORMULA.get(name, name)}.toml", per_s)


def constant(name: str) -> Fraction:
    """A number of eosf_constants.f90, or one that is spelt as Fortran would."""
    text = (_SOURCES / "eosf_constants.f90").read_text("utf-8")
    named = dict(re.findall(r"(?m):: (\w+) = (\S+_wp)\b", text))
    return Fraction(named.get(name, name).removesuffix("_wp"))


@functools.cache
def density_of(name: str, per_s: Fraction = Fraction(1)) -> Density:
    """With its default parameters. The equation's salinity is `per_s` times that given."""
    if name in CATALOGUE and CATALOGUE[name].parameters:
        return density_in(get(name))
    defaults = from_model("CROCO", "NONLIN_EOS").parameters if name == "croco_nonlin" else {}
    return table_of(name, per_s).density(**defaults)


def density_in(eos: EOS) -> Density:
    """With its own parameters, and without its clamps."""
    if not CATALOGUE[eos.name].parameters:
        return table_of(eos._kernel).density(**eos.parameters)
    # Each idealised one is of second order, so its compiled derivatives are its coefficients.
    eos = dataclasses.replace(eos, s_limits=UNLIMITED, t_limits=UNLIMITED)
    s0, t0 = eos.parameters.get("s0", 0.0), eos.parameters.get("t0", 0.0)
    with warnings.catch_warnings(action="ignore"):  # that the origin is unlike seawater
        rho0 = float(eos.rho(s0, t0, 0))
        found = *eos.rho_first_derivatives(s0, t0, 0), *eos.rho_second_derivatives(s0, t0, 0)
    values = {}
    for by, value in zip((*"stp", *CURVATURES), found, strict=True):
        value *= PA_PER_DBAR ** by.count("p") / (2 if by in ("ss", "tt") else 1)
        # The last digit may be round-off from the change of units.
        tidy = float(f"{value:.14g}")
        values[f"by_{by}"] = tidy if math.isclose(tidy, value, rel_tol=5e-16) else float(value)
    return table_of("quadratic").density(rho0=rho0, s0=s0, t0=t0, **values)


def formulas_of(density: Density) -> dict[str, Node]:
    """Derivatives by pressure are per Pa. `rho_ref` and `specvol_ref` are further names."""
    jobs, pair = quantities.at_points(density), quantities.with_pden(density)
    base, top, bottom = map(shared, (density.base, density.top, density.bottom))
    volume = ratio(bottom, base * bottom + top)
    return {
        **jobs["gradient"],
        **jobs["expansion"],
        **jobs["curvature"],
        **anomalies(*_excesses(density)),
        "specvol": bottom / (base * bottom + top),
        "specvol_s": derivative(volume, "s"),
        "specvol_t": derivative(volume, "t"),
        # These share their work with a neighbour: the derivatives, and pden.
        "rho_beside_slopes": base + ratio(top, bottom),
        "rho_beside_pden": pair["rho"],
        "pden": pair["pden"],
    }


def _excesses(density: Density) -> tuple[Node, Node]:
    """Density less PIVOT, and specific volume less its inverse, at the cost of density itself."""
    top, bottom, excess = density.top, density.bottom, density.excess
    if top is ONE:
        return PIVOT * excess / (1 - excess), excess / -PIVOT
    if top.op == bottom.op == "polynomial":
        (top0, d_top), (bottom0, d_bottom) = (
            (f.value.constant, node(f.value - f.value.constant)) for f in (top, bottom)
        )
        excess = (top0 - PIVOT * bottom0) + (d_top - PIVOT * d_bottom)
        return excess / (bottom0 + d_bottom), excess / (top0 + d_top) / -PIVOT
    return excess / bottom, quantities.volume_excess(density)


def anomalies(rho_excess: Node, volume_excess: Node) -> dict[str, Node]:
    return {
        "rho_anomaly": rho_excess + (PIVOT - node("rho_ref")),
        "specvol_anomaly": volume_excess + (1 / node(PIVOT) - node("specvol_ref")),
    }
