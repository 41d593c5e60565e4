"""A calculation as HTML: in parts for the site, and whole as a sheet to print."""

from collections.abc import Iterable
from functools import cache, cached_property
from importlib.resources import files
from math import inf

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from kb.calc.declare import Listed, Shown, Symbol
from kb.calc.declare.inputs import checked
from kb.calc.declare.results import Figure
from kb.calc.working import Step, without_repeats
from kb.cases.calculation import Calculation
from kb.cases.checks import Margin, tightest
from kb.cases.choices import with_choice_named
from kb.cases.display import Line, input_lines, result_lines
from kb.cases.sheets.key_labels import with_labels
from kb.cases.sheets.plots import charts
from kb.cases.sheets.result_tables import Listing, ResultTable, listings, result_tables
from kb.cases.sheets.summary import Summary
from kb.cases.sheets.typesetting import symbols_of, typeset_step, typeset_symbol
from kb.catalog.records import records
from kb.drawing.charts import Chart, draw
from kb.drawing.svg import Drawing
from kb.language import Message, bilingual, joined, msg, say
from kb.language.templates import TEMPLATE_NAMES
from kb.store.package import data_version
from kb.store.rows import FormulaRow, SourceRow
from kb.units.formatting import format_figure
from kb.units.known import Unit
from kb.version import __version__

# More steps than this are left to the sheet, which for a driveline works one gear.
SHORT_WORKING = 120
# Gears or pairs with more results than this have a table each, and with fewer a row each.
_FEW_RESULTS = 8
_STATUSES = {
    "legible": (),
    "recovered": (msg("(restored from fragments and printed results)"),),
    "derived": (msg("(in our own form)"),),
}


@cache
def results_style() -> Markup:
    """The style of the parts, which the site and the sheet share."""
    return Markup(files("kb.cases.sheets").joinpath("templates/parts.css").read_text(encoding="utf-8"))


@cache
def _environment() -> Environment:
    environment = Environment(loader=PackageLoader("kb.cases.sheets"), autoescape=True, undefined=StrictUndefined)
    environment.globals.update(
        TEMPLATE_NAMES, bilingual=bilingual, typeset_symbol=typeset_symbol, results_style=results_style
    )
    return environment


