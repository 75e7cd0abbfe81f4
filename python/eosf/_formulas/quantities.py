"""Derives from a density what the kernels in eosf_kernels.f90 ask for at a point."""

from eosf._formulas.expressions import ONE, ZERO, Node, derivative, node, ratio, substitute
from eosf._formulas.polynomials import by_levels, shared
from eosf._formulas.shapes import PIVOT, Density

Results = dict[str, Node]
PA_PER_DBAR = 10**4


def at_points(density: Density) -> dict[str, Results]:
    """Each job's results, by name."""
    bottom = shared(density.bottom)
    rho = shared(density.base) + shared(density.top) / bottom

    def slope(by: str) -> Node:
        return derivative(rho, by) / _per_pa(by)

    def relative(by: str) -> Node:
        if density.top is ONE:
            return -derivative(bottom, by) * rho / _per_pa(by)
        return ratio(slope(by), rho)

    alpha, beta = {"alpha": -relative("t")}, {"beta": relative("s")}
    slopes = {"rho_s": slope("s"), "rho_t": slope("t")}
    return {
        "rho": {"rho": rho},
        "rho_excess": {"excess": density.excess / density.bottom},
        "volume_excess": {"excess": volume_excess(density)},
        "alpha": alpha,
        "beta": beta,
        "kappa": {"rho": rho, "kappa": relative("p")},
        "expansion": {"rho": rho} | alpha | beta,
        "slopes": slopes,
        "gradient": slopes | {"rho_p": slope("p"), "rho": rho},
        "curvature": {by: slope(by) for by in ("ss", "st", "tt", "sp", "tp")},
    }


def _per_pa(by: str) -> int:
    return int(PA_PER_DBAR ** by.count("p"))


def volume_excess(density: Density) -> Node:
    """Specific volume less 1/PIVOT."""
    if density.volume_excess:
        return density.volume_excess
    return density.excess / (density.base * density.bottom + density.top) / -PIVOT


def with_pden(density: Density) -> Results:
    """Density at p and at the surface, which share the polynomials in s and t."""
    rho = by_levels(density.base) + by_levels(density.top) / by_levels(density.bottom)
    return {"rho": rho, "pden": substitute(rho, "p", ZERO)}


def in_cells(density: Density) -> dict[str, Results]:
    """One water at several pressures; and alpha/beta."""
    pair = with_pden(density)
    rho = pair["rho"]
    faces = pair | {face: substitute(rho, "p", node(f"p_{face}")) for face in ("below", "above")}
    sloping = shared(density.bottom)
    if density.top is not ONE:
        sloping = shared(density.base) + shared(density.top) / sloping
    alpha_by_beta = -derivative(sloping, "t") / derivative(sloping, "s")
    return {"pair": pair, "faces": faces, "ratio": {"ratio": alpha_by_beta}}
