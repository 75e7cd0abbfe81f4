"""ROMS: the library's tile routines, in place of the loops of the four nonlinear routines."""

from eosf._catalogue import get
from eosf._coupling.adapters import adapter, credit
from eosf._coupling.checkout import Checkout, Place
from eosf._coupling.choice import Choice
from eosf._export import fortran_source

VERSIONS = "Rutgers ROMS 3.9 to 4.2, and was tried at 655d0626e (develop)"
# The forward model, and the three linearised ones, which a checkout may lack.
_MODELS = {"": "Nonlinear", "tl_": "Tangent", "rp_": "Representer", "ad_": "Adjoint"}
# What mod_eosf.F takes from ROMS, and old releases lack some of.
_IMPORTED = {
    "Modules/mod_ncparam.F": ("Vname", "idTvar", "idsurT"),
    "Modules/mod_strings.F": ("Coptions",),
    "Utility/strings.F": ("uppercase",),
}
_TOP = "t(i,j,N(ng),nrhs,{})"
_SALT, _TEMP = _TOP.format("isalt"), _TOP.format("itemp")
_TOP_TEMPERATURE = r"t \( i , j , N \( ng \) , nrhs , itemp \)"


def edit(tree: Checkout, choice: Choice | None) -> list[str]:
    for prefix, folder in _MODELS.items():
        source = tree.file(f"ROMS/{folder}/{prefix}rho_eos.F", if_present=bool(prefix))
        _replace_loop(source, prefix)
    for path, names in _IMPORTED.items():
        for name in names:
            tree.file(f"ROMS/{path}").expect(rf"\b{name}\b", name)
    tree.file("ROMS/Include/globaldefs.h").insert_after("", '#include "eosf.h"')
    # Every rank reaches the end of inp_par; only the master calls checkdefs, and not always.
    settings = tree.file("ROMS/Utility/inp_par.F").routine("inp_par")
    _use_adapter(settings)
    end = settings.only(settings.statements(r"RETURN\s*$")[-1:], "RETURN")
    end.insert_before("      CALL eosf_initialize")
    listed = tree.file("ROMS/Modules/CMakeLists.txt", if_present=True)
    listed.statement(r"ROMS/Modules/mod_param\.F", "line for mod_param.F").insert_before(
        "       ROMS/Modules/eosf.F", "       ROMS/Modules/mod_eosf.F"
    )

    name = choice.name if choice else "roms"
    conversions, switches = [], ["EOSF_IS_CHOSEN"] if choice else []
    if name != "roms":
        switches.append("EOSF_OTHER")
    if choice and choice.is_conservative:
        conversions = ["teos10" if choice.is_absolute else "jackett06"]
        switches += ["EOSF_CONSERVATIVE", *(["EOSF_ABSOLUTE"] if choice.is_absolute else [])]
        _convert_the_surface(tree, choice)
    constants = f"      character (len=*), parameter :: equation = &\n     & '{name}'\n"
    files = {
        "Modules/eosf.F": fortran_source([name, *conversions], host_only=True),
        "Modules/mod_eosf.F": adapter("roms/mod_eosf.F", constants=constants) + credit(),
        "Include/eosf.h": adapter(
            "roms/eosf.h", switches="".join(f"#define {switch}\n" for switch in switches)
        ),
    }
    for header in (f"eosf_{prefix}rho_eos.h" for prefix in _MODELS):
        files[f"Include/{header}"] = adapter(f"roms/{header}")
    for path, text in files.items():
        tree.add(f"ROMS/{path}", text)
    return _checklist(choice)


def _use_adapter(routine: Place) -> None:
    routine.first("SUBROUTINE", "heading").insert_after("      USE mod_eosf")


def _replace_loop(source: Place, prefix: str) -> None:
    name = f"{prefix}rho_eos_tile"
    nonlinear = [routine for routine in source.routines(name) if "mod_eoscoef" in routine.text]
    routine = source.only(nonlinear, f"routine {name} that uses mod_eoscoef")
    _use_adapter(routine)
    head = routine.first("SUBROUTINE", "heading")
    changes = [f"{prefix.replace('rp', 'tl')}{name}" for name in ("z_r", "t", "rho")]
    for argument in ("z_r", "t", *(changes if prefix else ["z_w", "pden", "rho"])):
        head.expect(rf"\b{argument}\b", f"argument {argument}")
    start = routine.statement(r"DO j = JstrT , JendT\b", "loop from JstrT to JendT")
    loop = routine.block(start, r"END DO\b", "the loop from JstrT to JendT")
    loop.insert_before("#  ifdef EOSF", f'#   include "eosf_{prefix}rho_eos.h"', "#  else")
    loop.insert_after("#  endif")


