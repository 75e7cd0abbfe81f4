"""MOM6: EQN_OF_STATE, in MOM_input and MOM_override or in MOM_parameter_doc.all."""

import itertools
import re
from collections import defaultdict
from pathlib import Path
from typing import Any

from eosf._eos import UNLIMITED, Limits
from eosf._models import syntax
from eosf._models.base import (
    NOT_NEGATIVE,
    Model,
    Refusal,
    Selector,
    Settings,
    Setup,
    Values,
    sloping,
)
from eosf._models.run import Practice
from eosf._models.syntax import namelist
from eosf._vertical import Boussinesq

_KINDS = "USE_CONTEMP_ABSSAL"
_ANY = {"RHO_0": 1035.0, "G_EARTH": 9.8, "BOUSSINESQ": True, _KINDS: None}
_LINEAR = _ANY | {
    "RHO_REF_LINEAR_EOS": 1000.0,
    "RHO_T0_S0": None,
    "DRHO_DT": -0.2,
    "DRHO_DS": 0.8,
    "DRHO_DP": 0.0,
    "T_REF_LINEAR_EOS": 0.0,
    "S_REF_LINEAR_EOS": 0.0,
    "P_REF_LINEAR_EOS": 0.0,
}
_OLDER_NAMES = {
    "RHO_TREF_SREF": "RHO_REF_LINEAR_EOS",
    "TREF": "T_REF_LINEAR_EOS",
    "SREF": "S_REF_LINEAR_EOS",
}
_NEEDED = ("USE_EOS", "ENABLE_THERMODYNAMICS")
_LOGICALS = ("BOUSSINESQ", _KINDS, *_NEEDED)
_TELLTALES = {"EQN_OF_STATE", "RHO_0", "G_EARTH", "BOUSSINESQ", "NIGLOBAL", "USE_EOS"}
_USUAL_FILES = ("MOM_input", "MOM_override")
# A restart's Temp and Salt are never converted, whatever their labels say.
_CONVERTED = {"temp": "potential", "thetao": "potential", "salt": "practical", "so": "practical"}
_DEFAULT = "EQN_OF_STATE is not set; its default was WRIGHT until December 2024"

_NAMES = "|".join(sorted({*_LINEAR, *_OLDER_NAMES, *_NEEDED, *_TELLTALES}))
# Only a line with no code opens a block comment, which takes all of its last line.
_BLOCK_COMMENT = re.compile(r"\n(?:(?:!|//)[^\n]*?)?/\*(?s:.*?)(?:\*/[^\n]*+|\Z)")
_LINE = re.compile(
    r"\n(?:(\w*+%\w*+)[ \t]*+(?=\n)|(#override[ \t]++|#[ \t]++)?"
    rf"(?:#?(define|undef)[ \t]++({_NAMES})\b|({_NAMES})[ \t]*+=)[ \t]*+([^\s,]*+))"
)


def _setup(equation: str, v: Values, **others: Any) -> Setup:
    """Pressure is the weight of the layers above, from the moving surface.

    Its tracers go into any equation as they are, so their kinds become the equation's.
    """
    level, diagnostic = (
        ("surface", "h or thkcello") if v["BOUSSINESQ"] else ("mass", "h or masscello")
    )
    advice = f"add {diagnostic} to the diag_table, on the model's own layers"
    practice = Practice((level,), advice, converted=_CONVERTED if v[_KINDS] else {})
    entry = {"salinity": "absolute", "temperature": "conservative"} if v[_KINDS] else {}
    rule = Boussinesq(v["RHO_0"], v["G_EARTH"])
    return Setup(equation, rule, entry=entry, practice=practice, **others)


def _fit(equation: str, s_limits: Limits = UNLIMITED) -> Selector:
    return Selector(lambda v: _setup(equation, v, s_limits=s_limits), _ANY, switches=(_KINDS,))


def _linear(v: Values) -> Setup:
    t0, s0 = v["T_REF_LINEAR_EOS"], v["S_REF_LINEAR_EOS"]
    if v["RHO_T0_S0"] is None:
        rho = v["RHO_REF_LINEAR_EOS"] - v["DRHO_DP"] * v["P_REF_LINEAR_EOS"]
    else:
        rho, t0, s0 = v["RHO_T0_S0"], 0.0, 0.0
    parameters = sloping(rho, v["DRHO_DT"], v["DRHO_DS"], t0, s0, v["DRHO_DP"])
    return _setup("linear_mom6", v, parameters=parameters)


