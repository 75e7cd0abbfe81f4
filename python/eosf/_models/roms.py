"""ROMS, and SCRUM before it. The equation is a build option; roms.in has the linear one's terms."""

import itertools
import math
import re
from pathlib import Path
from typing import Any

from eosf._catalogue import CATALOGUE
from eosf._eos import UNLIMITED
from eosf._models import syntax
from eosf._models.base import (
    NOT_NEGATIVE,
    Model,
    Refusal,
    Selector,
    Settings,
    Setup,
    Values,
    fixed,
    refuse_any,
)
from eosf._models.run import Practice
from eosf._models.syntax import header

_TYPICAL = {"R0": 1027.0, "T0": 10.0, "S0": 35.0, "Tcoef": 1.7e-4, "Scoef": 7.6e-4}
_NO_FLOOR = "EOSF_NO_TEMP_FLOOR"
_T_FLOOR = (-2.0, math.inf)
_OPTIONS = ("SALINITY", "SED_DENS")
_PRACTICE = Practice(is_level_fixed=True, offset=1000)
_OUTPUTS = ("HISNAME", "AVGNAME", "RSTNAME", "QCKNAME")
_KEYWORDS = ("MyAppCPP", "Ngrids", *map(str.upper, _TYPICAL), *_OUTPUTS)
# A line without "=" goes on with the keyword above it.
_LINE = re.compile(rf"\n[ \t]*+({'|'.join(_KEYWORDS)})[ \t]*+=++([^\n]*+(?:[^=]*\n)?+)")
_MOST_GRIDS = 1000


def _has_salinity(v: Values) -> bool:
    refuse_any(v, {"SED_DENS": "adds the weight of sediment to density"})
    return v["SALINITY"] is not False


def _nonlinear(v: Values) -> Setup:
    s_limits = NOT_NEGATIVE if _has_salinity(v) else (0.0, 0.0)
    return Setup("roms", s_limits=s_limits, t_limits=_T_FLOOR, practice=_PRACTICE)


def _linear(v: Values) -> Setup:
    rho0 = v["R0"] + 1000 if v["R0"] < 100 else v["R0"]
    slopes = {"alpha": abs(v["Tcoef"]), "beta": abs(v["Scoef"]) * _has_salinity(v)}
    parameters = {"rho0": rho0, "t0": v["T0"], "s0": v["S0"]} | slopes
    return Setup("linear", parameters=parameters, practice=_PRACTICE)


def _coupled(equation: str) -> Selector:
    def setup(v: Values) -> Setup:
        t_limits = UNLIMITED if v[_NO_FLOOR] else _T_FLOOR
        return Setup(equation, s_limits=NOT_NEGATIVE, t_limits=t_limits, practice=_PRACTICE)

    return Selector(setup, {_NO_FLOOR: False})


def _recorded_options(record: Values) -> set[str]:
    """Whole words: !NONLIN_EOS is linear."""
    return set(re.split(r"[,\s]+", str(record.get("CPP_options", "")))) - {""}


def _built_with(options: set[str]) -> Settings:
    """Without SOLVE3D there is no density, so such a list of options is taken to be partial."""
    for selector in options & ROMS.coupled.keys():
        return Settings(selector, {_NO_FLOOR: _NO_FLOOR in options})
    unusual = {"SED_DENS": True} if {"SEDIMENT", "SED_DENS"} <= options else {}
    unusual |= {"SALINITY": False} if "SOLVE3D" in options and "SALINITY" not in options else {}
    return Settings("NONLIN_EOS" if "NONLIN_EOS" in options else "LINEAR", unusual)


def _read_record(record: Values) -> Settings | None:
    if not (options := _recorded_options(record)):
        return None
    if (built := _built_with(options)).selector != "LINEAR":
        return built
    if not {"R0", "Tcoef", "Scoef"} <= record.keys():
        return None
    stored = {name: record[name] for name in ("R0", "Tcoef", "Scoef")} | {"T0": 0, "S0": 0}
    return Settings("LINEAR", {**stored, **built.values}, (), "ROMS does not store T0 and S0")


