import json
import os
import subprocess

import pytest

from tests.conftest import COMMAND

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
def test_formats(cli, format, expected):
    assert cli("sql", QUERY, "--format", format).stdout == expected


def test_a_query_may_come_from_a_file_or_standard_input(cli, tmp_path):
    (tmp_path / "q.sql").write_text("-- ভাষা\r\nselect 'ভাষা' as a;\r\n", encoding="utf-16")
    assert cli("sql", "--file", "q.sql", "--format", "csv").stdout == "a\nভাষা\n"
    assert cli("sql", "--format", "csv", stdin="select 1 as a").stdout == "a\n1\n"


def test_json_is_valid_for_no_rows_twin_names_and_odd_values(cli):
    assert json.loads(cli("sql", "from words limit 0", "--format", "json").stdout) == []
    query = "select 1 as a, 'inf'::double as a, date '2000-01-02' as d"
    assert json.loads(cli("sql", query, "--format", "json").stdout) == [
        {"a": 1, "a_1": None, "d": "2000-01-02"}
    ]


def test_a_table_shows_markup_and_control_characters(cli):
    output = cli("sql", "select '[red]a' || chr(27) || '[2J' || chr(10) as t").stdout
    assert output.splitlines()[2] == r"[red]a\x1b[2J\n"


def test_csv_hands_a_spreadsheet_no_formula(cli):
    query = """select '=1+1' as "@a", '-er' as b, ' +x' as c, -1 as d"""
    assert cli("sql", query, "--format", "csv").stdout == "'@a,b,c,d\n'=1+1,'-er,' +x,-1\n"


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
def test_bad_sql_gets_its_cause(cli, query, message):
    failed = cli("sql", query, status=1)
    assert message in failed.stderr
    assert failed.stdout == ""


def test_other_files_need_the_flag(cli, tmp_path):
    (tmp_path / "mine.csv").write_text("word\nwalked\n")
    query = "select word from 'mine.csv' join words using (word)"
    assert "--allow-files" in cli("sql", query, status=1).stderr
    assert cli("sql", query, "--allow-files", "--format", "csv").stdout == "word\nwalked\n"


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
