"""HYCOM: the pair of build options EOS_7T to EOS_17T, and EOS_SIG0 or EOS_SIG2.

The model's density, `sig`, is potential density at one pressure. `sigloc` is its in-situ density.
"""

from eosf._catalogue import CATALOGUE
from eosf._families import Sigma2
from eosf._models.base import Model, Selector, fixed, without_pressure
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

_RULE = Boussinesq(1000, 9.806)  # its metre is 9806 Pa
_PRACTICE = Practice(offset=1000)
# By the number of terms, in the order of the model's `sigver`.
_SIGLOC = {7: "brydon99", 9: "brydon99", 17: "jackett06_pt", 12: "hycom_18term"}


def _sig(terms: int, thousands: int) -> Selector:
    name = f"hycom_{terms}term_sigma{thousands}"
    if name in CATALOGUE:
        return fixed(name, _RULE, practice=_PRACTICE)
    setup = without_pressure(_SIGLOC[terms], name)._replace(vertical=_RULE, practice=_PRACTICE)
    if thousands:
        setup = setup._replace(entry={**setup.entry, "family": Sigma2})
    return Selector(lambda _: setup)


def _synonyms() -> dict[str, str]:
    found: dict[str, str] = {}
    builds = ((terms, thousands) for terms in _SIGLOC for thousands in (0, 2))
    for sigver, (terms, thousands) in enumerate(builds, 1):
        form, level = f"(-D)?(EOS_)?{terms}T", f"(-D)?(EOS_)?SIG{thousands}"
        likes = str(sigver), f"sigver *= *{sigver}", f"{form}[ ,+]+{level}|{level}[ ,+]+{form}"
        found |= dict.fromkeys(likes, f"{terms}T_SIG{thousands}")
    return found


HYCOM = Model(
    "HYCOM",
    {
        **{f"{n}T_SIG{k}": _sig(n, k) for n in sorted(_SIGLOC) for k in (0, 2)},
        **{f"{n}T_sigloc": fixed(_SIGLOC[n], _RULE, practice=_PRACTICE) for n in sorted(_SIGLOC)},
    },
    synonyms=_synonyms(),
)