def _words(text: str) -> dict[str, list[str]]:
    """The last of a repeated keyword counts. A backslash or a bar ends a line."""
    text = re.sub(r"![^\n]*+", "", f"\n{text}\n")
    spans, place = {}, 0
    for count in itertools.count(1):
        if not (found := _LINE.search(text, place)):
            break
        syntax.within_limit(count)
        spans[found[1]], place = found[2], found.end() - 1
    return {
        name: re.sub(r"[\\|][^\n]*+", " ", span).split(None, 4 * _MOST_GRIDS)
        for name, span in spans.items()
    }


def _by_grid(name: str, words: list[str], grids: int) -> list[Any]:
    """A short list goes on with its last value."""
    if not words:
        return [Refusal(f"it has no value for {name}, which has no default")] * grids
    if any(word.startswith(".") for word in words[:grids]):
        return [Refusal(f"ROMS misreads {name}, since it begins with a dot")] * grids
    values = syntax.listed([word.partition(",")[0] for word in words[:grids]], grids) or [""]
    return values + values[-1:] * (grids - len(values))


def _grid_of(record: Values, words: dict[str, list[str]], grids: int) -> int | None:
    """By the name of its file, which may have gained a number."""
    stem = re.sub(r"(_\d{4,5})?\.nc$", "", Path(str(record.get("file", ""))).name)
    found = {
        grid
        for keyword in _OUTPUTS
        for grid, name in enumerate(words.get(keyword, [])[:grids])
        if Path(name).name.removesuffix(".nc") == stem
    }
    return found.pop() if len(found) == 1 else None


def _linear_terms(words: dict[str, list[str]], record: Values) -> dict[str, Any]:
    (count,) = _by_grid("Ngrids", words.get("Ngrids", ["1"]), 1)
    if count not in range(1, _MOST_GRIDS + 1):
        raise ValueError(f"Ngrids must be a whole number from 1 to {_MOST_GRIDS}")
    grid, terms = _grid_of(record, words, int(count)), {}
    for name in map(str.upper, _TYPICAL):
        values = _by_grid(name, words.get(name, []), int(count))
        terms[name] = values[grid or 0]
        if grid is None and len(set(values)) > 1:
            terms[name] = Refusal(
                f"{name} differs between the nested grids ({', '.join(map(str, values[:5]))}), and "
                f"no output says which is meant; add --set {name}=VALUE ({name}=)"
            )
    return terms


def _in_header(path: Path, application: str) -> dict[str, float] | None:
    """The build may define any option that the header does not name."""
    folders = [path.parent, path.parent / "../Include"]
    name = Path(f"{application[:200].lower()}.h").name
    for each in filter(Path.is_file, (folder / name for folder in folders)):
        found = header.read(each, header.UNKNOWN, folders)
        return found.options if found else None
    return None


def _read_settings(path: Path, text: str, record: Values) -> Settings | None:
    if "MyAppCPP" not in text and "TCOEF" not in text:
        return None
    words = _words(text)
    if not {"TCOEF", "R0"} <= words.keys() and "MyAppCPP" not in words:
        return None
    values = _linear_terms(words, record)
    states = _in_header(path, "".join(words.get("MyAppCPP", [])[:1]))
    recorded = _recorded_options(record)
    options = recorded | {name for name, state in (states or {}).items() if state == header.ON}
    built = _built_with(options)
    if recorded:  # which has what the build's flags added
        return built._replace(values=values | dict(built.values))
    values |= built.values
    unknown = {name for name, state in (states or {}).items() if state == header.UNKNOWN}
    for name in unknown.intersection(_OPTIONS):
        values[name] = Refusal(f"{name} depends on the build's flags; add --set {name}=1 or 0")
    return Settings("" if states is None or "NONLIN_EOS" in unknown else built.selector, values)


ROMS: Model = Model(
    "ROMS",
    {
        "NONLIN_EOS": Selector(_nonlinear, dict.fromkeys(_OPTIONS), switches=_OPTIONS),
        "LINEAR": Selector(
            _linear, _TYPICAL | dict.fromkeys(_OPTIONS), (*_TYPICAL,), switches=_OPTIONS
        ),
    },
    "roms.in",
    _read_settings,
    _read_record,
    coupled={f"EOSF_{name.upper()}": _coupled(name) for name in CATALOGUE},
)
SCRUM = Model("SCRUM", {"NONLIN_EOS": fixed("roms", "scrum")})
