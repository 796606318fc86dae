"""What a sample of a corpus says about the options that it needs, or why it cannot be learnt."""

from collections import Counter
from collections.abc import Iterator
from unicodedata import normalize

import regex

from morphdb.shell import quote
from morphdb.spelling import characters as named
from morphdb.spelling import languages
from morphdb.spelling.words import WordRules

# Of the words. English prose has about half as many hyphens.
_TELLING_SHARE = 0.02
_LETTER = r"[\p{L}\p{M}]"
_UNSPACED = r"[\p{LB=SA}\p{Han}\p{Hiragana}\p{Katakana}]"
# These join two words by accident or by style, in any language.
_PUNCTUATION = '.,;!?/()[]{}<>"|_*&\\—–…“”«»।॥৷،。，、'
# The scripts that were long typed with fonts which put their letters in place of Latin ones.
_SCRIPTS = {
    "Bengali": "as bn bpy",
    "Devanagari": "bho hi mai mr ne new",
    "Gurmukhi": "pa",
    "Gujarati": "gu",
    "Oriya": "or",
    "Tamil": "ta",
    "Telugu": "te",
    "Kannada": "kn",
    "Malayalam": "ml",
    "Sinhala": "si",
    "Thaana": "dv",
    "Tibetan": "bo dz",
    "Myanmar": "my",
    "Khmer": "km",
    "Lao": "lo",
    "Ethiopic": "am ti",
    "Arabic": "ur",
}
_CONVERT = "Convert it to Unicode first, with a converter made for that font."


def advice(text: str, rules: WordRules, *, is_list: bool) -> list[str]:
    """`text` is a sample of the corpus as typed; of a list, an entry to a line."""
    pieces = Counter(text.split())
    words: Counter[str] = Counter()
    for piece, times in pieces.items():
        # Most pieces are told to be one word far sooner than the pattern could.
        for word in [piece] if piece.isalpha() else rules.pattern.findall(piece):
            words[word] += times
    if not words:
        return []
    if obstacle := _wrong_font(text, words, rules) or (not is_list and _no_spaces(words)):
        return [obstacle]
    found = [] if is_list else list(_broken_lines(text))
    if rules.version > 1:
        found += _letters(text, pieces, words.total(), rules)
        found += _twins(words, rules)
    return found


