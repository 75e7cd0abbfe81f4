"""The `eosf` command: a thin layer over the package's public functions."""

import contextlib
import dataclasses
import json
import math
import signal
import sys
import threading
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import eosf
from eosf._arrays.labels import labels_of
from eosf._cli import arguments
from eosf._extras import require
from eosf._output import check_target, whole_or_nothing

AGREEMENT, DISAGREEMENT, BAD_INPUT = 0, 1, 2


class Report(NamedTuple):
    data: Any
    lines: Sequence[str]
    status: int = AGREEMENT


def main(argv: Sequence[str] | None = None) -> int:
    args = arguments.parser().parse_args(argv)
    if argv is None and threading.current_thread() is threading.main_thread():
        # A batch system's signal then unwinds like Ctrl-C, and leaves no draft behind.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with warnings.catch_warnings(record=True) as caught, _scheduler(args):
            warnings.simplefilter("always", eosf.UnitsWarning)
            report: Report = globals()[f"_{args.command}"](args)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except Exception as error:  # Python's own status for these, 1, would mean disagreement
        expected = isinstance(error, ValueError | TypeError | OSError | ImportError)
        text = " ".join(str(error).split())
        print(_printable(f"eosf: {text if expected else repr(error)}"), file=sys.stderr)
        return BAD_INPUT
    for message in list(dict.fromkeys(str(warning.message) for warning in caught))[:3]:
        print(_printable(f"eosf: warning: {message}"), file=sys.stderr)
    with contextlib.suppress(BrokenPipeError):
        lines = [json.dumps(_plain(report.data))] if args.json else map(_printable, report.lines)
        print(*lines, sep="\n", flush=True)
    return report.status


def _printable(text: str) -> str:
    """Names from a file must not steer the terminal, or exceed its encoding."""
    shown = "".join(c if c.isprintable() else "?" for c in text)
    encoding = sys.stdout.encoding or "utf-8"
    return shown.encode(encoding, "replace").decode(encoding)


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        names = [f.name for f in dataclasses.fields(value) if not f.name.startswith("_")]
        value = {name: getattr(value, name) for name in names}
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


@contextlib.contextmanager
def _scheduler(args: Namespace) -> Iterator[None]:
    if getattr(args, "scheduler", None):
        require("dask")
        from distributed import Client

        with Client(args.scheduler, timeout=10):
            yield
    elif getattr(args, "files", None) and sys.stderr.isatty():
        require("files")
        from dask.diagnostics.progress import ProgressBar

        with ProgressBar(minimum=1.0, out=sys.stderr):
            yield
    else:
        yield


def _equations(args: Namespace, counts: range, **options: Any) -> list[Any]:
    """A bare name stays a name, so that a file can say which form of it is meant."""
    chosen: list[tuple[Any, dict[str, Any]]] = []
    for item in args.equations:
        if not isinstance(item, dict):
            chosen.append((item, {}))
        elif chosen:
            chosen[-1][1].update(item)
        else:
            raise ValueError("--set must follow --eos or --model")
    if len(chosen) not in counts:
        wanted = "at least two equations" if counts.start == 2 else "one equation"
        raise ValueError(f"give {wanted}, with --eos NAME or --model MODEL:SELECTOR")
    equations: list[Any] = []
    for choice, parameters in chosen:
        if isinstance(choice, str):
            eos = eosf.get(choice, **parameters, **options)
            equations.append(eos if parameters or options else choice)
        elif any(options.values()):
            raise ValueError("--model brings its own pressure rule; use --eos with --vertical")
        else:
            equations.append(eosf.from_model(*choice, **parameters))
    return equations


def _open(args: Namespace) -> Any:
    table = {name: getattr(args, name) for name in ("encoding", "separator", "decimal")}
    return eosf.open_dataset(args.files, **table)


