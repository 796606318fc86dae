"""An analyzer as a field type of a Solr schema."""

from collections.abc import Iterable, Iterator
from html import escape

from morphdb.export import stems
from morphdb.export.analyzer.steps import NAME, Chain, Replace, escaped


def files(chain: Chain, folder: str) -> dict[str, Iterable[str]]:
    """The lines of each file. The field type finds the others in `folder`, within `conf`."""
    return {
        "field-type.xml": [
            f'<fieldType name="{NAME}" class="solr.TextField" positionIncrementGap="100">',
            "  <analyzer>",
            # Solr takes a comma in a file's name for the end of one name of several.
            *_steps(chain, folder.replace(",", "\\,")),
            "  </analyzer>",
            "</fieldType>",
        ],
        "mapping.txt": (f'"{escaped(a)}" => "{escaped(b)}"' for a, b in chain.mapping.items()),
        "rules.tsv": stems.lines(chain.rules, "solr"),
    }


def _steps(chain: Chain, folder: str) -> Iterator[str]:
    yield _step("charFilter", "MappingCharFilter", mapping=f"{folder}/mapping.txt")
    yield _step("tokenizer", "PatternTokenizer", pattern=chain.token_pattern, group="0")
    yield _step("filter", "LowerCaseFilter")
    for step in chain.filters:
        if isinstance(step, Replace):
            yield _step("filter", "PatternReplaceFilter", pattern=step.pattern, replacement="$1")
        else:
            yield _step("filter", "StemmerOverrideFilter", dictionary=f"{folder}/rules.tsv")


def _step(tag: str, factory: str, **options: str) -> str:
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in options.items())
    return f'    <{tag} class="solr.{factory}Factory"{attributes}/>'
