import json
from types import SimpleNamespace

import pytest

import eosf
from eosf._cli import main


@pytest.fixture
def command(capsys):
    """Run the command in this process."""

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as usage:
            status = usage.code
        out, err = capsys.readouterr()
        data = json.loads(out) if "--json" in arguments and out else None
        return SimpleNamespace(status=status, out=out, err=err, data=data)

    return run


@pytest.fixture
def refused(command):
    """Run the command, which must give status 2 and one line, and return that line."""

    def run(*arguments):
        done = command(*arguments)
        assert (done.status, done.err.count("\n"), done.out) == (2, 1, "")
        assert "Error(" not in done.err
        return done.err

    return run


@pytest.fixture(autouse=True)
def default_threads():
    yield
    eosf.set_num_threads(None)
