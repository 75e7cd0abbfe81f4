"""Runs one command: its exit status, its errors, its signals, and where its work is done."""

import contextlib
import dataclasses
import dis
import json
import math
import signal
import sys
import threading
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from typing import Any

from eosf._arrays.slips import UnitsWarning
from eosf._cli import arguments, commands
from eosf._extras import require

BAD_INPUT = 2


class _Stopped(KeyboardInterrupt):
    """A batch system's signal unwinds like Ctrl-C, and so leaves no draft behind."""


def _stop(number: int, _: Any) -> None:
    raise _Stopped(number)


def main(argv: Sequence[str] | None = None) -> int:
    args = arguments.parser().parse_args(argv)
    if argv is None and threading.current_thread() is threading.main_thread():
        for number in (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP")):
            if number and signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                signal.signal(number, _stop)
    try:
        with warnings.catch_warnings(record=True) as caught, _scheduler(args):
            warnings.simplefilter("always", UnitsWarning)
            report = commands.COMMANDS[args.command](args)
        if report.product:
            with contextlib.suppress(BrokenPipeError):
                sys.stdout.buffer.write(report.product)
                sys.stdout.buffer.flush()
    except KeyboardInterrupt as stop:
        return 128 + int(stop.args[0] if isinstance(stop, _Stopped) else signal.SIGINT)
    except Exception as error:  # Python's own status for these, 1, would mean disagreement
        print(_printable(f"eosf: {_explained(error, args)}"), file=sys.stderr)
        return BAD_INPUT
    # What libraries deprecate is no concern of the user's.
    shown = (
        str(each.message) for each in caught if not issubclass(each.category, DeprecationWarning)
    )
    for message in list(dict.fromkeys(shown))[:3]:
        print(_printable(f"eosf: warning: {message}"), file=sys.stderr)
    with contextlib.suppress(BrokenPipeError):
        lines = [json.dumps(_plain(report.data))] if args.json else map(_printable, report.lines)
        print(*lines, sep="\n", flush=True, file=sys.stderr if report.product else sys.stdout)
    return report.status


def _explained(error: Exception, args: Namespace) -> str:
    """eosf's own messages stand alone. A library's is given with what was being done."""
    text, trace = " ".join(str(error).split()), error.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    if trace and trace.tb_frame.f_globals.get("__name__", "").startswith("eosf"):
        was_raised = "RAISE" in dis.opname[trace.tb_frame.f_code.co_code[trace.tb_lasti]]
        if was_raised and isinstance(error, ValueError | TypeError | OSError | ImportError):
            return text
    files = [*getattr(args, "files", ())[:3], *filter(None, [getattr(args, "output", None)])]
    doing = f"{args.command} could not finish" + (f" on {', '.join(files)}" if files else "")
    if isinstance(error, MemoryError):
        return f"{doing}: there is too little memory"
    why = "a file is damaged, or laid out in a way that eosf does not know"
    why = "a file could not be read or written" if isinstance(error, OSError) else why
    return f"{doing}: {why} ({text[:300] or type(error).__name__})"


def _printable(text: str) -> str:
    """Names from a file must not steer the terminal, or exceed its encoding."""
    shown = "".join(c if c.isprintable() else "?" for c in text)
    encoding = sys.stdout.encoding or "utf-8"
    return shown.encode(encoding, "replace").decode(encoding)


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        value = commands.fields_of(value)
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
