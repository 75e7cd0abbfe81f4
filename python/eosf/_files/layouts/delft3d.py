"""Delft3D's D-Flow FM, whose sigma coordinate has the bed's height in place of a depth."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Declared, Evidence


def adapt(file: Declarations) -> None:
    if "D-Flow FM" not in str(file.attrs.get("source")):
        return
    file.model = "Delft3D"
    for temperature in file.having("temperature"):
        if temperature.kind == "in_situ":  # so labelled, but no pressure ever warms it
            temperature.claim(m.POTENTIAL, Evidence.KNOWN)
    beds = {_as_in_cf(each) for each in file.having("formula") if "bedlevel" in each.terms}
    for bed in file.among(*beds):
        bed.replace_values(-bed.numbers())


def _as_in_cf(sigma: Declared) -> str:
    """Returns the name of the bed's variable, whose sign has yet to change."""
    sigma.terms["depth"] = sigma.terms.pop("bedlevel")
    if (fractions := sigma.numbers()).min() >= 0:  # of the way up from the bed
        sigma.replace_values(fractions - 1)
    return sigma.terms["depth"]
