"""gsw's spiciness, oxygen and gravity: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of
from eosf.gsw._declaring import with_atlas as _with_atlas

spiciness0 = _of(
    "properties.spiciness0",
    "SA CT",
    "spiciness",
    "How warm and salty water is for its density, at the surface.",
)
spiciness1 = _of(
    "properties.spiciness1",
    "SA CT",
    "spiciness",
    "How warm and salty water is for its density, at 1000 dbar.",
)
spiciness2 = _of(
    "properties.spiciness2",
    "SA CT",
    "spiciness",
    "How warm and salty water is for its density, at 2000 dbar.",
)
O2sol = _with_atlas(
    "properties.o2sol",
    "SA CT p lon lat",
    "O2sol",
    "The oxygen that water holds in equilibrium with moist air at one atmosphere.",
)
O2sol_SP_pt = _of(
    "properties.o2sol_sp_pt",
    "SP pt",
    "O2sol",
    "What O2sol gives, from practical salinity and potential temperature.",
)
f = _of(
    "gravity.coriolis",
    "lat",
    "f",
    "The Coriolis parameter: twice the Earth's rate of turning, times the sine of latitude.",
)
grav = _of("teos75_height.grav", "lat p", "grav", "The acceleration of gravity within the ocean.")
z_from_p = _of(
    "teos75_height.z_at",
    "p lat geo_strf_dyn_height=0 sea_surface_geopotential=0",
    "z",
    "Height, which is negative in the ocean, from sea pressure.",
)
