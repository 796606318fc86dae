"""The word rules of a build or count, which lexicons and counts among its sources hand on."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from morphdb.errors import InputError, UsageError
from morphdb.shell import quote
from morphdb.sources.files import display_name
from morphdb.sources.signatures import signature_of_file
from morphdb.spelling.words import RULES_VERSION, WordRules
from morphdb.store.reading import open_lexicon


def rules_for(
    sources: Sequence[str | Path], lang: str | None, letters: str | None, inner_letters: str | None
) -> WordRules:
    """What is not given comes from the first lexicon, or else from the first counts."""
    lexicons = list(_rules_of_lexicons(sources))
    counted = [*lexicons, *_rules_of_counts(sources)]
    first = counted[0] if counted else WordRules()
    return WordRules(
        lang or next((rules.lang for rules in counted if rules.lang), None),
        first.letters if letters is None else letters,
        first.inner_letters if inner_letters is None else inner_letters,
        min((rules.version for rules in lexicons), default=RULES_VERSION),
    )


def _rules_of_lexicons(sources: Sequence[str | Path]) -> Iterator[WordRules]:
    for source in sources:
        if signature_of_file(source) == "DuckDB file":
            with open_lexicon(source) as lexicon:
                yield lexicon.metadata.rules


def _rules_of_counts(sources: Sequence[str | Path]) -> Iterator[WordRules]:
    from morphdb.sources.formats.parquet import COUNTS_FILE, counts_metadata

    for source in sources:
        for path in (Path(source), Path(source, COUNTS_FILE)):
            if signature_of_file(path) == "Parquet file" and (noted := counts_metadata(path)):
                yield noted_rules(noted, display_name(path))


def note_of(rules: WordRules, min_frequency: int) -> str:
    """What `morphdb count` leaves in its file's metadata."""
    options = {"lang": rules.lang, "letters": rules.letters, "inner_letters": rules.inner_letters}
    return json.dumps(options | {"min_frequency": min_frequency})


def noted_rules(noted: str, name: str) -> WordRules:
    try:
        facts = json.loads(noted)
        return WordRules(facts["lang"], facts.get("letters", ""), facts.get("inner_letters", ""))
    except (ValueError, TypeError, KeyError, AttributeError, UsageError):
        raise InputError(f"{name} has damaged metadata. Run `morphdb count` again.") from None


def check_rules(name: str, theirs: WordRules, rules: WordRules) -> None:
    """Refuse words that were counted by rules which threw away what these need."""
    # The first version's languages are those in which a capital or a lost letter decides.
    is_alike = WordRules(theirs.lang, version=1).spells_like(rules.lang)
    languages = {WordRules(lang).lang for lang in (theirs.lang, rules.lang) if lang}
    for option, was, now, conflicts in (
        ("--lang", theirs.lang, rules.lang, not is_alike or len(languages) > 1),
        ("--letters", theirs.letters, rules.letters, theirs.letters != rules.letters),
        (
            "--inner-letters",
            theirs.inner_letters,
            rules.inner_letters,
            theirs.inner_letters != rules.inner_letters,
        ),
    ):
        if conflicts:
            old, new = (f"{option} {quote(v)}" if v else f"no {option}" for v in (was, now))
            raise InputError(
                f"{name} was counted with {old}, which conflicts with {new}. "
                f"Use {old} here too, or start again from the text."
            )
