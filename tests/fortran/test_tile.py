"""ROMS's tile routine, from Python."""

import numpy as np
import pytest
from support import REFERENCE, assert_close, assert_same_bits

from eosf import roms

INPUTS = ("temp", "salt", "z_r", "z_w", "Hz", "g", "rho0", "rmask")
OUTPUTS = {n: n for n in ("rho", "pden", "bvf", "alpha", "beta", "alfaobeta")} | {
    "rho_a": "rhoA",
    "rho_s": "rhoS",
}
LINEAR = ("R0", "T0", "S0", "Tcoef", "Scoef")


@pytest.mark.parametrize("name", ["tile", "tile_linear"])
def test_bit_for_bit_together_and_alone(name):
    data = np.load(REFERENCE / "roms" / f"{name}.npz")
    arguments = [data[key] for key in INPUTS]
    linear = {key: data[key] for key in LINEAR} if "R0" in data else None
    together = roms.tile(*arguments, linear=linear)
    for ours, theirs in OUTPUTS.items():
        assert_same_bits(together[ours], data[theirs])
        alone = roms.tile(*arguments, outputs=[ours], linear=linear)
        assert list(alone) == [ours]
        assert_same_bits(alone[ours], data[theirs])


def column(temp=3.0):
    return [[[temp]]], [[[35.5]]], [[[-5000]]], [[[-5001, -4999]]], [[[2]]]


def test_check_point():
    found = roms.tile(*column())
    assert_close(
        [found["rho"].item(), found["pden"].item()], [50.3639165364, 28.2845117925], atol=5e-11
    )
    assert_close(
        [found["alpha"].item(), found["beta"].item()],
        [2.101461155147e-4, 7.257503730995e-4],
        atol=5e-17,
    )


@pytest.mark.parametrize("missing", [np.nan, -np.inf, 1e37])
def test_the_floors_do_not_hide_missing_values(missing):
    assert np.isnan(roms.tile(*column(missing))["pden"]).all()


def test_errors():
    with pytest.raises(ValueError, match=r"z_w must have shape \(1, 1, 2\)"):
        roms.tile(*column()[:3], [[[0]]], [[[2]]])
    with pytest.raises(ValueError, match="three axes"):
        roms.tile(*np.zeros((5, 0, 2, 2)))
    with pytest.raises(ValueError, match="choose from"):
        roms.tile(*column(), outputs=["density"])
    with pytest.raises(ValueError, match="Tcoef"):
        roms.tile(*column(), linear={"R0": 1027})
