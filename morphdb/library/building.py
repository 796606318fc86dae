"""`morphdb.build`: from sources to a lexicon."""

import os
import tomllib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from morphdb import display
from morphdb.counting.inheriting import rules_for
from morphdb.counting.loading import load_corpus
from morphdb.errors import UsageError
from morphdb.methods import Method, default_settings, method, method_names, with_foundations
from morphdb.methods.materialising import Materialiser
from morphdb.methods.taught.learning import learn, lessons_of
from morphdb.methods.taught.lessons import Lessons
from morphdb.methods.taught.storing import store_lessons
from morphdb.settings import Settings, as_text, declared, override, restore
from morphdb.sources.files import source_names
from morphdb.sources.reading import ReadOptions
from morphdb.sources.small_files import read_text
from morphdb.spelling.words import WordRules
from morphdb.store import definitions, metadata
from morphdb.store.answers import Waiting
from morphdb.store.reading import is_duckdb_file, open_lexicon
from morphdb.store.replacing import replacing

PathLike = str | os.PathLike[str]

# Below this, too few words share an ending for affixes to stand out from chance.
_FEW_WORDS = 1_000


@dataclass(frozen=True)
class BuildSummary:
    """What a build did. `notes` say how the sources were read and what the methods lacked."""

    db: Path
    documents: int
    tokens: int
    words: int
    methods: tuple[str, ...]
    notes: tuple[str, ...]

    def _repr_html_(self) -> str:
        rows = [
            ("Lexicon", self.db),
            ("Documents", self.documents),
            ("Running words", self.tokens),
            ("Distinct words", self.words),
            ("Methods", ", ".join(self.methods)),
        ]
        return display.block(display.facts(rows), display.bullets(self.notes))


def build(
    sources: PathLike | Iterable[PathLike] = (),
    db: PathLike = "lexicon.duckdb",
    *,
    texts: Iterable[object] | None = None,
    counts: Mapping[str, int] | Iterable[tuple[str, int]] | None = None,
    lang: str | None = None,
    letters: str | None = None,
    inner_letters: str | None = None,
    methods: str | Iterable[str] | None = None,
    encoding: str | None = None,
    input_format: str | None = None,
    text_column: str | None = None,
    config: PathLike | None = None,
    settings: Mapping[str, object] | None = None,
    threads: int | None = None,
    memory_limit: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> BuildSummary:
    """Learn a lexicon from `sources` and put it at `db`, whole or not at all.

    A source is a folder, a file, `-`, `wordfreq:LANG` or a lexicon, whose counts, language and
    settings are reused. `settings` such as `{"chain.rounds": 3}` override the TOML file `config`.
    Beside or in place of sources, `texts` are strings, each a document, that are read once and
    never all held; `counts` are words with their frequencies. Missing values are skipped.
    `progress` is called with the name of each stage as it starts.
    """
    names = source_names(sources)
    if not names and texts is None and counts is None:
        raise UsageError(
            "Give at least one source: a folder, a file or wordfreq:LANG; or texts or counts."
        )
    chosen = _chosen_methods(methods)
    progress = progress or (lambda _: None)
    notes: list[str] = []
    inherited = _inherited(names)
    rules = rules_for(names, lang, letters, inner_letters)
    stored = inherited.settings if inherited else {}
    values: Settings = {g: restore(g, each, stored) for g, each in default_settings().items()}
    values = override(values, _read_config(Path(config), notes.append) if config else {})
    values = override(values, settings or {})
    options = ReadOptions(encoding, input_format, text_column)

    with replacing(Path(db), threads=threads, memory_limit=memory_limit) as draft:
        connection = draft.connection
        lessons = _inherited_lessons(names, rules)
        waiting = Waiting({}, ())
        if draft.previous:
            own, waiting = lessons_of(connection, Path(db), rules)
            lessons.revise({}, waiting.removed, rules)
            lessons.add(own)
            definitions.drop_own_tables(connection, lambda _: True)
        definitions.begin(connection)
        progress("reading the sources")
        corpus = load_corpus(
            connection, names, rules, options, notes.append, draft.scratch, texts, counts
        )
        tables = Materialiser(connection, values, progress)
        tables.loaded("corpus.documents", "main.documents")
        tables.loaded("corpus.document_words", "main.document_words")
        tables.make(["corpus.words"])
        method_notes = tables.make_methods(chosen)
        built = tuple(each.name for each in chosen)
        built = ("taught", *built) if lessons and "chain" in built else built
        facts = metadata.Metadata(
            rules.lang,
            built,
            tuple(corpus.sources),
            _as_texts(values),
            rules.letters,
            rules.inner_letters,
            rules.version,
        )
        facts.write(connection)
        tables.loaded("lexicon.metadata", metadata.TABLE)
        tables.make_analyses()
        if lessons:
            store_lessons(connection, lessons)
            method_notes.append(f"Kept {lessons}, which `morphdb teach --forget` drops.")
            if "taught" in built:
                learn(connection, tables, lessons, progress)
            else:
                method_notes[-1] += " They are unused until a build includes chain."
        [(documents, tokens, words)] = connection.execute(
            "select (select count(*) from main.documents), sum(frequency), count(*) from main.words"
        ).fetchall()
        progress("saving")
    waiting.discard()
    if words < _FEW_WORDS:
        notes.append(
            f"Too few words to learn from: {words:,} distinct, so expect few and unreliable cuts. "
            "Add more text: 3,000 distinct words give useful cuts, and 10,000 good ones."
        )
    return BuildSummary(
        Path(db), documents, tokens, words, built, (*corpus.lines, *notes, *method_notes)
    )


def _chosen_methods(names: str | Iterable[str] | None) -> list[Method]:
    names = [names] if isinstance(names, str) else list(names or ())
    if "taught" in names:
        raise UsageError(
            "The method taught learns from your corrections: build with chain, "
            "then run `morphdb teach FILE`. A rebuild learns them again by itself."
        )
    chosen = {method(name).name for name in names or method_names()} - {"taught"}
    return with_foundations(chosen)


def _inherited(sources: list[str]) -> metadata.Metadata | None:
    """The metadata of the first source that is a lexicon."""
    for path in map(Path, sources):
        if is_duckdb_file(path):
            with open_lexicon(path) as lexicon:
                return lexicon.metadata
    return None


def _inherited_lessons(sources: list[str], rules: WordRules) -> Lessons:
    """What the sources that are lexicons were taught. Of two corrections, the later counts."""
    lessons = Lessons()
    for path in filter(is_duckdb_file, map(Path, sources)):
        with open_lexicon(path) as lexicon:
            lessons.add(lessons_of(lexicon.connection, path, rules)[0])
    return lessons


def _read_config(path: Path, notify: Callable[[str], None]) -> Mapping[str, object]:
    try:
        return tomllib.loads(read_text(path, None, notify))
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"{path} is not valid TOML: {error}.") from error


def _as_texts(settings: Settings) -> dict[str, str]:
    return {name: as_text(value) for name, value, _ in declared(settings)}
