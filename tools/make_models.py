"""Writes Fortran's eos_from_model from the models' files in python/eosf/_models."""

import math
import warnings

from generator.library import MODELS as PATH
from generator.printing import source_file

import eosf
from eosf._formulas.routines import literal
from eosf._models import MODELS

_START = """\
module eosf_models
use eosf_base, only: eos_t, eos_clamp
use eosf_catalogue, only: eos_select, eos_unknown_name, lower_case
use eosf_constants, only: wp
implicit none
private
public :: eos_from_model
integer, parameter, public :: eos_needs_parameters = 3
real(wp), parameter :: big = huge(1.0_wp)
contains
!> As eos_select, with the clamps and defaults of a model's selector.
subroutine eos_from_model(model, selector, eos, stat, parameters)
character(len=*), intent(in) :: model, selector
class(eos_t), allocatable, intent(out) :: eos
integer, intent(out) :: stat
real(wp), intent(in), optional :: parameters(:)
character(len=:), allocatable :: key
key = lower_case(trim(adjustl(model))//":"//adjustl(selector))
select case (key)"""
_END = """\
case default
stat = eos_unknown_name
end select
end subroutine eos_from_model

subroutine choose(name, eos, stat, defaults, given)
character(len=*), intent(in) :: name
class(eos_t), allocatable, intent(out) :: eos
integer, intent(out) :: stat
real(wp), intent(in) :: defaults(:)
real(wp), intent(in), optional :: given(:)
if (present(given)) then
call eos_select(name, eos, stat, [given, defaults(size(given) + 1:)])
else
call eos_select(name, eos, stat, defaults)
end if
end subroutine choose
end module eosf_models"""


def _array(values: list[float]) -> str:
    words = (literal(x) if math.isfinite(x) else "big" if x > 0 else "-big" for x in values)
    return f"[{', '.join(words)}]"


def _case(model: str, selector: str) -> list[str]:
    with warnings.catch_warnings(action="ignore"):  # that parameters have no defaults
        eos = eosf.from_model(model, selector)
    known = MODELS[model]
    names = [name for name in (model, known.short_name) if name]
    spellings = [
        selector,
        *(s for s, to in known.synonyms.items() if to == selector and s.isalnum()),
    ]
    keys = [f"{name}:{spelling}".lower() for name in names for spelling in spellings]
    # No line can be continued beyond column 72.
    quoted = (f'"{key}"' if len(key) < 58 else f'"{key[:13]}" // "{key[13:]}"' for key in keys)
    lines = [f"case ({', '.join(quoted)})"]
    if known.selectors[selector].required:
        lines += ["stat = eos_needs_parameters", "if (.not. present(parameters)) return"]
    if defaults := list(eos.parameters.values()):
        lines.append(f'call choose("{eos._kernel}", eos, stat, {_array(defaults)}, parameters)')
    else:
        lines.append(f'call eos_select("{eos._kernel}", eos, stat, parameters)')
    if any(map(math.isfinite, eos.s_limits + eos.t_limits)):
        limits = ", ".join(_array([*pair]) for pair in (eos.s_limits, eos.t_limits))
        lines.append(f"if (stat == 0) call eos_clamp(eos, {limits})")
    return lines


def text() -> str:
    cases = [line for m, listed in eosf.models().items() for s in listed for line in _case(m, s)]
    return source_file("python/eosf/_models", [*_START.split("\n"), *cases, *_END.split("\n")])


if __name__ == "__main__":
    PATH.write_text(text(), "utf-8")
