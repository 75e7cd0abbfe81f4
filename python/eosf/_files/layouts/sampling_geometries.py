"""CF's ragged arrays: gives each sample its profile's position, and its other variables."""

from collections.abc import Hashable
from typing import Any

from eosf._files.chunks import in_rows
from eosf._files.layouts.declarations import Declarations, Declared, quantity_of
from eosf._files.ragged import Ragged, spread

_OF_OWNERS = ("latitude", "longitude", "depth")


def adapt(file: Declarations) -> None:
    ragged = Ragged({each.name: each.stored for each in file}, file.sizes)
    dims = file.water_dims()
    if len(dims) != 1 or not ragged.owners(dims[0]):
        return
    levels = (each.dims for each in file.having("depth") + file.having("pressure"))
    onto = next(
        (x[0] for x in levels if len(x) == 1 and ragged.are_siblings(x[0], dims[0])), dims[0]
    )
    indices: dict[Hashable, Any] = {}

    def move(variable: Declared, values: Any) -> None:
        (dim,) = variable.dims
        if dim not in indices:
            indices[dim] = ragged.index(dim, onto)
        variable.replace_values(in_rows(spread(values.variable, indices[dim], onto)))

    def lies_beside(variable: Declared, may_own: bool) -> bool:
        dim = variable.dims[0] if len(variable.dims) == 1 else onto
        return ragged.are_siblings(dim, onto) or (may_own and dim in ragged.owners(onto))

    for variable in file.having("salinity", "temperature", "density", "pressure", *_OF_OWNERS):
        try:
            if variable.is_numeric and lies_beside(variable, variable.role in _OF_OWNERS):
                move(variable, variable.numbers(quantity_of(variable.role)))
            for flags in file.among(*(each.name for each in variable.flags)):
                if lies_beside(flags, may_own=True):
                    move(flags, flags.codes())
        except ValueError as error:
            variable.set_aside = str(error)
            file.faults += [str(error)] * (variable.role in ("salinity", "temperature"))
