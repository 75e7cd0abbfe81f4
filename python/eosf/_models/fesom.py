"""FESOM2: state_equation."""

from eosf._models.base import Model, fixed, numbered, sloping

_EQUATIONS = {
    "state_equation=1": fixed("roms"),
    "state_equation=0": fixed("linear", parameters=sloping(1030, -0.2, 0.8, 20, 34)),
}
FESOM2 = Model("FESOM2", _EQUATIONS, short_name="fesom", synonyms=numbered(_EQUATIONS))
