"""Which way is down: the vertical dimension, the sign of depths, and the order of layers."""

import numpy as np
import xarray as xr

from eosf._files.finding import fields, parametric, sense
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Dims, Findings
from eosf._files.labels import key_of, listing
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, is_time
from eosf._files.precision import precision_of

OTHER_DEPTHS = ("reference", "surface")  # that a model may take in place of the true ones


def _dim_of(file: Declarations, dims: Dims) -> str | None:
    roles = ("depth", "pressure", "formula", "counter")
    levels = {x.name for x in file if x.role in roles and x.evidence > Evidence.WORDS}
    found = [dim for dim in dims if dim in levels or dim in file.vertical]
    found += (x.dims[0] for x in parametric.coordinates(file, dims) if len(x.dims) == 1)
    found.sort(key=lambda dim: file.sizes[dim] == 1)
    return next((str(dim) for dim in found if not is_time(dim, file.variables)), None)


class Vertical:
    def __init__(self, findings: Findings, dims: Dims) -> None:
        self.findings, self.file = findings, findings.file
        self.dim = _dim_of(self.file, dims)
        self.judge: sense.LevelJudge | None = None  # once the tracers have been read
        stated = self._stated_order()
        self._is_top_first, self._is_order_assumed = stated is not False, stated is None

    def _stated_order(self) -> bool | None:
        if (known := self.file.vertical.get(self.dim)) is not None:
            return known
        for axis in self.file.among(str(self.dim)):
            if axis.stored.dtype.kind not in "fiu" or not axis.stored.size:
                return None
            column = axis.stored.isel({dim: 0 for dim in axis.dims if dim != self.dim})
            first, last = np.asarray(column)[[0, -1]]
            if axis.positive == "up" and min(first, last) >= 0:
                return bool(first > last)  # layers that are numbered from the sea floor
            if axis.positive or abs(first) > abs(last) or not sense.only_counts(np.asarray(column)):
                return bool(abs(first) <= abs(last))
        return None

    def index(self) -> Field | None:
        """Of the level, from 0 at the top."""
        if self.dim is None or self.file.is_table:
            return None
        for counter in self.file.having("counter"):
            if counter.kind == "model" and counter.dims == (self.dim,):
                return Field(counter.name, counter.numbers() - 1)
        counts = np.arange(self.file.sizes[self.dim], dtype=float)[
            :: 1 if self._is_top_first else -1
        ]
        return Field(self.dim, xr.DataArray(counts, dims=self.dim), is_guess=True)

    def height(self, variable: Declared, notes: list[str]) -> Field:
        field = fields.read(self.file, variable, "depth", notes)
        values = fields.glimpse_of(field.values)
        values = values[values != -999] if np.any(values > 0) else values  # else a real height
        is_height, positive = bool(np.sum(values < 0) > np.sum(values > 0)), variable.positive
        if (variable.kind, variable.evidence) == ("height", Evidence.KNOWN):
            is_height = True  # even if all lie above the datum, as an estuary's top level may
        elif positive and is_height != (positive == "up"):
            # It is believed unless it would put all the water in the air.
            if np.any(values < 0 if positive == "up" else values > 0) or not values.any():
                is_height = positive == "up"
            else:
                notes.append(
                    f"{field.name!r} is marked positive {positive}, but its values are not"
                )
        notes.append(f"{'height' if is_height else 'depth'} is {field.name!r}")
        heights = field.values if is_height else -field.values.where(field.values != -999)
        kind = variable.kind if variable.kind in OTHER_DEPTHS else "datum"
        return field._replace(values=heights, kind=kind)

    def summed(self, variable: Declared, notes: list[str]) -> Field:
        name, dim = variable.name, self.dim
        if dim is None or dim not in variable.dims:
            dims = listing(variable.dims)
            raise ValueError(f"none of the dimensions of {name!r} ({dims}) is marked as vertical")
        if variable.role == "mass":
            precision = precision_of(variable.stored)
            field = Field(name, variable.numbers(), precision, "mass", flag="thickness")
        else:
            field = fields.read(self.file, variable, "thickness", notes)._replace(kind="surface")
        order = {dim: slice(None, None, 1 if self._is_top_first else -1)}
        layers = field.values.isel(order)
        notes.append(f"the level is the middle of the layers {name!r}, summed from the surface")
        return field._replace(values=(layers / 2 - layers.cumsum(dim, skipna=True)).isel(order))

    def judged(
        self, variable: Declared, levels: list[Field], notes: list[str], is_given: bool = False
    ) -> list[Field]:
        """Refuse a guess that makes no sense. A label or the user's choice is only doubted."""
        level, is_summed = levels[0], levels[0].flag == "thickness"
        if level.flag == "depth" and variable.role != "formula" and not is_given:
            self._judge_counting(variable)
        z = -level.values if level.kind == "pressure" else level.values
        if is_summed and (index := self.index()):
            z = -index.values
        if not self.judge or not z.ndim or not self.judge.is_upside_down(z):
            return levels
        fault = "the water would be lighter at each step down"
        if is_summed and self._is_order_assumed:
            self._is_top_first, self._is_order_assumed = False, False
            notes.append(f"the layers are taken to run from the floor, since otherwise {fault}")
            return [self.summed(variable, [])]
        if variable.role == "depth" and not is_given and self._may_be_from_the_floor(variable):
            raise sense.Nonsense(
                f"its values are positive, and as depths {fault}, so they seem to be heights "
                "above the floor: take them from the height of the surface"
            )
        self.findings.doubts.append(f"the column seems upside down: by {level.name!r}, {fault}")
        return levels

    def _may_be_from_the_floor(self, variable: Declared) -> bool:
        words = f"{variable.name} {variable.attrs.get('long_name')}".lower()
        is_down = variable.positive == "down" or (not variable.positive and "dep" in words)
        is_down |= variable.evidence >= Evidence.DECLARED and not (
            variable.kind or variable.positive
        )
        return not is_down and not np.any(fields.glimpse_of(variable.numbers("length")) < 0)

    def _judge_counting(self, variable: Declared) -> None:
        """An instrument's bins are often a metre apart, but a model's levels seldom are."""
        says_level = "lev" in key_of(variable.name)
        if fields.units_of(variable, "depth") or len(variable.dims) != 1:
            return
        values = fields.glimpse_of(variable.numbers("length"))
        is_fraction = values.size > 2 and 0.5 < np.abs(values).max() <= 1
        if is_fraction and not self.file.is_measured and variable.evidence < Evidence.DECLARED:
            raise sense.Nonsense("it has no units, and runs to 1 as a fraction of the depth does")
        if not sense.only_counts(values) or (self.file.is_measured and not says_level):
            return
        fault = f"it runs {', '.join(f'{x:g}' for x in values[:3])} with no units"
        floor, deepest = self._deepest_floor()
        is_shallow = deepest > 2 * values.size + 5
        fault += f", though {floor!r} reaches {deepest:g} m" * is_shallow
        if (is_shallow or says_level) and variable.evidence < Evidence.DECLARED:
            raise sense.Nonsense(f"{fault}, so it only counts the levels")
        flag = fields.units_flag(variable, "m")
        self.findings.doubts.append(
            f"{variable.name!r} may only count the levels: {fault}; if it is depth, give {flag}"
        )

    def _deepest_floor(self) -> tuple[str, float]:
        found = [("", 0.0)]
        for each in self.file:
            is_flat = each.role in ("depth", "thickness") and self.dim not in each.dims
            if (each.role == "floor" or is_flat) and each.is_numeric:
                depths = np.abs(fields.glimpse_of(each.numbers("length")))
                found.append((each.name, float(depths.max(initial=0))))
        return max(found, key=lambda pair: pair[1])
