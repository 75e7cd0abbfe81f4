"""What Python declares of a Fortran procedure is what that procedure takes and gives."""

import gc
import inspect
import itertools
import re

import pytest
from generator import rows
from support import ROOT

import eosf
import eosf.gsw
from eosf._analysis import feeding
from eosf._arrays.routine import Routine

PATHS = [*ROOT.glob("fortran/thermodynamics/*.f90"), ROOT / "fortran/columns/eosf_neighbours.f90"]
PROCEDURES = {
    f"{path.stem.removeprefix('eosf_')}.{procedure.name}": procedure
    for path in PATHS
    for procedure in rows.read(path).procedures
}
# Python's names, and what Fortran may call the same thing.
ALSO = {
    "sa": "s",
    "s": "sp",
    "air": "saturation",
    "salt": "s",
    "pt0": "pt",
    "entropy": "eta",
    "saturation_fraction": "air",
    "geo_strf_dyn_height": "psi",
    "sea_surface_geopotential": "surface",
}


def declarations():
    """Some are made on first use, so every function that has one is called."""
    unescos = [eosf.get("unesco", temperature_scale=scale) for scale in ("ipts68", "its90")]
    functions = [
        getattr(module, name)
        for module in (eosf.teos10, eosf.jackett06, eosf.freezing)
        for name in module.__all__
        if name != "gibbs"
    ]
    for eos in (eosf.teos75, eosf.teos48, *unescos):
        functions += [getattr(eos, n) for n in set(dir(eos)) - set(dir(eosf.EOS)) if n[0] != "_"]
    for function in filter(callable, functions):
        needed = [
            p for p in inspect.signature(function).parameters.values() if p.default is p.empty
        ]
        function(*[1] * len(needed))
    for orders in itertools.product(range(3), repeat=3):
        if sum(orders) <= 2:
            eosf.teos10.gibbs(*orders, 35, 1, 1)
    rules = "depth_as_pressure scrum pop boussinesq:1035,9.8 boussinesq:1035,9.8,1 teos10:30"
    kept = [eosf.get("teos75", vertical=rule).vertical._routine for rule in rules.split()]
    kept += [feeding._conversion(name) for name in ("sa_from_sp", "sp_from_sa")]
    return [x for x in gc.get_objects() if type(x) is Routine and "." in x.name]


def faults(routine):
    procedure = PROCEDURES[routine.name]
    names = [argument.name.strip().lower() for argument in routine.arguments]
    if routine.atlas:  # its value takes the place of p, and the position may end there
        names[-3:] = ["saar", "lon", "lat"][: 3 if "lon" in procedure.inputs else 1]
    if len(names) != len(procedure.inputs):
        yield f"{routine.name} takes {procedure.inputs}, not {names}"
    for ours, theirs in zip(names, procedure.inputs, strict=False):
        is_same = {theirs, theirs.rstrip("12")} & {ours, ALSO.get(ours)}
        if not (is_same or ours.startswith("constant")):
            yield f"{routine.name} takes {theirs}, not {ours}"
    if len(routine.labels) != (len(procedure.outputs) or 1):
        yield f"{routine.name} gives {procedure.outputs}, not {len(routine.labels)} results"


def test_every_declaration_matches_its_fortran():
    found = declarations()
    assert not [fault for routine in found for fault in faults(routine)]
    text = "".join(path.read_text("utf-8") for path in ROOT.glob("python/eosf/**/*.py"))
    named = set(re.findall(r'"(\w+\.\w+)"', text)) & set(PROCEDURES)
    assert len(named) > 100
    assert not named - {routine.name for routine in found}, "call these in declarations()"


@pytest.mark.parametrize(
    ("inputs", "results"), [("SA p t", "CT"), ("SA t", "CT"), ("SA pt p", "CT"), ("SA t p", "CT t")]
)
def test_a_wrong_declaration_would_be_seen(inputs, results):
    right = eosf.gsw._declaring.routine("teos10.ct_from_t", "SA t p", "CT")
    wrong = eosf.gsw._declaring.routine("teos10.ct_from_t", inputs, results)
    seen = list(faults(right)), bool(list(faults(wrong)))
    del wrong  # before the other test looks for every Routine
    assert seen == ([], True)
