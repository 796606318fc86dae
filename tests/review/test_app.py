import shutil

import pytest

from morphdb.review.app import MAX_REQUEST_BYTES, make_app
from morphdb.review.session import Session
from morphdb.store.answers import waiting_answers

BASE = "http://127.0.0.1:8765"
ANSWER = {"tab": "a", "morphs": ["walk", "s"]}


@pytest.fixture(scope="module")
def ask(small_db, tmp_path_factory):
    """Sends a request in-process. None of these may leave an answer."""
    db = shutil.copy(small_db, tmp_path_factory.mktemp("app") / "lexicon.duckdb")
    client = make_app(Session(db, print), "secret", 8765).test_client()

    def send(path, method="POST", **options):
        response = client.open(path, method=method, base_url=BASE, **options)
        assert not waiting_answers(db).answers
        return response

    return send


@pytest.mark.parametrize("start", ["", "/secre", "/secrets", "/সংকেত", "/x/secret"])
def test_nothing_is_served_without_the_token(ask, start):
    replies = [ask(start + path, "GET") for path in ("/", "/page.js", "/missing")]
    replies.append(ask(f"{start}/api/answer", json=ANSWER))
    assert {(reply.status_code, "secret" in reply.text) for reply in replies} == {(403, False)}


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test:8765"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused(ask, headers):
    assert ask("/secret/api/answer", json=ANSWER, headers=headers).status_code == 403
    assert ask("/secret/", "GET", headers=headers).status_code == 403


def test_the_page_may_load_only_its_own_files(ask):
    page = ask("/secret/", "GET", headers={"Origin": BASE})
    assert page.status_code == 200
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    assert ask("/secret/..%2Fapp.py", "GET").status_code == 404


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"json": ANSWER | {"more": "x" * MAX_REQUEST_BYTES}}, 413),
        ({"data": '{"tab": "a", "morphs": ["walk"]}', "content_type": "text/plain"}, 415),
        ({"data": "{", "content_type": "application/json"}, 400),
        ({"data": "[" * 16_000, "content_type": "application/json"}, 400),
        ({"json": []}, 400),
        *(
            ({"json": {"tab": "a", "morphs": morphs}}, 400)
            for morphs in (
                "walks",
                [],
                [1],
                ["walk", ""],
                ["Walk"],
                ["a b"],
                ["\ud800"],
                ["a" * 101],
            )
        ),
    ],
)
def test_a_bad_answer_is_refused(ask, options, status):
    assert ask("/secret/api/answer", **options).status_code == status


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        (" WALKER", {"walker": 8, "walkers": 4}),
        ("মানুহর", {"মানুহৰ": 4}),
        ("-◌ে", {"মানুহে": 5}),
        ("unseen", {"unseen": 0}),
        ("' or 1=1", {}),
        ("", {}),
    ],
)
def test_search_spells_as_the_lexicon_does(ask, typed, found):
    matches = ask("/secret/api/search", json={"text": typed}).json["matches"]
    assert {"".join(match["morphs"]): match["frequency"] for match in matches} == found
