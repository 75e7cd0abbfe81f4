"""NEMO: the switches of &nameos, in namelist_cfg over namelist_ref."""

from pathlib import Path

from eosf._models import textual
from eosf._models.base import Model, Settings, fixed, renaming, switched_on

_SWITCHES = ("ln_teos10", "ln_eos80", "ln_seos")
_SIMPLIFIED = {f"rn_{n}": n.lower() for n in "a0 b0 lambda1 lambda2 mu1 mu2 nu T0 S0".split()}


def _read_settings(path: Path, text: str) -> Settings | None:
    values = textual.namelists(text, "nameos")
    reference = path.with_name("namelist_ref")
    if reference.is_file() and (values is not None or path.name.startswith("namelist_cfg")):
        values = (textual.namelists(textual.text_of(reference), "nameos") or {}) | (values or {})
    if values is None:
        return None
    if values.get("nn_eos") in (-1, 0, 1):  # NEMO 3.6
        return _SWITCHES[values["nn_eos"] + 1], values
    return switched_on(values, *_SWITCHES), values


NEMO = Model(
    "NEMO",
    {
        "ln_teos10": fixed("roquet_rho", kernel="nemo_teos10", entry={"is_in_situ": False}),
        "ln_eos80": fixed("nemo_eos80"),
        "ln_seos": renaming("nemo_seos", **_SIMPLIFIED),
    },
    "namelist_cfg",
    _read_settings,
)
