"""Oceananigans' netCDF output, whose coordinates are named for their place in a cell."""

from eosf._files.view import View

NAMES = {"depth": "zaac zc zccc"}


def adapt(view: View) -> None:
    for name in ("inactive_nodes_ccc", "immersed_boundary_mask_ccc"):
        if name in view:
            view[name].attrs["standard_name"] = "land_binary_mask"
