import os
import threading
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from morphdb.commands import options
from morphdb.commands.terminal import say, warn
from morphdb.errors import LexiconError, MorphdbError
from morphdb.shell import command_line
from morphdb.sources.notes import counted
from morphdb.store.answers import answers_folder, waiting_answers

if TYPE_CHECKING:
    from morphdb.review.session import Session


def command(
    db: options.Db = options.DEFAULT_DB,
    port: Annotated[
        int,
        typer.Option(
            "--port",
            metavar="N",
            min=0,
            max=65535,
            show_default=False,
            help="Listen on this port. Default: any free one.",
        ),
    ] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the page's address.")
    ] = False,
) -> None:
    """Correct words on a page in your browser, while the lexicon learns from them.

    \b
    Examples:
      morphdb review
      morphdb review --port 8765 --no-browser
    """
    # Flask is slow to import, and `morphdb --help` imports every command.
    import webbrowser

    from morphdb.review.server import Server, listen
    from morphdb.review.session import Session

    with listen(port) as listener:
        say("Choosing words to ask about...")
        session = Session(Path(db), warn)
        if left := len(waiting_answers(session.db).answers):
            say(f"Learning {counted(left, 'answer')} from the last review in the background.")
        server = Server(session, listener)
        with suppress(KeyboardInterrupt):
            print(server.address, flush=True)
            say(
                "The page is at that address. Each answer is saved at once; Ctrl-C ends the review."
            )
            if not no_browser:
                # Some browsers keep the caller waiting until they close.
                threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
            server.run()
    _finish(session)


def _finish(session: "Session") -> None:
    kept = (
        f"Your answers are kept in {answers_folder(session.db)}, "
        "and the next review, teach or build learns them."
    )
    try:
        if waiting_answers(session.db).answers:
            say("Learning the last answers. Ctrl-C again leaves that for later.")
        session.close()
    except KeyboardInterrupt:
        say(kept if waiting_answers(session.db).answers else "Interrupted.")
        # The learning thread cannot be interrupted. It works on a copy, so the lexicon is whole.
        os._exit(130)
    except MorphdbError as error:
        raise LexiconError(f"{error} {kept}") from error
    say(f"{session.db} holds {counted(len(session.taught), 'taught word')}.")
    if session.taught:
        export = command_line("export", "lift", "--output", "dictionary.lift", db=session.db)
        say(f"For a dictionary, run `{export}`.")
