"""What each ocean model's selector means: its equation, pressure rule, clamps and defaults."""

import math
from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from eosf._arrays.inputs import finite_number
from eosf._arrays.slips import warn_caller
from eosf._catalogue import CATALOGUE, from_entry, refuse
from eosf._eos import EOS, UNLIMITED, Limits
from eosf._vertical import Boussinesq, VerticalRule

Values = Mapping[str, Any]
_NONE: Values = MappingProxyType({})
_FLOOR = (0.0, math.inf)


class Setup(NamedTuple):
    equation: str
    vertical: VerticalRule | str = "depth_as_pressure"
    s_limits: Limits = UNLIMITED
    t_limits: Limits = UNLIMITED
    parameters: Values = _NONE
    kernel: str = ""  # where the model changes the equation
    entry: Values = _NONE  # and what that changes in its description


class Selector(NamedTuple):
    setup: Callable[[Values], Setup]
    defaults: Values = _NONE  # the model's own parameters; None if optional
    has_defaults: bool = True  # False where only the run's input file holds the values


def _fixed(*arguments: Any, **keywords: Any) -> Selector:
    return Selector(lambda _: Setup(*arguments, **keywords))


def _sloping(
    rho: float, by_t: float, by_s: float, t0: float, s0: float, by_pa: float = 0
) -> Values:
    """The parameters of `linear`, from a density and its slopes."""
    if rho <= 0:
        raise ValueError(f"the reference density must be positive, not {rho:g}")
    slopes = {"alpha": -by_t / rho, "beta": by_s / rho, "kappa": by_pa / rho}
    return {"rho0": rho, "t0": t0, "s0": s0} | slopes


def _roms_linear(v: Values) -> Setup:
    rho0 = v["R0"] + 1000 if v["R0"] < 100 else v["R0"]
    slopes = {"alpha": abs(v["Tcoef"]), "beta": abs(v["Scoef"])}
    return Setup("linear", parameters={"rho0": rho0, "t0": v["T0"], "s0": v["S0"]} | slopes)


def _croco_linear(v: Values) -> Setup:
    return Setup(
        "linear", parameters=_sloping(1000 + v["R0"], -v["Tcoef"], v["Scoef"], v["T0"], v["S0"])
    )


def _croco(kernel: str, **defaults: float) -> Selector:
    entry = {"family": EOS, "is_in_situ": False, "parameters": tuple(defaults)}
    return Selector(
        lambda v: Setup("roms", s_limits=_FLOOR, parameters=v, kernel=kernel, entry=entry), defaults
    )


_MOM6 = {"RHO_0": 1035.0, "G_EARTH": 9.8}
_MOM6_LINEAR = _MOM6 | {
    "RHO_REF_LINEAR_EOS": 1000.0,
    "RHO_T0_S0": None,
    "DRHO_DT": -0.2,
    "DRHO_DS": 0.8,
    "DRHO_DP": 0.0,
    "T_REF_LINEAR_EOS": 0.0,
    "S_REF_LINEAR_EOS": 0.0,
    "P_REF_LINEAR_EOS": 0.0,
}


def _mom6(equation: str, s_limits: Limits = UNLIMITED) -> Selector:
    return Selector(
        lambda v: Setup(equation, Boussinesq(v["RHO_0"], v["G_EARTH"]), s_limits), _MOM6
    )


def _mom6_linear(v: Values) -> Setup:
    t0, s0 = v["T_REF_LINEAR_EOS"], v["S_REF_LINEAR_EOS"]
    if v["RHO_T0_S0"] is None:
        rho = v["RHO_REF_LINEAR_EOS"] - v["DRHO_DP"] * v["P_REF_LINEAR_EOS"]
    else:
        rho, t0, s0 = v["RHO_T0_S0"], 0.0, 0.0
    parameters = _sloping(rho, v["DRHO_DT"], v["DRHO_DS"], t0, s0, v["DRHO_DP"])
    return Setup("linear_mom6", Boussinesq(v["RHO_0"], v["G_EARTH"]), parameters=parameters)


_MITGCM = {"rhoNil": 999.8, "rhoConst": None, "gravity": 9.81}


def _mitgcm(equation: str, s_limits: Limits = _FLOOR, **changes: Any) -> Selector:
    def setup(v: Values) -> Setup:
        rho = v["rhoNil"] if v["rhoConst"] is None else v["rhoConst"]
        return Setup(equation, Boussinesq(rho, v["gravity"]), s_limits, **changes)

    return Selector(setup, _MITGCM)


def _renaming(equation: str, **names: str) -> Selector:
    """A selector whose parameters are the equation's own, under the model's names."""

    def setup(v: Values) -> Setup:
        return Setup(equation, parameters={names[n]: x for n, x in v.items() if x is not None})

    return Selector(setup, dict.fromkeys(names))


