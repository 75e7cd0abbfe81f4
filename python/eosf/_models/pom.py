"""The Princeton Ocean Model, which has one equation."""

from eosf._models.base import Model, Selector, Setup, Values
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

# Its depths are those of the levels at rest.
_PRACTICE = Practice(("reference", "datum"), offset=1000)


def _setup(v: Values) -> Setup:
    return Setup("mellor91", Boussinesq(v["rhoref"], v["grav"]), practice=_PRACTICE)


POM = Model(
    "POM", {"default": Selector(_setup, {"rhoref": 1025.0, "grav": 9.806})}, short_name="sbpom"
)
