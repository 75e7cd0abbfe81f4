"""NEMO: a first case in each routine of eosbn2.F90 that evaluates the equation."""

import re
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from eosf._coupling.adapters import EXACT, adapter, add_exact_equation, credit
from eosf._coupling.checkout import Checkout, Place
from eosf._coupling.choice import Choice
from eosf._coupling.formulas import Intake, density_for, formulas_for, taken_in
from eosf._formulas.expressions import ONE, ZERO, Node, P, derivative, node, substitute
from eosf._formulas.polynomials import by_levels
from eosf._formulas.routines import Routines
from eosf._formulas.statements import free_form

VERSIONS = "NEMO 4.2 and 5.0, and was tried at 9994339 (branch_5.0)"
_FOLDER = "src/OCE/TRA"
_OWN = {"nemo_teos10": "keos == np_teos10", "nemo_eos80": "keos /= np_teos10"}
_IN_ROW = "kn, ps, pt, pp, pmask, r1_rho0"
_GAUSS_POINTS = 8  # for the mean over a column: round-off down to 10000 m


class _Use(NamedTuple):
    """What one of NEMO's routines asks for. A dot stands for its points' indices."""

    job: str
    results: tuple[str, ...]
    rank: int = 3
    is_masked: bool = True
    since_5: bool = False


_RAB = ("pab(.,jp_tem)", "pab(.,jp_sal)")
_USES = {
    "eos_insitu_New_t": _Use("rd", ("prd(.)",), since_5=True),
    "eos_insitu_pot_New_t": _Use("rd_rhop", ("prd(.)", "prhop(.)"), since_5=True),
    "eos_insitu_t": _Use("rd", ("prd(.)",)),
    "eos_insitu_pot_t": _Use("rd_rhop", ("prd(.)", "prhop(.)")),
    "eos_insitu_2d_t": _Use("rd", ("prd(.)",), 2, is_masked=False),
    "eos_insitu_pot_2d_t": _Use("rhop", ("prhop(.)",), 2),
    "rab_3d_t": _Use("rab", _RAB),
    "rab_2d_t": _Use("rab", _RAB, 2, is_masked=False),
    "rab_0d": _Use("rab", (), 0),
    "eos_pen": _Use("pen", ("pab_pe(.,jp_tem)", "pab_pe(.,jp_sal)", "ppen(.)")),
}
_LABELS = {
    "toce": ("sea_water_potential_temperature", "sea_water_conservative_temperature"),
    "soce": ("sea_water_practical_salinity", "sea_water_absolute_salinity"),
}


def edit(tree: Checkout, choice: Choice | None) -> list[str]:
    source = tree.file(f"{_FOLDER}/eosbn2.F90")
    source.first(r"USE dom_oce\b", "USE of dom_oce").insert_after(
        "   USE eosbn2_eosf    ! the equation of state, from eosf"
    )
    for name, use in _USES.items():
        if use.job in _jobs_of(choice) and (not use.since_5 or source.routines(name)):
            _add_case(source.routine(name), use)
    _refuse_other_formulas(source)
    init = source.routine("eos_init")
    init.statement(r"IF \( lwm \) WRITE \( numond , nameos \)", "record of nameos").insert_before(
        "      CALL eosf_init( ln_TEOS10, ln_EOS80, ln_SEOS )"
    )
    uses = add_exact_equation(tree, _FOLDER, choice)
    tree.add(f"{_FOLDER}/eosbn2_eosf.F90", credit() + _adapter(choice, uses))
    rebuild = "Run makenemo again; it links the new files by itself."
    if choice is None:
        return [
            rebuild,
            "ln_SEOS and the stochastic density of ln_sto_eos stay NEMO's own. So do eos_rab and "
            "eos_pen, whose rounded tables are part of stock's answers.",
        ]

    if choice.is_conservative:
        fields = tree.file("cfgs/SHARED/field_def_nemo-oce.xml", if_present=True)
        for field, (old, new) in _LABELS.items():
            for line in fields.statements(f'<field id="{field}".*"{old}"'):
                line.change(old, new, f"standard name of {field}")
                if field == "soce" and 'unit="1e-3"' in line.text:
                    line.change('unit="1e-3"', 'unit="g/kg"', "unit of soce")
    alike = "ln_TEOS10" if choice.is_conservative else "ln_EOS80"
    return [
        rebuild,
        *choice.with_one_switch(),
        f"The choice in nameos is set aside. The log says {alike}, whose kinds of tracer these "
        "are: that sets the surface temperature, the freezing point and PISCES's salinity. "
        "ln_sto_eos stops the run.",
        "Depth in metres is taken for pressure in dbar. rhd holds all of the equation's "
        "compression, where NEMO's own equations omit about 4.6 kg/m3 a kilometre; on sloping "
        "levels that adds to the error of the pressure gradient.",
        "Check the labels in your own XIOS files, and the ice shelves' coefficients.",
        choice.how_to_check("The namelist", "--vertical depth_as_pressure"),
    ]


