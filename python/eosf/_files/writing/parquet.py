"""Writes a Dataset as Parquet, with the rows that CSV would have and the labels that it loses."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from eosf._extras import require_module
from eosf._files.formats.cells import arrow
from eosf._files.writing import rows

_ROWS_AT_ONCE = 1 << 18
# Limits and links to other dimensions would no longer hold.
_STALE = ("valid_", "formula_terms", "sample_dimension", "instance_dimension", "bounds")


def write(dataset: xr.Dataset, path: Path, counts: dict[str, int]) -> None:
    """The values that are present are added to `counts`, for the variables that it names."""
    pa, library = arrow()[0], require_module("pyarrow.parquet", "files")
    like, columns = rows.columns_of(dataset)
    labels = _labels(dataset.attrs)
    as_read = {
        name: x.encoding["as_read"][1]
        for name, x in columns.items()
        if like.dims == ("row",) and _is_as_read(x)
    }
    others = {name: x for name, x in columns.items() if name not in as_read}
    writer = None
    try:
        for window in rows.windows(like, _ROWS_AT_ONCE):
            values = rows.values_in(window, like, others, counts)
            arrays = [
                _array(values[name]) if name in values else as_read[name][window["row"]]
                for name in columns
            ]
            fields = (
                pa.field(name, array.type, metadata=_labels(variable.attrs))
                for (name, variable), array in zip(columns.items(), arrays, strict=True)
            )
            table = pa.Table.from_arrays(arrays, schema=pa.schema(fields, labels))
            words = [x.name for x in table.schema if not pa.types.is_floating(x.type)]
            writer = writer or library.ParquetWriter(path, table.schema, use_dictionary=words)
            writer.write_table(table)
    finally:
        if writer:
            writer.close()


def _is_as_read(variable: xr.Variable) -> bool:
    return variable.encoding.get("as_read", [None])[0] is variable.data


def _array(values: Any) -> Any:
    pa, _ = arrow()
    if values.dtype.kind in "fiubMm":
        return pa.array(values.astype(values.dtype.newbyteorder("=")), from_pandas=True)
    return pa.array(rows.as_words(values), pa.string())


def _labels(attrs: dict[Any, Any]) -> dict[str, str]:
    return {
        str(key): " ".join(map(str, np.ravel(value)))
        for key, value in attrs.items()
        if not str(key).startswith(_STALE)
    }
