"""Reads the table on one sheet of an Excel or OpenDocument workbook."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xarray as xr

from eosf._extras import require_module
from eosf._files.formats import table
from eosf._files.labels import listing

_ZIP, _OLD_EXCEL = b"PK\3\4", b"\xd0\xcf\x11\xe0"


def is_workbook(path: Path, head: bytes) -> bool:
    is_named = path.suffix.lower() in (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
    return is_named and head.startswith((_ZIP, _OLD_EXCEL))


def read(path: Path, options: table.Options) -> xr.Dataset:
    calamine = require_module("python_calamine", "files")
    try:
        book = calamine.CalamineWorkbook.from_path(str(path))
        names = [name for name in book.sheet_names if options.sheet in (None, name)]
        sheets = {n: book.get_sheet_by_name(n).to_python(skip_empty_area=False) for n in names}
    except calamine.CalamineError as error:
        raise ValueError(f"it is damaged, protected or no workbook ({error})") from None
    if not sheets:
        raise ValueError(f"it has no sheet {options.sheet!r}, only {listing(book.sheet_names)}")

    tables, faults = {}, []
    for name, rows in sheets.items():
        try:
            tables[name] = table.read(_lines(rows), options._replace(separator="\t"))
        except ValueError as error:
            faults.append(f"sheet {name!r}: {error}")
    if not tables:
        raise ValueError("; ".join(faults[:5]))
    wanted = [n for n, each in tables.items() if options.count_known(map(str, each)) > 1] or [
        *tables
    ]
    if wanted[1:]:
        raise ValueError(f"the table could be on {listing(wanted)}; choose one with --sheet")
    notes = [f"the table is on the sheet {wanted[0]!r}", *(f"left out: {f}" for f in faults[:5])]
    tables[wanted[0]].encoding["notes"] = notes if len(sheets) > 1 else []
    return tables[wanted[0]]


def _lines(rows: list[list[Any]]) -> Iterator[str]:
    for row in rows:
        # A workbook shows 15 digits. Each row stays one line, so that their numbers agree.
        cells = (f"{x:.15g}" if isinstance(x, float) else " ".join(str(x).split()) for x in row)
        yield "\t".join('"{}"'.format(cell.replace('"', '""')) for cell in cells) + "\n"
