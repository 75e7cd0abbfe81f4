"""Writes the docstrings of gsw's functions: a meaning, then every argument and result."""

import inspect
import textwrap
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from eosf._arrays.labels import Label
from eosf.gsw._results import label

F = TypeVar("F", bound=Callable[..., Any])

_ARGUMENTS = {
    "SA": "Absolute Salinity, in g/kg",
    "SP": "Practical salinity, on PSS-78, which has no unit",
    "SR": "Reference Salinity, in g/kg",
    "SK": "Knudsen salinity, in parts per thousand",
    "Sstar": "Preformed Salinity, in g/kg",
    "C": "Conductivity, in mS/cm, which is 10 times the number in S/m",
    "Rt": "Conductivity over standard seawater's, both at t; it has no unit",
    "CT": "Conservative Temperature, in degC",
    "t": "In-situ temperature, in degC on ITS-90",
    "t68": "Temperature, in degC on IPTS-68",
    "pt": "Potential temperature at the surface, in degC on ITS-90",
    "pt0": "Potential temperature at the surface, in degC on ITS-90",
    "p": "Sea pressure, which is 0 at the surface, in dbar",
    "p_ref": "Reference sea pressure, in dbar",
    "p_shallow": "Sea pressure at the top of the layer, in dbar",
    "p_deep": "Sea pressure at the bottom of the layer, in dbar",
    "p_i": "Sea pressures to interpolate to, in dbar; they must increase",
    "z": "Height, which is negative in the ocean, in m",
    "lon": "Longitude, in degrees east",
    "lat": "Latitude, in degrees north",
    "rho": "In-situ density, whole and not less 1000, in kg/m3",
    "h": "Specific enthalpy, in J/kg",
    "entropy": "Specific entropy, in J/(kg K)",
    "saturation_fraction": "Dissolved air, with no unit: 0 if there is none, 1 if saturated",
    "geo_strf_dyn_height": "Dynamic height anomaly relative to the surface, in m2/s2",
    "sea_surface_geopotential": "Geopotential where sea pressure is 0, in m2/s2",
    "geo_strf": "A geostrophic streamfunction, by level and station, in m2/s2",
    "ns": "Order of the derivative by SA: 0, 1 or 2",
    "nt": "Order of the derivative by t: 0, 1 or 2",
    "np": "Order of the derivative by pressure in Pa: 0, 1 or 2",
    "tracer": "The tracer, in any unit",
    "factor": "The ocean's range of CT over that of the tracer, in K per unit of tracer",
    "x": "Where y is known, in any unit, or as times; it must increase along the axis",
    "y": "The known values, in any unit",
    "xi": "Where y is wanted, in the unit of x, in any order",
    "axis": "The axis along which the samples follow each other",
    "max_dp": "Samples no further apart than this, in dbar, need no interpolation",
    "interp_method": 'The curve between samples: "pchip", "linear" or "mrst"',
    "out": "An array for each result, to be filled and returned",
    "where": "Booleans; the other points are left alone in `out`, or else are NaN",
}
_SOURCE = "Source: IOC, SCOR and IAPSO 2010, The international thermodynamic equation of seawater"


def docstring(meaning: str, signature: inspect.Signature, results: Iterable[Label]) -> str:
    lines = [meaning if "\n" in meaning or len(meaning) <= 96 else textwrap.fill(meaning, 96)]
    lines += ["", "Parameters", "----------"]
    for name in signature.parameters:
        lines += [name, f"    {_ARGUMENTS[name]}."]
    lines += ["", "Returns", "-------"]
    for result in results:
        unit = {"1": ", with no unit", "": ""}.get(result.units, f", in {result.units}")
        lines += [result.name, f"    {result.long_name[0].upper()}{result.long_name[1:]}{unit}."]
    return "\n".join([*lines, "", _SOURCE])


def returning(results: str) -> Callable[[F], F]:
    """For a function that is written out, and whose docstring gives its meaning."""

    def decorate(function: F) -> F:
        meaning, labels = inspect.getdoc(function) or "", map(label, results.split())
        function.__doc__ = docstring(meaning, inspect.signature(function), labels)
        return function

    return decorate
