"""An equation's density as an expression, by the name that the catalogue gives it."""

import functools
from fractions import Fraction

from eosf._catalogue import CATALOGUE, get
from eosf._formulas.installed import density_in, table_of, with_tables
from eosf._formulas.shapes import Density
from eosf._models import from_model


def with_formulas() -> list[str]:
    """The equations that have a table, and the idealised ones."""
    return with_tables() + [name for name, entry in CATALOGUE.items() if entry.parameters]


@functools.cache
def density_of(name: str, per_s: Fraction = Fraction(1)) -> Density:
    """With its default parameters. The equation's salinity is `per_s` times that given."""
    if name in CATALOGUE and CATALOGUE[name].parameters:
        return density_in(get(name))
    defaults = from_model("CROCO", "NONLIN_EOS").parameters if name == "croco_nonlin" else {}
    return table_of(name, per_s).density(**defaults)
