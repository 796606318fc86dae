from types import SimpleNamespace

import pytest

from morphdb.errors import BuildError
from morphdb.pipeline import naming, planning, queries, runner, templates
from morphdb.store.database import connect

PUBLIC = "{#\nabout: It's a number.\nkey: [n]\ncolumns:\n  n: The number.\n#}\n"
WORKING = "{#\nabout: Work.\nscope: temporary\n#}\n"


@pytest.fixture
def make(tmp_path, monkeypatch):
    """Write templates to a folder `demo`, build its stored tables, and return the connection."""

    def forget():
        templates.template.cache_clear()
        templates._environment.cache_clear()

    def build(value=None, **files):
        (tmp_path / "demo").mkdir()
        for name, text in files.items():
            (tmp_path / "demo" / f"{name}.sql").write_text(text)
        settings = {"demo": SimpleNamespace(value=value)}
        stages = planning.plan(planning.stored_tables("demo"), settings, {})
        connection = connect()
        build.labels = [stage.label for stage in runner.run(connection, stages)]
        return connection

    monkeypatch.setattr(naming, "SQL_ROOT", tmp_path)
    forget()
    yield build
    forget()


def test_inputs_come_first_and_only_stored_tables_remain(make):
    connection = make(
        answers=PUBLIC + "select n + 1 as n from {{ ref('demo.seeds') }}",
        seeds=WORKING + "select 41 as n",
        unused=WORKING + "select nonsense",
    )
    assert make.labels == ["demo.seeds", "demo.answers"]
    assert connection.sql("from demo.answers").fetchall() == [(42,)]
    assert connection.sql("select table_name, comment from duckdb_tables()").fetchall() == [
        ("answers", "It's a number.")
    ]


def test_rounds_unroll(make):
    connection = make(
        doublings=WORKING + "{% if round == 0 %} select 1 as n {% else %}"
        "select 2 * n as n from {{ ref('demo.doublings', round - 1) }} {% endif %}",
        powers=PUBLIC + "from {{ ref('demo.doublings', settings.demo.value) }}",
        value=5,
    )
    assert connection.sql("from demo.powers").fetchall() == [(32,)]


@pytest.mark.parametrize("value", ["it's'; drop table x; --", "<&>", -1, -0.5, 1e-9, True, None])
def test_a_value_reaches_sql_as_a_literal(make, value):
    connection = make(values=PUBLIC + "select {{ settings.demo.value }} as n", value=value)
    assert connection.sql("from demo.values").fetchall() == [(value,)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PUBLIC + "select 1 as n, 2 as m", "disagree on columns: m"),
        (PUBLIC + "select nonsense as n", r"(?s)demo.broken failed.*select nonsense as n"),
        (PUBLIC + "from {{ ref('demo.broken') }}", "depend on each other"),
        (PUBLIC + "from {{ ref('demo.absent') }}", "No table demo.absent"),
        ("select 1 as n", "needs a header"),
    ],
)
def test_a_faulty_template_is_named(make, text, message):
    with pytest.raises(BuildError, match=message):
        make(broken=text)


def test_an_inline_table_is_a_subquery_that_keeps_its_inputs_alive(make):
    connection = make(
        answers=PUBLIC + "select n + 1 as n from {{ ref('demo.doubles') }}",
        doubles=WORKING.replace("temporary", "inline")
        + "select 2 * n as n from {{ ref('demo.seeds') }}",
        seeds=WORKING + "select 3 as n",
    )
    assert make.labels == ["demo.seeds", "demo.answers"]
    assert connection.sql("from demo.answers").fetchall() == [(7,)]


def test_working_tables_run_again_as_one_query_on_the_stored_ones(make):
    connection = make(
        steps=PUBLIC + "select 10 as n",
        sums=WORKING
        + "select n + length(word) from {{ ref('demo.steps') }}, {{ ref('demo.wanted') }}",
        rounds=WORKING + "select {{ round }}",
    )
    query = queries.as_query("demo.sums", {"demo.wanted": queries.GIVEN_WORDS})
    assert connection.execute(f"{query} order by all", ["a it's"]).fetchall() == [(11,), (14,)]
    with pytest.raises(BuildError, match="nothing of Jinja but ref"):
        queries.as_query("demo.rounds", {})
