"""gsw's salinities: each one's routine, arguments, results and meaning."""

from eosf._arrays.atlas import Atlas as _Atlas
from eosf.gsw._declaring import pointwise as _of
from eosf.gsw._declaring import with_atlas as _with_atlas

# An interpolated ratio is rounded to 4e-16, so these functions have gsw give every point.
_ASKED, _ANOMALY = _Atlas("saar", is_sampled=False), _Atlas("deltasa_atlas", is_sampled=False)

SP_from_C = _of(
    "pss78.sp_from_c",
    "C t p",
    "SP",
    "The practical salinity that has a conductivity, by PSS-78 and, below 2, Hill's formula.",
)
C_from_SP = _of(
    "pss78.c_from_sp",
    "SP t p",
    "C",
    "The conductivity that water of a practical salinity has; the inverse of SP_from_C.",
)
SP_salinometer = _of(
    "pss78.sp_salinometer",
    "Rt t",
    "SP",
    "Practical salinity from a laboratory salinometer's ratio, with t that of its bath.",
)
Hill_ratio_at_SP2 = _of(
    "pss78.hill_ratio_at_sp2",
    "t",
    "Hill_ratio",
    "The factor that makes Hill's formula meet PSS-78 at a practical salinity of 2.",
)
SP_from_SK = _of(
    "pss78.sp_from_sk",
    "SK",
    "SP",
    "Practical salinity from the Knudsen salinity of data older than 1966.",
)
SR_from_SP = _of(
    "teos10.sr_from_sp",
    "SP",
    "SR",
    "Reference Salinity: the Absolute Salinity that water of standard composition has.",
)
SP_from_SR = _of("teos10.sp_from_sr", "SR", "SP", "Practical salinity from Reference Salinity.")
SA_from_SP_Baltic = _of(
    "salinities.sa_from_sp_baltic",
    "SP lon lat",
    "SA",
    "Absolute Salinity from practical salinity in the Baltic Sea, and NaN elsewhere.",
)
SP_from_SA_Baltic = _of(
    "salinities.sp_from_sa_baltic",
    "SA lon lat",
    "SP",
    "Practical salinity from Absolute Salinity in the Baltic Sea, and NaN elsewhere.",
)
SA_from_SP = _with_atlas(
    "salinities.sa_from_sp",
    "SP p lon lat",
    "SA",
    "Absolute Salinity from practical salinity, with the anomaly of the place.",
)
SP_from_SA = _with_atlas(
    "salinities.sp_from_sa",
    "SA p lon lat",
    "SP",
    "Practical salinity from Absolute Salinity, less the anomaly of the place.",
)
Sstar_from_SP = _with_atlas(
    "salinities.sstar_from_sp",
    "SP p lon lat",
    "Sstar",
    "Preformed Salinity, which biology leaves alone, from practical salinity.",
)
SP_from_Sstar = _with_atlas(
    "salinities.sp_from_sstar",
    "Sstar p lon lat",
    "SP",
    "Practical salinity from Preformed Salinity.",
)
SA_from_Sstar = _with_atlas(
    "salinities.sa_from_sstar",
    "Sstar p lon lat",
    "SA",
    "Absolute Salinity from Preformed Salinity.",
)
Sstar_from_SA = _with_atlas(
    "salinities.sstar_from_sa",
    "SA p lon lat",
    "Sstar",
    "Preformed Salinity, which biology leaves alone, from Absolute Salinity.",
)
deltaSA_from_SP = _with_atlas(
    "salinities.deltasa_from_sp",
    "SP p lon lat",
    "deltaSA",
    "Absolute less Reference Salinity, from practical salinity.",
)
Fdelta = _with_atlas(
    "salinities.fdelta",
    "p lon lat",
    "Fdelta",
    "The fraction by which Absolute Salinity exceeds Preformed Salinity at a place.",
    _ASKED,
)
SAAR = _with_atlas(
    "",
    "p lon lat",
    "SAAR",
    "The fraction by which Absolute Salinity exceeds Reference Salinity at a place.",
    _ASKED,
)
deltaSA_atlas = _with_atlas(
    "",
    "p lon lat",
    "deltaSA",
    "The atlas's own value of Absolute less Reference Salinity at a place.",
    _ANOMALY,
)
