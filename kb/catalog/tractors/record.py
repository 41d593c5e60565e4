"""A tractor, with all that is known of it."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar, overload

from kb.catalog import parts as kinds
from kb.catalog.dictionary import dataset, fields
from kb.catalog.display import figure_message
from kb.catalog.part import Part
from kb.catalog.prose import users_sources
from kb.catalog.records import records, select, unusable, unusable_warning
from kb.catalog.tractors.nebraska import TractorTest, tests_of_tractor
from kb.catalog.tractors.provenance import places
from kb.errors import NotFoundError, quoted
from kb.language import Message, msg
from kb.store.connection import remembered
from kb.store.engine_power import settled_power
from kb.units.reprs import facts_html

Kind = TypeVar("Kind", bound=Part)
Default = TypeVar("Default")

# The datasets of a tractor in the order of the power's path. Any other with a tractor follows them.
_PATH = [
    "gear_trains",
    "main_clutches",
    "clutch_mechanisms",
    "input_shaft_brakes",
    "gears",
    "gear_pairs",
    "gear_stresses",
    "differentials",
    "double_differentials",
    "steering_clutches",
    "tooth_counts",
    "tractor_bearings",
]
_HOW_COMPUTED = {
    "engine_power": msg("Computed from the engine's torque and speed."),
    "power_from_torque": msg("Computed from the engine's torque and speed."),
    "engine_torque": msg("Computed from the engine's power and speed."),
    "ratio_spread": msg("Computed from the extremes of the whole gearbox."),
}


class NoSuchGearError(NotFoundError, KeyError):
    """A gear that the tractor does not have."""

    def __str__(self) -> str:
        return str(self.message)  # a KeyError would put it in quotes


def _gear_name(gear: object) -> object:
    return str(gear) if hasattr(gear, "__index__") else gear


class Gears(dict[str, kinds.GearTrain]):
    """Gear trains by gear: "1", "2", … and "R". The number 1 serves as "1" does."""

    __slots__ = ()

    if TYPE_CHECKING:

        def __getitem__(self, gear: str | int) -> kinds.GearTrain: ...

    def __missing__(self, gear: str | int) -> kinds.GearTrain:
        if (train := self.get(gear)) is not None:
            return train
        if not self:
            raise NoSuchGearError(msg("no gear {gear}; we have no data on this tractor's gears", gear=quoted(gear)))
        raise NoSuchGearError(msg("no gear {gear}; the gears are {gears}", gear=quoted(gear), gears=", ".join(self)))

    def __contains__(self, gear: object) -> bool:
        return super().__contains__(_gear_name(gear))

    @overload
    def get(self, gear: str | int, default: None = None, /) -> kinds.GearTrain | None: ...
    @overload
    def get(self, gear: str | int, default: Default, /) -> kinds.GearTrain | Default: ...
    def get(self, gear: str | int, default: object = None, /) -> object:
        return super().get(str(gear), default)

    def _repr_html_(self) -> str:
        about = fields("gear_trains")
        names = ("gear", "teeth", "ratio", "speed")
        rows = [(*(about[name].label for name in names), about["source"].label)]
        for train in self.values():
            row = train.row
            rows.append((*(figure_message(row[name] or "", about[name].unit) for name in names), places([train])))
        return facts_html(dataset("gear_trains")["title"], rows)


class Tractor(kinds.TractorFields):
    """A tractor. Its own fields are those of the `tractors` dataset."""

    __slots__ = ()

    @property
    def parts(self) -> dict[str, tuple[Part, ...]]:
        """Every row about this tractor, by dataset, from the clutch to the final drive."""
        found = {name: _parts(self.id, name) for name in dict.fromkeys([*_PATH, *kinds.PARTS])}
        return {name: parts for name, parts in found.items() if parts}

    def parts_of(self, kind: type[Kind]) -> tuple[Kind, ...]:
        """Its parts of one class of `kb.catalog.parts`, such as `GearSteel`."""
        names = [name for name, known in kinds.PARTS.items() if issubclass(known, kind)]
        return tuple(part for name in names for part in _parts(self.id, name) if isinstance(part, kind))

    def _first(self, kind: type[Kind]) -> Kind | None:
        """A user's own stands before ours."""
        return min(self.parts_of(kind), key=lambda part: part.source not in users_sources(), default=None)

    def _pairs(self, assembly: str) -> tuple[kinds.GearPair, ...]:
        return tuple(pair for pair in self.parts_of(kinds.GearPair) if pair.assembly == assembly)

    @property
    def gears(self) -> Gears:
        """Its gear trains by gear: "1", "2", … and "R". Each has `ratio`, `speed` and `teeth`."""
        return Gears(_trains(str(self._row["id"])))  # a copy, which is the caller's to change

    @property
    def facts(self) -> tuple[kinds.TractorFact, ...]:
        """What each source says of its maker, years, power, mass, gears, speeds and steering."""
        return self.parts_of(kinds.TractorFact)

    def chosen_fact(self, field: str) -> kinds.TractorFact | None:
        """The fact that fills a field which the tractor's row leaves blank."""
        return next((fact for fact in self.facts if fact.chosen and fact.quantity == field), None)

    @property
    def settled_kilowatts(self) -> float | None:
        """The power to compute with. Where its printed kW and PS disagree, it is the one that other sources give."""
        return settled_power(records("tractors")[self.id], select("tractor_facts", tractor=self.id))

    def is_computed(self, field: str) -> bool:
        return field in ("power_from_torque", "ratio_spread") or super().is_computed(field)

    def cite(self, field: str) -> str:
        if self.is_computed(field):
            return _HOW_COMPUTED[field]
        return fact.cite("value") if (fact := self.chosen_fact(field)) else super().cite(field)

    @property
    def bearings(self) -> tuple[kinds.TractorBearing, ...]:
        """Those known to be fitted, each with its `place`. `bearing` is its GOST number, where the catalogue has it."""
        return self.parts_of(kinds.TractorBearing)

    @property
    def tooth_counts(self) -> tuple[kinds.ToothCount, ...]:
        """Gears whose teeth are known, but not their whole train."""
        return self.parts_of(kinds.ToothCount)

    @property
    def outside_checks(self) -> tuple[kinds.OutsideCheck, ...]:
        """What other publications give for its figures."""
        return self.parts_of(kinds.OutsideCheck)

    @property
    def tests(self) -> tuple[TractorTest, ...]:
        """Its Nebraska tests."""
        return tests_of_tractor(self.id)

    @property
    def warnings(self) -> tuple[Message, ...]:
        """Of its printed figures that are too wrong to use."""
        trains = {train.id for train in self.gears.values()}
        errata = (erratum for (_, record, _), erratum in unusable().items() if record in trains)
        return tuple(dict.fromkeys(map(unusable_warning, errata)))

    @property
    def main_clutch(self) -> kinds.MainClutch | None:
        """The first, where it was built with several. `parts_of` gives them all."""
        return self._first(kinds.MainClutch)

    @property
    def clutch_mechanism(self) -> kinds.ClutchMechanism | None:
        return self._first(kinds.ClutchMechanism)

    @property
    def input_shaft_brake(self) -> kinds.InputShaftBrake | None:
        return self._first(kinds.InputShaftBrake)

    @property
    def differential(self) -> kinds.Differential | None:
        return self._first(kinds.Differential)

    @property
    def double_differential(self) -> kinds.DoubleDifferential | None:
        return self._first(kinds.DoubleDifferential)

    @property
    def steering_clutch(self) -> kinds.SteeringClutch | None:
        return self._first(kinds.SteeringClutch)

    @property
    def gearbox(self) -> tuple[kinds.GearPair, ...]:
        return self._pairs("gearbox")

    @property
    def central_drive(self) -> tuple[kinds.GearPair, ...]:
        return self._pairs("central-drive")

    @property
    def final_drive(self) -> tuple[kinds.GearPair, ...]:
        return self._pairs("final-drive")

    def __repr__(self) -> str:
        facts = ", ".join(filter(None, (self.running_gear, f"gears {' '.join(self.gears)}" if self.gears else None)))
        return f"<Tractor {self.name}{': ' if facts else ''}{facts}>"

    def _repr_html_(self) -> str:
        return super()._repr_html_() + (self.gears._repr_html_() if self.gears else "")


@remembered
def _parts(tractor_id: str, dataset: str) -> tuple[Part, ...]:
    return tuple(kinds.PARTS[dataset](dataset, row) for row in select(dataset, tractor=tractor_id))


@remembered
def _trains(tractor_id: str) -> dict[str, kinds.GearTrain]:
    return {row["gear"]: kinds.GearTrain("gear_trains", row) for row in select("gear_trains", tractor=tractor_id)}
