"""A model in Python that calls eosf at every step and allocates no array while it runs.

Warm salty water meets cold fresh water of the same density, and they diffuse into each other.
Under a linear equation nothing happens. Under a real one the mixture is denser: cabbeling.

Usage: python cabbeling.py [OUT.png]
"""

import sys
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import eosf

EQUATIONS = ("teos75", "roms", "wright97_reduced", "nemo_seos", "roquet2_cabbeling", "linear")
WIDTH = 20e3  # m
DIFFUSIVITY = 10.0  # m2/s
WARM, COLD = (35.0, 12.0), 1.0  # salinity and degC; degC


class Front:
    def __init__(self, eos: eosf.EOS, cells: int = 200) -> None:
        self.eos = eos
        self.x = np.linspace(-WIDTH / 2, WIDTH / 2, cells)
        self.time_step = 0.25 * (self.x[1] - self.x[0]) ** 2 / DIFFUSIVITY
        self.start_rho = eos.rho(*WARM, 0)
        fresh = WARM[0]
        for _ in range(5):  # Newton's method for the cold side's salinity
            rho, _, beta = eos.rho_alpha_beta(fresh, COLD, 0)
            fresh -= (rho - self.start_rho) / (rho * beta)
        self.s = np.where(self.x < 0, WARM[0], fresh)
        self.t = np.where(self.x < 0, WARM[1], COLD)
        self.p, self.rho, self._flux = np.zeros(cells), np.empty(cells), np.empty(cells - 1)

    def step(self) -> None:
        for tracer in (self.s, self.t):
            np.subtract(tracer[1:], tracer[:-1], out=self._flux)
            self._flux *= 0.25
            tracer[:-1] += self._flux
            tracer[1:] -= self._flux
        self.eos.rho(self.s, self.t, self.p, out=self.rho)

    def density_gain(self, days: float) -> NDArray[Any]:
        for _ in range(round(days * 86400 / self.time_step)):
            self.step()
        return np.asarray(self.rho - self.start_rho)


def main(path: str = "cabbeling.png") -> None:
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for name in EQUATIONS:
        front = Front(eosf.get(name))
        gain = front.density_gain(days=4)
        axes.plot(front.x / 1e3, gain, label=name)
        print(f"{name}: the mixture is denser by up to {gain.max():.3f} kg/m3")
    axes.set(xlabel="distance from the front (km)", ylabel="density gained in 4 days (kg/m³)")
    axes.legend()
    figure.savefig(path)


if __name__ == "__main__":
    main(*sys.argv[1:2])
