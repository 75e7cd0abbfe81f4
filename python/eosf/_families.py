"""The equations that offer more than every EOS does."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike as Array
from numpy.typing import NDArray

from eosf._arrays import tile as roms_tile
from eosf._arrays.pointwise import call
from eosf._arrays.routine import Routine
from eosf._eos import EOS, Level, build

SIGMA2_P_REF = 2000  # dbar


class Teos10Fit(EOS):
    """One of TEOS-10's fits, which also relate height to pressure."""

    def z_from_p(
        self,
        p: Array,
        lat: Array,
        geo_strf_dyn_height: Array = 0,
        sea_surface_geopotential: Array = 0,
        *,
        out: Any = None,
    ) -> Any:
        """Height in m, negative in the ocean. The two optional terms are in m2/s2."""
        return call(
            f"{self.name}_height.z_at",
            "z",
            out,
            p=p,
            lat=lat,
            geo_strf_dyn_height=geo_strf_dyn_height,
            sea_surface_geopotential=sea_surface_geopotential,
        )

    def p_from_z(
        self,
        z: Array,
        lat: Array,
        geo_strf_dyn_height: Array = 0,
        sea_surface_geopotential: Array = 0,
        *,
        out: Any = None,
    ) -> Any:
        """Sea pressure in dbar: the inverse of `z_from_p`."""
        return call(
            f"{self.name}_height.p_at",
            "p",
            out,
            z=z,
            lat=lat,
            geo_strf_dyn_height=geo_strf_dyn_height,
            sea_surface_geopotential=sea_surface_geopotential,
        )


