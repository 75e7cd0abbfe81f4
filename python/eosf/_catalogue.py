"""The equations, by name. Their coefficients, ranges and defaults come from Fortran."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, NoReturn

from eosf._arrays.inputs import finite_number
from eosf._arrays.kernels import fortran
from eosf._eos import EOS, build
from eosf._families import Roms, Sigma2, Teos10Fit, Unesco
from eosf._vertical import VerticalRule, as_rule


class Entry(NamedTuple):
    salinity: str
    temperature: str
    paper: str
    family: type[EOS] = EOS
    in_depth: bool = False  # fitted in metres, so depth is its pressure
    is_in_situ: bool = True
    parameters: tuple[str, ...] = ()  # in Fortran's order
    # Plainer equations that it equals at some pressure. Where both fit a file, they count as one.
    reduces_to: tuple[str, ...] = ()


_EOS80 = ("practical", "potential")
_TEOS10 = ("absolute", "conservative")
_MANUAL = "IOC, SCOR and IAPSO 2010, the TEOS-10 manual"
_JACKETT95 = "Jackett and McDougall 1995, J. Atmos. Oceanic Technol. 12, 381"
_JACKETT06 = "Jackett et al. 2006, J. Atmos. Oceanic Technol. 23, 1709"
_WRIGHT = "Wright 1997, J. Atmos. Oceanic Technol. 14, 735"
_ROQUET = "Roquet et al. 2015, Ocean Modelling 90, 29"
_BRYDON = "Brydon, Sun and Bleck 1999, J. Geophys. Res. 104, 1537"
_VALLIS = "Veros, after Vallis 2006"


def _idealised(kinds: tuple[str, str], paper: str, parameters: str) -> Entry:
    return Entry(*kinds, paper, in_depth=True, is_in_situ=False, parameters=(*parameters.split(),))


def _linear(source: str) -> Entry:
    return _idealised(("any", "any"), source, "rho0 alpha beta t0 s0 kappa")


def _after_eos80(paper: str) -> Entry:
    return Entry(*_EOS80, paper, reduces_to=("unesco",))


def _at_one_pressure(paper: str, family: type[EOS] = EOS) -> Entry:
    return Entry(*_EOS80, paper, family, in_depth=True, is_in_situ=False)


_WITH_CABBELING = _idealised(("any", "any"), _VALLIS, "rho0 alpha beta t0 s0 alpha_t")
_SECOND_ORDER = _idealised(_TEOS10, "Roquet et al. 2015, J. Phys. Oceanogr. 45, 2564", "rho0")

CATALOGUE = {
    "roms": Entry(*_EOS80, f"SCRUM and ROMS, after {_JACKETT95}", Roms, in_depth=True),
    "teos75": Entry(*_TEOS10, _ROQUET, Teos10Fit),
    "teos48": Entry(*_TEOS10, _MANUAL, Teos10Fit),
    "teos10_exact": Entry(*_TEOS10, _MANUAL),
    "jackett06_pt": Entry(*_EOS80, _JACKETT06),
    "jackett06_ct": Entry("practical", "conservative", _JACKETT06),
    "jmd95": Entry(*_EOS80, _JACKETT95),
    "unesco": Entry(
        "practical", "in_situ", "Fofonoff and Millard 1983, UNESCO Tech. Pap. Mar. Sci. 44", Unesco
    ),
    "mdjwf03": Entry(*_EOS80, "McDougall et al. 2003, J. Atmos. Oceanic Technol. 20, 730"),
    "wright97_full": Entry(*_EOS80, _WRIGHT),
    "wright97_reduced": Entry(*_EOS80, _WRIGHT),
    "roquet_rho": Entry(*_TEOS10, _ROQUET),
    "roquet_spv": Entry(*_TEOS10, _ROQUET),
    "nemo_eos80": Entry(*_EOS80, _ROQUET, in_depth=True, is_in_situ=False),
    "nemo_seos": _idealised(
        _TEOS10, "NEMO, after Vallis 2006", "a0 b0 lambda1 lambda2 mu1 mu2 nu rho0 t0 s0"
    ),
    "roquet2_linear": _SECOND_ORDER,
    "roquet2_cabbeling": _SECOND_ORDER,
    "roquet2_cabbeling_thermobaricity": _SECOND_ORDER,
    "roquet2_freezing": _SECOND_ORDER,
    "roquet2_second_order": _SECOND_ORDER,
    "roquet2_simplest_realistic": _SECOND_ORDER,
    "linear": _linear("a linear equation, with values typical of ROMS"),
    "linear_mitgcm": _linear("MITgcm's defaults"),
    "linear_mom6": _linear("MOM6's defaults"),
    "linear_mpas": _linear("MPAS-Ocean's defaults"),
    "hycom_18term": Entry(*_EOS80, "HYCOM and BLOM"),
    "brydon99": Entry(*_EOS80, _BRYDON, reduces_to=("hycom_7term_sigma0", "hycom_7term_sigma2")),
    "hycom_7term_sigma0": _at_one_pressure(f"HYCOM, after {_BRYDON}"),
    "hycom_7term_sigma2": _at_one_pressure(f"HYCOM, after {_BRYDON}", Sigma2),
    "hycom_9term_sigma0": _at_one_pressure("HYCOM"),
    "hycom_9term_sigma2": _at_one_pressure("HYCOM", Sigma2),
    "mpiom": _after_eos80("MPIOM, after EOS-80 and Bryden 1973, Deep-Sea Res. 20, 401"),
    "mellor91": _after_eos80("Mellor 1991, J. Atmos. Oceanic Technol. 8, 609"),
    "fvcom_dens1": _after_eos80("FVCOM, after EOS-80"),
    "fvcom_dens2": _at_one_pressure("FVCOM, after Knudsen's sigma-t"),
    "eckart58": _at_one_pressure("Delft3D, after Eckart 1958, Amer. J. Sci. 256, 225"),
    "vallis06_cabbeling": _WITH_CABBELING,
    "vallis06_thermal": _WITH_CABBELING,
    "vallis06": _WITH_CABBELING._replace(
        is_in_situ=True,
        parameters=(*_WITH_CABBELING.parameters, "gamma", "c0", "g"),
        reduces_to=("vallis06_cabbeling",),
    ),
}


def names() -> list[str]:
    """List the equations. Each is an attribute of `eosf`, and a name for `get`."""
    return list(CATALOGUE)


def get(name: str, *, vertical: VerticalRule | str | None = None, **parameters: Any) -> EOS:
    """Return an equation by name, in any letter case.

    `vertical` is the rule that turns `z` or `depth` into pressure: "depth_as_pressure", "scrum",
    "pop", `Boussinesq(rho0, g)` or "boussinesq:RHO0,G", and `AtLatitude(lat)` or "teos10:LAT".
    The idealised equations, such as `linear`, take the `parameters` that their attribute of that
    name lists; `unesco` takes `temperature_scale`, "ipts68" (the default) or "its90".
    """
    key = str(name).strip().lower()
    if ":" in key:
        raise ValueError(f"{name!r} is a model's selector: give it to from_model, or as --model")
    if key not in CATALOGUE:
        refuse("equation", name, CATALOGUE)
    kernel = key
    if key == "unesco":
        scale = parameters.pop("temperature_scale", "ipts68")
        kernel = {"ipts68": key, "its90": "unesco_its90"}.get(
            str(scale).lower().replace("-", ""), ""
        )
        if not kernel:
            raise ValueError(f'temperature_scale must be "ipts68" or "its90", not {scale!r}')
    return from_entry(key, CATALOGUE[key], kernel, vertical, parameters)


def from_entry(
    name: str,
    entry: Entry,
    kernel: str,
    vertical: VerticalRule | str | None,
    parameters: Mapping[str, Any],
    **state: Any,
) -> EOS:
    values = dict(zip(entry.parameters, fortran.describe(kernel)[1].tolist(), strict=False))
    for parameter, value in parameters.items():
        if parameter not in values:
            takes = ", ".join(values) or "none"
            raise TypeError(f"{name} has no parameter {parameter!r}; it takes {takes}")
        values[parameter] = finite_number(parameter, value)
    compressible = values.get("kappa", 0) != 0
    if vertical is None and entry.in_depth and not compressible:
        vertical = "depth_as_pressure"
    state |= {
        "name": name,
        "salinity": entry.salinity,
        "temperature": entry.temperature,
        "paper": entry.paper,
        "is_in_situ": entry.is_in_situ or compressible,
        "vertical": None if vertical is None else as_rule(vertical),
        "_kernel": kernel,
        "_parameters": tuple(values.items()),
    }
    return build(entry.family, state)


def refuse(what: str, name: object, known: Iterable[str]) -> NoReturn:
    """Raise for an unknown name, offering the nearest known ones."""
    spelled = {word.lower(): word for word in known}
    typed = str(name).lower()
    nearest = [word for word in spelled if typed and typed in word]
    nearest += difflib.get_close_matches(typed, spelled, n=4)
    if nearest:
        offer = ", ".join(spelled[word] for word in dict.fromkeys(nearest))
        raise ValueError(f"unknown {what} {name!r}; the nearest are {offer}")
    raise ValueError(f"unknown {what} {name!r}; choose from {', '.join(spelled.values())}")
