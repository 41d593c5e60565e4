"""A tractor's particulars with their rivals, and how much of its gearbox is listed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.dictionary import fields
from kb.catalog.display import figure_message
from kb.catalog.records import select, source_title
from kb.language import joined, msg, msg_in, term
from kb.units.known import UNITS, convert, in_system

if TYPE_CHECKING:
    from kb.catalog.tractors.record import Tractor
    from kb.store.rows import TractorFactRow

SECONDARY_MARK, COMPUTED_MARK = "‡", "≈"
MARKS = msg("‡ is chosen from other sources, by one rule; ≈ is computed by us.")
# The quantities that are no field of a tractor, each with its label and unit.
_OTHER_QUANTITIES = {
    "other_name": (msg_in("field", "Other names"), ""),
    "belt_power": (msg("Belt power"), "kW"),
    "pto_power": (msg("PTO power"), "kW"),
    "central_drive_ratio": (msg("Ratio of the central drive"), ""),
    "creeper_ratio": (msg("Ratio of the creeper"), ""),
    "rear_tyre": (msg("Rear tyre"), ""),
}
_NEVER_CHOSEN = {
    "other-version": msg("Of another version or time."),
    "part-only": msg("It may be only a partial figure."),
}


class Statement(NamedTuple):
    """One figure, in words, and the ids of the sources that give it. One that we computed has none."""

    figure: str
    sources: tuple[str, ...]
    note: str
    is_used: bool


def _in_words(quantity: str, value: object) -> object:
    """A code is put by its name."""
    field = fields("tractors").get(quantity)
    return term(str(value)) if field and field.has_terms else value


def _figure(value: object, unit: str, common_unit: str, system: str) -> str:
    """Rivals are put in one unit, with the source's own beside it."""
    if not isinstance(value, int | float):
        return figure_message(value, "")
    shown = in_system(common_unit, system).symbol
    if UNITS[shown] is UNITS[unit]:
        return figure_message(value, unit)
    converted = figure_message(float(f"{convert(value, unit, shown):.4g}"), shown)
    return joined("", (converted, " (", figure_message(value, unit), ")"))


def _of_own_source(tractor: Tractor, quantity: str, unit: str, system: str) -> Iterator[Statement]:
    """What the tractor's row has without the help of any fact, and what we compute beside it."""
    value, is_computed = tractor.row.get(quantity), tractor.is_computed(quantity)
    if value is not None and not tractor.chosen_fact(quantity):
        sources, note = ((), tractor.cite(quantity)) if is_computed else ((tractor.source,), "")
        is_overruled = quantity == "engine_power" and tractor.settled_kilowatts != value
        if is_overruled and tractor.settled_kilowatts:
            in_ps = _figure(tractor.row["engine_power_ps"], "metric_horsepower", unit, system)
            yield Statement(in_ps, sources, msg("Other sources bear out its PS, and not its kW."), True)
        yield Statement(_figure(_in_words(quantity, value), unit, unit, system), sources, note, not is_overruled)
    if quantity == "engine_power" and not is_computed and (power := tractor.row["power_from_torque"]):
        yield Statement(_figure(power, unit, unit, system), (), tractor.cite("power_from_torque"), False)


def _of_facts(facts: list[TractorFactRow], unit: str, system: str) -> Iterator[Statement]:
    """Sources that say the very same share a line."""
    alike: dict[tuple[object, ...], list[TractorFactRow]] = {}
    for fact in facts:
        alike.setdefault((fact["value"], fact["unit"], fact["text"], fact["scope"], fact["note"]), []).append(fact)
    for same in sorted(alike.values(), key=lambda same: not any(fact["chosen"] for fact in same)):
        fact = same[0]
        value = _in_words(fact["quantity"], fact["text"] or fact["value"])
        yield Statement(
            _figure(value, fact["unit"] or "", unit, system),
            tuple(dict.fromkeys(each["source"] for each in same)),
            joined(" ", filter(None, (fact["note"], _NEVER_CHOSEN.get(fact["scope"] or "")))),
            any(each["chosen"] for each in same),
        )


def particulars(tractor: Tractor, system: str = "source") -> dict[str, list[Statement]]:
    """By the label of each quantity that any other source gives, all that is said of it. The figure in use is first."""
    by_quantity: dict[str, list[TractorFactRow]] = {}
    for fact in select("tractor_facts", tractor=tractor.id):
        by_quantity.setdefault(fact["quantity"], []).append(fact)
    about, found = fields("tractors"), {}
    for quantity, facts in by_quantity.items():
        label, unit = _OTHER_QUANTITIES.get(quantity) or (about[quantity].label, about[quantity].unit)
        found[label] = [*_of_own_source(tractor, quantity, unit, system), *_of_facts(facts, unit, system)]
    return found


def rule_of_choice() -> str:
    return fields("tractor_facts")["chosen"].help


def source_titles(statement: Statement) -> str:
    return joined("; ", (source_title(key) for key in statement.sources))


def gear_list_note(tractor: Tractor) -> str | None:
    """Says so where the gears on file may not be the whole gearbox."""
    row = tractor.row
    if row["all_gears_listed"] or not row["listed_gears"]:
        return None
    if row["forward_gears"]:
        return msg("Forward gears listed: {listed} of {whole}.", listed=row["listed_gears"], whole=row["forward_gears"])
    return msg("Forward gears listed: {listed}. No source says that these are all.", listed=row["listed_gears"])
