"""Lessons from a user's file, or from a folder of interlinear texts."""

from pathlib import Path

from morphdb.errors import InputError
from morphdb.methods.taught.lessons import Lesson, Lessons
from morphdb.sources.facts import Fact
from morphdb.sources.files import display_name
from morphdb.sources.gold import GoldWord, read_teaching
from morphdb.sources.notes import Notify, excerpt
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules

_SHOWN_FAULTS = 20


def read_lessons(path: str, encoding: str | None, rules: WordRules, notify: Notify) -> Lessons:
    """Of a word's analyses on one line the first counts; of lines that disagree, the last."""
    name = display_name(Path(path))
    words, facts = read_teaching(path, encoding, notify, rules)
    entries: list[GoldWord | Fact] = [*words, *facts]
    # A word's own line overrules what a hyphenated entry says of it.
    lessons, parts = Lessons(), Lessons()
    faults = []
    for entry in sorted(entries, key=lambda entry: entry.line):
        typed = entry.form if isinstance(entry, Fact) else entry.word
        where = f"{name}, line {entry.line}: {excerpt(typed)}"
        if isinstance(entry, Fact):
            forms = _forms(entry, rules)
            for form in forms:
                lessons.add_fact(entry.kind, form)
        else:
            found = list(_lesson(entry).respelt(rules))
            forms = [lesson.word for lesson in found]
            target = lessons if rules.pattern.fullmatch(typed) else parts
            for lesson in found:
                if target is lessons and lessons.words.get(lesson.word, lesson)[0] != lesson.morphs:
                    notify(f"{where} is cut otherwise on an earlier line. This line counts.")
                target.add_word(lesson)
        if not forms:
            fault = "is no part of a word" if rules.pattern.search(typed) else "holds no letters"
            faults.append(f"{where} {fault}.")
        elif max(map(len, forms)) > MAX_WORD_LENGTH:
            faults.append(f"{where} is longer than {MAX_WORD_LENGTH} characters.")
    if faults := list(dict.fromkeys(faults)):
        more = [f"And {len(faults) - _SHOWN_FAULTS:,} more."] * (len(faults) > _SHOWN_FAULTS)
        raise InputError("\n".join(faults[:_SHOWN_FAULTS] + more))
    parts.add(lessons)
    return parts


def _lesson(entry: GoldWord) -> Lesson:
    morphs, underlying = entry.options[0], entry.underlying
    if underlying:
        # The table `analyses` is loaded and read with spaces between the forms.
        pairs = zip(underlying, morphs, strict=True)
        underlying = tuple("_".join(form.split()) or morph for form, morph in pairs)
    return Lesson(morphs, entry.roles, underlying)


def _forms(fact: Fact, rules: WordRules) -> list[str]:
    """In stored form; none if no word could hold it."""
    if fact.kind == "whole":
        return [rules.normalise(word) for word in rules.pattern.findall(fact.form)]
    # An affix may start with a vowel sign or end with an apostrophe, as no word does.
    is_usable = rules.pattern.fullmatch(f"a{fact.form}a") or rules.pattern.fullmatch(fact.form)
    form = rules.normalise(fact.form)
    return [form] if is_usable and form else []
