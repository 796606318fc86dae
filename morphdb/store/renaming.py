"""Puts a finished file in another's place, which Windows refuses while that one is open."""

import errno
import time
from pathlib import Path

from morphdb import shell

# Virus scanners and indexers hold a new file for a moment.
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)
_HELD = (
    "it is read-only or open in a program, and Windows replaces neither. "
    "Close it everywhere, also where Python has loaded it, and run this again"
)


def put_in_place(draft: Path, target: Path) -> None:
    if not shell.on_windows():
        draft.replace(target)
        return
    for pause in _PAUSES:
        try:
            draft.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    raise PermissionError(errno.EACCES, _HELD, str(target))


def check_replaceable(target: Path) -> None:
    """Fail before long work, not after it. Renaming a file to its own name changes nothing."""
    if shell.on_windows() and target.exists():
        put_in_place(target, target)
