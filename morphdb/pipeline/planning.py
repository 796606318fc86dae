"""Works out which tables a build needs, and their order, from the `ref()` calls in them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from morphdb.errors import BuildError
from morphdb.pipeline.templates import Template, names_in, template
from morphdb.settings import Settings


@dataclass(frozen=True)
class Stage:
    """One table to create: a template, or one round of it."""

    template: Template
    round: int | None
    sql: str
    inputs: frozenset[str]

    @property
    def relation(self) -> str:
        return self.template.relation(self.round)

    @property
    def stored(self) -> bool:
        return self.template.is_stored and self.round is None

    @property
    def label(self) -> str:
        return self.template.name + ("" if self.round is None else f", round {self.round}")


def stored_tables(folder: str) -> list[str]:
    return [name for name in names_in(folder) if template(name).is_stored]


def plan(
    targets: Iterable[str | tuple[str, int]], settings: Settings, given: Mapping[str, str]
) -> list[Stage]:
    """The stages that make the targets, inputs first.

    `given` maps the names of tables that already exist to their relations.
    """
    stages: dict[str, Stage] = {}
    rendering: list[str] = []

    def visit(name: str, round: int | None = None) -> str:
        if name in given:
            return given[name]
        source = template(name)
        relation = source.relation(round)
        if relation in rendering:
            raise BuildError(f"Tables depend on each other: {' > '.join([*rendering, relation])}")
        if relation not in stages:
            inputs: set[str] = set()

            def ref(name: str, round: int | None = None) -> str:
                found = visit(name, round)
                inner = stages.get(found)
                if inner and inner.template.scope == "inline":
                    inputs.update(inner.inputs)
                    return f"(\n{inner.sql}\n)"
                inputs.add(found)
                return found

            rendering.append(relation)
            sql = source.render(settings, ref, round)
            rendering.pop()
            stages[relation] = Stage(source, round, sql, frozenset(inputs))
        return relation

    wanted = {visit(*((each,) if isinstance(each, str) else each)) for each in targets}
    return [s for s in stages.values() if s.template.scope != "inline" or s.relation in wanted]