def _convert_the_surface(tree: Checkout, choice: Choice) -> None:
    """The heat capacity, and the temperature that the air meets."""
    eos = get(choice.name)
    cp0 = float(eos.enthalpy(35, 1, 0))  # at the surface, enthalpy is cp0 times temperature
    scalars = tree.file("ROMS/Modules/mod_scalars.F")
    capacity = scalars.statement(r"real \( \w+ \) :: Cp =", "declaration of Cp")
    capacity.change(r"(Cp\s*=\s*)[\d.]+", rf"\g<1>{cp0!r}", "value of Cp")

    for prefix, folder in _MODELS.items():
        source = tree.file(f"ROMS/{folder}/{prefix}bulk_flux.F", if_present=bool(prefix))
        routine = source.routine(f"{prefix}bulk_flux_tile")
        _use_adapter(routine)
        routine.expect(r"TseaC\s*\(\s*i\s*\)\s*=\s*t\s*\(", "TseaC")
        for line in routine.statements(rf"TseaC \( i \) = {_TOP_TEMPERATURE}"):
            _in_eosf(line, f"TseaC(i)=eosf_sst({_SALT},TseaC(i))")
        if prefix in ("tl_", "rp_"):
            line = routine.statement(rf"tl_TseaC \( i \) = tl_{_TOP_TEMPERATURE}", "tl_TseaC")
            _in_eosf(
                line, f"CALL eosf_{prefix}sst ({_SALT},", _TEMP + ",", f"tl_{_SALT}, tl_TseaC(i))"
            )
        if prefix == "ad_":
            line = routine.statement(rf"ad_{_TOP_TEMPERATURE} =", "sum into ad_t")
            call = f"CALL eosf_ad_sst ({_SALT},", _TEMP + ",", f"ad_{_SALT}, ad_TseaC(i))"
            _in_eosf(line.expect("ad_TseaC", "ad_TseaC"), *call, is_before=True)

    source = tree.file("ROMS/Nonlinear/set_vbc.F")
    routine = source.only([r for r in source.routines("set_vbc_tile") if "dqdt" in r.text], "dqdt")
    _use_adapter(routine)
    sums = routine.statements(r"stflx \( i , j , itemp \) =")
    correction = routine.only([line for line in sums if "dqdt" in line.text], "flux correction")
    difference = f"(eosf_sst({_SALT},", f"{_TEMP})-", f"{_TEMP})"
    _in_eosf(correction, "stflx(i,j,itemp)=stflx(i,j,itemp)+dqdt(i,j)*", *difference)


def _in_eosf(place: Place, first: str, *others: str, is_before: bool = False) -> None:
    """Adds one statement, continued as ROMS continues them."""
    lines = [" " * 10 + first, *(f"     &{' ' * 8}{part}" for part in others)]
    lines = ["#ifdef EOSF", *(f"{line:<72}&" for line in lines[:-1]), lines[-1], "#endif"]
    (place.insert_before if is_before else place.insert_after)(*lines)


def _checklist(choice: Choice | None) -> list[str]:
    lines = [
        "Build from clean, since there are new files.",
        "Temperature is floored at -2 degC, as in stock ROMS. To lift that, as under ice shelves, "
        "add `#define EOSF_NO_TEMP_FLOOR` to the application's header.",
    ]
    unsupported = "SED_DENS, SINGLE_PRECISION, or no SALINITY"
    if choice is None:
        return [
            *lines,
            f"The linear equation stays ROMS's own, and so does a build with {unsupported}.",
            "The bits are stock's if both builds have -ffp-contract=off, and not -ffast-math.",
        ]
    lines.append(
        f"NONLIN_EOS is now always defined. A build with {unsupported} stops at start-up. "
        "Depth in metres is taken for pressure in dbar."
    )
    if choice.is_conservative:
        lines += [
            f"The tracers are {choice.tracers}. Convert the initial, boundary, climatology, river "
            "and observation files. The sst of QCORRECTION stays as it is.",
            "Cp, the bulk fluxes, QCORRECTION and the output's labels follow. These still take the "
            "tracers for potential temperature and practical salinity: the biology, the sediment, "
            "the sea ice and its freezing point, what a coupler is sent, and QCORRECTION in the "
            "linearised models.",
        ]
    return lines
