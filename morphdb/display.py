"""The HTML with which results show in a notebook. Every plain string is escaped."""

from collections.abc import Iterable, Sequence
from html import escape

# Jupyter typesets what stands between dollar signs, unless one of these classes is around it.
_NO_MATHEMATICS = "tex2jax_ignore mathjax_ignore"
_LEFT = "text-align: left"


class Html(str):
    """Markup, as against text."""

    __slots__ = ()


def element(name: str, *content: object, style: str = "") -> Html:
    opening = f'<{name} style="{style}">' if style else f"<{name}>"
    return Html(f"{opening}{''.join(map(_markup, content))}</{name}>")


def block(*content: object) -> str:
    """What a `_repr_html_` returns."""
    return f'<div class="{_NO_MATHEMATICS}">{"".join(map(_markup, content))}</div>'


def bullets(items: Iterable[object]) -> Html:
    found = [element("li", item) for item in items]
    return element("ul", *found) if found else Html()


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> Html:
    head = element("tr", *(element("th", name, style=_LEFT) for name in columns))
    return element("table", head, *(element("tr", *map(_cell, row)) for row in rows))


def facts(rows: Iterable[Sequence[object]]) -> Html:
    """A table in which each row starts with its heading."""
    lines = (
        element("tr", element("th", name, style=_LEFT), *map(_cell, cells)) for name, *cells in rows
    )
    return element("table", *lines)


def _cell(value: object) -> Html:
    return element("td", value, style="" if isinstance(value, int | float) else _LEFT)


def _markup(value: object) -> str:
    if isinstance(value, Html):
        return value
    if isinstance(value, float):
        return f"{value:.1f}"
    if isinstance(value, int):
        return f"{value:,}"
    # A file's name may hold bytes that are not UTF-8, which a notebook cannot store.
    return "" if value is None else escape(str(value).encode(errors="backslashreplace").decode())
