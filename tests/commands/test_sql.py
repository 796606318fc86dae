import csv
import io
import json
import os
import subprocess

import duckdb
import pytest

from morphdb.store.answers import record_answer
from tests import in_process
from tests.conftest import COMMAND

run = in_process.run
pytestmark = pytest.mark.usefixtures("db")

QUERY = "select word, morphs, -1.5 as n, null as z from analyses where word = 'walked' limit 1"


@pytest.mark.parametrize(
    ("format", "expected"),
    [
        ("csv", 'word,morphs,n,z\nwalked,"[""walk"", ""ed""]",-1.5,\n'),
        ("tsv", 'word\tmorphs\tn\tz\nwalked\t"[""walk"", ""ed""]"\t-1.5\t\n'),
        ("json", '[\n{"word": "walked", "morphs": ["walk", "ed"], "n": -1.5, "z": null}\n]\n'),
        (
            "table",
            "word    morphs         n  z\n──────  ──────────  ────  ─\nwalked  [walk, ed]  -1.5\n",
        ),
    ],
)
def test_formats(run, format, expected):
    assert run("sql", QUERY, "--format", format).stdout == expected


def test_a_query_may_come_from_a_file_or_standard_input(cli, tmp_path):
    (tmp_path / "q.sql").write_text("-- ভাষা\r\nselect 'ভাষা' as a;\r\n", encoding="utf-16")
    assert cli("sql", "--file", "q.sql", "--format", "csv").stdout == "a\nভাষা\n"
    assert cli("sql", "--format", "csv", stdin="select 1 as a").stdout == "a\n1\n"


def test_json_is_valid_for_no_rows_twin_names_and_odd_values(run):
    assert json.loads(run("sql", "from words limit 0", "--format", "json").stdout) == []
    query = "select 1 as a, 'inf'::double as a, date '2000-01-02' as d"
    assert json.loads(run("sql", query, "--format", "json").stdout) == [
        {"a": 1, "a_1": None, "d": "2000-01-02"}
    ]


def test_a_table_shows_markup_and_control_characters(run):
    output = run("sql", "select '[red]a' || chr(27) || '[2J' || chr(10) as t").stdout
    assert output.splitlines()[2] == r"[red]a\x1b[2J\n"


def test_csv_hands_a_spreadsheet_no_formula(run):
    query = """select '=1+1' as "@a", '-er' as b, ' +x' as c, -1 as d"""
    assert run("sql", query, "--format", "csv").stdout == "'@a,b,c,d\n'=1+1,'-er,' +x,-1\n"


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("selec 1", "syntax error"),
        ("from word", "morphdb tables"),
        ("select wrd from words", "wrd"),
        ("select word::int from words", "convert"),
        (" ", "empty"),
    ],
)
def test_bad_sql_gets_its_cause(run, query, message):
    failed = run("sql", query, status=1)
    assert message in failed.stderr
    assert failed.stdout == ""


def test_other_files_need_the_flag(run, tmp_path):
    (tmp_path / "mine.csv").write_text("word\nwalked\n")
    query = "select word from 'mine.csv' join words using (word)"
    assert "--allow-files" in run("sql", query, status=1).stderr
    assert run("sql", query, "--allow-files", "--format", "csv").stdout == "word\nwalked\n"


def test_a_terminal_gets_a_prompt_that_survives_a_mistake(db):
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"selec;\nselect 6 * 7\nas answer;\nexit\n")
    command = [*COMMAND, "sql", "--db", db]
    done = subprocess.run(command, stdin=terminal, capture_output=True, text=True, timeout=60)
    os.close(keyboard)
    os.close(terminal)
    assert done.returncode == 0
    assert "syntax error" in done.stderr
    assert "42" in done.stdout


def test_head_is_fine(db):
    command = [*COMMAND, "sql", "--db", db, "from range(10000000)"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"range\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


@pytest.mark.parametrize(("format", "delimiter"), [("csv", ","), ("tsv", "\t")])
@pytest.mark.parametrize("breaker", ["\r", "\n", "\r\n", "\x85", "\u2028", ",", ";", "\t", '"'])
def test_a_value_stays_one_cell_of_text(run, tmp_path, format, delimiter, breaker):
    value = f"a{breaker}=1+1"
    run("sql", f"select '{value}' as v", "--format", format, "--output", "out")
    written = (tmp_path / "out").read_bytes().decode()
    assert written.startswith('v\n"a')
    assert list(csv.reader(io.StringIO(written, newline=""), delimiter=delimiter)) == [
        ["v"],
        [value],
    ]


def test_a_row_of_one_empty_cell_is_still_a_row(run):
    assert run("sql", "select null as v", "--format", "csv").stdout == 'v\n""\n'


def test_output_is_utf_8_in_any_locale(cli, tmp_path):
    (tmp_path / "q.sql").write_text("select 'ভাষা' as a", encoding="utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = cli("sql", "--file", "q.sql", "--format", "csv", "--output", "a.csv", env=ascii_only)
    assert (done.stdout, (tmp_path / "a.csv").read_bytes()) == ("", "a\nভাষা\n".encode())


@pytest.mark.parametrize(
    ("arguments", "kept", "status"),
    [
        (["select 1"], "lexicon.duckdb", 2),
        (["--file", "q.sql"], "q.sql", 2),
        (["from 'm*.csv'", "--allow-files"], "mine.csv", 2),
        (["select word::int from words"], "mine.csv", 1),
    ],
)
def test_output_loses_no_input_and_no_earlier_result(run, tmp_path, arguments, kept, status):
    (tmp_path / "q.sql").write_text("select 1")
    (tmp_path / "mine.csv").write_text("word\nwalked\n")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    run("sql", *arguments, "--output", kept, status=status)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


PRECOMPOSED, STORED = "বা\u09dcি", "বা\u09a1\u09bcি"


@pytest.mark.parametrize(
    ("query", "rows", "hinted"),
    [
        (f"select word from words where word = '{PRECOMPOSED}'", [], PRECOMPOSED),
        (f"select word from words where word like '{PRECOMPOSED}%'", [], f"{PRECOMPOSED}%"),
        (f"select word from words where word in ('walk', '{PRECOMPOSED}')", ["walk"], PRECOMPOSED),
        ("select count(*) from words where word = 'Walk'", ["0"], "Walk"),
        (f"select word from words where word = stored_form('{PRECOMPOSED}')", [STORED], None),
        (f"select word from words where word like STORED_FORM('{PRECOMPOSED}%')", [STORED], None),
        (f"select word from words where word = 'zzz' -- '{PRECOMPOSED}'", [], None),
        ("select 'Walk'", ["Walk"], None),
    ],
)
def test_a_word_that_the_tables_spell_otherwise_gets_a_hint(run, db, query, rows, hinted):
    with duckdb.connect(db) as connection:
        connection.execute("insert into words values (?, 1)", [STORED])
    done = run("sql", query, "--format", "csv")
    assert done.stdout.splitlines()[1:] == rows
    assert f"stored_form('{hinted}')" in done.stderr if hinted else done.stderr == ""


def test_answers_that_are_not_learnt_yet_are_mentioned(run, db):
    record_answer(db, "walked", ["walk", "ed"])
    assert "yet to learn 1 answer " in run("sql", "select 1").stderr
