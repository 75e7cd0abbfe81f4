"""POP2: state_choice, in &state_nml of pop_in."""

from pathlib import Path

from eosf._eos import UNLIMITED, Limits
from eosf._models.base import (
    NOT_NEGATIVE,
    Model,
    Selector,
    Settings,
    Setup,
    Values,
    choice,
    fixed,
    sloping,
)
from eosf._models.run import TOP_LEVEL, Practice, Stored
from eosf._models.syntax import namelist

_LINEAR_RHO = 1025.022  # kg/m3


def _fit(equation: str, s_limits: Limits, t_limits: Limits) -> Selector:
    def setup(v: Values) -> Setup:
        option = choice(v, "state_range_opt", "enforce", "ignore", "check")
        limits = (s_limits, t_limits) if option == "enforce" else (NOT_NEGATIVE, UNLIMITED)
        practice = Practice(densities={"PD": Stored(p_ref=TOP_LEVEL)})
        return Setup(equation, "pop", *limits, practice=practice)

    return Selector(setup, {"state_range_opt": "enforce"})


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    """POP has no defaults for these; CESM writes mwjf and enforce."""
    if (values := namelist.group(text, "state_nml", ["state_choice", "state_range_opt"])) is None:
        return None
    return Settings(str(values.get("state_choice", "mwjf")), values)


POP2 = Model(
    "POP2",
    {
        "mwjf": _fit("mdjwf03", (0.0, 999.0), (-2.0, 999.0)),
        "jmcd": _fit("jmd95", (0.0, 42.0), (-2.0, 40.0)),
        "linear": fixed(
            "linear",
            parameters=sloping(_LINEAR_RHO, -0.255, 0.764, 19, 35),
            practice=Practice(densities={"RHO": Stored(offset=_LINEAR_RHO)}),
        ),
    },
    "pop_in",
    _read_settings,
    short_name="pop",
    # It reads only four letters.
    synonyms={f"{name[:4]}.*": name for name in ("polynomial", "linear", "mwjf", "jmcd")},
    per_level="polynomial",
)
