"""Streams through a whole file, comparing its stored density chunk by chunk."""

from dataclasses import replace
from typing import Any, NamedTuple

import dask.array as da
import numpy as np

from eosf._analysis.sampling import on_chunks_of_temperature
from eosf._analysis.search.hypotheses import Hypothesis
from eosf._families import ByLevel
from eosf._files.finding.water import Water


class Scan(NamedTuple):
    """`error` and `tolerance` are at `place`: the worst failure, or else the largest error."""

    points: int
    failures: int
    skipped: int  # water with no stored density
    unchecked: int  # stored densities with no water; models write 0 on land
    max_error: float
    rank: tuple[bool, float]
    place: tuple[int, ...]
    error: float
    tolerance: float


def scan(hypothesis: Hypothesis, water: Water, atol: float | None, may_skip: bool) -> Scan:
    """`may_skip` leaves out water with no stored density, which otherwise fails."""
    water = replace(water.using(hypothesis.pair), others=[])
    water = replace(water, levels=hypothesis.level.fields(water))
    water = water if isinstance(hypothesis.eos, ByLevel) else replace(water, index=None)
    arrays = on_chunks_of_temperature(water, [field.values for field in water.fields()])
    # One task does all the arithmetic of a chunk, so that nothing waits in memory.
    scanner = _Scanner(hypothesis, water.map(lambda _: None), atol, may_skip)
    chunks = tuple((1,) * n for n in arrays[0].numblocks)
    parts = da.map_blocks(
        scanner.on_chunk, *arrays, chunks=chunks, meta=np.empty(0, object)
    ).compute()
    scans: list[Scan] = list(parts.flat)
    return max(scans, key=lambda part: part.rank)._replace(
        points=sum(part.points for part in scans),
        failures=sum(part.failures for part in scans),
        skipped=sum(part.skipped for part in scans),
        unchecked=sum(part.unchecked for part in scans),
        max_error=max(part.max_error for part in scans),
    )


class _Scanner(NamedTuple):
    hypothesis: Hypothesis
    layout: Water  # without values
    atol: float | None
    may_skip: bool

    def on_chunk(self, *blocks: Any, block_info: Any = None) -> Any:
        values = iter(blocks)
        water = self.layout.map(lambda _: next(values))
        assert water.density
        hypothesis = self.hypothesis
        wet = ~np.isnan(water.t.values + water.levels[0].values)
        skipped = wet & np.isnan(water.density.values) & self.may_skip
        counted = wet & ~skipped
        error = hypothesis.error(water)
        limit = hypothesis.tolerance(water) if self.atol is None else self.atol
        tolerance = np.broadcast_to(limit, error.shape)

        size = np.where(counted, np.abs(error), -1)
        failed = counted & ~(size <= tolerance)
        # A missing value in water is the worst failure of all.
        score = (
            np.where(failed, np.nan_to_num(size - tolerance, nan=np.inf), -1)
            if failed.any()
            else size
        )
        place = np.unravel_index(np.argmax(score), score.shape)
        origin = [start for start, _ in block_info[0]["array-location"]]
        result = np.empty((1,) * score.ndim, object)
        result[(0,) * score.ndim] = Scan(
            points=int(counted.sum()),
            failures=int(failed.sum()),
            skipped=int(skipped.sum()),
            unchecked=int(np.count_nonzero(~wet & (np.abs(water.density.values) > 0))),
            max_error=float(np.fmax.reduce(size, axis=None, initial=0)),
            rank=(bool(failed.any()), float(score[place])),
            place=tuple(int(a + b) for a, b in zip(origin, place, strict=True)),
            error=float(error[place]),
            tolerance=float(tolerance[place]),
        )
        return result
