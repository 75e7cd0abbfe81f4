"""Each model's settings file gives the equation that its selector and parameters do."""

import pytest

import eosf
from eosf import from_config, from_model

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
NEMO_REF = (
    "&namrun\n ln_seos = T\n/\n&nameos ! choose\n ln_seos=.false.\n rn_a0=0.1\n rn_b0=0.7\n/\n"
)
MITGCM = "# eosType='TEOS10'\n &PARM01\n{}\n# rhoNil=1.\n &\n\n &PARM03\n gravity=1,\n &\n"
CASES = [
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
        {"R0": 1026.5, "T0": 11, "S0": 34.25, "Tcoef": 1.9e-4, "Scoef": 7.4e-4},
    ),
    (
        {"croco.in": CROCO_IN, "cppdefs.h": "# define NONLIN_EOS\n# undef SPLIT_EOS"},
        "CROCO NONLIN_EOS",
        {"rho0": 1027},
    ),
    (
        {"croco.in": CROCO_IN, "cppdefs.h": ""},
        "CROCO LINEAR",
        {"R0": 30, "T0": 1, "S0": 2, "Tcoef": 0.28, "Scoef": 0},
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
]


def written(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder / next(iter(files))


@pytest.mark.parametrize(("files", "choice", "parameters"), CASES)
def test_settings(tmp_path, files, choice, parameters):
    found, wanted = from_config(written(tmp_path, files)), from_model(*choice.split(), **parameters)
    assert (found, found._settings) == (wanted, wanted._settings)


def test_keywords_override_the_file(tmp_path):
    path = written(tmp_path, {"roms.in": ROMS_IN})
    assert from_config(path, selector="linear", t0=3).parameters["t0"] == 3


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"roms.in": ROMS_IN}, "selector=NAME"),
        ({"roms.in": ROMS_IN, "basin.h": "#ifdef A\n# define NONLIN_EOS\n#endif"}, "selector=NAME"),
        ({"notes": "hello"}, "MITgcm's data"),
        ({"data": MITGCM.format(" eosType='POLY3',")}, "own tables"),
        ({"data": MITGCM.format(" tRefFile='t.bin',")}, "tRef.*kept in a file"),
        ({"data": MITGCM.format(" buoyancyRelation='OCEANICP',")}, "OCEANICP"),
        ({"data": MITGCM.format(" surf_pRef=0.,")}, "surf_pRef"),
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
