"""Each model's selector, against values that the model's own Fortran computed."""

import pickle
import warnings

import numpy as np
import pytest
from reference import formulas
from reference.real_models import VALUES
from support import assert_close, model_values, ocean

import eosf
from eosf import from_model

SELECTORS = [(model, selector) for model, listed in eosf.models().items() for selector in listed]
S, T, P = ocean(50)


@pytest.mark.parametrize("name", VALUES)
def test_model_values(name):
    eos, v = VALUES[name].eos, model_values(name)
    level = {"depth": v["depth_m"]} if "depth_m" in v.dtype.names else {"p": v["p_dbar"]}
    assert_close(eos.rho(v["S"], v["T"], **level), v["rho"], atol=VALUES[name].tolerance)
    slopes = eos.rho_first_derivatives(v["S"], v["T"], **level)
    rounded = name in ("nemo_TEOS10", "nemo_EOS80")  # NEMO keeps 11 digits of its derivatives
    for column, slope, per in zip(
        ("drho_dS", "drho_dT", "drho_dp"), slopes, (1, 1, 1e4), strict=True
    ):
        if column in v.dtype.names:
            assert_close(slope * per, v[column], atol=5e-9 if rounded else 2e-13)
    if name.startswith("pop2"):
        assert_close(eos.vertical.pressure(-v["depth_m"]), v["p_dbar"], atol=3e-12)


def test_every_equation_is_held_to_independent_values():
    """A second copy of its formula, or a model's own routine."""
    made_by_models = {values.eos._kernel for values in VALUES.values()}
    assert set(eosf.names()) <= {*formulas.DENSITY, *made_by_models}


@pytest.mark.parametrize(("model", "selector"), SELECTORS)
def test_every_selector_has_consistent_derivatives_and_pickles(model, selector):
    with warnings.catch_warnings(action="ignore"):
        eos = from_model(model.swapcase(), selector.swapcase())
    assert pickle.loads(pickle.dumps(eos)) == eos
    assert eos.model == f"{model}:{selector}"
    assert abs(eos.rho(35, 10, z=-100) - 1027) < 30
    point, steps = np.array([34.0, 9.0, 2000.0]), np.diag([0.001, 0.001, 1.0])
    widths = np.array([0.002, 0.002, 2e4])

    def differences(function):
        return (
            np.array([np.subtract(function(*(point + h)), function(*(point - h))) for h in steps]).T
            / widths
        )

    slopes = differences(lambda *water: eos.rho_anomaly(*water, rho_ref=eos.rho(*point)))
    assert_close(eos.rho_first_derivatives(*point), slopes, rtol=1e-7, atol=1e-16)
    second = differences(eos.rho_first_derivatives)[[0, 0, 1, 0, 1], [0, 1, 1, 2, 2]]
    assert_close(
        eos.rho_second_derivatives(*point),
        second,
        rtol=1e-6,
        atol=1e-12 * np.abs(second).max() + 1e-12,
    )
    assert_close(eos.enthalpy_diff(34, 9, 1999.99, 2000.01), 200 * eos.specvol(*point), rtol=1e-11)


@pytest.mark.parametrize(
    ("choice", "equation", "dbar_per_metre"),
    [
        ("ROMS NONLIN_EOS", "roms", 1),
        ("SCRUM NONLIN_EOS", "roms", 1),
        ("MOM6 JACKETT_MCD", "jmd95", 1.0143),
        ("MOM6 TEOS10", "teos75", 1.0143),
        ("MOM6 NEMO", "roquet_rho", 1.0143),
        ("MITgcm JMD95Z", "jmd95", 999.8 * 9.81e-4),
        ("MOM5 eos_preteos10", "jackett06_ct", 1.0143),
        ("MOM5 eos_teos10", "teos48", 1.0143),
        ("MPAS-Ocean wright", "wright97_reduced", 1026 * 9.80616e-4),
        ("MPAS-Ocean linear", "linear_mpas", 1),
        ("Oceananigans TEOS10EquationOfState", "roquet_rho", 1),
        ("Oceananigans RoquetEquationOfState(:Freezing)", "roquet2_freezing", 1),
        ("HYCOM 17T_sigloc", "jackett06_pt", 0.9806),
        ("NorESM default", "hycom_18term", 1035 * 9.806e-4),
        ("ICON eos_type=2", "mpiom", 1.025022),
        ("ICON eos_type=3", "jackett06_pt", 1035 * 9.80665e-4),
        ("ICON 10", "teos48", 1035 * 9.80665e-4),
        ("MPIOM default", "mpiom", 1.026),
        ("GOTM 1", "teos75", 1),
        ("Omega TEOS-10", "teos75", 1026 * 9.80665e-4),
    ],
)
def test_equation_and_pressure_rule(choice, equation, dbar_per_metre):
    wanted = eosf.get(equation).rho(S, T, P * dbar_per_metre)
    assert_close(from_model(*choice.split()).rho(S, T, z=-P), wanted, atol=2e-12)


