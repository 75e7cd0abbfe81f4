"""Finds a text file's encoding, and reads its lines."""

import codecs
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from eosf._extras import require_module

LONGEST_LINE = 1_000_000  # characters
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(path: Path, head: bytes, given: str | None) -> tuple[str, list[str]]:
    """The encoding, and a note if it is a guess."""
    if given:
        try:
            b"\0\0\0\0".decode(given, "ignore")
        except LookupError:
            raise ValueError(f"{given!r} is not a text encoding") from None
        return given, []
    if marked := [name for mark, name in _MARKS if head.startswith(mark)]:
        return marked[0], []
    if head.count(0) > len(head) / 3:
        guess = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    elif (block := _first_fault(path, "utf-8")) is None:
        return "utf-8", []
    else:
        # Numbers are ASCII in every code page, so a wrong guess can only misspell labels.
        guesses = (*_of_words(block), "cp1252", "latin-1")
        guess = next(name for name in guesses if _first_fault(path, name) is None)
    return guess, [
        f"the text encoding of {path.name} is taken as {guess} (a guess; see --encoding)"
    ]


def _first_fault(path: Path, encoding: str) -> bytes | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    with path.open("rb") as file:
        while block := file.read(1 << 16):
            try:
                decoder.decode(block, final=not file.peek(1))
            except UnicodeError:
                return block
    return None


def _of_words(block: bytes) -> list[str]:
    """Lone signs and accents tell too little; whole words of another script may tell."""
    if not re.search(rb"[\x80-\xff]{3}", block):
        return []
    words = b" ".join(re.findall(rb"[A-Za-z\x80-\xff]*[\x80-\xff][@-\xff]*", block))
    best = require_module("charset_normalizer", "files").from_bytes(words).best()
    return [best.encoding] if best and "1,a".encode(best.encoding) == b"1,a" else []


def doubts_about_its_end(path: Path, encoding: str) -> list[str]:
    """A last number that lacks both its line's end and the decimals of those above it."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 4096) // 4 * 4)
        *above, last = re.split(r"\r\n?|\n", file.read().decode(encoding, "ignore"))
    ends = [
        re.search(r"(?<![\w.:/-])-?\d+(?:\.(\d*))?$", line) for line in (*above[1:][-20:], last)
    ]
    decimals = [len(end[1] or "") if end else -1 for end in ends]
    if len(decimals) > 2 and len({*decimals[:-1]}) == 1 and 0 <= decimals[-1] < decimals[0]:
        return [f"{path.name} seems to be cut short within its last number"]
    return []


def lines_of(path: Path, encoding: str) -> Iterator[str]:
    return itertools.chain.from_iterable(_blocks_of_lines(path, encoding))


def _blocks_of_lines(path: Path, encoding: str) -> Iterator[list[str]]:
    count = 0
    with path.open(encoding=encoding) as file:
        try:
            while text := file.read(1 << 16) + file.readline(LONGEST_LINE + 2):
                if "\0" in text:
                    raise ValueError(
                        "it is binary, but not netCDF, MDS, Parquet, MATLAB's or a workbook"
                    )
                lines = io.StringIO(text.replace("\ufeff", "").replace("\x1a", "")).readlines()
                count += len(lines)
                if lines and len(lines[-1]) > LONGEST_LINE + 1:
                    raise ValueError(
                        f"line {count} is longer than the limit of {LONGEST_LINE} characters"
                    )
                yield lines
        except UnicodeError:
            raise ValueError(
                f"it is not {encoding} text; name its encoding with --encoding"
            ) from None
