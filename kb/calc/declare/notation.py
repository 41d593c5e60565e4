"""Writes the expression of a function as an engineer would, with symbols or numbers for its parameters."""

import ast
import inspect
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from kb.units.formatting import localised_number

Terms = Mapping[str, str | Sequence[str]]


class Binding(IntEnum):
    """How tightly a piece holds together."""

    SUM = 0
    QUOTIENT = 1
    PRODUCT = 2
    FUNCTION = 3
    POWER = 4
    ATOM = 5


class Piece(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM


_POWERS = {"2": "²", "3": "³", "4": "⁴"}
_ROOTS = {"sqrt": "√", "cbrt": "∛"}
_NAMES = {
    "greater": "max",
    "lesser": "min",
    "involute": "inv",
    "inverse_involute": "inv⁻¹",
    "log": "ln",
    "log10": "lg",
    "rounded": "round",
}
_OF_AN_ANGLE = ("sin", "cos", "tan", "involute")
_BRACKETS = {"absolute": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


@cache
def _expression(function: Callable[..., object]) -> ast.expr:
    [declared] = ast.parse(inspect.getsource(function)).body
    assert isinstance(declared, ast.FunctionDef)
    [last] = declared.body[bool(ast.get_docstring(declared)) :]
    assert isinstance(last, ast.Return) and last.value
    return last.value


class Notation:
    """Writes a syntax tree as plain text. A subclass spells its parts another way."""

    PLUS, MINUS, TIMES, SPACE = " + ", " − ", "·", " "

    def term(self, text: str) -> Piece:
        """A parameter. A number with a sign or a unit needs brackets to be multiplied."""
        return Piece(text, Binding.SUM if text.startswith("−") else Binding.QUOTIENT if " " in text else Binding.ATOM)

    def constant(self, value: float) -> Piece:
        return Piece(localised_number(value))

    def negative(self, operand: str) -> str:
        return f"−{operand}"

    def enclosed(self, text: str, brackets: str = "()") -> str:
        return text.join(brackets)

    def quotient(self, above: Piece, below: Piece) -> Piece:
        return Piece(f"{self.held(above, Binding.PRODUCT)}/{self.held(below, Binding.FUNCTION)}", Binding.QUOTIENT)

    def power(self, base: str, exponent: Piece) -> str:
        return base + (_POWERS.get(exponent.text) or f"^{self.held(exponent, Binding.ATOM)}")

    def exponential(self, exponent: Piece) -> str:
        return f"e^({exponent.text})"

    def root(self, sign: str, radicand: Piece) -> str:
        return sign + self.held(radicand, Binding.ATOM)

    def applied(self, name: str, argument: str, is_enclosed: bool) -> str:
        return name + self.SPACE * (not is_enclosed) + argument

    def held(self, piece: Piece, least: Binding) -> str:
        """The piece, in brackets if it holds together less tightly than that."""
        return piece.text if piece.binding >= least else self.enclosed(piece.text)

    def _operation(self, node: ast.BinOp, terms: Terms) -> Piece:
        left, right = self._piece(node.left, terms), self._piece(node.right, terms)
        match node.op:
            case ast.Add() | ast.Sub():
                sign = self.PLUS if isinstance(node.op, ast.Add) else self.MINUS
                return Piece(left.text + sign + self.held(right, Binding.QUOTIENT), Binding.SUM)
            case ast.Mult():
                factors = (self.held(factor, Binding.PRODUCT) for factor in (left, right))
                return Piece(self.TIMES.join(factors), Binding.PRODUCT)
            case ast.Div():
                return self.quotient(left, right)
            case ast.Pow():
                return Piece(self.power(self.held(left, Binding.ATOM), right), Binding.POWER)
        raise ValueError(f"no notation for {ast.unparse(node)}")

    def _series(self, name: str, node: ast.GeneratorExp, terms: Terms) -> Piece:
        """A sum or product over lists: with its sign for symbols, and term by term for numbers."""
        sign, between, binding, of_nothing = (
            ("Σ", self.PLUS, Binding.SUM, 0) if name == "total" else ("Π", self.TIMES, Binding.QUOTIENT, 1)
        )
        [loop] = node.generators
        items = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
        lists = loop.iter.args if isinstance(loop.iter, ast.Call) else [loop.iter]
        given = {ast.unparse(item): terms[ast.unparse(listed)] for item, listed in zip(items, lists, strict=True)}
        if all(isinstance(value, str) for value in given.values()):
            return Piece(self.applied(sign, self.enclosed(self._piece(node.elt, {**terms, **given}).text), True))
        rows = ({**terms, **dict(zip(given, row, strict=True))} for row in zip(*given.values(), strict=True))
        pieces = [self._piece(node.elt, row) for row in rows] or [self.constant(of_nothing)]
        if len(pieces) == 1:
            return pieces[0]
        return Piece(between.join(self.held(piece, Binding(binding + 1)) for piece in pieces), binding)

    def _call(self, name: str, arguments: list[ast.expr], terms: Terms) -> Piece:
        if isinstance(arguments[0], ast.GeneratorExp):
            return self._series(name, arguments[0], terms)
        first, *others = (self._piece(argument, terms) for argument in arguments)
        if name in _ROOTS:
            return Piece(self.root(_ROOTS[name], first), Binding.FUNCTION)
        if name in _BRACKETS:
            return Piece(self.enclosed(first.text, _BRACKETS[name]))
        if name == "exp":
            return Piece(self.exponential(first), Binding.POWER)
        if name == "expm1":
            return Piece(self.exponential(first) + self.MINUS + self.constant(1).text, Binding.SUM)
        if not others and first.binding is Binding.ATOM:
            return Piece(self.applied(_NAMES.get(name, name), first.text, False), Binding.FUNCTION)
        # A comma between arguments would read as a decimal one where those are used.
        between = (";" if "," in localised_number(0.5) else ",") + self.SPACE
        listed = self.enclosed(between.join(piece.text for piece in (first, *others)))
        return Piece(self.applied(_NAMES.get(name, name), listed, True))

    def _piece(self, node: ast.expr, terms: Terms) -> Piece:
        match node:
            case ast.Name("pi"):
                return Piece("π")
            case ast.Name(name):
                return self.term(str(terms[name]))
            case ast.Constant(int(value) | float(value)):
                return self.constant(value)
            case ast.UnaryOp(ast.USub(), operand):
                return Piece(self.negative(self.held(self._piece(operand, terms), Binding.PRODUCT)), Binding.SUM)
            case ast.BinOp():
                return self._operation(node, terms)
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments, terms)
        raise ValueError(f"no notation for {ast.unparse(node)}")

    def written(self, function: Callable[..., object], terms: Terms) -> str:
        """The expression that `function` returns, with the text of `terms` for its parameters."""
        return self._piece(_expression(function), terms).text


written = Notation().written


def _plain_names(node: ast.AST) -> set[str]:
    if isinstance(node, ast.Call) and ast.unparse(node.func) in _OF_AN_ANGLE:
        return set()
    return {node.id} if isinstance(node, ast.Name) else set().union(*map(_plain_names, ast.iter_child_nodes(node)))


def plain_names(function: Callable[..., object]) -> set[str]:
    """The names that its expression uses outside any function of an angle."""
    return _plain_names(_expression(function))
