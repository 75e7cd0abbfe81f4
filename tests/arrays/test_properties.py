"""Awkward arrays, thrown at every public function."""

import inspect
import itertools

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
    eosf.freezing,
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
            if name == "t_from_rho" and not owner.is_in_situ:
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
            limits = (1, 25) if name == "thickness" else limits
            limits = (1020, 1023) if name == "rho" else limits
            limits = (35, 36) if name == "s" and "rho" in arguments else limits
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
            if "thickness" in arguments:  # so that the water is not lighter below
                arguments["s"] = np.sort(arguments["s"], axis=0)
                arguments["t"] = -np.sort(-arguments["t"], axis=0)
            if "p" in arguments:
                arguments["p"] = np.cumsum(arguments["p"] % 5 + 1, axis=0)
        before = {name: np.copy(value) for name, value in arguments.items()}
        wanted = function(**arguments)
        assert np.isnan(wanted).any() == (shape == (0,) and np.ndim(wanted) == 0)
        assert_same_bits(function(**disguised(arguments, random)), wanted)
        assert all(np.array_equal(arguments[name], before[name]) for name in before)


def test_a_broadcast_input_of_another_type():
    s = np.linspace(30, 38, 40_000)
    assert_same_bits(eosf.roms.rho(s, np.int8(4), 9), eosf.roms.rho(s, 0 * s + 4, 0 * s + 9))


@pytest.mark.parametrize("size", [1, 7, 8, 9, 15, 263, 1025, 40_003])
def test_any_mix_of_doubles_singles_and_constants(size):
    random = np.random.default_rng(size)
    full = [random.uniform(0, high, size).astype("f4") for high in (38, 25, 900, 4000)]
    full[1][size // 2] = 1e37
    forms = [lambda a: a.astype(float), lambda a: a, lambda a: np.broadcast_to(a[-1], size)]
    for choice in itertools.product(forms, repeat=4):
        given = [form(array) for form, array in zip(choice, full, strict=True)]
        plain = [np.array(array, float) for array in given]
        assert_same_bits(eosf.teos75.enthalpy_diff(*given), eosf.teos75.enthalpy_diff(*plain))


@pytest.mark.parametrize("eos", [eosf.teos75, eosf.from_model("POP", "mwjf")], ids=str)
@pytest.mark.parametrize("name", ["rho", "kappa", "rho_alpha_beta", "rho_second_derivatives"])
def test_a_profile_is_treated_as_a_field_is(eos, name):
    function = getattr(eos, name)
    profile = np.array([[35, 34, np.nan, 1e20, 45], [9, -5, 3, 2, 1], [0, 1, 2, 3, 4e3]])
    wanted = np.array(function(*profile[:, None]))[..., 0, :]
    for disguise in (np.copy, DISGUISES[0], DISGUISES[2], read_only, unaligned):
        assert_same_bits(function(*map(disguise, profile)), wanted)
    for row, mistake, words in [(1, 283, "kelvin"), (2, 1e6, "Pa"), (2, -900, "height")]:
        spoiled = profile.copy()
        spoiled[row, 4] = mistake
        with pytest.warns(eosf.UnitsWarning, match=words):
            assert_same_bits(np.array(function(*spoiled))[..., :4], wanted[..., :4])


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
        found = np.atleast_2d(found[0] if isinstance(found, tuple) else found)[0]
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
