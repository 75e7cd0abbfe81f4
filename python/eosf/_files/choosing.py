"""Chooses among the variables that could play one role, and gathers the doubts that remain."""

import re
import shlex
from collections.abc import Callable, Hashable, Iterable
from typing import Any

from eosf._arrays.units import squash
from eosf._files.fields import conversion, glimpse_of
from eosf._files.labels import listing
from eosf._files.view import View

_STATISTIC = re.compile(r":\s*(minimum|maximum|standard_deviation|variance|range|mid_range)")


class Chooser:
    def __init__(self, view: View) -> None:
        self.view = view
        self._doubts: dict[str, list[str]] = {}

    def fitting(self, name: str, dims: Iterable[Hashable]) -> str:
        """A variable that the user named, which must lie on the water's dimensions."""
        name = self.view.spelled(name)
        if not set(self.view[name].dims) <= set(dims):
            raise ValueError(f"{name!r} has dimensions {self.view[name].dims}, not those of {dims}")
        return name

    def candidates(self, quantity: str, dims: Iterable[Hashable] | None = None) -> list[str]:
        """Those with no dimension but `dims`. One with a fault stays only if it is the last."""
        view = self.view
        names = [
            name
            for name in view.of_quantity(quantity)
            if (dims is None or set(view[name].dims) <= set(dims))
            and (view[name].dtype.kind in "fiub" or "problem" in view[name].encoding)
            and not view[name].encoding.get("is_blank")
        ]
        return preferring(
            names,
            lambda n: not squash(view.units_of(n)) or bool(conversion(quantity, view.units_of(n))),
            lambda n: not _STATISTIC.search(str(view[n].attrs.get("cell_methods", ""))),
            lambda n: view[n].dtype.kind in "fiub" or not self._is_all_words(n),
        )

    def surest(self, names: list[str], of: str = "") -> list[str]:
        """Those that have values, that `of` names as its coordinates, and that CF vouches for."""
        view = self.view
        listed = (
            f"{view[of].attrs.get('coordinates')} {view[of].encoding.get('coordinates')}"
            if of
            else ""
        )
        return preferring(
            names,
            self.has_values,
            lambda n: not view[n].attrs.get("eosf_by_name"),
            lambda n: view[n].attrs.get("eosf_by_name") or not view[n].attrs.get("eosf_guess"),
            lambda n: n in listed.split(),
        )

    def has_values(self, name: str) -> bool:
        is_text = self.view[name].dtype.kind not in "fiub"
        return is_text or bool(glimpse_of(self.view.numbers(name)).size)

    def one(self, flag: str, names: list[str]) -> str:
        """The first. If there are more, `settle` will refuse."""
        first = self.view[names[0]]
        if first.size < 1 << 20:  # a copy is no rival
            names = [names[0], *(name for name in names[1:] if not first.equals(self.view[name]))]
        if names[1:]:
            self._doubts[flag] = sorted(names)
        return names[0]

    def settle(self) -> None:
        if doubts := self._doubts.items():
            listed = (
                f"the {flag} could be {listing(n)}; choose one with --{flag}" for flag, n in doubts
            )
            example = " ".join(f"--{flag} {shlex.quote(names[0])}" for flag, names in doubts)
            raise ValueError(f"{'; and '.join(listed)}. For example: {example}")

    def _is_all_words(self, name: str) -> bool:
        return not any(re.search(r"^\W*\d", cell) for cell in self.view[name].values[:1000])


def preferring(names: list[str], *tests: Callable[[str], Any]) -> list[str]:
    """Narrow the names by each test in turn, unless that would leave none."""
    for test in tests:
        names = (names[1:] and list(filter(test, names))) or names
    return names
