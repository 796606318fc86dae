"""Writes files made from a lexicon: all or none, and never over the lexicon or its corpus."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from morphdb.segmenting.engine import Engine
from morphdb.store.output import Protected, replacing_file


@contextmanager
def replacing_files(engine: Engine, paths: Sequence[Path]) -> Iterator[list[Path]]:
    """Yield a draft for each path. None takes its place until the block has ended well."""
    protected = Protected(_inputs(engine, paths))
    with ExitStack() as stack:
        yield [stack.enter_context(replacing_file(path, protected)) for path in paths]


def write_lines(engine: Engine, files: Mapping[Path, Iterable[str]]) -> None:
    with replacing_files(engine, list(files)) as drafts:
        for draft, lines in zip(drafts, files.values(), strict=True):
            with draft.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
                file.writelines(f"{line}\n" for line in lines)


def _inputs(engine: Engine, outputs: Sequence[Path]) -> list[Path]:
    sources = list(engine.file.metadata.sources)
    if any(path.exists() for path in outputs):
        names = {path.resolve().name for path in outputs}
        documents = engine.tables.query("select distinct source from main.documents")
        sources += [source for (source,) in documents if source.endswith(tuple(names))]
    return [engine.file.path, *map(Path, sources)]
