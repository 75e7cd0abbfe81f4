"""Splits large calls between threads. None outlives a call, so forking is safe."""

import operator
import os
import threading
from collections.abc import Callable

_PIECE = 1 << 18  # points: a huge page of results, and few enough to notice Ctrl-C at once
_LEAST_PER_THREAD = 1 << 16  # points that repay starting a thread
_requested: int | None = None


def set_num_threads(n: int | None) -> None:
    """Use at most `n` threads on large arrays, or with None return to the default.

    The default is EOSF_NUM_THREADS, else OMP_NUM_THREADS, else the CPUs this process may use.
    """
    global _requested
    if n is not None and operator.index(n) < 1:
        raise ValueError(f"the number of threads must be at least 1, not {n}")
    _requested = n


def get_num_threads() -> int:
    """Return the most threads that a call will use; see `set_num_threads`."""
    if _requested is not None:
        return _requested
    if own := os.environ.get("EOSF_NUM_THREADS", "").strip():
        if not own.isdecimal() or int(own) < 1:
            raise ValueError(f"EOSF_NUM_THREADS must be a whole number above 0, not {own!r}")
        return int(own)
    cpus = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    outermost = os.environ.get("OMP_NUM_THREADS", "").split(",")[0].strip()
    return min(max(int(outermost), 1), cpus) if outermost.isdecimal() else cpus


def in_pieces(
    work: Callable[[int, int], None], n: int, threads: bool, weight: int = 1, fewest: int = 1
) -> None:
    """Call work(start, stop) to cover range(n), where an item costs `weight` points.

    Only sharing between threads makes a piece of fewer items than `fewest`.
    """
    count = n * weight // _LEAST_PER_THREAD
    # A call from another thread, such as a dask worker's, is already one of many.
    if count > 1 and threads and threading.current_thread() is threading.main_thread():
        count = min(count, get_num_threads())
    else:
        count = 1
    step = max(1, min(max(_PIECE // weight, fewest), -(-n // count)))
    if 0 < n <= step:
        work(0, n)
        return
    starts = iter(range(0, n, step))
    lock = threading.Lock()
    failures: list[tuple[int, BaseException]] = []

    def take_pieces() -> None:
        start: int | None = 0
        try:
            while not failures:
                with lock:
                    start = next(starts, None)
                if start is None:
                    return
                work(start, min(start + step, n))
        except BaseException as error:
            failures.append((start if isinstance(error, Exception) and start else -1, error))

    helpers = [threading.Thread(target=take_pieces) for _ in range(count - 1)]
    try:
        for helper in helpers:
            helper.start()
        take_pieces()
        for helper in helpers:
            helper.join()
    except BaseException as error:  # Ctrl-C while starting or awaiting a helper
        failures.append((-1, error))
        for helper in filter(threading.Thread.is_alive, helpers):
            helper.join()
    if failures:
        raise min(failures, key=operator.itemgetter(0))[1]
