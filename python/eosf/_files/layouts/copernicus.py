"""Copernicus Marine's in-situ files and OceanSITES: positions have dimensions of their own."""

import xarray as xr

from eosf._files.view import View

NAMES = {"depth": "deph"}


def adapt(view: View) -> None:
    for name in ("LATITUDE", "LONGITUDE"):
        if name not in view or view[name].dims != (name,) or name in view.water_dims():
            continue
        stored = view[name]
        if stored.size == 1:
            view.select(name, **{name: 0})
        elif stored.size == view.sizes.get("TIME"):
            view.variables[name] = xr.Variable("TIME", stored.data, stored.attrs, stored.encoding)
