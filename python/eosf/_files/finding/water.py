"""The water in a file: its fields in eosf's units, and what was assumed of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypedDict

from eosf._files.finding.fields import Field
from eosf._files.layouts.declarations import Making

KINDS = {
    "salinity": ("practical", "absolute"),
    "temperature": ("potential", "conservative", "in_situ"),
}
# For the kind that an equation takes: the stored kinds, by how little conversion they need.
_NEAREST = {
    "practical": ("practical", "absolute"),
    "absolute": ("absolute", "practical"),
    "potential": ("potential", "conservative", "in_situ"),
    "conservative": ("conservative", "potential", "in_situ"),
    "in_situ": ("in_situ", "potential", "conservative"),
    "any": ("absolute", "conservative", "practical", "potential", "in_situ"),
}
HEIGHTS = ("datum", "surface", "reference")
AT_THE_SURFACE = ", or give --pressure 0 for the surface"
NO_LEVEL = "found no pressure, depth or thickness"


class Choices(TypedDict, total=False):
    """Overrides for what is found in a Dataset, as the command's flags are.

    Attributes:
        salinity, temperature, density, depth, thickness, mask: The variable that holds it.
        pressure, lat, lon: The variable, or one value in dbar or degrees.
        salinity_kind: "practical" or "absolute".
        temperature_kind: "potential", "conservative" or "in_situ".
        units: The units of variables, by name, in place of their own.
        anomaly: False takes Reference Salinity for Absolute Salinity, even if gsw is installed.
        qc: True leaves out the points that are flagged doubtful or bad.
    """

    salinity: str | None
    temperature: str | None
    density: str | None
    pressure: str | float | None
    depth: str | None
    thickness: str | None
    mask: str | None
    salinity_kind: str | None
    temperature_kind: str | None
    lat: str | float | None
    lon: str | float | None
    units: Mapping[str, str] | None
    anomaly: bool
    qc: bool


class Columns(NamedTuple):
    """They lie along `dim`; or else `casts` numbers them for each sample, with -1 for none."""

    dim: str | None = None
    casts: Any = None
    owner: tuple[str, int] | None = None  # the casts' own dimension, and its length


def below_zeta(level: str) -> str:
    """What a parametric coordinate is called when it is measured from the moving surface."""
    return f"{level} below zeta"


def nearest_kind(stored: Any, wanted: str, is_measured: bool) -> str:
    """Where two kinds each need one conversion, a measurement goes before what came of it."""
    measured = ("in_situ",) if is_measured and wanted in ("potential", "conservative") else ()
    return next(kind for kind in (wanted, *measured, *_NEAREST[wanted]) if kind in stored)


@dataclass(frozen=True)
class Water:
    """Land is NaN in `s` and `t`.

    `levels` come likeliest first. Their kinds are "pressure" (dbar); the heights (m, up) above
    the "datum" or the moving "surface", or of a model's "reference" levels; "mass", the negative
    of that above (kg/m2); and "geopotential", the pressure anomaly over density (m2/s2).
    """

    s: Field
    t: Field
    levels: list[Field]
    notes: list[str]
    density: Field | None = None
    lat: Field | None = None
    lon: Field | None = None
    index: Field | None = None  # of the level, from 0 at the top
    others: list[Field] = field(default_factory=list)  # the same water's other kinds of s and t
    vertical_dim: str | None = None
    time_dim: str | None = None
    constants: Mapping[str, float] = field(default_factory=dict)  # rho0 and g, if the file has them
    density_lacks: float | str | None = None  # kg/m3, or "rho0" for the model's own; if it is known
    is_anomaly: bool = False  # the density is described as one
    p_ref: float | None = None  # dbar, if the density is labelled as potential
    making: Making | None = None  # of the density, if it is known to be a model's own
    model: str = ""  # that wrote the file
    is_table: bool = False
    is_printed: bool = False  # its numbers were text
    is_measured: bool = False
    time_method: str = ""  # "mean" or "point", if the file says
    is_remapped: bool = False
    advice: str = ""  # why there are no levels, and where to find some
    anomaly: bool = True  # may gsw add the Absolute Salinity anomaly?
    given_kinds: tuple[str, ...] = ()  # the roles whose kind the user stated
    largest_read: int = 0  # points in a chunk of the temperature on disk, if it has any
    columns: Columns | None = None  # if they were asked for
    measures: Mapping[str, Field] = field(default_factory=dict)  # likewise: thickness and area

    @property
    def heights(self) -> list[Field]:
        return [level for level in self.levels if level.kind in HEIGHTS]

    def level(self, kind: str) -> Field | None:
        return next((level for level in self.levels if level.kind == kind), None)

    def fields(self) -> list[Field]:
        listed = (self.s, self.t, self.density, self.lat, self.lon, self.index)
        return [*(each for each in listed if each is not None), *self.levels, *self.others]

    def map(self, change: Callable[[Any], Any]) -> "Water":
        """Return this water with `change` applied to the values of each field, in order."""
        return self.map_fields(lambda each: each._replace(values=change(each.values)))

    def map_fields(self, change: Callable[[Field], Field]) -> "Water":
        single = {
            name: getattr(self, name) for name in ("s", "t", "density", "lat", "lon", "index")
        }
        changed: dict[str, Any] = {name: each and change(each) for name, each in single.items()}
        changed |= {name: list(map(change, getattr(self, name))) for name in ("levels", "others")}
        return replace(self, **changed)

    def first_record(self) -> "Water":
        return self.map(lambda values: values.isel({self.time_dim: 0}, missing_dims="ignore"))

    def pairs(self) -> list[tuple[str, str]]:
        """The names of each salinity with each temperature, those in use first."""
        return [(s.name, t.name) for s in self._like(self.s) for t in self._like(self.t)]

    def nearest_pair(self, salinity: str, temperature: str) -> tuple[str, str]:
        s, t = ({f.kind: f.name for f in self._like(own)[::-1]} for own in (self.s, self.t))
        return s[nearest_kind(s, salinity, False)], t[
            nearest_kind(t, temperature, self.is_measured)
        ]

    def using(self, pair: tuple[str, str] | None) -> "Water":
        if pair in (None, (self.s.name, self.t.name)):
            return self
        fields = {each.name: each for each in (self.s, self.t, *self.others)}
        s, t = (fields.pop(name) for name in pair or ())
        return replace(self, s=s, t=t, others=list(fields.values()))

    def _like(self, own: Field) -> list[Field]:
        return [own, *(other for other in self.others if other.flag == own.flag)]
