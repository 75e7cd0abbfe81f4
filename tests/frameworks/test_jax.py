"""eos.formulas under JAX's transformations."""

import numpy as np
import pytest
from cases import (
    assert_are_slopes,
    assert_as_in_fortran,
    functions_of,
    inputs_of,
    land_and_sea,
    points,
    several,
    some_equations,
    some_functions_of,
    water_in_single,
)
from support import assert_close, ocean, some

import eosf

jax = pytest.importorskip("jax")
jnp = jax.numpy


@pytest.fixture(autouse=True)
def double_precision():
    with jax.enable_x64():
        yield


@some_equations
def test_compiled_functions_and_gradients(eos):
    arrays, sea = points(), land_and_sea()
    for name in some_functions_of(eos, 1):
        found = jax.jit(getattr(eos.formulas, name))(*inputs_of(name, arrays))
        assert_as_in_fortran(eos, name, arrays, found)
    assert_are_slopes(eos, sea, jax.jit(jax.vmap(jax.grad(eos.formulas.rho, (0, 1, 2))))(*sea))


@pytest.mark.parametrize("dtype", ["float32", "float64"])
@pytest.mark.parametrize(
    "choice", some(["ROMS:NONLIN_EOS", "MOM5:eos_teos10", "MITgcm:MDJWF", "ICON:2"], 1)
)
def test_every_gradient_is_finite_on_land(choice, dtype):
    eos, land = eosf.from_model(*choice.split(":")), [jnp.zeros(2, dtype)] * 3
    for name in functions_of(eos):

        def loss(given, name=name):
            results = several(getattr(eos.formulas, name)(*given))
            return sum(jnp.where(jnp.arange(2) < 0, x, 0).sum() + x[0] for x in results)

        assert np.isfinite(jax.grad(loss)(inputs_of(name, land))).all(), name
    hessian = jax.jit(jax.hessian(lambda x: eos.formulas.rho(*x)))
    for s in (0, 1e-36, 1e-30, 1e-24, 1e-20):  # as where salt diffuses into a river
        assert np.isfinite(hessian(jnp.array([s, 0, 0], dtype))).all()
    assert np.isnan(jax.grad(lambda s: s * jnp.sqrt(s))(0.0))  # what is being guarded against


def test_gradients_of_the_other_functions():
    eos, point = eosf.teos75, jnp.array([34.0, 7.0, 1500.0])
    ss, st, tt, sp, tp = eos.rho_second_derivatives(*point)
    hessian = jax.hessian(lambda x: eos.formulas.rho(*x))(point)
    assert_close(hessian[:2], [[ss, st, sp * 1e4], [st, tt, tp * 1e4]], rtol=1e-11)
    by_p = jax.grad(eos.formulas.dynamic_enthalpy, 2)(*point)
    assert_close(by_p, 1e4 * eos.specvol(*point), rtol=1e-15)
    there_and_back = jax.grad(
        lambda *x: eos.formulas.ct_from_pt(x[0], eos.formulas.pt_from_ct(*x)), (0, 1)
    )
    assert_close(there_and_back(*point[:2]), [0, 1], atol=1e-14)


def test_beyond_a_clamp_a_gradient_is_that_of_the_clamped_function():
    for choice, point in (("POP2:jmcd", [43.0, -3.0, 500.0]), ("MITgcm:MDJWF", [-0.5, 3.0, 500.0])):
        eos, steps = eosf.from_model(*choice.split(":")), 1e-2 * np.eye(3)
        wanted = [
            (eos.rho_anomaly(*(point + h)) - eos.rho_anomaly(*(point - h))) / 2e-2 for h in steps
        ]
        assert_close(jax.grad(eos.formulas.rho, (0, 1, 2))(*point), wanted, atol=2e-8)


@some_equations
def test_single_precision(eos):
    arrays = water_in_single(eos, 50_000)
    found = jax.jit(eos.formulas.rho_anomaly)(*arrays)
    assert found.dtype == np.float32
    assert_close(found, eos.rho_anomaly(*arrays), atol=3e-5)


def test_precision_follows_the_arrays():
    s, t, p = ocean(5)
    rho = eosf.roms.formulas.rho_anomaly
    assert rho(jnp.asarray(s, "float32"), t, p).dtype == np.float32
    assert jax.jit(rho)(s.astype("float32"), 10.0, 0).dtype == np.float32
    assert rho(jnp.arange(3), 10, 0).dtype == np.float64
    found = rho(*jnp.asarray([35, 10, 1024], "bfloat16"))
    assert found.dtype == jnp.bfloat16
    assert_close(float(found), eosf.roms.rho_anomaly(35, 10, 1024), rtol=2**-8)
    with jax.enable_x64(False):
        assert rho(jnp.asarray(s), t, p).dtype == np.float32


@pytest.mark.parametrize(
    "call",
    [
        lambda x: eosf.teos75.rho(x, 10, 0),
        lambda x: eosf.teos75.sigma(35, 10, x),
        lambda x: eosf.linear.sigma(35, 10, x),
        lambda x: eosf.roms.rho(35, 10, depth=x),
        lambda x: eosf.roms.nsquared(35, x, [0, 1]),
        lambda x: eosf.roms.mixed_layer_depth(35, x, depth=[0, 1]),
        lambda x: eosf.teos10.ct_from_pt(35, x),
        lambda x: eosf.gsw.rho(35, x, 0),
        lambda x: eosf.from_model("MITgcm", "LINEAR", tRef=[20, 10]).rho(x, x, 0),
    ],
)
def test_the_usual_methods_point_here_given_a_tracer(call):
    import eosf.gsw  # noqa: F401

    x = jnp.array([30.0, 31.0])
    for transformed in (jax.jit(call), jax.jacobian(call)):
        with pytest.raises(TypeError, match=r"eosf.teos75.formulas.rho\(s, t, p\)"):
            transformed(x)
    assert np.array_equal(call(x), call(np.asarray(x)))


def test_a_tracer_that_the_formulas_cannot_take_either_gets_other_advice():
    with pytest.raises(TypeError, match=r"s is a list of .* make it one array"):
        jax.jit(eosf.teos75.formulas.rho)([35.0, 34.0], 10.0, 0.0)
    for call in (eosf.roms.vertical.pressure, lambda x: eosf.roms.rho(35, 10, depth=x)):
        with pytest.raises(TypeError, match="write out the rule"):
            jax.jit(call)(jnp.ones(2))
