"""Ocean Data View's spreadsheets: a position on each station's first row, and columns of flags."""

import itertools
import re

import numpy as np
import xarray as xr

from eosf._files.labels import split_label
from eosf._files.layouts.quality import attach
from eosf._files.view import View

_FLAGS = re.compile(r"(?:QF|QV:([^:#]*))(?::(.*?))?(?:#\d+)?")
_OWN_CODES = (4, 8)  # doubtful and bad; its other schemes have the usual ones


def adapt(view: View) -> None:
    if not view.is_table or not {"Cruise", "Station"} <= view.variables.keys():
        return
    starts = np.zeros(view.sizes["row"], bool)
    for labels in (view["Cruise"].values, view["Station"].values):
        starts |= ~np.isnan(labels) if labels.dtype.kind == "f" else labels != ""
    first = np.maximum.accumulate(np.where(starts, np.arange(starts.size), 0))
    for name in view.named("latitude", "longitude"):
        values = view.numbers(name).values
        filled = np.where(np.isnan(values), values[first], values)
        view.add(name, xr.DataArray(filled, dims="row"), **view[name].attrs)

    by_label = {split_label(name)[0]: name for name in view.variables}
    for before, name in itertools.pairwise(list(view.variables)):
        if found := _FLAGS.fullmatch(name):
            flagged = by_label.get(split_label(found[2])[0], before) if found[2] else before
            attach(view, flagged, name, *(_OWN_CODES if found[1] in (None, "ODV") else ()))
