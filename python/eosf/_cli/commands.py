"""Each command, as a thin layer over the package's public functions."""

import dataclasses
import math
import re
import sys
import textwrap
import warnings
from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import eosf
from eosf._arrays.labels import labels_of
from eosf._cli import arguments
from eosf._cli.terminal import quoted
from eosf._extras import require
from eosf._families import ByLevel
from eosf._models import run_of
from eosf._output import check_target, whole_or_nothing, write_folder
from eosf._point import PROBE_COLUMNS
from eosf._warning import warn_caller

AGREEMENT, DISAGREEMENT = 0, 1
_TABLE_OPTIONS = ("encoding", "separator", "decimal", "sheet")
_SWITCHES = {"anomaly": "--no-anomaly", "qc": "--qc", "accept_lag": "--accept-lag"}
_STANDARD_OUTPUT = "-"
_MOST_SHOWN = 8  # candidates


class Report(NamedTuple):
    data: Any
    lines: Sequence[str]
    status: int = AGREEMENT
    product: bytes = b""  # for standard output; the lines then go to standard error


def fields_of(result: Any) -> dict[str, Any]:
    names = [field.name for field in dataclasses.fields(result) if not field.name.startswith("_")]
    return {name: getattr(result, name) for name in names}


def _equations(args: Namespace, counts: range, dataset: Any = None, **options: Any) -> list[Any]:
    """A bare name stays a name, so that a file can say which form of it is meant."""
    chosen: list[tuple[Any, dict[str, Any]]] = []
    for item in args.equations:
        if not isinstance(item, dict):
            chosen.append((item, {}))
        elif chosen:
            chosen[-1][1].update(item)
        else:
            raise ValueError("--set must follow --eos, --model or --config")
    if len(chosen) not in counts:
        wanted = "at least two equations" if counts.start == 2 else "one equation"
        raise ValueError(f"give {wanted}, with --eos NAME, --model MODEL:SELECTOR or --config FILE")
    equations: list[Any] = []
    for choice, parameters in chosen:
        if isinstance(choice, str):
            is_bare = not (parameters or options)
            equations.append(choice if is_bare else eosf.get(choice, **parameters, **options))
        elif any(options.values()):
            raise ValueError("a model brings its own pressure rule; use --eos with --vertical")
        elif isinstance(choice, Path):
            equations.append(eosf.from_config(choice, output=dataset, **parameters))
        else:
            equations.append(eosf.from_model(*choice, **parameters))
    return equations


def _open(args: Namespace, files: Sequence[str] = ()) -> Any:
    options = {name: getattr(args, name) for name in _TABLE_OPTIONS}
    return eosf.open_dataset(files or args.files, **options)


def _check_output(path: str, args: Namespace) -> None:
    """Before the work, not after."""
    inputs = [*getattr(args, "files", ()), *getattr(args, "reference", ())]
    inputs += [*(item for item in args.equations if isinstance(item, Path))]
    check_target(path, args.force, inputs, is_store=Path(path).suffix.lower() == ".zarr")


def _choices(args: Namespace) -> dict[str, Any]:
    chosen = {name: getattr(args, name) for name in arguments.CHOICES}
    return chosen | {"units": dict(args.units), "anomaly": not args.no_anomaly, "qc": args.qc}


def _assumed(notes: Sequence[str]) -> list[str]:
    return ["Assumed:", *(f"  {note}" for note in notes)]


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _list(_: Namespace) -> Report:
    keys = ("name", "salinity", "temperature", "paper")
    equations = [{key: getattr(eosf.get(name), key) for key in keys} for name in eosf.names()]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that some parameters have no defaults
        models = {
            model: {selector: eosf.from_model(model, selector).name for selector in selectors}
            for model, selectors in eosf.models().items()
        }
    selectors = [
        (f"{m}:{s}", name + ", not in situ" * (_name_of(name, f"{m}:{s}", {}) != name))
        for m, chosen in models.items()
        for s, name in chosen.items()
    ]
    lines = _table([("--eos", *keys[1:]), *(tuple(e.values()) for e in equations)])
    lines += ["", *_table([("--model", "equation"), *selectors])]
    return Report({"equations": equations, "models": models}, lines)


