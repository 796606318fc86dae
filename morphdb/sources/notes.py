"""What the user should hear about their files, said once however many files it is true of."""

from collections import Counter
from collections.abc import Callable
from typing import TypeAlias

Notify: TypeAlias = Callable[[str], None]


class Notes:
    def __init__(self, notify: Notify | None = None) -> None:
        self._notify = notify
        self._warned: set[str] = set()
        self.skipped: Counter[str] = Counter()
        self.first_skipped: dict[str, str] = {}

    def warn(self, topic: str, message: str) -> None:
        """Pass a message on at once, unless one on the same topic went before."""
        if self._notify and topic not in self._warned:
            self._warned.add(topic)
            self._notify(message)

    def skip(self, what: str, name: str) -> None:
        """Count something left unread; `what` is a noun whose plural takes an s."""
        self.skipped[what] += 1
        self.first_skipped[what] = min(name, self.first_skipped.get(what, name))

    def describe_skipped(self) -> str:
        """As in `2 PDF files (a.pdf, ...), 1 hidden file (.git)`; empty if nothing was skipped."""
        return ", ".join(
            f"{counted(number, what)} ({self.first_skipped[what]}{', ...' if number > 1 else ''})"
            for what, number in sorted(self.skipped.items())
        )


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def excerpt(text: str, limit: int = 60) -> str:
    """Quote a piece of a user's file in a message: short, with control characters spelled out."""
    text = text.strip()
    return repr(text if len(text) <= limit else text[:limit] + "...")
