"""The weaker evidence never overrides the stronger, and what is set aside is named."""

import random
import shlex

import gsw
import numpy as np
import pytest
import xarray as xr
from columns import DEPTH, DOWN, RHO, THICKNESS, S, T, grid
from support import assert_close, only_in_full_runs

import eosf

P = DEPTH + 0 * S
POTENTIAL = {"standard_name": "sea_water_potential_temperature"}
CMIP_LEVELS = {"standard_name": "depth", "long_name": "ocean depth coordinate", "units": "m"}
RIGHT = {
    "CMIP's levels": grid("lev", (DEPTH, CMIP_LEVELS), thetao=T, so=S),
    "the same with no standard name": grid(
        "lev", (DEPTH, {"long_name": "ocean depth coordinate"}), thetao=T, so=S
    ),
    "CESM's levels": grid(
        "k",
        (DEPTH * 100, {"standard_name": "olevel", "units": "centimeters", "positive": "down"}),
        thetao=T,
        so=S,
    ),
    "a level number in metres": grid(
        "k", (DEPTH, {"standard_name": "model_level_number", "units": "m"}), theta=T, so=S
    ),
    "a last letter that is no unit": grid("z_c", (-DEPTH, {}), theta=T, so=S),
    "a name against a standard name": grid("depth", DOWN, CT=(T, POTENTIAL), so=S),
    "a guess that needs less conversion": grid(
        "depth", DOWN, a=(T, POTENTIAL), SP=S + 1, b=(S, {"standard_name": "sea_water_salinity"})
    ),
    "descriptions against names": grid(
        "depth", DOWN, s=(T, {"long_name": "Temperature"}), t=(S, {"long_name": "Salinity"})
    ),
    "a name that means something else": grid(
        "depth",
        DOWN,
        theta=T,
        so=S,
        p=(P / 2, {"long_name": "Phytoplankton"}),
        pr=(P / 3, {"standard_name": "precipitation_flux"}),
        pres=(P / 4, {"units": "m2 s-2"}),
    ),
    "the air's and the surface's pressure": grid(
        "depth", DOWN, theta=T, so=S, air_pressure=(P, {"units": "hPa"}), pressure=[10.0, 10.1]
    ),
    "a counter beside thicknesses": grid(
        "z", ([1, 2, 3], {"long_name": "vertical index"}), theta=T, so=S, thkcello=THICKNESS
    ),
    "a floor that is declared a depth": grid(
        "k", theta=T, so=S, dz=(THICKNESS, {"standard_name": "cell_thickness"})
    ).assign(d=("x", [4000, 900], {"standard_name": "depth", "long_name": "sea floor depth"})),
    "an auxiliary height": grid(
        "layer", theta=(T, {"coordinates": "zcc"}), so=S, zcc=(-P, {"units": "m", "positive": "up"})
    ),
    "CROCO's mask": grid(
        "depth", DOWN, temp=T, salt=S, mask_rho=([1, 1], {"standard_name": "land_binary_mask"})
    ),
    "words": grid(
        "depth", DOWN, ocn_temp=T, ocn_sal=S, air_temp=T + 1, temp_flux=T + 2, salinity_qc=1 + 0 * S
    ),
    "a description of the processing": grid(
        "depth", DOWN, theta=(T, {"long_name": "Quality controlled temperature"}), so=S
    ),
    "a mean beside its extremes": grid(
        "depth", DOWN, T_max=(T + 1, POTENTIAL), T=(T, POTENTIAL), so=S
    ),
    "psi": grid(
        "k", theta=T, so=S, p=(P * 1e4 / (0.45359237 * 9.80665 / 0.0254**2), {"units": "psi"})
    ),
    "feet": grid("depth", (DEPTH / (12 * 0.0254), {"units": "feet"}), theta=T, so=S),
    "fathoms": grid("depth", (DEPTH / (72 * 0.0254), {"units": "fathoms"}), theta=T, so=S),
    "Fahrenheit": grid("depth", DOWN, theta=(T * 1.8 + 32, {"units": "degF"}), so=S),
    "total pressure": grid("k", theta=T, so=S, total_pressure_dbar=P + 10.1325),
    "total beside sea pressure": grid(
        "k", theta=T, so=S, p=(P + 10.1325, {"standard_name": "sea_water_pressure"}), pres=P
    ),
    "the Atlas's fields": grid("depth", DOWN, t_an=(T, POTENTIAL), t_mn=(T + 1, POTENTIAL), so=S),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", RIGHT)
def test_the_stronger_evidence_wins(name):
    assert_close(eosf.evaluate(RIGHT[name], "roms").rho, RHO, atol=1e-11)


def test_a_guessed_kind_does_not_beat_a_labelled_one():
    data = grid("depth", DOWN, a=(T, POTENTIAL), CT=T + 1, SA=S, SR=S - 0.01)
    found = eosf.evaluate(data, "teos75", vertical="depth_as_pressure")
    assert_close(found.rho, gsw.rho(S, gsw.CT_from_pt(S, T), DEPTH), atol=1e-11)
    assert "rather than 'CT'" in found.eosf_assumptions


def test_flags_beat_labels():
    data = grid("z", (DEPTH, {"long_name": "level index"}), air_temp=T, so=S)
    assert_close(eosf.evaluate(data, "roms", depth="z", temperature="air_temp").rho, RHO)


def test_labels_that_conflict_are_pointed_out():
    about = {"standard_name": "sea_water_temperature", "long_name": "potential temperature"}
    with pytest.warns(UserWarning, match="in_situ by its standard name.*potential by its"):
        eosf.evaluate(grid("depth", DOWN, temp=(T, about), so=S), "roms")


@pytest.mark.parametrize(
    "attrs", [{"CF:featureType": "stationProfile"}, {"cdm_data_type": "Station"}]
)
def test_early_spellings_tell_of_measurements(attrs):
    found = eosf.evaluate(grid("depth", DOWN, temp=T, salt=S).assign_attrs(attrs), "unesco")
    assert "taken as in_situ" in found.eosf_assumptions


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (
            grid("deptht", ([1, 2, 3], {"standard_name": "z_grid_index"}), temp=T, salt=S),
            "'deptht' is set aside .*only counts",
        ),
        (
            grid("z", ([1, 2, 3], {"standard_name": "model_level_number"}), temp=T, salt=S),
            "'z' is set aside .*count",
        ),
        (
            grid("z", (DEPTH, {"long_name": "height above the sea floor"}), temp=T, salt=S),
            "'z' is set aside .*from the floor",
        ),
        (grid("k", temp=T, salt=S, depth=[10.0, 20]), "'depth' is set aside .*vary along 'k'"),
        (grid("depth", DOWN, air_temp=T, salt=S), "'air_temp' is set aside .*'air'"),
        (
            grid("depth", DOWN, temp=(T, {"units": "warmth"}), foo_temp=T, salt=S),
            "'temp' is set aside .*'warmth'",
        ),
        (grid("lev", ([31, 33, 37], {"long_name": "sigma2 layer"}), temp=T, salt=S), "no units of"),
        (grid("z", ([-0.1, -0.5, -0.9], {}), temp=T, salt=S), "as a fraction"),
        (grid("depth", DOWN, temp=T, SALTanom=S - 35), "'SALTanom' is set aside"),
        (grid("k", temp=T, salt=S, foo_depth=P), "'foo_depth' is set aside .*no units"),
    ],
)
def test_what_is_set_aside_is_named(data, words):
    with pytest.raises(ValueError, match=words):
        eosf.evaluate(data, "roms")


