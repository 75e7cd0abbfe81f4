"""The one way from a user's arguments to a pointwise Fortran routine and back."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from eosf._arrays import attributes, containers, lazy, suspicions
from eosf._arrays.containers import single
from eosf._arrays.inputs import Argument, argument, as_real_array
from eosf._arrays.kernels import loop
from eosf._arrays.labels import LABELS, Label
from eosf._arrays.plain import on_arrays
from eosf._arrays.routine import Routine, Rule

_attempt = loop.attempt
_functions: dict[tuple[str, str], Routine] = {}


def call(function: str, result: str, out: Any, **arguments: Any) -> Any:
    """Run a routine of fortran/thermodynamics. The arguments' names say what they hold."""
    if (routine := _functions.get((function, result))) is None:
        routine = Routine(function, tuple(map(argument, arguments)), (LABELS[result],))
        _functions[function, result] = routine
    return apply(routine, (*arguments.values(),), out)


def apply(
    routine: Routine, values: tuple[Any, ...], out: Any = None, labels: Sequence[Label] = ()
) -> Any:
    """Run a routine on scalars, arrays or containers, and return the same kind."""
    if out is None and (found := _attempt(routine.plan, values)) is not None:
        return found
    return on_containers(routine, values, out, labels)


def on_containers(
    routine: Routine, values: Sequence[Any], out: Any = None, labels: Sequence[Label] = ()
) -> Any:
    """The same, once `loop.attempt` has declined."""
    warner, labels = suspicions.Warner(), labels or routine.labels
    values = attributes.heed(routine.arguments, values, warner)
    compute = partial(on_data, routine, out, warner)
    if containers.holds(values, containers.EXPRESSION):
        return single(containers.through_expressions(compute, values, labels, routine.dtype))
    return single(containers.through(compute, routine.arguments, values, labels))


def on_data(routine: Routine, out: Any, warner: suspicions.Warner, values: Sequence[Any]) -> Any:
    """On anything but labelled containers."""
    if (
        out is None
        and not warner.held
        and (found := _attempt(routine.plan, (*values,))) is not None
    ):
        return containers.several(found)
    if routine.rule.function and not lazy.holds_any(values[2:3]):
        level = as_real_array(routine.arguments[2].name, values[2])
        if 8 * level.size <= max(getattr(value, "size", 0) for value in values):
            # Convert before broadcasting.
            p = to_pressure(routine.rule, routine.arguments[2], level, warner)
            arguments = (*routine.arguments[:2], Argument(routine.arguments[2].name))
            routine = replace(routine, arguments=arguments + routine.arguments[3:], rule=Rule())
            values = (*values[:2], p, *values[3:])
    if not lazy.holds_any(values):
        return on_arrays(routine, values, out, warner)
    if out is not None:
        raise TypeError("out cannot be used with dask arrays, whose results are lazy")
    warner.warn()
    arrays = lazy.as_arrays(routine.arguments, values)
    # Numbers go with the function: as operands they would cost every task a dependency.
    numbers = {n: x for n, x in arrays.items() if x.ndim == 0 and type(x) is np.ndarray}
    on_chunks = partial(_on_chunks, routine, warner, tuple(map(numbers.get, arrays)))
    operands = {name: array for name, array in arrays.items() if name not in numbers}
    return lazy.by_points(on_chunks, operands, [routine.dtype] * len(routine.labels))


def _on_chunks(
    routine: Routine, warner: suspicions.Warner, numbers: Sequence[Any], *others: Any
) -> Any:
    rest = iter(others)
    chunks = tuple([next(rest) if number is None else number for number in numbers])
    if (found := _attempt(routine.plan, chunks)) is not None:
        return found
    return single(on_arrays(routine, chunks, None, warner, threads=False))


def rule_routine(rule: Rule, level: Argument) -> Routine:
    constants = (Argument(f"constant {n}") for n in range(len(rule.constants)))
    return Routine(rule.function, (level, *constants), (LABELS["p"],))


def to_pressure(rule: Rule, expected: Argument, level: Any, warner: suspicions.Warner) -> Any:
    """Of an array, which may be lazy. A suspicion joins the call's one warning."""
    if lazy.holds_any([level]):
        meta = np.empty((0,) * level.ndim)
        return level.map_blocks(partial(_chunk_to_pressure, rule, expected, warner), meta=meta)
    warner.hold(suspicions.in_values(expected, level))
    routine = rule_routine(rule, Argument(expected.name))
    heights = level if rule.upward > 0 else np.negative(level, dtype=float)
    return on_arrays(routine, (heights, *rule.constants), None, suspicions.Warner())[0]


def _chunk_to_pressure(
    rule: Rule, expected: Argument, warner: suspicions.Warner, level: Any
) -> Any:
    p = to_pressure(rule, expected, level, warner)
    warner.warn()
    return p
