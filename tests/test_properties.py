"""Awkward arrays, thrown at every public function."""

import inspect

import numpy as np
import pytest
from support import assert_same_bits

import eosf

NOT_ARRAYS = {"ns": 1, "nt": 0, "np": 1, "saturated": True}
RANGES = {"s": (30, 38), "t": (0, 25), "p": (0, 100), "z": (-100, 0), "l": (-90, 90), "c": (0, 25)}
OWNERS = [
    eosf.teos75,
    eosf.roms,
    eosf.unesco,
    eosf.teos10_exact,
    eosf.nemo_seos,
    eosf.jackett06,
    eosf.teos10,
]


def public_functions():
    for owner in OWNERS:
        for name in getattr(owner, "__all__", None) or dir(owner):
            function = getattr(owner, name)
            if name.startswith("_") or not callable(function) or name in ("tile", "coefficients"):
                continue
            is_eos = isinstance(owner, eosf.EOS)
            if is_eos and name == "enthalpy" and owner.temperature != "conservative":
                continue
            if not (name == "sound_speed" and not owner.is_in_situ):
                yield pytest.param(
                    function, id=f"{owner.name if is_eos else owner.__name__}.{name}"
                )


def arguments_for(function, shape, random):
    """Whole numbers, so that every dtype holds them exactly."""
    arguments = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if name in NOT_ARRAYS:
            arguments[name] = NOT_ARRAYS[name]
        elif parameter.default is parameter.empty or (name == "p" and function.__name__ != "sigma"):
            limits = RANGES.get("t" if name == "pt" else name[0], (0, 100))
            arguments[name] = random.integers(*limits, shape).astype(float)
    return arguments


def read_only(array):
    array = array.copy()
    array.flags.writeable = False
    return array


def unaligned(array):
    copy = np.zeros(array.nbytes + 1, np.uint8)[1:].view(float).reshape(array.shape)
    copy[...] = array
    return copy


DISGUISES = [
    lambda a: np.flip(np.flip(a).copy()),
    lambda a: np.array(a, order="F"),
    lambda a: np.stack([a, a], axis=-1)[..., 0],
    lambda a: a.astype(">f8"),
    lambda a: a.astype(">i2"),
    lambda a: a.astype("f2"),
    lambda a: a.astype(np.longdouble),
    lambda a: a.tolist() if a.size else a,
    read_only,
    unaligned,
]


def disguised(arguments, random):
    return {
        name: value if name in NOT_ARRAYS else random.choice(DISGUISES)(np.asarray(value))
        for name, value in arguments.items()
    }


def is_along_axis(function):
    return "axis" in inspect.signature(function).parameters


@pytest.mark.parametrize("function", list(public_functions()))
def test_any_layout_gives_the_same_bits(function):
    random = np.random.default_rng(0)
    for shape in [(), (0,), (3, 0), (1,), (19,), (4, 3, 5)] * 3:
        arguments = arguments_for(function, shape, random)
        if is_along_axis(function):
            if not shape:
                with pytest.raises(ValueError, match="axis"):
                    function(**arguments)
                continue
            arguments |= {
                n: np.array(v.flat[:1].sum()) for n, v in arguments.items() if "_ref" in n
            }
            if "p" in arguments:
                arguments["p"] = np.cumsum(arguments["p"] % 5 + 1, axis=0)
        before = {name: np.copy(value) for name, value in arguments.items()}
        wanted = function(**arguments)
        assert not np.isnan(wanted).any()
        assert_same_bits(function(**disguised(arguments, random)), wanted)
        assert all(np.array_equal(arguments[name], before[name]) for name in before)


def test_a_broadcast_input_of_another_type():
    s = np.linspace(30, 38, 40_000)
    assert_same_bits(eosf.roms.rho(s, np.int8(4), 9), eosf.roms.rho(s, 0 * s + 4, 0 * s + 9))


@pytest.mark.parametrize("function", list(public_functions()))
def test_infinities_give_no_number(function):
    random = np.random.default_rng(1)
    arguments = arguments_for(function, (1, 9), random)
    if function.__name__ == "nsquared":
        arguments = {name: np.vstack([value, value + 1]) for name, value in arguments.items()}
    for name in sorted(arguments.keys() - NOT_ARRAYS.keys()):
        spoiled = arguments[name].copy()
        spoiled[0, [2, 8]] = np.inf, -np.inf
        found = function(**arguments | {name: spoiled})
        found = (found[0] if isinstance(found, tuple) else found)[0]
        if found.dtype == bool:
            assert not found[[2, 8]].any()
        else:
            assert list(np.flatnonzero(np.isnan(found))) == [2, 8]


@pytest.mark.parametrize(
    "function", [f for f in public_functions() if not is_along_axis(f.values[0])]
)
def test_out_may_overlap_an_input(function):
    arguments = arguments_for(function, 1001, np.random.default_rng(2))
    wanted = function(**arguments)
    if np.asarray(wanted).dtype == bool:
        assert_same_bits(function(**arguments, out=np.empty(1001, bool)), wanted)
        return
    name = next(name for name in arguments if name not in NOT_ARRAYS)
    for view in (slice(1001), slice(3, 1004), slice(1000, None, -1)):
        memory = np.append(arguments[name], np.zeros(3))
        out = (
            (memory[view], *np.empty((len(wanted) - 1, 1001)))
            if isinstance(wanted, tuple)
            else memory[view]
        )
        assert_same_bits(function(**arguments | {name: memory[:1001]}, out=out), wanted)


@pytest.mark.parametrize("function", list(public_functions()))
def test_help_gives_units_range_and_source(function):
    assert all(word in function.__doc__ for word in ("Units:", "Range:", "Source:"))
