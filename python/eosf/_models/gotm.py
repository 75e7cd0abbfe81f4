"""GOTM 7: method, under equation_of_state in gotm.yaml."""

from pathlib import Path

from eosf._catalogue import get
from eosf._models.base import Model, Selector, Settings, Setup, Values, fixed, word_of
from eosf._models.syntax import sections

_ABOUT = {"T0": 15.0, "S0": 35.0}


def _linear(v: Values, rho0: float, alpha: float, beta: float) -> Setup:
    parameters = {"rho0": rho0, "alpha": alpha, "beta": beta, "t0": v["T0"], "s0": v["S0"]}
    return Setup("linear", parameters=parameters)


def _tangent(v: Values) -> Setup:
    """Its slopes are those at p0, but its density is that at the surface."""
    teos75, water = get("teos75"), (v["S0"], v["T0"])
    _, alpha, beta = teos75.rho_alpha_beta(*water, v["p0"])
    # Rounded, or the defaults in the generated Fortran would depend on the processor.
    rho0 = round(float(teos75.rho(*water, 0)), 11)
    return _linear(v, rho0, round(float(alpha), 17), round(float(beta), 17))


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    if {".yaml", ".yml"}.isdisjoint(path.suffixes):
        return None
    if sections.of_yaml(text, "eq_state") is not None:
        raise ValueError(
            "eq_state is a setting of GOTM 6, and eosf reads those of GOTM 7; for its Jackett or "
            "UNESCO, give --eos jackett06_pt or unesco, with --vertical depth_as_pressure"
        )
    values = sections.of_yaml(text, "equation_of_state")
    if values is None and path.stem != "gotm" and sections.of_yaml(text, "location") is None:
        return None
    return Settings(word_of((values or {}).get("method", 1)), values or {})


GOTM = Model(
    "GOTM",
    {
        "full_TEOS-10": fixed("teos75"),
        "linear_TEOS-10": Selector(_tangent, _ABOUT | {"p0": 0.0}),
        "linear_custom": Selector(
            lambda v: _linear(v, v["rho0"], v["alpha"], v["beta"]),
            _ABOUT | {"rho0": 1027.0, "alpha": 2e-4, "beta": 7.5e-4},
        ),
    },
    "gotm.yaml",
    _read_settings,
    settings_turn=-1,  # the suffix tells
    synonyms={"1": "full_TEOS-10", "2": "linear_TEOS-10", "3": "linear_custom"},
)
