"""Heights from CF's parametric ocean coordinates (appendix D of the conventions)."""

from collections.abc import Callable, Hashable
from types import SimpleNamespace
from typing import Any

import numpy as np
import xarray as xr

from eosf._arrays.inputs import HIGHEST, LARGEST_DATUM
from eosf._files.finding.fields import Field, Misfit, conversion_of
from eosf._files.finding.water import below_zeta
from eosf._files.layouts.declarations import Declarations, Declared
from eosf._files.precision import Precision, precision_of


def _sigma(v: Any) -> Any:
    return v.eta + v.sigma * (v.depth + v.eta)


def _s(v: Any) -> Any:
    surface = np.sinh(v.a * v.s) / np.sinh(v.a)
    bottom = np.tanh(v.a * (v.s + 0.5)) / (2 * np.tanh(0.5 * v.a)) - 0.5
    stretching = (1 - v.b) * surface + v.b * bottom
    return v.eta * (1 + v.s) + v.depth_c * v.s + (v.depth - v.depth_c) * stretching


def _s_g1(v: Any) -> Any:
    at_rest = v.depth_c * (v.s - v.c) + v.c * v.depth
    return at_rest + v.eta * (1 + at_rest * (1 / v.depth))


def _s_g2(v: Any) -> Any:
    return v.eta + (v.eta + v.depth) * ((v.depth_c * v.s + v.c * v.depth) / (v.depth_c + v.depth))


def _sigma_z(v: Any) -> Any:
    """Before CF 1.9 nsigma counted the sigma levels; since then the other term is missing."""
    is_sigma = v.k <= v.nsigma if hasattr(v, "nsigma") else True
    is_sigma = v.sigma.notnull() & (v.zlev.isnull() | is_sigma)
    upper = v.eta + v.sigma * (np.minimum(v.depth_c, v.depth) + v.eta)
    return xr.where(is_sigma, upper, -abs(v.zlev))


def _double_sigma(v: Any) -> Any:
    """CF's formula has the sign of its term `depth`, which is positive down."""
    f = (v.z1 + v.z2 + (v.z1 - v.z2) * np.tanh(2 * v.a / (v.z1 - v.z2) * (v.depth - v.href))) / 2
    z = xr.where(v.k <= v.k_c, v.sigma * f, f + (v.sigma - 1) * (v.depth - f))
    return -abs(z)


_FORMULAS: dict[str, tuple[Callable[[Any], Any], str]] = {
    "ocean_sigma_coordinate": (_sigma, "sigma depth"),
    "ocean_s_coordinate": (_s, "s depth a b depth_c"),
    "ocean_s_coordinate_g1": (_s_g1, "s c depth depth_c"),
    "ocean_s_coordinate_g2": (_s_g2, "s c depth depth_c"),
    "ocean_sigma_z_coordinate": (_sigma_z, "sigma depth depth_c zlev"),
    "ocean_double_sigma_coordinate": (_double_sigma, "sigma depth z1 z2 a href k_c"),
}
_LENGTHS = ("eta", "depth", "depth_c", "zlev", "z1", "z2", "href", "draft")


def coordinates(file: Declarations, dims: Any) -> list[Declared]:
    return [each for each in file.having("formula") if set(each.dims) <= set(dims)]


def heights(
    file: Declarations, coordinate: Declared, dim: Hashable, dims: Any, notes: list[str]
) -> list[Field]:
    """Above the datum, and above the moving surface."""
    name, (present, v) = coordinate.name, _terms(file, coordinate, dim, dims, notes)
    z = _FORMULAS[coordinate.kind][0](v) - v.draft
    notes.append(f"height is rebuilt from {name!r}, an {coordinate.kind}")

    errors = {term: precision_of(each.stored) for term, each in present.items()}
    surface = errors.pop("eta", Precision()).of(HIGHEST)
    absolute = surface + sum(e.absolute for term, e in errors.items() if term in _LENGTHS)
    if fraction := sum(e.absolute for term, e in errors.items() if term not in _LENGTHS):
        absolute += fraction * float(v.depth.max())
    relative = sum(e.relative for term, e in errors.items() if term not in ("depth_c", "draft"))
    field = Field(name, z, Precision(absolute, relative), "datum", flag="depth")
    return [field, field._replace(name=below_zeta(name), values=z - v.eta, kind="surface")]


