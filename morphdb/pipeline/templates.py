"""The files in `sql/`: where they are, what their headers say, and how they are rendered."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2
import yaml
from markupsafe import Markup

from morphdb.errors import BuildError
from morphdb.settings import Settings
from morphdb.spelling import cuts
from morphdb.store.database import literal

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries sql/ inside the package; a checkout has it alongside.
SQL_ROOT = _PACKAGE / "sql" if (_PACKAGE / "sql").is_dir() else _PACKAGE.parent / "sql"

_HEADER = re.compile(r"\A\{#(.*?)#\}", re.DOTALL)
_SCOPES = ("public", "internal", "temporary")
_MAIN_SCHEMA_FOLDERS = ("corpus", "lexicon")


@dataclass(frozen=True)
class Template:
    """One table's file. Its `name` is `folder.file`."""

    name: str
    about: str
    scope: str
    key: tuple[str, ...]
    columns: dict[str, str]

    def relation(self, round: int | None = None) -> str:
        """What SQL calls the table."""
        folder, table = self.name.split(".")
        if round is not None:
            return f"{folder}_{table}_round_{round}"
        if self.scope == "temporary":
            return f"{folder}_{table}"
        if self.scope == "internal":
            return f"internal.{folder}_{table}"
        return f"main.{table}" if folder in _MAIN_SCHEMA_FOLDERS else self.name

    def render(self, settings: Settings, ref: Callable[..., str], round: int | None) -> str:
        source = _environment().get_template(self.name.replace(".", "/") + ".sql")
        text = source.render(
            settings=settings, round=round, ref=lambda *a, **k: Markup(ref(*a, **k))
        )
        return text.strip().removesuffix(";")


def exists(name: str) -> bool:
    return _path(name).is_file()


def names_in(folder: str) -> list[str]:
    return [f"{folder}.{path.stem}" for path in sorted((SQL_ROOT / folder).glob("*.sql"))]


@cache
def template(name: str) -> Template:
    path = _path(name)
    if not path.is_file():
        raise BuildError(f"No table {name}: {path} does not exist.")
    found = _HEADER.match(path.read_text(encoding="utf-8"))
    # The base loader keeps every value as text, so a column may be called `no` or `null`.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    header = yaml.load(found[1], Loader=loader) if found else {}
    scope = header.get("scope", "public")
    needed = {"about"} if scope == "temporary" else {"about", "key", "columns"}
    if scope not in _SCOPES or not needed <= header.keys():
        raise BuildError(f"{path} needs a header with {sorted(needed)} and a scope in {_SCOPES}.")
    return Template(
        name=name,
        about=header["about"].strip(),
        scope=scope,
        key=tuple(header.get("key", ())),
        columns={column: text.strip() for column, text in header.get("columns", {}).items()},
    )


def macros() -> list[str]:
    """The statements that define the SQL macros which templates may call."""
    paths = sorted((SQL_ROOT / "macros").glob("*.sql"))
    return [_environment().get_template(f"macros/{path.name}").render() for path in paths]


def character_classes() -> dict[str, str]:
    """Regular expressions that keep the SQL macros in step with `morphdb.spelling.cuts`."""
    marks = cuts.combining_marks()
    return {
        "virama_pattern": f"[{''.join(filter(cuts.is_virama, marks))}]",
        "bound_mark_pattern": f"^[{''.join(m for m in marks if not cuts.can_cut_before(m))}]",
    }


def _path(name: str) -> Path:
    return SQL_ROOT / (name.replace(".", "/") + ".sql")


def _as_sql(value: object) -> Markup:
    if isinstance(value, jinja2.Undefined):
        value._fail_with_undefined_error()
    return value if isinstance(value, Markup) else Markup(literal(value))


@cache
def _environment() -> jinja2.Environment:
    # With autoescape, `ref()`, Jinja macros and `| safe` give SQL; all else becomes a literal.
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(SQL_ROOT),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
        finalize=jinja2.pass_context(lambda _, value: _as_sql(value)),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(character_classes())
    return environment
