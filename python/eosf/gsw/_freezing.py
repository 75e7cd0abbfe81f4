"""gsw's freezing points: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of

_FREEZING = "SA p saturation_fraction"

t_freezing = _of(
    "freezing_exact.t_freezing",
    _FREEZING,
    "t_freezing",
    "The in-situ temperature at which seawater freezes, by the Gibbs functions.",
)
CT_freezing = _of(
    "freezing_exact.ct_freezing",
    _FREEZING,
    "CT_freezing",
    "The Conservative Temperature at which seawater freezes, by the Gibbs functions.",
)
t_freezing_poly = _of(
    "freezing_exact.t_at_ct_freezing_poly",
    _FREEZING,
    "t_freezing",
    "The in-situ temperature at which seawater freezes, from CT_freezing_poly.",
)
CT_freezing_poly = _of(
    "freezing.ct_poly",
    _FREEZING,
    "CT_freezing",
    "The Conservative Temperature at which seawater freezes, by a quick polynomial.",
)
t_freezing_first_derivatives = _of(
    "freezing_exact.t_freezing_first_derivatives",
    _FREEZING,
    "t_freezing/SA t_freezing/P",
    "How t_freezing varies with SA and pressure.",
)
t_freezing_first_derivatives_poly = _of(
    "freezing_exact.t_freezing_first_derivatives_poly",
    _FREEZING,
    "t_freezing/SA t_freezing/P",
    "How the in-situ freezing point varies with SA and pressure, by a polynomial.",
)
CT_freezing_first_derivatives = _of(
    "freezing_exact.ct_freezing_first_derivatives",
    _FREEZING,
    "CT_freezing/SA CT_freezing/P",
    "How CT_freezing varies with SA and pressure.",
)
CT_freezing_first_derivatives_poly = _of(
    "freezing_exact.ct_freezing_first_derivatives_poly",
    _FREEZING,
    "CT_freezing/SA CT_freezing/P",
    "How CT_freezing_poly varies with SA and pressure.",
)
SA_freezing_from_t = _of(
    "freezing_inverses.sa_freezing_from_t",
    "t p saturation_fraction",
    "SA",
    "The Absolute Salinity that freezes at an in-situ temperature, or NaN.",
)
SA_freezing_from_t_poly = _of(
    "freezing_inverses.sa_freezing_from_t_poly",
    "t p saturation_fraction",
    "SA",
    "The Absolute Salinity at which t_freezing_poly is t, or NaN.",
)
SA_freezing_from_CT = _of(
    "freezing_inverses.sa_freezing_from_ct",
    "CT p saturation_fraction",
    "SA",
    "The Absolute Salinity that freezes at a Conservative Temperature, or NaN.",
)
SA_freezing_from_CT_poly = _of(
    "freezing_inverses.sa_freezing_from_ct_poly",
    "CT p saturation_fraction",
    "SA",
    "The Absolute Salinity at which CT_freezing_poly is CT, or NaN.",
)
pressure_freezing_CT = _of(
    "freezing_inverses.pressure_freezing_ct",
    "SA CT saturation_fraction",
    "p",
    "The sea pressure at which water freezes; NaN unless it is 0 to 10000 dbar.",
)
