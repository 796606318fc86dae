"""The lines on which elements start, which the XML reader does not tell."""

import re
from collections.abc import Iterator
from itertools import repeat


def start_lines(text: str, tag: str) -> Iterator[int]:
    """The line of each start tag of that name, in order, and then the last of them for ever."""
    line, counted = 1, 0
    for match in re.finditer(rf"<!--.*?-->|<({tag})[\s/>]", text, re.DOTALL):
        if match[1]:
            line += text.count("\n", counted, match.start())
            counted = match.start()
            yield line
    yield from repeat(line)