def _pop(equation: str, s_limits: Limits, t_limits: Limits) -> Selector:
    def setup(v: Values) -> Setup:
        option = _choice(v, "state_range_opt", "enforce", "ignore", "check")
        limits = (s_limits, t_limits) if option == "enforce" else (_FLOOR, UNLIMITED)
        return Setup(equation, "pop", *limits)

    return Selector(setup, {"state_range_opt": "enforce"})


def _mpas_linear(v: Values) -> Setup:
    rho, alpha, beta, t0, s0 = v.values()
    return Setup("linear_mpas", parameters=_sloping(rho, -alpha, beta, t0, s0))


_MPAS_LINEAR = {
    f"config_eos_linear_{name}": value
    for name, value in {
        "densityref": 1000,
        "alpha": 0.2,
        "beta": 0.8,
        "Tref": 5,
        "Sref": 35,
    }.items()
}
_MOM5 = {"rho0": 1035.0, "grav": 9.8}


def _mom5_preteos10(v: Values) -> Setup:
    potential = _choice(v, "temperature", "potential", "conservative") == "potential"
    return Setup("jackett06_pt" if potential else "jackett06_ct", Boussinesq(v["rho0"], v["grav"]))


def _mom5_linear(v: Values) -> Setup:
    slopes = -v["alpha_linear_eos"], v["beta_linear_eos"]
    return Setup("linear", parameters=_sloping(v["rho0"], *slopes, 0, 0))


def _oceananigans_linear(v: Values) -> Setup:
    parameters = dict(zip(("alpha", "beta", "rho0"), v.values(), strict=True))
    return Setup("linear", parameters=parameters | {"t0": 0, "s0": 0})


def _choice(values: Values, name: str, *options: str) -> str:
    if (chosen := str(values[name]).lower()) not in options:
        raise ValueError(f"{name} must be one of {', '.join(options)}, not {values[name]!r}")
    return chosen


_ROQUET_SETS = {
    "Linear": "linear",
    "Cabbeling": "cabbeling",
    "CabbelingThermobaricity": "cabbeling_thermobaricity",
    "Freezing": "freezing",
    "SecondOrder": "second_order",
    "SimplestRealistic": "simplest_realistic",
}
_TYPICAL = {"R0": 1027.0, "T0": 10.0, "S0": 35.0, "Tcoef": 1.7e-4, "Scoef": 7.6e-4}

MODELS: dict[str, dict[str, Selector]] = {
    "ROMS": {
        "NONLIN_EOS": _fixed("roms", s_limits=_FLOOR, t_limits=(-2.0, math.inf)),
        "LINEAR": Selector(_roms_linear, _TYPICAL, has_defaults=False),
    },
    "SCRUM": {"NONLIN_EOS": _fixed("roms", "scrum")},
    "MOM6": {
        "LINEAR": Selector(_mom6_linear, _MOM6_LINEAR),
        "UNESCO": _mom6("jmd95", _FLOOR),
        "JACKETT_MCD": _mom6("jmd95", _FLOOR),
        "WRIGHT": _mom6("wright97_reduced"),
        "WRIGHT_REDUCED": _mom6("wright97_reduced"),
        "WRIGHT_FULL": _mom6("wright97_full"),
        "JACKETT_06": _mom6("jackett06_pt"),
        "TEOS10": _mom6("teos75"),
        "ROQUET_RHO": _mom6("roquet_rho"),
        "NEMO": _mom6("roquet_rho"),
        "ROQUET_SPV": _mom6("roquet_spv"),
    },
    "MITgcm": {
        "LINEAR": _renaming(
            "linear_mitgcm", rhoNil="rho0", tAlpha="alpha", sBeta="beta", tRef="t0", sRef="s0"
        ),
        "JMD95Z": _mitgcm("jmd95"),
        "JMD95P": _mitgcm("jmd95"),
        # It hands potential temperature to the in-situ formula.
        "UNESCO": _mitgcm(
            "unesco", kernel="unesco_mitgcm", entry={"family": EOS, "temperature": "potential"}
        ),
        "MDJWF": _mitgcm("mdjwf03", UNLIMITED, kernel="mdjwf03_mitgcm"),
        "TEOS10": _mitgcm("teos48"),
    },
    "NEMO": {
        "ln_teos10": _fixed("roquet_rho", kernel="nemo_teos10", entry={"is_in_situ": False}),
        "ln_eos80": _fixed("nemo_eos80"),
        "ln_seos": _renaming(
            "nemo_seos",
            **{f"rn_{name}": name for name in CATALOGUE["nemo_seos"].parameters if name != "rho0"},
        ),
    },
    "POP2": {
        "mwjf": _pop("mdjwf03", (0.0, 999.0), (-2.0, 999.0)),
        "jmcd": _pop("jmd95", (0.0, 42.0), (-2.0, 40.0)),
        "linear": _fixed("linear", parameters=_sloping(1025.022, -0.255, 0.764, 19, 35)),
    },
    "MPAS-Ocean": {
        "jm": _fixed("jmd95", "pop", (0.0, 42.0), (-2.0, 40.0)),
        "wright": _fixed("wright97_reduced", Boussinesq(1026, 9.80616), (28.0, 38.0), (-3.0, 30.0)),
        "linear": Selector(_mpas_linear, _MPAS_LINEAR),
    },
    "CROCO": {
        "SPLIT_EOS": _croco("croco_split"),
        "NONLIN_EOS": _croco("croco_nonlin", rho0=1025.0),
        "LINEAR": Selector(
            _croco_linear, _TYPICAL | {"R0": 27.0, "Tcoef": 0.17, "Scoef": 0.78}, has_defaults=False
        ),
    },
    "FESOM2": {
        "state_equation=1": _fixed("roms"),
        "state_equation=0": _fixed("linear", parameters=_sloping(1030, -0.2, 0.8, 20, 34)),
    },
    "MOM5": {
        "eos_preteos10": Selector(_mom5_preteos10, _MOM5 | {"temperature": "potential"}),
        "eos_teos10": Selector(lambda v: Setup("teos48", Boussinesq(v["rho0"], v["grav"])), _MOM5),
        "eos_linear": Selector(
            _mom5_linear, {"rho0": 1035.0, "alpha_linear_eos": 0.255, "beta_linear_eos": 0.0}
        ),
    },
    "Oceananigans": {
        "TEOS10EquationOfState": _fixed("roquet_rho"),
        **{
            f"RoquetEquationOfState(:{symbol})": _renaming(
                f"roquet2_{name}", reference_density="rho0"
            )
            for symbol, name in _ROQUET_SETS.items()
        },
        # It defines only a buoyancy; the reference density is eosf's.
        "LinearEquationOfState": Selector(
            _oceananigans_linear,
            {"thermal_expansion": 1.67e-4, "haline_contraction": 7.8e-4, "reference_density": 1020},
        ),
    },
}
_PER_LEVEL = {"MITgcm": "POLY3", "POP2": "polynomial"}
_SHORT_MODELS = {"pop": "POP2", "mpas": "MPAS-Ocean", "fesom": "FESOM2"}