def _choices(args: Namespace) -> dict[str, Any]:
    chosen = {name: getattr(args, name) for name in arguments.CHOICES}
    return chosen | {"units": dict(args.units), "anomaly": not args.no_anomaly}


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
    selectors = [(f"{m}:{s}", name) for m, chosen in models.items() for s, name in chosen.items()]
    lines = _table([("--eos", *keys[1:]), *(tuple(e.values()) for e in equations)])
    lines += ["", *_table([("--model", "equation"), *selectors])]
    return Report({"equations": equations, "models": models}, lines)


def _point(args: Namespace) -> Report:
    (eos,) = _equations(args, range(1, 2), vertical=args.vertical)
    values = eosf.point(eos, args.s, args.t, args.p, z=args.z, depth=args.depth)
    rows = [
        (name, str(x).lower() if name == "in_range" else f"{x:.14g}", label.units.removeprefix("1"))
        for name, x in values.items()
        for label in labels_of(name, eos.salinity, eos.is_in_situ)
    ]
    return Report({"eos": eos.name} | values, [repr(eos), *_table(rows)])


def _eval(args: Namespace) -> Report:
    (eos,) = _equations(args, range(1, 2))
    check_target(args.output, args.force, args.files)
    quantities = [name.strip() for name in args.quantities.split(",")]
    result = eosf.evaluate(
        _open(args), eos, quantities, vertical=args.vertical, p_ref=args.p_ref, **_choices(args)
    )
    eosf.write_dataset(result, args.output, force=args.force)
    notes, name = result.attrs["eosf_assumptions"].split("\n"), result.attrs["eosf_equation"]
    data = {"output": args.output, "eos": name, "quantities": quantities, "assumptions": notes}
    return Report(
        data, [*_assumed(notes), f"Wrote {', '.join(quantities)} by {name} to {args.output}"]
    )


def _check(args: Namespace) -> Report:
    eos = next(iter(_equations(args, range(2))), None)
    options = {name: getattr(args, name) for name in ("atol", "vertical", "offset", "p_ref")}
    found = eosf.check(_open(args), eos, **options, **_choices(args))
    how = f"{found.eos}, vertical {found.vertical}, offset {found.offset:.12g}"
    place = ", ".join(f"{dim}={index}" for dim, index in found.place.items())
    worst = f"{found.error:.3g} kg/m3 at {place} (tolerance {found.tolerance:.2g})"
    if found.agrees:
        lines = [f"OK: all {found.points} points agree with {how}", f"Largest difference: {worst}"]
    else:
        lines = [
            f"FAIL: {found.failures} of {found.points} points differ from {how}",
            f"Worst, computed less stored: {worst}",
            f"Likely cause: {found.cause}",
        ]
    return Report(found, _assumed(found.assumptions) + lines, AGREEMENT if found else DISAGREEMENT)


def _identify(args: Namespace) -> Report:
    found = eosf.identify(_open(args), **_choices(args))
    nearest = "; the nearest are" if found.verdict == "none" else ""
    lines = [
        *_assumed(found.assumptions),
        f"Verdict on {found.points} points: {found.verdict}{nearest}",
    ]
    lines += [f"  {c}; largest error {c.max_error:.2g} kg/m3" for c in found.candidates]
    lines += [f"Likely cause: {found.cause}"] if nearest else []
    return Report(found, lines, DISAGREEMENT if nearest else AGREEMENT)


def _compare(args: Namespace) -> Report:
    equations = _equations(args, range(2, sys.maxsize))
    if args.plot:
        require("plot")
        check_target(args.plot, args.force, args.files)
    dataset = _open(args) if args.files else None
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
    _write(args, "\n".join(["salinity,temperature,pressure,density", *rows, ""]))
    advice = "pressure is in dbar; fill in density in kg/m3, then run eosf check or eosf identify"
    return Report(
        {"output": args.output, "points": len(rows)},
        [f"Wrote {len(rows)} points to {args.output}: {advice}"],
    )


def _fortran(args: Namespace) -> Report:
    _write(args, eosf.fortran_source(args.names, models=args.model))
    return Report({"output": args.output}, [f"Wrote {args.output}"])


def _write(args: Namespace, text: str) -> None:
    with whole_or_nothing(args.output, args.force) as draft:
        draft.write_text(text, encoding="utf-8")
