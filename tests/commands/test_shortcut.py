import functools
import shlex
import subprocess
import sys

import pytest
import typer

from morphdb.commands import segment
from morphdb.commands.shortcut import plain_arguments
from tests.conftest import ROOT


def as_typer_reads(words):
    found = {}
    application = typer.Typer()
    application.command()(functools.wraps(segment.command)(lambda **given: found.update(given)))
    application(words, standalone_mode=False)
    return found


@pytest.mark.parametrize("lexicon", [None, "", "."])
@pytest.mark.parametrize(
    "line",
    [
        "",
        "a.txt - b.txt --method chain",
        "--db .. --format tsv --nbest 3 a.txt --granularity 0.25 --output out/",
        "--separator '' --format stems --format text",
        "--separator --help",
    ],
)
def test_a_plain_call_is_read_as_typer_reads_it(monkeypatch, line, lexicon):
    monkeypatch.delenv("MORPHDB_DB", raising=False)
    if lexicon is not None:
        monkeypatch.setenv("MORPHDB_DB", lexicon)
    words = shlex.split(line)
    assert plain_arguments(segment.command, words) == as_typer_reads(words)


@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "--nbest x",
        "--nbest -1",
        "--method",
        "--format=tsv",
        "-- -a",
        "--db nowhere",
        "-x",
    ],
)
def test_all_else_is_left_to_typer(line):
    assert plain_arguments(segment.command, line.split()) is None


def test_segmenting_a_line_loads_no_heavy_library(toy_db):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", ROOT / "cli.py", "segment", "--db", toy_db],
        input="Walkers zorbed.",
        capture_output=True,
        text=True,
    )
    assert done.stdout.startswith("Walk+er+s ")
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "duckdb" in loaded
    assert loaded & {"flask", "jinja2", "numpy", "pydantic", "rich", "yaml"} == set()