def thickness(file: Declarations, coordinate: Declared, dim: Hashable, dims: Any) -> Field | None:
    """Between the terms' edges. Those that run from -1 to 0 may be put halfway between levels."""
    present, v = _terms(file, coordinate, dim, dims, [])
    formula = _FORMULAS[coordinate.kind][0]
    sides: tuple[dict[str, Any], dict[str, Any]] = {}, {}
    name = f"rebuilt from the interfaces of {coordinate.name!r}"
    for term, variable in present.items():
        if dim not in variable.dims:
            continue
        middles = getattr(v, term)
        if edges := file.edges_of(variable, dim):
            factor = np.nanmax(abs(middles)) / np.nanmax(abs(variable.stored.values))  # units
            edges = tuple(factor * (x if formula is _double_sigma else -abs(x)) for x in edges)
        elif formula in (_sigma_z, _double_sigma) or file.sizes[dim] < 2:
            return None
        else:
            edges = halfway(middles, dim, (-1, 0))
            name = (
                name
                if term == "s"
                else f"from edges halfway between the levels {coordinate.name!r}"
            )
        sides[0][term], sides[1][term] = edges
    first, last = (formula(SimpleNamespace(**vars(v) | side)) for side in sides)
    return Field(name, abs(last - first), kind="thickness")


def halfway(middles: Any, dim: Hashable, ends: tuple[float, ...]) -> tuple[Any, Any]:
    """The sides of cells. An outer one reaches any of the `ends` that lies within a step."""
    before, after = (middles.shift({dim: step}) - middles for step in (1, -1))
    sides = []
    for step, other in ((before, after), (after, before)):
        outer = middles - other / 2
        for end in ends:
            is_near = ((end - middles) * other <= 0) & (abs(end - middles) <= abs(other))
            outer = outer.where(~is_near, end)
        sides.append((middles + step / 2).fillna(outer))
    return sides[0], sides[1]


def _terms(
    file: Declarations, coordinate: Declared, dim: Hashable, dims: Any, notes: list[str]
) -> tuple[dict[str, Declared], SimpleNamespace]:
    """The variables, and their values. `depth` is less any ice shelf's `draft`."""
    (formula, needed), names = _FORMULAS[coordinate.kind], coordinate.terms
    present = {term: file[n] for term, n in names.items() if n in file and _fits(file[n], dims)}
    if absent := [names.get(term, term) for term in needed.split() if term not in present]:
        raise Misfit(
            f"the {coordinate.kind} needs {', '.join(absent)}, which the file lacks: "
            "add the grid file"
        )
    if "eta" not in present and formula is not _double_sigma:
        notes.append(f"there is no {names.get('eta', 'eta')}: the free surface is taken as flat")
    v = SimpleNamespace(
        eta=0.0, draft=0.0, k=xr.DataArray(np.arange(file.sizes[dim]) + 1, dims=[dim])
    )
    vars(v).update({term: _term(each, term in _LENGTHS) for term, each in present.items()})
    if formula in (_sigma, _sigma_z) and v.sigma.min() >= 0:
        notes.append(f"{names['sigma']!r} is positive, against CF, and is taken to count downward")
        v.sigma = -v.sigma
    v.draft = abs(v.draft)
    v.depth = v.depth - v.draft
    return present, v


def _fits(variable: Declared, dims: Any) -> bool:
    return variable.stored.size == 1 or set(variable.dims) <= set(dims)


def _term(variable: Declared, is_length: bool) -> xr.DataArray:
    """Valid ranges are not applied: packing leaves them wrong, and rounding oversteps them."""
    values = xr.DataArray(variable.stored.data, dims=variable.dims).astype(float)
    values = values.where(abs(values) <= LARGEST_DATUM)
    found = conversion_of(variable, "depth") if is_length else None
    values = values * found.scale if found and found.scale != 1 else values
    return values.squeeze(drop=True) if values.size == 1 else values
