"""The page in headless Chromium, opened as a local file."""

import json
import shutil

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from tests import in_process
from tests.analysed import replace_words

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

run = in_process.run
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def opened(browser, run, db, tmp_path):
    """Report on given analyses, or the toy's, and check that the page neither errs nor fetches."""
    page = browser.new_page(offline=True)
    path = tmp_path / "out.html"
    complaints, requests = [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda request: requests.append(request.url))

    def open_page(entries=None, lang=None):
        if entries:
            replace_words(db, entries, lang)
        run("report", "-o", path)
        page.goto(path.as_uri())
        page.wait_for_selector("#result:not([aria-busy])")
        return page

    yield open_page
    page.close()
    assert complaints == [] and requests == [path.as_uri()]


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def test_search_shows_the_analysis_and_the_family(opened):
    page = opened({"deny": 9, "deni:deny -al -s": 2, "un- deni:deny -able": 3, "den": 4})
    page.fill("#query", " Denials")
    assert texts(page, ".morphs button") == ["deniroot, from deny", "-alsuffix", "-ssuffix"]
    assert texts(page, ".family .word bdi") == ["deny", "undeniable", "denials"]
    page.click(".family .word >> text=undeniable")
    assert texts(page, ".whole") == ["undeniable"]
    page.click(".morphs .prefix")
    assert texts(page, "#result .word bdi") == ["undeniable"]
    page.fill("#query", "deni")
    assert "no word of the corpus" in page.inner_text("#result")
    assert texts(page, ".starts .word bdi") == ["denials"]
    page.fill("#query", "-a")
    assert page.inner_text("#result") == "No word has that suffix."


def test_search_shows_the_lexeme_with_its_forms_and_the_key(opened):
    page = opened()
    page.fill("#query", "Gardens")
    assert page.inner_text(".forms h3").startswith("Forms of the lexeme garden ")
    assert texts(page, ".forms .word bdi") == ["garden", "gardens"]
    assert page.inner_text(".analysis .about").endswith("search key garde")


def test_a_chart_leads_to_all_its_words(opened):
    page = opened()
    row = page.locator("#affixes tr", has=page.locator("[data-search='-ing']"))
    count = int(row.locator(".number").inner_text())
    row.locator(".morph").click()
    assert page.locator("#result .word").count() == 24 < count
    page.click(".more")
    assert page.locator("#result .word").count() == count and page.is_hidden(".more")


def test_a_narrow_window_does_not_scroll_sideways(opened):
    page = opened()
    page.set_viewport_size({"width": 340, "height": 700})
    page.fill("#query", "long" * 25)
    for summary in page.locator("summary").all():
        summary.click()
    assert page.evaluate("document.documentElement.scrollWidth") == 340


@pytest.mark.parametrize(
    ("lang", "typed", "word"),
    [
        ("as", "বা\u09dcীর", "বাড়ীৰ"),
        ("tr", "IŞIK", "ışık"),
        ("tr", "İş", "iş"),
        (None, "O’er", "o'er"),
    ],
)
def test_search_spells_as_the_lexicon_does(opened, lang, typed, word):
    page = opened({word: 1, "other": 2}, lang)
    page.fill("#query", typed)
    assert texts(page, ".whole") == [word]


def test_bengali_words_stay_whole_and_vowel_signs_get_a_carrier(opened):
    page = opened({"ক্ষেত্র -ের": 2}, "bn")
    assert page.inner_html(".whole bdi") == "ক্ষেত্রের"
    assert texts(page, ".morphs bdi") == ["ক্ষেত্র", "-◌ের"]
    page.click("#affixes .morph")
    assert texts(page, "#result .word bdi") == ["ক্ষেত্রের"]


def test_morphs_run_in_the_direction_of_their_script(opened):
    page = opened({"ال- كتاب -ان": 2, "re- walk -s": 1})
    for word, leftward in (("الكتابان", True), ("rewalks", False)):
        page.fill("#query", word)
        places = [morph.bounding_box()["x"] for morph in page.locator(".morphs button").all()]
        assert len(set(places)) == 3 and places == sorted(places, reverse=leftward)


def test_corpus_text_is_never_markup(opened, db):
    markup = "\"'></script></bdi><mark>&amp;{{1}}"
    with duckdb.connect(db) as connection:
        connection.execute(
            "update metadata set value = ? where key = 'sources'", [json.dumps(["<mark>.txt"])]
        )
    page = opened({f"{markup}a:{markup}b -{markup} -{markup}": 2})
    assert texts(page, ".whole") == [f"{markup}a{markup}{markup}"]
    assert texts(page, "#order tbody th") == [f"-{markup}"]
    assert "<mark>.txt" in page.inner_text("header")
    page.fill("#query", markup)
    assert markup in page.inner_text("#result")
    assert page.locator("mark").count() == 0
