"""Prints text from a corpus so that a terminal shows it and does not obey it."""

import re
import shutil
import sys

# Control characters, and the overrides that reorder a line.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def visible(text: str) -> str:
    """One line, with control characters written as escapes."""
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def visible_lines(text: str) -> str:
    return "\n".join(map(visible, text.split("\n")))


def line_width() -> int:
    return shutil.get_terminal_size((100, 24)).columns


def say(message: str) -> None:
    print(visible_lines(message), file=sys.stderr, flush=True)


def warn(message: str) -> None:
    say(f"note: {message}")
