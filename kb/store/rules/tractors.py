"""Checks a tractor's row, and fills what its own source leaves blank."""

from collections.abc import Iterator, Sequence

from kb.errors import quoted
from kb.language import msg
from kb.store.countries import country_named
from kb.store.dataset import Problem, by_key, entries, figure_in, problem
from kb.store.engine_power import settled_power
from kb.store.folding import names_of, squeezed
from kb.store.models import MODELS
from kb.store.rows import Datasets, GearTrainRow, TractorFactRow, TractorRow
from kb.store.rules.tractor_facts import best_facts, contradicts_the_gears, trains_by_tractor, value_of
from kb.units.known import UNITS

_RANGES = (("first_year", "last_year"), ("least_speed", "greatest_speed"))
_OF_WHOLE_GEARBOX = ("forward_gears", "reverse_gears", "least_speed", "greatest_speed")
_ROUNDING = 0.03
# A row of these is a passing mention, or is of a test and not of the machine.
_MENTIONS = ("prose_figures", "design_notes", "tractor_tests")
_KW_OF_TORQUE_AND_SPEED = UNITS["kgf*cm"].factor * UNITS["rpm"].factor / UNITS["kW"].factor


def problems(data: Datasets) -> Iterator[Problem]:
    named: dict[str, str] = {}
    trains = trains_by_tractor(data)
    for tractor in data["tractors"]:
        for field in _OF_WHOLE_GEARBOX:
            value = figure_in(tractor, field)
            if value is not None and contradicts_the_gears(field, value, trains[tractor["id"]], _ROUNDING):
                cause = msg(
                    "{field} is {value:g}, but its gears in gear_trains go beyond that; give the value for the "
                    "whole gearbox, in all its ranges",
                    field=field,
                    value=value,
                )
                yield problem(tractor, cause)
        for name in names_of(tractor):
            if (owner := named.setdefault(squeezed(name), tractor["id"])) != tractor["id"]:
                yield problem(tractor, msg("{name} is already a name of {tractor}", name=quoted(name), tractor=owner))
        for less, more in _RANGES:
            if (low := figure_in(tractor, less)) and (high := figure_in(tractor, more)) and low > high:
                cause = msg("{less} {low:g} is above {more} {high:g}", less=less, low=low, more=more, high=high)
                yield problem(tractor, cause)


def _with_word(words: str | None, word: str) -> str:
    return f"{words} {word}" if words else word


def _add_other_names(data: Datasets) -> None:
    """A name that any tractor has already, as a user's may, stays with that tractor."""
    tractors = by_key(data["tractors"])
    taken = {squeezed(name) for tractor in data["tractors"] for name in names_of(tractor)}
    for fact in data["tractor_facts"]:
        name, tractor = fact["text"] or "", tractors[fact["tractor"]]
        if fact["chosen"] and fact["quantity"] == "other_name" and squeezed(name) not in taken:
            taken.add(squeezed(name))
            tractor["aliases"] = f"{tractor['aliases']}|{name}" if tractor["aliases"] else name


def _take_whole_gearbox(tractor: TractorRow, forward: Sequence[GearTrainRow], count: float | None) -> None:
    """An extreme needs every forward gear, and a figure for each of them."""
    tractor["listed_gears"] = len(forward) or None
    tractor["all_gears_listed"] = count is not None and len(forward) >= count
    if not tractor["all_gears_listed"]:
        return
    if len(ratios := [train["ratio"] for train in forward if train["ratio"]]) == len(forward):
        tractor["greatest_ratio"], tractor["least_ratio"] = max(ratios), min(ratios)
    if len(speeds := [train["speed"] for train in forward if train["speed"]]) == len(forward):
        top_speeds = [train["top_speed"] for train in forward if train["top_speed"]]
        tractor["least_speed"] = tractor["least_speed"] or min(speeds)
        tractor["greatest_speed"] = tractor["greatest_speed"] or max(*speeds, *top_speeds, 0)


def _fill_from_facts(data: Datasets) -> None:
    """The gear trains are the tractor's own figures, so they are taken before other sources' speeds."""
    facts = list(best_facts(data))
    counts = {fact["tractor"]: fact["value"] for fact in facts if fact["quantity"] == "forward_gears"}
    trains = trains_by_tractor(data)
    for tractor in data["tractors"]:
        forward = [train for train in trains[tractor["id"]] if train["role"] == "forward"]
        _take_whole_gearbox(tractor, forward, tractor["forward_gears"] or counts.get(tractor["id"]))
    for fact in data["tractor_facts"]:
        fact["chosen"] = False
    tractors, cells = by_key(data["tractors"]), by_key(entries(data)["tractors"])
    for fact in facts:
        tractor, row, field = tractors[fact["tractor"]], cells[fact["tractor"]], fact["quantity"]
        fact["chosen"] = row.get(field) is None
        if fact["chosen"] and field in row:
            row[field] = value_of(fact)
            if fact["source"] != tractor["source"]:
                tractor["secondary_fields"] = _with_word(tractor["secondary_fields"], field)


def _compute_engine(tractor: TractorRow, facts: Sequence[TractorFactRow]) -> None:
    speed, torque, power = tractor["engine_speed"], tractor["engine_torque"], tractor["engine_power"]
    if speed and torque:
        tractor["power_from_torque"] = float(f"{torque * speed * _KW_OF_TORQUE_AND_SPEED:.4g}")
        if power is None:
            tractor["engine_power"], tractor["computed_fields"] = tractor["power_from_torque"], "engine_power"
    elif speed and (settled := settled_power(tractor, facts)):
        tractor["engine_torque"] = float(f"{settled / speed / _KW_OF_TORQUE_AND_SPEED:.4g}")
        tractor["computed_fields"] = "engine_torque"


def _compute_spread(tractor: TractorRow) -> None:
    if tractor["greatest_ratio"] and tractor["least_ratio"]:
        tractor["ratio_spread"] = float(f"{tractor['greatest_ratio'] / tractor['least_ratio']:.3g}")
    elif tractor["greatest_speed"] and tractor["least_speed"]:
        tractor["ratio_spread"] = float(f"{tractor['greatest_speed'] / tractor['least_speed']:.3g}")


def _mark_names_only(data: Datasets) -> None:
    tables = entries(data)
    described = {
        row["tractor"]
        for name, model in MODELS.items()
        if "tractor" in model.model_fields and name not in _MENTIONS
        for row in tables[name]
    }
    numbers = [spec.name for spec in MODELS["tractors"].stored_specs() if spec.type in (int, float)]
    for tractor in data["tractors"]:
        tractor["name_only"] = tractor["id"] not in described and all(tractor.get(name) is None for name in numbers)


def derive(data: Datasets) -> None:
    """The ratios of the gear trains must be derived first."""
    _fill_from_facts(data)
    _add_other_names(data)
    for tractor in data["tractors"]:
        tractor["country"] = tractor["country"] and country_named(tractor["country"])
        _compute_engine(tractor, data["tractor_facts"])
        _compute_spread(tractor)
    _mark_names_only(data)
