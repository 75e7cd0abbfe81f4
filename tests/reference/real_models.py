"""What the real models computed and wrote. The tests run all of it, and the manual tabulates it."""

import tomllib
from pathlib import Path
from typing import NamedTuple

import eosf

FOLDER = Path(__file__).parent
_LISTED = tomllib.loads((FOLDER / "runs" / "runs.toml").read_text("utf-8"))
_EXCEPTIONS = tomllib.loads((FOLDER / "models" / "values.toml").read_text("utf-8"))
COUPLED = _LISTED["coupled"]


class RealRun(NamedTuple):
    model: str
    files: str
    config: str = ""
    is_named: bool = False
    status: int = 0
    verdict: str = "match"
    options: tuple | list = ()

    @property
    def paths(self):
        pattern = FOLDER / "runs" / self.files
        return sorted(pattern.parent.glob(pattern.name))

    @property
    def flags(self):
        settings = ["--config", self.paths[0].with_name(self.config)] if self.config else []
        return [*(settings or ["--model", self.model] * self.is_named), *self.options]


RUNS = [RealRun(**run) for run in _LISTED["runs"]]


class RoutineValues(NamedTuple):
    model: str
    selector: str
    set: tuple | dict = ()
    tolerance: float = 5e-12

    @property
    def eos(self):
        return eosf.from_model(self.model, self.selector, **dict(self.set))


def _routine_values(name):
    return RoutineValues(*name.split("_", 1))._replace(**_EXCEPTIONS.get(name, {}))


# Those whose tile routine's results are in roms/.
TILES = [
    f"ROMS:{selector}"
    for name, selector in {"tile.npz": "NONLIN_EOS", "tile_linear.npz": "LINEAR"}.items()
    if (FOLDER / "roms" / name).exists()
]
# What each table of a routine's values was made with.
VALUES = {
    path.stem: _routine_values(path.stem)
    for path in sorted((FOLDER / "models").glob("*.csv"))
    if "lapse" not in path.stem
}
