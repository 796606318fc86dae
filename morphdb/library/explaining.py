"""`Lexicon.explain`: a method's reasons, for the word as it was typed."""

from dataclasses import replace

from morphdb.methods.explanation import Explanation
from morphdb.segmenting.engine import Engine


def explain(engine: Engine, word: str, method: str | None) -> Explanation:
    method = engine.method(method)
    found = engine.explain(word, method)
    analyser = engine.analyser(method)
    stored = engine.rules.normalise(word)
    rows = engine.tables.query("select frequency from main.words where word = ?", stored)
    analysis = analyser.as_typed(word, found.analysis)
    forms: list[str] = []
    if engine.lexemes.built:
        lexeme, key = engine.lexemes.of([stored])[stored]
        analysis = replace(analysis, lexeme=lexeme, key=key)
        forms = [form for form, _ in engine.lexemes.forms(lexeme)]
    rivals = (replace(r, analysis=analyser.as_typed(word, r.analysis)) for r in found.rivals)
    return replace(
        found,
        analysis=analysis,
        rivals=tuple(rivals),
        method=method,
        frequency=rows[0][0] if rows else 0,
        forms=tuple(forms),
    )
