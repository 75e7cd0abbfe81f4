"""The command's arguments."""

import argparse
from pathlib import Path
from typing import Any, NoReturn

from eosf._point import OF_FILES, version

CHOICES = {
    "salinity": "the variable that holds salinity",
    "temperature": "the variable that holds temperature",
    "density": "the variable that holds the stored density",
    "pressure": "the variable that holds sea pressure, or one value in dbar",
    "depth": "the variable that holds depth or height",
    "thickness": "the variable that holds layer thickness",
    "mask": "the variable that is 0 on land",
    "salinity_kind": "practical or absolute",
    "temperature_kind": "potential, conservative or in_situ",
    "lat": "the variable that holds latitude, or one value in degrees",
    "lon": "the variable that holds longitude, or one value in degrees",
}
_RULES = "depth_as_pressure, scrum, pop, boussinesq:RHO0,G[,P0] or teos10:LAT"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name, value


def _setting(text: str) -> dict[str, float | str]:
    name, value = _pair(text)
    try:
        return {name: float(value)}
    except ValueError:
        return {name: value}


def _model(text: str) -> tuple[str, str]:
    model, _, selector = text.partition(":")
    return model, selector


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="eosf",
        description="Seawater equations of state.",
        epilog="Exit status: 0 agreement, 1 disagreement, 2 bad input or no verdict.",
    )
    top.add_argument("--version", action="version", version=f"eosf {version()}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> Any:
        sub = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        sub.add_argument("--json", action="store_true", help="print one JSON object")
        return sub

    command("list", "list the equations and the models' selectors")

    point = command("point", "print every quantity at one point")
    _equation(point)
    point.add_argument("-s", type=float, required=True, help="salinity")
    point.add_argument("-t", type=float, required=True, help="temperature, degC")
    level = point.add_mutually_exclusive_group(required=True)
    level.add_argument("-p", type=float, help="sea pressure, dbar")
    level.add_argument("-z", type=float, help="height, m, negative in the ocean")
    level.add_argument("--depth", type=float, help="depth, m")

    evaluate = command("eval", "add density and other quantities to a file's fields")
    _equation(evaluate)
    _output(evaluate, "a .nc, .zarr, .parquet, .csv or .tsv file")
    listed = f"comma-separated, from: {', '.join(OF_FILES)} (default: rho)"
    evaluate.add_argument("-q", "--quantities", default="rho", metavar="NAMES", help=listed)
    evaluate.add_argument("--p-ref", type=float, help="reference of sigma, dbar (usually 0)")
    layer = evaluate.add_argument_group("the mixed layer, -q mld")
    for flag, unit, meaning in (
        ("threshold", "KG/M3", "the rise of potential density that ends it (default: 0.03)"),
        ("delta-t", "K", "take as the threshold what this cooling would add"),
        ("reference", "M", "the depth that the rise is from; 0 for the top sample (default: 10)"),
    ):
        layer.add_argument(f"--mld-{flag}", type=float, metavar=unit, help=meaning)
    evaluate.set_defaults(mld_reference=10.0)
    _files(evaluate, "+")

    level = command("sea-level", "compute steric sea level: its maps and its global means")
    _equation(level)
    _output(level, "a .nc or .zarr file; or .csv, .tsv or .parquet, for the global means alone")
    about = "the reference state, or several to average (default: the first record)"
    level.add_argument("--reference", nargs="+", default=[], metavar="FILE", help=about)
    about = "the variable that holds the columns' area, or 1 to weight them alike"
    level.add_argument("--area", metavar="X", help=about)
    about = "the density that turns the maps' mass into height, kg/m3 (default: 1035)"
    level.add_argument("--rho0", type=float, default=1035.0, help=about)
    level.add_argument("--plot", metavar="OUT.png", help="also draw the means and the last map")
    _files(level, "+")

    check = command("check", "check that a file's stored density agrees with an equation")
    _equation(check)
    check.add_argument("--atol", type=float, help="kg/m3 (default: the precision of storage)")
    check.add_argument("--offset", type=float, help="what the model subtracted, kg/m3")
    check.add_argument("--p-ref", type=float, help="the density is potential, at this many dbar")
    check.add_argument(
        "--strict", action="store_true", help="fit nothing: hold the file to what is stated"
    )
    about = "pass a density of another time level, if nothing suggests a wrong equation"
    check.add_argument("--accept-lag", action="store_true", help=about)
    _plot(check, "the errors")
    _files(check, "+")

    _files(command("identify", "find the equation, pressure rule and offset of a density"), "+")

    compare = command("compare", "show what would change if a model switched its equation")
    _equation(compare)
    _plot(compare, "the density differences")
    _files(compare, "*")

    _output(command("probe", "write test points for a model's routine to fill in"), "a CSV file")

    fortran = command("fortran", "write the Fortran library, or some equations, as source")
    fortran.add_argument("names", nargs="*", metavar="NAME", help="only these equations")
    fortran.add_argument(
        "--model", action="append", default=[], metavar="MODEL:SELECTOR",
        help="what eos_from_model needs for this; may be repeated",
    )  # fmt: skip
    for flag, meaning in {
        "--plain": "plain routines, with no classes, pointers or optional arguments",
        "--split": "one module a file, in the folder OUT",
        "--host-only": "leave out the directives for OpenMP's and OpenACC's devices",
    }.items():
        fortran.add_argument(flag, action="store_true", help=meaning)
    _output(fortran, "a Fortran file")

    c = command("c", "write equations as one header for C, C++, CUDA and HIP")
    c.add_argument(
        "equations", nargs="*", action="extend", default=[], metavar="NAME",
        help="only these equations",
    )  # fmt: skip
    _equation(c, takes_heights=False)
    _output(c, "a header, such as eosf.h, or - for standard output")

    couple = command("couple", "write a patch that puts eosf into a model's source")
    couple.add_argument("model", metavar="MODEL", help="ROMS, MOM6, MITgcm or NEMO")
    couple.add_argument("checkout", metavar="CHECKOUT", help="its top folder, which is only read")
    about = "the equation to move to (default: the run's own settings choose)"
    couple.add_argument("--eos", metavar="NAME", help=about)
    couple.add_argument("-o", "--output", metavar="PATCH", help="(default: standard output)")
    couple.add_argument("--force", action="store_true", help="replace an existing patch")
    return top


def _equation(sub: Any, takes_heights: bool = True) -> None:
    both = {"dest": "equations", "action": "append", "default": []}
    sub.add_argument("--eos", metavar="NAME", help="an equation; see eosf list", **both)
    sub.add_argument(
        "--model", type=_model, metavar="MODEL:SELECTOR", help="as a model evaluates it", **both
    )
    sub.add_argument("--config", type=Path, metavar="FILE", help="a run's settings file", **both)
    about = "a parameter of the equation, model or settings just named; may be repeated"
    sub.add_argument("--set", type=_setting, metavar="NAME=VALUE", help=about, **both)
    if takes_heights:
        sub.add_argument("--vertical", metavar="RULE", help=f"from height to pressure: {_RULES}")


def _plot(sub: Any, what: str) -> None:
    sub.add_argument("--plot", metavar="OUT.png", help=f"also draw {what}")
    sub.add_argument("--force", action="store_true", help="replace an existing figure")


def _output(sub: Any, what: str) -> None:
    sub.add_argument("-o", "--output", required=True, metavar="OUT", help=what)
    sub.add_argument("--force", action="store_true", help="replace an existing output")


def _files(sub: Any, count: str) -> None:
    sub.add_argument(
        "files", nargs=count, metavar="FILE", help="netCDF, Zarr, MDS, Parquet, .mat or a table"
    )
    sub.add_argument("--scheduler", metavar="ADDRESS", help="run on this dask.distributed cluster")
    group = sub.add_argument_group("overriding what is found in the file")
    for name, meaning in CHOICES.items():
        group.add_argument(f"--{name.replace('_', '-')}", metavar="X", help=meaning)
    group.add_argument(
        "--units", type=_pair, action="append", default=[], metavar="NAME=UNITS",
        help="a variable's units; may be repeated",
    )  # fmt: skip
    group.add_argument(
        "--no-anomaly", action="store_true", help="use Reference Salinity even if gsw is installed"
    )
    group.add_argument("--qc", action="store_true", help="leave out points flagged doubtful or bad")
    group.add_argument("--sheet", help="a workbook's sheet")
    group.add_argument("--encoding", help="a table's text encoding")
    group.add_argument("--separator", help="a table's separator: a character, tab or space")
    group.add_argument("--decimal", help="a table's decimal mark")