def _lines(text: str) -> list[tuple[str, ...]]:
    text = re.sub(r"\n\s++", "\n", f"\n{text}\n")
    text = _BLOCK_COMMENT.sub("", text) if "/*" in text else text
    text = re.sub(r"(?:(?:!|/[/*])[^\n]*+\n)++", "\n", text + "\n")
    if "&" in text or "\\" in text:
        text = re.sub(r"(?:[&\\][ \t]*+\n\s*+)++", "", text)
    found = itertools.islice(_LINE.finditer(text + "\n"), syntax.MOST_VALUES + 1)
    lines = [line.groups("") for line in found]
    syntax.within_limit(len(lines))
    return lines


def _parameters(texts: list[str]) -> dict[str, Any]:
    """An override wins wherever it stands. A block's parameters are other than those outside."""
    ranks: dict[bool, dict[str, set[Any]]] = {False: defaultdict(set), True: defaultdict(set)}
    for text in texts:
        depth = 0
        for block, prefix, directive, defined, assigned, word in _lines(text):
            depth += block.startswith("%") * -1 or block.endswith("%")
            name, word = defined or assigned, word.strip("\"'")
            value: Any = syntax.number(word) if word and directive != "undef" else None
            if name in _LOGICALS and (directive or word):  # whatever follows a #define
                value = directive == "define" if directive else syntax.truth(name, value)
            if name and not depth:
                ranks["override" in prefix][name].add(value)
    found: dict[str, set[Any]] = defaultdict(set)
    for name, values in (ranks[False] | ranks[True]).items():
        found[_OLDER_NAMES.get(name, name)] |= values - {None}
    return {
        name: Refusal(f"{name} has several values, which stops MOM6")
        if len(each) > 1
        else each.pop()
        for name, each in found.items()
        if each
    }


def _files_of_run(path: Path, text: str) -> list[Path]:
    """Those that input.nml lists; else the usual two; or none, if the file is not among them."""
    is_list = namelist.has_group(text, "MOM_input_nml")
    if is_list or path.with_name("input.nml").is_file():
        text = text if is_list else syntax.text_of(path.with_name("input.nml"))
        said = namelist.group(text, "MOM_input_nml", ["parameter_filename"]) or {}
        names = said.get("parameter_filename", [])
        names = names[:5] if isinstance(names, list) else [names]
        listed = [path.parent / str(name)[:250] for name in names if name]
        if is_list or path.name in (each.name for each in listed):
            listed = [path if each.name == path.name else each for each in listed]
            if not listed or not all(map(Path.is_file, listed)):
                absent = next((each.name for each in listed if not each.is_file()), "a file")
                raise ValueError(f"parameter_filename, in input.nml, needs {absent}")
            return listed
    usual = map(path.with_name, _USUAL_FILES if path.name in _USUAL_FILES else ())
    return list(filter(Path.is_file, usual))


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    files = _files_of_run(path, text)
    values = _parameters([syntax.text_of(file) for file in files] or [text])
    if not files and _TELLTALES.isdisjoint(values):
        return None
    for switch in _NEEDED:
        if values.get(switch) is False:
            raise ValueError(f"{switch} is false, so the run has no equation of state")
    if isinstance(selector := values.get("EQN_OF_STATE", "WRIGHT_FULL"), Refusal):
        raise ValueError(selector.reason)
    return Settings(str(selector), values, (_DEFAULT,) * ("EQN_OF_STATE" not in values))


MOM6: Model = Model(
    "MOM6",
    {
        "LINEAR": Selector(_linear, _LINEAR, switches=(_KINDS,)),
        "UNESCO": _fit("jmd95", NOT_NEGATIVE),
        "JACKETT_MCD": _fit("jmd95", NOT_NEGATIVE),
        "WRIGHT": _fit("wright97_reduced"),
        "WRIGHT_REDUCED": _fit("wright97_reduced"),
        "WRIGHT_FULL": _fit("wright97_full"),
        "JACKETT_06": _fit("jackett06_pt"),
        "TEOS10": _fit("teos75"),
        "ROQUET_RHO": _fit("roquet_rho"),
        "NEMO": _fit("roquet_rho"),
        "ROQUET_SPV": _fit("roquet_spv"),
    },
    "MOM_input",
    _read_settings,
    settings_turn=1,  # its bare NAME = VALUE lines tell least
)
