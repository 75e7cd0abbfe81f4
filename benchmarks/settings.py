"""Times `eosf.from_config` on settings files just under its limit of 10 MB, and beside f90nml."""

import functools
import tempfile
from pathlib import Path

import f90nml
from timing import best_times, heading, row

import eosf

# The text before and after the padding.
FILES = {
    "data": (" &PARM01\n", " eosType='JMD95Z',\n /\n"),
    "namelist_cfg": ("&nameos\n", " ln_eos80 = .true.\n/\n"),
    "input.nml": ("&ocean_density_nml\n", " eos_linear = .true.\n/\n"),
    "pop_in": ("&state_nml\n", " state_choice = 'jmcd'\n/\n"),
    "namelist.ocean": ("&eos\n", " config_eos_type = 'jm'\n/\n"),
    "MOM_input": ("", "RHO_0 = 1026\n"),
    "roms.in": ("MyAppCPP = BASIN\n", ""),
    "param.nml": ("&CORE\n/\n&OPT\n", " ieos_pres = 1\n/\n"),
    "run.mdu": ("", "[physics]\nIdensform = 1\nSalinity = 1\n"),
    "gotm.yaml": ("", "equation_of_state:\n   method: 3\n"),
    "croco.in": ("", "rho0:\n 1025\n"),
}
PADDING = {"Settings": " other = 1.5, ! a remark\n", "Blank lines": "\n", "Empty comments": "!\n"}


def padded(folder: Path, name: str, line: str, size: int) -> Path:
    before, after = FILES[name]
    (folder / name).write_text(before + line * (size // len(line)) + after)
    return folder / name


def main(folder: Path) -> None:
    heading("Seconds for 9.9 MB of", "File", *PADDING)
    for name in FILES:
        selector = "NONLIN_EOS" if name.endswith(".in") else None
        paths = (padded(folder, name, line, 9_900_000) for line in PADDING.values())
        calls = (functools.partial(eosf.from_config, path, selector=selector) for path in paths)
        row(name, *(best_times(call, rounds=2)[0] for call in calls))
    path = padded(folder, "namelist_cfg", PADDING["Settings"], 100_000)
    ours, theirs = best_times(lambda: eosf.from_config(path), lambda: f90nml.read(path), rounds=2)
    heading("A namelist of 100 kB", "eosf ms", "f90nml ms", "Ratio")
    row(1e3 * ours, 1e3 * theirs, theirs / ours)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