def _point(args: Namespace) -> Report:
    (eos,) = _equations(args, range(1, 2), vertical=args.vertical)
    if isinstance(eos, ByLevel):
        warn_caller(f"{eos.model} differs by level; this is its top level")
        eos = eos.at_level(0)
    values = eosf.point(eos, args.s, args.t, args.p, z=args.z, depth=args.depth)
    rows = [
        (name, str(x).lower() if name == "in_range" else f"{x:.14g}", label.units.removeprefix("1"))
        for name, x in values.items()
        for label in labels_of(name, eos.salinity, eos.is_in_situ)
    ]
    return Report({"eos": eos.name} | values, [*run_of(eos).notes(), repr(eos), *_table(rows)])


def _eval(args: Namespace) -> Report:
    _check_output(args.output, args)
    dataset = _open(args)
    (eos,) = _equations(args, range(1, 2), dataset)
    quantities = [name.strip() for name in args.quantities.split(",")]
    names = ("vertical", "p_ref", "mld_threshold", "mld_delta_t", "mld_reference")
    options = {name: getattr(args, name) for name in names}
    result = eosf.evaluate(dataset, eos, quantities, **options, **_choices(args))
    counts = eosf.write_dataset(result, args.output, force=args.force)
    notes, name = result.attrs["eosf_assumptions"].split("\n"), result.attrs["eosf_equation"]
    written, points = counts[quantities[0]], result.variables[quantities[0]].size
    if not written:
        warn_caller(f"0 of {points} points have water: every result is missing")
    data = {"output": args.output, "eos": name, "quantities": quantities, "assumptions": notes}
    ending = (
        f"Wrote {', '.join(quantities)} by {name} to {args.output}: {written} of {points} points"
    )
    return Report(data | {"written": written, "points": points}, [*_assumed(notes), ending])


def _sea_level(args: Namespace) -> Report:
    _check_output(args.output, args)
    if args.plot:
        require("plot")
        _check_output(args.plot, args)
    from eosf._analysis.sea_level import output  # it needs the extra

    options = {name: getattr(args, name) for name in ("vertical", "rho0", "area")}
    with output.in_little_memory():
        dataset = _open(args)
        (eos,) = _equations(args, range(1, 2), dataset)
        reference = _open(args, args.reference) if args.reference else None
        result = eosf.sea_level(dataset, eos, reference=reference, **options, **_choices(args))
        means = output.write(result, args.output, args.force)
        if args.plot:
            output.draw(result, means, args.plot, args.force)
    notes, name = result.attrs["eosf_assumptions"].split("\n"), result.attrs["eosf_equation"]
    last = output.last_values(means)
    if gaps := output.gaps(means):
        warn_caller(gaps)
    data = {"output": args.output, "eos": name, "assumptions": notes} | last
    lines = [
        f"Wrote sea level by {name} to {args.output}",
        f"In record {last['records']}, the last, the mean steric change is "
        f"{1e3 * last['global_steric']:.4g} mm, "
        f"and the thermosteric {1e3 * last['global_thermosteric']:.4g} mm",
    ]
    return Report(data, [*_assumed(notes), *lines])


def _check(args: Namespace) -> Report:
    if args.plot:
        require("plot")
        _check_output(args.plot, args)
    dataset = _open(args)
    eos = next(iter(_equations(args, range(2), dataset)), None)
    names = ("atol", "vertical", "offset", "p_ref", "strict", "accept_lag")
    found = eosf.check(dataset, eos, **{n: getattr(args, n) for n in names}, **_choices(args))
    if args.plot:
        found.plot(args.plot, force=args.force)
    name = _name_of(found.eos, found.model, found.parameters)
    how = f"{name}, vertical {found.vertical}, offset {found.offset:.12g}"
    place = ", ".join(f"{dim}={index}" for dim, index in found.place.items())
    worst = f"{found.error:.3g} kg/m3 at {place} (tolerance {found.tolerance:.2g})"
    if math.isnan(found.error):
        worst = f"one of them is missing at {place}"
    pinned = _pinning_command(args, found) if found.agrees and not args.strict else ""
    if found.agrees:
        verdict = "OK" if found.labels_hold else "OK, but only against the file's labels"
        lines = [f"{verdict}: all {found.points} points agree with {how}"]
        if found.failures:
            lines = [f"OK, but only nearly, by {how}: {found.cause}"]
        lines += [*(f"  {fault}" for fault in found.against_labels), f"Largest difference: {worst}"]
        lines += [f"To hold a file to just this: {pinned}"] if pinned else []
    else:
        lines = [
            f"FAIL: {found.failures} of {found.points} points differ from {how}",
            f"Worst, computed less stored: {worst}",
            f"Likely cause: {found.cause}",
        ]
    data = fields_of(found) | {"command": pinned}
    return Report(data, _assumed(found.assumptions) + lines, AGREEMENT if found else DISAGREEMENT)


