"""The EOS object: one equation of state, with every quantity that follows from it."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cache, cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike as Array

from eosf import _docs
from eosf._arrays import column_operations, walks
from eosf._arrays.columns import along_axis
from eosf._arrays.containers import bare
from eosf._arrays.inputs import Argument, argument
from eosf._arrays.kernels import fortran
from eosf._arrays.labels import LABELS, OF_SALINITY, OF_TEMPERATURE, Label, at_reference, labels_of
from eosf._arrays.pointwise import apply
from eosf._arrays.routine import Routine, Rule
from eosf._frameworks import untraced
from eosf._vertical import RULES, VerticalRule
from eosf._warning import warn_caller

if TYPE_CHECKING:
    from eosf._frameworks.compiled import Compiled
    from eosf._frameworks.formulas import Formulas

Level = Array | None
Axis = int | str | None
Limits = tuple[float, float]
UNLIMITED = (-math.inf, math.inf)
USUAL_THRESHOLD = 0.03  # kg/m3; de Boyer Montégut et al. (2004)
# The arguments of the methods that take other than s, t and a level, which is "{}".
_ARGUMENTS = {
    "rho_anomaly": "s t {} rho_ref",
    "specvol_anomaly": "s t {} specvol_ref",
    "layer_rho": "s t p_top p_bottom rho_ref",
    "layer_specvol": "s t p_top p_bottom specvol_ref",
    "enthalpy_diff": "s t p_shallow p_deep",
    "t_from_rho": "rho s {}",
    "s_from_rho": "rho t {}",
    "geo_strf_dyn_height": "s t {} p_ref",
    "geo_strf_isopycnal_pc": "s t {} s_ref t_ref p_ref",
}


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
    _profiles: tuple[tuple[float, ...], ...] = ()  # s0 and t0 by level
    # Plain data, so that it pickles for good; _models.run_of alone gives it a meaning.
    _origin: tuple[Any, str, tuple[str, ...]] = field(default=((), "", ()), compare=False)

    @property
    def parameters(self) -> Mapping[str, float]:
        """The values of an idealised equation's parameters."""
        return MappingProxyType(dict(self._parameters))

    @property
    def range(self) -> Range:
        """The least and greatest `s`, `t` and `p` that it was fitted to; see also `in_range`."""
        box = fortran.describe(self._kernel)[0].reshape(3, 2).tolist()
        return Range(*map(tuple, box))

    @property
    def formulas(self) -> Formulas:
        """`rho` and its kin on JAX, PyTorch or other array-API arrays, for jit and grad."""
        self._load_formulas()
        return self._formulas  # type: ignore[attr-defined, no-any-return]

    @cached_property
    def numba(self) -> Compiled:
        """`rho` and its kin to call inside `numba.njit`. They need the `numba` extra."""
        from eosf._frameworks.compiled import Compiled

        return Compiled(self)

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

    def sigma(
        self,
        s: Array,
        t: Array,
        p_ref: Array = 0,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Potential density at the reference pressure `p_ref`, less 1000, in kg/m3.

        `z` or `depth` may give the reference level instead.
        """
        name, level = "p_ref", p_ref
        if z is not None or depth is not None:
            name, level = self._level(p_ref if np.any(p_ref) else None, z, depth)
        if not self.is_in_situ and (np.ndim(level) or level != 0):
            self._warn_of_no_compression("potential density")
        return self._sigma(s, t, name, level, out)

    def _sigma(self, s: Array, t: Array, name: str, level: Any, out: Any) -> Any:
        found = apply(self._routine("sigma", name), (s, t, level), out)
        if hasattr(found, "attrs") and np.ndim(level) == 0:
            reference = bare(self._argument(name), level)
            dbar = self._pressure(
                *(reference if name == n else None for n in ("p_ref", "z", "depth"))
            )
            label = at_reference(self._routine("sigma", name).labels[0], float(np.asarray(dbar)))
            found.attrs = label.attributes()
        return found

    def rho_anomaly(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        rho_ref: Array = 1000,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Density less `rho_ref`, in kg/m3, formed without cancellation."""
        return self._at("rho_anomaly", s, t, p, z, depth, out, rho_ref)

    def specvol_anomaly(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        specvol_ref: Array = 1e-3,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Specific volume less `specvol_ref`, in m3/kg, formed without cancellation."""
        return self._at("specvol_anomaly", s, t, p, z, depth, out, specvol_ref)

    def specvol_first_derivatives(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Derivatives of specific volume (m3/kg) per unit of salinity, per K and per Pa."""
        return self._at("specvol_first_derivatives", s, t, p, z, depth, out)

    def layer_rho(
        self,
        s: Array,
        t: Array,
        p_top: Array,
        p_bottom: Array,
        *,
        rho_ref: Array = 0,
        out: Any = None,
    ) -> Any:
        """The mean and the moment of f, density less `rho_ref`, over a uniform layer, in kg/m3.

        With x rising from 0 at the top to 1 at the bottom, linearly in pressure, they are the
        integrals of f and of 2(1 - x)f. An empty layer gives f twice.
        """
        return apply(self._routine("layer_rho"), (s, t, p_top, p_bottom, rho_ref), out)

    def layer_specvol(
        self,
        s: Array,
        t: Array,
        p_top: Array,
        p_bottom: Array,
        *,
        specvol_ref: Array = 0,
        out: Any = None,
    ) -> Any:
        """As `layer_rho`, of specific volume less `specvol_ref`, in m3/kg."""
        return apply(self._routine("layer_specvol"), (s, t, p_top, p_bottom, specvol_ref), out)

    def t_from_rho(
        self,
        rho: Array,
        s: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """The temperature, above that of greatest density, that gives `rho` (kg/m3); or NaN."""
        return self._at("t_from_rho", rho, s, p, z, depth, out)

    def s_from_rho(
        self,
        rho: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """The salinity, of 0 or more, that gives density `rho` (kg/m3); or NaN."""
        return self._at("s_from_rho", rho, t, p, z, depth, out)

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
        if not self.is_in_situ:
            self._warn_of_no_compression("compressibility")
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
                f"{self.model or self.name} has no sound speed: "
                "its density lacks the compressibility of water"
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
        if not self._has_enthalpy:
            raise ValueError(
                f"{self.name} has no enthalpy, because it is not made for Conservative "
                "Temperature; use dynamic_enthalpy or enthalpy_diff"
            )
        return self._at("enthalpy", s, t, p, z, depth, out)

    def enthalpy_diff(
        self, s: Array, t: Array, p_shallow: Array, p_deep: Array, *, out: Any = None
    ) -> Any:
        """The integral of dP/rho between two pressures, in J/kg; precise however thin the layer."""
        return apply(self._routine("enthalpy_diff"), (s, t, p_shallow, p_deep), out)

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
        axis: Axis = None,
        *,
        z: Level = None,
        depth: Level = None,
        mid_dim: str | None = None,
    ) -> Any:
        """Buoyancy frequency squared (1/s2) midway between samples, and the pressure there.

        Samples may run down, up or both along `axis`, which by default is that of a labelled
        pressure, or else 0. Equal pressures give NaN. Gravity is 9.7963 m/s2 without `lat`.

        With xarray, the midpoints keep the levels' dimension name, so a Dataset that has those
        levels would align them to NaN. To store them there, give them their own: `mid_dim="z_mid"`.
        """
        name, level = self._level(p, z, depth)
        given = {"s": s, "t": t, name: level} | ({} if lat is None else {"lat": lat})
        return along_axis(self._nsquared_operation((*given,)), (*given.values(),), axis, mid_dim)

    def geo_strf_dyn_height(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        p_ref: Array = 0,
        axis: Axis = None,
        *,
        z: Level = None,
        depth: Level = None,
    ) -> Any:
        """Dynamic height anomaly relative to `p_ref`, in m2/s2, from PCHIP profiles.

        Columns run down or up along `axis`, as in `nsquared`, and are mixed above the top sample.
        Missing samples are bridged. A column that does not reach `p_ref` gives NaN.
        """
        name, level = self._level(p, z, depth)
        return self._columns("geo_strf_dyn_height", name, (s, t, level, p_ref), axis)

    def geo_strf_dyn_height_pc(self, s: Array, t: Array, delta_p: Array, axis: Axis = None) -> Any:
        """Dynamic height anomaly (m2/s2) and pressure at the middle of uniform layers.

        The layers are `delta_p` dbar thick, and run down from the surface along `axis`, unless
        its coordinate says that they run up.
        """
        return self._columns("geo_strf_dyn_height_pc", "delta_p", (s, t, delta_p), axis)

    def geo_strf_isopycnal_pc(
        self,
        s: Array,
        t: Array,
        delta_p: Array,
        s_ref: Array,
        t_ref: Array,
        p_ref: Array,
        axis: Axis = None,
    ) -> Any:
        """Isopycnal streamfunction (m2/s2) and pressure at the middle of uniform layers.

        It is that of McDougall and Klocker (2010), for the parcel (s_ref, t_ref, p_ref).
        The layers are `delta_p` dbar thick, and run down from the surface along `axis`, unless
        its coordinate says that they run up.
        """
        values = s, t, delta_p, s_ref, t_ref, p_ref
        return self._columns("geo_strf_isopycnal_pc", "delta_p", values, axis)

    def mixed_layer_depth(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        threshold: Array = USUAL_THRESHOLD,
        delta_t: Level = None,
        reference: Array = 10,
        axis: Axis = None,
    ) -> Any:
        """The shallowest level where sigma is `threshold` (kg/m3) above its value at `reference`.

        With `delta_t`, the threshold is what cooling that water by so many K would add. The
        result and `reference` are in the levels' units, positive down. Sigma is at 0 dbar, and
        linear between samples. If the top sample lies below `reference`, it stands for it; if the
        threshold is never reached, the result is the deepest sample's level.

        Columns run down or up along `axis`, as in `nsquared`. Missing samples are skipped.
        """
        if delta_t is not None and np.any(np.not_equal(threshold, USUAL_THRESHOLD)):
            raise TypeError("give threshold (kg/m3) or delta_t (K), not both")
        name, level = self._level(p, z, depth, needs_rule=self.temperature == "in_situ")
        rise = {"threshold": threshold} if delta_t is None else {"delta_t": delta_t}
        return self._walk(
            "mixed_layer_depth" + "_by_cooling" * (delta_t is not None),
            "mld_p" if name == "p" else "mld",
            {"s": s, "t": t, name: level},
            rise | {"reference": reference},
            axis,
        )

    def mixed_layer_depth_by_energy(
        self,
        s: Array,
        t: Array,
        thickness: Array,
        *,
        energy: Array = 25,
        g: Array = 9.81,
        axis: Axis = None,
    ) -> Any:
        """The depth (m) to which `energy` (J/m2) would mix the column (Reichl et al. 2022).

        The layers are uniform, `thickness` m thick, and run down along `axis`, unless its
        coordinate says that they run up. Depth is from the top of the first that has water, and is
        at most that of the last one's base. A missing layer between them is filled by the next.
        """
        fields = {"s": s, "t": t, "thickness": thickness}
        options = {"energy": energy, "g": g}
        return self._walk("mixed_layer_depth_by_energy", "mld_energy", fields, options, axis)

    def steric_height(
        self,
        s: Array,
        t: Array,
        s_ref: Array,
        t_ref: Array,
        thickness: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        rho0: Array = 1035,
        axis: Axis = None,
    ) -> Any:
        """How far (m) each column has expanded from the reference state (s_ref, t_ref).

        It is -sum(thickness*(rho - rho_ref))/rho0 along `axis`, with both densities at the same
        pressure. `thickness` (m) is the reference state's. A layer that either state lacks adds
        nothing. Give s_ref as s for the thermosteric part, and t_ref as t for the halosteric.
        """
        name, level = self._level(p, z, depth)
        fields = {"s": s, "t": t, name: level, "s_ref": s_ref, "t_ref": t_ref}
        fields["thickness"] = thickness
        return self._walk("steric_height", "steric_height", fields, {"rho0": rho0}, axis)

    def __repr__(self) -> str:
        details = [self.model, f"{self.salinity} salinity", f"{self.temperature} temperature"]
        details += [f"{name}={value:g}" for name, value in self._parameters]
        details += [f"vertical={self.vertical}"] if self.vertical else []
        details += [] if self.is_in_situ else ["not in-situ density"]
        return f"<eosf {self.name}: {', '.join(filter(None, details))}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return build, (type(self).__base__, self._state())

    def _state(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(self)}

    @untraced
    def _load_formulas(self) -> None:
        if "_formulas" not in vars(self):
            from eosf._frameworks.formulas import Formulas

            vars(self)["_formulas"] = Formulas(self)

    @property
    def _numba_type_(self) -> Any:
        """Lets compiled code say `eos.numba.rho`."""
        return None if sys.modules.get("numba") is None else self.numba._type_of_equation

    @cached_property
    def _has_enthalpy(self) -> bool:
        """A model may hand Conservative Temperature to an equation that was not made for it."""
        is_conservative = self.temperature == "conservative"
        return is_conservative and not np.isnan(self._at("enthalpy", 35, 10, 0, None, None, None))

    @cached_property
    def _routines(self) -> dict[tuple[str, ...], Any]:
        return {}

    def _at(
        self, function: str, a: Any, b: Any, p: Any, z: Any, depth: Any, out: Any, *rest: Any
    ) -> Any:
        name, level = ("p", p) if z is depth is None is not p else self._level(p, z, depth)
        routine = self._routines.get((function, name)) or self._routine(function, name)
        return apply(routine, (a, b, level, *rest), out)

    def _routine(self, function: str, level: str = "p") -> Routine:
        if (function, level) not in self._routines:
            names = _ARGUMENTS.get(function, "s t {}").format(level).split()
            self._routines[function, level] = self._new_routine(function, names)
        routine: Routine = self._routines[function, level]
        return routine

    def _new_routine(
        self, function: str, names: list[str], labels: tuple[Label, ...] = ()
    ) -> Routine:
        inverses = {"t_from_rho": OF_TEMPERATURE[self.temperature]}
        inverses["s_from_rho"] = OF_SALINITY[self.salinity]
        result = inverses.get(function, function)
        labels = labels or labels_of(result, self.salinity, self.is_in_situ)
        settings = (*self.s_limits, *self.t_limits, *self.parameters.values())
        arguments = tuple(map(self._argument, names))
        return Routine(function, arguments, labels, self._kernel, settings, self._rule(names[2]))

    def _argument(self, name: str) -> Argument:
        if self.vertical and name in ("z", "depth"):
            return self.vertical._argument(name)
        found = argument(name)
        if found.quantity == "pressure" and str(self.vertical) in ("depth_as_pressure", "scrum"):
            return found._replace(also_takes="length")
        kinds = {"salinity": self.salinity, "temperature": self.temperature}
        return found._replace(kind=kinds.get(found.quantity, ""))

    def _rule(self, level: str) -> Rule:
        if self.vertical and level in ("z", "depth"):
            return self.vertical._rule()._replace(upward=1 if level == "z" else -1)
        return Rule()

    def _columns(self, function: str, level: str, values: tuple[Any, ...], axis: Axis) -> Any:
        if not self.is_in_situ:
            self._warn_of_no_compression("streamfunction")
        routine = self._routine(function, level)
        operation = column_operations.Operation(
            routine, column_operations.streamfunction, rule=routine.rule
        )
        return along_axis(operation, values, axis)

    def _walk(
        self, function: str, label: str, fields: dict[str, Any], options: dict[str, Any], axis: Axis
    ) -> Any:
        key = (function, *fields, *options)
        if key not in self._routines:
            routine = self._new_routine(function, [*fields, *options], (LABELS[label],))
            if "reference" in options:  # a level too; and here a height's sign always matters
                level = routine.arguments[2] if "p" in fields else argument(key[3])
                unit = Argument("reference", level.quantity, also_takes=level.also_takes)
                s, t, _, rise, _ = routine.arguments
                routine = replace(routine, arguments=(s, t, level, rise, unit))
            self._routines[key] = column_operations.Operation(
                routine, walks.walk, n_fields=len(fields), is_reduced=True
            )
        return along_axis(self._routines[key], (*fields.values(), *options.values()), axis)

    def _nsquared_operation(self, names: tuple[str, ...]) -> column_operations.Operation:
        if names not in self._routines:
            routine = self._new_routine("nsquared", list(names))
            pair = list(routine.arguments)
            pair[2] = Argument(names[2]) if routine.rule.function else pair[2]
            pair += [later._replace(name=f"{later.name} ") for later in pair]
            between = Routine("nsquared", (*pair,), routine.labels, self._kernel, routine.settings)
            self._routines[names] = column_operations.Operation(
                routine, column_operations.of_neighbours, between, routine.rule
            )
        operation: column_operations.Operation = self._routines[names]
        return operation

    def _pressure(self, p: Any, z: Any, depth: Any) -> Any:
        name, level = self._level(p, z, depth)
        if self.vertical and name != "p":
            return self.vertical.pressure(level if name == "z" else np.negative(level, dtype=float))
        return level

    def _level(self, p: Any, z: Any, depth: Any, needs_rule: bool = True) -> tuple[str, Any]:
        if (p is not None) + (z is not None) + (depth is not None) != 1:
            raise TypeError("give exactly one of p (dbar), z (m, up) and depth (m, down)")
        if p is not None:
            return "p", p
        name, level = ("depth", depth) if z is None else ("z", z)
        if needs_rule and self.vertical is None:
            raise ValueError(
                f"{self.name} takes pressure, so {name} needs a rule: "
                f'eosf.get("{self.name}", vertical=...). The rules are {RULES}'
            )
        return name, level

    def _warn_of_no_compression(self, quantity: str) -> None:
        """The linear equations are not meant to compress."""
        if self.temperature != "any":
            warn_caller(
                f"{self.model or self.name} leaves out the mean compression of seawater, so this "
                f"is the model's own quantity, and not the water's {quantity}; for that, use an "
                "equation that is_in_situ"
            )


def build(family: type[EOS], state: Mapping[str, Any]) -> EOS:
    """Make an object whose own class documents its units, range and source."""
    state = dict(state)
    if "_settings" in state:  # as 0.2.0 pickled it
        state["_origin"] = state.pop("_settings"), state.pop("_config", ""), ()
    plain = family(**state)
    (s_min, s_max), (t_min, t_max), (p_min, p_max) = plain.range
    unit = " in g/kg" if plain.salinity == "absolute" else ""
    facts = (
        f"Units: s is {plain.salinity} salinity{unit}, t {plain.temperature} temperature in degC, "
        "p sea pressure in dbar;\n  z (up) and depth (down) are in m.\n"
        f"Range: s {s_min:g} to {s_max:g}, t {t_min:g} to {t_max:g}, p {p_min:g} to {p_max:g}; "
        f"in_range knows any funnel.\nSource: {plain.paper}"
    )
    documented: EOS = _documented(facts, family)(**state)
    return documented


_documented: Callable[[str, type], type] = cache(_docs.subclass_with)
