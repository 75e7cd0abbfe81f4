"""NCEI's World Ocean Database, which has a ragged dimension for each variable, and its Atlas."""

from eosf._files.layouts.cf import flags_in
from eosf._files.layouts.declarations import Declarations


def adapt(file: Declarations) -> None:
    if "z_row_size" in file:
        _database(file)
    for letter in "ts":
        if f"{letter}_an" in file:
            for other in file.among(*(f"{letter}_{field}" for field in ("mn", "ma", "oa", "sd"))):
                other.set_aside = f"the Atlas's analysed field is '{letter}_an'"


def _database(file: Declarations) -> None:
    file.is_measured = True
    for variable in file.having("salinity", "temperature", "pressure", "depth"):
        for flags in file.among(*(f"{variable.name}_WOD{x}" for x in ("flag", "profileflag"))):
            variable.flags.append(flags_in(flags, bad=tuple(range(1, 10))))
    if "Pressure" in file and file["Pressure"].stored.size < file.sizes.get("z_obs", 0):
        file["Pressure"].set_aside = "only some casts have it, and all have 'z'"
