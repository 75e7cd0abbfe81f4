"""Oceananigans: the constructors of SeawaterPolynomials.jl, and its own linear equation."""

from eosf._models.base import Model, Selector, Setup, Values

_ROQUET_SETS = {
    "Linear": "linear",
    "Cabbeling": "cabbeling",
    "CabbelingThermobaricity": "cabbeling_thermobaricity",
    "Freezing": "freezing",
    "SecondOrder": "second_order",
    "SimplestRealistic": "simplest_realistic",
}


def _roquet(name: str) -> Selector:
    def setup(v: Values) -> Setup:
        rho0 = v["reference_density"]
        return Setup(f"roquet2_{name}", parameters={} if rho0 is None else {"rho0": rho0})

    return Selector(setup, {"reference_density": None})


def _linear(v: Values) -> Setup:
    parameters = dict(zip(("alpha", "beta", "rho0"), v.values(), strict=True))
    return Setup("linear", parameters=parameters | {"t0": 0, "s0": 0})


OCEANANIGANS = Model(
    "Oceananigans",
    {
        # The reference density changes its anomaly, and not its total density.
        "TEOS10EquationOfState": Selector(
            lambda _: Setup("roquet_rho"), {"reference_density": 1020.0}
        ),
        **{
            f"RoquetEquationOfState(:{symbol})": _roquet(name)
            for symbol, name in _ROQUET_SETS.items()
        },
        # It defines only a buoyancy; the reference density is eosf's.
        "LinearEquationOfState": Selector(
            _linear,
            {"thermal_expansion": 1.67e-4, "haline_contraction": 7.8e-4, "reference_density": 1020},
        ),
    },
)
