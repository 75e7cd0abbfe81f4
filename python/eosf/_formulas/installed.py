"""The tables that ship in the package, and the density that an EOS object stands for."""

import dataclasses
import functools
import math
import re
import warnings
from fractions import Fraction
from importlib import resources
from pathlib import Path
from typing import Any, TypeAlias

from eosf._formulas import shapes, tables
from eosf._formulas.expressions import exact
from eosf._formulas.polynomials import PRESSURE, SALINITY, TEMPERATURE
from eosf._formulas.quantities import PA_PER_DBAR

Equation: TypeAlias = Any  # an EOS, whose module imports this package
_SAME_FORMULA = {"unesco_mitgcm": "unesco", "mdjwf03_mitgcm": "mdjwf03"}
_SOURCES = Path(str(resources.files("eosf") / "_fortran"))


@functools.cache
def with_tables() -> list[str]:
    """The equations that have a table of their own."""
    paths = sorted(_SOURCES.glob("*.toml"))
    stems = [path.stem for path in paths if re.search("(?m)^shape", path.read_text("utf-8"))]
    return [name for name in stems if name != "quadratic"]


def has_table(eos: Equation) -> bool:
    return _SAME_FORMULA.get(eos._kernel, eos._kernel) in with_tables()


@functools.cache
def table_of(name: str, per_s: Fraction = Fraction(1)) -> tables.Table:
    return tables.read(_SOURCES / f"{_SAME_FORMULA.get(name, name)}.toml", per_s)


def constant(name: str) -> Fraction:
    """A number of eosf_constants.f90, or one that is spelt as Fortran would."""
    text = (_SOURCES / "eosf_constants.f90").read_text("utf-8")
    named = dict(re.findall(r"(?m):: (\w+) = (\S+_wp)\b", text))
    return Fraction(named.get(name, name).removesuffix("_wp"))


def density_in(eos: Equation) -> shapes.Density:
    """Of one with a table, or an idealised one: with its parameters, and without its clamps."""
    if has_table(eos):
        return table_of(eos._kernel).density(**eos.parameters)
    # It is of second order, so the compiled equation's derivatives are its coefficients.
    unlimited = -math.inf, math.inf
    eos = dataclasses.replace(eos, s_limits=unlimited, t_limits=unlimited)
    origin = eos.parameters.get("s0", 0.0), eos.parameters.get("t0", 0.0), 0.0
    s, t, p = SALINITY - origin[0], TEMPERATURE - origin[1], PRESSURE * PA_PER_DBAR
    terms = s * 0 + 1, s, t, p, s * s / 2, s * t, t * t / 2, s * p, t * p
    with warnings.catch_warnings(action="ignore"):  # that the origin is unlike seawater
        slopes = *eos.rho_first_derivatives(*origin), *eos.rho_second_derivatives(*origin)
        values = exact(float(eos.rho(*origin))), *map(_tidy, slopes)
    whole = sum((term * value for term, value in zip(terms, values, strict=True)), s * 0)
    return shapes.density_polynomial(whole=whole)._replace(is_hyperbola=True)


def _tidy(value: float) -> Fraction:
    """Its last digit may be round-off from the change of units."""
    short = float(f"{value:.15g}")
    return exact(short if math.isclose(short, value, rel_tol=5e-16) else float(value))
