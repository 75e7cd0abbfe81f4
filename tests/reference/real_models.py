"""What the real models computed and wrote. The tests run all of it, and the manual tabulates it."""

import tomllib
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent
_LISTED = tomllib.loads((FOLDER / "runs" / "runs.toml").read_text("utf-8"))
COUPLED = _LISTED["coupled"]


class RealRun(NamedTuple):
    model: str
    files: str
    config: str = ""
    eos: str = ""
    status: int = 0

    @property
    def paths(self):
        pattern = FOLDER / "runs" / self.files
        return sorted(pattern.parent.glob(pattern.name))

    @property
    def flags(self):
        settings = ["--config", self.paths[0].with_name(self.config)] if self.config else []
        return settings or ["--eos", self.eos] * bool(self.eos)


RUNS = [RealRun(**run) for run in _LISTED["runs"]]


def _choice(name):
    model, selector = name.split("_", 1)
    return model, f"ln_{selector}" if model == "nemo" else selector.replace("n_1", "n=1")


# Those whose tile routine's results are in roms/.
TILES = [
    f"ROMS:{selector}"
    for name, selector in {"tile.npz": "NONLIN_EOS", "tile_linear.npz": "LINEAR"}.items()
    if (FOLDER / "roms" / name).exists()
]
# The model and selector of each table of a routine's values.
VALUES = {
    path.stem: _choice(path.stem)
    for path in sorted((FOLDER / "models").glob("*.csv"))
    if "lapse" not in path.stem
}
