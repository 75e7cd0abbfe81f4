"""Two small columns of water, from which the tests make files."""

import numpy as np
import xarray as xr

import eosf

S = np.array([[34.0, 34.5, 35.0], [33.0, 34.0, 34.75]])
T = np.array([[18.0, 9.0, 3.0], [12.0, 6.0, 2.0]])
DEPTH = np.array([5.0, 110.0, 1210.0])
THICKNESS = np.array([10.0, 200.0, 2000.0]) + 0 * S
RHO = eosf.roms.rho(S, T, DEPTH)
DRY = np.array([[False, False, False], [False, False, True]])
COLUMN_DRY = np.array([[False] * 3, [True] * 3])


def grid(dim, coordinate=None, **variables):
    """Two columns of three levels. A variable is its values, or its values and attributes."""
    listed = {n: v if isinstance(v, tuple) else (v, {}) for n, v in variables.items()}
    data = {n: (("x", dim)[: np.ndim(v)], v, attrs) for n, (v, attrs) in listed.items()}
    return xr.Dataset(data, {dim: (dim, *coordinate)} if coordinate else {})


DOWN = (DEPTH, {"units": "m", "positive": "down"})
