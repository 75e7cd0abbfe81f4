"""Reads a Parquet file, or a folder of them, as a table."""

from collections import Counter
from pathlib import Path
from typing import Any

import xarray as xr

from eosf._extras import require_module
from eosf._files.formats.cells import arrow, shared_strings, unique_name

_OF_OTHERS = (b"pandas", b"ARROW:", b"PARQUET:", b"org.apache.", b"geo")  # tools' own metadata


def is_parquet(head: bytes) -> bool:
    return head.startswith(b"PAR1")


def is_folder(path: Path) -> bool:
    return any(path.glob("*.parquet")) or any(path.glob("*=*/**/*.parquet"))


def read(path: Path) -> xr.Dataset:
    pa, library = arrow()[0], require_module("pyarrow.parquet", "files")
    try:
        table = library.read_table(path) if path.is_dir() else library.ParquetFile(path).read()
    except (pa.ArrowException, OSError) as error:
        raise ValueError(f"{path} is truncated, damaged or not Parquet ({error})") from None
    taken = Counter(["row"])
    variables = {
        unique_name(field.name or "unnamed", taken): _variable(column, _attributes(field.metadata))
        for field, column in zip(table.schema, table.columns, strict=True)
    }
    dataset = xr.Dataset(variables, attrs=_attributes(table.schema.metadata))
    dataset.encoding |= {"is_table": True, "is_binary": True}
    return dataset


def _variable(column: Any, attrs: dict[str, str]) -> xr.Variable:
    """NumPy has no time zones, decimals or missing integers, so the writer gets the column too."""
    values = _values(column)
    if arrow()[0].types.is_floating(column.type):
        return xr.Variable("row", values, attrs)
    values.flags.writeable = False  # so the column holds for as long as the array is the same
    return xr.Variable("row", values, attrs, {"as_read": (values, column)}, fastpath=True)


def _values(column: Any) -> Any:
    pa, _ = arrow()
    kind, types = column.type, pa.types
    if types.is_dictionary(kind):
        return _values(column.cast(kind.value_type))
    if types.is_decimal(kind) or types.is_null(kind):
        column = column.cast(pa.string()).cast(pa.float64())
    elif types.is_timestamp(kind):
        column = column.cast(pa.timestamp(kind.unit))  # in UTC
    elif not (types.is_floating(kind) or types.is_integer(kind)):
        if not (types.is_string(kind) or types.is_large_string(kind)):
            column = pa.chunked_array(
                [[x if x is None else str(x) for x in column.to_pylist()]], pa.string()
            )
        return shared_strings(column.fill_null(""))
    return column.to_numpy()


def _attributes(metadata: dict[bytes, bytes] | None) -> dict[str, str]:
    return {
        key.decode(errors="replace"): value.decode(errors="replace")
        for key, value in (metadata or {}).items()
        if not key.startswith(_OF_OTHERS) or key.startswith(b"geospatial")
    }
