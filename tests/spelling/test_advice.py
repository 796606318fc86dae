import pytest

from morphdb.spelling.advice import advice
from morphdb.spelling.words import WordRules

PROSE = "The walkers sang by the river, and the children ran on ahead of them. " * 9


@pytest.mark.parametrize(
    ("text", "options", "said", "remedy"),
    [
        ("buku-buku itu, anak\u2011anak", (), "pass --inner-letters=-.", (None, "", "-")),
        ("ka:n ta:ma i", (), "pass --inner-letters=:.", (None, "", ":")),
        ("ja' kab’ tz'i' ri", (), 'pass --letters "\'".', (None, "'")),
        ("ko e ‘api ‘o ‘Ana", (), 'pass --letters "\'".', ("to",)),
        ("ma1 ma3ni2 in 1984", (), "pass --letters 123.", (None, "123")),
        ("\u06a9م \u0643م ب\u06cc ب\u064a", (), "--lang fa", ("fa",)),
        ("the sing-\ners and the walk\u00ad\ners", (), "end in a hyphen", None),
        ("เด็กๆเดินไปที่แม่น้ำทุกเช้า พวกเขาร้องเพลงด้วยกัน", (), "no spaces", None),
        ("孩子们每天早上走到河边，他们一起唱歌。", (), "no spaces", None),
        ("Avwg fvZ LvB", ("bn",), "Bengali script", ("en",)),
        ("g]kfn b]z d]/f] 3/ " * 5, (), "Preeti", None),
        ("†Q‡jiv gv‡V †L‡j", (), "legacy font", None),
    ],
)
def test_advice_names_the_cause_and_ends_with_the_remedy(text, options, said, remedy):
    [found] = advice(text, WordRules(*options), is_list=False)
    assert said in found
    assert remedy is None or advice(text, WordRules(*remedy), is_list=False) == []


@pytest.mark.parametrize(
    "text",
    [
        PROSE + "A well-known song, of 1984, in mp3.",
        "'Come here,' she said. ‘No’ was the answer, and 'why' the next. It's theirs.",
        "see https://a.org/some-long-name and https://a.org/other-name",
        "เด็ก เดิน ไป ที่ แม่น้ำ ทุก เช้า",
        "孩子 们 每天 早上 走 到 河边",
    ],
)
def test_ordinary_text_gets_none(text):
    assert advice(text, WordRules(), is_list=False) == []
