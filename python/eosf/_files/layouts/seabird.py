"""Sea-Bird's short names, in .cnv files and in tables exported from them."""

import re

from eosf._files.labels import split_label
from eosf._files.layouts import naming as cf
from eosf._files.layouts.quality import attach
from eosf._files.view import View

NAMES = {
    cf.PRACTICAL: "sal00 sal11",
    cf.ABSOLUTE: "gswsaa0 gswsaa1",
    cf.IN_SITU: "t090c t090 t090cm t068c t068 tv290c tv268c t4990c t4968c tnc90c t090f t190c t168c",
    cf.POTENTIAL: "potemp090c potemp068c potemp190c potemp168c",
    cf.CONSERVATIVE: "gswcta0 gswcta1",
    cf.DENSITY: "density00 density11",
    cf.SIGMA_THETA: "sigma00 sigma11",  # the theta, in its code page, is lost in squashing
    cf.SIGMA_T: "sigmat00 sigmat11",
    cf.PRESSURE: "prdm prsm prm prde pre",
    "depth": "depsm depfm depsf depff",
}
_SECOND_SENSOR = re.compile(r"(.*[a-z])11|(t|potemp)1(90|68)c|(gsw..a)1")


def prepare(view: View) -> None:
    for name, variable in view.variables.items():
        if re.fullmatch(r"sigma-[^t\d]{1,2}(00|11)", name):
            variable.attrs["eosf_name"] = f"sigma{name[-2:]}"


def adapt(view: View) -> None:
    ours = {listed for names in NAMES.values() for listed in names.split()}
    keys = {n: v.attrs.get("eosf_name") or split_label(n)[0] for n, v in view.variables.items()}
    for name, key in keys.items():
        if key not in ours:
            continue
        if scale := re.fullmatch(r"(?:t|potemp).*(90|68).*", key):
            view[name].attrs["eosf_scale"] = "its90" if scale[1] == "90" else "ipts68"
        if _SECOND_SENSOR.fullmatch(key) and view.named(view.standard_name(name))[1:]:
            view.notes.append(f"{name!r}, from the second sensor, is not used")
            view.forget(name)
        elif "bad_flag" in view.attrs:  # a scan that Loop Edit or Section marked
            attach(view, name, "flag", *[view.attrs["bad_flag"]] * 2)
