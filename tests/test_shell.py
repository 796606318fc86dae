import subprocess
from pathlib import Path

import pytest

from morphdb import shell


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(shell, "on_windows", lambda: True)
    for name in ("MSYSTEM", "PSMODULEPATH", "MORPHDB_DB"):
        monkeypatch.delenv(name, raising=False)


def test_a_posix_shell_reads_back_what_was_quoted():
    names = [
        "my corpus",
        "it's",
        "it's $HOME",
        "$(touch x)",
        "`id`",
        'a"b',
        "*",
        "অভিধান",
        "a\\",
        "~",
        "",
    ]
    line = " ".join(shell.quote(name, "posix") for name in names)
    echoed = subprocess.check_output(["sh", "-c", f"printf '%s\\n' {line}"], encoding="utf-8")
    assert echoed.splitlines() == names


@pytest.mark.parametrize(
    ("name", "powershell", "cmd"),
    [
        (r"C:\data\as.duckdb", r"C:\data\as.duckdb", r"C:\data\as.duckdb"),
        (r"C:\My Texts\a&b", r'"C:\My Texts\a&b"', r'"C:\My Texts\a&b"'),
        ("role = 'suffix'", "\"role = 'suffix'\"", "\"role = 'suffix'\""),
        ("Jo’s $5", "'Jo’’s $5'", '"Jo’s $5"'),
        ("a%PATH%b", "'a%PATH%b'", '"a"^%"PATH"^%"b"'),
        ("my texts\\", '"my texts\\\\"', '"my texts\\\\"'),
    ],
)
def test_quoting_on_windows(name, powershell, cmd):
    assert shell.quote(name, "powershell") == powershell
    assert shell.quote(name, "cmd") == cmd


def test_the_shell_is_told_from_its_variables(windows, monkeypatch):
    monkeypatch.setenv("PSMODULEPATH", r"C:\Program Files\Modules;C:\Windows\Modules")
    assert shell.users_shell() == "cmd"
    monkeypatch.setenv("PSMODULEPATH", r"C:\Users\a\Modules;C:\Program Files\M;C:\Windows\M")
    assert shell.users_shell() == "powershell"
    monkeypatch.setenv("MSYSTEM", "MINGW64")
    assert shell.users_shell() == "posix"


def test_a_command_names_the_lexicon_only_when_it_must(windows, monkeypatch):
    assert shell.command_line("tables", db=Path("lexicon.duckdb")) == "morphdb tables"
    assert shell.command_line("tables", db="a b.duckdb") == 'morphdb tables --db "a b.duckdb"'
    monkeypatch.setenv("MORPHDB_DB", "other.duckdb")
    assert shell.command_line("tables", db="lexicon.duckdb") == "morphdb tables --db lexicon.duckdb"


def test_a_file_is_not_taken_for_an_option():
    assert shell.command_line("build", Path("-x"), "--lang") == "morphdb build ./-x --lang"
