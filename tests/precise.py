"""Any equation's density in 50 digits, from which tests take derivatives and integrals."""

import functools
import operator

from mpmath import mpf, sqrt
from reference import formulas

from eosf._export.equations import density_of
from eosf._formulas.statements import written_out

_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_OPERATIONS |= {"neg": operator.neg, "sqrt": sqrt}


@functools.cache
def precise_density(name):
    """The independent formula; or else the table's, which a model's own values vouch for."""
    if name in formulas.DENSITY:
        return formulas.DENSITY[name]
    density = density_of(name)
    whole = written_out(density.base + density.top / density.bottom)

    def rho(*point):
        given = dict(zip("stp", map(mpf, point), strict=True))

        @functools.cache
        def value(f):
            if f.operands:
                return _OPERATIONS[f.op](*map(value, f.operands))
            return (
                given[f.value] if f.op == "name" else mpf(f.value.numerator) / f.value.denominator
            )

        return value(whole)

    return rho
