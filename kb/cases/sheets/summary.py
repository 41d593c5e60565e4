"""What a reader needs first of a calculation: how its checks came out, the weakest parts, and the main results."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from math import isfinite

from kb.calc.declare.results import Figure
from kb.cases.calculation import Calculation
from kb.cases.checks import Margin
from kb.language import Message, joined, msg, msg_in, say
from kb.units.formatting import format_figure, labelled, localised_number

# So many results are read at a glance, and need no summary.
_FEW_RESULTS = 30
_MOST_CHECKS, _MOST_RESULTS, _MOST_COLUMNS = 8, 9, 5
# A gear's or a regime's row has short headings, and must reach what limits it.
_MOST_COLUMNS_OF_A_LOAD_CASE = 7


def _cells(figure: Figure) -> int:
    return len(figure.value) if isinstance(figure.value, list | tuple) else 1


def _part(figure: Figure) -> tuple[Message, ...]:
    """The same in every gear or regime."""
    return figure.within[1:] if figure.is_of_load_case else figure.within


def _has_share(check: Margin) -> bool:
    """Whether a share of its limit means anything, and so can be set against another check's."""
    return check.relation in ("≥", "≤") and bool(check.limit) and isfinite(check.value)


def _weakest_first(check: Margin) -> tuple[bool, bool, float]:
    return check.is_met, not _has_share(check), check.share if isfinite(check.value) else 0


class Summary:
    """It is read from the declaration alone: the checks, and the order of the results."""

    def __init__(self, calculation: Calculation, system: str) -> None:
        self.calculation, self.system = calculation, system
        self._figures = list(calculation.outcome.figures.values())

    @property
    def is_needed(self) -> bool:
        """Whether the results are too many to be read whole. A workshop's sheet has none to spare."""
        return len(self._figures) > _FEW_RESULTS and not self.calculation.kind.one_page

    @property
    def verdict(self) -> Message | None:
        checks = self.calculation.checks
        if unmet := sum(not check.is_met for check in checks):
            return msg("Checks not met: {unmet} of {count}.", unmet=unmet, count=len(checks))
        return msg("Checks met: {count} of {count}.", count=len(checks)) if checks else None

    @property
    def unchecked(self) -> Message | None:
        """The results that could be held to a required value, and are not; a verdict says nothing of them."""
        kind, made = self.calculation.kind, {check.figure.result.name for check in self.calculation.checks}
        labels = {result.name.rpartition(".")[2]: result.label for result in kind.results}
        wanted = dict.fromkeys(
            check.result
            for check in kind.checks
            if str(check.limit).startswith("required_")
            and (not check.is_of_optional_part or check.limit in self.calculation.inputs)
        )
        lacking = [labels[name] for name in wanted if name not in made]
        lacking += [
            joined(", ", (*part, labels[name])) for name in wanted if name in made for part in self._parts_without(name)
        ]
        lacking += self.calculation.outcome.unchecked()
        return msg("Not checked: {results}.", results=joined("; ", dict.fromkeys(lacking))) if lacking else None

    def _parts_without(self, result: str) -> Iterator[tuple[Message, ...]]:
        """The pairs, shafts or bearings that lack a check which others of their sort have."""
        checked = [check.figure for check in self.calculation.checks if check.figure.result.name == result]
        sorts, parts = {figure.sort for figure in checked}, {figure.within for figure in checked}
        for figure in self._figures:
            if figure.within and figure.within not in parts and figure.sort in sorts:
                yield _part(figure) or figure.within

    @cached_property
    def weakest(self) -> list[Margin]:
        """Each check of each part once, in its worst gear: all that are not met, and then the nearest to a limit."""
        worst: dict[tuple[object, ...], Margin] = {}
        for check in sorted(self.calculation.checks, key=_weakest_first):
            worst.setdefault((_part(check.figure), check.figure.result.name, check.relation, check.basis), check)
        return [check for place, check in enumerate(worst.values()) if place < _MOST_CHECKS or not check.is_met]

    @property
    def main_results(self) -> list[Figure]:
        """The first that are declared of the whole case."""
        return [figure for figure in self._figures if not figure.within][:_MOST_RESULTS]

    @property
    def overviews(self) -> list[list[Figure]]:
        """For a table to each sort of section, such as gears, shafts or bearings: their first short results."""
        by_sort: dict[tuple[str, ...], list[Figure]] = {}
        for figure in self._figures:
            is_detail = figure.is_of_load_case and len(figure.within) > 1
            if figure.within and not is_detail and _cells(figure) <= 2:
                by_sort.setdefault(figure.sort, []).append(figure)
        tables = []
        for figures in by_sort.values():
            cells = {figure.result.name: _cells(figure) for figure in figures}
            most = _MOST_COLUMNS_OF_A_LOAD_CASE if figures[0].is_of_load_case else _MOST_COLUMNS
            first = [name for name, end in zip(cells, accumulate(cells.values()), strict=True) if end <= most]
            tables.append([figure for figure in figures if figure.result.name in first])
        return tables

    def subject(self, check: Margin) -> str:
        return say(joined(", ", filter(None, (*check.figure.within, check.figure.result.label, check.part))))

    def written(self, check: Margin, value: float) -> str:
        unit = check.figure.unit(self.system, self.calculation.by_the_book)
        text = format_figure(value / unit.factor, unit)
        return labelled(text, unit) if isfinite(value) else text

    def limit(self, check: Margin) -> str:
        if check.relation == "whole":
            return say(msg("a whole number"))
        return f"{check.relation} {self.written(check, check.limit)}"

    def margin(self, check: Margin) -> str:
        """As a share of the limit; or in the result's unit, where the limit is zero or a tolerance."""
        if check.relation == "whole":
            return "0" if check.is_met else self.written(check, -abs(check.value - round(check.value)))
        if not isfinite(check.value):
            return say(msg_in("margin", "none"))
        sign = "+" if check.to_spare > 0 else "−" if check.to_spare else ""
        if not _has_share(check):
            return sign + self.written(check, abs(check.to_spare))
        return f"{sign}{localised_number(abs(check.share) * 100, 3)} %"
