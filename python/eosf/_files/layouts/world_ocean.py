"""NCEI's World Ocean Database, which has a ragged dimension for each variable, and its Atlas."""

from eosf._files.layouts.declarations import Declarations, Flags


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
        kinds = ("WODflag", "WODprofileflag", "IQUODflag")
        for flags in file.among(*(f"{variable.name}_{kind}" for kind in kinds)):
            # 0 is accepted, and each other code is named for the tests that failed.
            if str(flags.attrs.get("flag_meanings", "accepted")).startswith("accepted"):
                variable.flags.insert(0, Flags(flags.name, tuple(range(1, 10))))
    if "Pressure" in file and file["Pressure"].stored.size < file.sizes.get("z_obs", 0):
        file["Pressure"].set_aside = "only some casts have it, and all have 'z'"
