"""`morphdb.suggest` and `morphdb.teach`: pick words worth correcting, and learn from them."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from morphdb import display
from morphdb.errors import LexiconError, UsageError
from morphdb.methods import chain, default_settings, primed, taught
from morphdb.methods.analysis import Analysis
from morphdb.methods.evaluation import exact_accuracy, pooled
from morphdb.methods.materialising import Materialiser
from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.learning import Trial, learn, lessons_of, unlearn
from morphdb.methods.taught.lessons import Lessons
from morphdb.methods.taught.reading import read_lessons
from morphdb.methods.taught.storing import store_lessons, stored_lessons
from morphdb.segmenting.engine import Engine
from morphdb.settings import restore
from morphdb.shell import command_line
from morphdb.sources.notes import counted
from morphdb.spelling.words import MAX_WORD_LENGTH
from morphdb.store.database import Connection
from morphdb.store.metadata import Metadata
from morphdb.store.replacing import replacing

# Suggestions come from this many of the most frequent words, which a speaker is likely to know.
_CANDIDATES = 10_000
# The hash keeps a list without frequencies from offering only the start of its alphabet.
_FREQUENT_WORDS = """
    select word from main.words where length(word) > 1 order by frequency desc, md5(word) limit ?
"""
_UNMATCHED = """
    select form from (select unnest(cast(? as varchar[])) as form)
    where not exists (from main.words where contains(word, form)) order by form
"""
_SHOWN_FORMS = 10
# Fewer words may well all have been right.
_SUSPICIOUSLY_RIGHT = 10


@dataclass(frozen=True)
class TeachSummary:
    """What `teach` did. `words` and `facts` count all; `added` and `replaced`, this file's words.

    Exact accuracy and boundary F are percentages over all taught words: before teaching, and after
    it by cross-validation. They are None when no word is taught.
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
    facts: int = field(default=0, kw_only=True)

    def _repr_html_(self) -> str:
        counts = [
            ("Lexicon", self.db),
            ("Taught words", self.words),
            ("Added", self.added),
            ("Replaced", self.replaced),
            ("Known facts", self.facts),
        ]
        scores = [
            ("Before", self.exact_before, self.f_before),
            ("After", self.exact_after, self.f_after),
        ]
        table = [] if self.f_after is None else [display.table(["", "Exact", "F"], scores)]
        return display.block(display.facts(counts), *table, display.bullets(self.notes))


def suggest(n: int = 100, db: str | os.PathLike[str] = "lexicon.duckdb") -> list[Analysis]:
    """The present analyses of up to `n` words that are worth correcting and not yet taught."""
    if n < 1:
        raise UsageError(f"The number of words to suggest must be 1 or more, not {n}.")
    with Engine(db) as engine:
        _require_chain(engine.file.path, engine.methods)
        segmenter = engine.segmenter(engine.method(None))
        assert isinstance(segmenter, chain.Segmenter | primed.Segmenter | taught.Segmenter)
        known = stored_lessons(engine.tables).fixed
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
    """Add a file's corrections and known facts to the lexicon and learn all, whole or not at all.

    `file` may also be an interlinear text, or a folder of them. With `forget`, what was taught
    before is dropped first, and `file` may be left out.
    """
    if file is None and not forget:
        raise UsageError("Give a FILE of corrections, which `morphdb suggest` starts, or --forget.")
    notes: list[str] = []
    new = Lessons()
    with Engine(db) as engine:
        seen = engine.file.metadata
        if file is not None:
            _require_chain(Path(db), engine.methods)
            new = read_lessons(os.fspath(file), encoding, engine.rules, notes.append)
            notes += _unmatched(engine.file.connection, new)
    return _revise(Path(db), seen, new, notes, forget=forget, judge=True, progress=progress)


def teach_words(
    db: str | os.PathLike[str], words: Mapping[str, Sequence[str]], *, remove: Iterable[str] = ()
) -> TeachSummary:
    """Forget some words and teach others, after any answers that `review` left. No scores."""
    for word, morphs in words.items():
        if "".join(morphs) != word or len(word) > MAX_WORD_LENGTH:
            raise UsageError(f"{word!r} is too long, or its morphs do not join to it.")
    with Engine(db) as engine:
        _require_chain(Path(db), engine.methods)
        seen = engine.file.metadata
    new = Lessons()
    new.revise(words, (), seen.rules)
    return _revise(Path(db), seen, new, [], remove=remove)


def _revise(
    db: Path,
    seen: Metadata,
    new: Lessons,
    notes: list[str],
    *,
    remove: Iterable[str] = (),
    forget: bool = False,
    judge: bool = False,
    progress: Callable[[str], None] | None = None,
) -> TeachSummary:
    progress = progress or (lambda _: None)
    with replacing(db) as draft:
        if draft.previous is None or _untaught(draft.previous) != _untaught(seen):
            raise LexiconError(f"{db} was changed by another program meanwhile. Run this again.")
        connection = draft.connection
        lessons, waiting = lessons_of(connection, db, seen.rules)
        if forget:
            notes.append(f"Forgot {lessons}.")
            lessons = Lessons()
        elif waiting.answers:
            notes.append(f"Learnt {counted(len(waiting.answers), 'answer')} from `morphdb review`.")
        lessons.revise({}, remove, seen.rules)
        old = dict(lessons.words)
        lessons.add(new)
        unlearn(connection, for_good=not lessons)
        others = _untaught(seen).methods
        replace(seen, methods=("taught", *others) if lessons else others).write(connection)
        trial = Trial((), ())
        if lessons:
            settings = {g: restore(g, s, seen.settings) for g, s in default_settings().items()}
            store_lessons(connection, lessons)
            tables = Materialiser(connection, settings, progress)
            trial = learn(connection, tables, lessons, progress, judge=judge)
        progress("saving")
    waiting.discard()
    scores = [*map(exact_accuracy, trial), *(pooled(each).f for each in trial)]
    if new.words and len(trial.before) >= _SUSPICIOUSLY_RIGHT and scores[0] == 100:
        notes.append("No taught word differs from the guess. Were the corrections saved?")
    return TeachSummary(
        db,
        len(lessons.words),
        len(new.words.keys() - old.keys()),
        sum(old.get(word, each).morphs != each.morphs for word, each in new.words.items()),
        tuple(notes),
        *(scores if trial.after else ()),
        facts=len(lessons.facts),
    )


def _untaught(metadata: Metadata) -> Metadata:
    return replace(metadata, methods=tuple(m for m in metadata.methods if m != "taught"))


def _unmatched(connection: Connection, lessons: Lessons) -> list[str]:
    """An affix that no word holds is most likely mistyped, or in another script."""
    affixes = sorted({form for kind, form in lessons.facts if kind.endswith("fix")})
    forms = [form for (form,) in connection.execute(_UNMATCHED, [affixes]).fetchall()]
    shown = ", ".join(forms[:_SHOWN_FORMS]) + ", ..." * (len(forms) > _SHOWN_FORMS)
    return [f"No word of the corpus holds {shown}. Check the spelling."] if forms else []


def _require_chain(db: Path, methods: tuple[str, ...]) -> None:
    if "chain" not in methods:
        raise LexiconError(
            f"Teaching needs the method chain, and {db} was built without it. "
            f"Add it with `{command_line('build', db, db=db)}`."
        )
