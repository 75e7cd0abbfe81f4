"""CF's ragged arrays: gives each sample the position and level of its profile or station."""

import numpy as np

from eosf._files.view import View


def adapt(view: View) -> None:
    owners = {}  # for a dimension of instances: that of their members, and each one's instance
    for name, variable in view.variables.items():
        members, instances = map(variable.attrs.get, ("sample_dimension", "instance_dimension"))
        if variable.ndim != 1 or not {members, instances} & set(view.sizes):
            continue
        numbers = view.numbers(name).fillna(0 if members else -1).values.astype(int)
        if members:
            index = np.repeat(np.arange(numbers.size), numbers.clip(0))
            if index.size > view.sizes[members]:
                raise ValueError(f"{name!r} counts {index.size} samples, more than {members!r} has")
            unused = (0, view.sizes[members] - index.size)
            owners[variable.dims[0]] = members, np.pad(index, unused, constant_values=-1)
        else:
            owners[instances] = variable.dims[0], numbers

    wanted = [
        n for quantity in ("latitude", "longitude", "length") for n in view.of_quantity(quantity)
    ]
    for name in wanted * 2:  # a trajectory owns profiles, which own samples
        if view[name].ndim == 1 and view[name].dims[0] in owners.keys() - set(view.water_dims()):
            members, index = owners[view[name].dims[0]]
            values = np.append(view.numbers(name).values, np.nan)
            index = np.where((index >= 0) & (index < values.size), index, -1)
            view.variables[name] = type(view[name])(members, values[index], view[name].attrs)
