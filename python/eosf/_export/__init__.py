"""Writes source for a model to compile: the Fortran library, plain routines, or a C header."""

import warnings
from collections.abc import Iterable

from eosf._catalogue import get
from eosf._eos import EOS
from eosf._export import library
from eosf._models import from_model
from eosf._point import version


def fortran_source(
    names: Iterable[str] = (),
    *,
    models: Iterable[str] = (),
    plain: bool = False,
    host_only: bool = False,
) -> str:
    """Return the Fortran library as one file, with the named equations or with all.

    The module `eosf` in it has the same interface as ever, less what is left out. The names
    "teos10" and "jackett06" ask for those temperature conversions, and "gsw" for GSW's functions.
    Each of `models`, as "MODEL:SELECTOR", adds what `eos_from_model` needs for it.

    `plain` gives the equations alone, as routines with no classes, pointers or optional
    arguments. `host_only` leaves out the directives for OpenMP's and OpenACC's devices.
    """
    modules = _modules(names, models, plain, host_only)
    return "\n".join([_heading("The public interface is the last module."), *modules.values()])


def fortran_files(
    names: Iterable[str] = (),
    *,
    models: Iterable[str] = (),
    plain: bool = False,
    host_only: bool = False,
) -> dict[str, str]:
    """Return what `fortran_source` does, one module a file, in an order in which they compile."""
    modules = _modules(names, models, plain, host_only)
    start = _heading("The public interface is the module eosf.")
    return {f"{name}.F90": f"{start}\n{text}" for name, text in modules.items()}


def c_source(equations: Iterable[str | EOS] | str | EOS = ()) -> str:
    """Return one header of inline functions for C99, C++, CUDA and HIP: of some equations, or all.

    The name "teos75" gives `eosf_teos75_rho` and its kin. An EOS brings its parameters and
    clamps, and one from a model is named after that: `eosf_roms_nonlin_eos_rho`. TEOS-10's
    temperature conversions come with its equations, or by the name "teos10".
    """
    from eosf._export.c import header  # only now, to keep `import eosf` quick

    return header([equations] if isinstance(equations, str | EOS) else list(equations))


def _heading(remark: str) -> str:
    return (
        f"! eosf {version()}: seawater equations of state. MIT licence.\n"
        f"! Written by `eosf fortran`. {remark}\n"
    )


def _modules(
    names: Iterable[str], models: Iterable[str], plain: bool, host_only: bool
) -> dict[str, str]:
    names = [names] if isinstance(names, str) else list(names)
    choices = [models] if isinstance(models, str) else list(models)
    chosen = list(map(_from_choice, choices))
    if not plain:
        return library.modules(names + [eos._kernel for eos in chosen], host_only)
    if choices:
        raise ValueError(_why_not_plain(chosen[0]))
    from eosf._export.plain import modules  # only now, to keep `import eosf` quick

    return modules(names)


def _from_choice(choice: str) -> EOS:
    model, _, selector = choice.partition(":")
    with warnings.catch_warnings(action="ignore"):  # that parameters have no defaults
        return from_model(model, selector)


def _why_not_plain(eos: EOS) -> str:
    if eos.name == eos._kernel and eos.parameters != get(eos.name).parameters:
        return (
            f"{eos.model} has no plain form, since plain {eos.name} has other parameters; "
            "leave out --plain (plain=True), or use eosf c"
        )
    name = eos.name if eos._kernel.endswith("_mitgcm") and not eos.parameters else eos._kernel
    return (
        "plain routines have no eos_from_model, nor a model's clamps; name the equation, "
        f"which for {eos.model} is {name}"
    )