@pytest.mark.parametrize(
    ("choice", "parameters", "wanted"),
    [
        (
            "ROMS LINEAR",
            {"R0": 26.5, "T0": 11, "S0": 34, "Tcoef": -2e-4, "Scoef": 7e-4},
            1026.5 * (1 - 2e-4 * (T - 11) + 7e-4 * (S - 34)),
        ),
        (
            "CROCO LINEAR",
            {"R0": 30, "T0": 1, "S0": 2, "Tcoef": 0.28, "Scoef": 0.1},
            1030 - 0.28 * (T - 1) + 0.1 * (S - 2),
        ),
        (
            "MOM6 LINEAR",
            {"drho_dp": 4e-7, "P_REF_LINEAR_EOS": 1e6, "T_REF_LINEAR_EOS": 5},
            1000 - 0.2 * (T - 5) + 0.8 * S + 4e-3 * (P - 100),
        ),
        ("MOM6 LINEAR", {"RHO_T0_S0": 999, "DRHO_DS": 0.7}, 999 - 0.2 * T + 0.7 * S),
        ("MITgcm LINEAR", {"rhoNil": 1000, "tRef": 4, "sBeta": 0}, 1000 * (1 - 2e-4 * (T - 4))),
        ("POP2 line", {}, 1025.022 - 0.255 * (T - 19) + 0.764 * (S - 35)),
        ("FESOM2 state_equation=0", {}, 1030 + 0.8 * (S - 34) - 0.2 * (T - 20)),
        ("MOM5 eos_linear", {}, 1035 - 0.255 * T),
        ("ICON 1", {}, 1025.022 - 2.55e-4 * T + 0.764 * S),
        ("SCHISM 1", {"eos_a": -0.2}, 1001 - 0.2 * T),
        ("Thetis linear", {"th_ref": 3, "beta": 0.7}, 1000 - 0.2 * (T - 3) + 0.7 * (S - 35)),
        ("GOTM 3", {"rho0": 1000, "S0": 30}, 1000 * (1 - 2e-4 * (T - 15) + 7.5e-4 * (S - 30))),
        ("MPAS linear", {"config_eos_linear_Tref": 0}, 1000 - 0.2 * T + 0.8 * (S - 35)),
        ("Oceananigans LinearEquationOfState", {}, 1020 * (1 - 1.67e-4 * T + 7.8e-4 * S)),
        (
            "NEMO ln_seos",
            {"rn_b0": 0, "rn_nu": 0, "rn_lambda1": 0},
            1026 - 0.1655 * (1 + 1.497e-4 * P) * (T - 10),
        ),
        ("MOM5 eos_preteos10", {"temperature": "conservative"}, eosf.jackett06_ct.rho(S, T, P)),
        ("MOM5 eos_preteos10", {"temperature": "potential"}, eosf.jackett06_pt.rho(S, T, P)),
        (
            "MOM5 eos_preteos10",
            {"temperature_variable": "potential_temp"},
            eosf.jackett06_pt.rho(S, T, P),
        ),
        ("NEMO ln_seos", {"rn_T0": 12, "rn_S0": 34}, eosf.nemo_seos.rho(S + 1, T - 2, P)),
        (
            "Oceananigans TEOS10EquationOfState",
            {"reference_density": 1026},
            eosf.roquet_rho.rho(S, T, P),
        ),
        (
            "CROCO NONLIN_EOS",
            {"rho0": 1027},
            eosf.roms.rho(S, T, P) - 1027 / (1 - 0.1 * P / 19092.56) + 1027,
        ),
    ],
)
def test_parameters(choice, parameters, wanted):
    assert_close(from_model(*choice.split(), **parameters).rho(S, T, P), wanted, atol=1e-12)


