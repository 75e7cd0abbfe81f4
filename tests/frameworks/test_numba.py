"""eos.numba, inside compiled code and from Python."""

import pickle
import re
import sys

import numpy as np
import pytest
from cases import (
    assert_as_in_fortran,
    inputs_of,
    points,
    several,
    some_equations,
    some_functions_of,
)
from support import assert_close, ocean, only_in_full_runs, run

import eosf

numba = pytest.importorskip("numba")
ROMS = eosf.from_model("ROMS", "NONLIN_EOS")


@some_equations
def test_functions_agree_with_the_fortran(eos):
    arrays = points(50)
    for name in some_functions_of(eos, 1):
        function = getattr(eos.numba, name)
        found = [several(function(*point)) for point in zip(*inputs_of(name, arrays), strict=True)]
        assert_as_in_fortran(eos, name, arrays, tuple(np.transpose(found)))


def test_a_callers_loop_holds_no_call_and_is_vectorised():
    @numba.njit
    def loop(s, t, p, x, y):
        for i in range(s.size):
            x[i] = eosf.teos75.numba.rho(s[i], t[i], p[i])
            y[i] = ROMS.numba.rho_alpha_beta(s[i], t[i], p[i])[2]

    arrays, found = points(), np.empty((2, points().shape[1]))
    loop(*arrays, *found)
    assert_as_in_fortran(eosf.teos75, "rho", arrays, found[0])
    assert_as_in_fortran(ROMS, "beta", arrays, found[1])
    body = re.search(r"(?ms)^define [^\n]*loop.*?^}", loop.inspect_llvm(*loop.signatures))[0]
    assert re.search(r"fdiv[a-z ]* <\d+ x double>", body)
    assert re.search(r"alloca .*align 64", body)
    assert not re.findall(r"call [^@\n]*@(?!llvm\.|sqrt\()(\S+)", body)


def test_every_way_to_name_a_function():
    functions, rho = ROMS.numba, ROMS.numba.rho

    @numba.njit(parallel=True)
    def total(given, eos, s):
        found = np.empty(s.size)
        for i in numba.prange(s.size):
            x = functions.rho(s[i], 5, 0) + rho(s[i], 5, 0) + given(s[i], 5, 0)
            x += eos.numba.rho_anomaly(s[i], 5, 0, rho_ref=0)
            found[i] = x + eosf.teos10.numba.ct_from_pt(s[i], 5)
        return found.sum()

    wanted = 4 * ROMS.rho(35, 5, 0) + eosf.teos10.ct_from_pt(35, 5)
    assert_close(total(rho, ROMS, np.full(2, 35.0)), 2 * wanted, rtol=1e-15)
    as_argument = numba.njit(lambda eos: eos.numba.rho(35, 5, 0))
    for eos in (eosf.get("linear", rho0=1000), eosf.get("linear", rho0=1020)) * 2:
        assert_close(as_argument(eos), eos.rho(35, 5, 0), atol=3e-13)
    assert len(as_argument.signatures) == 2


def test_arrays_broadcast_and_other_types_become_float64():
    only_in_full_runs()
    s, t, p = ocean(6)
    s, t, p = s.astype("f4").reshape(2, 3).T, t[:2], p[:3, None].astype(int)
    found = numba.njit(lambda s, t, p: ROMS.numba.rho_alpha_beta(s, t, p))(s, t, p)
    assert_as_in_fortran(ROMS, "rho_alpha_beta", (s, t, p), found)
    assert_as_in_fortran(ROMS, "rho_anomaly", (s, 3, 0), ROMS.numba.rho_anomaly(s, 3, 0))
    assert ROMS.numba.rho_anomaly(s[:0], 3, 0).shape == (0, 2)
    assert_close(ROMS.numba.rho(*np.float32([35, 10, 1000])), ROMS.rho(35, 10, 1000), atol=1e-12)
    with pytest.raises(ValueError, match="shape"):
        ROMS.numba.rho_alpha_beta(s, np.zeros(5), p)
    for other in (np.ma.masked_array(s, s > 34), s.tolist()):  # after plain ones of their type
        with pytest.raises(TypeError, match=r"s is a (MaskedArray|list).*eos.rho"):
            ROMS.numba.rho_anomaly(other, 3, 0)
    with pytest.raises(TypeError, match="rho_ref is a Masked"):
        ROMS.numba.rho_anomaly(s, 3, 0, rho_ref=np.ma.masked)


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda x: ROMS.rho(x, x, x), r"such as eos.numba.rho\(s, t, p\)"),
        (lambda x: ROMS.formulas.rho(x, x, x), r"such as eos.numba.rho\(s, t, p\)"),
        (lambda x: ROMS.numba.rho(x, 1j, x), "t must be a real number or a NumPy array"),
        (lambda x: ROMS.numba.sigma(x, x, x), "no 'sigma'; it has rho, specvol"),
        (lambda x: eosf.linear.numba.sound_speed(x, x, x), "lacks the compressibility"),
    ],
)
def test_errors_in_compiled_code_name_the_cause(function, message):
    with pytest.raises((numba.TypingError, ValueError, AttributeError), match=message):
        numba.njit(function)(1.0)


def test_a_cached_function_runs_in_the_next_process(tmp_path):
    (tmp_path / "model.py").write_text(
        "import numba, eosf\n"
        "@numba.njit(cache=True)\n"
        "def sigma(s): return eosf.roms.numba.rho(s, 10, 0) - 1000\n"
        "print(sigma(35.0), len(sigma.stats.cache_hits))\n"
    )
    for hits in ("0", "1"):
        value, found = run(sys.executable, tmp_path / "model.py").split()
        assert_close(float(value), eosf.roms.sigma(35, 10), atol=1e-12)
        assert found == hits


def test_a_function_can_be_sent_to_another_process(tmp_path):
    rho = ROMS.numba.rho
    (tmp_path / "sent").write_bytes(pickle.dumps([rho, numba.njit(lambda *x: rho(*x))]))
    script = "import pickle; print(*(f(35, -3, 0) for f in pickle.load(open('sent', 'rb'))))"
    found = np.array(run(sys.executable, "-c", script, cwd=tmp_path).split(), float)
    assert_close(found, [ROMS.rho(35, -3, 0)] * 2, atol=1e-12)
