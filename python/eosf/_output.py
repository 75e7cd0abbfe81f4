"""Makes output appear whole or not at all, and never in place of an input."""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

PathLike = str | os.PathLike[str]


def is_zarr(path: Path) -> bool:
    return any((path / marker).exists() for marker in ("zarr.json", ".zgroup", ".zmetadata"))


def check_target(path: PathLike, force: bool, inputs: Iterable[PathLike] = ()) -> None:
    target = Path(path).resolve()
    for source in (Path(name).resolve() for name in inputs):
        same = target.exists() and source.exists() and target.samefile(source)
        if same or source in target.parents or target in source.parents:
            raise ValueError(f"the output {path} would change the input {source}")
    if not target.parent.is_dir():
        raise FileNotFoundError(f"the folder of the output {path} does not exist")
    if target.exists() and not (target.is_file() or is_zarr(target)):
        raise ValueError(f"the output {path} exists, and is neither a file nor a Zarr store")
    if target.exists() and not force:
        raise FileExistsError(f"{path} exists; give --force (force=True) to replace it")


@contextlib.contextmanager
def whole_or_nothing(
    path: PathLike, force: bool, inputs: Iterable[PathLike] = ()
) -> Iterator[Path]:
    """Yield a path to write to, which becomes `path` if the block succeeds."""
    inputs = list(inputs)
    check_target(path, force, inputs)
    target = Path(path).resolve()
    folder = Path(tempfile.mkdtemp(prefix=".eosf-", dir=target.parent))
    try:
        draft = folder / f"new{target.suffix}"
        yield draft
        check_target(path, force, inputs)
        if target.exists() and (target.is_dir() or draft.is_dir()):
            target.rename(folder / "old")  # a rename cannot replace a folder
        draft.replace(target)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
