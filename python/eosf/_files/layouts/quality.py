"""Describes an archive's quality flags as CF does."""

from eosf._files.view import View


def attach(view: View, name: str, flags: str | None, doubtful: float = 3, bad: float = 4) -> None:
    """The usual codes are those of Argo, OceanSITES, QARTOD, SeaDataNet and WOCE."""
    if flags is None or flags not in view:
        return
    view[name].attrs["eosf_flags"] = [*view[name].attrs.get("eosf_flags", ()), flags]
    if "flag_meanings" not in view[flags].attrs:
        view[flags].attrs |= {"flag_values": [doubtful, bad], "flag_meanings": "doubtful bad"}
