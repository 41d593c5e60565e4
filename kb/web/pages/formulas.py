"""The page of formulas: by subject, typeset, and with their symbols defined."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from kb.calc.declare.equations import Equation
from kb.cases.sheets.typesetting import symbols_of, typeset_equation, typeset_statement, typeset_symbol
from kb.catalog.records import records
from kb.language import current_language, msg, say, term
from kb.language.topics import Topic
from kb.machines.formulas import declared_equations
from kb.store.connection import remembered
from kb.web.presentation import local
from kb.web.server.routing import Page, route


class ShownFormula(NamedTuple):
    id: str
    name: str | None
    status: str
    citation: str
    equations: list[Markup]
    symbols: Markup
    confirmation: str | None
    function: str | None


def _equations(declared: Sequence["Equation[...]"], text: str) -> list[Markup]:
    if declared:
        return list(dict.fromkeys(map(typeset_equation, declared)))
    return [typeset_statement(part) if "=" in part else Markup.escape(part) for part in text.split("; ")]


def _symbols(declared: Sequence["Equation[...]"]) -> Markup:
    entries = Markup().join(
        Markup("<dt>{}</dt><dd>{}</dd>").format(typeset_symbol(symbol.text), say(symbol.label))
        for symbol in symbols_of(declared)
        if symbol.text
    )
    return Markup("<dl>{}</dl>").format(entries) if entries else entries


@remembered
def _by_subject(_language: str) -> dict[str, list[ShownFormula]]:
    declared = declared_equations()
    titles = {topic.code: topic.value for topic in Topic} | {None: msg("Other formulas")}
    listed: dict[str | None, list[ShownFormula]] = {code: [] for code in titles}
    for row in records("formulas").values():
        own, source = declared.get(row["id"], []), local(records("sources")[row["source"]], "short_title") or ""
        listed[row["topic"]].append(
            ShownFormula(
                id=row["id"],
                name=local(row, "name"),
                status=say(term(row["status"])),
                citation=f"{source} ({local(row, 'number')})" if row["number"] else source,
                equations=_equations(own, local(row, "equation") or ""),
                symbols=_symbols(own),
                confirmation=local(row, "confirmation"),
                function=row["function"],
            )
        )
    return {say(titles[code]): formulas for code, formulas in listed.items() if formulas}


def first_equations(formula: str, count: int = 3) -> Markup:
    """The start of a formula, typeset, for a list of search results."""
    shown = (one for listed in _by_subject(current_language()).values() for one in listed if one.id == formula)
    lines = next(shown).equations
    return Markup(" ").join(Markup("<span>{}</span>").format(line) for line in lines[:count]) + " …" * (
        len(lines) > count
    )


ROUTES = [route("/formulas", lambda args: Page("formulas.html", {"subjects": _by_subject(current_language())}))]