def test_what_would_have_changed_the_answer_is_noted():
    data = grid("depth", DOWN, temp=T, salt=S, p=(P, {"units": "mol"}), lat=([5e5, 6e5], {}))
    notes = eosf.evaluate(data, "teos75").eosf_assumptions
    assert "'p' is set aside (its units 'mol'" in notes
    data["salt"].attrs["valid_min"] = 33.5
    assert "valid range: 1 value of 'salt'" in eosf.evaluate(data, "roms").eosf_assumptions
    assert "'lat' is set aside (none of its values" in notes


def test_all_faults_come_in_one_message_whose_flags_mend_them(tmp_path, refused, command):
    odd = {"standard_name": "sea_water_salinity", "units": "brine"}
    data = grid("k", a=(S, odd), theta=(T, {"units": "warmth"}), p=P, pres=P + 1)
    data.to_netcdf(tmp_path / "in.nc")
    words = ["eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.nc"]
    message = refused(*words, "--lat", "95")
    for part in ("4 things", "--units 'a=UNITS'", "--units 'theta=UNITS'", "lat must lie"):
        assert part in message
    example = shlex.split(message.partition("For example: ")[2])
    assert command(*words, *example, "--units", "a=psu", "--units", "theta=C").status == 0
    with pytest.raises(ValueError, match=r"found no salinity.*found no pressure"):
        eosf.evaluate(grid("k", theta=T), "roms")


def test_notes_read_well(tmp_path, command):
    mooring = xr.Dataset(
        {"temp": ("time", T[0]), "salt": ("time", S[0]), "depth": 10.0, "latitude": 5.0}
    )
    found = eosf.evaluate(mooring.assign_attrs(featureType="timeSeries"), "teos75")
    assert "at the latitudes in 'latitude'" in found.eosf_assumptions
    assert "land" not in found.eosf_assumptions
    found.assign(rho=found.rho.where(found.temp > 5)).to_netcdf(tmp_path / "in.nc")
    done = command("check", tmp_path / "in.nc")
    assert (done.status, "nan" in done.out) == (1, False)
    noisy = grid("depth", DOWN, temp=T, salt=S, rho=RHO + np.array([[3, -2, 5], [-4, 1, -7]]))
    assert "at the 1st percentile" in eosf.check(noisy, "roms").cause


