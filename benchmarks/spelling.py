"""How many words of unseen articles the Hunspell export accepts, and how many typos it rejects.

    python -m benchmarks.spelling LEXICON ARTICLES [METHOD...]

Needs hunspell.
ARTICLES is a folder of text files; those named like a document of the lexicon are skipped. A typo
is a running word with one letter replaced, dropped, added or swapped with the next, that is no word
of either corpus. The plain word lists get the export's settings without its affixes.
"""

import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path

from benchmarks.processes import print_header, print_row
from morphdb.export import hunspell
from morphdb.export.files import write_lines
from morphdb.export.hunspell.settings import header
from morphdb.export.selection import Selection
from morphdb.export.typings import Typings
from morphdb.segmenting.engine import Engine
from morphdb.spelling.words import WordRules

TYPOS = 20_000
FLOORS = (1, 2)


def unseen_text(engine: Engine, articles: Path) -> tuple[int, Counter[str]]:
    """The number of new articles, and their words as typed."""
    seen = {Path(name).name for (name,) in engine.tables.query("select source from documents")}
    paths = [path for path in sorted(articles.glob("*.txt")) if path.name not in seen]
    words: Counter[str] = Counter()
    for path in paths:
        words.update(engine.rules.pattern.findall(path.read_text(encoding="utf-8")))
    return len(paths), words


def typos(text: Counter[str], known: Collection[str], rules: WordRules) -> Iterator[str]:
    chance = random.Random(0)
    drawn = chance.choices(list(text), list(text.values()), k=10 * TYPOS)
    running = list(map(rules.normalise, drawn))
    real = {*known, *map(rules.normalise, text)}
    letters = "".join(running)
    for word in running:
        at, letter = chance.randrange(len(word)), chance.choice(letters)
        head, here, tail = word[:at], word[at], word[at + 1 :]
        middle = chance.choice(
            [letter + tail, tail, letter + here + tail, tail[:1] + here + tail[1:]]
        )
        typo = head + middle
        if rules.pattern.fullmatch(typo) and rules.normalise(typo) not in real:
            yield typo


def accepted(dictionary: Path, words: Collection[str]) -> set[str]:
    """A word that Hunspell takes for several is not accepted."""
    command = ["hunspell", "-d", str(dictionary), "-i", "utf-8", "-G"]
    lines = "".join(f"{word}\n" for word in words)
    done = subprocess.run(command, input=lines, capture_output=True, check=True, encoding="utf-8")
    return set(done.stdout.split("\n")) & set(words)


def dictionaries(engine: Engine, methods: Collection[str], name: Path) -> Iterator[tuple[str, int]]:
    """Writes each dictionary in turn, and yields its label and its floor."""
    for floor in FLOORS:
        rows = engine.tables.query("select word from words where frequency >= ?", floor)
        files = {
            name.with_suffix(".dic"): [str(len(rows)), *(word for (word,) in rows)],
            name.with_suffix(".aff"): list(header(Typings(engine))),
        }
        write_lines(engine, files)
        yield "Plain word list", floor
        for method in methods:
            hunspell.write(Selection(engine, engine.method(method), floor), name)
            yield f"`{method}`", floor


def main(db: str, articles: str, *methods: str) -> None:
    with Engine(db) as engine, tempfile.TemporaryDirectory() as scratch:
        count, text = unseen_text(engine, Path(articles))
        known = [word for (word,) in engine.tables.query("select word from words")]
        wrong = Counter(list(typos(text, known, engine.rules))[:TYPOS])
        print(f"{count:,} articles, {text.total():,} words, {len(text):,} distinct;", end=" ")
        print(f"{wrong.total():,} typos\n")
        print_header("Dictionary", "Floor", "Running words", "Distinct words", "Typos rejected")
        name = Path(scratch, "dictionary")
        for label, floor in dictionaries(engine, methods or engine.methods, name):
            good = accepted(name, text.keys() | wrong.keys())
            shares = (
                sum(text[word] for word in good) / text.total(),
                len(good & text.keys()) / len(text),
                1 - sum(wrong[word] for word in good) / wrong.total(),
            )
            print_row(label, floor, *(f"{share:.1%}" for share in shares))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
