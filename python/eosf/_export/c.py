"""Writes equations as one header of inline functions, for C99, C++, CUDA and HIP."""

import dataclasses
import re
import textwrap
import warnings
import zlib
from collections.abc import Iterable, Sequence
from fractions import Fraction

from eosf._catalogue import CATALOGUE, get, refuse
from eosf._eos import EOS, UNLIMITED
from eosf._export.equations import with_formulas
from eosf._formulas.functions import CONVERSIONS, QUANTITIES, SIGNATURES, results_of, why_not
from eosf._formulas.statements import assignments, wrapped
from eosf._models import default_setups, from_model, run_of
from eosf._point import version

_WIDTH = 100
_TEOS10 = "teos10"
# By the kind of level that a model takes its pressure from.
_OTHER_DEPTHS: dict[tuple[str, ...], str] = {
    ("surface",): ", on depth below the moving surface",
    ("reference",): ", on the depth of its reference levels",
    ("reference", "datum"): ", on the depth of its levels at rest",
}
_OWN_PRESSURES = {
    "mass": "the weight of the mass above",
    "geopotential": "its own hydrostatic pressure",
    "pressure": "a pressure of its own",
}
_START = """\
/* eosf {version}: seawater equations of state. MIT licence.
 * Written by `eosf c`, for C99, C++, CUDA and HIP. It needs only libm.
 *
 * Arguments are salinity, temperature (degC) and sea pressure (dbar). Several results come
 * back through pointers, none of which may be null.
 *
 * Before including it, define
 *   EOSF_FLOAT     to make eosf_real float, in place of double;
 *   EOSF_FUNCTION  to choose what follows `static`, such as KOKKOS_FORCEINLINE_FUNCTION. */

#ifndef EOSF_IN_FLOAT
#include <math.h>

#ifndef EOSF_FUNCTION
#if defined(__CUDACC__) || defined(__HIPCC__) || defined(__HIP__)
#define EOSF_FUNCTION __host__ __device__ inline
#elif defined(__GNUC__) /* a loop vectorises only if the functions are inlined */
#define EOSF_FUNCTION __attribute__((always_inline)) inline
#else
#define EOSF_FUNCTION inline
#endif
#endif

/* Static, or the linker could merge two files' equations that differ in their parameters. */
#ifdef __GNUC__
#define EOSF_DEFINE static __attribute__((unused)) EOSF_FUNCTION
#else
#define EOSF_DEFINE static EOSF_FUNCTION
#endif

#ifdef EOSF_FLOAT
#define EOSF_IN_FLOAT 1
#define EOSF_R(number) number##f
typedef float eosf_real;
EOSF_DEFINE float eosf_sqrt(float x) {{ return sqrtf(x); }}
#else
#define EOSF_IN_FLOAT 0
#define EOSF_R(number) number
typedef double eosf_real;
EOSF_DEFINE double eosf_sqrt(double x) {{ return sqrt(x); }}
#endif

/* Unlike fmax and fmin, these keep NaN. */
EOSF_DEFINE eosf_real eosf_at_least(eosf_real x, eosf_real low) {{ return x < low ? low : x; }}
EOSF_DEFINE eosf_real eosf_at_most(eosf_real x, eosf_real high) {{ return x > high ? high : x; }}

#elif defined(EOSF_FLOAT) != EOSF_IN_FLOAT
#error "EOSF_FLOAT has changed since the first eosf header: a file has one precision"
#endif
"""


def header(equations: Sequence[str | EOS]) -> str:
    sections: dict[str, str] = {}
    for equation in equations or with_formulas():
        eos = equation if isinstance(equation, EOS) else _named(equation)
        if eos is not None:
            if reason := why_not(eos, "rho"):
                raise ValueError(reason)
            name = _prefix(eos)
            section = _section(name, eos, QUANTITIES, _remarks(eos))
            if sections.setdefault(name, section) != section:
                raise ValueError(
                    f"two forms of {eos.model or eos.name} would both be eosf_{name}_rho; "
                    "give only one"
                )
        if not why_not(eos, "ct_from_pt") and _TEOS10 not in sections:
            remark = "TEOS-10's temperatures. sa is Absolute Salinity, in g/kg."
            sections[_TEOS10] = _section(_TEOS10, None, CONVERSIONS, [remark])
    return "\n".join([_START.format(version=version()), *sections.values()])