class Presented:
    """What the templates show of a calculation, in one system of units."""

    def __init__(self, calculation: Calculation, system: str) -> None:
        self.calculation, self.book = calculation, calculation.by_the_book
        # A "source" result stays in the unit that it was computed in, which need not be that of its working.
        self.system = "si" if system == "source" and not self.book else system
        self.figures = calculation.outcome.figures
        self.summary = Summary(calculation, self.system)

    def part(self, name: str) -> Markup:
        """One of the macros of parts.html."""
        return Markup(getattr(_environment().get_template("parts.html").module, name)(self))

    def inputs(self) -> list[Line]:
        """Those given, and the defaults of the main ones, such as the pressure angle. One solved for is as found."""
        keys = self.calculation.kind.keys
        main = [key for key in keys if key.in_example and key.shape == "one" and key.default is not None]
        defaults = checked(main, {key.name: key.default for key in main})
        used, lines = {**defaults, **self.calculation.inputs}, []
        for key in keys:
            if key.found_by in used and key.name in self.figures:
                [found] = self._lines([self.figures[key.name]])
                lines.append(found._replace(label=say(joined(", ", (key.label, msg("as found"))))))
            else:
                lines += input_lines([key], used, self.system, self.book)
        return lines

    def _lines(self, figures: Iterable[Figure]) -> list[Line]:
        return result_lines(map(with_choice_named, figures), self.system, self.book, format_figure)

    @cached_property
    def _listed(self) -> dict[tuple[str, ...], list[Figure]]:
        """The results that go a row to each gear or pair, by the sort of those."""
        by_sort: dict[tuple[str, ...], list[Figure]] = {}
        for figure in self.figures.values():
            by_sort.setdefault(figure.sort, []).append(figure)
        return {
            sort: figures
            for sort, figures in by_sort.items()
            if len({one.within for one in figures}) > 1 and len({one.result.name for one in figures}) <= _FEW_RESULTS
        }

    def tables(self) -> list[ResultTable]:
        figures = (figure for figure in self.figures.values() if figure.sort not in self._listed)
        return list(result_tables(self._lines(figures)))

    def listings(self) -> list[Listing]:
        tables = [*(shown.figures for shown in self._drawn if isinstance(shown, Listed)), *self._listed.values()]
        return [listing for figures in tables for listing in listings(self._lines(figures))]

    def warnings(self) -> list[str]:
        results = {
            name: say(joined(", ", (*figure.within, figure.result.label))) for name, figure in self.figures.items()
        }
        return [with_labels(text, self.calculation.kind.keys, results) for text in self.calculation.warnings]

    @cached_property
    def checks(self) -> list[Margin]:
        return tightest(self.calculation.checks)

    def main_tables(self) -> list[ResultTable]:
        return list(result_tables(self._lines(self.summary.main_results)))

    def overviews(self) -> list[Listing]:
        return [listing for figures in self.summary.overviews for listing in listings(self._lines(figures))]

    def charts(self) -> list[tuple[str, Markup]]:
        further = (chart for chart in self._drawn if isinstance(chart, Chart))
        return [*charts(self.calculation, self.system), *(Drawing(chart.title, draw(chart)) for chart in further)]

    def drawings(self) -> list[Drawing]:
        return [drawing for drawing in self._drawn if isinstance(drawing, Drawing)]

    @cached_property
    def _drawn(self) -> list[Shown]:
        return self.calculation.outcome.drawings(self.system)

    @cached_property
    def _sections(self) -> dict[tuple[Message, ...], tuple[str, ...]]:
        """The names of the results of each gear, pair or regime."""
        found: dict[tuple[Message, ...], tuple[str, ...]] = {}
        for figure in self.figures.values():
            if figure.within:
                found[figure.within] = (*found.get(figure.within, ()), figure.result.name)
        return found

    @cached_property
    def _worked(self) -> list[tuple[Message, ...]]:
        """The first gear; and of its pairs that are worked alike, the nearest to a limit."""
        loosest_first = sorted(self.calculation.checks, key=lambda check: -check.share)
        margins = {check.figure.within: check.share for check in loosest_first}
        first = [within for within in self._sections if within[0] == next(iter(self._sections))[0]]
        nearest_last = sorted(first, key=lambda within: margins.get(within, inf))[::-1]
        nearest = {self._sections[within]: within for within in nearest_last}.values()
        return [within for within in first if within in nearest]

    @property
    def worked_section(self) -> Message | None:
        """What is worked, where that is not all."""
        return (
            joined(", ", (within[-1] for within in self._worked)) if len(self._worked) < len(self._sections) else None
        )

    @cached_property
    def steps(self) -> list[Step]:
        passed_over = {within[-1] for within in self._sections} - {name for within in self._worked for name in within}
        steps = [step for step in self.calculation.working if passed_over.isdisjoint(step.use.about)]
        return without_repeats(steps) if self.worked_section else steps

    @property
    def is_short(self) -> bool:
        return 0 < len(self.steps) <= SHORT_WORKING

    def typeset(self, step: Step) -> Markup:
        return typeset_step(step, self.system, self.book)

    def symbols(self) -> list[tuple[Symbol, Unit]]:
        found = symbols_of(step.use.equation for step in self.steps)
        return [
            (symbol, symbol.unit(self.system, self.book)) for symbol in sorted(found, key=lambda s: s.text.casefold())
        ]

    @cached_property
    def formulas(self) -> dict[str, FormulaRow]:
        return {step.formula: records("formulas")[step.formula] for step in self.steps}

    @cached_property
    def _taken(self) -> dict[str, list[str]]:
        """What is taken from each source. A formula that its source does not print as it stands here says so."""
        taken: dict[str, list[str]] = {}
        for source, subject in dict.fromkeys(self.calculation.outcome.cited()):
            taken.setdefault(source, []).append(subject)
        for row in self.formulas.values():
            name = bilingual(row["name"], row["name_ru"])
            taken.setdefault(row["source"], []).append(joined(" ", (name, *_STATUSES[row["status"]])))
        return taken

    @cached_property
    def references(self) -> list[SourceRow]:
        return [records("sources")[name] for name in self._taken]

    def taken_from(self, source: SourceRow) -> str:
        return say(joined("; ", self._taken[source["id"]]))

    def reference(self, source: SourceRow) -> str:
        """Its citation, with the year and the address where that lacks them."""
        citation, year = say(source["citation"]), str(source["year"] or "")
        is_dated = not year or year in citation or source["kind"] == "standard"
        return " ".join(filter(None, (citation, None if is_dated else f"{year}.", source["url"])))

    def cited(self, formula: str) -> tuple[int, str | None]:
        """The place of its source among the references, and its number there."""
        row = self.formulas[formula]
        return [source["id"] for source in self.references].index(row["source"]) + 1, row["number"]


def sheet(calculation: Calculation, system: str = "source") -> str:
    """One HTML file, which needs no other and no script."""
    template = _environment().get_template("one_page.html" if calculation.kind.one_page else "sheet.html")
    versions = {"version": __version__, "data_version": data_version()}
    return template.render(versions, calculation=calculation, presented=Presented(calculation, system))
