"""The session as the JSON that the page draws."""

from typing import Any, TypeAlias

from morphdb.methods.evaluation import boundaries
from morphdb.review import looking, places, scoring
from morphdb.review.looking import Example, Morphs
from morphdb.review.session import Session, Step

Json: TypeAlias = dict[str, Any]

_RECENT_STEPS = 10


def state(session: Session, tab: str) -> Json:
    card = _card(session, tab)
    steps = list(session.steps)
    right = [step.was_right for step in steps if step.was_right is not None]
    earlier = right[-2 * scoring.WINDOW : -scoring.WINDOW]
    return {
        "lexicon": session.db.name,
        "lang": session.rules.lang,
        "card": card,
        "taught": len(session.taught),
        "learning": session.background.is_busy,
        "problem": session.background.problem,
        "canUndo": any(step.tab == tab for step in steps),
        "steps": [step_of(step) for step in reversed(steps[-_RECENT_STEPS:])],
        "score": {
            "window": scoring.WINDOW,
            "recent": right[-scoring.WINDOW :],
            "earlier": sum(earlier) if len(earlier) == scoring.WINDOW else None,
            "advice": scoring.advice(right),
        },
    }


def step_of(step: Step) -> Json:
    guess = step.card.guess
    if step.after:
        outcome = "accepted" if step.after == (step.before or guess.morphs) else "corrected"
    else:
        outcome = "skipped" if step.is_skip else "forgotten"
    return {"word": guess.word, "morphs": step.after or [guess.word], "outcome": outcome}


def related(session: Session, morphs: Morphs) -> Json:
    groups, neighbours = looking.related(session.db, morphs)
    return {
        "morphs": [
            {"morph": morph, "words": words, "examples": _examples(session, examples)}
            for morph, words, examples in groups
        ],
        "neighbours": _examples(session, neighbours),
    }


def matches(session: Session, typed: str) -> Json:
    """The words that hold what was typed. A word that the corpus lacks can be taught too."""
    typed = typed.strip()
    if not session.stored_form(typed):
        typed = typed.strip("-").replace("\u25cc", "").replace("+", "")
    text = session.rules.normalise(typed)
    found = looking.matches(session.db, text) if text else []
    if session.stored_form(typed) and text not in ("".join(each.morphs) for each in found):
        found.append(Example((text,), 0))
    return {"matches": _examples(session, found)}


def _card(session: Session, tab: str) -> Json | None:
    card = session.card(tab)
    if card is None:
        return None
    guess = card.guess
    taught = session.taught.get(guess.word)
    cuts = sorted(boundaries(taught or guess.morphs))
    return {
        "word": guess.word,
        "frequency": guess.frequency,
        "direction": places.direction(guess.word),
        "asked": card.is_asked,
        "taught": taught is not None,
        "cuts": cuts,
        "pieces": [
            piece._asdict() | {"chance": round(float(guess.chances.get(piece.start, 0)), 2)}
            for piece in places.pieces(guess.word, cuts)
        ],
    }


def _examples(session: Session, examples: list[Example]) -> list[Json]:
    shown = []
    for morphs, frequency in examples:
        taught = session.taught.get("".join(morphs))
        shown.append({"morphs": taught or morphs, "frequency": frequency, "taught": bool(taught)})
    return shown
