"""Finds places in a model's source, notes edits to them, and writes those as a patch."""

from __future__ import annotations

import difflib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

_ENCODING = "latin-1"  # keeps every byte
_GOES_ON = re.compile(r"&\s*(!.*)?$")  # free form
_IS_CONTINUATION = re.compile(r" {5}[^\s0]")  # fixed form
_IS_ASIDE = re.compile(r"\s*([#!]|$)")
_ROUTINE_ENDS = re.compile(r"\s*end\s*(subroutine\b.*|!.*)?$", re.IGNORECASE)


@dataclass
class _File:
    path: str
    lines: list[str]
    before: dict[int, str] = field(default_factory=dict)
    instead: dict[int, str] = field(default_factory=dict)
    after: dict[int, str] = field(default_factory=dict)

    def end_of_statement(self, first: int) -> int:
        """The line after it. Comments and the preprocessor's lines may lie within it."""
        is_fixed = self.path.endswith(".F")
        last = first
        for i in range(first + 1, len(self.lines)):
            if _GOES_ON.search(self.lines[last]):
                is_aside = _IS_ASIDE.match(self.lines[i]) or self.lines[i - 1].rstrip()[-1:] == "\\"
                last = last if is_aside else i
            elif is_fixed and _IS_CONTINUATION.match(self.lines[i]):
                last = i
            else:
                break
        return last + 1

    def new_lines(self) -> list[str]:
        ending = "\r\n" if self.lines and self.lines[0].endswith("\r\n") else "\n"
        parts = []
        for i, line in enumerate(self.lines):
            before, after = (x.get(i, "").replace("\n", ending) for x in (self.before, self.after))
            line = self.instead.get(i, line)
            parts += [before, line, ending if after and not line.endswith("\n") else "", after]
        return _split("".join(parts))


@dataclass(frozen=True)
class Place:
    """Some lines of a file. One that was not found is empty, and its methods do nothing."""

    checkout: Checkout
    file: _File
    span: range
    name: str

    def __bool__(self) -> bool:
        return bool(self.span)

    @property
    def text(self) -> str:
        return "".join(self.file.lines[i] for i in self.span)

    def routines(self, name: str) -> list[Place]:
        found = []
        for head in self.statements(rf"subroutine {name}\b"):
            rest = range(head.span.stop, self.span.stop)
            if end := next((i for i in rest if _ROUTINE_ENDS.match(self.file.lines[i])), None):
                where = f"{name} in {self.file.path}"
                found.append(
                    Place(self.checkout, self.file, range(head.span.start, end + 1), where)
                )
        return found

    def routine(self, name: str) -> Place:
        return self.only(self.routines(name), f"routine {name}")

    def statements(self, pattern: str) -> list[Place]:
        """Those that start so, in any letter case. A space stands for any spaces, or none."""
        start = re.compile(r"\s*" + pattern.replace(" ", r"\s*"), re.IGNORECASE)
        firsts = (i for i in self.span if start.match(self.file.lines[i]))
        return [self._part(range(i, self.file.end_of_statement(i))) for i in firsts]

    def statement(self, pattern: str, what: str) -> Place:
        return self.only(self.statements(pattern), what)

    def first(self, pattern: str, what: str) -> Place:
        return self.only(self.statements(pattern)[:1], what)

    def block(self, start: Place, end: str, what: str) -> Place:
        """From `start` to the first `end` that is indented alike."""
        if not start:
            return start
        indent = len(start.text) - len(start.text.lstrip())
        ends = self._part(range(start.span.stop, self.span.stop)).statements(end)
        alike = [x for x in ends if len(x.text) - len(x.text.lstrip()) == indent]
        last = self.only(alike[:1], f"end of {what}")
        return last and self._part(range(start.span.start, last.span.stop))

    def expect(self, pattern: str, what: str) -> Place:
        """Itself, if it holds what the adapter relies on."""
        is_there = re.search(pattern, self.text, re.IGNORECASE)
        return self.only([self] if is_there else [], what)

    def insert_before(self, *lines: str) -> None:
        for i in self.span[:1]:
            self.file.before[i] = self.file.before.get(i, "") + "".join(f"{x}\n" for x in lines)

    def insert_after(self, *lines: str) -> None:
        for i in self.span[-1:]:
            self.file.after[i] = self.file.after.get(i, "") + "".join(f"{x}\n" for x in lines)

    def change(self, pattern: str, new: str, what: str) -> None:
        """The first match."""
        for i in self.expect(pattern, what).span:
            old = self.file.instead.get(i, self.file.lines[i])
            self.file.instead[i], count = re.subn(pattern, new, old, count=1, flags=re.IGNORECASE)
            if count:
                return

    def _part(self, span: range) -> Place:
        return Place(self.checkout, self.file, span, self.name)

    def only(self, found: list[Place], what: str) -> Place:
        if len(found) == 1:
            return found[0]
        if self:
            count = "more than one" if found else "no"
            self.checkout.unrecognised.append(f"{self.name} has {count} {what}")
        return self._part(range(0))


class Checkout:
    def __init__(self, root: Path) -> None:
        if not root.is_dir():
            raise FileNotFoundError(f"the checkout {root} does not exist, or is not a folder")
        self.root = root
        self.added: dict[str, str] = {}
        self.unrecognised: list[str] = []
        self.coupled: list[str] = []  # files that show an earlier patch
        self._files: dict[str, _File] = {}

    def file(self, path: str, *, if_present: bool = False) -> Place:
        if path not in self._files:
            source, text = self.root / path, ""
            if source.is_file():
                text = source.read_bytes().decode(_ENCODING)
            if not text and (source.exists() or not if_present):
                self.unrecognised.append(f"{path} is {'empty' if source.exists() else 'missing'}")
            if re.search(r"(?i)(?<![a-z])eosf(?![a-z0-9])", text):
                self.coupled.append(path)
            self._files[path] = _File(path, _split(text))
        return Place(self, self._files[path], range(len(self._files[path].lines)), path)

    def add(self, path: str, text: str) -> None:
        if os.path.lexists(self.root / path):
            self.coupled.append(path)
        self.added[path] = text

    def edited(self) -> list[str]:
        return [path for path, file in self._files.items() if file.new_lines() != file.lines]

    def other_copies(self) -> list[str]:
        """Of the edited Fortran files, such as a configuration's own."""
        edited = self.edited()
        names = {Path(path).name for path in edited if Path(path).suffix in (".F", ".F90")}
        found = []
        for folder, folders, files in os.walk(self.root):
            folders[:] = [name for name in folders if not name.startswith(".")]
            paths = (Path(folder, name) for name in names.intersection(files))
            found += [p.relative_to(self.root).as_posix() for p in paths if not p.is_symlink()]
        return sorted(set(found) - set(edited))

    def patch(self) -> bytes:
        """Without git's headers, whose paths would start at the top of any enclosing repository."""
        lines: list[str] = []
        for path in self.edited():
            file = self._files[path]
            lines += _difference(f"a/{path}", f"b/{path}", file.lines, file.new_lines())
        for path, text in self.added.items():
            lines += _difference("/dev/null", f"b/{path}", [], _split(text))
        return "".join(lines).encode(_ENCODING)


def _difference(old_name: str, new_name: str, old: list[str], new: list[str]) -> Iterator[str]:
    for line in difflib.unified_diff(old, new, old_name, new_name):
        yield line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n"


def _split(text: str) -> list[str]:
    """At line feeds alone, as git does."""
    return re.findall(r"[^\n]*\n|[^\n]+", text)
