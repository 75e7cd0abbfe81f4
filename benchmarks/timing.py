"""Timing and water for the benchmarks."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Call = Callable[[], object]


def water(n: int) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    random = np.random.default_rng(0)
    return random.uniform(30, 38, n), random.uniform(0, 30, n), random.uniform(0, 5000, n)


def best_times(*calls: Call, rounds: int = 5, least: float = 0.1) -> list[float]:
    """Seconds for each call: the best of rounds that take each in turn, for `least` seconds."""
    best = [float("inf")] * len(calls)
    for _ in range(rounds):
        for index, call in enumerate(calls):
            spent = 0.0
            while spent < least:
                start = time.perf_counter()
                call()
                took = time.perf_counter() - start
                repeats = int(2e-4 / took)  # calls too short to time singly
                if repeats > 1:
                    start = time.perf_counter()
                    for _ in range(repeats):
                        call()
                    took = (time.perf_counter() - start) / repeats
                best[index] = min(best[index], took)
                spent += took * max(repeats, 1)
    return best


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}")


def row(*cells: object) -> None:
    text = (
        f"{c:.{0 if c >= 100 else 1 if c >= 10 else 2}f}" if isinstance(c, float) else str(c)
        for c in cells
    )
    print(f"| {' | '.join(text)} |", flush=True)