@pytest.mark.parametrize(
    ("choice", "given", "used"),
    [
        ("ROMS NONLIN_EOS", (-1, -3), (0, -2)),
        ("SCRUM NONLIN_EOS", (50, -3), (50, -3)),
        ("MOM6 UNESCO", (-1, -3), (0, -3)),
        ("MOM6 WRIGHT", (-1, 45), (-1, 45)),
        ("MITgcm TEOS10", (-1, 5), (0, 5)),
        ("POP2 jmcd", (45, 45), (42, 40)),
        ("POP2 mwjf", (45, -3), (45, -2)),
        ("MPAS-Ocean wright", (20, 35), (28, 30)),
        ("ICON 2", (-1, -3), (0, -3)),
        ("MPIOM default", (-1, 45), (0, 45)),
        ("Delft3D Eckart", (-1, -1), (0, 0)),
    ],
)
def test_clamps(choice, given, used):
    eos = from_model(*choice.split())
    assert eos.rho_alpha_beta(*given, 100) == eosf.get(eos.name).rho_alpha_beta(*used, 100)


def test_mitgcm_floors_only_mdjwfs_denominator():
    wanted = (
        formulas.parts("mdjwf03", -0.5, 10, 100)["num"]
        / formulas.parts("mdjwf03", 0, 10, 100)["den"]
    )
    assert_close(from_model("MITgcm", "MDJWF").rho(-0.5, 10, 100), wanted, atol=1e-12)


def test_the_object_says_when_density_is_not_in_situ():
    for choice in [("NEMO", "ln_teos10"), ("NEMO", "ln_seos"), ("CROCO", "SPLIT_EOS")]:
        assert not from_model(*choice).is_in_situ
        assert "not in-situ" in repr(from_model(*choice))
    assert from_model("MITgcm", "UNESCO").temperature == "potential"


def test_clamps_of_the_forms_without_pressure():
    schism, thetis = from_model("SCHISM", "0"), from_model("Thetis", "full")
    assert_close(schism.rho([45, -1], [45, -3], 900), eosf.unesco.rho([42, 0], [40, -2], 0), 5e-13)
    assert_close(thetis.rho(-1, -3, 900), eosf.jackett06_pt.rho(0, -3, 0), 5e-13)


@pytest.mark.parametrize(
    ("typed", "selector"),
    [
        *zip("12345678", [f"{n}T_SIG{k}" for n in (7, 9, 17, 12) for k in (0, 2)], strict=True),
        ("sigver = 6", "17T_SIG2"),
        (6.0, "17T_SIG2"),  # as --set selector=6 gives it
        ("-DEOS_SIG2 -DEOS_17T", "17T_SIG2"),
        ("EOS_7T,EOS_SIG0", "7T_SIG0"),
    ],
)
def test_hycoms_builds_by_any_of_their_names(typed, selector):
    assert from_model("HYCOM", typed).model == f"HYCOM:{selector}"


@pytest.mark.parametrize("terms", [7, 9, 12, 17])
def test_sigma2_is_never_given_for_another_sigma(terms):
    eos, v = from_model("HYCOM", f"{terms}T_SIG2"), model_values(f"hycom_{terms}T_SIG2")
    with warnings.catch_warnings(action="error"):
        assert_close(eos.sigma(v["S"], v["T"]), v["rho"] - 1000, atol=5e-13)
        assert eos.sigma(35, 3, 2000) == eos.sigma(35, 3)
    for other in ({"p_ref": 0}, {"p_ref": [2000, 4000]}, {"depth": 2000}):
        with pytest.raises(ValueError, match="density at 2000 dbar"):
            eos.sigma(35, 3, **other)


