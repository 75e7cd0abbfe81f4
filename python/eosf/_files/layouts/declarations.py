"""What is declared of a file and of each variable, and on what evidence.

The layouts write this record, and the finder reads it. The Dataset itself is never changed.
"""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._arrays.units import squash
from eosf._files import missing
from eosf._files.chunks import in_rows
from eosf._files.labels import key_of, listing
from eosf._files.precision import Precision, precision_of

_TIMES = ("t", "time", "time_counter", "ocean_time", "time_midp", "mt")
_PERIODS = "year decade season month week day dayofyear date hour record step".split()
_LENGTHS = ("depth", "thickness", "floor")


class Evidence(IntEnum):
    """The weaker never overrides the stronger. The user's flags, in the finder, override all."""

    NONE = 0
    WORDS = 1  # a name with a telling word among unknown ones
    NAME = 2  # a usual name
    DESCRIBED = 3  # a description in plain words
    DECLARED = 4  # CF's attributes
    KNOWN = 5  # the practice of a model or archive that has been recognised


class Meaning(NamedTuple):
    """The roles, and their kinds:

    salinity: practical, absolute.  temperature: in_situ, potential, conservative.
    density: in_situ, potential, sigma_t.  pressure: sea, or total with the air's.
    depth: height, which may be of either sign; reference, a model's levels at rest; surface,
    below the moving surface.
    formula: CF's name for the parametric coordinate.  counter: model, if from 1 at the top.
    thickness, mass, area, volume, geopotential, floor, sea, land, latitude, longitude,
    reference_pressure.
    """

    role: str
    kind: str = ""
    remoteness: int = 0  # from the plain quantity; of equal evidence, the nearest is used
    lacks: float | str | None = None  # of a density: kg/m3, or "rho0" for the model's own


class Flags(NamedTuple):
    """A variable of quality flags. A code that is one letter or sign stands as its number."""

    name: str
    bad: tuple[float, ...] = ()
    bad_bits: tuple[tuple[int, int | None], ...] = ()  # a mask, and its value unless any will do
    unknown_scheme: str = ""
    is_assumed: bool = False  # nothing says what its codes mean


class Making(NamedTuple):
    """How a model made a density: from its tracers as they are, whatever their labels say."""

    rule: str  # from height to pressure
    tracers: tuple[str, str] | None = None  # the salinity and temperature, if not the usual ones
    lag: str = ""  # why it may be of another time level than they are, and what to do then
    steps: tuple[int, ...] = ()  # of restarts that hold that level


def quantity_of(role: str) -> str:
    """As the tables of units name it."""
    return "length" if role in _LENGTHS else role


def is_time(dim: Hashable, variables: Mapping[Any, Any]) -> bool:
    attrs = variables[dim].attrs if dim in variables else {}
    is_marked = "T" in (str(attrs.get("axis")), str(attrs.get("cartesian_axis")))
    return is_marked or str(dim).lower() in _TIMES or " since " in str(attrs.get("units"))


def counts_records(dim: Hashable, variables: Mapping[Any, Any]) -> bool:
    """Time, or what grouping by a part of it leaves."""
    return is_time(dim, variables) or str(dim).lower() in _PERIODS


