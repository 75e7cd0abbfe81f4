"""MOM6: each equation becomes a class of its kind, which takes the place of the stock one."""

from eosf._catalogue import get
from eosf._coupling.adapters import adapter, add_exact_equation, credit
from eosf._coupling.checkout import Checkout, Place
from eosf._coupling.choice import Choice, own_equations
from eosf._coupling.formulas import PA, Intake, formulas_for, taken_in
from eosf._formulas.expressions import ZERO
from eosf._formulas.named import CURVATURES
from eosf._formulas.routines import Routines, literal
from eosf._formulas.statements import free_form

VERSIONS = (
    "MOM6 with MOM_EOS_base_type.F90 (dev/gfdl from 2024 on, main from August 2024 on), "
    "and was tried at f21e9ea65 (dev/gfdl)"
)
_FOLDER = "src/equation_of_state"
# What MOM_EOS_eosf_form.F90 calls, each for a point and a row: the reference and the results.
_ROUTINES = {
    "density": ([], ["rho"]),
    "density_less": (["rho_ref"], ["rho_anomaly"]),
    "volume": ([], ["specvol"]),
    "volume_less": (["specvol_ref"], ["specvol_anomaly"]),
    "slopes": ([], ["rho_s", "rho_t"]),
    "volume_slopes": ([], ["specvol_s", "specvol_t"]),
    "curvature": ([], list(CURVATURES)),
    "compression": ([], ["rho_beside_slopes", "rho_p"]),
}


def edit(tree: Checkout, choice: Choice | None) -> list[str]:
    base = tree.file(f"{_FOLDER}/MOM_EOS_base_type.F90")
    base.expect(r"calculate_compress_array", "class EOS_base with calculate_compress_array")
    front = tree.file(f"{_FOLDER}/MOM_EOS.F90")
    uses = front.statement(r"use MOM_EOS_base_type\b", "use of MOM_EOS_base_type")
    uses.insert_after("use MOM_EOS_eosf, only : use_eosf")
    if choice is None:
        return _keep_the_choice(tree, front)
    uses.insert_after("use MOM_EOS_eosf_settings, only : check_eosf_settings")
    return _move_to(tree, front, choice)


def _keep_the_choice(tree: Checkout, front: Place) -> list[str]:
    selectors = own_equations("MOM6")
    for name in selectors:
        intake = Intake(PA, "root" if name == "jackett06_pt" else "salinity")
        _add_form(tree, name, intake, [], ["call this%stock%EOS_fit_range(t_min, t_max, "
                                           "s_min, s_max, p_min, p_max)"])  # fmt: skip
    _add_chooser(tree, selectors)

    manual = front.routine("EOS_manual_init")
    start = manual.statement(r"if \( present \( form_of_EOS \) \) then", "test for form_of_EOS")
    block = manual.block(start, r"end if\b", "the test for form_of_EOS")
    front.expect(r"function\s+get_EOS_name", "function get_EOS_name")
    has_bug = "use_Wright_2nd_deriv_bug"
    if has_bug.lower() not in manual.text.lower():  # older versions always have that fault
        has_bug = "form_of_EOS == EOS_WRIGHT"
    block.insert_after(
        "  if (present(form_of_EOS)) &",
        f"    call use_eosf(get_EOS_name(form_of_EOS), EOS%type, {has_bug})",
    )
    return [
        "Rebuild from a fresh list of sources, since there are new files.",
        "LINEAR and the analytic layer integrals stay MOM6's own. So do the second derivatives "
        "under TEOS10 and USE_WRIGHT_2ND_DERIV_BUG, whose faults are part of stock's answers.",
    ]


