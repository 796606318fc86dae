import json
import subprocess

import pytest

from tests.conftest import COMMAND

pytestmark = pytest.mark.usefixtures("db")


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], "Walk+er+s sang.\n"),
        (["--separator", "@@ "], "Walk@@ er@@ s sang.\n"),
        (["--format", "stems"], "Walk sang.\n"),
        (["--format", "tsv"], "Walkers\tWalk er s\nsang\tsang\n"),
        (["--method", "dasgupta-ng"], "Walk+er+s sang.\n"),
    ],
)
def test_formats(cli, options, expected):
    assert cli("segment", *options, stdin="Walkers sang.\n").stdout == expected


def test_jsonl_gives_places_roles_and_alternatives(cli):
    options = ["--format", "jsonl", "--nbest", "3"]
    output = cli("segment", *options, stdin="\n🎵 Zorbers").stdout
    record = json.loads(output)
    assert isinstance(record.pop("score"), float)
    others = [other["morphs"] for other in record.pop("alternatives")]
    assert record == {
        "word": "Zorbers",
        "line": 2,
        "start": 2,
        "end": 9,
        "morphs": ["Zorb", "er", "s"],
        "roles": ["root", "suffix", "suffix"],
        "underlying": ["zorb", "er", "s"],
        "stem": "Zorb",
    }
    assert 1 <= len(others) <= 2
    assert all("".join(other) == "Zorbers" and other != record["morphs"] for other in others)


@pytest.mark.parametrize("method", ["chain", "dasgupta-ng", "sharma"])
def test_layout_comes_back_byte_for_byte(cli, method):
    text = (
        "\ufeff  Walked\tkicked\r\n\r\n\nJUMPED\u2028locked\x85\x0c1,5 ল’ৰা\u09df\rwalking".encode()
    )
    output = cli("segment", "--method", method, stdin=text).stdout
    assert b"+" in output
    assert output.replace(b"+", b"") == text


def test_a_pipe_is_answered_line_by_line_and_may_close_early(db):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "segment", "--db", db], bufsize=0, **pipes) as process:
        for line, answer in [(b"walked\n", b"walk+ed\n"), (b"\n", b"\n"), (b"the\n", b"the\n")]:
            process.stdin.write(line)
            assert process.stdout.readline() == answer
        process.stdout.close()
        process.stdin.write(b"walked\n")
        assert process.wait(60) == 0
        assert process.stderr.read() == b""


@pytest.fixture
def texts(tmp_path):
    (tmp_path / "texts" / "inner").mkdir(parents=True)
    (tmp_path / "texts" / "a.txt").write_text("They walked.\n")
    (tmp_path / "texts" / "inner" / "b.txt").write_text("They jumped.\n")
    return tmp_path / "texts"


def test_a_folder_goes_to_one_file_or_to_a_folder(cli, texts, tmp_path):
    cli("segment", "texts", "--output", "all.txt")
    assert (tmp_path / "all.txt").read_text() == "They walk+ed.\nThey jump+ed.\n"
    cli("segment", "texts", "--output", "out/")
    assert (tmp_path / "out" / "inner" / "b.txt").read_text() == "They jump+ed.\n"


def test_jsonl_names_the_source_when_there_are_several(cli, texts):
    records = map(json.loads, cli("segment", "texts", "--format", "jsonl").stdout.splitlines())
    assert [(r["source"], r["line"]) for r in records][1:3] == [
        ("texts/a.txt", 1),
        ("texts/inner/b.txt", 1),
    ]


def test_each_row_ends_a_line(cli, tmp_path):
    (tmp_path / "rows.jsonl").write_text('{"text": "walked"}\n{"text": "jumped"}\n')
    assert cli("segment", "rows.jsonl").stdout == "walk+ed\njump+ed\n"


@pytest.mark.parametrize("output", ["texts/a.txt", "link.txt", "texts/", "lexicon.duckdb"])
def test_output_never_overwrites_an_input_or_a_lexicon(cli, db, texts, output):
    (texts.parent / "link.txt").symlink_to(texts / "a.txt")
    before = db.read_bytes()
    assert "would overwrite" in cli("segment", "texts", "--output", output, status=2).stderr
    assert (texts / "a.txt").read_text() == "They walked.\n"
    assert db.read_bytes() == before


def test_output_never_overwrites_redirected_input(db, texts):
    with (texts / "a.txt").open() as source:
        command = [*COMMAND, "segment", "--db", db, "--output", source.name]
        assert subprocess.run(command, stdin=source, capture_output=True).returncode == 2
    assert (texts / "a.txt").read_text() == "They walked.\n"


def test_a_failure_leaves_an_earlier_output_whole(cli, texts, tmp_path):
    (tmp_path / "out.txt").write_text("earlier")
    (texts / "z.jsonl").write_text('{"text": "walked"}\n{"text": \n')
    cli("segment", "texts", "--output", "out.txt", status=1)
    assert (tmp_path / "out.txt").read_text() == "earlier"
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--db", "absent.duckdb"], 1, "no lexicon at absent.duckdb"),
        (["absent.txt"], 1, "absent.txt"),
        (["--format", "xml"], 2, "Choose from text"),
        (["--nbest", "2"], 2, "Use tsv or jsonl"),
        (["--nbest", "101", "--format", "tsv"], 2, "from 1 to 100"),
        (["--granularity", "nan"], 2, "from 0 to 1"),
        (["--granularity", "0.7", "--method", "sharma"], 2, "no granularity"),
        (["--separator", "\n"], 2, "line break"),
    ],
)
def test_a_mistake_is_named(cli, arguments, status, message):
    failed = cli("segment", *arguments, stdin="walked", status=status)
    assert message in failed.stderr
    assert failed.stdout == ""
