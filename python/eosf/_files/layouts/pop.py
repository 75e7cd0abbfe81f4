"""POP2, which counts each column's wet levels."""

from eosf._files.view import View

NAMES = {"depth": "zt", "latitude": "tlat", "longitude": "tlong"}


def adapt(view: View) -> None:
    if "KMT" in view and "z_t" in view.sizes:
        view.add_wet_levels("KMT", "z_t", view.numbers("KMT"))