# For each variable: its usual names, its descriptions, its standard name, and its units.
LABELS = {
    "s": (
        ["salt", "so", "Salinity", "PSAL", "sea_water_sal", "CTD_SALINITY"],
        ["Salinity", "sea water salinity, from the model", "Practical Salinity (PSS-78)"],
        "sea_water_practical_salinity",
        [("psu", 1, 0), ("1e-3", 1, 0), ("kg/kg", 1e-3, 0)],
    ),
    "t": (
        ["theta", "thetao", "PotentialTemperature", "pot_temp", "temperature_potential"],
        ["potential temperature", "Sea Water Potential Temperature at cell centres"],
        "sea_water_potential_temperature",
        [("degC", 1, 0), ("K", 1, 273.15), ("degrees_Celsius", 1, 0), ("degF", 1.8, 32)],
    ),
    "z": (
        ["depth", "z", "DEPTH", "deptht", "cell_depth", "lev"],
        ["Depth", "ocean depth coordinate", "depth below the sea surface"],
        "depth",
        [("m", 1, 0), ("cm", 100, 0), ("km", 1e-3, 0), ("meters", -1, 0)],
    ),
    "lat": (["lat", "Latitude", "nav_lat"], ["latitude"], "latitude", [("degrees_north", 1, 0)]),
    "lon": (["lon", "LONGITUDE", "geolon"], ["Longitude"], "longitude", [("degree_east", 1, 0)]),
}
MISLEADING = ["s", "t", "p", "h", "sa", "CT", "rho", "pressure", "temp", "height"]
BYSTANDERS = {
    "air_temperature": {"units": "degC"},
    "salinity_error": {},
    "pr": {"long_name": "Precipitation"},
    "tn": {"standard_name": "mole_concentration_of_nitrate_in_sea_water"},
    "mixed_layer_depth": {"units": "m"},
    "temp_tendency": {},
}


def relabelled(generator, values):
    """Each variable keeps one sound label at least; if that is no name, its name may mislead."""
    variables, spare = {}, generator.sample(MISLEADING, len(MISLEADING))
    for key, (dims, data) in values.items():
        names, descriptions, standard_name, units = LABELS[key]
        spelled, factor, shift = generator.choice(units)
        attrs = {"units": spelled}
        attrs |= {"long_name": generator.choice(descriptions)} if generator.random() < 0.5 else {}
        attrs |= {"standard_name": standard_name} if generator.random() < 0.5 else {}
        others = [f"var{len(variables)}", spare.pop()] * (len(attrs) > 1)
        name = generator.choice([generator.choice(names), *others])
        variables[name] = xr.Variable(dims, data * factor + shift, attrs)
    (level,) = (name for name, variable in variables.items() if variable.dims == ("level",))
    for name in generator.sample(list(BYSTANDERS), 3):
        variables[name] = xr.Variable(("x", "level"), T + 1, BYSTANDERS[name])
    data = xr.Dataset(dict(generator.sample(list(variables.items()), len(variables))))
    data = data.swap_dims(level=level) if generator.random() < 0.6 else data.rename(level="n")
    (dim,) = set(data.dims) - {"x"}
    step = generator.choice([1, -1])
    data = data.isel({dim: slice(None, None, step)}).transpose(*generator.sample(["x", dim], 2))
    kept = "rho_input" if dim == "rho" else dim  # it gives way to the result
    return data, lambda rho: rho.transpose("x", kept).values[:, ::step]


@pytest.mark.filterwarnings("error")
def test_relabelling_keeps_the_densities():
    only_in_full_runs()
    lat, lon = np.array([-40.0, 30]), np.array([10.0, -150])
    p = gsw.p_from_z(-DEPTH, lat[:, None])
    sa = gsw.SA_from_SP(S, p, lon[:, None], lat[:, None])
    wanted = gsw.rho(sa, gsw.CT_from_pt(sa, T), p)
    values = {"s": (("x", "level"), S), "t": (("x", "level"), T), "z": ("level", DEPTH)}
    values |= {"lat": ("x", lat), "lon": ("x", lon)}
    for seed in range(100):
        data, in_order = relabelled(random.Random(seed), values)
        found = eosf.evaluate(data, "teos75")
        np.testing.assert_allclose(in_order(found.rho), wanted, 0, 1e-11, err_msg=f"{seed} {data}")
