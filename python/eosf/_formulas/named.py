"""A density's quantities by name, for the code that is written on request."""

from eosf._formulas import quantities
from eosf._formulas.expressions import ONE, ZERO, Node, derivative, node, ratio
from eosf._formulas.polynomials import shared
from eosf._formulas.shapes import PIVOT, Density

CURVATURES = ("ss", "st", "tt", "sp", "tp")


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
    if top.op == bottom.op == "polynomial" and density.base is ZERO:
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
