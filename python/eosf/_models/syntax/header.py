"""Finds which options a C header turns on, as the preprocessor would."""

import re
from collections.abc import Collection, Sequence
from pathlib import Path

from eosf._models.syntax import LARGEST, MOST_VALUES, text_of

_DIRECTIVE = re.compile(r"\n[ \t]*+#[ \t]*+(define|undef|if\w*|el\w+|endif|include)\b[ \t]*+(.*)")
_TOKEN = re.compile(r"defined\s*+(?:\(\s*+\w++\s*+\)|\w++)|&&|\|\||\w++|\S")
_MOST_FILES = 200
# Truth has three values, so that `and` is the least, and `or` the greatest.
OFF, UNKNOWN, ON = 0.0, 0.5, 1.0


class _Undecided(Exception):
    """The header needs more than this reader can do."""


class Header:
    """`unmentioned` is the state of an option that the header has not named: the build may."""

    def __init__(self, unmentioned: float, folders: Sequence[Path], stock: Collection[str]) -> None:
        self.options: dict[str, float] = {}
        self.included: list[str] = []
        self._unmentioned, self._folders, self._stock = unmentioned, folders, stock
        self._bytes = self._tokens = 0

    def read(self, path: Path, state: float = ON) -> None:
        self.included.append(path.name)
        text = text_of(path)
        self._bytes += len(text)
        if self._bytes > LARGEST or len(self.included) > _MOST_FILES:
            raise _Undecided
        text = re.sub(r"(?s)/\*.*?(?:\*/|\Z)", " ", "\n" + text.replace("\\\n", ""))
        outer: list[tuple[float, float]] = []  # the state outside, and whether a branch was taken
        for word, rest in _DIRECTIVE.findall(text):
            if word in ("define", "undef"):
                if state and rest:
                    self._set(rest.split(None, 1)[0], ON if word == "define" else OFF, state)
            elif word == "include":
                if state:
                    self._include(path.parent, rest.strip(), state)
            elif word.startswith("if"):
                test = self._test(word, rest) if state else self._spend(1)
                outer.append((state, test))
                state = min(state, test)
            elif not outer:
                raise _Undecided
            elif word == "endif":
                state, _ = outer.pop()
            else:
                around, taken = outer.pop()
                test = ON if word == "else" else self._test(word[2:], rest)
                outer.append((around, max(taken, test)))
                state = min(around, ON - taken, test)

    def _set(self, name: str, value: float, state: float) -> None:
        is_sure = state == ON or self.options.get(name, OFF if value == OFF else None) == value
        self.options[name] = value if is_sure else UNKNOWN

    def _include(self, folder: Path, quoted: str, state: float) -> None:
        name = quoted[1:-1]
        self._spend(1000)
        places = (each / name for each in (folder, *self._folders) if len(name) < 256)
        if path := next(filter(Path.is_file, places), None):
            self.read(path, state)
        elif name not in self._stock:
            raise _Undecided

    def _spend(self, tokens: int) -> float:
        self._tokens += tokens
        if self._tokens > 3 * MOST_VALUES:
            raise _Undecided
        return OFF

    def _test(self, word: str, condition: str) -> float:
        self._spend(1 + len(condition) // 4)
        prefix = {"ifdef": "defined ", "ifndef": "!defined "}.get(word, "")
        tokens = _TOKEN.findall(prefix + condition.partition("//")[0])
        tokens = tokens[: 1 + (word == "ifndef")] if prefix else tokens
        tokens.reverse()
        value = self._either(tokens)
        return UNKNOWN if tokens else value  # arithmetic is not done

    def _either(self, tokens: list[str]) -> float:
        terms = [self._operand(tokens)]
        while tokens[-1:] in (["&&"], ["||"]):
            is_joined, value = tokens.pop() == "&&", self._operand(tokens)
            terms.append(min(terms.pop(), value) if is_joined else value)
        return max(terms)

    def _operand(self, tokens: list[str]) -> float:
        token = tokens.pop() if tokens else ""
        if token == "!":
            return ON - self._operand(tokens)
        if token == "(":
            value = self._either(tokens)
            return value if tokens[-1:] == [")"] and tokens.pop() else UNKNOWN
        if token.startswith("defined"):
            return self.options.get(token.removeprefix("defined").strip("() \t"), self._unmentioned)
        return float(bool(token.strip("0"))) if token.isdecimal() else UNKNOWN


def read(
    path: Path, unmentioned: float, folders: Sequence[Path] = (), stock: Collection[str] = ()
) -> Header | None:
    """None if it is too intricate, or if a file that is not one of the `stock` ones is absent."""
    header = Header(unmentioned, folders, stock)
    try:
        header.read(path)
    except (_Undecided, RecursionError, FileNotFoundError, IsADirectoryError):
        return None
    return header
