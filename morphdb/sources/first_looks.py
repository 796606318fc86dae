"""Quick looks at a file's first bytes, in UTF-8, that spare most articles any slower one."""

import re

like_json = re.compile(rb'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:').match


def unlike_prose(start: bytes) -> bool:
    lines = [line for line in start.splitlines()[:16] if line and not line.startswith(b"#")]
    wordy = [line for line in lines if line.count(b" ") > 8 and b"\t" not in line]
    if 2 * len(wordy) <= len(lines) - (len(wordy) > 2) or b"text" in lines[0][:300].lower():
        return True
    # In a gold file, the second word of a line is the start of the first.
    first, _, rest = wordy[-1].partition(b" ")
    return first.startswith(rest.partition(b" ")[0])
