"""The web application: who may ask, and what."""

from pathlib import Path
from secrets import compare_digest
from typing import Any

from flask import Blueprint, Flask, Response, abort, jsonify, request, send_from_directory
from werkzeug.exceptions import HTTPException, NotFound

from morphdb.errors import MorphdbError, UsageError
from morphdb.review import views
from morphdb.review.looking import Morphs
from morphdb.review.session import Session
from morphdb.review.views import Json

HOST = "127.0.0.1"
MAX_REQUEST_BYTES = 16_384

_ASSETS = Path(__file__).with_name("assets")
# Named here, since Windows takes types from a registry that often has scripts as plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_MAX_TEXT = 400


def make_app(session: Session, token: str, port: int) -> Flask:
    """Everything is served under `/TOKEN/`, so each of the page's relative addresses holds it."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    # A browser leaves the default port out.
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}

    @app.before_request
    def admit() -> None:
        host = request.headers.get("Host")
        if host not in hosts:
            abort(403, f"This page answers only at {HOST}:{port}.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "Other sites may not use this page.")
        given = request.path.removeprefix("/").partition("/")[0]
        if not compare_digest(given.encode(errors="replace"), token.encode()):
            abort(403, "Open the whole address that `morphdb review` printed when it last started.")

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(HTTPException)
    def refuse(error: HTTPException) -> Response:
        return Response(error.description, error.code, mimetype="text/plain")

    @app.errorhandler(MorphdbError)
    def explain(error: MorphdbError) -> Response:
        status = 400 if isinstance(error, UsageError) else 503
        return Response(str(error), status, mimetype="text/plain")

    app.register_blueprint(_routes(session), url_prefix=f"/{token}")
    return app


def _routes(session: Session) -> Blueprint:
    routes = Blueprint("review", __name__)

    @routes.get("/")
    @routes.get("/<name>")
    def asset(name: str = "page.html") -> Response:
        return send_from_directory(_ASSETS, name, mimetype=_TYPES.get(Path(name).suffix))

    @routes.post("/api/<action>")
    def act(action: str) -> Response:
        if action == "related":
            return jsonify(views.related(session, _morphs()))
        if action == "search":
            return jsonify(views.matches(session, _text("text")))
        tab = _text("tab")
        done = _perform(session, action, tab)
        return jsonify(views.state(session, tab) | done)

    return routes


def _perform(session: Session, action: str, tab: str) -> Json:
    match action:
        case "state":
            return {}
        case "open":
            session.open(tab, _text("word"))
            return {}
        case "answer":
            return {"done": views.step_of(session.answer(tab, _morphs()))}
        case "skip":
            return {"done": views.step_of(session.skip(tab, _text("word")))}
        case "forget":
            return {"done": views.step_of(session.forget(tab, _text("word")))}
        case "undo":
            return {"undone": views.step_of(session.undo(tab))}
    raise NotFound


def _field(name: str) -> Any:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    return body.get(name) if isinstance(body, dict) else None


def _text(name: str) -> str:
    value = _field(name)
    if not _is_text(value):
        raise UsageError(f"The {name} must be text of at most {_MAX_TEXT} characters.")
    return str(value)


def _morphs() -> Morphs:
    morphs = _field("morphs")
    if not (isinstance(morphs, list) and all(map(_is_text, morphs)) and morphs and all(morphs)):
        raise UsageError("The morphs must be a list of strings, none of them empty.")
    if not _is_text("".join(morphs)):
        raise UsageError("The morphs are too long for a word.")
    return tuple(morphs)


def _is_text(value: object) -> bool:
    """JSON can also carry a NUL or half a surrogate pair, which no query can."""
    return (
        isinstance(value, str)
        and len(value) <= _MAX_TEXT
        and not any(c == "\0" or "\ud800" <= c <= "\udfff" for c in value)
    )
