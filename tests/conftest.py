import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings as hypothesis_settings

import morphdb
from morphdb.methods import default_settings
from morphdb.pipeline import planning, runner, templates
from morphdb.settings import override
from morphdb.store.database import connect, identifier, literal
from tests import toy

pytest_plugins = ["tests.corpora"]

ROOT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, str(ROOT / "cli.py")]

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


def _as_query(rows):
    if isinstance(rows, str):
        return rows
    if isinstance(rows, dict):
        rows = [{"word": word, "frequency": count} for word, count in rows.items()]
    columns = list(rows[0])
    values = ", ".join(f"({', '.join(literal(row[name]) for name in columns)})" for row in rows)
    return f"from (values {values}) as given({', '.join(map(identifier, columns))})"


@pytest.fixture(scope="session")
def table():
    """Build one SQL table from given rows, check its key, and return its rows as dictionaries.

    `given` maps table names to a list of dictionaries, `{word: frequency}`, or a query. Inputs that
    are not given are built from their own inputs. With `columns="a, b"` the rows are tuples.
    `sql` maps names to the text that takes the place of their `ref()`.
    """
    defaults = default_settings()

    def build(name, given, *, settings=None, round=None, columns=None, sql=None):
        with connect(threads=1) as connection:
            runner.define_macros(connection)
            relations = {source: "given_" + source.replace(".", "_") for source in given}
            for source, rows in given.items():
                connection.execute(f"create temp table {relations[source]} as {_as_query(rows)}")
            target = name if round is None else (name, round)
            stages = planning.plan(
                [target], override(defaults, settings or {}), relations | (sql or {})
            )
            list(runner.run(connection, stages))
            relation = stages[-1].relation
            key = ", ".join(map(identifier, templates.template(name).key))
            if key:
                twice = f"select {key} from {relation} group by all having count(*) > 1"
                assert connection.sql(twice).fetchall() == [], f"{name} repeats its key"
            result = connection.sql(
                f"select {columns or '*'} from {relation} order by {key or 'all'}"
            )
            if columns:
                return result.fetchall()
            return [dict(zip(result.columns, row, strict=True)) for row in result.fetchall()]

    return build


@pytest.fixture(scope="session")
def learn(tmp_path_factory):
    """Build and open a lexicon from `{word: frequency}`, or from a list of documents' texts."""
    opened = []

    def build(corpus, *methods, **options):
        folder = tmp_path_factory.mktemp("learn")
        source = folder / "corpus"
        source.mkdir()
        if isinstance(corpus, dict):
            lines = "".join(f"{count} {word}\n" for word, count in corpus.items())
            (source / "words.txt").write_text(lines, encoding="utf-8")
        else:
            for number, text in enumerate(corpus):
                (source / f"{number:04}.txt").write_text(text, encoding="utf-8")
        db = folder / "lexicon.duckdb"
        morphdb.build([source], db=db, methods=methods or None, **options)
        opened.append(morphdb.load(db))
        return opened[-1]

    yield build
    for lexicon in opened:
        lexicon.close()


@pytest.fixture
def cli(tmp_path):
    """Run the command as a user would, in an empty folder. Bytes in give bytes out."""

    def run(*arguments, stdin="", status=0, env=None):
        done = subprocess.run(
            [*COMMAND, *map(str, arguments)],
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            capture_output=True,
            cwd=tmp_path,
            env={k: v for k, v in os.environ.items() if k != "MORPHDB_DB"} | (env or {}),
            timeout=300,
        )
        done.stderr = done.stderr.decode()
        if not isinstance(stdin, bytes):
            done.stdout = done.stdout.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def toy_db(tmp_path_factory):
    """Every method, built from the toy vocabulary as articles. Tests must not change it."""
    folder = tmp_path_factory.mktemp("toy")
    return morphdb.build(toy.write_articles(folder / "corpus"), db=folder / "toy.duckdb").db


@pytest.fixture
def db(toy_db, tmp_path):
    """A copy of the toy lexicon, where `cli` finds it by default."""
    return Path(shutil.copy(toy_db, tmp_path / "lexicon.duckdb"))