def _name_of(equation: str, model: str, parameters: dict[str, Any]) -> str:
    """A model's form goes by the catalogue's name, unless it drops that one's compression."""
    is_in_situ = model and eosf.get(equation).is_in_situ
    if is_in_situ and not eosf.from_model(*model.split(":", 1), **parameters).is_in_situ:
        return f"{equation} as in {model}"
    return equation


def _pinning_command(args: Namespace, found: Any) -> str:
    def spelled(value: Any) -> str:
        return (
            ",".join(map(str, value)) if isinstance(value, tuple) else str(value).removesuffix(".0")
        )

    def flag(name: str, value: Any) -> list[str]:
        text, name = value if isinstance(value, str) else spelled(value), name.replace("_", "-")
        return [f"--{name}={text}"] if text.startswith("-") else [f"--{name}", text]

    words = [
        "eosf",
        "check",
        *(f"./{f}" if f.startswith("-") else f for f in args.files),
        "--strict",
    ]
    parameters = found.parameters
    if args.equations and isinstance(args.equations[0], Path):
        words += flag("config", args.equations[0])
        parameters = {name: x for given in args.equations[1:] for name, x in given.items()}
    else:
        words += flag("model", found.model) if found.model else flag("eos", found.eos)
    words += (word for n, x in parameters.items() for word in flag("set", f"{n}={spelled(x)}"))
    for name, value in ({n: getattr(args, n) for n in _TABLE_OPTIONS} | found.pins).items():
        if name == "units":
            words += (word for pair in value.items() for word in flag(name, "=".join(pair)))
        elif name in _SWITCHES:
            words.append(_SWITCHES[name])
        elif value is not None:
            words += flag(name, value)
    return " ".join(map(quoted, words))


def _identify(args: Namespace) -> Report:
    found = eosf.identify(_open(args), **_choices(args))
    is_none = found.verdict == "none"
    ending = (
        "; the nearest are"
        if is_none
        else ", but only against the file's labels" * (not found.labels_hold)
    )
    lines = [
        *_assumed(found.assumptions),
        f"Verdict on {found.points} points: {found.verdict}{ending}",
    ]
    for candidate in found.candidates[:_MOST_SHOWN]:
        lines.append(f"  {candidate}; largest error {candidate.max_error:.2g} kg/m3")
        lines += [f"    {fault}" for fault in candidate.against_labels * (not is_none)]
        if twins := len(candidate.twins):
            ways = f"{twins} other ways" if twins > 1 else "another way"
            lines.append(f"    or in {ways} that this water cannot tell apart; see --json")
    if rest := found.candidates[_MOST_SHOWN:]:
        lines.append(f"  and also {', '.join(candidate.eos for candidate in rest)}")
    lines += [f"Likely cause: {found.cause}"] if is_none else []
    return Report(found, lines, DISAGREEMENT if is_none else AGREEMENT)


def _compare(args: Namespace) -> Report:
    if args.plot:
        require("plot")
        _check_output(args.plot, args)
    dataset = _open(args) if args.files else None
    equations = _equations(args, range(2, sys.maxsize), dataset)
    found = eosf.compare(equations, dataset, vertical=args.vertical, **_choices(args))
    if args.plot:
        found.plot(args.plot, force=args.force)
    rows = [
        (d.eos, d.quantity, *(f"{x:9.2e}" for x in (d.mean, d.rms, d.max)), d.units)
        for d in found.differences
    ]
    lines = [*_assumed(found.assumptions), f"Less {found.reference}, on {found.points} points:"]
    return Report(
        found, lines + _table([("eos", "quantity", " mean", " rms", " max", "units"), *rows])
    )


