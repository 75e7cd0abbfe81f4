"""A program that prints a workbook's sheets as JSON: their names, and then each one's lines.

The library keeps every cell up to the furthest, so one stray cell can take gigabytes.
Memory is therefore held to what the file's size warrants.
"""

import contextlib
import json
import sys
from pathlib import Path
from typing import Any

_BASE, _PER_BYTE = 600 << 20, 300  # bytes of memory


def _limit_memory(most: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # where there are no such limits
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


def _line(row: list[Any]) -> str:
    """A workbook shows 15 digits. Each row stays one line, so that their numbers agree."""
    if row.count("") == len(row):
        return "\n"
    cells = (f"{x:.15g}" if isinstance(x, float) else " ".join(str(x).split()) for x in row)
    return "\t".join('"{}"'.format(cell.replace('"', '""')) for cell in cells) + "\n"


def main(library: str, path: str, wanted: str) -> None:
    sys.path.append(library)
    import python_calamine

    _limit_memory(_BASE + _PER_BYTE * Path(path).stat().st_size)
    try:
        book = python_calamine.CalamineWorkbook.from_path(path)
        print(json.dumps(book.sheet_names), flush=True)
        for name in book.sheet_names:
            if json.loads(wanted) in (None, name):
                rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
                print(json.dumps(list(map(_line, rows))), flush=True)
    except python_calamine.CalamineError as error:
        print(json.dumps({"error": str(error)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
