"""Runs one command: its exit status, its errors, its signals, and where its work is done."""

import contextlib
import dataclasses
import dis
import json
import math
import os
import signal
import sys
import threading
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from eosf._arrays.suspicions import ADVICE
from eosf._cli import arguments, commands
from eosf._cli.terminal import printable
from eosf._extras import require
from eosf._warning import DoubtWarning, UnitsWarning

BAD_INPUT = 2


class _Stopped(KeyboardInterrupt):
    """A batch system's signal unwinds like Ctrl-C, and so leaves no draft behind."""


def _stop(number: int, _: Any) -> None:
    raise _Stopped(number)


def main(argv: Sequence[str] | None = None) -> int:
    args = Namespace(command="eosf")
    try:
        try:
            args = arguments.parser().parse_args(argv)
        except SystemExit:  # after --help, or a fault of usage
            _emit(sys.stdout, "")
            raise
        if argv is None:
            _unwind_on_signals()
        return _run(args)
    except KeyboardInterrupt as stop:
        return 128 + int(stop.args[0] if isinstance(stop, _Stopped) else signal.SIGINT)
    except BaseException as error:  # Python's own status for these, 1, would mean disagreement
        if isinstance(error, SystemExit) and args.command == "eosf":
            raise
        with contextlib.suppress(Exception):
            _emit(sys.stderr, printable(f"eosf: {_explained(error, args)}") + "\n")
        return BAD_INPUT


def _unwind_on_signals() -> None:
    if threading.current_thread() is threading.main_thread():
        for number in (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP")):
            if number and signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                signal.signal(number, _stop)


def _run(args: Namespace) -> int:
    with warnings.catch_warnings(record=True) as caught, _scheduler(args):
        for category in (UnitsWarning, DoubtWarning):
            warnings.simplefilter("always", category)
        report = commands.COMMANDS[args.command](args)
    lines = [json.dumps(_plain(report.data))] if args.json else [*map(printable, report.lines)]
    # What libraries deprecate is no concern of the user's.
    shown = (str(x.message) for x in caught if not issubclass(x.category, DeprecationWarning))
    for message in list(dict.fromkeys(printable(x.removesuffix(ADVICE)) for x in shown))[:3]:
        if args.json or not any(line.endswith(message) for line in lines):
            with contextlib.suppress(OSError):
                _emit(sys.stderr, f"eosf: warning: {message}\n")
    if report.product:
        _emit(sys.stdout, report.product)
    _emit(sys.stderr if report.product else sys.stdout, "".join(f"{line}\n" for line in lines))
    return report.status


def _emit(stream: Any, content: str | bytes) -> None:
    """A reader that has gone away, as `head` does, is no failure."""
    if stream is None:
        return
    try:
        (stream.buffer if isinstance(content, bytes) else stream).write(content)
        stream.flush()
    except OSError as error:
        # Otherwise Python would flush it again on leaving, and change the status.
        with contextlib.suppress(OSError), Path(os.devnull).open("w") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        if not isinstance(error, BrokenPipeError):
            name = "error" if stream is sys.stderr else "output"
            raise OSError(f"the standard {name} could not be written: {error.strerror}") from None


def _explained(error: BaseException, args: Namespace) -> str:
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
    if isinstance(error, OSError):
        why = "a file could not be read or written"
    elif isinstance(error, ImportError | SystemExit) or "thread" in text or not files:
        why = "a library failed"
    return f"{doing}: {why} ({text[:300] or type(error).__name__})"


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
