"""Each dependency is used, and does its job. `.ci/lowest-versions` runs this at their floors."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

import duckdb
import openpyxl
import pytest

import morphdb
from morphdb.commands import progress
from tests import in_process, toy
from tests.conftest import ROOT

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

run = in_process.run

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
# Jinja and Flask bring these, and their own interfaces are made of them.
PARTS_OF_OTHERS = {"markupsafe", "werkzeug"}
IMPORTED_BY_NAME = {"backports-zstd"}


def canonical(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def imported_modules():
    for path in (ROOT / "morphdb").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module.partition(".")[0]


def test_the_dependencies_are_what_the_source_imports():
    known = packages_distributions()
    modules = set(imported_modules()) - sys.stdlib_module_names - {"morphdb"}
    used = {canonical(known.get(module, [module])[0]) for module in modules}
    extras = PROJECT["optional-dependencies"]
    optional = set(map(canonical, extras["spark"] + extras["wordfreq"])) | {"py4j"}
    needed = used - optional - PARTS_OF_OTHERS | IMPORTED_BY_NAME
    assert needed == set(map(canonical, PROJECT["dependencies"]))


@pytest.mark.parametrize(
    ("arguments", "missing"),
    [
        (["report"], "--output"),
        (["export", "stems"], "--output"),
        (["count", "corpus"], "--output"),
        (["build"], "SOURCE"),
        (["explain"], "WORD"),
    ],
)
def test_a_missing_argument_is_a_wrong_call(run, db, arguments, missing):
    assert re.search(f"Missing .*{missing}", run(*arguments, status=2).stderr)


def test_progress_is_drawn_at_a_terminal(monkeypatch, capsys):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with progress.stages() as show:
        show("reading [red]")
    assert "reading [red]" in capsys.readouterr().err


def test_a_workbook_and_a_compressed_text_are_counted(tmp_path):
    workbook = openpyxl.Workbook()
    for row in [("word", "frequency"), ("walk", 3), ("walked", 2)]:
        workbook.active.append(row)
    workbook.save(tmp_path / "words.xlsx")
    (tmp_path / "text.txt.zst").write_bytes(zstd.compress(b"She walked."))
    counts = tmp_path / "counts.parquet"
    morphdb.count([tmp_path / "words.xlsx", tmp_path / "text.txt.zst"], counts)
    found = duckdb.read_parquet(str(counts)).select("word", "frequency").fetchall()
    assert dict(found) == {"she": 1, "walk": 3, "walked": 3}


def test_a_lexicon_is_taught_and_draws_its_report(db, tmp_path):
    (tmp_path / "gold.tsv").write_text("".join(f"{v}ed\t{v} ed\n" for v in toy.VERBS[:20]))
    assert morphdb.teach(tmp_path / "gold.tsv", db).words == 20
    with morphdb.load(db) as lexicon:
        lexicon.report(tmp_path / "page.html")
    assert "taught" in (tmp_path / "page.html").read_text(encoding="utf-8")