def _jobs_of(choice: Choice | None) -> tuple[str, ...]:
    """NEMO's tables of derivatives are up to 5e-9 from the true ones: more than round-off."""
    return ("rd", "rd_rhop", "rhop", *(("rab", "pen") if choice else ()))


def _add_case(routine: Place, use: _Use) -> None:
    head = routine.first("SUBROUTINE", "heading").text
    dummies = re.findall(r"\w+", head.partition("(")[2].partition(")")[0].lower())
    selection = routine.statement(r"SELECT CASE \( neos \)", "SELECT CASE( neos )")
    is_stochastic = "ln_sto_eos" in routine.text
    selector = "eosf_case( neos, ln_sto_eos )" if is_stochastic else "eosf_case( neos )"
    selection.change(r"\bneos\b", selector, "neos")
    if use.rank == 0:
        routine.expect(r"\(\s*pts\s*,\s*pdep\s*,\s*pab\b", "arguments pts, pdep and pab")
        point = "pts(jp_sal), pts(jp_tem), pdep, r1_rho0, pab(jp_tem), pab(jp_sal)"
        selection.insert_after("      CASE( np_eosf )", f"         CALL eosf_rab_0d( {point} )")
        return

    for name in ("pts", *(result.partition("(")[0] for result in use.results)):
        routine.first("SUBROUTINE", "heading").expect(rf"\b{name}\b", f"argument {name}")
    loop = routine.first(rf"DO_{use.rank}D \(", f"DO_{use.rank}D loop")
    halo = loop.text.partition("(")[2].partition(",")[0].strip()
    points = f"ntsi-{halo}:ntei+{halo},ntsj-{halo}:ntej+{halo}" + ",:" * (use.rank - 2)
    level = ",Knn" if "knn" in dummies else ""
    arguments = [f"pts(.,{tracer}{level})" for tracer in ("jp_sal", "jp_tem")]
    arguments += use.results
    if "pdep" in dummies:
        arguments.append("pdep=pdep(.)")
    elif use.rank == 3:
        time = "Knn" if level else "Kmm"
        routine.expect(rf"gdept\s*\(\s*ji\s*,\s*jj\s*,\s*jk\s*,\s*{time}\s*\)", f"gdept at {time}")
        arguments.append(f"Kmm={time}")
    arguments += [] if use.is_masked else ["ld_masked=.FALSE."]
    lines = [f"            &   {argument.replace('(.', f'({points}')}" for argument in arguments]
    selection.insert_after(
        "      CASE( np_eosf )",
        f"         CALL eosf_{use.rank}d( jp_eosf_{use.job}, neos, {halo}, &",
        *(f"{line}, &" for line in lines[:-1]),
        f"{lines[-1]} )",
    )


