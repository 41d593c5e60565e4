"""Equations and the steps of a calculation as MathML, which browsers show with no script."""

import html
import re
from collections.abc import Iterable
from functools import lru_cache
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from kb.calc.declare import Equation, Symbol, latex
from kb.calc.declare.latex import BREAK
from kb.calc.working import Step

# A term cannot be broken, so one with more characters than a line of A4 holds is left as plain text.
_LONGEST_TERM = 95
_EQUALS, _GIVES = f" {BREAK}= ", rf" {BREAK}\to "


@lru_cache(maxsize=4096)
def _math(term: str) -> Markup:
    # The empty group before a leading sign keeps the space round it.
    math = convert_to_element("{}" * term.startswith(("=", "+", "-", r"\to")) + term)
    math.attrib = {"displaystyle": "true"}
    for element in math.iter():  # the library writes entities into the text, and escapes nothing
        element.text = element.text and html.unescape(element.text)
        if element.tag == "mtext":  # browsers set no space between a sign and text
            is_number = re.match(r"[−\[]?\d", element.text or "")
            element.tag, element.attrib = ("mn", {}) if is_number else ("mi", {"mathvariant": "normal"})
    return Markup(ElementTree.tostring(math, encoding="unicode", short_empty_elements=False))


def _typeset(formula: str) -> Markup:
    """MathML does not break lines, so each term is a formula of its own, and a line can break between them."""
    return Markup("<wbr>").join(map(_math, formula.split(BREAK)))


def _width(element: ElementTree.Element) -> int:
    widths = [len(element.text or ""), *map(_width, element)]
    return max(widths) if element.tag == "mfrac" else sum(widths)


def _widest_term(formula: str) -> int:
    return max(_width(ElementTree.fromstring(_math(term))) for term in formula.split(BREAK))


def _in_symbols(equation: "Equation[...]") -> str:
    if equation.stated:
        return latex.statement(equation.stated)
    letters = {name: symbol.text for name, symbol in equation.symbols.items()}
    return latex.symbol(equation.gives.text) + _EQUALS + latex.InSymbols().written(equation.function, letters)


def _with_figure(symbol: Symbol, number: str) -> str:
    return f"{latex.symbol(symbol.text)} = {latex.figure(number)}"


def typeset_symbol(text: str) -> Markup:
    return _math(latex.symbol(text)) if text else Markup()


def typeset_statement(text: str) -> Markup:
    return _typeset(latex.statement(text))


def typeset_equation(equation: "Equation[...]") -> Markup:
    return _typeset(_in_symbols(equation))


def typeset_step(step: Step, system: str, book: bool) -> Markup:
    """The equation, the same with its numbers in, and the result."""
    general, numbers = _in_symbols(step.use.equation), step.with_numbers(system, book)
    result = _EQUALS.join(map(latex.figure, step.results(system, book)))
    if numbers is None:
        given = rf";\; {BREAK}".join(_with_figure(*known) for known in step.given(system, book))
        found = _GIVES + _with_figure(step.symbol, step.result(system, book))
        return Markup("<br>").join(map(_typeset, (general, given + found) if given else (general + found,)))
    if numbers == step.result(system, book):
        return _typeset(general + _EQUALS + result)
    filled = latex.InFigures().written(step.use.equation.function, step.terms(system, book))
    if len(numbers) > _LONGEST_TERM and _widest_term(filled) > _LONGEST_TERM:
        return _typeset(general) + f" = {numbers} " + _typeset(f"= {result}")
    return _typeset(_EQUALS.join((general, filled, result)))


def symbols_of(equations: Iterable["Equation[...]"]) -> list[Symbol]:
    """Each symbol of the equations once, in the order in which a reader meets them."""
    every = (
        symbol for equation in equations for symbol in (equation.gives, *equation.symbols.values(), *equation.mentions)
    )
    return list({(symbol.text, symbol.label): symbol for symbol in every}.values())
