"""How a standard part describes itself, so that the command line and the site only lay it out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from kb.catalog.citations import citation
from kb.catalog.display import Fact
from kb.catalog.records import optional_quantity, quantity
from kb.language import msg, msg_in
from kb.units.formatting import as_text

if TYPE_CHECKING:
    from kb.units.quantities import Quantity


class Table(NamedTuple):
    key: str
    title: str
    rows: Sequence[Sequence[Fact]]

    def for_people(self, system: str) -> tuple[list[str], list[list[str]]]:
        """The headings and the cells, without the columns that are blank."""
        columns = [column for column in zip(*self.rows, strict=True) if any(fact.text_in(system) for fact in column)]
        cells = [[as_text(fact.text_in(system)) for fact in row] for row in zip(*columns, strict=True)]
        return [column[0].label for column in columns], cells


class Described(Protocol):
    """`facts` are all that is known of a part, `summary` its line in a list, and `tables` what follows the facts."""

    @property
    def warnings(self) -> Sequence[str]: ...
    def facts(self) -> list[Fact]: ...
    def summary(self) -> list[Fact]: ...
    def tables(self) -> list[Table]: ...


def provenance(source: str, page: str | None, evidence: str) -> list[Fact]:
    return [
        Fact("source", msg_in("field", "Source"), citation(source, page)),
        Fact("evidence", msg_in("field", "Evidence"), evidence, is_code=True),
    ]


def only(facts: Sequence[Fact], *keys: str) -> list[Fact]:
    return [fact for fact in facts if fact.key in keys]


def designation_fact(designation: str) -> Fact:
    return Fact("designation", msg("Designation"), designation)


def sizes_text(*sizes: float) -> str:
    """As a designation writes them.

    >>> sizes_text(8, 36.0, 3.5)
    '8×36×3.5'
    """
    return "×".join(f"{size:g}" for size in sizes)


class _SizeOf:
    def __set_name__(self, owner: type, name: str) -> None:
        self._field = f"{name}_mm"


class AsQuantity(_SizeOf):
    """Gives the field of its name with `_mm` as a quantity, so that pint is loaded only if one is asked for."""

    def __get__(self, part: object, owner: type) -> Quantity:
        return quantity(getattr(part, self._field), "mm")


class AsOptionalQuantity(_SizeOf):
    def __get__(self, part: object, owner: type) -> Quantity | None:
        return optional_quantity(getattr(part, self._field), "mm")


def summaries(parts: Sequence[Described], title: str = "") -> Table:
    return Table("", title, [part.summary() for part in parts])
