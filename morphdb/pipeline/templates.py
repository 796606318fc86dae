"""The files in `sql/`: where they are, what their headers say, and how they are rendered."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import jinja2
import yaml
from markupsafe import Markup

from morphdb.errors import BuildError
from morphdb.pipeline import naming
from morphdb.settings import Settings
from morphdb.spelling import cuts
from morphdb.store.database import literal

_SCOPES = (*naming.STORED_SCOPES, *naming.WORKING_SCOPES)
_HEADER = re.compile(r"\A\{#(.*?)#\}", re.DOTALL)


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
        if round is not None:
            return f"{self.name.replace('.', '_')}_round_{round}"
        return naming.relation_of(self.name, self.scope)

    @property
    def is_stored(self) -> bool:
        return self.scope in naming.STORED_SCOPES

    def render(self, settings: Settings, ref: Callable[..., str], round: int | None) -> str:
        source = _environment().get_template(self.name.replace(".", "/") + ".sql")
        text = source.render(
            settings=settings, round=round, ref=lambda *a, **k: Markup(ref(*a, **k))
        )
        return text.strip().removesuffix(";")


def exists(name: str) -> bool:
    return naming.path_of(name).is_file()


def names_in(folder: str) -> list[str]:
    return [f"{folder}.{path.stem}" for path in sorted((naming.SQL_ROOT / folder).glob("*.sql"))]


@cache
def template(name: str) -> Template:
    path = naming.path_of(name)
    if not path.is_file():
        raise BuildError(f"No table {name}: {path} does not exist.")
    found = _HEADER.match(path.read_text(encoding="utf-8"))
    # The base loader keeps every value as text, so a column may be called `no` or `null`.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    header = yaml.load(found[1], Loader=loader) if found else {}
    scope = header.get("scope", "public")
    needed = {"about"} if scope in naming.WORKING_SCOPES else {"about", "key", "columns"}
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
    paths = sorted((naming.SQL_ROOT / "macros").glob("*.sql"))
    return [_environment().get_template(f"macros/{path.name}").render() for path in paths]


def character_classes() -> dict[str, str]:
    """Regular expressions that keep the SQL macros in step with `morphdb.spelling.cuts`."""
    marks = cuts.combining_marks()
    return {
        "virama_pattern": f"[{''.join(filter(cuts.is_virama, marks))}]",
        "bound_mark_pattern": f"^[{''.join(m for m in marks if not cuts.can_cut_before(m))}]",
    }


def _as_sql(value: object) -> Markup:
    if isinstance(value, jinja2.Undefined):
        value._fail_with_undefined_error()
    return value if isinstance(value, Markup) else Markup(literal(value))


@cache
def _environment() -> jinja2.Environment:
    # With autoescape, `ref()`, Jinja macros and `| safe` give SQL; all else becomes a literal.
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(naming.SQL_ROOT),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
        finalize=jinja2.pass_context(lambda _, value: _as_sql(value)),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(character_classes())
    return environment
