"""MITgcm: a first branch in each of its four routines, to fixed-form Fortran that TAF can read."""

from collections.abc import Iterator
from fractions import Fraction

from eosf._coupling.adapters import adapter, add_exact_equation, credit
from eosf._coupling.checkout import Checkout, Place
from eosf._coupling.choice import Choice, own_equations
from eosf._coupling.formulas import PA, Intake, formulas_for, taken_in
from eosf._export.equations import density_of
from eosf._formulas.expressions import ZERO, Node, derivative, node, ratio, substitute
from eosf._formulas.routines import is_small_integer
from eosf._formulas.statements import assignments, fixed_form, written_out

VERSIONS = "MITgcm since it gained surf_pRef (late April 2020), and was tried at 1827555eb"
_FOLDER = "model/src"
_JOBS = {"RHO": "rho_anomaly", "DRHO_DT": "rho_t", "DRHO_DS": "rho_s"}
_ARGUMENTS = "nx, ny, i1, i2, j1, j2, sFld, tFld, pFld, rho_ref, res"
_DECLARATIONS = (
    "IMPLICIT NONE",
    "INTEGER nx, ny, i1, i2, j1, j2",
    "_RL sFld(nx,ny), tFld(nx,ny), pFld(nx,ny), rho_ref, res(nx,ny)",
)
# Each routine's file, the variable that says whether eosf answers, and the call that does.
_BRANCHES = {
    "FIND_RHO_2D": ("find_rho.F", "eosfForRho", "EOSF_FIND_RHO_2D",
                    "iMin, iMax, jMin, jMax, kRef, tFld, sFld, rhoLoc, bi, bj, myThid"),
    "FIND_RHO_SCALAR": ("find_rho.F", "eosfForRho", "EOSF_FIND_RHO_SCALAR",
                        "tLoc, sLoc, pLoc, rhoLoc"),
    "FIND_ALPHA": ("find_alpha.F", "eosfForSlopes", "EOSF_FIND_SLOPE",
                   ".TRUE., bi, bj, iMin, iMax, jMin, jMax, k, kRef, alphaLoc, myThid"),
    "FIND_BETA": ("find_alpha.F", "eosfForSlopes", "EOSF_FIND_SLOPE",
                  ".FALSE., bi, bj, iMin, iMax, jMin, jMax, k, kRef, betaLoc, myThid"),
}  # fmt: skip


def edit(tree: Checkout, choice: Choice | None) -> list[str]:
    for name, (file, switch, routine, arguments) in _BRANCHES.items():
        place = tree.file(f"{_FOLDER}/{file}").routine(name)
        _branch(place, switch, f"CALL {routine}( {arguments} )")
    pressure = tree.file(f"{_FOLDER}/pressure_for_eos.F").routine("PRESSURE_FOR_EOS")
    pressure.expect(r"\bk\s*,\s*dpRef\s*,", "argument dpRef")
    init = tree.file(f"{_FOLDER}/ini_eos.F").routine("INI_EOS")
    chosen = init.statement(r"equationOfState = eosType\b", "copy of eosType")
    chosen.insert_after("      CALL EOSF_CHOOSE( myThid )")
    differentiated = tree.file(f"{_FOLDER}/model_ad_diff.list")
    differentiated.statement(r"find_rho\.f\b", "line for find_rho.f").insert_after(
        "eosf_find.f", "eosf_formulas.f"
    )

    if choice is None:
        selectors = own_equations("MITgcm")
        equations = {kernel: _own_formulas(kernel) for kernel in selectors}
        choosing = _choosing(selectors)
    else:
        equations = {choice.name: formulas_for(choice)}
        choosing = ["eosfForRho = 1", "eosfForSlopes = 1", f"name = '{choice.name}'"]
        _set_its_switches(tree, choice)
    uses = [statement.upper() for statement in add_exact_equation(tree, _FOLDER, choice)]
    files = {
        "model/inc/EOSF.h": adapter("mitgcm/EOSF.h"),
        f"{_FOLDER}/eosf_choose.F": adapter("mitgcm/eosf_choose.F", choice=fixed_form(choosing)),
        f"{_FOLDER}/eosf_find.F": adapter("mitgcm/eosf_find.F"),
        f"{_FOLDER}/eosf_formulas.F": fixed_form(_formulas_file(equations, uses)),
    }
    for path, text in files.items():
        tree.add(path, credit("C") + text)
    surface = tree.file(f"{_FOLDER}/load_fields_driver.F", if_present=True)
    return [
        "Run genmake2 and `make depend` again, since there are new files.",
        *_checklist(choice, converts_surface="CONVERT_CT2PT" in surface.text),
    ]


def _branch(routine: Place, switch: str, call: str) -> None:
    routine.statement(r'# include "EOS\.h"', "include of EOS.h").insert_after('#include "EOSF.h"')
    test = routine.statement(r"IF \( equationOfState \.EQ\. 'LINEAR' \) THEN", "test for LINEAR")
    test.insert_before(*fixed_form([f"IF ( {switch} .NE. 0 ) THEN", call]).splitlines())
    test.change(r"\bIF\b", "ELSEIF", "test for LINEAR")


def _choosing(selectors: dict[str, list[str]]) -> list[str]:
    lines = []
    for number, (kernel, listed) in enumerate(selectors.items(), 1):
        tests = " .OR. ".join(f"equationOfState.EQ.'{selector}'" for selector in listed)
        lines += [f"IF ( {tests} ) THEN", f"eosfForRho = {number}", f"name = '{kernel}'"]
        # Stock's derivatives of teos48 may have faulty terms, and so stay stock's.
        lines += ["ENDIF"] if kernel == "teos48" else [f"eosfForSlopes = {number}", "ENDIF"]
    return lines


