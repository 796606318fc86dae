import os
import re
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

DOCS = Path(__file__).resolve().parents[2] / "docs" / "export.md"


@pytest.fixture
def recipe(tmp_path, monkeypatch):
    """Run the code under a heading of the docs. Gives the shell's output and Python's names."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("MORPHDB_DB", raising=False)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")

    def run(heading):
        section = DOCS.read_text(encoding="utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]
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
    """Replace the toy lexicon's words by given ones, so that no test here hangs on a method.

    Keys are morphs as in `re- deni:deny -es`, with any underlying form after a colon; values are
    frequencies.
    """

    def give(entries, lang=None):
        with duckdb.connect(db) as connection:
            [(methods,)] = connection.sql("select list(distinct method) from analyses").fetchall()
            connection.execute("delete from words; delete from analyses")
            connection.execute("update metadata set value = ? where key = 'lang'", [lang])
            for entry, frequency in entries.items():
                parts = entry.split()
                roles = [
                    "suffix" if p[0] == "-" else "prefix" if p[-1] == "-" else "root" for p in parts
                ]
                morphs = [part.strip("-").split(":")[0] for part in parts]
                underlying = [part.strip("-").split(":")[-1] for part in parts]
                word = "".join(morphs)
                connection.execute("insert into words values (?, ?)", [word, frequency])
                connection.execute(
                    "insert into analyses (method, word, morphs, roles, underlying) "
                    "select unnest(?), ?, ?, ?, ?",
                    [methods, word, morphs, roles, underlying],
                )

    return give
