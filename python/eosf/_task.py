"""One pointwise Fortran function, ready to run on a block of points."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eosf._kernels import fortran
from eosf._labels import Label


class Task(NamedTuple):
    name: str
    labels: tuple[Label, ...]
    settings: ArrayLike = (0.0,)
    equation: str = ""
    # Turns the third input into pressure.
    pressure_rule: "Task | None" = None
    # The first input is a depth, where Fortran takes a height.
    takes_depth: bool = False
    # Inputs that follow the caller's and are the same at every point.
    constants: tuple[float, ...] = ()

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(bool if self.name == "in_range" else np.float64)

    @property
    def needs_scratch(self) -> bool:
        return bool(self.pressure_rule or self.takes_depth or self.dtype == bool)

    def run(self, inputs: Sequence[NDArray[Any]], outputs: Sequence[NDArray[Any]]) -> None:
        """Fill the outputs, which are contiguous, from aligned float64 or float32 inputs.

        All arrays are 1-D and of one length.
        """
        size = len(inputs[0])
        given = [*inputs, *(np.broadcast_to(float(c), size) for c in self.constants)]
        if self.takes_depth:
            given[0] = -given[0]
        if self.pressure_rule:
            heights, given[2] = given[2], np.empty(size)
            self.pressure_rule.run([heights], given[2:3])
        steps = [0 if array.strides == (0,) else array.itemsize for array in given]
        raw = [
            (np.ascontiguousarray(array) if step else array[:1].astype(float)).view(np.int8)
            for array, step in zip(given, steps, strict=True)
        ]
        results = [np.empty(size)] if self.name == "in_range" else outputs
        fortran.points(
            self.name,
            self.equation,
            self.settings,
            steps,
            *raw,
            *raw[:1] * (4 - len(raw)),
            len(results),
            *results,
            *[results[0]] * (5 - len(results)),
        )
        if results is not outputs:
            np.equal(results[0], 1, out=outputs[0])
