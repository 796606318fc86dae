"""The example notebook runs in a real kernel, and what results show there is only text."""

from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import nbformat
import pytest
from jupyter_client import AsyncKernelManager
from nbclient import NotebookClient

import morphdb
from morphdb.methods.explanation import Rival, Step
from tests.conftest import ROOT

MARKUP = "<img src=x onerror=alert(1)>&amp;$x$"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)
        self.close()

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


def test_the_example_notebook_runs(tmp_path, monkeypatch):
    for name in ("TMPDIR", "IPYTHONDIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    notebook = nbformat.read(ROOT / "docs" / "notebook.ipynb", as_version=4)
    nbformat.validate(notebook)
    # Socket files, which unlike the default ports are closed to the machine's other users.
    monkeypatch.chdir(tmp_path)
    kernel = AsyncKernelManager(transport="ipc", ip="kernel")
    NotebookClient(notebook, km=kernel, timeout=300).execute(cleanup_kc=True)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.output_type != "execute_result"] == []
    shown = [
        Page(output.data["text/html"]).text for output in outputs if "text/html" in output.data
    ]
    summary, analysis, explanation, scores = shown
    assert "english.duckdb" in summary
    assert "suffix" in analysis
    assert "workers = work" in explanation
    assert "precision" in scores
    assert len(list(tmp_path.glob("*/english.html"))) == 1


ANALYSIS = morphdb.Analysis((MARKUP,), ("root",), (MARKUP,), 1.0, lexeme=MARKUP, key=MARKUP)
SUFFIXES = morphdb.SuffixScores("chain", 1, 1, 1, 100.0, 100.0, 100.0, (MARKUP,))


@pytest.mark.parametrize(
    "result",
    [
        replace(ANALYSIS, alternatives=(ANALYSIS,)),
        morphdb.Explanation(
            ANALYSIS, Step(MARKUP, "root"), (Rival(ANALYSIS, MARKUP),), (MARKUP,), forms=(MARKUP,)
        ),
        morphdb.Evaluation([SUFFIXES], [MARKUP]),
        morphdb.BuildSummary(Path(MARKUP), 1, 1, 1, ("chain",), (MARKUP,)),
        morphdb.TeachSummary(Path(MARKUP), 0, 0, 0, (MARKUP,)),
        morphdb.CountSummary(output=Path(MARKUP), tokens=1, words=1, notes=(MARKUP,)),
    ],
    ids=lambda result: type(result).__name__,
)
def test_users_text_is_neither_markup_nor_mathematics(result):
    page = Page(result._repr_html_())
    assert MARKUP in page.text
    assert "img" not in dict(page.tags)
    assert "mathjax_ignore" in page.tags[0][1]["class"]


def test_a_lexicon_shows_its_name_as_text(db):
    with morphdb.load(db.rename(db.with_name(MARKUP))) as lexicon:
        assert MARKUP in Page(lexicon._repr_html_()).text
    assert lexicon._repr_html_() is None


def test_details_of_evidence_stand_under_their_sentence():
    explanation = morphdb.Explanation(ANALYSIS, Step("a", "root"), (), ("Cut.", "  +1 why", "End."))
    assert "\n    - Cut.\n      +1 why\n    - End.\n" in str(explanation)
    assert "Cut.<ul><li>+1 why</li></ul>" in explanation._repr_html_()
