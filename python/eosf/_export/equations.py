"""An equation's quantities as expressions, by the name that the catalogue gives it."""

import functools
from fractions import Fraction
from importlib import resources
from pathlib import Path

from eosf._catalogue import CATALOGUE, get
from eosf._formulas import quantities, shapes, tables
from eosf._formulas.expressions import ONE, Node, derivative, node, ratio
from eosf._formulas.polynomials import PRESSURE, SALINITY, TEMPERATURE, shared
from eosf._formulas.quantities import PA_PER_DBAR
from eosf._formulas.shapes import PIVOT, Density
from eosf._models import from_model

CURVATURES = ("ss", "st", "tt", "sp", "tp")
_SAME_FORMULA = {"unesco_mitgcm": "unesco"}


def with_formulas() -> list[str]:
    """The equations that have a table, and the idealised ones."""
    listed = (f.name for f in (resources.files("eosf") / "_fortran").iterdir())
    stems = sorted(name.removesuffix(".toml") for name in listed if name.endswith(".toml"))
    idealised = [name for name, entry in CATALOGUE.items() if entry.parameters]
    return [name for name in stems if name != "quadratic"] + idealised


@functools.cache
def density_of(name: str, per_s: Fraction = Fraction(1)) -> Density:
    """With its default parameters. The equation's salinity is `per_s` times that given."""
    if name in CATALOGUE and CATALOGUE[name].parameters:
        return _idealised(name)
    path = resources.files("eosf") / "_fortran" / f"{_SAME_FORMULA.get(name, name)}.toml"
    table = tables.read(Path(str(path)), per_s)
    if name == "croco_nonlin":
        return table.density(**from_model("CROCO", "NONLIN_EOS").parameters)
    return table.density()


def _idealised(name: str) -> Density:
    """Each is of second order, so the compiled equation's derivatives are its coefficients."""
    eos = get(name)
    origin = eos.parameters.get("s0", 0.0), eos.parameters.get("t0", 0.0), 0.0
    s, t, p = SALINITY - origin[0], TEMPERATURE - origin[1], PRESSURE * PA_PER_DBAR
    terms = s * 0 + 1, s, t, p, s * s / 2, s * t, t * t / 2, s * p, t * p
    values = (
        eos.rho(*origin),
        *eos.rho_first_derivatives(*origin),
        *eos.rho_second_derivatives(*origin),
    )
    # The last digit is round-off from the change of units.
    exact = (Fraction(f"{value:.15g}") for value in values)
    whole = sum((term * value for term, value in zip(terms, exact, strict=True)), s * 0)
    return shapes.density_polynomial(whole=whole)


def formulas_of(density: Density) -> dict[str, Node]:
    """Derivatives by pressure are per Pa. `rho_ref` and `specvol_ref` are further names."""
    jobs, pair = quantities.at_points(density), quantities.in_cells(density)["pair"]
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
