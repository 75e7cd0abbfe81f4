"""IMOS, which keeps to CF in that its sea_water_pressure includes the air."""

from eosf._files.view import View


def adapt(view: View) -> None:
    if "IMOS" in str(view.attrs.get("Conventions")) and "PRES_ADJUSTED" not in view:
        for name in view.named("sea_water_pressure"):
            view[name].attrs["units"] = f"{view[name].attrs.get('units', 'dbar')} absolute"
