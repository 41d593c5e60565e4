"""Invariants of gears, trains and pairs; and the ratios that follow from tooth counts."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import prod

from kb.errors import InputError
from kb.language import msg
from kb.store.dataset import Problem, by_key, entries, problem
from kb.store.rows import Datasets, GearRow
from kb.store.stages import MAX_TEETH, Wheel, read_stages


def _teeth(wheel: Wheel, gears: Mapping[str, GearRow]) -> int:
    return wheel if isinstance(wheel, int) else gears[wheel]["teeth"]


def _train_problems(data: Datasets) -> Iterator[Problem]:
    gears = by_key(data["gears"])
    for train in data["gear_trains"]:
        if train["id"] != f"{train['tractor']}.{train['gear']}":
            yield problem(train, msg("id must be tractor.gear"))
        if train["stages"]:
            try:
                read_stages(train["stages"], train["tractor"], gears)
            except InputError as error:
                yield problem(train, error.message)
        elif not (train["figure_ratio"] or train["table_ratio"] or train["speed"]):
            yield problem(train, msg("needs stages, a ratio or a speed"))
    timed = [row for row in data["gear_trains"] if row["gear"].isdecimal() and row["speed"]]
    for lower, higher in pairwise(sorted(timed, key=lambda row: (row["tractor"], row["gear"].zfill(9)))):
        if lower["tractor"] == higher["tractor"] and (lower["speed"] or 0) >= (higher["speed"] or 0):
            yield problem(higher, msg("speed is not above that of gear {gear}", gear=lower["gear"]))


def _pair_problems(data: Datasets) -> Iterator[Problem]:
    gears = by_key(data["gears"])
    for pair in data["gear_pairs"]:
        wheels = (pair["driving"], pair["driven"])
        if {gears[gear]["tractor"] for gear in wheels} != {pair["tractor"]}:
            yield problem(pair, msg("both gears must belong to the pair's tractor"))
        if pair["addenda_from"] and None in (pair["centre_distance"], *(gears[g]["addendum"] for g in wheels)):
            yield problem(pair, msg("addenda_from needs a centre_distance, and the addendum of both gears"))
        if pair["pressure_angle"] >= 45:
            yield problem(pair, msg("pressure_angle must be under 45°"))
    for row in (*entries(data)["gear_pairs"], *entries(data)["differentials"]):
        if (row["module"] is None) == (row["diametral_pitch"] is None):
            yield problem(row, msg("needs a module or a diametral_pitch, and not both"))


def problems(data: Datasets) -> Iterator[Problem]:
    for gear in data["gears"]:
        if gear["id"] != f"{gear['tractor']}.{gear['symbol']}":
            yield problem(gear, msg("id must be tractor.symbol"))
        if gear["teeth"] > MAX_TEETH:
            yield problem(gear, msg("teeth is above the limit of {limit}", limit=MAX_TEETH))
    yield from _train_problems(data)
    yield from _pair_problems(data)


def _with_unusable_figures(data: Datasets) -> set[str]:
    figures = by_key(data["figures"])
    errata = (erratum for erratum in data["errata"] if erratum["unusable"])
    return {figures[f"{e['table_id']}/{cell}"]["record"] for e in errata for cell in (e["cells"] or "").split()}


def derive(data: Datasets) -> None:
    gears, pairs = by_key(data["gears"]), by_key(data["gear_pairs"])
    wrong = _with_unusable_figures(data)
    for train in data["gear_trains"]:
        if train["stages"]:
            wheels = read_stages(train["stages"], train["tractor"], gears)
            stages = [(_teeth(driving, gears), _teeth(driven, gears)) for driving, driven in wheels]
            train["teeth"] = " ".join(f"{driving}:{driven}" for driving, driven in stages)
            train["ratio"] = prod(driven for _, driven in stages) / prod(driving for driving, _ in stages)
        elif train["id"] not in wrong:
            train["ratio"] = train["figure_ratio"] or train["table_ratio"]
    for pair in pairs.values():
        pair["teeth"] = f"{gears[pair['driving']]['teeth']}:{gears[pair['driven']]['teeth']}"
    for result in data["gear_stresses"]:
        result["assembly"] = pairs[result["pair"]]["assembly"]
