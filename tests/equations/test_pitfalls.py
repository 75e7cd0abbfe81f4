"""Faults that ocean models and their libraries have had in public."""

import inspect

import dask.array as da
import numpy as np
import pytest
import xarray as xr
from cf_units import Unit
from support import assert_close, assert_same_bits

import eosf
from eosf import teos10, teos75
from eosf._arrays.labels import LABELS, labels_of


def test_mixed_derivative_has_its_chain_rule_factor():
    """GSW-Fortran's was 1.21 times too large."""
    rho, (by_s, _, by_p) = teos75.rho(35, 10, 1000), teos75.rho_first_derivatives(35, 10, 1000)
    volume_sp = (2 * by_s * by_p / rho - teos75.rho_second_derivatives(35, 10, 1000)[3]) / rho**2
    assert_close(volume_sp, 1.31979925e-15, atol=5e-24)


def test_wright_has_no_legacy_second_derivative_fault():
    found = eosf.from_model("MOM6", "WRIGHT").rho_second_derivatives(35, 25, 1000)[2]
    assert_close(found, -7.2448e-3, atol=5e-8)


def test_an_alias_means_what_its_model_means():
    found = [
        eosf.from_model("MOM6", n).rho(35, 25, 1000) for n in ("UNESCO", "WRIGHT", "WRIGHT_FULL")
    ]
    assert_close(found, [1027.5434579612, 1027.5430359635, 1027.5517744762], atol=5e-11)
    assert [eosf.from_model(m, "UNESCO").name for m in ("MOM6", "MITgcm")] == ["jmd95", "unesco"]
    assert [eosf.from_model(m, "TEOS10").name for m in ("MOM6", "MITgcm")] == ["teos75", "teos48"]


def test_salinity_always_comes_first():
    assert_close(teos10.ct_from_pt(pt=10, sa=35), 9.9928548, atol=5e-8)
    for owner in (teos75, eosf.unesco, teos10, eosf.jackett06):
        for _, function in inspect.getmembers(owner, inspect.isroutine):
            names = (
                list(inspect.signature(function).parameters)
                if "Range:" in str(function.__doc__)
                else []
            )
            for temperature in {"t", "pt", "ct"}.intersection(names):
                assert names[names.index(temperature) - 1] in ("s", "sa", "rho")


def test_pressure_and_height_of_the_wrong_sign_are_flagged():
    with pytest.warns(eosf.UnitsWarning):
        assert_close(eosf.wright97_reduced.rho(35, 25, -1000), 1019.05100, atol=5e-6)
    eos = eosf.from_model("Oceananigans", "TEOS10EquationOfState")
    assert_close(eos.rho(30, 10, z=-1000), 1027.45140, atol=5e-6)
    with pytest.warns(eosf.UnitsWarning):
        assert_close(eos.rho(30, 10, z=1000), 1018.36105, atol=5e-6)


def test_negative_salinity_is_nan_or_floored_and_never_overwritten():
    s = np.array([-0.01])
    assert np.isnan(eosf.jmd95.rho(s, 10, 0))
    assert_close(eosf.from_model("MITgcm", "JMD95Z").rho(s, 10, 0), 999.70208, atol=5e-6)
    assert s[0] == -0.01


def test_salinity_derivative_says_its_unit():
    found = eosf.mdjwf03.rho_first_derivatives(xr.DataArray(35), 20, 2000)[0]
    assert_close(found, 0.750794, atol=5e-7)
    assert (found.units, found.long_name[-15:]) == ("kg m-3", "per PSS-78 unit")


def test_mean_density_is_below_the_density_of_the_mean():
    rho = eosf.mdjwf03.rho(35, [5, 10, 15], 0)
    assert_close(rho[1] - rho[::2].mean(), 0.12898, atol=5e-6)


def test_potential_density_converts_salinity_at_the_in_situ_pressure():
    fields = {"sp": 34.7, "ct": 1.2, "p": 4000.0}
    cast = xr.Dataset({name: ("level", [value]) for name, value in fields.items()})
    found = eosf.evaluate(cast, "teos75", "sigma", lon=-160, lat=40).sigma
    assert_close(found, teos75.sigma(34.886409, 1.2), atol=5e-7)


def test_the_gap_between_eos80_and_teos10():
    cast = xr.Dataset({"sp": 30.0, "CTDTMP": ((), 14.0, {"units": "ITS-90"}), "p": 0.0})
    found = [eosf.evaluate(cast, n, lon=-63, lat=43).rho.values for n in ("unesco", "teos75")]
    assert_close(found, [1022.32670, 1022.33188], atol=5e-6)


def test_water_outside_the_funnel_is_evaluated_and_reported():
    values = eosf.point("teos75", 35, 40, 8000)
    assert_close(values["rho"], 1047.987, atol=5e-4)
    assert values["in_range"] is False


def test_containers_agree():
    wanted = teos75.rho(35, [0.0, 1.0, 2.0], 0)
    for container in (list, np.array, np.ma.masked_array, xr.DataArray, da.asarray):
        assert_same_bits(np.asarray(teos75.rho(35, container([0, 1, 2]), 0)), wanted)


def test_units_parse_and_standard_names_are_cfs():
    for name in LABELS:
        for salinity in ("practical", "absolute"):
            assert not Unit(labels_of(name, salinity, True)[0].units).is_unknown()
    assert Unit(teos10.gibbs(1, 0, 1, xr.DataArray(35), 5, 0).units).is_convertible("m3 kg-1")
    assert {label.standard_name for label in LABELS.values()} == {
        "",
        "freezing_temperature_of_sea_water",
        "ocean_mixed_layer_thickness",
        "ocean_mixed_layer_thickness_defined_by_sigma_theta",
        "sea_water_absolute_salinity",
        "sea_water_conservative_temperature",
        "sea_water_density",
        "sea_water_potential_temperature",
        "sea_water_practical_salinity",
        "sea_water_pressure_due_to_sea_water",
        "sea_water_reference_salinity",
        "sea_water_temperature",
        "speed_of_sound_in_sea_water",
        "square_of_brunt_vaisala_frequency_in_sea_water",
        "steric_change_in_sea_surface_height",
    }


def test_double_precision_survives_f2py():
    assert eosf.roms.vertical.pressure(-(1 + 2**-40)) == 1 + 2**-40
    assert eosf.get("linear", rho0=1, alpha=0, beta=1, s0=1).rho(1 + 2**-40, 0, 0) == 1 + 2**-40
