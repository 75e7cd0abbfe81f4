"""The EOS object: one equation of state, with every quantity that follows from it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike as Array

from eosf._adapter import apply
from eosf._columns import along_axis
from eosf._inputs import DEEPEST, HIGHEST, WARMEST
from eosf._kernels import fortran
from eosf._labels import RESULTS, labels_of
from eosf._task import Task
from eosf._vertical import RULES, VerticalRule

Level = Array | None
Limits = tuple[float, float]
UNLIMITED = (-math.inf, math.inf)
_NUMBERS = frozenset({float, int, np.float64})
_RESULT_COUNTS = {function: len(names) for function, names in RESULTS.items()}
_WITHOUT_SHORTCUT = ("in_range", "bulk_modulus")
_DOUBLE = np.dtype(float)
_LONGEST_PROFILE = 1 << 14  # points; beyond it the adapter's own time no longer shows
_USUAL = np.array([WARMEST, -HIGHEST, DEEPEST])


class Range(NamedTuple):
    """Least and greatest salinity, temperature (degC) and pressure (dbar)."""

    s: Limits
    t: Limits
    p: Limits


@dataclass(frozen=True, repr=False)
class EOS:
    """An equation of state. Get one from `eosf.get` or `eosf.from_model`.

    Attributes:
        name: The equation's name in `eosf.names()`.
        salinity: The kind it takes: "practical", "absolute" (g/kg) or "any".
        temperature: "potential", "conservative", "in_situ" or "any", in degC.
        paper: Its source.
        is_in_situ: False if `rho` lacks the mean compression of seawater.
        vertical: The rule that turns `z` or `depth` into pressure, if it has one.
        s_limits, t_limits: The limits to which a model clamps its input.
        model: The model and selector that it stands for, or "".
    """

    name: str
    salinity: str
    temperature: str
    paper: str
    is_in_situ: bool
    vertical: VerticalRule | None
    _kernel: str
    _parameters: tuple[tuple[str, float], ...] = ()
    s_limits: Limits = UNLIMITED
    t_limits: Limits = UNLIMITED
    model: str = ""

    @property
    def parameters(self) -> Mapping[str, float]:
        """The values of an idealised equation's parameters."""
        return MappingProxyType(dict(self._parameters))

    @property
    def range(self) -> Range:
        """The box around the water that the equation was fitted to; see `in_range`."""
        box = fortran.describe(self._kernel)[0].reshape(3, 2).tolist()
        return Range(*map(tuple, box))

    def rho(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Density, in kg/m3."""
        return self._at("rho", s, t, p, z, depth, out)

    def specvol(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Specific volume, in m3/kg."""
        return self._at("specvol", s, t, p, z, depth, out)

    def sigma(self, s: Array, t: Array, p_ref: Array = 0, *, out: Any = None) -> Any:
        """Potential density at the reference pressure `p_ref`, less 1000, in kg/m3."""
        return apply(self._task("sigma"), {"s": s, "t": t, "p_ref": p_ref}, out)

    def alpha(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Thermal expansion coefficient, -rho_t/rho, in 1/K."""
        return self._at("alpha", s, t, p, z, depth, out)

    def beta(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Haline contraction coefficient, rho_s/rho, per unit of salinity."""
        return self._at("beta", s, t, p, z, depth, out)

    def rho_alpha_beta(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Density (kg/m3), alpha (1/K) and beta (per unit of salinity), in one pass."""
        return self._at("rho_alpha_beta", s, t, p, z, depth, out)

    def rho_first_derivatives(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Derivatives of density (kg/m3) per unit of salinity, per K and per Pa."""
        return self._at("rho_first_derivatives", s, t, p, z, depth, out)

    def rho_second_derivatives(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Derivatives of density (kg/m3) by (s, s), (s, t), (t, t), (s, P) and (t, P), P in Pa.

        Where the equation has a term in s**1.5, the first is not finite in fresh water.
        """
        return self._at("rho_second_derivatives", s, t, p, z, depth, out)

    def cabbeling(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Cabbeling coefficient, in 1/K2."""
        return self._at("cabbeling", s, t, p, z, depth, out)

    def thermobaric(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Thermobaric coefficient, in 1/(K Pa)."""
        return self._at("thermobaric", s, t, p, z, depth, out)

    def kappa(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Adiabatic compressibility, in 1/Pa."""
        return self._at("kappa", s, t, p, z, depth, out)

    def sound_speed(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Speed of sound, in m/s. Raises ValueError unless the equation `is_in_situ`."""
        if not self.is_in_situ:
            raise ValueError(
                f"{self.name} has no sound speed: its density lacks the compressibility of water"
            )
        return self._at("sound_speed", s, t, p, z, depth, out)

    def dynamic_enthalpy(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """The integral of dP/rho from the surface at constant s and t, in J/kg."""
        return self._at("dynamic_enthalpy", s, t, p, z, depth, out)

    def enthalpy(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Specific enthalpy, in J/kg. Raises ValueError unless t is Conservative Temperature."""
        if self.temperature != "conservative":
            raise ValueError(
                f"{self.name} has no enthalpy, because it does not take Conservative "
                "Temperature; use dynamic_enthalpy or enthalpy_diff"
            )
        return self._at("enthalpy", s, t, p, z, depth, out)

    def enthalpy_diff(
        self, s: Array, t: Array, p_shallow: Array, p_deep: Array, *, out: Any = None
    ) -> Any:
        """The integral of dP/rho between two pressures, in J/kg; precise however thin the layer."""
        arguments = {"s": s, "t": t, "p_shallow": p_shallow, "p_deep": p_deep}
        return apply(self._task("enthalpy_diff"), arguments, out)

    def in_range(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """True where the water lies in the range, or funnel, that the equation was fitted to."""
        return self._at("in_range", s, t, p, z, depth, out)

    def nsquared(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        lat: Level = None,
        axis: int | str = 0,
        *,
        z: Level = None,
        depth: Level = None,
    ) -> Any:
        """Buoyancy frequency squared (1/s2) midway between samples, and the pressure there.

        Columns run from the top down along `axis`. Gravity is 9.7963 m/s2 without `lat`.
        """
        arguments = {"s": s, "t": t, "p": self._pressure(p, z, depth)}
        task = self._task("nsquared")
        if lat is not None:
            arguments["lat"], task = lat, task._replace(name="nsquared_with_gravity")
        return along_axis(task, arguments, axis)

    def geo_strf_dyn_height(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        p_ref: Array = 0,
        axis: int | str = 0,
        *,
        z: Level = None,
        depth: Level = None,
    ) -> Any:
        """Dynamic height anomaly relative to `p_ref`, in m2/s2, from PCHIP profiles.

        Columns run from the top down along `axis`, and are mixed above the top sample.
        Missing samples are bridged. A column that does not reach `p_ref` gives NaN.
        """
        arguments = {"s": s, "t": t, "p": self._pressure(p, z, depth), "p_ref": p_ref}
        return along_axis(self._task("geo_strf_dyn_height"), arguments, axis)

    def geo_strf_dyn_height_pc(
        self, s: Array, t: Array, delta_p: Array, axis: int | str = 0
    ) -> Any:
        """Dynamic height anomaly (m2/s2) and pressure at the middle of uniform layers.

        The layers are `delta_p` dbar thick, and run down from the surface along `axis`.
        """
        arguments = {"s": s, "t": t, "delta_p": delta_p}
        return along_axis(self._task("geo_strf_dyn_height_pc"), arguments, axis)

    def geo_strf_isopycnal_pc(
        self,
        s: Array,
        t: Array,
        delta_p: Array,
        s_ref: Array,
        t_ref: Array,
        p_ref: Array,
        axis: int | str = 0,
    ) -> Any:
        """Isopycnal streamfunction (m2/s2) and pressure at the middle of uniform layers.

        It is that of McDougall and Klocker (2010), for the parcel (s_ref, t_ref, p_ref).
        The layers are `delta_p` dbar thick, and run down from the surface along `axis`.
        """
        arguments = {"s": s, "t": t, "delta_p": delta_p}
        parcel = {"s_ref": s_ref, "t_ref": t_ref, "p_ref": p_ref}
        return along_axis(self._task("geo_strf_isopycnal_pc"), arguments | parcel, axis)

    def __repr__(self) -> str:
        details = [self.model, f"{self.salinity} salinity", f"{self.temperature} temperature"]
        details += [f"{name}={value:g}" for name, value in self._parameters]
        details += [f"vertical={self.vertical}"] if self.vertical else []
        details += [] if self.is_in_situ else ["not in-situ density"]
        return f"<eosf {self.name}: {', '.join(filter(None, details))}>"

    def __reduce__(self) -> tuple[Any, ...]:
        from eosf._catalogue import build  # which makes this object's class

        state = {field.name: getattr(self, field.name) for field in fields(self)}
        return build, (type(self).__base__, state)

    @cached_property
    def _settings(self) -> Any:
        return np.array([*self.s_limits, *self.t_limits, *self.parameters.values()], float)

    @cached_property
    def _tasks(self) -> dict[str, Task]:
        return {}

    def _task(self, function: str) -> Task:
        if function not in self._tasks:
            labels = labels_of(function, self.salinity, self.is_in_situ)
            self._tasks[function] = Task(function, labels, self._settings, self._kernel)
        return self._tasks[function]

    def _at(self, function: str, s: Any, t: Any, p: Any, z: Any, depth: Any, out: Any) -> Any:
        # One point or one profile that needs no warning goes past the adapter, for speed.
        if z is depth is out is None and function not in _WITHOUT_SHORTCUT:
            count = _RESULT_COUNTS.get(function, 1)
            if type(p) in _NUMBERS and type(s) in _NUMBERS and type(t) in _NUMBERS:
                if t <= WARMEST and -HIGHEST <= p <= DEEPEST:
                    x = fortran.point(function, self._kernel, self._settings, count, s, t, p)
                    return np.float64(x[0]) if count == 1 else tuple(map(np.float64, x[:count]))
            elif (
                type(s) is type(t) is type(p) is np.ndarray
                and s.dtype is t.dtype is p.dtype is _DOUBLE
                and s.shape == t.shape == p.shape == (s.size,)
                and 0 < s.size <= _LONGEST_PROFILE
            ):
                x, unusual = fortran.profile(
                    function, self._kernel, self._settings, _USUAL, count, s, t, p
                )
                if not unusual:
                    return x[:, 0] if count == 1 else tuple(x.T)

        task = self._task(function)
        name, level = self._level(p, z, depth)
        if self.vertical and name != "p":
            task = task._replace(
                pressure_rule=self.vertical._task()._replace(takes_depth=z is None)
            )
            name = self.vertical._name_of(name)
        return apply(task, {"s": s, "t": t, name: level}, out)

    def _pressure(self, p: Any, z: Any, depth: Any) -> Any:
        name, level = self._level(p, z, depth)
        if self.vertical and name != "p":
            task = self.vertical._task()._replace(takes_depth=z is None)
            return apply(task, {self.vertical._name_of(name): level})
        return level

    def _level(self, p: Any, z: Any, depth: Any) -> tuple[str, Any]:
        given = [(n, v) for n, v in (("p", p), ("z", z), ("depth", depth)) if v is not None]
        if len(given) != 1:
            raise TypeError("give exactly one of p (dbar), z (m, up) and depth (m, down)")
        if p is None and self.vertical is None:
            raise ValueError(
                f"{self.name} takes pressure, so {given[0][0]} needs a rule: "
                f'eosf.get("{self.name}", vertical=...). The rules are {RULES}'
            )
        return given[0]