def models() -> dict[str, list[str]]:
    """List each model's selectors, as `from_model` takes them."""
    return {model: list(selectors) for model, selectors in MODELS.items()}


def from_model(model: str, selector: str, **parameters: Any) -> EOS:
    """Return the equation that a model's selector chooses, as that model evaluates it.

    It has the model's pressure rule, clamps and defaults. `parameters` go by the model's own
    names. Letter case matters nowhere. `rho` is the full density in kg/m3, before the model
    subtracts any constant; `is_in_situ` is False where that lacks the mean compression.
    """
    model = _spelled("model", _SHORT_MODELS.get(str(model).lower(), model), MODELS)
    selector = _selector_of(model, str(selector).strip())
    chosen = MODELS[model][selector]
    values = dict(chosen.defaults)
    spelled = {name.lower(): name for name in values}
    for name, value in parameters.items():
        if name.lower() not in spelled:
            takes = ", ".join(values) or "none"
            raise TypeError(f"{model} {selector} has no parameter {name!r}; it takes {takes}")
        known = spelled.pop(name.lower())
        values[known] = value if isinstance(values[known], str) else finite_number(name, value)
    if spelled and not chosen.has_defaults:
        assumed = ", ".join(f"{name}={values[name]:g}" for name in spelled.values())
        warn_caller(f"{model} reads these from the run's input file; assuming {assumed}")

    setup = chosen.setup(values)
    return from_entry(
        setup.equation,
        CATALOGUE[setup.equation]._replace(**setup.entry),
        setup.kernel or setup.equation,
        setup.vertical,
        setup.parameters,
        s_limits=setup.s_limits,
        t_limits=setup.t_limits,
        model=f"{model}:{selector}",
    )


def default_setup(model: str, selector: str) -> Setup:
    chosen = MODELS[model][selector]
    return chosen.setup(chosen.defaults)


def _selector_of(model: str, typed: str) -> str:
    if model == "FESOM2" and typed in ("0", "1"):
        typed = f"state_equation={typed}"
    if model == "POP2":  # which reads only four letters
        typed = {"poly": "polynomial", "line": "linear"}.get(typed[:4].lower(), typed)
    if model in _PER_LEVEL and typed.lower() == _PER_LEVEL[model].lower():
        raise ValueError(
            f"{model} {_PER_LEVEL[model]} is a cubic fitted to each level, so it needs the run's "
            "own tables; eosf does not hold them"
        )
    return _spelled(f"{model} selector", typed, MODELS[model])


def _spelled(what: str, typed: str, known: Mapping[str, Any]) -> str:
    for name in known:
        if name.lower() == str(typed).strip().lower():
            return name
    refuse(what, typed, known)
