"""POP2: state_choice, in &state_nml of pop_in."""

from pathlib import Path

from eosf._eos import UNLIMITED, Limits
from eosf._models import textual
from eosf._models.base import (
    FLOOR,
    Model,
    Selector,
    Settings,
    Setup,
    Values,
    choice,
    fixed,
    sloping,
)


def _fit(equation: str, s_limits: Limits, t_limits: Limits) -> Selector:
    def setup(v: Values) -> Setup:
        option = choice(v, "state_range_opt", "enforce", "ignore", "check")
        limits = (s_limits, t_limits) if option == "enforce" else (FLOOR, UNLIMITED)
        return Setup(equation, "pop", *limits)

    return Selector(setup, {"state_range_opt": "enforce"})


def _read_settings(path: Path, text: str) -> Settings | None:
    if (values := textual.namelists(text, "state_nml")) is None:
        return None
    return str(values.get("state_choice", "mwjf")), values


POP2 = Model(
    "POP2",
    {
        "mwjf": _fit("mdjwf03", (0.0, 999.0), (-2.0, 999.0)),
        "jmcd": _fit("jmd95", (0.0, 42.0), (-2.0, 40.0)),
        "linear": fixed("linear", parameters=sloping(1025.022, -0.255, 0.764, 19, 35)),
    },
    "pop_in",
    _read_settings,
    short_name="pop",
    # It reads only four letters.
    synonyms={"poly.*": "polynomial", "line.*": "linear"},
    per_level="polynomial",
)
