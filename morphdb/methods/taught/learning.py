"""Makes the method's tables in a draft that has all others, for `teach` and for a rebuild."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from morphdb.methods import Method
from morphdb.methods.evaluation import Judged
from morphdb.methods.materialising import Materialiser
from morphdb.methods.taught import storing
from morphdb.methods.taught.evidence import Evidence, has_table
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lessons import Lessons
from morphdb.spelling.words import WordRules
from morphdb.store import definitions
from morphdb.store.answers import Waiting, waiting_answers
from morphdb.store.database import Connection
from morphdb.store.tables import Tables

# These depend on the corpus alone, so one teaching leaves them to the next.
_REUSED = ("internal.taught_strings", storing.LETTERS)
# A lexicon without primed has this of its tables only for teaching.
_BORROWED = "internal.primed_respellings"
_SAMPLE = "select word from main.words order by md5(word) limit 5000"


class Trial(NamedTuple):
    """The taught words as cut without teaching, and by weights fitted to the other words."""

    before: Sequence[Judged]
    after: Sequence[Judged]


def lessons_of(connection: Connection, db: Path, rules: WordRules) -> tuple[Lessons, Waiting]:
    """All that the lexicon at `db` was taught, with the answers that `review` left beside it."""
    waiting = waiting_answers(db)
    lessons = storing.respelt_lessons(Tables(connection), rules)
    lessons.revise(waiting.words, waiting.removed, rules)
    return lessons, waiting


def unlearn(connection: Connection, *, for_good: bool) -> None:
    """Drop the method's tables and rows; unless `for_good`, not those that it can use again."""
    for table in ("analyses", "morphemes"):
        connection.execute(f"delete from main.{table} where method = 'taught'")
    owned: tuple[str, ...] = ("taught.", "internal.taught_")
    if Evidence(Tables(connection)).base_name != "primed":
        owned += (_BORROWED,)
    kept = () if for_good else (*_REUSED, _BORROWED)
    definitions.drop_own_tables(
        connection, lambda name: name.startswith(owned) and name not in kept
    )


def learn(
    connection: Connection,
    tables: Materialiser,
    lessons: Lessons,
    progress: Callable[[str], None],
    *,
    judge: bool = False,
) -> Trial:
    """Fit the weights to the lessons, which are stored, and analyse every word."""
    # They import numpy, which `suggest` and `build` should not wait for.
    from morphdb.methods.taught.fitting import Fitter
    from morphdb.methods.taught.letters import letter_kinds
    from morphdb.methods.taught.likelihood import Example

    evidence = Evidence(Tables(connection))
    tables.resume()
    tables.make(["taught.strings"])
    progress("taught: fitting the weights")
    if not has_table(evidence.tables, storing.LETTERS):
        sample = [word for (word,) in evidence.tables.query(_SAMPLE)]
        storing.store(connection, storing.LETTERS, letter_kinds(sample).items())
    kinds: dict[str, str] = dict(evidence.tables.query(f"from {storing.LETTERS}"))
    words = sorted(lessons.words)
    right = [lessons.words[word].morphs for word in words]
    examples = list(map(Example, evidence.described(words), right))
    fitter = Fitter(examples, kinds, Knowledge(lessons.facts), evidence.coverage(lessons.facts))
    storing.store(connection, storing.WEIGHTS, fitter.weights().items())
    tables.add_method(Method("taught"))
    if not (judge and words):
        return Trial((), ())
    progress("taught: cross-validating")
    options = [[morphs] for morphs in right]
    untaught = [ranked[0].morphs for ranked in evidence.base.rank(words)]
    return Trial(
        list(map(Judged, untaught, options)), list(map(Judged, fitter.cross_validated(), options))
    )