def _move_to(tree: Checkout, front: Place, choice: Choice) -> list[str]:
    eos = get(choice.name)
    limits = {"t": eos.range.t, "s": eos.range.s, "p": [x / PA for x in eos.range.p]}
    fit_range = [
        f"if (present({name}_{end})) {name}_{end} = {literal(value)}"
        for name, pair in limits.items()
        for end, value in zip(("min", "max"), pair, strict=True)
    ]
    _add_form(tree, choice, Intake(PA), add_exact_equation(tree, _FOLDER, choice), fit_range)
    _add_chooser(tree, {choice.name: ["EOSF"]})
    constants = [
        f'character(len=*), parameter :: equation = "{choice.name}"',
        f"logical, parameter :: is_conservative = .{str(choice.is_conservative).lower()}.",
    ]
    settings = adapter("mom6/MOM_EOS_eosf_settings.F90", constants=free_form(constants, 1))
    tree.add(f"{_FOLDER}/MOM_EOS_eosf_settings.F90", credit() + settings)

    # MOM6's own switches go by form_of_EOS, so that names a stock equation of the same kinds.
    alike = "EOS_ROQUET_RHO" if choice.is_conservative else "EOS_JACKETT06"
    is_compressible = formulas_for(choice)["rho_p"] is not ZERO
    init = front.routine("EOS_init").expect(alike, f"choice of {alike}")
    start = init.first(r"select case \( uppercase \( tmpstr \) \)", "choice by EQN_OF_STATE")
    init.block(start, r"end select\b", "the choice by EQN_OF_STATE").insert_after(
        "  call check_eosf_settings(param_file, tmpstr)",
        f"  call EOS_manual_init(EOS, form_of_EOS={alike}, "
        f"Compressible=.{str(is_compressible).lower()}.)",
        '  call use_eosf("EOSF", EOS%type)',
    )
    if choice.is_conservative:
        reading = r'call get_param \( param_file , "MOM" , "USE_CONTEMP_ABSSAL"'
        switch = tree.file("src/core/MOM.F90").statement(reading, "reading of USE_CONTEMP_ABSSAL")
        switch.change(r"default\s*=\s*\.false\.", "default=.true.", "default of USE_CONTEMP_ABSSAL")
    return [
        "Rebuild from a fresh list of sources, since there are new files.",
        *choice.with_one_switch(),
        "EQN_OF_STATE is set aside, and layer integrals are taken by quadrature. "
        + (
            "USE_CONTEMP_ABSSAL is now true, TFREEZE_FORM is TEOS10 unless you set it, and the "
            "tracers' diagnostics are contemp and abssalt. "
            if choice.is_conservative
            else ""
        )
        + "A setting that contradicts this stops the run.",
        "Check the sea ice's freezing point and heat capacity, the ice shelf's coefficients, the "
        "biology's use of the tracers, and any target densities of the vertical coordinate.",
        choice.how_to_check("MOM_input", "--vertical boussinesq:<RHO_0>,<G_EARTH>"),
    ]


def _add_form(
    tree: Checkout, equation: Choice | str, intake: Intake, uses: list[str], fit_range: list[str]
) -> None:
    formulas, written = taken_in(formulas_for(equation), intake), Routines()
    for routine, (reference, outputs) in _ROUTINES.items():
        results = {output: formulas[output] for output in outputs}
        written.point(routine, ["s", "t", "p", *reference], results)
        written.loop(f"{routine}_row", ["s", "t", "p"], reference, results)
    text = adapter(
        "mom6/MOM_EOS_eosf_form.F90",
        uses=free_form(uses, 1),
        fit_range=free_form(fit_range, 2),
        formulas=free_form(written.routines, 1),
    )
    module = f"MOM_EOS_eosf_{equation if isinstance(equation, str) else equation.name}"
    tree.add(f"{_FOLDER}/{module}.F90", credit() + text.replace("MOM_EOS_eosf_form", module))


def _add_chooser(tree: Checkout, selectors: dict[str, list[str]]) -> None:
    uses, cases = [], []
    for name, listed in selectors.items():
        uses.append(f"use MOM_EOS_eosf_{name}, only: use_{name} => replace")
        quoted = ", ".join(f'"{selector}"' for selector in listed)
        cases += [f"case ({quoted})", f"call use_{name}(form, keeps_curvature)"]
    text = adapter(
        "mom6/MOM_EOS_eosf.F90",
        uses=free_form(uses, 1),
        choice=free_form(["select case (selector)", *cases, "end select"], 2),
    )
    tree.add(f"{_FOLDER}/MOM_EOS_eosf.F90", credit() + text)