def _wrong_font(text: str, words: Counter[str], rules: WordRules) -> str | None:
    script = next((name for name, langs in _SCRIPTS.items() if rules.lang in langs.split()), None)
    in_ascii = sum(times for word, times in words.items() if word.isascii())
    if script and 2 * in_ascii > words.total():
        font = " such as Bijoy's SutonnyMJ" * (script == "Bengali")
        return (
            f"--lang {rules.lang} is written in the {script} script, but most of these words are "
            f"in Latin letters. If the text looks right only in a legacy font{font}, "
            "convert it to Unicode first."
        )
    odd = r"[\p{Co}\u2020\u2021\u00a8\u00af\u00b8\u00a9\u02c6\u02dc\u00a4\u00a6\u00ac\u00f7\u00d7]"
    if _is_telling(len(regex.findall(rf"{odd}(?:(?<=\p{{L}}.)|(?=\p{{L}}))", text)) // 2, words):
        return (
            "Many words have symbols such as † or private-use characters among their letters, as "
            f"text in a legacy font such as Bijoy has. {_CONVERT}"
        )
    # Preeti and Kruti Dev keep to ASCII, and put common letters on these keys.
    strays = len(regex.findall(r"[;\]}](?<=[A-Za-z].)(?=[A-Za-z])", text))
    if _is_telling((strays - text.count("[") - text.count("{") - text.count("&")) // 4, words):
        return (
            "Many words have brackets or semicolons among their letters, as text in a legacy font "
            f"such as Preeti or Kruti Dev has. {_CONVERT}"
        )
    # Zawgyi stores the vowel e before its consonant, where Unicode never has it.
    if _is_telling(sum(times for word, times in words.items() if "\u1031" in word), words):
        misplaced = len(regex.findall(r"(?<![\u1000-\u109f])\u1031", text))
        if _is_telling(misplaced, words):
            return f"The text seems to be in the legacy font Zawgyi. {_CONVERT}"
    return None


def _is_telling(number: int, words: Counter[str]) -> bool:
    return number >= max(2, _TELLING_SHARE * words.total())


def _no_spaces(words: Counter[str]) -> str | None:
    is_unspaced = regex.compile(_UNSPACED).match
    runs = [(word, times) for word, times in words.items() if word > "\u0e00" and is_unspaced(word)]
    size = sum(len(word) * times for word, times in runs)
    # A word of Thai has about five letters, and one of Chinese two.
    usual = sum((5 if word < "\u2e80" else 2.2) * times for word, times in runs)
    if size > 2 * usual and 3 * size > sum(len(word) * times for word, times in words.items()):
        return (
            "The text seems to have no spaces between its words, so whole phrases count as words. "
            "Put spaces in first, with a word segmenter for the language or ICU's break iterator."
        )
    return None


def _broken_lines(text: str) -> Iterator[str]:
    broken = regex.findall(
        rf"[-\u2010\u00ad](?<={_LETTER}.)[ \t]*\r?\n[ \t]*[\p{{Ll}}\p{{Lo}}]", text
    )
    if len(broken) >= max(1, _TELLING_SHARE * text.count("\n")) and len(broken) > (len(text) > 500):
        yield (
            "Many lines end in a hyphen inside a word, as text from a PDF does, and each half "
            "counts as a word. Join the halves first: pdftotext does, unless it is given -layout."
        )


def _letters(text: str, pieces: Counter[str], total: int, rules: WordRules) -> Iterator[str]:
    """Signs that part or end many words, and that the language may count as letters."""
    inner: Counter[str] = Counter()
    digits: Counter[str] = Counter()
    examples: dict[str, str] = {}
    between = regex.compile(rf"(?<={_LETTER})[^\p{{L}}\p{{M}}\p{{N}}\p{{C}}](?=\p{{L}})").findall
    after = regex.compile(
        rf"(?<={_LETTER})[0-9\u00b2\u00b3\u00b9\u2070-\u2079]{{1,3}}(?!\d)"
    ).findall
    for piece, times in pieces.most_common():
        if piece.isalpha() or not (signs := between(piece) + after(piece)):
            continue
        # What is left between the words is what parts them, unless it is an address.
        gaps = rules.pattern.sub("", piece)
        if regex.search(r"\p{L}", gaps):
            continue
        for sign in dict.fromkeys(signs):
            if sign in gaps and sign not in _PUNCTUATION:
                sign = "-" if sign in named.HYPHENS else sign
                (digits if sign[0].isdigit() else inner)[sign] += times
                examples.setdefault(sign, piece.strip(_PUNCTUATION)[:30])
    enough = max(2, _TELLING_SHARE * total)
    if signs := [sign for sign, times in inner.most_common() if times >= enough]:
        option = "--inner-letters=" + _quoted(rules.inner_letters + "".join(signs))
        what = "a hyphen" if signs == ["-"] else " or ".join(map(repr, signs))
        yield (
            f"Many words are parted by {what}, as in {examples[signs[0]]}. "
            f"If each is one word, pass {option}."
        )
    if digits.total() >= 2 * enough - 2:
        option = "--letters " + _quoted(rules.letters + "".join(sorted({*"".join(digits)})))
        yield (
            f"Many words have digits after their letters, as in {examples[next(iter(digits))]}. "
            f"If they are tones or letters, pass {option}."
        )
    if "'" not in rules.letters and _edge_apostrophes(text, rules) >= enough:
        option = "--letters " + _quoted(rules.letters + "'")
        yield (
            "Many words start or end with an apostrophe that is no quotation mark. If it is a "
            f"letter, pass {option}."
        )


def _quoted(signs: str) -> str:
    """Double quotes are the plainest way round an apostrophe, in every shell."""
    return f'"{signs}"' if regex.fullmatch(r"[\w'-]*'[\w'-]*", signs) else quote(signs)


def _edge_apostrophes(text: str, rules: WordRules) -> int:
    """Quotation marks come in pairs, so only those that the other kind does not match count."""
    if "'" in languages.spelling_of(rules.lang, rules.version).signs:
        return 0
    mark = "['\u2018\u2019]"
    starts = len(regex.findall(rf"{mark}(?<!\w.)(?=\p{{L}})", text))
    opens = len(regex.findall(rf"{mark}(?<!\S.)", text))
    ends = len(regex.findall(rf"{mark}(?<=[\p{{L}}\p{{M}}--\p{{Hebrew}}].)(?!\w)", text, regex.V1))
    closes = len(regex.findall(rf"{mark}(?<=\S.)(?!\w)", text))
    # The modifier apostrophe is kept at an edge, but there differs from the one inside a word.
    modifiers = len(regex.findall(rf"{named.MODIFIER_APOSTROPHE}(?!\w)", text))
    return max(starts - closes, ends - opens, 0) + modifiers


def _twins(words: Counter[str], rules: WordRules) -> Iterator[str]:
    """Words that differ only in letters which some language's spelling would make one."""
    if languages.spelling_of(rules.lang, rules.version).letters:
        return
    forms: Counter[str] = Counter()
    for word, times in words.items():
        forms[normalize("NFC", word.lower()).replace("\u2019", "'").replace("\u2018", "'")] += times
    alphabet = set("".join(forms))
    fitting: dict[str, tuple[int, str, str]] = {}
    for lang, *_ in languages.languages_by_spelling():
        spelling = languages.spelling_of(lang, rules.version)
        pairs = [(a, b) for a, b in spelling.letters if a != b and {*a, *b} <= alphabet]
        twins = [
            (min(forms[word], forms[twin]), word, twin)
            for typed, stored in pairs
            for word in forms
            if typed in word and (twin := word.replace(typed, stored)) in forms and len(word) > 1
        ]
        if len(twins) > (len(forms) > 50) and sum(t[0] for t in twins) >= forms.total() / 500:
            fitting[lang] = (len(twins), *max(twins)[1:])
    if fitting:
        best = sorted(fitting, key=lambda lang: -fitting[lang][0])
        _, word, twin = fitting[best[0]]
        differing = [f"U+{ord(c):04X}" for c in sorted({*word} ^ {*twin})]
        yield (
            f"Many words have a twin that is typed with other code points, as {word} and {twin} "
            f"({', '.join(differing)}). To store one form, name the language, as in "
            f"{' or '.join(f'--lang {lang}' for lang in best[:3])}."
        )
