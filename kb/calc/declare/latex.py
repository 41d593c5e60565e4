"""Spells symbols, figures and the syntax tree of an equation in LaTeX."""

import re

from kb.calc.declare.notation import Binding, Notation, Piece
from kb.units.formatting import localised_number, with_powers

# Stands before each sign at which a line may break.
BREAK = r"\allowbreak "
_SUBSCRIPTS, _SUPERSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ᵢₙ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ"
_PLAIN = str.maketrans(_SUBSCRIPTS + _SUPERSCRIPTS, "0123456789in0123456789−n")
_SYMBOL = re.compile(rf"([^_{_SUBSCRIPTS}]+?)(′*)(?:_([^{_SUBSCRIPTS}′]+?))?([{_SUBSCRIPTS}]*)(′*)([{_SUPERSCRIPTS}]*)")
_LETTER = rf"[^\W\d_{_SUBSCRIPTS}{_SUPERSCRIPTS}]"
_GROUP = r"\((?:[^()]|\([^()]*\))*\)"
_IN_A_STATEMENT = re.compile(
    rf"(?:^|(?<=[=+−∫Σ] ))(?P<above>(?:[^\s()/,;√]|{_GROUP})+) ?/ ?(?P<below>{_GROUP}!?|[\w.]+)(?=[\s,;]|$)"
    rf"|√(?P<root>{_GROUP})"
    rf"|(?P<number>\d+(?:\.\d+)?)|(?P<power>[{_SUPERSCRIPTS}]+)|(?P<word>(?:PS|[a-z]{{2,}})(?!_) ?)"
    rf"|(?P<symbol>Δ?(?![ΣΠ]){_LETTER}′*(?:_[^\W_{_SUPERSCRIPTS}]+)?[{_SUBSCRIPTS}]*′*)|(?<![/=+−]) (?=\()|\S"
)
_SIGNS = {
    **{"·": r"\cdot", "−": "-", "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "±": r"\pm", "→": r"\to", "√": r"\surd"},
    **{"Σ": r"\mathrm{Σ}", "Π": r"\mathrm{Π}", "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil"},
    **{" ": r"\;", "/": r"\text{/}", "∫": r"\text{∫}\,"},
}


def _text(text: str) -> str:
    return rf"\text{{{text}}}"


def symbol(text: str) -> str:
    r"""A letter with its primes, subscript and power.

    >>> print(symbol("r_b₁"), symbol("HB"))
    {r}_{\text{b1}} {\text{HB}}
    """
    if "*" in text:
        return f"{symbol(text.replace('*', ''))}^{{*}}"
    if (found := _SYMBOL.fullmatch(text)) is None:
        return _text(text)
    letter, primes, index, digits, late_primes, power = found.groups("")
    if letter.endswith("\u0304"):
        letter = rf"\bar{{{letter[:-1]}}}"
    elif len(letter) > 1:
        letter = _text(letter)
    latex = f"{{{letter}{primes}{late_primes}}}"
    if index or digits:
        latex += f"_{{{_text((index + digits).translate(_PLAIN))}}}"
    return f"{latex}^{{{power.translate(_PLAIN)}}}" if power else latex


def figure(text: str) -> str:
    """A written number with its unit. As text, it keeps a decimal comma close, and the unit upright."""
    return _text(with_powers(text).replace(" ", "\u202f"))


def _spelt(text: str) -> str:
    return _IN_A_STATEMENT.sub(_spelt_part, text)


def _bare(text: str) -> str:
    return _spelt(text[1:-1] if re.fullmatch(_GROUP, text) else text)


def _spelt_part(found: re.Match[str]) -> str:
    match found.lastgroup:
        case "below":
            return rf"\frac{{{_bare(found['above'])}}}{{{_bare(found['below'])}}}"
        case "root":
            return rf"\sqrt{{{_bare(found['root'])}}}"
        case "number":
            return figure(localised_number(float(found[0]), 12))
        case "power":
            return f"^{{{found[0].translate(_PLAIN)}}}"
        case "word":
            return r"\," * found.string[: found.start()].endswith(" ") + _text(found[0].replace(" ", "\u202f"))
        case "symbol":
            return symbol(found[0])
    return _SIGNS.get(found[0], found[0]) + " "


def statement(text: str) -> str:
    r"""A condition that is stated in plain text, and so has no syntax tree. It is spelt sign for sign.

    A quotient gets a bar only where it is a whole term, so that no precedence has to be judged.

    >>> r"\frac" in statement("J = π·(D⁴ − d⁴)/64"), r"\frac" in statement("θ = tan θ/z")
    (True, False)
    """
    return rf"\; {BREAK}".join(map(_spelt, re.split(r"(?<=[,;]) (?![^(]*\))", text)))


def _unbroken(latex: str) -> str:
    return latex.replace(BREAK, "")


class InSymbols(Notation):
    """Writes an expression whose parameters are symbols."""

    PLUS, MINUS, TIMES, SPACE = f" {BREAK}+ ", f" {BREAK}- ", r" \cdot ", r"\,"

    def term(self, text: str) -> Piece:
        return Piece(symbol(text))

    def constant(self, value: float) -> Piece:
        text = with_powers(localised_number(value).replace("-", "−"))
        return Piece(figure(text), Binding.PRODUCT if "·" in text else Binding.ATOM)

    def negative(self, operand: str) -> str:
        return f"{{-{operand}}}"

    def enclosed(self, text: str, brackets: str = "()") -> str:
        opening, closing = (_SIGNS.get(sign, sign) for sign in brackets)
        # A bracket that is allowed to stretch grows even round plain text in some fonts.
        if r"\frac" in text or r"\sqrt" in text:
            opening, closing = rf"\left{opening}", rf"\right{closing}"
        return f"{{{opening} {_unbroken(text)} {closing}}}"

    def quotient(self, above: Piece, below: Piece) -> Piece:
        return Piece(_unbroken(rf"\frac{{{above.text}}}{{{below.text}}}"), Binding.PRODUCT)

    def power(self, base: str, exponent: Piece) -> str:
        return f"{{{base}}}^{{{_unbroken(exponent.text)}}}"

    def exponential(self, exponent: Piece) -> str:
        return self.power("e", exponent)

    def root(self, sign: str, radicand: Piece) -> str:
        return rf"\sqrt{'[3]' * (sign == '∛')}{{{_unbroken(radicand.text)}}}"

    def applied(self, name: str, argument: str, is_enclosed: bool) -> str:
        return super().applied(_text(name), argument, is_enclosed)


class InFigures(InSymbols):
    """Writes an expression whose parameters are numbers with their units."""

    def term(self, text: str) -> Piece:
        is_compound = re.search("[ ·]", with_powers(text))
        binding = Binding.SUM if text.startswith("−") else Binding.QUOTIENT if is_compound else Binding.ATOM
        return Piece(figure(text), binding)
