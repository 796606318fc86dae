"""tables, evaluate, explain, settings and the help."""

import json
import re

import pytest

import morphdb
from morphdb.commands import COMMANDS
from tests import in_process, toy

run = in_process.run
pytestmark = pytest.mark.usefixtures("db")


def test_tables_lists_counts_and_meanings(run):
    rows = {line.partition(" ")[0]: line for line in run("tables").stdout.splitlines()}
    assert rows["words"].split()[1:4] == [str(len(toy.vocabulary())), "One", "row"]
    assert "internal.definitions" not in rows
    assert "internal.definitions" in run("tables", "--internal").stdout


@pytest.mark.parametrize("command", [["tables"], ["settings"], ["tables", "sharma.lexicon"]])
def test_meanings_are_wrapped_and_lose_no_word(run, command):
    narrow, wide = (
        run(*command, env={"COLUMNS": columns}).stdout.partition("Made by")[0].replace("─", "")
        for columns in ("90", "1000")
    )
    assert max(map(len, narrow.splitlines())) <= 90 < max(map(len, wide.splitlines()))
    assert narrow.split() == wide.split()


def test_tables_shows_a_tables_columns_and_sql(run):
    output = run("tables", "words").stdout
    assert "frequency  bigint" in output
    assert "from main.document_words" in output
    assert "Did you mean words" in run("tables", "wrds", status=2).stderr


GOLD = "Walkers\tWalk er s\njumped\tjumped\nsang\tsang\nkicking\tkicking, kick ing\n"


def test_evaluate_scores_each_method(run, tmp_path):
    (tmp_path / "gold.tsv").write_text(GOLD)
    results = json.loads(run("evaluate", "gold.tsv", "--format", "json", "--errors").stdout)
    assert [result["method"] for result in results] == ["primed", "chain", "dasgupta-ng", "sharma"]
    chain = results[1]
    assert (chain["words"], chain["exact"], chain["precision"], chain["recall"]) == (4, 75, 75, 100)
    assert chain["errors"] == [
        {"word": "jumped", "predicted": ["jump", "ed"], "gold": [["jumped"]]}
    ]


def test_evaluate_takes_morfessors_format_and_prints_a_table(run, tmp_path):
    (tmp_path / "gold.txt").write_text(GOLD.replace("\t", " "))
    output = run("evaluate", "gold.txt", "--method", "chain", "--errors").stdout
    rows = [line.split() for line in output.splitlines()]
    assert ["chain", "75.0", "75.0", "100.0", "85.7"] in rows
    assert ["chain", "jumped", "jump", "ed", "jumped"] in rows


def test_evaluate_scores_a_suffix_inventory(run, tmp_path):
    (tmp_path / "suffixes.txt").write_text("-ING\r\ned\r\n\r\nism\r\n", encoding="utf-8-sig")
    output = run("evaluate", "--suffixes", "suffixes.txt", "--format", "json").stdout
    for result in json.loads(output):
        assert (result["suffixes"]["found"], result["suffixes"]["missing"]) == (2, ["ism"])


def test_explain_draws_the_derivation(run):
    lines = run("explain", "Walkers").stdout.splitlines()
    assert lines[0] == "Walkers = Walk + er + s"
    start = lines.index("  Derivation") + 1
    assert lines[start : start + 3] == [
        "    walkers  (suffix -s)",
        "    └─ walker  (suffix -er)",
        "       └─ walk  (root)",
    ]


def test_explain_agrees_with_segment_for_seen_and_unseen_words(run, db):
    words = ["walkers", "tabled", "zzz"]
    records = json.loads(run("explain", *words, "--method", "all", "--format", "json").stdout)
    assert [record["frequency"] for record in records] == [4] * 4 + [0] * 8
    with morphdb.load(db) as lexicon:
        for record in records:
            assert record["morphs"] == list(
                lexicon.segment(record["word"], record["method"]).morphs
            )
            assert record["evidence"]
            assert all(rival["reason"] for rival in record["rivals"])


def test_explain_takes_single_words(run):
    assert "not one word" in run("explain", "two words", status=2).stderr


def test_settings_lists_defaults_and_meanings(run):
    assert any(line.startswith("chain.rounds ") for line in run("settings").stdout.splitlines())


def test_version_and_help(run):
    assert run("--version").stdout == f"morphdb {morphdb.__version__}\n"
    overview = run("--help").stdout
    for name in COMMANDS:
        assert f"  {name} " in overview
        assert "\n    morphdb " in run(name, "--help").stdout, f"{name} has no example"


def test_the_shell_can_complete_commands(cli):
    words = {"_MORPHDB_COMPLETE": "complete_bash", "COMP_WORDS": "morphdb seg", "COMP_CWORD": "1"}
    assert cli(env=words).stdout.split() == ["segment"]


@pytest.mark.parametrize("name", COMMANDS)
def test_examples_in_the_help_work_in_any_shell(run, name):
    """cmd has no single quotes, and PowerShell's > re-encodes."""
    examples = re.findall(r"(?m)^    .*morphdb .*", run(name, "--help").stdout)
    assert examples
    assert [line for line in examples if re.search("['>]", re.sub('".*?"', "", line))] == []