class Unesco(EOS):
    """EOS-80, which takes in-situ temperature."""

    @property
    def temperature_scale(self) -> str:
        """The scale of every temperature that goes in or out: "ipts68" or "its90"."""
        return "its90" if self._kernel == "unesco_its90" else "ipts68"

    def sigma(
        self,
        s: Array,
        t: Array,
        p_ref: Array = 0,
        *,
        p: Level = None,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Potential density at `p_ref`, less 1000, in kg/m3.

        `t` is the temperature at `p`. Without `p` it is taken to be that at `p_ref`.
        """
        if p is not None:
            reference = p_ref if z is depth is None else self._pressure(None, z, depth)
            t = self.pt_from_t(s, t, p, reference)
            getattr(t, "attrs", {}).clear()  # there, it is the in-situ temperature
        return EOS.sigma(self, s, t, p_ref, z=z, depth=depth, out=out)

    def adiabatic_lapse_rate(self, s: Array, t: Array, p: Array, *, out: Any = None) -> Any:
        """Adiabatic lapse rate of Bryden (1973), in K/Pa."""
        return self._call("adiabatic_lapse_rate", "adiabatic_lapse_rate", out, s=s, t=t, p=p)

    def pt_from_t(self, s: Array, t: Array, p: Array, p_ref: Array = 0, *, out: Any = None) -> Any:
        """Potential temperature at `p_ref`, in degC, by the method of Fofonoff (1977)."""
        return self._call("pt_from_t", "pt", out, s=s, t=t, p=p, p_ref=p_ref)

    def t_freezing(self, s: Array, p: Array, *, out: Any = None) -> Any:
        """In-situ freezing point of Millero (1978), in degC."""
        return self._call("t_freezing", "t_freezing", out, s=s, p=p)

    def _call(self, function: str, result: str, out: Any, **arguments: Array) -> Any:
        prefix = "eos80.its90_" if self._kernel == "unesco_its90" else "eos80."
        return call(prefix + function, result, out, **arguments)


class Sigma2(EOS):
    """A potential density at 2000 dbar, whatever pressure it is given."""

    def sigma(
        self,
        s: Array,
        t: Array,
        p_ref: Array = SIGMA2_P_REF,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Potential density at 2000 dbar, less 1000, in kg/m3. Other levels raise ValueError."""
        if z is not None or depth is not None or np.any(np.not_equal(p_ref, SIGMA2_P_REF)):
            raise ValueError(
                f"{self.model or self.name} is the density at 2000 dbar, and has no other; "
                "give p_ref=2000 (--p-ref 2000), or use one of HYCOM's selectors ending in sigloc"
            )
        return self._sigma(s, t, "p_ref", p_ref, out)


class ByLevel(EOS):
    """A linear equation whose t0 and s0 change with the level, as MITgcm's tRef and sRef may.

    Its pointwise functions take the levels to lie along the one axis that has their number.
    """

    def at_level(self, level: int) -> EOS:
        """The equation of one level, counted from 0 at the top; the last one's goes on down."""
        if level < 0:
            raise ValueError(f"levels are counted from 0 at the top, so {level} is none")
        s0, t0 = (profile[min(level, len(profile) - 1)] for profile in self._profiles)
        parameters = tuple({**self.parameters, "s0": s0, "t0": t0}.items())
        return build(EOS, self._state() | {"_parameters": parameters, "_profiles": ()})

    def sigma(self, s: Array, t: Array, p_ref: Array = 0, **others: Any) -> Any:
        """Density less 1000, in kg/m3."""
        return self.at_level(0).sigma(*self._as_at_top(s, t), p_ref, **others)

    def _at(self, function: str, a: Any, b: Any, *others: Any) -> Any:
        if function.endswith("_from_rho"):
            self._refuse(function)
        return self.at_level(0)._at(function, *self._as_at_top(a, b), *others)

    def _walk(self, *others: Any) -> Any:
        """Levels are compared by the top one's equation, as in MITgcm's own mixed layer."""
        return self.at_level(0)._walk(*others)

    def _new_routine(self, function: str, *_: Any) -> Routine:
        self._refuse(function)

    def _refuse(self, what: str) -> NoReturn:
        raise ValueError(f"{self.model} differs by level, so {what} needs at_level(k)")

    def _as_at_top(self, s: Any, t: Any) -> tuple[Any, Any]:
        """The water that has the same density under the top level's equation."""
        s, t = (x if hasattr(x, "shape") else np.asarray(x) for x in (s, t))
        shape, levels = np.broadcast_shapes(s.shape, t.shape), len(self._profiles[0])
        if shape.count(levels) != 1:
            self._refuse(f"water of shape {shape}, without just one axis of {levels} levels,")
        along = [n if n == levels else 1 for n in shape[shape.index(levels) :]]
        s_shift, t_shift = (np.subtract(x, x[0]).reshape(along) for x in self._profiles)
        return s - s_shift, t - t_shift


class Roms(EOS):
    """The SCRUM and ROMS equation, in which a metre of depth stands for a dbar."""

    def bulk_modulus(
        self,
        s: Array,
        t: Array,
        p: Level = None,
        *,
        z: Level = None,
        depth: Level = None,
        out: Any = None,
    ) -> Any:
        """Secant bulk modulus, in bar."""
        return self._at("bulk_modulus", s, t, p, z, depth, out)

    def coefficients(self, convention: str = "scrum_mp") -> dict[str, float]:
        """The 41 coefficients by name, in one of four conventions.

        "jackett" and "scrum": pressure in bar, and the term in B3 is subtracted.
        "scrum_mp": pressure in metres, and every term is added. "roms": that, in ROMS's names.
        """
        return roms_tile.coefficients(convention)

    def tile(
        self,
        temp: Array,
        salt: Array,
        z_r: Array,
        z_w: Array,
        hz: Array,
        g: float = 9.81,
        rho0: float = 1025.0,
        rmask: Level = None,
        *,
        outputs: Iterable[str] = roms_tile.OUTPUTS,
        linear: Mapping[str, float] | None = None,
    ) -> dict[str, NDArray[Any]]:
        """ROMS's density routine, bit for bit, with its floors of -2 degC and 0.

        Arrays are indexed [i, j, k] with k rising from the bottom; heights are in m, and `z_w`
        has one more level. `outputs` names those wanted of rho and pden (kg/m3 less 1000),
        bvf (1/s2), alpha (1/K), beta, alfaobeta, rho_a and rho_s. `linear` gives R0, T0, S0,
        Tcoef and Scoef, and chooses ROMS's linear equation.
        """
        arrays = {"temp": temp, "salt": salt, "z_r": z_r, "z_w": z_w, "hz": hz}
        return roms_tile.tile(arrays, rmask, g, rho0, outputs, linear)
