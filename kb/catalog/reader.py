"""Reads the inputs of a calculation from the datasets, and remembers which it read."""

from collections.abc import Mapping
from typing import NamedTuple

from kb.catalog.dictionary import fields
from kb.catalog.records import records, unit_of, unusable
from kb.language import Message, bilingual, msg
from kb.store.stages import Wheel, read_stages
from kb.units.quantities import Quantity, make


class Address(NamedTuple):
    """Where a value is held."""

    dataset: str
    record: str
    field: str


class MissingInput(Exception):
    """The sources do not give an input. `what` names it."""

    def __init__(self, what: Message) -> None:
        super().__init__(what)
        self.what = what


class Reader:
    """`changes` stand in for the values at their addresses."""

    def __init__(self, changes: Mapping[Address, float] | None = None) -> None:
        self.changes = changes or {}
        self.used: dict[Address, float | str] = {}

    def _value(self, address: Address) -> float | str | None:
        if address in unusable() and address not in self.changes:
            raise MissingInput(
                msg("a figure to replace the one disputed by erratum {erratum}", erratum=unusable()[address]["id"])
            )
        value = self.changes.get(address, records(address.dataset)[address.record][address.field])
        if not isinstance(value, int | float | str):
            return None
        self.used[address] = value
        return value

    def _needed(self, address: Address) -> float | str:
        if (value := self._value(address)) is None:
            field = fields(address.dataset)[address.field]
            label = bilingual(field.label.lower(), field.label_ru.lower())
            raise MissingInput(msg("the {field} of {record}", field=label, record=address.record))
        return value

    def text(self, dataset: str, record: str, field: str) -> str:
        return str(self._needed(Address(dataset, record, field)))

    def number(self, dataset: str, record: str, field: str) -> float:
        """A value with no unit, which the calculation cannot do without."""
        return float(self._needed(Address(dataset, record, field)))

    def quantity(self, dataset: str, record: str, field: str) -> Quantity:
        """A value with its unit, which the calculation cannot do without."""
        return make(self.number(dataset, record, field), unit_of(dataset, records(dataset)[record], field))

    def optional(self, dataset: str, record: str, field: str) -> Quantity | None:
        return None if self._value(Address(dataset, record, field)) is None else self.quantity(dataset, record, field)

    def wheels(self, train: str) -> list[tuple[Wheel, Wheel]]:
        """The driving and the driven wheel of each stage of a train."""
        text = self._value(Address("gear_trains", train, "stages"))
        if text is None:
            raise MissingInput(msg("the tooth counts of {train}", train=train))
        return read_stages(str(text), records("gear_trains")[train]["tractor"], records("gears"))

    def teeth(self, wheel: Wheel) -> float:
        return wheel if isinstance(wheel, int) else self.number("gears", wheel, "teeth")

    def stages(self, train: str, before: str | None = None) -> list[tuple[float, float]]:
        """The tooth counts of a train's stages: all of them, or those before the pair `before`."""
        named = self.wheels(train)
        if before is not None:
            pair = records("gear_pairs")[before]
            if (pair["driving"], pair["driven"]) not in named:
                raise MissingInput(msg("the place of {pair} in the train {train}", pair=before, train=train))
            named = named[: named.index((pair["driving"], pair["driven"]))]
        return [(self.teeth(driving), self.teeth(driven)) for driving, driven in named]
