"""Reads the table on one sheet of an Excel or OpenDocument workbook."""

import json
import subprocess
import sys
from pathlib import Path

import xarray as xr

from eosf._extras import require_module
from eosf._files.formats import sheets as reader
from eosf._files.formats import table
from eosf._files.labels import listing

_ZIP, _OLD_EXCEL = b"PK\3\4", b"\xd0\xcf\x11\xe0"


def is_workbook(path: Path, head: bytes) -> bool:
    is_named = path.suffix.lower() in (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
    return is_named and head.startswith((_ZIP, _OLD_EXCEL))


def read(path: Path, options: table.Options) -> xr.Dataset:
    sheets = _sheets(path, options.sheet)
    tables, faults = {}, []
    for name, rows in sheets.items():
        try:
            tables[name] = table.read(rows, options._replace(separator="\t"))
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


def _sheets(path: Path, wanted: str | None) -> dict[str, list[str]]:
    """Read in a process of its own, since the library aborts when it is refused memory."""
    library = Path(require_module("python_calamine", "files").__file__).parents[1]
    command = [
        sys.executable,
        "-P",
        reader.__file__,
        str(library),
        str(path.resolve()),
        json.dumps(wanted),
    ]
    done = subprocess.run(command, capture_output=True, check=False)
    records = [json.loads(line) for line in done.stdout.split(b"\n")[:-1]]
    if not records or isinstance(records[-1], dict):
        reason = records[-1]["error"] if records else done.stderr.decode(errors="replace")[-200:]
        raise ValueError(f"it is damaged, protected or no workbook ({reason})")
    names, *found = records
    chosen = [name for name in names if wanted in (None, name)]
    if not chosen:
        raise ValueError(f"it has no sheet {wanted!r}, only {listing(names)}")
    if len(found) < len(chosen):
        raise ValueError(
            f"the sheet {chosen[len(found)]!r} is damaged, or spans too many cells for the file's "
            "size: delete any stray cell far from the table"
            + ", or give --sheet"
            * bool(chosen[1:])
        )
    return dict(zip(chosen, found, strict=True))