@dataclass(eq=False)
class Declared:
    """One variable."""

    name: str
    stored: xr.Variable
    is_column: bool = False  # of a table, which is cut into chunks only as it is read
    role: str = ""
    evidence: Evidence = Evidence.NONE
    remoteness: int = 0
    kind: str = ""
    other_kind: str = ""  # that its description gives, against its standard name
    is_nominal: bool = False  # the model writes this label whatever kind its equation takes
    set_aside: str = ""  # why it does not play its role, unless the user names it
    units: str = ""
    given_units: str = ""  # by the user
    positive: str = ""  # "up" or "down"
    scale: str = ""  # of a temperature: "its90" or "ipts68"
    lacks: float | str | None = None  # as in Meaning
    reference: float | None = None  # dbar, of a potential density, going by its name
    making: Making | None = None  # of a density
    time_method: str = ""  # "mean" or "point"
    is_statistic: bool = False  # a minimum, a variance or their like
    terms: dict[str, str] = field(default_factory=dict)  # of a formula
    flags: list[Flags] = field(default_factory=list)
    edges: str = ""  # the variable of its cells' bounds, or of their interfaces
    measures: dict[str, str] = field(default_factory=dict)  # those of their "area" and "volume"
    marks: str = ""  # what its values tell apart: a "cast", or a "station" with perhaps several
    may_mark: bool = False  # it is a date, a time or an identifier, which may do that too

    @property
    def dims(self) -> tuple[Hashable, ...]:
        return self.stored.dims

    @property
    def attrs(self) -> Mapping[Any, Any]:
        return self.stored.attrs

    @property
    def is_numeric(self) -> bool:
        return self.stored.dtype.kind in "fiub"

    @property
    def is_labelled(self) -> bool:
        return self.evidence >= Evidence.DESCRIBED

    @property
    def coordinates(self) -> list[str]:
        listed = (about.get("coordinates") or "" for about in (self.attrs, self.stored.encoding))
        return " ".join(map(str, listed)).split()

    def claim(self, meaning: Meaning, evidence: Evidence) -> None:
        """Weaker evidence can only fill in what the stronger leaves open."""
        if evidence >= self.evidence:
            kind = meaning.kind or (self.kind if meaning.role == self.role else "")
            self.role, self.kind, self.remoteness = meaning.role, kind, meaning.remoteness
            self.evidence = evidence
        if meaning.role == self.role and meaning.kind in ("", self.kind or meaning.kind):
            self.kind = self.kind or meaning.kind
            self.lacks = meaning.lacks if self.lacks is None else self.lacks

    def settle(self, meaning: Meaning) -> None:
        """It is known to mean this, whatever had set it aside."""
        self.claim(meaning, Evidence.KNOWN)
        self.set_aside = ""

    def numbers(self, quantity: str = "") -> xr.DataArray:
        """The values as floats, with NaN for what is missing, and without labels."""
        stored = self.stored
        if not self.is_numeric:
            problem = stored.encoding.get("problem", "it does not hold numbers")
            raise ValueError(f"cannot read {self.name!r}{quantity and ' as '}{quantity}: {problem}")
        if self.is_column and stored.ndim and not stored.chunks:
            stored = in_rows(stored)
        return xr.DataArray(missing.sieve_for(stored, quantity).applied(stored), dims=stored.dims)

    def codes(self) -> xr.DataArray:
        """Flags as numbers, even where they are text."""
        if self.is_numeric:
            return xr.DataArray(self.stored.data, dims=self.dims)
        words, index = np.unique(np.asarray(self.stored.values).astype(str), return_inverse=True)
        codes = [
            float(word) if word.isdecimal() else ord(word) if len(word) == 1 else np.nan
            for word in map(str.strip, words)
        ]
        return xr.DataArray(np.array(codes)[index].reshape(self.stored.shape), dims=self.dims)

    def replace_values(self, values: Any, precision: Precision | None = None) -> None:
        encoding = {"precision": precision or precision_of(self.stored)}
        # Its limits have been applied.
        attrs = {key: value for key, value in self.attrs.items() if key not in missing.VALID_LIMITS}
        self.stored = xr.Variable(values.dims, values.data, attrs, encoding)

    def select(self, **indices: Any) -> None:
        precision = precision_of(self.stored)
        self.stored = self.stored.isel(indices, missing_dims="ignore")
        self.stored.encoding["precision"] = precision

    def rename_dims(self, dims: tuple[Hashable, ...]) -> None:
        self.stored = xr.Variable(dims, self.stored.data, self.attrs, self.stored.encoding)


