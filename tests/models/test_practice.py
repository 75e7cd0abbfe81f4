"""The settings that bear on a run's density without changing its equation."""

import pickle

import gsw
import numpy as np
import pytest
import runs
import xarray as xr
from columns import DEPTH, DOWN, S, T, grid
from support import assert_close

import eosf
from eosf._eos import EOS, build
from eosf._models import run_of


def config(folder, name, text):
    (folder / name).write_text(text)
    return eosf.from_config(folder / name)


def mom6_layer(names, salt, temp):
    labels = ({"long_name": "Salinity", "units": "psu"}, {"long_name": "Potential Temperature"})
    fields = zip(names.split(), (salt, temp), labels, strict=True)
    data = xr.Dataset({name: (("zl", "xh"), [[x]], label) for name, x, label in fields})
    return data.assign(h=(("zl", "xh"), [[20.0]], {"units": "m"}))


@pytest.mark.parametrize("selector", ["ROQUET_RHO", "WRIGHT_FULL", "LINEAR"])
@pytest.mark.parametrize("names", ["salt temp", "so thetao", "Salt Temp"])
@pytest.mark.parametrize("is_teos10", [True, False])
def test_mom6_gives_any_equation_its_tracers_as_they_are(tmp_path, selector, names, is_teos10):
    """Under USE_CONTEMP_ABSSAL its diagnostics are converted, but its restart is not."""
    text = f"EQN_OF_STATE = {selector}\nUSE_CONTEMP_ABSSAL = {is_teos10}\n"
    own = stored = 20.0, 25.0
    if is_teos10 and names.islower():
        stored = gsw.SP_from_SR(own[0]), gsw.pt_from_CT(*own)
    found = eosf.evaluate(mom6_layer(names, *stored), config(tmp_path, "MOM_input", text))
    wanted = eosf.from_model("MOM6", selector).rho(*own, depth=10)
    assert_close(found.rho.item(), wanted, atol=1e-12)


def test_mom6s_density_is_whole(tmp_path):
    snap, _, _, settings = runs.mom6_run(tmp_path)
    data, eos = xr.load_dataset(snap), eosf.from_config(settings)
    assert eosf.check(data, eos).offset == 0
    assert not eosf.check(data.assign(rhoinsitu=data.rhoinsitu - 1000), eos)
    assert not eosf.check(data.assign(rhoinsitu=data.rhoinsitu - 1026), eos)
    sigma = (data.rhoinsitu - 1000).assign_attrs(long_name="density anomaly")  # by an analyst
    assert eosf.check(data.assign(rhoinsitu=sigma), eos).agrees


def test_an_equation_gains_no_enthalpy_by_what_it_is_handed():
    eos = eosf.from_model("MOM6", "WRIGHT", USE_CONTEMP_ABSSAL=True)
    assert "enthalpy" not in eosf.point(eos, 35, 10, 0)
    with pytest.raises(ValueError, match="no enthalpy"):
        eos.enthalpy(35, 10, 0)


@pytest.mark.parametrize(
    ("parm01", "parm04", "pa"),
    [
        ("", "top_Pres=2.E6", 2e6),
        ("", "seaLev_Z=-5.", -5 * 1035 * 9.81),
        ("surf_pRef=0.", "", -101325),
    ],
)
@pytest.mark.parametrize("selector", ["JMD95Z", "MDJWF"])
def test_mitgcms_origin_of_pressure(tmp_path, command, selector, parm01, parm04, pa):
    """It is top_Pres + rhoConst*gravity*(seaLev_Z - z) + surf_pRef - 101325, and any PHIHYD."""
    path = runs.write_data(tmp_path, selector, f"rhoConst=1035., {parm01}\n &\n &PARM04 {parm04}")
    eos = eosf.from_config(path)
    at_rest = (pa - 1035 * 9.81 * runs.Z[:, None, None]) / 1e4
    assert_close(eos.rho(35, 5, z=runs.Z), eos.rho(35, 5, at_rest.ravel()), atol=1e-12)
    p = at_rest + 0.1035 * runs.PHIHYD.astype(float) * (selector == "MDJWF")
    snap, phi = runs.mnc_run(tmp_path, selector, eos.rho(runs.SALT, runs.THETA, p) - 1035)
    assert command("check", *snap, *phi, "--config", path, "--strict").status == 0
    assert eosf.get("jmd95", vertical=str(eos.vertical)).vertical.p0 == pytest.approx(pa / 1e4)