def test_mpiom_meets_brydens_check_value():
    """At a salinity of 25 and 10000 dbar, 10 degC is a potential temperature of 8.4678516."""
    assert_close(eosf.mpiom.rho(25, 8.4678516, 10000), eosf.unesco.rho(25, 10, 10000), atol=1e-7)


def test_only_a_model_with_one_equation_needs_no_selector(command, refused):
    assert from_model("POM") == from_model("POM", "default")
    assert command("point", "--model", "NorESM", "-s35", "-t3", "-p0").status == 0
    assert "one of dens1, dens2" in refused("point", "--model", "FVCOM", "-s35", "-t3", "-p0")


def test_refusals():
    for choice in [("MITgcm", "POLY3"), ("POP2", "polynomial")]:
        with pytest.raises(ValueError, match="run's own tables"):
            from_model(*choice)
    with pytest.raises(ValueError, match="nearest are WRIGHT_REDUCED"):
        from_model("MOM6", "WRIGHT_RED")
    with pytest.raises(ValueError, match="nearest are MITgcm"):
        from_model("mitgmc", "LINEAR")
    with pytest.raises(ValueError, match="give it to from_model"):
        eosf.get("MOM6:UNESCO")
    with pytest.raises(ValueError, match="nearest are teos75"):
        eosf.get("teos_75")
    with pytest.raises(TypeError, match="RHO_0, G_EARTH"):
        from_model("MOM6", "WRIGHT", density=1030)
    with pytest.raises(ValueError, match="alpha must be finite"):
        eosf.get("linear", alpha=np.nan)
    with pytest.warns(UserWarning, match="assuming T0=10, S0=35"):
        from_model("ROMS", "LINEAR", R0=1026, Tcoef=1e-4, Scoef=0)


def test_mpas_takes_pops_pressure():
    bar = 0.059808 * (np.exp(-0.025 * P) - 1) + 0.100766 * P + 2.28405e-7 * P**2
    found = from_model("MPAS", "jm").rho(S, T, depth=P)
    assert_close(found, eosf.jmd95.rho(S, T, 10 * bar), atol=1e-12)
    wright = from_model("MPAS", "wright", config_density0=1000)
    assert_close(wright.vertical.pressure(-P), 0.980616 * P, rtol=1e-15)


@pytest.mark.parametrize("option", ["ignore", "check"])
def test_pop_clamps_only_when_it_enforces(option):
    eos = from_model("POP2", "jmcd", state_range_opt=option)
    assert eos.rho([45, -1], [45, -3], 0).tolist() == eosf.jmd95.rho([45, 0], [45, -3], 0).tolist()


def test_mitgcms_reference_profiles():
    t_ref, s_ref = np.array([20.0, 10, 4]), np.array([35.0, 34, 34])
    eos = from_model("MITgcm", "LINEAR", tRef=t_ref, sRef=[35, 34], rhoConst=1035)
    s, t = S[:24].reshape(2, 3, 4), T[:24].reshape(2, 3, 4)
    wanted = 999.8 * (1 - 2e-4 * (t - t_ref[:, None]) + 7.4e-4 * (s - s_ref[:, None]))
    assert_close(pickle.loads(pickle.dumps(eos)).rho(s, t, 0), wanted, atol=5e-13)
    assert_close(eos.sigma(s, t), wanted - 1000, atol=5e-13)
    assert_close(eos.at_level(7).rho(s[:, 2], t[:, 2], 0), wanted[:, 2], atol=5e-13)
    for call in (
        lambda: eos.rho(35, 10, 0),
        lambda: eos.rho(s[:, :, :3], t[:, :, :3], 0),
        lambda: eos.layer_rho(s, t, 0, 1),
        lambda: eos.t_from_rho(wanted, s, 0),
    ):
        with pytest.raises(ValueError, match="at_level"):
            call()
