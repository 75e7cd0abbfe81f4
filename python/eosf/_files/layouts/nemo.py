"""NEMO's output and restarts, and its mesh_mask, whose dimensions have names of their own."""

from eosf._files.layouts import naming as cf
from eosf._files.view import View

NAMES = {
    cf.SALINITY: "soce sn vosaline",
    cf.PRACTICAL: "sopra",
    cf.ABSOLUTE: "soabs soceabs",
    "temperature": "tn toce votemper",
    cf.POTENTIAL: "thetaopot tocepot",
    cf.CONSERVATIVE: "thetaocon tocecon",
    cf.POTENTIAL_DENSITY: "rhop",
    "depth": "deptht gdept gdept0 navlev",
    cf.THICKNESS: "e3t",
    cf.MASK: "tmask",
    "latitude": "navlat gphit",
    "longitude": "navlon glamt",
}
_FROM_THE_MESH = ("tmask", "gdept_0", "gphit", "glamt", "e3t")


def adapt(view: View) -> None:
    for name in filter(view.__contains__, _FROM_THE_MESH):
        view.move_onto_water(name)
    for name, units in (("gphit", "degrees_north"), ("glamt", "degrees_east"), ("gdept_0", "m")):
        if name in view:
            view[name].attrs.setdefault("units", units)
    dims = set(view.water_dims()) if "tmask" in view else set()
    if "deptht" in dims and not dims.issuperset(view["tmask"].dims):
        raise ValueError(f"the mask 'tmask' has the shape {view['tmask'].shape}, not the water's")
    if "nav_lev" in view and view["nav_lev"].values.ravel()[:2].tolist() == [1, 2]:
        view.forget("nav_lev")  # it only counts
        view.mark_vertical("nav_lev")
        view.advice = "NEMO keeps the depths of its levels in mesh_mask.nc"
