"""No failure ends with status 1, which means disagreement, and each names its true cause."""

import os
import resource
import subprocess
import sys
import sysconfig
from pathlib import Path

import openpyxl
import pytest
from support import SAMPLE, only_in_full_runs

import eosf
from eosf._cli import commands

SCRIPT = Path(sysconfig.get_path("scripts"), "eosf")
POINT = ["point", "--eos", "roms", "-s", "35", "-t", "3", "-p", "0"]
TABLE = "salinity,potential temperature,pressure,density\n" + "".join(
    f"{s},10,100,{eosf.jmd95.rho(s, 10, 100):.10f}\n" for s in (33, 34, 35)
)


def in_a_child(*words, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    command = [sys.executable, "-m", "eosf", *map(str, words)]
    return subprocess.run(command, text=True, timeout=120, **options)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")
@pytest.mark.parametrize("words", [POINT, [*POINT, "--json"], ["list"], ["--help"]])
def test_a_full_standard_output(words):
    with Path("/dev/full").open("w") as full:
        done = in_a_child(*words, stdout=full)
        assert (done.returncode, done.stderr.count("\n")) == (2, 1)
        assert "standard output could not be written" in done.stderr
        assert in_a_child(*words, stdout=full, stderr=full).returncode == 2


@pytest.mark.parametrize("suffix", ["nc", "csv", "parquet"])
def test_an_output_with_no_room(tmp_path, suffix):
    only_in_full_runs()
    done = in_a_child(
        *("eval", SAMPLE, "--eos", "roms", "-o", tmp_path / f"out.{suffix}"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000)),
    )
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert f"out.{suffix} could not be written: File too large" in done.stderr


@pytest.mark.parametrize("failure", [BaseException("a panic"), SystemExit(1), MemoryError()])
def test_whatever_a_library_raises(monkeypatch, refused, failure):
    def fail(_):
        raise failure

    monkeypatch.setitem(commands.COMMANDS, "list", fail)
    assert "could not finish" in refused("list")


@pytest.mark.parametrize("start", [[sys.executable, "-m", "eosf"], [SCRIPT]])
def test_a_package_that_cannot_be_imported(start):
    environment = os.environ | {"EOSF_KERNELS": "nonsense"}
    done = subprocess.run([*start, "list"], env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n"), "EOSF_KERNELS" in done.stderr) == (2, 1, True)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_a_workbook_with_one_far_cell(tmp_path, refused, command):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("clean")):
        for row in (["salinity", "temperature", "pressure"], [35, 10, 5], [35.1, 9, 50]):
            sheet.append(row)
    book.active["CV999999"] = "x"
    book.save(tmp_path / "far.xlsx")
    words = ["eval", tmp_path / "far.xlsx", "--eos", "roms", "-o", tmp_path / "out.csv"]
    assert "'Sheet' is damaged, or spans too many cells" in refused(*words)
    assert command(*words, "--sheet", "clean").status == 0


@pytest.mark.parametrize("line", ["tRef=200000*20.,", "tRef(200000:200001)=1.,2.,"])
def test_a_namelist_that_asks_for_too_much(tmp_path, refused, line):
    (tmp_path / "data").write_text(f" &PARM01\n {line}\n &\n")
    assert "limit of 100000" in refused("point", "--config", tmp_path / "data", *POINT[3:])


@pytest.mark.parametrize("name", ["10.15\u202fAM.csv", "a\u200d'b\x1b.csv"])
def test_the_pinning_command_runs_for_any_name(tmp_path, command, name):
    (tmp_path / name).write_text(TABLE)
    line = command("check", tmp_path / name, "--eos", "jmd95").out.partition("just this: eosf")[2]
    done = subprocess.run(
        ["bash", "-c", f'"$0" -m eosf {line}', sys.executable], capture_output=True
    )
    assert (done.returncode, "\x1b" in line) == (0, False)