def _own_formulas(kernel: str) -> dict[str, Node]:
    if kernel != "mdjwf03_mitgcm":
        return formulas_for(kernel)
    # MITgcm floors salinity everywhere but in the value of the numerator.
    density = density_of("mdjwf03")
    top, bottom = substitute(written_out(density.top), "s", node("s_given")), density.bottom
    rho = ratio(top, bottom)
    return {"rho_anomaly": top / bottom - node("rho_ref")} | {
        f"rho_{by}": ratio(derivative(density.top, by) - rho * derivative(bottom, by), bottom)
        for by in "st"
    }


def _set_its_switches(tree: Checkout, choice: Choice) -> None:
    parameters = tree.file(f"{_FOLDER}/ini_parms.F").routine("INI_PARMS")
    reading = parameters.statement(r"READ \(.*NML = PARM01\b", "reading of PARM01")
    reading.insert_before("      CALL EOSF_BEFORE_SETTINGS")
    reading.insert_after("      CALL EOSF_AFTER_SETTINGS( myThid )")
    constants = [
        f"PARAMETER ( equation = '{choice.name}' )",
        f"PARAMETER ( isConservative = .{str(choice.is_conservative).upper()}. )",
    ]
    text = adapter("mitgcm/eosf_settings.F", constants=fixed_form(constants))
    tree.add(f"{_FOLDER}/eosf_settings.F", credit("C") + text)


def _checklist(choice: Choice | None, converts_surface: bool) -> list[str]:
    if choice is None:
        return [
            "LINEAR, POLY3 and IDEALG stay MITgcm's own. So do FIND_ALPHA and FIND_BETA under "
            "TEOS10, so that the answers are stock's. Before MITgcm's pull request 1027 those are "
            "wrong at depth, even in sign; --eos teos48 gives that equation's true derivatives."
        ]
    alike, following = "MDJWF", []
    if choice.is_conservative:
        alike = "TEOS10"
        following = [
            "HeatCapacity_Cp is TEOS-10's, and another value stops the run.",
            "The surface temperature is converted, as under that eosType."
            if converts_surface
            else "This MITgcm is older than its conversion of the surface temperature (February "
            "2025), so its bulk formulas take Conservative Temperature for that. Update it if you "
            "can.",
        ]
    return [
        *choice.with_one_switch(),
        "tRef and sRef are of those kinds too.",
        f"eosType is set aside. The log says '{alike}', whose kinds of tracer these are. The "
        "pressure is still what your eosType and selectP_inEOS_Zc choose.",
        *following,
        "MITgcm has no switch for freezing points: check allowFreezing, and those of the sea ice "
        "and ice shelves. Check the biology's use of the tracers too.",
        choice.how_to_check(
            "The file `data`", "--vertical boussinesq:<rhoConst>,<gravity> --offset <rhoConst>"
        ),
        "Both need pressure from depth alone, so make the run that you check with "
        "selectP_inEOS_Zc=0. The model's own pressure lags a step: a sound run is then off by "
        "about 1e-4 kg/m3, and fails.",
    ]


def _formulas_file(equations: dict[str, dict[str, Node]], uses: list[str]) -> Iterator[str]:
    yield '#include "CPP_OPTIONS.h"'
    yield "C     Density less rho_ref, and its derivatives. Pressure is in Pa."
    for job in _JOBS:
        yield from ("", f"SUBROUTINE EOSF_{job}( which, {_ARGUMENTS} )", *_DECLARATIONS)
        yield "INTEGER which"
        for number, name in enumerate(equations, 1):
            yield f"IF ( which .EQ. {number} ) CALL {_routine_name(job, name)}( {_ARGUMENTS} )"
        yield from ("RETURN", "END")
    taken = {
        name: taken_in({key: formulas[key] for key in _JOBS.values()}, Intake(PA))
        for name, formulas in equations.items()
    }
    yield from _at_a_point([each["rho_anomaly"] for each in taken.values()], uses)
    for name in equations:
        for job, key in _JOBS.items():
            variables, _, body = assignments({"res(i,j)": taken[name][key]}, _number)
            yield from ("", f"SUBROUTINE {_routine_name(job, name)}( {_ARGUMENTS} )", *uses)
            yield from (*_DECLARATIONS, "INTEGER i, j", f"_RL {', '.join([*'stp', *variables])}")
            yield from ("DO j = j1, j2", "DO i = i1, i2", *(f"{n} = {n}Fld(i,j)" for n in "stp"))
            yield from (*body, "ENDDO", "ENDDO", "RETURN", "END")


def _at_a_point(anomalies: list[Node], uses: list[str]) -> Iterator[str]:
    branches = [assignments({"res": substitute(f, "rho_ref", ZERO)}, _number) for f in anomalies]
    variables = max((branch.variables for branch in branches), key=len)
    yield from ("", "SUBROUTINE EOSF_RHO_POINT( which, s, t, p, res )", *uses, "IMPLICIT NONE")
    yield from ("INTEGER which", f"_RL {', '.join([*'stp', 'res', *variables])}")
    for number, branch in enumerate(branches, 1):
        yield from (f"IF ( which .EQ. {number} ) THEN", *branch.body, "ENDIF")
    yield from ("RETURN", "END")


def _routine_name(job: str, equation: str) -> str:
    return f"EOSF_{job}_{equation.upper()}"


def _number(value: Fraction, may_be_integer: bool) -> str:
    if may_be_integer and is_small_integer(value):
        return str(value)
    digits, _, exponent = repr(float(value)).partition("e")
    return f"{digits}D{int(exponent or 0)}"
