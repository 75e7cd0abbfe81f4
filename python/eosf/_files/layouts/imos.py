"""IMOS, which keeps to CF in that its sea_water_pressure includes the air."""

from eosf._files.layouts.declarations import Declarations


def adapt(file: Declarations) -> None:
    if "IMOS" in str(file.attrs.get("Conventions")) and "PRES_ADJUSTED" not in file:
        for pressure in file.having("pressure"):
            if pressure.attrs.get("standard_name") == "sea_water_pressure":
                pressure.kind = "total"
