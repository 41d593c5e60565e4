"""A row of a dataset as an object, with the provenance of each figure."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING

from kb.catalog.dictionary import Field, fields
from kb.catalog.display import figure_message, no_attribute
from kb.catalog.outside_checks import check_text, checks_of
from kb.catalog.records import (
    cite,
    errata_by_cell,
    figures_of,
    quantity,
    source_title,
    unit_of,
    unusable,
    unusable_warning,
)
from kb.errors import SuspectFigureWarning
from kb.language import Message, joined, msg
from kb.language.terms import term
from kb.units.reprs import facts_html

if TYPE_CHECKING:
    from kb.store.rows import ErratumRow, FigureRow, OutsideCheckRow

_FIGURES_IN_REPR = 4
# A derived field is blank where the printed figure that it would hold is unusable.
_DERIVED_FROM = {"ratio": "table_ratio"}


def _place(figure: FigureRow) -> Message:
    origin = figure["origin"]
    return cite(figure) if origin == "printed" else joined("", (cite(figure), " (", term(origin), ")"))


def _attribute(name: str) -> property:
    def read(part: Part) -> object:
        try:
            return part._plain[name]
        except KeyError:
            pass
        return part.value_of(name)

    return property(read)


class Part:
    """A row of a dataset. Its fields are attributes, and each figure with a unit is a new quantity."""

    __slots__ = ("_dataset", "_plain", "_row")
    id: str
    source: str

    def __init__(self, dataset: str, row: Mapping[str, object]) -> None:
        self._dataset, self._row = dataset, row
        # The fields already read that need neither a new quantity nor a warning.
        self._plain: dict[str, object] = {}

    def __init_subclass__(cls) -> None:
        """Make each declared field a property, which is many times quicker to find than `__getattr__`."""
        for name in cls.__annotations__:
            setattr(cls, name, _attribute(name))

    @property
    def dataset(self) -> str:
        return self._dataset

    @property
    def row(self) -> Mapping[str, object]:
        """As `as_dict`, but read-only, and its prose can be said in Russian."""
        return MappingProxyType(self._row)

    def value_of(self, name: str) -> object:
        """A field whose name is known only at run time."""
        if name not in self._row:
            raise no_attribute(self, name)
        if erratum := unusable().get((self._dataset, str(self._row["id"]), _DERIVED_FROM.get(name, name))):
            warnings.warn(unusable_warning(erratum), SuspectFigureWarning, stacklevel=3)
        value = self._row[name]
        if isinstance(value, int | float) and (unit := unit_of(self._dataset, self._row, name)):
            return quantity(value, unit)
        if not erratum:
            self._plain[name] = value
        return value

    if not TYPE_CHECKING:  # or a checker would pass every misspelt field

        def __getattr__(self, field):
            if field.startswith("_"):
                raise AttributeError(field)
            return self.value_of(field)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._row]

    def _shown(self) -> list[tuple[Field, str]]:
        return [
            (field, figure_message(self._row[name], unit_of(self._dataset, self._row, name)))
            for name, field in fields(self._dataset).items()
            if self._row.get(name) is not None and name not in ("id", "source", "tractor")
        ]

    def __repr__(self) -> str:
        figures = [
            f"{field.name} {text}{' ✗' * bool(self.disputes(field.name))}"
            for field, text in self._shown()
            if field.type in ("int", "float")
        ]
        listed = ", ".join(figures[:_FIGURES_IN_REPR]) + (", …" if len(figures) > _FIGURES_IN_REPR else "")
        return f"<{self._dataset} {self.id}{': ' if listed else ''}{listed}>"

    def _remarks(self, field: str) -> Message:
        notes = (erratum["note"] for erratum in self.errata(field))
        return joined("; ", [self.cite(field), *notes, *map(check_text, self.checks(field))])

    def _repr_html_(self) -> str:
        rows = [(field.label, text, self._remarks(field.name)) for field, text in self._shown()]
        return facts_html(msg("{name}, of the dataset {dataset}", name=self.id, dataset=self._dataset), rows)

    def as_dict(self) -> dict[str, object]:
        """The fields as plain values, in the units of the dataset."""
        return {name: str(value) if isinstance(value, Message) else value for name, value in self._row.items()}

    def figures(self, field: str) -> list[FigureRow]:
        """The rows of the `figures` dataset that give a field: printed text, origin and place."""
        return [figure.copy() for figure in figures_of(self._dataset, str(self._row["id"]), field)]

    def cite(self, field: str) -> str:
        """Where a field's value is from, in words."""
        return joined("; ", map(_place, self.figures(field))) or source_title(self.source)

    def is_inferred(self, field: str) -> bool:
        return {figure["origin"] for figure in self.figures(field)} == {"inferred"}

    def is_computed(self, field: str) -> bool:
        """Whether no source gives the field, and it is computed from others."""
        return field in str(self._row.get("computed_fields") or "").split()

    def checks(self, field: str) -> list[OutsideCheckRow]:
        """What other publications give for a field, or for a figure that is worked from it."""
        return checks_of(self._dataset, str(self._row["id"]), field)

    def disputes(self, field: str) -> list[ErratumRow]:
        """Its errata, but for those that put the difference down to rounding."""
        return [erratum for erratum in self.errata(field) if erratum["cause"] != "rounding"]

    def is_secondary(self, field: str) -> bool:
        """Whether the field is filled from a source other than the row's own."""
        return field in str(self._row.get("secondary_fields") or "").split()

    def errata(self, field: str) -> list[ErratumRow]:
        """The errata that dispute a field's printed value."""
        disputed = errata_by_cell()
        return [disputed[figure["id"]].copy() for figure in self.figures(field) if figure["id"] in disputed]
