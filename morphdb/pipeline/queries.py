"""A build's working tables as one query on a finished lexicon, for words that it has not seen.

So a formula is written once. Such a table's file may use nothing of Jinja but `ref()`, since
importing Jinja would take longer than the query.
"""

import re
from collections.abc import Mapping

from morphdb.errors import BuildError
from morphdb.pipeline import naming

_HEADER = re.compile(r"\A\{#.*?#\}", re.DOTALL)
_SCOPE = re.compile(r"^scope: (\w+)", re.MULTILINE)
_REF = re.compile(r"\{\{ ref\('([\w.]+)'\) \}\}")

# A table of one column, `word`, from a parameter in which spaces part the words. The planner takes
# `unnest` to give one row, and would hash the wrong side of every join. It knows a range's size,
# so this one is as long as the rows that the words will grow to, before the planner's discounts.
GIVEN_WORDS = """(
    select string_split($1, ' ')[range + 1] as word from range(100 * len(string_split($1, ' ')))
    where range < len(string_split($1, ' '))
)"""


def as_query(target: str, given: Mapping[str, str]) -> str:
    """The rows of `target`. `given` maps names to the SQL that takes the place of their `ref()`."""
    steps: dict[str, str] = {}

    def visit(name: str) -> str:
        if name in given:
            return given[name]
        text = naming.path_of(name).read_text(encoding="utf-8")
        found = _SCOPE.search(text)
        scope = found[1] if found else "public"
        relation = naming.relation_of(name, scope)
        if scope in naming.WORKING_SCOPES and relation not in steps:
            body = _HEADER.sub("", text)
            if re.search(r"\{[{%]", _REF.sub("", body)):
                raise BuildError(
                    f"{name} serves look-ups, so it may use nothing of Jinja but ref()."
                )
            steps[relation] = _REF.sub(lambda match: visit(match[1]), body)
        return relation

    last = visit(target)
    return f"with {', '.join(f'{name} as ({sql})' for name, sql in steps.items())} from {last}"
