"""FESOM2: state_equation."""

from eosf._models.base import Model, fixed, sloping

FESOM2 = Model(
    "FESOM2",
    {
        "state_equation=1": fixed("roms"),
        "state_equation=0": fixed("linear", parameters=sloping(1030, -0.2, 0.8, 20, 34)),
    },
    short_name="fesom",
    synonyms={"0": "state_equation=0", "1": "state_equation=1"},
)
