"""Taking gsw's name. Each test has a process of its own."""

import re
import sys

import pytest
from support import ROOT, run

WITHOUT_GSW = """
import sys
from importlib.machinery import PathFinder
find = PathFinder.find_spec
PathFinder.find_spec = lambda name, *rest: None if name == "gsw" else find(name, *rest)
"""


def python(code):
    return run(sys.executable, "-c", code).splitlines()


def test_the_documented_example():
    (code,) = re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs/gsw.md").read_text("utf-8"))
    assert python(code) == python("import gsw; print(gsw.rho_ice(-5, 0))")


@pytest.mark.parametrize("before", ["", "import gsw"])
def test_every_way_of_importing(before):
    printed = python(f"""{before}
import inspect, pickle, numpy, eosf.gsw as ours
ours.install(); ours.install()
import gsw.ice, gsw.stability
from gsw import *
from gsw._utilities import match_args_return
from gsw.density import sigma0 as by_topic
from gsw.ice import melting_ice_SA_CT_ratio
print(gsw is ours, by_topic is sigma0 is ours.sigma0, gsw.stability.Nsquared is ours.Nsquared)
print(pickle.loads(pickle.dumps(rho_ice)) is gsw.ice.rho_ice, freezing is interpolation is ours)
print(f"{{SA_from_SP(35, 10, 0, 0):.4f}}", inspect.signature(rho))
print(SR_from_SP([0], out=numpy.ones(1)), gsw.__version__.split(".")[:2])""")
    assert printed == ["True True True", "True True", "35.1656 (SA, CT, p)", "[0.] ['3', '6']"]


@pytest.mark.parametrize("before", ["", "import gsw"])
def test_the_atlas_is_found_behind_a_name_taken_by_hand(before):
    code = f"""{before}
import sys, eosf.gsw
sys.modules["gsw"] = eosf.gsw
import gsw
print(f"{{gsw.SA_from_SP(35, 10, 0, 0):.4f}}", sys.modules["gsw"] is eosf.gsw)"""
    assert python(code) == ["35.1656 True"]


def test_without_gsw_the_rest_still_works():
    printed = python(f"""{WITHOUT_GSW}
import dask.array, xarray, eosf, eosf.gsw
eosf.gsw.install()
import gsw
print(f"{{gsw.sigma0(35.16504, 10):.4f}}")
for call in (lambda: gsw.rho_ice, lambda: gsw.SA_from_SP(dask.array.ones(2), 0, 0, 0)):
    try:
        call()
    except (AttributeError, ImportError) as error:
        print(error)
water = {{"psal": 35, "temp": 10, "pres": 0, "latitude": 30, "longitude": 200}}
table = xarray.Dataset({{name: ("row", [float(x)]) for name, x in water.items()}})
SR = gsw.SR_from_SP(35)
error = abs(eosf.evaluate(table, "teos75").rho.item() - gsw.rho(SR, gsw.CT_from_t(SR, 10, 0), 0))
print(error < 1e-12)
""")
    assert (printed[0], printed[3]) == ("26.9524", "True")
    assert "with gsw installed" in printed[1]
    assert "eosf[atlas]" in printed[2]
