"""The manual's examples run, and its lists of options and tables are complete."""

import re
import shlex
import shutil
import subprocess

import pytest
import typer

import morphdb
from morphdb.commands import COMMANDS, _application
from tests import toy
from tests.conftest import COMMAND, ROOT


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def examples(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page(name), re.DOTALL | re.MULTILINE)


RECIPES = dict(
    zip(
        re.findall(r"^### (.*)", page("cookbook.md"), re.MULTILINE),
        examples("cookbook.md", "sql"),
        strict=True,
    )
)


@pytest.fixture(scope="module")
def lexicon(learn):
    words = toy.vocabulary() | toy.respelt_vocabulary()
    samples = [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("corpora/en/*"))]
    return learn([" ".join(f"{word} " * count for word, count in words.items()), *samples])


@pytest.mark.parametrize("question", RECIPES)
def test_each_query_of_the_cookbook_returns_rows(lexicon, question):
    assert lexicon.sql(RECIPES[question]).fetchall()


def test_the_family_tree_is_walked_both_ways(lexicon):
    ancestry = lexicon.sql(RECIPES["How was a word made?"]).fetchall()
    assert [row[1] for row in ancestry] == ["walkers", "walker", "walk"]
    family = dict(lexicon.sql(RECIPES["What is made from a root?"]).fetchall())
    assert 0 < family["walk > walker > walkers"] <= family["walk > walker"] <= family["walk"]


def test_words_that_inflect_alike_are_of_one_class(lexicon):
    exactly = lexicon.sql(RECIPES["Which words inflect exactly like this one?"]).fetchall()
    assert len({stem for _, stem in exactly} & set(toy.VERBS)) > 0.8 * len(exactly) > 10
    nearly = lexicon.sql(RECIPES["Which words inflect most nearly like this one?"]).fetchall()
    stems = {row[0] for row in nearly}
    assert stems & set(toy.ADJECTIVES)
    assert not stems & {*toy.VERBS, *toy.NOUNS}


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    toy.write_articles(tmp_path / "corpus")
    for code in examples("python.md", "python") + examples("lexicon-file.md", "python"):
        exec(code, {})
    with morphdb.load() as built:
        assert built.sql("from glosses").fetchall() == [("er", "one who")]


def test_every_public_name_is_documented():
    assert [name for name in morphdb.__all__ if f"`{name}" not in page("python.md")] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_a_commands_section_lists_exactly_its_options(name):
    command = typer.main.get_command(_application([name])).commands[name]
    options = {flag for option in command.params for flag in option.opts if flag.startswith("-")}
    section = page("commands.md").split(f"\n## {name}\n")[1].split("\n## ")[0]
    first_cells = " ".join(re.findall(r"^\| (`-.*?) \|", section, re.MULTILINE))
    assert set(re.findall(r"`(-[-a-z]+)", first_cells)) == options - {"--db"}


def test_the_page_of_tables_lists_exactly_the_public_tables_and_columns(db, tmp_path):
    (tmp_path / "gold.tsv").write_text("".join(f"{verb}ed\t{verb} ed\n" for verb in toy.VERBS))
    morphdb.teach(tmp_path / "gold.tsv", db)
    with morphdb.load(db) as taught:
        stored = taught.sql("""
            select schema_name || '.' || table_name, list(column_name order by column_index)
            from duckdb_columns() where not internal and schema_name <> 'internal' group by all
        """).fetchall()
    rows = re.findall(r"^\| `([\w.]+)` \| .* \| (`.*`) \|$", page("tables.md"), re.MULTILINE)
    listed = {name: re.findall(r"\w+", columns) for name, columns in rows}
    assert listed == {name.removeprefix("main."): columns for name, columns in stored}


@pytest.mark.parametrize(
    "path", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.name
)
def test_links_lead_to_pages_and_headings_that_exist(path):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = path.parent / (name or path.name)
        if not anchor or not target.exists():
            return target.exists()
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
        return anchor in {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}

    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"))
    links = re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose)
    assert [link for link in links if not leads_somewhere(link)] == []


def test_the_tutorial_runs_on_a_small_corpus(tmp_path):
    shutil.copytree(ROOT / "corpora", tmp_path / "corpora")
    (tmp_path / "words.txt").write_text(toy.word_list())
    script = "".join(examples("tutorial.md", "sh")).replace("wordfreq:en", "words.txt")
    launcher = f'morphdb() {{ {shlex.join(COMMAND)} "$@" --db lexicon.duckdb; }}\n'
    done = subprocess.run(
        ["sh", "-ec", launcher + script], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    for shown in examples("tutorial.md", "text"):
        assert shown in done.stdout
