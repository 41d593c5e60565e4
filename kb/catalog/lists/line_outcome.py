"""What a line of a parts list was read as."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from kb.catalog.bearings.reading_record import Reading
from kb.designations.lines import Line
from kb.language import Message

if TYPE_CHECKING:
    from kb.store.rows import BearingRow

Status = Literal["found", "ambiguous", "unknown", "seal"]


class Outcome(NamedTuple):
    """The readings of a text, best first. `doubts` are of the line as a whole; with no readings, they tell why.

    With `is_open`, the text may be something else than its readings. `near` are rows to suggest in place of any.
    """

    line: Line
    readings: Sequence[Reading] = ()
    doubts: tuple[Message, ...] = ()
    is_open: bool = False
    near: tuple[BearingRow, ...] = ()

    @property
    def status(self) -> Status:
        return "unknown" if not self.readings else "ambiguous" if self.is_open or self.readings[1:] else "found"

    def left_open(self, doubts: Sequence[Message]) -> Outcome:
        """With more doubts, if there are any."""
        return self._replace(doubts=(*self.doubts, *doubts), is_open=True) if doubts else self
