"""NEMO: the switches of &nameos, in namelist_cfg over namelist_ref."""

import re
import sys
from pathlib import Path
from typing import Any

from eosf._models.base import Model, Selector, Settings, Setup, Values, refuse_any, switched_on
from eosf._models.run import Practice
from eosf._models.syntax import namelist, text_of

_SWITCHES = ("ln_teos10", "ln_eos80", "ln_seos")
_SIMPLIFIED = {f"rn_{n}": n.lower() for n in "a0 b0 lambda1 lambda2 mu1 mu2 nu T0 S0".split()}
_OF_THE_RUN = {
    "namrun": ("nn_it000", "ln_rstart", "ln_1st_euler"),
    "namdom": ("ln_linssh", "rn_atfp"),
    "namsto": ("ln_sto_eos",),
}
_RUN = dict.fromkeys(name for names in _OF_THE_RUN.values() for name in names)
_GROUPS = {"nameos": (*_SWITCHES, "nn_eos", "rn_*"), **_OF_THE_RUN}
# By ln_linssh. Since 5.0 a build key chooses, so the settings do not tell.
_LEVELS = {True: ("datum",), False: ("surface",), None: ("datum", "surface")}
_MOVING_DEPTH = "where the depths move with the surface, it takes sshn, and mesh_mask.nc too"
_UNDECIDED = (
    "a build key makes the depths move or not: check tries both, and eval takes them at rest "
    "unless given --set ln_linssh=0"
)


def _practice(v: Values) -> Practice:
    """The time filter changes the tracers after their density is made, but not in an Euler step."""
    is_euler = v["nn_it000"] is not None and (v["ln_1st_euler"] or not v["ln_rstart"])
    steps = range(sys.maxsize) if v["rn_atfp"] == 0 else (v["nn_it000"],) * bool(is_euler)
    remarks = (_UNDECIDED,) * (v["ln_linssh"] is None and v["nn_it000"] is not None)
    return Practice(_LEVELS[v["ln_linssh"]], _MOVING_DEPTH, paired_steps=steps, remarks=remarks)


def _selector(equation: str, names: Values, **changes: Any) -> Selector:
    def setup(v: Values) -> Setup:
        if not names:  # the simplified equation has no such form
            refuse_any(v, {"ln_sto_eos": "averages density over random changes of the water"})
        parameters = {own: v[name] for name, own in names.items() if v[name] is not None}
        return Setup(equation, parameters=parameters, practice=_practice(v), **changes)

    switches = tuple(name for name in _RUN if name.startswith("ln_"))
    return Selector(setup, dict.fromkeys(names) | _RUN, switches=switches)


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    """The files of a nested grid begin with its number."""
    nest = re.sub(r"(?s)^(\d+_)?.*", r"\1", path.name)
    references = (path.with_name(f"{prefix}namelist_ref") for prefix in (nest, ""))
    reference = next(filter(Path.is_file, references), None)
    is_named = reference and path.name.startswith(f"{nest}namelist_cfg")
    if not (is_named or namelist.has_group(text, "nameos")):
        return None
    values = namelist.groups(text_of(reference), _GROUPS) if reference and reference != path else {}
    values |= namelist.groups(text, _GROUPS)
    if values.get("nn_eos") in (-1, 0, 1):  # NEMO 3.6
        chosen = [_SWITCHES[int(values["nn_eos"]) + 1]]
    elif len(chosen := switched_on(values, _SWITCHES)) != 1:
        raise ValueError(
            f"exactly one of {', '.join(_SWITCHES)} must be true, but {len(chosen)} are"
        )
    known = {name.lower() for name in (*_SIMPLIFIED, *_RUN)}
    if unknown := [name for name in values if name.startswith("rn_") and name not in known]:
        raise ValueError(f"&nameos sets {unknown[0]}, which neither NEMO 4.2 nor 5.0 has")
    unset = [name for name in list(_SIMPLIFIED)[:-2] if name not in values]
    remark = f"no namelist sets {', '.join(unset)}, so the stock namelist_ref's values are taken"
    return Settings(chosen[0], values, (remark,) * (bool(unset) and chosen == ["ln_seos"]))


NEMO = Model(
    "NEMO",
    {
        "ln_teos10": _selector("roquet_rho", {}, kernel="nemo_teos10", entry={"is_in_situ": False}),
        "ln_eos80": _selector("nemo_eos80", {}),
        "ln_seos": _selector("nemo_seos", _SIMPLIFIED),
    },
    "namelist_cfg",
    _read_settings,
)
