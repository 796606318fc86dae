"""Gathers the steps of a batch of words, and of everything that they lead to."""

from collections.abc import Sequence
from functools import cached_property

from morphdb.methods.chain.model import Model
from morphdb.methods.chain.settings import Settings
from morphdb.methods.chain.steps import Step, best_first
from morphdb.store.tables import Tables

_CANDIDATES = """
    select word, probability, kind, cut,
        coalesce(parent, ''), coalesce(affix, ''), coalesce(other, '')
    from chain.candidates
"""
_PARENTS = "select item, band, probability from internal.chain_parents"

# Each string's steps, best first.
Graph = dict[str, list[Step]]


class Graphs:
    def __init__(self, tables: Tables, settings: Settings) -> None:
        self._tables = tables
        self._settings = settings
        self._stored = tables.index(_CANDIDATES, "word", many=True)
        self._parents = tables.index(_PARENTS, "item")

    @cached_property
    def _model(self) -> Model:
        return Model(self._tables, self._settings)

    def of(self, words: Sequence[str]) -> Graph:
        graph: Graph = {}
        stored = self._stored.covering(words)
        if unseen := [word for word in words if word not in stored]:
            parents = self._parents.covering(self._model.lookups(unseen))
            for word in unseen:
                graph |= self._model.steps(word, parents)
        wanted = {word for word in words if word not in graph} | _leads(graph, graph)
        while wanted:
            stored = self._stored.covering(wanted)
            found = {item: sorted(map(Step._make, stored[item]), key=best_first) for item in wanted}
            graph |= found
            wanted = _leads(found, graph)
        return graph


def _leads(found: Graph, known: Graph) -> set[str]:
    return {
        part
        for steps in found.values()
        for step in steps
        for part in (step.parent, step.other)
        if part and part not in known
    }
