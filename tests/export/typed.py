"""Model-written text with the ways in which real words are typed, by a build's options."""

import random
from unicodedata import normalize

import duckdb

from morphdb.spelling.words import WordRules

_BENGALI = (
    "‘আমি’ 'আমি' ‘‘আমি’’ অামি অ\u200cামি ল’ৰাৰ লʼৰা র\u200d্যাবের বা\u09dcিতে বাড়িতে চঁাদ চাঁদ "
    "বো\u09df\u09be\u09f0 ব\u09c7\u09beকা ব\u09be\u09c7কা গ\u09c7\u0981\u09beফ মাানুহ মাাাানুহ "
    "হঠাত্\u200d বযি\u09bc ১০টি কাাৰ মাা’ ব\u09c7\u09beৰ"
)
_LATIN = (
    "'walk' ‘Walk’ father’s FATHER’S isiZulu McDonald iPhone o'Neil dogs' co\u00adop ﬁne ｗａｌｋ "
    "a’‘b ' ʼalo aʼlo ΟΔΟΣ ‘ΟΔΟΣ’ Οδός ЙОД КАЙФ Ёж STRAẞE Việt VIỆT ǅep İzmir ᲥᲐᲠᲗᲣᲚᲘ 한국어 하나"
)
TEXTS = {
    "as": ({"lang": "as"}, _BENGALI),
    "no language": ({}, f"{_BENGALI} {_LATIN} {normalize('NFD', _LATIN)}"),
    "tr": ({"lang": "tr"}, "Işıkları IŞIK İnsanlar İNSAN I\u0307nsan TÜRKİYE’DE kIş eİt aș"),
    "fa": ({"lang": "fa"}, "كتاب کِتاب ﻛﺘﺎﺏ می\u200cروم کـتاب علي ا\u064e\u0654ب"),
    "uk": ({"lang": "uk"}, "він вiн iз ВIН п’ять windows Internet ліс нині ніні"),
    "letters": (
        {"letters": "7/", "inner_letters": "-"},
        "7ama ka7 and/or /ka well-known well\u2011known -ish ish- so--so",
    ),
}


def varied(text):
    """The text, then its plain words again in other cases and forms, and with joiners."""
    chance = random.Random(0)
    ways = (str, str, str.title, lambda c: normalize("NFD", c), lambda c: "\u200c" + c)
    words = [w for w in normalize("NFC", text).split() if w.isalpha() and "ʼ" not in w]
    return " ".join([text, *("".join(chance.choice(ways)(c) for c in w) for w in words * 5)])


def store(db, analysed, options, text):
    """Make the text's words the lexicon's, each of one morph. Gives the rules."""
    rules = WordRules(**options)
    analysed({}, rules.lang)
    words = sorted(set(map(rules.normalise, rules.pattern.findall(text))))
    with duckdb.connect(db) as connection:
        for key in ("letters", "inner_letters"):
            connection.execute(
                "update metadata set value = ? where key = ?", [getattr(rules, key), key]
            )
        connection.execute("insert into words select unnest(?), 1", [words])
        connection.execute(
            "insert into analyses (method, word, morphs, roles, underlying) "
            "select 'sharma', word, [word], ['root'], [word] from words"
        )
    return rules