class Declarations:
    """One file, or several that were joined."""

    def __init__(self, dataset: xr.Dataset) -> None:
        self.listed = [str(name) for name in dataset.variables if name not in dataset.dims]
        self.attrs = dataset.attrs
        self.sizes = dict(dataset.sizes)
        was_table = "eosf_version" in self.attrs and list(self.sizes) == ["row"]
        self.is_table = bool(dataset.encoding.get("is_table") or was_table)
        self.variables = {
            str(name): Declared(str(name), variable.to_base_variable(), self.is_table)
            for name, variable in dataset.variables.items()
        }
        self.is_printed = self.is_table and not dataset.encoding.get("is_binary")
        self.lines = dataset.encoding.get("lines", ())  # of a table's rows
        self.is_measured = self.is_table
        self.feature = ""  # CF's type of sampling, in lower case
        self.model = ""  # that wrote it, if one is recognised
        self.is_remapped = False  # each field was moved to other levels than the model's
        self.vertical: dict[Hashable, bool | None] = {}  # dimensions, and is the top first?
        self.constants: dict[str, float] = {}  # rho0 and g
        self.advice = ""  # where the levels are, if they turn out to be missing
        self.measure_advice: dict[str, str] = {}  # likewise, of "thickness" and "area"
        self.notes: list[str] = list(dataset.encoding.get("notes", ()))
        self.doubts: list[str] = list(dataset.encoding.get("doubts", ()))
        self.faults: list[str] = []

    def __getitem__(self, name: str) -> Declared:
        return self.variables[name]

    def __contains__(self, name: object) -> bool:
        return name in self.variables

    def __iter__(self) -> Iterator[Declared]:
        return iter(list(self.variables.values()))

    def among(self, *names: str) -> list[Declared]:
        return [self[name] for name in names if name in self]

    def having(self, *roles: str) -> list[Declared]:
        return [each for each in self if each.role in roles and not each.set_aside]

    def by_key(self) -> dict[str, Declared]:
        return {key_of(each.name): each for each in list(self)[::-1]}

    def spelled(self, name: str) -> Declared:
        """Find a variable that the user named, in any letter case and with or without units."""
        close = (
            self.among(name)
            or [each for each in self if each.name.lower() == name.lower()]
            or [each for each in self if key_of(each.name) == squash(name)]
        )
        if len(close) != 1:
            raise ValueError(
                f"there is no variable {name!r}; the file has {listing(self.variables)}"
            )
        return close[0]

    def water_dims(self) -> tuple[Hashable, ...]:
        """Those of the temperature that has the most."""
        found = [each for each in self.having("temperature") if each.name not in self.sizes]
        sure = [each for each in found if each.evidence > Evidence.WORDS]
        return max((each.dims for each in sure or found), key=len, default=())

    def add(
        self,
        name: str,
        values: Any,
        meaning: Meaning | None = None,
        precision: Precision = Precision(),  # noqa: B008 (a tuple)
    ) -> Declared:
        """A variable that a layout makes of others, in eosf's units."""
        values = values if hasattr(values, "dims") else xr.DataArray(values)
        stored = xr.Variable(values.dims, values.data, {}, {"precision": precision})
        made = self.variables[name] = Declared(name, stored)
        if meaning:
            made.claim(meaning, Evidence.KNOWN)
            made.units = "m" if meaning.role in _LENGTHS else ""
        return made

    def claim_areas(self, *names: str) -> None:
        for variable in self.among(*names):
            variable.settle(Meaning("area"))

    def edges_of(self, variable: Declared, dim: Hashable) -> tuple[Any, Any] | None:
        """The two sides of its cells along `dim`, if the file has them."""
        for edges in self.among(variable.edges):
            others = [each for each in edges.dims if each not in variable.dims]
            if len(others) != 1 or not edges.is_numeric:
                continue
            values = xr.DataArray(edges.stored.values.astype(float), dims=edges.dims)
            if dim in edges.dims and values.sizes[others[0]] == 2:
                return values.isel({others[0]: 0}), values.isel({others[0]: 1})
            # Interfaces go by their values: the levels may have been cut, or reversed, alone.
            middles = xr.DataArray(variable.stored.values, dims=variable.dims)
            first = values.where(values <= middles).max(others)
            last = values.where(values > middles).min(others)
            is_outside = (first + last).isnull() & middles.notnull()
            if dim not in edges.dims and not (np.any(first.diff(dim) == 0) or is_outside.any()):
                return first, last
        return None

    def add_wet_levels(self, name: str, dim: str, last: Any, first: Any = 1) -> None:
        """A mask from each column's first and last wet level, counted from 1."""
        level = xr.DataArray(np.arange(1, self.sizes[dim] + 1), dims=dim)
        self.add(name, (level >= first) & (level <= last), Meaning("sea"))
