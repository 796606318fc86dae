"""`morphdb.suggest` and `morphdb.teach`: pick words worth correcting, and learn from them."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from morphdb.errors import LexiconError, UsageError
from morphdb.methods import chain, default_settings, primed, taught
from morphdb.methods.analysis import Analysis
from morphdb.methods.evaluation import exact_accuracy, pooled
from morphdb.methods.materialising import Materialiser
from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.learning import Learner
from morphdb.methods.taught.lessons import Lessons, read_lessons, stored_lessons
from morphdb.segmenting.engine import Engine
from morphdb.settings import restore
from morphdb.sources.notes import counted
from morphdb.store import definitions, metadata
from morphdb.store.answers import waiting_answers
from morphdb.store.replacing import replacing

# Suggestions come from this many of the most frequent words, which a speaker is likely to know.
_CANDIDATES = 10_000
# The hash keeps a list without frequencies from offering only the start of its alphabet.
_FREQUENT_WORDS = """
    select word from main.words where length(word) > 1 order by frequency desc, md5(word) limit ?
"""
_REMADE = ("taught.", "internal.taught_", "main.analyses", "main.morphemes")


@dataclass(frozen=True)
class TeachSummary:
    """What `teach` did. `words` counts all that are taught; `added` and `replaced`, this file's.

    Exact accuracy and boundary F are percentages over all taught words: chain's before, and after
    by cross-validation. They are None when no word is taught.
    """

    db: Path
    words: int
    added: int
    replaced: int
    notes: tuple[str, ...]
    exact_before: float | None = None
    exact_after: float | None = None
    f_before: float | None = None
    f_after: float | None = None


def suggest(n: int = 100, db: str | os.PathLike[str] = "lexicon.duckdb") -> list[Analysis]:
    """The present analyses of up to `n` words that are worth correcting and not yet taught."""
    if n < 1:
        raise UsageError(f"The number of words to suggest must be 1 or more, not {n}.")
    with Engine(db) as engine:
        _require_chain(engine.file.path, engine.methods)
        segmenter = engine.segmenter(engine.method(None))
        assert isinstance(segmenter, chain.Segmenter | primed.Segmenter | taught.Segmenter)
        known = stored_lessons(engine.file.connection, engine.rules)
        limit = min(max(_CANDIDATES, 2 * n) + len(known), 2**62)
        words = [w for (w,) in engine.tables.query(_FREQUENT_WORDS, limit) if w not in known]
        chosen = choose(list(map(Candidate, words, segmenter.boundaries(words))), n, list(known))
        analyses = engine.analyser(None).analyses(chosen)
        return [analyses[word] for word in chosen]


def teach(
    file: str | os.PathLike[str] | None = None,
    db: str | os.PathLike[str] = "lexicon.duckdb",
    *,
    forget: bool = False,
    encoding: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> TeachSummary:
    """Add the corrections in a gold file to the lexicon and learn from all, whole or not at all.

    With `forget`, what was taught before is dropped first, and `file` may be left out.
    """
    if file is None and not forget:
        raise UsageError("Give a FILE of corrections, which `morphdb suggest` starts, or --forget.")
    progress = progress or (lambda _: None)
    notes: list[str] = []
    new: Lessons = {}
    with Engine(db) as engine:
        rules = engine.rules
        if file is not None:
            _require_chain(Path(db), engine.methods)
            new = read_lessons(os.fspath(file), encoding, rules, notes.append)
        seen = engine.file.metadata
    return _revise(Path(db), seen, new, (), forget, notes, progress)


def teach_words(
    db: str | os.PathLike[str], words: Mapping[str, Sequence[str]], *, remove: Iterable[str] = ()
) -> TeachSummary:
    """Teach words in stored form and forget others, after any answers that `review` left."""
    with Engine(db) as engine:
        _require_chain(Path(db), engine.methods)
        seen = engine.file.metadata
    new = {word: tuple(morphs) for word, morphs in words.items()}
    return _revise(Path(db), seen, new, tuple(remove), False, [], lambda _: None)


def _revise(
    db: Path,
    seen: metadata.Metadata,
    new: Lessons,
    remove: tuple[str, ...],
    forget: bool,
    notes: list[str],
    progress: Callable[[str], None],
) -> TeachSummary:
    with replacing(db) as draft:
        if draft.previous is None or draft.previous != seen:
            raise LexiconError(f"{db} was changed by another program meanwhile. Run this again.")
        connection = draft.connection
        waiting = waiting_answers(db)
        old = stored_lessons(connection, seen.rules) | waiting.words
        old = {word: old[word] for word in old.keys() - {*waiting.removed, *remove}}
        if forget:
            notes.append(f"Forgot {counted(len(old), 'taught word')}.")
            old = {}
        lessons = old | new
        settings = {g: restore(g, each, seen.settings) for g, each in default_settings().items()}
        others = tuple(name for name in seen.methods if name != "taught")
        tables = Materialiser(connection, settings, progress)
        tables.resume(others)
        definitions.drop_own_tables(connection, lambda name: name.startswith(_REMADE))
        replace(seen, methods=("taught", *others) if lessons else others).write(connection)
        tables.loaded("lexicon.metadata", metadata.TABLE)
        scores: list[float] = []
        if lessons:
            learner = Learner(connection, tables, settings["taught"])
            learner.keep(lessons)
            fit = learner.learn(lessons, progress)
            notes += learner.notes(fit)
            scores += [exact_accuracy(fit.before), exact_accuracy(fit.after)]
            scores += [pooled(fit.before).f, pooled(fit.after).f]
        tables.make_analyses()
        progress("saving")
    waiting.discard()
    replaced = sum(old.get(word, morphs) != morphs for word, morphs in new.items())
    added = len(lessons) - len(old)
    return TeachSummary(Path(db), len(lessons), added, replaced, tuple(notes), *scores)


def _require_chain(db: Path, methods: tuple[str, ...]) -> None:
    if "chain" not in methods:
        raise LexiconError(
            f"Teaching needs the method chain, and {db} was built without it. "
            f"Add it with `morphdb build {db} --db {db}`."
        )
