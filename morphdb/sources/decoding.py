"""From bytes in any encoding to validated UTF-8. Nothing is guessed that could garble a word."""

import codecs
import re
import unicodedata
from collections.abc import Iterator

from morphdb.errors import InputError, UsageError
from morphdb.sources.diagnosis import undecodable
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.streams import UTF8, Stream, count_lines

# UTF-32 comes first, since its little-endian mark starts like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF8, UTF8),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1a\x1b"))
_NOT_CHARSETS = {"idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape"}
_DECLARATION = re.compile(
    rb"""(?is)\s*(?:<\?xml[^>]*encoding\s*=\s*["']([\w-]+)"""
    rb"""|<.*?<meta[^<>]*charset\s*=\s*["']?([\w-]+)|\\id .*?\\ide +([\w-]+))"""
)
# What browsers take these names for, and so what pages that declare them hold.
_SUPERSETS = {"ascii": UTF8, "iso8859-1": "cp1252", "iso8859-9": "cp1254", "gb2312": "gb18030"}


def check_encoding(name: str) -> str:
    """Python's own name for an encoding that the user gave."""
    try:
        known = codecs.lookup(re.sub(r"(?i)^windows-?(?=874$)", "cp", name)).name
        if known in _NOT_CHARSETS:
            raise LookupError(name)
        "a".encode(known)
    except (LookupError, ValueError):
        raise UsageError(
            f"{name!r} is not a known encoding. Give --encoding a name such as utf-16, cp1252, "
            "cp1254 or shift_jis."
        ) from None
    return UTF8 if known == "utf-8-sig" else known


def choose_encoding(stream: Stream, given: str | None, name: str, notes: Notes) -> str | None:
    """The encoding to read a stream in, or None if it is not text.

    What a file shows for certain beats `--encoding`, which may be meant for the files beside it.
    """
    head = stream.head
    given = given and check_encoding(given)
    found = next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None)
    if not found and b"\0" in head:
        if given in _WIDE:
            return given
        found = _unmarked_wide(head)
        if found and not given:
            notes.warn(found, f"{name} has no byte-order mark; reading it as {found.upper()}.")
    if not found and _looks_binary(head) and not (given or "").startswith(("utf-16", "utf-32")):
        return None
    if not found and given and given != UTF8 and _is_surely_utf8(stream, given):
        found = UTF8
    if found and given and not (found.startswith(given) or given.startswith(found)):
        notes.warn(f"not {given}", f"{name} is {found.upper()}, not {given}; reading it as such.")
    if not found and given in ("utf-16", "utf-32"):
        return f"{given}-le"
    return found or given or _declared(stream) or UTF8


def _declared(stream: Stream) -> str | None:
    """The code page that XML, HTML or USFM names, unless it has been saved as UTF-8 since."""
    match = _DECLARATION.match(stream.head, 0, 2048)
    try:
        known = check_encoding(match[match.lastindex or 0].decode()) if match else UTF8
    except UsageError:
        return None
    if known.startswith("utf") or _is_surely_utf8(stream, known):
        return None
    return _SUPERSETS.get(known, known)


def _unmarked_wide(head: bytes) -> str | None:
    for encoding in _WIDE:
        text = _decode_start(head[:4096], encoding)
        if not text or any(
            unicodedata.category(character) in ("Cc", "Cn", "Co") and character not in "\t\n\r\f"
            for character in set(text)
        ):
            continue
        # In the wrong width or order, spaces and Latin letters turn into rare characters.
        if len(text) >= 3 and (text.isascii() or {" ", "\n", "\r"} & {*text}):
            return encoding
    return None


def _looks_binary(head: bytes) -> bool:
    sample = head[:1024]
    controls = len(sample) - len(sample.translate(None, _CONTROLS))
    if not controls:
        return False
    # A stray control character does not make scraped text binary.
    return controls * (10 if _decode_start(sample, UTF8) is not None else 50) > len(sample)


def is_utf8(stream: Stream) -> bool:
    return _decode_start(stream.head, UTF8, final=stream.complete) is not None


def _is_surely_utf8(stream: Stream, given: str) -> bool:
    text = _decode_start(stream.head, UTF8, final=stream.complete)
    if text is None:
        return False
    if given.startswith(("utf-16", "utf-32")):
        return "\0" not in text and (" " in text or "\n" in text)
    # Text in a code page is all but never valid UTF-8 by chance, once it leaves ASCII.
    return not text.isascii()


def _decode_start(start: bytes, encoding: str, *, final: bool = False) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(start, final)
    except UnicodeError:
        return None


def sample_text(stream: Stream, encoding: str) -> str:
    """The head as text without a mark, to judge the format by. Bad bytes are refused later."""
    return stream.head.decode(encoding, "replace").lstrip("\ufeff")


def to_utf8(chunks: Iterator[bytes], encoding: str, file: InputFile) -> Iterator[bytes]:
    """Yield valid UTF-8 that never ends inside a character."""
    decoder = codecs.getincrementaldecoder(encoding)()
    offset, line = 0, 1
    previous = b""
    chunk: bytes | None = b""
    while chunk is not None:
        chunk = next(chunks, None)
        # Counted late, so that a file of one chunk is never counted at all.
        line += count_lines(previous) if chunk else 0
        held = decoder.getstate()[0]
        if chunk is None and not held and encoding == UTF8:
            return
        data = chunk or b""
        try:
            text = decoder.decode(data, final=chunk is None)
            end = len(held) + len(data) - len(decoder.getstate()[0])
            valid = (held + data)[:end] if encoding == UTF8 else text.encode()
        except UnicodeDecodeError as error:
            if chunk is None and encoding == UTF8:
                # The last bytes alone say too little about what went wrong.
                error.start += len(previous)
                error.object = previous + error.object
            elif chunk is None:
                line += count_lines(previous)
            raise undecodable(file, encoding, error, offset + len(data), line) from None
        except UnicodeError as error:
            raise InputError(f"{file.name} is not valid {encoding}: {error}.") from None
        offset += len(data)
        previous = valid if chunk else previous
        if valid:
            yield valid
