"""Serves a session on this machine's loopback address."""

import errno
import logging
import secrets
import socket
import sys

from waitress.server import create_server

from morphdb.errors import UsageError
from morphdb.review.app import HOST, MAX_REQUEST_BYTES, make_app
from morphdb.review.session import Session

# Relearning shares the interpreter. At Python's usual 5 ms, a request waits that long at each step.
_SWITCH_SECONDS = 0.0005


def listen(port: int) -> socket.socket:
    """Port 0 is any free one."""
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        cause = "another program uses it" if error.errno == errno.EADDRINUSE else error.strerror
        raise UsageError(
            f"Cannot listen on port {port}: {cause}. Give another --port, or leave it out."
        ) from error


class Server:
    def __init__(self, session: Session, listener: socket.socket) -> None:
        port = listener.getsockname()[1]
        token = secrets.token_hex(16)
        self.address = f"http://{HOST}:{port}/{token}/"
        self._session = session
        self._server = create_server(
            make_app(session, token, port),
            sockets=[listener],
            threads=6,
            max_request_body_size=MAX_REQUEST_BYTES,
            max_request_header_size=4 * MAX_REQUEST_BYTES,
            ident="morphdb",
        )

    def run(self) -> None:
        """Returns on Ctrl-C."""
        sys.setswitchinterval(_SWITCH_SECONDS)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._session.background.start()
        try:
            self._server.run()
        finally:
            self._server.close()
