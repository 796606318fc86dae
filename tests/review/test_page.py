"""The command as a user runs it, and its page in headless Chromium."""

import re
import signal
import socket
import subprocess
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

import morphdb
from morphdb.errors import UsageError
from morphdb.review.looking import taught_words
from morphdb.review.server import listen
from morphdb.store.answers import answers_folder, waiting_answers
from morphdb.store.locking import exclusive
from tests.conftest import COMMAND
from tests.report.test_browser import CHROMIUM, QUIET
from tests.review.conftest import MARKUP


@contextmanager
def reviewing(db):
    command = [*COMMAND, "review", "--no-browser", "--db", db]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, **pipes) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.kill()


class Reviewer:
    def __init__(self, page):
        self.page = page

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.page.wait_for_selector("#card[aria-busy=false]")

    def find(self, word):
        self.page.keyboard.press("/")
        self.page.keyboard.insert_text(word)
        self.page.keyboard.press("Enter")
        self.page.locator("#word").get_by_text(word, exact=True).wait_for()

    def text(self, selector):
        return self.page.text_content(selector)


def cut_a_syllable_by_keyboard(user, db):
    user.find("মানুহে")
    assert user.page.locator(".brace").all_text_contents() == ["মা", "নু", "হে"]
    user.press("w", "4", "Space", "ArrowRight", "Space")
    assert user.text("#morphs") == "মানুহ+◌ে"
    user.press("Enter")
    assert waiting_answers(db).words == {"মানুহে": ("মানুহ", "ে")}


def follow_a_right_to_left_word(user):
    user.find("الكتاب")
    places = [tile.bounding_box()["x"] for tile in user.page.locator(".tile").all()]
    assert places == sorted(places, reverse=True)
    user.press("w", "1", "1", "ArrowLeft", "Space")
    assert user.text("#morphs") == "ال+كتاب"
    user.page.locator(".gap").last.click()
    assert user.text("#morphs") == "ال+كتا+ب"
    user.page.click("#accept")
    user.page.wait_for_selector("#steps >> text=كتا")
    user.press("Control+z")
    assert user.text("#morphs") == "ال+كتا+ب"
    user.press("5", "Enter")


def skip_reload_and_score(user):
    skipped = user.text("#word")
    # The key in the place of S, on a Bengali keyboard.
    user.page.dispatch_event("#strip", "keydown", {"key": "ে", "code": "KeyS"})
    user.page.wait_for_selector("#steps .skipped")
    user.page.reload()
    user.page.wait_for_selector("#card[aria-busy=false]")
    assert user.text("#word") != skipped
    user.press("u")
    assert user.text("#word") == skipped
    user.press("Enter", "1", "Enter")
    assert user.text("#tally") == "1 of the last 2 right"
    user.press("u", "u")


def see_markup_as_text_in_a_narrow_window(user):
    user.page.set_viewport_size({"width": 340, "height": 700})
    user.find(MARKUP)
    user.page.wait_for_selector("#relatives .word")
    assert MARKUP in user.text("#relatives").replace("+", "")
    assert user.page.locator("mark").count() == 0
    assert user.page.evaluate("document.documentElement.scrollWidth") == 340


@pytest.mark.skipif(not CHROMIUM, reason="needs chromium on the PATH")
def test_a_review_that_is_killed_loses_no_answer(db):
    complaints, requests = [], []
    # Another writer holds the lexicon, so nothing can be learnt before the kill.
    with exclusive(db), reviewing(db) as (process, address), sync_playwright() as playwright:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\w{32}/", address)
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        page.wait_for_selector("#card[aria-busy=false]")
        user = Reviewer(page)
        cut_a_syllable_by_keyboard(user, db)
        follow_a_right_to_left_word(user)
        skip_reload_and_score(user)
        see_markup_as_text_in_a_narrow_window(user)
        page.wait_for_selector("#learning >> text=Another morphdb is writing")
        assert complaints == [] and all(url.startswith(address) for url in requests)

        process.kill()
        process.wait()
        user.press("Enter")
        assert "This answer is not saved" in user.text("#alert") and user.text("#word") == MARKUP

    with reviewing(db) as (process, _):
        process.send_signal(signal.SIGTERM)
        said = process.communicate()[1]
    assert process.returncode == 0 and "holds 2 taught words" in said, said
    assert not answers_folder(db).exists()
    assert taught_words(db) == {"মানুহে": ("মানুহ", "ে"), "الكتاب": ("ال", "كتاب")}
    with morphdb.load(db) as lexicon:
        assert lexicon.segment_text("মানুহে الكتاب") == "মানুহ+ে ال+كتاب"


def test_it_listens_on_the_loopback_address_and_names_a_port_in_use():
    with listen(0) as first:
        host, port = first.getsockname()
        assert (host, first.family) == ("127.0.0.1", socket.AF_INET)
        with pytest.raises(UsageError, match=f"port {port}: another program uses it"):
            listen(port)
