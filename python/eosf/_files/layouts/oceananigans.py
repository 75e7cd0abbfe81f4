"""Oceananigans' netCDF output, whose coordinates are named for their place in a cell."""

from eosf._files.layouts import meanings as m

NAMES = {m.DEPTH: "zaac zc zccc", m.LAND: "inactivenodesccc immersedboundarymaskccc"}