def _probe(args: Namespace) -> Report:
    rows = [f"{s:.6f},{t:.6f},{p:.6f}," for s, t, p in zip(*eosf.probe(), strict=True)]
    _write(args, "\n".join([",".join(PROBE_COLUMNS), *rows, ""]))
    advice = "pressure is in dbar; fill in density in kg/m3, then run eosf check or eosf identify"
    return Report(
        {"output": args.output, "points": len(rows)},
        [f"Wrote {len(rows)} points to {args.output}: {advice}"],
    )


def _fortran(args: Namespace) -> Report:
    options = {"models": args.model, "plain": args.plain, "host_only": args.host_only}
    if not args.split:
        _write(args, eosf.fortran_source(args.names, **options))
        lines = [f"Wrote {args.output}"]
        if Path(args.output).suffix.lower() in (".f", ".for"):
            lines.append("It is free form, so under that name it needs a flag such as -ffree-form.")
        return Report({"output": args.output}, lines)
    files = eosf.fortran_files(args.names, **options)
    write_folder(args.output, files, args.force)
    lines = [f"Wrote {len(files)} files to {args.output}. They compile in this order:", *files]
    if others := {path.name for path in Path(args.output).glob("eosf*.F90")} - set(files):
        lines.append(f"Also there, but no part of this export: {', '.join(sorted(others))}")
    return Report({"output": args.output, "files": list(files)}, lines)


def _c(args: Namespace) -> Report:
    is_printed = args.output == _STANDARD_OUTPUT
    if not is_printed:
        _check_output(args.output, args)
    elif args.json:
        raise ValueError("-o - and --json would both write to standard output")
    text = eosf.c_source(_equations(args, range(sys.maxsize)))
    if is_printed:
        return Report({}, [], product=text.encode())
    _write(args, text)
    functions = re.findall(r"(?m)^(eosf_\w+)\(", text)
    first = [name for name in functions if name.endswith(("_rho", "_ct_from_pt"))]
    lines = [f"Wrote {len(functions)} functions to {args.output}: {', '.join(first)} and their kin"]
    return Report({"output": args.output, "functions": functions}, lines)


def _couple(args: Namespace) -> Report:
    found = eosf.couple(args.model, args.checkout, args.eos)
    data = fields_of(found) | {"output": args.output}
    del data["patch"]
    checklist = [
        line
        for item in found.checklist
        for line in textwrap.wrap(item, 100, initial_indent="- ", subsequent_indent="  ")
    ]
    is_printed = args.output in (None, _STANDARD_OUTPUT)
    if is_printed and args.json:
        return Report(data | {"patch": found.patch.decode("utf-8", "surrogateescape")}, [])
    if is_printed:
        return Report(data, ["To do:", *checklist], product=found.patch)
    edited = (Path(args.checkout, path) for path in found.edited)
    with whole_or_nothing(args.output, args.force, edited) as draft:
        draft.write_bytes(found.patch)
    lines = [
        f"Wrote {args.output}. New files: {len(found.added)}; edited: {len(found.edited)}.",
        f"In {args.checkout}, run: git apply {quoted(str(Path(args.output).resolve()))}",
        "To do:",
    ]
    return Report(data, lines + checklist)


def _write(args: Namespace, text: str) -> None:
    if (suffix := Path(args.output).suffix.lower()) in (".nc", ".nc4", ".zarr", ".parquet"):
        raise ValueError(f"{args.command} writes text, so its output cannot end in {suffix}")
    with whole_or_nothing(args.output, args.force) as draft:
        draft.write_text(text, encoding="utf-8")


COMMANDS: dict[str, Callable[[Namespace], Report]] = {
    command.__name__[1:].replace("_", "-"): command
    for command in (
        *(_list, _point, _eval, _sea_level, _check, _identify),
        *(_compare, _probe, _fortran, _c, _couple),
    )
}
