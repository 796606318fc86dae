"""An analyzer as the settings of an Elasticsearch or OpenSearch index."""

import json
from collections.abc import Iterable

from morphdb.export import stems
from morphdb.export.analyzer.steps import NAME, Chain, Replace, escaped


def files(chain: Chain, folder: str) -> dict[str, Iterable[str]]:
    """The lines of each file. The settings find the others in `folder`, within `config`."""
    filters = [
        (
            f"{NAME}_{step.name}",
            {"type": "pattern_replace", "pattern": step.pattern, "replacement": "$1"},
        )
        if isinstance(step, Replace)
        else (f"{NAME}_rules", {"type": "stemmer_override", "rules_path": f"{folder}/rules.txt"})
        for step in chain.filters
    ]
    analysis = {
        "char_filter": {NAME: {"type": "mapping", "mappings_path": f"{folder}/mapping.txt"}},
        "tokenizer": {NAME: {"type": "pattern", "pattern": chain.token_pattern, "group": 0}},
        "filter": dict(filters),
        "analyzer": {
            NAME: {
                "type": "custom",
                "char_filter": [NAME],
                "tokenizer": NAME,
                "filter": ["lowercase", *(name for name, _ in filters)],
            }
        },
    }
    settings = {"settings": {"analysis": analysis}}
    return {
        "settings.json": [json.dumps(settings, ensure_ascii=False, indent=2)],
        "mapping.txt": (f"{escaped(a)} => {escaped(b)}" for a, b in chain.mapping.items()),
        "rules.txt": stems.lines(chain.rules, "elasticsearch"),
    }
