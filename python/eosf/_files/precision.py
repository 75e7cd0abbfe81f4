"""How much storing a variable can have changed its values."""

import math
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

SINGLE = 2.0**-24  # the relative error of rounding to float32


class Precision(NamedTuple):
    absolute: float = 0.0
    relative: float = 0.0

    def of(self, values: Any) -> Any:
        """The most that storing can have changed the values."""
        return self.absolute + self.relative * abs(values)


def precision_of(stored: Any) -> Precision:
    """Of an xarray Variable or DataArray."""
    encoding = stored.encoding
    if "precision" in encoding:
        return Precision(*encoding["precision"])
    if "text" in encoding:
        text = encoding["text"]
        return _printed(text.take(np.arange(0, len(text), len(text) // 2000 + 1)).to_pylist())
    on_disk = np.dtype(encoding.get("dtype", stored.dtype))
    narrowest = min((t.itemsize for t in (on_disk, stored.dtype) if t.kind == "f"), default=8)
    relative = {2: 2.0**-11, 4: SINGLE}.get(narrowest, 0.0)
    if "scale_factor" not in encoding:
        lossy = _quantised(stored.attrs | encoding)
        return Precision(lossy.absolute, lossy.relative + relative)
    step = abs(float(encoding["scale_factor"])) if on_disk.kind in "iu" else 0.0
    unpacking = 2 * relative  # rounds again
    return Precision(step / 2 + unpacking * abs(float(encoding.get("add_offset", 0))), unpacking)


def _quantised(about: dict[Any, Any]) -> Precision:
    """netCDF's and NCO's lossy compression, which CF 1.12 also describes."""
    for key, value in about.items():
        name = str(key).lstrip("_")
        if name == "least_significant_digit":
            return Precision(0.5 * 10.0 ** -int(value))
        if name == "QuantizeBitGroomNumberOfSignificantDigits":
            return Precision(0, 2.0 ** -(math.ceil(int(value) * math.log2(10)) + 1))
        if name in ("QuantizeGranularBitRoundNumberOfSignificantDigits", "quantization_nsd"):
            return Precision(0, 0.5 * 10.0 ** (1 - int(value)))
        if name in ("QuantizeBitRoundNumberOfSignificantBits", "quantization_nsb"):
            return Precision(0, 2.0 ** -(int(value) + 1))
    return Precision()


def _printed(cells: list[str]) -> Precision:
    """Half a unit of the last digit, for a column in either fixed or general format."""
    sample = [Decimal(cell) for cell in cells if cell not in ("", "nan")]
    sample = [number for number in sample if 1e-20 < abs(number) < 1e10]
    if all(number == number.to_integral_value() for number in sample):
        return Precision()
    digits = max(len(number.as_tuple().digits) for number in sample)
    finest = min(int(number.as_tuple().exponent) for number in sample)
    coarsest = max(number.adjusted() for number in sample) - digits + 1
    values = [float(number) for number in sample]
    from_single = digits >= 8 and all(
        x in (float(np.float32(x)), float(str(np.float32(x)))) for x in values
    )
    return Precision(0.5 * 10.0 ** max(finest, coarsest), SINGLE if from_single else 0.0)
