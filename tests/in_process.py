"""The command, run without the cost of a new process. Import the fixture where it is used."""

import io
from types import SimpleNamespace

import pytest

from morphdb.commands import _application


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    """Like `cli`, for tests that need no real pipe, signal or start-up."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("MORPHDB_DB", raising=False)

    def call(*arguments, stdin="", status=0, env=None):
        words = list(map(str, arguments))
        capfd.readouterr()
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as ending:
            patch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
            for name, value in (env or {}).items():
                patch.setenv(name, value)
            _application(words)(words, prog_name="morphdb")
        stdout, stderr = capfd.readouterr()
        assert (ending.value.code or 0) == status, stderr
        return SimpleNamespace(stdout=stdout, stderr=stderr)

    return call
