"""Makes output appear whole or not at all, and never in place of an input."""

import contextlib
import errno
import os
import shutil
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

PathLike = str | os.PathLike[str]
_PROBE = 4 << 20  # bytes


def is_zarr(path: Path) -> bool:
    return any((path / marker).exists() for marker in ("zarr.json", ".zgroup", ".zmetadata"))


def check_target(
    path: PathLike, force: bool, inputs: Iterable[PathLike] = (), is_store: bool = False
) -> None:
    target = Path(path).resolve()
    for source in (Path(name).resolve() for name in inputs):
        same = target.exists() and source.exists() and target.samefile(source)
        if same or source in target.parents or target in source.parents:
            raise ValueError(f"the output {path} would change the input {source}")
    if not target.parent.is_dir():
        raise FileNotFoundError(f"the folder of the output {path} does not exist")
    if target.exists() and not (target.is_file() or is_zarr(target)):
        raise ValueError(f"the output {path} exists, and is neither a file nor a Zarr store")
    if target.is_dir() and not is_store:
        raise ValueError(f"the output {path} is a Zarr store, which a file does not replace")
    if target.exists() and not force:
        raise FileExistsError(f"{path} exists; give --force (force=True) to replace it")


@contextlib.contextmanager
def whole_or_nothing(
    path: PathLike, force: bool, inputs: Iterable[PathLike] = (), is_store: bool = False
) -> Iterator[Path]:
    """Yield a path to write to, which becomes `path` if the block succeeds."""
    inputs = list(inputs)
    check_target(path, force, inputs, is_store)
    target = Path(path).resolve()
    try:
        folder = Path(tempfile.mkdtemp(prefix=".eosf-", dir=target.parent))
    except OSError as error:
        raise _unwritable(path, error) from None
    draft, is_whole = folder / f"new{target.suffix}", False
    try:
        yield draft
        check_target(path, force, inputs, is_store)
        if target.exists() and (target.is_dir() or draft.is_dir()):
            target.rename(folder / "old")  # a rename cannot replace a folder
        draft.replace(target)
        is_whole = True
    except Exception:
        _require_room(draft, path)
        raise
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        if is_store and not is_whole:  # zarr's own thread may have had writes under way
            time.sleep(0.3)
            shutil.rmtree(folder, ignore_errors=True)


def _require_room(draft: Path, path: PathLike) -> None:
    """HDF5 does not say why it failed, so try whether the draft can grow."""
    try:
        with (draft if draft.is_file() else draft.with_name("probe")).open("ab") as file:
            file.write(os.urandom(_PROBE))
            file.flush()
            os.fsync(file.fileno())
    except OSError as error:
        raise _unwritable(path, error) from None


def _unwritable(path: PathLike, error: OSError) -> OSError:
    is_full = error.errno in (errno.ENOSPC, errno.EDQUOT)
    why = f"the disk is full ({error.strerror})" if is_full else error.strerror
    return type(error)(f"the output {path} could not be written: {why}")


def write_folder(path: PathLike, texts: Mapping[str, str], force: bool) -> None:
    """Add files to a folder, which is made if need be. If one is in the way, none is written."""
    folder = Path(path)
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"the output {path} must be a folder")
    if not folder.resolve().parent.is_dir():
        raise FileNotFoundError(f"the folder of the output {path} does not exist")
    folder.mkdir(exist_ok=True)
    with contextlib.ExitStack() as drafts:
        for name, text in texts.items():
            drafts.enter_context(whole_or_nothing(folder / name, force)).write_text(text, "utf-8")
