"""eos.formulas on PyTorch's tensors, where that is installed."""

import dataclasses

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
    water_in_single,
)
from support import assert_close, ocean, only_in_full_runs

import eosf

torch = pytest.importorskip("torch")
pytestmark = pytest.mark.xdist_group("torch")


def leaves(arrays, **options):
    return [torch.tensor(x, requires_grad=True, **options) for x in arrays]


@some_equations
def test_functions_and_gradients(eos):
    arrays, sea = points(), land_and_sea()
    for name in functions_of(eos):
        function = getattr(eos.formulas, name)
        assert_as_in_fortran(eos, name, arrays, function(*inputs_of(name, torch.tensor(arrays))))
        for dtype in (torch.float32, torch.float64):
            land = inputs_of(name, leaves([0.0] * 3, dtype=dtype))
            gradients = torch.autograd.grad(sum(several(function(*land))), land)
            assert np.isfinite(gradients).all(), name
    given = leaves(sea)
    assert_are_slopes(eos, sea, torch.autograd.grad(eos.formulas.rho(*given).sum(), given))
    mapped = torch.vmap(torch.func.grad(eos.formulas.rho, (0, 1, 2)))
    assert_are_slopes(eos, sea, mapped(*torch.tensor(sea)))
    single = water_in_single(eos, 50_000)
    assert_close(
        eos.formulas.rho_anomaly(*torch.tensor(single)), eos.rho_anomaly(*single), atol=3e-5
    )


@pytest.mark.parametrize("backend", ["aot_eager", "inductor"])
def test_the_first_use_may_be_inside_one_compiled_graph(backend):
    if backend == "inductor":
        only_in_full_runs()
    torch.compiler.reset()
    sea, levels = land_and_sea(), np.linspace(0, 100, 2)[:, None]

    @torch.compile(fullgraph=True, backend=backend)
    def model(eos, s, t, p):
        return eos.formulas.rho(s, t, p), eos.formulas.rho_anomaly(35, t, levels, rho_ref=1026)

    choices = ["POP2:jmcd", "MOM6:WRIGHT", "POP2:jmcd"][: 1 if backend == "inductor" else 3]
    for choice in choices:  # a graph must not be reused for another equation
        eos, given = eosf.from_model(*choice.split(":")), leaves(sea)
        rho, anomaly = model(eos, *given)
        assert_as_in_fortran(eos, "rho", sea, rho.detach())
        assert_close(anomaly.detach(), eos.rho_anomaly(35, sea[1], levels, rho_ref=1026), 2e-13)
        assert_are_slopes(eos, sea, torch.autograd.grad(rho.sum(), given))


def test_equations_that_differ_only_in_a_parameter_are_compiled_apart():
    torch.compiler.reset()
    rho = torch.compile(lambda eos, x: eos.formulas.rho(x, x, x), fullgraph=True, backend="eager")
    for eos in (eosf.get("linear", rho0=1000), eosf.get("linear", rho0=1020)) * 2:
        for same in (eos, dataclasses.replace(eos)):
            assert_close(rho(same, torch.ones(1).double()), eos.rho([1], 1, 1), atol=3e-13)


def test_precision_and_device_follow_the_tensors():
    s, t, p = ocean(5)
    rho = eosf.roms.formulas.rho_anomaly
    backwards = p.astype(">f8")[::-1]  # as a file may give it
    found = rho(torch.tensor(s, dtype=torch.float32), t, backwards)
    assert found.dtype == torch.float32
    assert_close(found, eosf.roms.rho_anomaly(s, t, backwards), atol=1e-5)
    assert rho(torch.tensor(s).float(), torch.tensor(t[0]), 0).dtype == torch.float32
    assert rho(torch.tensor(s).float(), torch.tensor(t), 0).dtype == torch.float64
    assert rho(torch.arange(3), 10, 0).dtype == torch.float32
    for dtype in (torch.float16, torch.bfloat16):
        found = rho(*torch.tensor([35, 10, 1024], dtype=dtype))
        assert found.dtype == dtype
        assert_close(float(found), eosf.roms.rho_anomaly(35, 10, 1024), rtol=torch.finfo(dtype).eps)
    assert rho(35, torch.empty(5, device="meta"), p).device.type == "meta"


def test_the_usual_methods_point_here():
    (s,) = leaves([[35.0]])
    for call in (lambda x: eosf.roms.rho(x, 10, 0), torch.vmap(lambda x: eosf.roms.rho(x, 10, 0))):
        with pytest.raises(TypeError, match=r"eosf.teos75.formulas.rho\(s, t, p\)"):
            call(s)
    assert eosf.roms.rho(s.detach(), 10, 0) == eosf.roms.rho(35, 10, 0)
    strict = pytest.importorskip("array_api_strict")
    with pytest.raises(TypeError, match="s and t are arrays of two libraries"):
        eosf.roms.formulas.rho(s, strict.asarray([10.0]), 0)


def test_a_parameter_that_could_be_learnt_is_said_to_be_fixed():
    with pytest.warns(UserWarning, match="alpha as a constant, so no gradient"):
        eos = eosf.get("linear", alpha=torch.nn.Parameter(torch.tensor(0.25)))
    assert eos.parameters["alpha"] == 0.25