def test_mitgcms_non_hydrostatic_pressure_is_named(tmp_path, refused):
    snap, phi = runs.mnc_run(tmp_path, "MDJWF", runs.mitgcm_anomaly("MDJWF") + 1e-4 * runs.PHIHYD)
    path = runs.write_data(tmp_path, "MDJWF", "rhoConst=1035. selectP_inEOS_Zc=3 nonHydrostatic=T")
    assert "non-hydrostatic" in refused("check", *snap, *phi, "--config", path)


def test_pops_densities(tmp_path):
    """PD is at the top level's pressure, and the linear RHO lacks its constant."""
    mwjf = config(tmp_path, "pop_in", "&state_nml /")
    data = grid("z_t", DOWN, TEMP=T, SALT=S, PD=mwjf.rho(S, T, depth=DEPTH[0]))
    assert eosf.check(data, mwjf, strict=True)
    linear = config(tmp_path, "pop_in", "&state_nml state_choice='linear' /")
    data = grid("z_t", DOWN, TEMP=T, SALT=S, RHO=0.764 * (S - 35) - 0.255 * (T - 19))
    assert eosf.check(data, linear, strict=True)


def test_mpas_potential_density(tmp_path):
    text = "&eos config_eos_type='wright' /\n&eos_wright config_eos_wright_ref_pressure=2e7 /"
    eos = config(tmp_path, "namelist.ocean", text)
    fields = {"temperature": T, "salinity": S, "potentialDensity": eos.rho(S, T, 2000)}
    data = grid("nVertLevels", **{f"timeMonthly_avg_{name}": x for name, x in fields.items()})
    assert eosf.check(data, eos, strict=True)


def test_mom5s_preformed_salinity_is_not_used(tmp_path):
    eos = config(tmp_path, "input.nml", "&ocean_density_nml eos_teos10=T /")
    data = grid("st_ocean", DOWN, temp=T, salt=S)
    with pytest.raises(ValueError, match=r"Preformed.*eos_salinity"):
        eosf.evaluate(data, eos)
    found = eosf.evaluate(data.assign(eos_salinity=data.salt + 0.02), eos)
    assert_close(found.rho, eos.rho(S + 0.02, T, depth=DEPTH), atol=1e-12)
    assert "add press" in found.eosf_assumptions


@pytest.mark.parametrize(
    ("choice", "s", "t"),
    [
        ("ROMS NONLIN_EOS SALINITY", 0, 7),
        ("CROCO SPLIT_EOS SALINITY", 33.64, 7),
        ("CROCO SPLIT_EOS TEMPERATURE", 30, 25),
    ],
)
def test_a_build_without_a_tracer(choice, s, t):
    model, selector, option = choice.split()
    without = eosf.from_model(model, selector, **{option: False})
    assert without.rho(30, 7, 100) == eosf.from_model(model, selector).rho(s, t, 100)


def test_salinity_is_not_made_up_for_an_equation_that_takes_it():
    data = grid("depth", DOWN, temp=T)
    assert np.isfinite(eosf.evaluate(data, eosf.get("linear", beta=0)).rho).all()
    with pytest.raises(ValueError, match="no salinity"):
        eosf.evaluate(data, "linear")


def test_a_pickle_keeps_its_run(tmp_path):
    eos = config(tmp_path, "MOM_input", "RHO_0 = 1026\n")
    assert run_of(pickle.loads(pickle.dumps(eos))) == run_of(eos)
    state = {name: x for name, x in eos._state().items() if name != "_origin"}
    older = build(EOS, state | {"_settings": (("RHO_0", 1026.0),), "_config": "MOM_input"})
    assert (run_of(older).source, run_of(older).changed) == ("MOM_input", {"RHO_0": 1026})
