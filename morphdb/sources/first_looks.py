"""Quick looks at a file's first bytes, in UTF-8, that spare most articles any slower one."""

import re
from collections.abc import Callable


def holding(needle: bytes, pattern: bytes) -> Callable[[bytes], object]:
    """A search for the pattern, whose `^` is any line's start, in files that hold the needle."""
    # One byte is found many times sooner than several.
    first = needle[0]
    return lambda start: (
        first in start and needle in start and re.search(pattern, start.replace(b"\r", b"\n"), re.M)
    )


def with_element(name: bytes) -> Callable[[bytes], object]:
    return holding(b"<", rb"(?:^|>)[ \t]*+<(?:%b)[\s>]" % name)


like_json = re.compile(rb'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:').match


like_treebank = holding(b"_", rb"^# *(?:sent_id|global\.columns)|^\d[\d.-]*+(?:[\t ]++\S++){7}")
_PAGE = re.compile(rb"(?is)\s*+(?:<[?!].*?)?<(?:!doctype html|html[\s>]|head>|body[\s>])").match


def like_subtitles(start: bytes) -> object:
    start = start[:250]
    timing = rb"(?:\A|[\r\n])(?:WEBVTT|[ \t]*\d+:\d\d[\d:.,]*+ *--?>|[\d:]+\.\d{3},\d+:)"
    return (b":" in start or b"W" in start) and re.search(timing, start)


def like_table(start: bytes) -> bool:
    """Whether the first line may have the heading `text`."""
    return b"text" in start[:500].partition(b"\n")[0].lower()


def like_xml(start: bytes) -> bool:
    if b"<" not in start or re.search(rb"(?i)<(?:!doctype html|html[\s>])", start):
        return False
    known = rb"(?m)^\s*+<(?:\?xml|!DOCTYPE|TEI|tei|usx|usfx|osis|tmx)"
    # Without a declaration, one element must hold the rest, and be none of a page's.
    other = rb"\s*+<(?!(?:p|div|span|h\d|ul|table|body|head|article|section)\b)[^<>]++>\s*+<"
    return bool(re.search(known, start[:512]) or (re.match(other, start) and full_of_tags(start)))


def like_html(start: bytes) -> bool:
    return b"<" in start and bool(_PAGE(start) or full_of_tags(start))


def full_of_tags(start: bytes) -> bool:
    """Whether tags make up a good part of it, as they do not in prose that mentions a few."""
    if b"<" not in start:
        return False
    tags = re.findall(rb"</?[A-Za-z][\w:.-]*+(?:\s[^<>=]*+=[^<>]*+|\s*+/)?>", start)
    is_closed = any(tag.startswith(b"</") or tag.endswith((b"/>", b"<br>")) for tag in tags)
    opens = bool(tags) and start.lstrip().startswith(tags[0])
    return is_closed and (opens or (len(tags) > 3 and 10 * sum(map(len, tags)) > len(start)))


def like_tagged(start: bytes) -> bool:
    """Whether about every word has a sign that may set off a tag, or every line a capital tag."""
    start = start[:1024]
    signs = len(start) - len(start.translate(None, b"/_\\|"))
    if signs > 2 and 3 * signs > len(start.split()):
        return True
    if b"\t" in start and start.startswith(b"<"):
        return True
    lines = start.count(b"\n") or start.count(b"\r")
    return lines * 60 > len(start) and len(re.findall(rb"[\t ][A-Z]", start)) > 3


def unlike_prose(start: bytes) -> bool:
    lines = [line for line in start.splitlines()[:16] if line and not line.startswith(b"#")]
    wordy = [line for line in lines if line.count(b" ") > 8 and b"\t" not in line]
    is_mostly_wordy = 2 * len(wordy) > len(lines) - (len(wordy) > 2)
    # A short article may be a headline, a byline and one paragraph.
    if not is_mostly_wordy and 10 * sum(map(len, wordy)) <= 7 * len(start):
        return True
    # In a gold file, the second word of a line is the start of the first.
    first, second, *_ = (*wordy[-1].split(maxsplit=2), b"", b"")
    return first.startswith(second)