def _named(typed: str) -> EOS | None:
    """As in Fortran, a model's own form goes by its table's name, without the model's clamps."""
    if not isinstance(typed, str):
        raise TypeError(f"an equation is a name or an EOS, not {type(typed).__name__}")
    name = typed.strip().lower()
    if name == _TEOS10:
        return None
    if name in CATALOGUE:
        return get(name)
    if name == "unesco_its90":
        return get("unesco", temperature_scale="its90")
    for model, selector, setup in default_setups():
        if name and setup.kernel == name:
            with warnings.catch_warnings(action="ignore"):  # that parameters have no defaults
                eos = from_model(model, selector)
            return dataclasses.replace(eos, model="", s_limits=UNLIMITED, t_limits=UNLIMITED)
    if ":" in name:
        raise ValueError(f"give {typed} as --model MODEL:SELECTOR, or by eosf.from_model")
    refuse("equation", typed, [*with_formulas(), _TEOS10])


def _prefix(eos: EOS) -> str:
    return "_".join(re.findall(r"[a-z0-9]+", (eos.model or eos._kernel).lower()))


def _remarks(eos: EOS) -> list[str]:
    remarks = [
        f"{eos.model or eos._kernel}: {eos.paper}.",
        f"Salinity: {eos.salinity}. Temperature: {eos.temperature}.",
    ]
    if eos.parameters:
        remarks.append(", ".join(f"{name} = {x!r}" for name, x in eos.parameters.items()) + ".")
    for name, (low, high) in (("Salinity", eos.s_limits), ("Temperature", eos.t_limits)):
        if (low, high) != UNLIMITED:
            remarks.append(f"{name} is held between {low:g} and {high:g}.")
    if eos.vertical:
        remarks.append(_about_pressure(eos))
    if not eos.is_in_situ:
        remarks.append("Its density lacks the mean compression of seawater: it has no sound speed.")
    return remarks


def _about_pressure(eos: EOS) -> str:
    levels = run_of(eos).practice.levels
    if own := _OWN_PRESSURES.get(levels[0]):
        return f"The model takes {own}, which {eos.vertical} only approximates."
    depth = _OTHER_DEPTHS.get(levels, "")
    return f"Its rule for pressure, {eos.vertical}, is the caller's to apply{depth}."


def _section(name: str, eos: EOS | None, functions: Iterable[str], remarks: list[str]) -> str:
    wanted = [n for n in functions if not why_not(eos, n)]
    code = "\n".join(_function(name, eos, function) for function in wanted)
    # Two headers may share an equation. With other parameters it must clash, and not be skipped.
    guard = f"EOSF_{name.upper()}_{zlib.crc32(code.encode()):08X}"
    comment = "\n * ".join(line for text in remarks for line in textwrap.wrap(text, _WIDTH - 6))
    return f"/* {comment} */\n#ifndef {guard}\n#define {guard}\n\n{code}#endif\n"


def _function(prefix: str, eos: EOS | None, name: str) -> str:
    about, inputs, outputs = SIGNATURES[name]
    variables, _, body = assignments(results_of(eos, name), _number, prefix="eosf_")
    arguments = [*(f"eosf_real {n}" for n in inputs), *(f"eosf_real *{n}" for n in outputs)]
    lines = [f"/* {about} */", f"EOSF_DEFINE {'void' if outputs else 'eosf_real'}"]
    listed = ", ".join(argument.replace(" ", "\0") for argument in arguments)
    lines += [*wrapped(f"eosf_{prefix}_{name}({listed})", _WIDTH, "", " " * 8), "{"]
    for statement in body:
        target, value = statement.split(" = ", 1)
        if target in variables:
            statement = f"const eosf_real {statement}"
        else:
            statement = f"*{statement}" if outputs else f"return {value}"
        lines += wrapped(f"{statement};", _WIDTH, " " * 4, " " * 8)
    return "\n".join([*lines, "}", ""])


def _number(value: Fraction, _: bool) -> str:
    return f"{'-' * (value < 0)}EOSF_R({float(abs(value))!r})"