def _refuse_other_formulas(source: Place) -> None:
    """A routine that evaluates a stock polynomial, and is not patched, would mix two equations."""
    for head in source.statements(r"(SUBROUTINE|FUNCTION)\s+\w"):
        name = head.text.replace("(", " ").split()[1]
        known = {known.lower() for known in (*_USES, "eos_init")}
        for routine in source.routines(name) if name.lower() not in known else ():
            if re.search(r"\b(EOS|ALP|BET|PEN)000\b", routine.text):
                source.checkout.unrecognised.append(f"{routine.name} is a use of the equation too")


def _adapter(choice: Choice | None, uses: list[str]) -> str:
    written, dispatch = Routines(), ["select case (kjob)"]
    equations: list[Choice | str] = [choice] if choice else list(_OWN)
    jobs = {e if isinstance(e, str) else e.name: _jobs(e) for e in equations}
    for job in _jobs_of(choice):
        dispatch.append(f"case (jp_eosf_{job})")
        for name, results in ((name, each[job]) for name, each in jobs.items()):
            written.loop(f"{job}_{name}", ["s", "t", "p", "mask"], ["per_rho0"], results)
            outputs = ", ".join(("px", "py", "pz")[: len(results)])
            test = "" if choice else f"if ({_OWN[name]}) "
            dispatch.append(f"{test}call {job}_{name}({_IN_ROW}, {outputs})")
    if choice:
        unmasked = {key: substitute(f, "mask", ONE) for key, f in jobs[choice.name]["rab"].items()}
        written.point("eosf_rab_0d", ["s", "t", "p", "per_rho0"], unmasked)
    constants = [
        *(["public :: eosf_rab_0d"] if choice else []),
        f"character(len=*), parameter :: equation = '{choice.name if choice else ''}'",
        f"logical, parameter :: is_conservative = .{bool(choice and choice.is_conservative)}.",
    ]
    return adapter(
        "nemo/eosbn2_eosf.F90",
        uses=free_form(uses, 1),
        constants=free_form(constants, 1),
        dispatch=free_form([*dispatch, "end select"], 2),
        formulas=free_form(written.routines, 1),
    )


def _jobs(equation: Choice | str) -> dict[str, dict[str, Node]]:
    f, mask, per_rho0 = formulas_for(equation), node("mask"), node("per_rho0")
    scale = per_rho0 * mask
    jobs = {
        "rd": {"rd": (f["rho"] * per_rho0 - 1) * mask},
        "rd_rhop": {"rd": (f["rho_beside_pden"] * per_rho0 - 1) * mask, "rhop": f["pden"] * mask},
        "rhop": {"rhop": f["pden"] * mask},
    }
    if isinstance(equation, Choice):
        pen, pen_s, pen_t = _mean_less_value(equation, f)
        jobs["rab"] = {"alpha": -f["rho_t"] * scale, "beta": f["rho_s"] * scale}
        jobs["pen"] = {"alpha": -pen_t * scale, "beta": pen_s * scale, "pen": pen * scale}
    return {job: taken_in(results, Intake()) for job, results in jobs.items()}


def _mean_less_value(choice: Choice, f: dict[str, Node]) -> tuple[Node, ...]:
    """Density's mean from the surface down to p, less its value at p; and so for its slopes."""
    if choice.name == EXACT:
        integrands = [f["rho"], f["rho_s"], f["rho_t"]]
    else:
        density = density_for(choice)
        if density.bottom is ONE and density.top.op == "polynomial":
            whole = density.top.value
            pen = node(whole.of((n, x * Fraction(-n[2], n[2] + 1)) for n, x in whole.terms))
            return pen, derivative(pen, "s"), derivative(pen, "t")
        rho = by_levels(density.top) / by_levels(density.bottom)
        rho += by_levels(density.base) if "p" in density.base.names else ZERO
        integrands = [rho, derivative(rho, "s"), derivative(rho, "t")]
    points = list(zip(*np.polynomial.legendre.leggauss(_GAUSS_POINTS), strict=True))
    return tuple(
        sum(
            ((substitute(g, "p", P * float(1 + x) / 2) - g) * float(w / 2) for x, w in points), ZERO
        )
        for g in integrands
    )
