"""From sources to the tables `documents` and `document_words`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from morphdb.counting import reuse
from morphdb.counting.counter import Counter, statements
from morphdb.counting.feeding import Reader, describe_tally, find_sources
from morphdb.sources.content import Content
from morphdb.sources.files import InputFile
from morphdb.sources.in_memory import list_of, rows_of
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.opening import ReadOptions
from morphdb.spelling.words import WordRules
from morphdb.store.database import Connection


@dataclass(frozen=True)
class CorpusSummary:
    lines: list[str]
    """How each source was read, what was skipped and how much was normalised."""
    sources: list[str]
    """The sources as named; a lexicon gives way to those that it was built from."""


def load_corpus(
    connection: Connection,
    sources: Sequence[str | Path],
    rules: WordRules,
    options: ReadOptions,
    notify: Notify,
    scratch: Path,
    texts: Iterable[object] | None = None,
    counts: object = None,
) -> CorpusSummary:
    """Create both tables in the current database. They do not depend on the order of sources."""
    notes = Notes(notify)
    found = find_sources(sources, notes)
    given: dict[str, Content] = {} if counts is None else {"counts": list_of(counts, notes)}
    given |= {} if texts is None else {"texts": rows_of(texts)}
    found.names += given
    names = sorted({*found.names, *reuse.inherited_sources(found.lexicons, rules)})
    with Counter(connection, rules, scratch) as counter:
        reader = Reader(counter, rules, options, notes)
        reader.read(found.files)
        for name, content in given.items():
            reader.add(InputFile(name, None), content)
        if found.names and not reader.files_by_way and found.lexicons:
            notify(f"Found nothing to add in {', '.join(found.names)}.")
        tally = counter.finish()
        lines, advice = reader.describe(), reader.advice()
        connection.execute(statements("create_tables"))
        if found.lexicons:
            lines += reuse.merge(counter, found.lexicons, found.files + reader.members, scratch)
        else:
            connection.execute(
                statements("store_counted" if counter.is_in_order else "store_sorted")
            )
        connection.execute(statements("store_documents"))
        [(tokens,)] = connection.execute("select sum(tokens) from documents").fetchall()
        if not tokens:
            raise reader.no_words(found.names, tally)
    return CorpusSummary(lines + describe_tally(tally, tokens) + advice, names)
