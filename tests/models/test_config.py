"""Each model's settings file gives the equation that its selector and parameters do."""

import numpy as np
import pytest
import xarray as xr

import eosf
from eosf import from_config, from_model
from eosf._models import run_of

ROMS_IN = """\
    MyAppCPP = BASIN  ! R0 == 0
          R0 == 1026.5d0  1000.0d0   ! kg/m3
          T0 == 2*11.0d0
          S0 == 34.25d0
       TCOEF == 1.9d-4
       SCOEF == 7.4d-4
"""
CROCO_IN = (
    "rho0:\n  1027.d0\n\nlin_EOS_cff:  R0 [kg/m3], T0, S0, TCOEF, SCOEF\n  30. 1. 2. .28 0.\n"
)
CROCO_H = """\
#undef BASIN
#define REGIONAL /* this one */
#if defined BASIN || defined UNHEARD_OF
# define CROCO_QH
#elif defined REGIONAL
# define SOLVE3D
# define SALINITY
# define NONLIN_EOS
#endif
#include "cppdefs_dev.h"
"""
TERMS = {"R0": 1026.5, "T0": 11, "S0": 34.25, "Tcoef": 1.9e-4, "Scoef": 7.4e-4}
NESTED = ROMS_IN + "Ngrids = 2\nHISNAME == out/coarse.nc \\\n  out/fine.nc\n"
MOM5 = "&ocean_density_nml {} /\n"
NEMO_REF = (
    "&namrun\n ln_seos = T\n/\n&nameos ! choose\n ln_seos=.false.\n rn_a0=0.1\n rn_b0=0.7\n/\n"
)
MITGCM = "# eosType='TEOS10'\n &PARM01\n{}\n# rhoNil=1.\n &\n\n &PARM03\n gravity=1,\n &\n"
MDU = "[General]\nSalinity = 7\n [Physics] # its own\n{}\n[wind]\nIdensform = 5\n"
# Its first lines could pass for CROCO's.
GOTM = "title: a\nrho0:\n  1\nequation_of_state:  # of it\n{}\nseagrass:\n method: 0\n alpha: 0\n"
CASES = [
    ({"param.nml": "&CORE\n rho0=3 /\n&OPT\n! ieos_type=1\n/\n"}, "SCHISM 0", {}),
    (
        {"param.nml": "&CORE\n/\n&OPT\n ieos_pres = 1 ! on\n rho0 = 1025.d0\n/\n"},
        "SCHISM 0",
        {"ieos_pres": 1, "rho0": 1025},
    ),
    ({"p.nml": "&CORE /\n&OPT ieos_type=1, eos_a=-0.2 /"}, "SCHISM 1", {"eos_a": -0.2}),
    (
        {"a.mdu": MDU.format("idensform = 1 # Eckart\nSalinity=1\nTemperature = 5\nTempmin=-5.")},
        "Delft3D 1",
        {"Salinity": 1, "Temperature": 5, "Tempmin": -5},
    ),
    (
        {
            "a.mdu": MDU.format(
                "Idensform=13\nSalinity=1\nAg = # none\nBackgroundwatertemperature=6"
            )
        },
        "Delft3D 3",
        {"Salinity": 1, "Temperature": 0, "Backgroundwatertemperature": 6, "thermobaricity": True},
    ),
    ({"gotm.yaml": "version: 7\n"}, "GOTM 1", {}),
    ({"least.yaml.old": "title: a\nlocation:\n  depth: 9\n"}, "GOTM 1", {}),
    (
        {
            "a.yaml": GOTM.format(
                "   method: linear_custom\n\n# a remark\n   linear:\n      T0: 1E+1"
            )
        },
        "GOTM 3",
        {"T0": 10},
    ),
    ({"a.yml": GOTM.format("  method: 2\n  linear:\n    p0: 500")}, "GOTM 2", {"p0": 500}),
    (
        {"data": MITGCM.format(" eosType='MDJWF', rhoConst=1035., viscAh=1.E3,")},
        "MITgcm MDJWF",
        {"rhoConst": 1035},
    ),
    (
        {"data": MITGCM.format(" eosType = 'JMD95P ',\n selectP_inEOS_Zc=0")},
        "MITgcm JMD95P",
        {"selectP_inEOS_Zc": 0},
    ),
    (
        {"data": MITGCM.format(" tRef= 9., 2*8.,\n   7.,\n sRef=4*35., tAlpha=1.D-4,")},
        "MITgcm LINEAR",
        {"tRef": [9, 8, 8, 7], "sRef": [35] * 4, "tAlpha": 1e-4},
    ),
    ({"MOM_input": "NK = 2\n"}, "MOM6 WRIGHT_FULL", {}),
    (
        {
            "MOM_input": '/* RHO_0 = 1\n */\nEQN_OF_STATE = "WRIGHT" ! default = "X"\n'
            "G_EARTH = 9.81\n",
            "MOM_override": '#override EQN_OF_STATE = "ROQUET_RHO"\n#undef BOUSSINESQ\n',
        },
        "MOM6 ROQUET_RHO",
        {"G_EARTH": 9.81, "BOUSSINESQ": False},
    ),
    (
        {
            "MOM_override": "#override RHO_0 = 1026.",
            "MOM_input": "RHO_0 = 1\nEQN_OF_STATE = UNESCO",
        },
        "MOM6 UNESCO",
        {"RHO_0": 1026},
    ),
    (
        {"MOM_parameter_doc.all": 'EQN_OF_STATE = "LINEAR"\nDRHO_DT = -0.1 ! [kg m-3 K-1]\n'},
        "MOM6 LINEAR",
        {"DRHO_DT": -0.1},
    ),
    (
        {
            "namelist_cfg": "&nameos\n ln_seos=.true. ! a/b\n rn_b0=0, rn_T0=5\n/",
            "namelist_ref": NEMO_REF,
        },
        "NEMO ln_seos",
        {"rn_a0": 0.1, "rn_b0": 0, "rn_T0": 5},
    ),
    (
        {"namelist_cfg": "&namrun\n/", "namelist_ref": "&nameos\n nn_eos = -1\n/"},
        "NEMO ln_teos10",
        {},
    ),
    ({"roms.in": ROMS_IN, "basin.h": "#define NONLIN_EOS\n"}, "ROMS NONLIN_EOS", {}),
    (
        {"roms.in": ROMS_IN, "basin.h": "/*\n#define NONLIN_EOS\n*/"},
        "ROMS LINEAR",
        TERMS,
    ),
    (
        {"croco.in": CROCO_IN, "cppdefs.h": "# define NONLIN_EOS\n# undef SPLIT_EOS"},
        "CROCO SPLIT_EOS",
        {"rho0": 1027},
    ),
    (
        {"croco.in": CROCO_IN, "cppdefs.h": CROCO_H, "cppdefs_dev.h": "#define TEMPERATURE"},
        "CROCO NONLIN_EOS",
        {"rho0": 1027},
    ),
    (
        {"croco.in": CROCO_IN, "cppdefs.h": ""},
        "CROCO LINEAR",
        {"R0": 30, "T0": 1, "S0": 2, "Tcoef": 0.28, "Scoef": 0, "rho0": 1027},
    ),
    (
        {"pop_in": "&state_nml\n state_choice='jmcd'\n state_range_opt='ignore'\n/"},
        "POP2 jmcd",
        {"state_range_opt": "ignore"},
    ),
    (
        {"namelist.ocean": "&pg\n config_density0=1020.\n/\n&eos\n config_eos_type='wright'\n/"},
        "MPAS wright",
        {"config_density0": 1020},
    ),
    (
        {
            "input.nml": "&ocean_density_nml eos_preteos10=.true. /\n"
            "&ocean_tempsalt_nml\n temperature_variable='potential_temp' /"
        },
        "MOM5 eos_preteos10",
        {"temperature_variable": "potential_temp"},
    ),
    ({"pop_in": "&state_nml\n/"}, "POP2 mwjf", {}),
    ({"pop_in": "$state_nml state_choice='jmcd95' $end"}, "POP2 jmcd", {}),
    ({"namelist.ocean": "&time\n config_dt='00:10'\n/"}, "MPAS linear", {}),
    (
        {"namelist.ocean": "&eos_linear config_eos_linear_beta=1 /"},
        "MPAS linear",
        {"config_eos_linear_beta": 1},
    ),
    ({"mpaso_in": "&a config_density0=1000 /\n&eos config_eos_type='wright' /"}, "MPAS wright", {}),
    (
        {
            "input.nml": MOM5.format("eos_linear=T, eos_preteos10=T")
            + "&ocean_parameters_nml rho0=1026 /"
        },
        "MOM5 eos_linear",
        {"rho0": 1026},
    ),
    (
        {"data": MITGCM.format(" tRef(2)=5.,4.,,2*, tRef(7:8)=1.,0., thetaConst=9., sRef(2)=35.")},
        "MITgcm LINEAR",
        {"tRef": [9, 5, 4, 4, 4, 4, 1, 0], "sRef": [30, 35]},
    ),
    (
        {
            "data": MITGCM.format(" tRef=" + "  1.," * 38 + "1.,  2.,\n")
            + " &PARM01\n rhoNil=1.,\n &"
        },
        "MITgcm LINEAR",
        {"tRef": [1] * 39},
    ),
    (
        {
            "data": MITGCM.format(" eosType='JMD95Zed'")
            + " &PARM04\n Ro_SeaLevel=-5., top_Pres=1.E4 &"
        },
        "MITgcm JMD95Z",
        {"seaLev_Z": -5, "top_Pres": 1e4},
    ),
    (
        {
            "MOM_input": "KPP%\nRHO_0 = 1\n%KPP\nA%G_EARTH = 2\nrho_0 = 3\n#RHO_0 = 4\n"
            "# G_EARTH = &\n 9.7+0 // six\n! a /* too\nRHO_0 = 5\n*/ RHO_0 = 6\n"
            "#define USE_CONTEMP_ABSSAL False\nBOUSSINESQ = .Tuesday\n#override undef BOUSSINESQ\n"
            "#undef RHO_0\nEQN_OF_STATE = 'linear' /* opens none\nTREF = 10.,\nSREF = 3d1\n"
        },
        "MOM6 LINEAR",
        {"G_EARTH": 9.7, "USE_CONTEMP_ABSSAL": True, "BOUSSINESQ": False}
        | {"T_REF_LINEAR_EOS": 10, "S_REF_LINEAR_EOS": 30},
    ),
    *(
        (
            {
                first: "",
                "input.nml": "&MOM_input_nml parameter_filename = 'MOM_input', 'MOM_layer' /",
                "MOM_input": "RHO_0 = 1000",
                "MOM_layer": "G_EARTH = 10",
                "MOM_override": "#override RHO_0 = 1",
            },
            "MOM6 WRIGHT_FULL",
            {"RHO_0": 1000, "G_EARTH": 10},
        )
        for first in ("input.nml", "MOM_input", "MOM_layer")
    ),
    (
        {
            "1_namelist_cfg": "&namdom ln_linssh=T /",
            "1_namelist_ref": "&nameos ln_eos80=.t. /\n&namdom rn_atfp=0.1 /",
            "namelist_ref": "&nameos ln_teos10=T /",
        },
        "NEMO ln_eos80",
        {"ln_linssh": True, "rn_atfp": 0.1},
    ),
    (
        {"roms.in": ROMS_IN + "t0 == 3\nS0 == \\ next\n\n! line\n 30, 31\n", "basin.h": ""},
        "ROMS LINEAR",
        TERMS | {"S0": 30},
    ),
    (
        {
            "roms.in": NESTED,
            "basin.h": '#include "all.h"\n#ifdef SOLVE3D\n# define NONLIN_EOS\n#endif',
            "all.h": "#define SOLVE3D",
        },
        "ROMS NONLIN_EOS",
        {"SALINITY": False},
    ),
    (
        {"croco.in": " lin_EOS_cff:\n\n 2*30., 2\n.28 0. of 5\nend:\nrho0:\n 1", "cppdefs.h": ""},
        "CROCO LINEAR",
        {"R0": 30, "T0": 30, "S0": 2, "Tcoef": 0.28, "Scoef": 0},
    ),
]


