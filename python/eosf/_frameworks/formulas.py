"""An equation's functions on the arrays of any library."""

import functools
from collections.abc import Callable
from typing import Any

from eosf._formulas import python
from eosf._formulas.functions import SIGNATURES, results_of
from eosf._formulas.installed import Equation
from eosf._frameworks import untraced
from eosf._frameworks.libraries import library_of


class Formulas:
    """Functions of NumPy, JAX, PyTorch, CuPy or other array-API arrays, in their own arithmetic.

    Results are of the same library, precision and device. They may be compiled, mapped and
    differentiated. s is the equation's kind of salinity, t its temperature in degC, and p sea
    pressure in dbar. Values are not checked: fill land with zeros.
    """

    def __init__(self, eos: Equation | None) -> None:
        self._eos = eos

    def rho(self, s: Any, t: Any, p: Any) -> Any:
        """Density, in kg/m3. In float32, `rho_anomaly` is ten times as precise."""
        return self._run("rho", s=s, t=t, p=p)

    def specvol(self, s: Any, t: Any, p: Any) -> Any:
        """Specific volume, in m3/kg."""
        return self._run("specvol", s=s, t=t, p=p)

    def rho_anomaly(self, s: Any, t: Any, p: Any, rho_ref: Any = 1000.0) -> Any:
        """Density less `rho_ref`, in kg/m3, formed without cancellation."""
        return self._run("rho_anomaly", s=s, t=t, p=p, rho_ref=rho_ref)

    def specvol_anomaly(self, s: Any, t: Any, p: Any, specvol_ref: Any = 1e-3) -> Any:
        """Specific volume less `specvol_ref`, in m3/kg, formed without cancellation."""
        return self._run("specvol_anomaly", s=s, t=t, p=p, specvol_ref=specvol_ref)

    def alpha(self, s: Any, t: Any, p: Any) -> Any:
        """Thermal expansion coefficient, -rho_t/rho, in 1/K."""
        return self._run("alpha", s=s, t=t, p=p)

    def beta(self, s: Any, t: Any, p: Any) -> Any:
        """Haline contraction coefficient, rho_s/rho, per unit of salinity."""
        return self._run("beta", s=s, t=t, p=p)

    def rho_alpha_beta(self, s: Any, t: Any, p: Any) -> Any:
        """Density (kg/m3), alpha (1/K) and beta (per unit of salinity)."""
        return self._run("rho_alpha_beta", s=s, t=t, p=p)

    def rho_first_derivatives(self, s: Any, t: Any, p: Any) -> Any:
        """Derivatives of density (kg/m3) per unit of salinity, per K and per Pa.

        A gradient by p is per dbar, and so 1e4 times the last.
        """
        return self._run("rho_first_derivatives", s=s, t=t, p=p)

    def rho_second_derivatives(self, s: Any, t: Any, p: Any) -> Any:
        """Derivatives of density (kg/m3) by (s, s), (s, t), (t, t), (s, P) and (t, P), P in Pa.

        Where the equation has a term in s**1.5, the first is NaN in fresh water.
        """
        return self._run("rho_second_derivatives", s=s, t=t, p=p)

    def sound_speed(self, s: Any, t: Any, p: Any) -> Any:
        """Speed of sound, in m/s. Raises ValueError unless the equation `is_in_situ`."""
        return self._run("sound_speed", s=s, t=t, p=p)

    def dynamic_enthalpy(self, s: Any, t: Any, p: Any) -> Any:
        """The integral of dP/rho from the surface at constant s and t, in J/kg."""
        return self._run("dynamic_enthalpy", s=s, t=t, p=p)

    def ct_from_pt(self, sa: Any, pt: Any) -> Any:
        """TEOS-10's Conservative Temperature (degC), from Absolute Salinity (g/kg) and pt."""
        return self._run("ct_from_pt", sa=sa, pt=pt)

    def pt_from_ct(self, sa: Any, ct: Any) -> Any:
        """TEOS-10's potential temperature at the surface (degC): the inverse of `ct_from_pt`."""
        return self._run("pt_from_ct", sa=sa, ct=ct)

    def __repr__(self) -> str:
        return f"<formulas of {self._eos or 'eosf.teos10'}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return (getattr, (self._eos, "formulas")) if self._eos is not None else (Formulas, (None,))

    def _run(self, name: str, **given: Any) -> Any:
        self._write(name)
        library = library_of(given)
        arrays, dtype = library.taken(given)
        found = getattr(self, f"_{name}")(library, *arrays)
        if isinstance(found, tuple):
            return tuple([library.cast(x, dtype) for x in found])
        return library.cast(found, dtype)

    @untraced
    def _write(self, name: str) -> None:
        if f"_{name}" not in vars(self):
            setattr(self, f"_{name}", _function(self._eos, name))


@functools.lru_cache(maxsize=256)
def _function(eos: Equation | None, name: str) -> Callable[..., Any]:
    results = results_of(eos, name, differentiable=True)
    text = python.source(name, ("library", *SIGNATURES[name].inputs), results, "library.")
    function: Callable[..., Any] = python.defined(text, __name__=__name__)[name]
    return function
