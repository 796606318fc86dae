import os
import re
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from morphdb.export import kinds
from morphdb.segmenting.engine import Engine
from tests.analysed import replace_words

DOCS = Path(__file__).resolve().parents[2] / "docs"


@pytest.fixture
def recipe(tmp_path, monkeypatch):
    """Run the code under a heading of the docs. Gives the shell's output and Python's names."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("MORPHDB_DB", raising=False)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")

    def run(heading, page="export.md"):
        text = (DOCS / page).read_text(encoding="utf-8")
        section = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
        printed, names = "", {}
        for language, code in re.findall(r"```(sh|python)\n(.*?)```", section, re.DOTALL):
            if language == "python":
                exec(code, names)
            else:
                done = subprocess.run(["sh", "-ec", code], capture_output=True, encoding="utf-8")
                assert done.returncode == 0, done.stderr
                printed += done.stdout
        return printed, names

    return run


@pytest.fixture
def analysed(db):
    return partial(replace_words, db)


@pytest.fixture
def export(db, tmp_path):
    """Export from `db` within this process, to a path in the test's folder."""

    def run(kind, path, **options):
        with Engine(db) as engine:
            return kinds.export(engine, kind, tmp_path / path, **options)

    return run