def written(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder / next(iter(files))


@pytest.mark.parametrize(("files", "choice", "parameters"), CASES)
def test_settings(tmp_path, files, choice, parameters):
    found, wanted = from_config(written(tmp_path, files)), from_model(*choice.split(), **parameters)
    assert (found, run_of(found).settings) == (wanted, run_of(wanted).settings)


def test_keywords_override_the_file(tmp_path):
    path = written(tmp_path, {"roms.in": ROMS_IN})
    assert from_config(path, selector="linear", t0=3).parameters["t0"] == 3


@pytest.mark.parametrize(("name", "r0"), [("coarse.nc", 1026.5), ("/a/fine_0002.nc", 1000)])
def test_the_output_says_which_nested_grid_it_is(tmp_path, name, r0):
    output = xr.Dataset(attrs={"file": name, "CPP_options": "SOLVE3D, SALINITY, !NONLIN_EOS"})
    found = from_config(written(tmp_path, {"roms.in": NESTED}), output=output)
    assert found == from_model("ROMS", "LINEAR", **TERMS | {"R0": r0})


def test_the_output_has_the_options_that_the_build_added(tmp_path):
    path = written(tmp_path, {"roms.in": ROMS_IN, "basin.h": "#define SOLVE3D"})
    output = xr.Dataset(attrs={"CPP_options": "BASIN, NONLIN_EOS, SALINITY, SOLVE3D"})
    assert from_config(path, output=output) == from_model("ROMS", "NONLIN_EOS")


@pytest.mark.parametrize("bits", [32, 64])
def test_mitgcms_profiles_in_files(tmp_path, bits):
    np.array([9.5, 4], f">f{bits // 8}").tofile(tmp_path / "t.bin")
    text = MITGCM.format(" tRefFile='t.bin'" + " readBinaryPrec=64" * (bits == 64))
    found = from_config(written(tmp_path, {"data": text}))
    assert found == from_model("MITgcm", "LINEAR", tRef=[9.5, 4])


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"MOM_input": "RHO_0 = 1035"}, "default was WRIGHT"),
        ({"namelist_cfg": "&nameos ln_seos=T rn_a0=1 /"}, "no namelist sets rn_b0"),
        ({"data": MITGCM.format(" " * 200 + "rhoNil=1.")}, "only 200 characters"),
        ({"data": MITGCM.format(" allowFreezing=.TRUE.")}, "allowFreezing warms"),
    ],
)
def test_what_is_assumed_is_said(tmp_path, command, files, words):
    assert (
        words in command("point", "--config", written(tmp_path, files), "-s=35", "-t=3", "-p=0").out
    )


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"roms.in": ROMS_IN}, "selector=NAME"),
        ({"roms.in": ROMS_IN, "basin.h": "#ifdef A\n# define NONLIN_EOS\n#endif"}, "selector=NAME"),
        ({"notes": "hello"}, "MITgcm's data"),
        ({"data": MITGCM.format(" eosType='POLY3',")}, "own tables"),
        ({"data": MITGCM.format(" tRefFile='t.bin',")}, "tRef.*kept in a file"),
        ({"data": MITGCM.format(" buoyancyRelation='OCEANICP',")}, "OCEANICP"),
        ({"data": MITGCM.format(" eosType='MDJWF', gravityFile='g'")}, "gravityFile"),
        ({"data": MITGCM.format(" eosType='MDJWF' selectP_inEOS_Zc=1 surf_pRef=0")}, "surf_pRef"),
        ({"data": MITGCM.format(" tRef(0)=1")}, "no element 0"),
        ({"data": MITGCM.format(" title='open")}, "never closed"),
        ({"data": " " * 10_000_001}, "limit of 10000000 bytes"),
        ({"namelist_cfg": "&nameos ln_eos80=T rn_rho0=1035 /"}, "rn_rho0"),
        ({"MOM_input": "RHO_0 = 1\nRHO_0 = 2"}, "RHO_0 has several values"),
        ({"MOM_input": "ENABLE_THERMODYNAMICS = .false."}, "no equation"),
        ({"input.nml": "&MOM_input_nml parameter_filename='gone' /"}, "needs gone"),
        ({"namelist_cfg": "&nameos ln_eos80=T /&namsto ln_sto_eos=T /"}, "ln_sto_eos"),
        *(
            ({"input.nml": MOM5.format(f"eos_preteos10=T {name}={on}")}, f"--set {name}=0")
            for name, on in [
                ("rho0_density", "T"),
                ("density_equal_potrho", "T"),
                ("press_standard", 10),
            ]
        ),
        (
            {"input.nml": MOM5.format("eos_linear=T") + "&ocean_model_nml use_blobs=T /"},
            "use_blobs",
        ),
        ({"input.nml": MOM5.format("eos_linear=T eos_teos10=T")}, "exactly one"),
        ({"roms.in": ROMS_IN, "basin.h": '#include "gone.h"'}, "selector=NAME"),
        ({"roms.in": ROMS_IN, "basin.h": '#include "basin.h"\n' * 2}, "selector=NAME"),
        ({"roms.in": ROMS_IN, "basin.h": "#define SEDIMENT\n#define SED_DENS"}, "SED_DENS"),
        ({"roms.in": ROMS_IN, "basin.h": "#ifdef A\n#define SALINITY\n#endif"}, "SALINITY depends"),
        ({"roms.in": NESTED, "basin.h": ""}, "R0 differs between the nested grids"),
        ({"roms.in": ROMS_IN + "T0 == .5", "basin.h": ""}, "misreads T0"),
        ({"roms.in": ROMS_IN + "T0 ==\nS0 == 1", "basin.h": ""}, "no value for T0"),
        ({"croco.in": CROCO_IN, "cppdefs.h": "#define CROCO_QH"}, "CROCO_QH"),
        ({"croco.in": CROCO_IN, "cppdefs.h": "#define MUSTANG\n#define SED_DENS"}, "SED_DENS"),
        ({"croco.in": CROCO_IN * 2}, "rho0 is given twice"),
        ({"croco.in": "rho0:\n 1025", "cppdefs.h": ""}, "no lin_EOS_cff"),
        ({"croco.in": "lin_EOS_cff:\n 27 10\nrho0:\n 1", "cppdefs.h": ""}, "needs 5 numbers"),
        ({"data": MITGCM.format(" tRef(=1")}, "faulty"),
        ({"MOM_input": "USE_EOS = False"}, "no equation"),
        ({"MOM_input": "RHO_0 = heavy"}, "RHO_0.*heavy"),
        ({"MOM_input": "BOUSSINESQ = maybe"}, "true or false"),
        ({"namelist_ref": NEMO_REF}, "exactly one of ln_teos10"),
    ],
)
def test_faults_name_the_file_and_the_cause(tmp_path, files, words):
    with pytest.raises((ValueError, TypeError), match=f"{next(iter(files))}: .*{words}"):
        eosf.from_config(written(tmp_path, files))


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.mdu", MDU.format("Idensform=0\nSalinity=1"), "Idensform is 0"),
        ("a.mdu", MDU.format("Idensform=2"), "both 0"),
        ("a.mdu", MDU.format("Salinity=1"), "no Idensform here.*selector="),
        ("a.mdu", MDU.format("Idensform=6\nSalinity=1"), "unknown Delft3D selector '6'"),
        ("a.mdu", MDU.format("Idensform=2\nSalinity=1\nTempmin=low"), "Tempmin must be"),
        ("gotm.yaml", "eq_state:\n   method: Jackett\n", "GOTM 6"),
        ("gotm.yaml", "equation_of_state: {method: 3}\n", "line of its own"),
    ],
)
def test_what_a_section_cannot_give(tmp_path, name, text, words):
    (tmp_path / name).write_text(text)
    with pytest.raises((ValueError, TypeError), match=words):
        from_config(tmp_path / name)


def test_delft3d_takes_the_background_of_a_tracer_that_it_lacks():
    fresh = from_model("Delft3D", "1", Salinity=0, Backgroundsalinity=2)
    assert fresh.rho(35, 9, 0) == eosf.eckart58.rho(2, 9, 0)
    assert from_model("Delft3D", "1", Temperature=0).rho(35, 9, 0) == eosf.eckart58.rho(35, 20, 0)
