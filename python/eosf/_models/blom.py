"""BLOM, the ocean of NorESM, which has one equation."""

from eosf._models.base import Model, fixed
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

# Its layers are kept in Pa, so a rule only approximates its pressure. The 1035 is eosf's.
_PRACTICE = Practice(("mass",), "add dp to the output, and use its own layers", offset=1000)

BLOM = Model(
    "BLOM",
    {"default": fixed("hycom_18term", Boussinesq(1035, 9.806), practice=_PRACTICE)},
    short_name="noresm",
)
