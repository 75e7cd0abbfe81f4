"""Detects a truncated classic netCDF file, whose missing end the library reads as zeros."""

import math
from pathlib import Path
from typing import BinaryIO

_TYPE_SIZES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8, 7: 1, 8: 2, 9: 4, 10: 8, 11: 8}


def require_whole(path: Path) -> None:
    size = path.stat().st_size
    try:
        with path.open("rb") as file:
            expected = _declared_size(file)
    except (EOFError, KeyError, IndexError, OverflowError):
        raise ValueError(f"{path} is truncated or damaged: its header cannot be read") from None
    if size < expected:
        raise ValueError(f"{path} is truncated: it has {size} of its {expected} bytes")


def _declared_size(file: BinaryIO) -> int:
    version = file.read(4)[3]
    width = 8 if version == 5 else 4

    def number(size: int = width) -> int:
        data = file.read(size)
        if len(data) < size:
            raise EOFError
        return int.from_bytes(data, "big")

    def skip(size: int) -> None:
        file.seek(size + -size % 4, 1)

    def entries() -> range:
        number(4)  # the list's tag
        return range(number())

    def skip_attributes() -> None:
        for _ in entries():
            skip(number())
            skip(_TYPE_SIZES[number(4)] * number())

    records = number()
    lengths = []
    for _ in entries():
        skip(number())
        lengths.append(number())
    skip_attributes()

    end, slabs = 0, []
    for _ in entries():
        skip(number())
        shape = [lengths[number()] for _ in range(number())]
        skip_attributes()
        size = _TYPE_SIZES[number(4)] * math.prod(n or 1 for n in shape)
        number()  # the size again, which overflows for large variables
        begin = number(4 if version == 1 else 8)
        if shape[:1] == [0]:
            slabs.append((begin, size))
        else:
            end = max(end, begin + size)
    if slabs and 0 < records < 2 ** (8 * width) - 1:  # all ones: still being streamed
        stride = sum(size + -size % 4 for _, size in slabs) if slabs[1:] else slabs[0][1]
        end = max(end, *(begin + size + (records - 1) * stride for begin, size in slabs))
    return end
