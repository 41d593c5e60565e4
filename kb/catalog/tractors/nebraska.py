"""The Nebraska tests of a make and model, by the name that a user types."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.part import Part
from kb.catalog.prose import users_sources
from kb.catalog.records import records, select
from kb.errors import NotFoundError, quoted
from kb.language import Message, joined, msg
from kb.store.connection import query, remembered
from kb.store.folding import words

if TYPE_CHECKING:
    from kb.store.rows import TractorTestRow
    from kb.units.quantities import Quantity

_MODELS_IN_AN_ERROR = 5
_OTHER_NAMES = {
    "Allis Chalmers": "AC Аллис Чалмерс",
    "Belarus": "Беларус Беларусь",
    "Case": "Кейс",
    "Case-IH": "Кейс International",
    "Caterpillar": "Cat Катерпиллер Катерпиллар",
    "Challenger": "Челленджер",
    "Deutz": "Дойц",
    "Fendt": "Фендт",
    "Ford": "Форд",
    "Fordson": "Фордзон",
    "IHC": "IH International Harvester Farmall Интернэшнл",
    "International": "IH IHC Harvester Интернэшнл",
    "John Deere": "JD JohnDeere Джон Дир",
    "Kubota": "Кубота",
    "Massey Ferguson": "MF Массей Фергюсон",
    "Massey-Harris": "MH",
    "McCormick-Deering": "IH IHC Harvester Маккормик",
    "McCormick-Farmall": "IH IHC Harvester Маккормик Фармолл",
    "Minneapolis-Moline": "MM",
    "New Holland": "NH Нью Холланд",
    "Oliver": "Оливер",
    "Zetor": "Зетор",
}
# The index puts this make's name among the words of its models.
_FARMALL = "Farmall Фармолл"


class TractorTest(Part):
    """One model in one report. Its fields are those of the `tractor_tests` dataset."""

    __slots__ = ()
    year: int
    make: str
    model: str
    transmission_kind: str
    transmission: str
    chassis: str
    fuel: str
    pto_power: Quantity | None
    belt_power: Quantity | None
    drawbar_power: Quantity | None
    test: str | None
    summary: str | None
    report_url: str

    def __repr__(self) -> str:
        return f"<TractorTest {self.test or self.summary} of {self.year}: {self.make} {self.model}>"


class TestedModel(NamedTuple):
    make: str
    model: str

    @property
    def name(self) -> str:
        return f"{self.make} {self.model}"

    @property
    def rows(self) -> Sequence[TractorTestRow]:
        return select("tractor_tests", make=self.make, model=self.model)


class _Name(NamedTuple):
    tested: TestedModel
    of_make: frozenset[str]
    of_model: tuple[str, ...]


class OnlyTestedError(NotFoundError):
    """A tractor that has Nebraska tests, but no transmission data."""

    name: str


def _terms(text: str) -> tuple[str, ...]:
    """Folded runs of letters and of digits, so that 8N is 8-N. Initials are one word: S.A.M.E. is SAME."""
    text = re.sub(r"\b(?:[^\W\d]\.){2,}", lambda initials: initials[0].replace(".", "") + " ", text)
    return tuple(re.findall(r"\d+|[^\d ]+", " ".join(words(text))))


@cache
def _terms_of_make(make: str, makers: str) -> frozenset[str]:
    return frozenset(_terms(f"{make} {makers} {_OTHER_NAMES.get(make.title(), _OTHER_NAMES.get(make, ''))}"))


@remembered
def _names() -> list[_Name]:
    sql = "select make, model, group_concat(distinct manufacturer) from tractor_tests group by 1, 2 order by min(rowid)"
    names = []
    for row in query(sql):
        make, model, makers = map(str, row.values())
        own_name, is_farmall = re.subn(r"(?i)farmall", "", model)
        of_make = _terms_of_make(make, f"{makers} {_FARMALL * is_farmall}")
        names.append(_Name(TestedModel(make, model), of_make, _terms(own_name)))
    return names


def _closeness(typed: tuple[str, ...], name: _Name) -> int:
    """2 for the model itself, 1 for a model whose name has more to it, and 0 for another."""
    rest = [term for term in typed if term not in name.of_make]
    if not all(term in name.of_model for term in rest):
        return 0
    # With no make, a part of a name would match by chance. A lone letter, as in M-M Twin City, names no make.
    if not any(len(term) > 1 for term in typed if term not in rest):
        return 2 * (typed == name.of_model)
    return 2 if all(term in typed for term in name.of_model) else 1


def _is_named_in_full(typed: tuple[str, ...], name: _Name) -> bool:
    return typed != name.of_model and _closeness(typed, name) == 2


def tested_models(name: str) -> list[TestedModel]:
    """The models of that name, then their variants, as the 5610 16X4 of the Ford 5610. A make gives all its models."""
    if not (typed := _terms(name[:200])):
        return []
    matches = [(closeness, each.tested) for each in _names() if (closeness := _closeness(typed, each))]
    exact = [tested for closeness, tested in matches if closeness == 2]
    # A model that is one letter, as the John Deere R, would have every 6145R as its variant.
    if exact and not any(map(str.isdigit, typed)):
        return exact
    return exact + [tested for closeness, tested in matches if closeness == 1]


def tests_of_models(models: Sequence[TestedModel]) -> list[TractorTest]:
    """In the order of the models, and then of the index."""
    place = {model: place for place, model in enumerate(models)}
    rows = (row for make in {model.make for model in models} for row in select("tractor_tests", make=make))
    placed = [(place[key], row) for row in rows if (key := TestedModel(row["make"], row["model"])) in place]
    return [TractorTest("tractor_tests", row) for _, row in sorted(placed, key=lambda pair: pair[0])]


@remembered
def tests_of_tractor(tractor_id: str) -> tuple[TractorTest, ...]:
    """Those that the index links to it. A user's own tractor has those of its make and model."""
    tractor = records("tractors")[tractor_id]
    if tractor["source"] in users_sources():
        typed = _terms(tractor["name"])
        return tuple(tests_of_models([each.tested for each in _names() if _is_named_in_full(typed, each)]))
    return tuple(TractorTest("tractor_tests", row) for row in select("tractor_tests", tractor=tractor_id))


def reports_of(model: TestedModel) -> Message:
    """The numbers of its reports, with their years."""
    reports = dict.fromkeys(f"{row['test'] or row['summary']} ({row['year']})" for row in model.rows)
    return msg("Nebraska tests: {reports}", reports=", ".join(reports))


def only_tested(name: str, models: Sequence[TestedModel]) -> OnlyTestedError:
    listed = [joined(", ", (model.name, reports_of(model))) for model in models[:_MODELS_IN_AN_ERROR]]
    if len(models) > len(listed):
        listed.append(msg("other models: {count}", count=len(models) - len(listed)))
    cause = msg(
        "no tractor {name} with transmission data, but the name is in the index of tests. {models}. "
        "For power, kind of transmission and reports, use `kb tractor-tests` or kb.tractor_tests() with this name",
        name=quoted(name),
        models=joined("; ", listed),
    )
    error = OnlyTestedError(cause, "tractor")
    error.name = name
    return error
