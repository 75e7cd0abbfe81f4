"""CF's ragged arrays: finds which station, profile or cast each sample belongs to."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import xarray as xr

# With the spellings of CF's drafts.
_COUNTS = ("sample_dimension", "CF:ragged_row_count")
_INDICES = ("instance_dimension", "CF:ragged_parent_index")


class Ragged:
    def __init__(self, variables: Mapping[Any, xr.Variable], sizes: Mapping[Any, int]) -> None:
        self._sizes = sizes
        self._links: dict[Hashable, tuple[str, xr.Variable, Hashable]] = {}  # by samples' dimension
        for name, variable in variables.items():
            samples, owners = (
                next((str(variable.attrs[key]) for key in keys if key in variable.attrs), None)
                for keys in (_COUNTS, _INDICES)
            )
            if variable.ndim != 1 or variable.dtype.kind not in "fiu":
                continue
            if samples in sizes and samples not in variable.dims:
                self._links[samples] = str(name), variable, variable.dims[0]
            elif owners in sizes and owners not in variable.dims:
                self._links[variable.dims[0]] = str(name), variable, owners

    def owners(self, dim: Hashable) -> list[Hashable]:
        """A sample's profile, and then that profile's trajectory."""
        chain = [dim]
        while chain[-1] in self._links and self._links[chain[-1]][2] not in chain:
            chain.append(self._links[chain[-1]][2])
        return chain[1:]

    def are_siblings(self, dim: Hashable, other: Hashable) -> bool:
        """Do two dimensions count the samples of the same casts?"""
        counted = [
            link[2]
            for link in map(self._links.get, {dim, other})
            if link and link[2] in link[1].dims
        ]
        return len(counted) == 2 and counted[0] == counted[1]

    def index(self, dim: Hashable, onto: Hashable) -> Any:
        """For each sample of `onto`, its place along an owner or a sibling; -1 if it has none."""
        if self.are_siblings(dim, onto):
            return self._sibling_index(dim, onto)
        index = self._owner_index(onto)
        for owner in self.owners(onto)[: self.owners(onto).index(dim)]:
            index = np.append(self._owner_index(owner), -1)[index]
        return index

    def _counts(self, dim: Hashable) -> Any:
        name, variable, _ = self._links[dim]
        counts = np.nan_to_num(variable.values).clip(0).astype(np.int64)
        if counts.sum() > self._sizes[dim]:
            raise ValueError(f"{name!r} counts {counts.sum()} samples, more than {dim!r} has")
        return counts

    def _owner_index(self, dim: Hashable) -> Any:
        _, variable, owner = self._links[dim]
        if owner not in variable.dims:
            index = np.nan_to_num(variable.values, nan=-1).astype(np.int64)
            return np.where((index >= 0) & (index < self._sizes[owner]), index, -1)
        index = np.repeat(np.arange(variable.size), self._counts(dim))
        return np.pad(index, (0, self._sizes[dim] - index.size), constant_values=-1)

    def _sibling_index(self, dim: Hashable, onto: Hashable) -> Any:
        """A cast has a variable at all of its levels, or at none."""
        ours, theirs = self._counts(dim), self._counts(onto)
        if odd := np.flatnonzero((ours != 0) & (ours != theirs)).tolist():
            raise ValueError(
                f"cast {odd[0]} has {ours[odd[0]]} samples along {dim!r} and "
                f"{theirs[odd[0]]} along {onto!r}, so they cannot be paired"
            )
        index = np.full(self._sizes[onto], -1)
        index[np.flatnonzero(np.repeat(ours > 0, theirs))] = np.arange(ours.sum())
        return index


def spread(values: xr.Variable, index: Any, onto: Hashable) -> xr.Variable:
    """The values at `index`, in memory; missing where that is -1."""
    data = values.values
    if not data.size or (index < 0).any():
        blank = {"S": b"", "U": "", "O": "", "M": "NaT", "m": "NaT"}.get(data.dtype.kind, np.nan)
        data = np.append(data, np.array(blank, float if data.dtype.kind in "iub" else data.dtype))
    return xr.Variable((onto,), data[index], values.attrs)
