"""The slips that can be made in an expression."""

import ast
import inspect
import re
from collections.abc import Iterator, Mapping
from copy import copy
from functools import cache

import numpy as np

from kb.calc.declare.equations import Equation

STEP = 1.1
_ROUNDING = 1e-6  # a number up to this is an allowance for rounding, and a tenth more of it is as good
_QUANTITY = re.compile(r"(\d[\d.e]*) (\S+)")


def _both_ways(*pairs: tuple[object, object]) -> dict[object, object]:
    return dict(pairs) | {second: first for first, second in pairs}


_OPERATORS = _both_ways(
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
    (ast.And, ast.Or),
    (ast.Lt, ast.Gt),
    (ast.LtE, ast.GtE),
    (ast.Eq, ast.NotEq),
)
_FUNCTIONS = _both_ways(
    ("sin", "cos"),
    ("sqrt", "cbrt"),
    ("arccos", "arctan"),
    ("greater", "lesser"),
    ("max", "min"),
    ("maximum", "minimum"),
    ("argmax", "argmin"),
    ("floor", "ceil"),
) | {"tan": "sin", "arcsin": "arctan", "expm1": "exp"}
_GEARS = _both_ways(("driving", "driven"))
_COLUMNS = _both_ways(("x", "double_x"), ("y", "double_y"), ("value", "high_value")) | {"double_y_below": "double_y"}

# A mutant's module may not import the function that it now calls.
SUPPLIED = {name: getattr(np, name) for name in _FUNCTIONS.values() if name not in ("max", "min", "greater", "lesser")}
SUPPLIED |= {"greater": np.maximum, "lesser": np.minimum}


def changed(number: float) -> float:
    """A tenth more; and one for zero."""
    return float(f"{number * STEP:.12g}") if number else 1.0


def called(node: ast.AST) -> str | None:
    """The last name of what a call calls."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", None)


def _with(node: ast.AST, **fields: object) -> ast.AST:
    other = copy(node)
    vars(other).update(fields)
    return other


def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


@cache
def _symmetric(equation: Equation[...], first: int, count: int) -> bool:
    """Whether so many arguments may be given backwards, as the factors of a product may."""
    parameters = inspect.signature(equation.function).parameters.values()
    random = np.random.default_rng(0)
    values = [
        list(draws) if "Sequence" in str(parameter.annotation) else draws[0]
        for parameter, draws in zip(parameters, np.exp(random.normal(-1, 1, (len(parameters), 2, 500))), strict=True)
    ]
    swapped = [*values[:first], *values[first : first + count][::-1], *values[first + count :]]
    try:
        with np.errstate(all="ignore"):
            one, other = equation.function(*values), equation.function(*swapped)
    except (TypeError, ValueError, IndexError):
        return False
    return bool(np.isfinite(one).any() and np.allclose(one, other, rtol=1e-9, atol=0, equal_nan=True))


def _named(node: ast.expr, names: Mapping[str, object]) -> object:
    if isinstance(node, ast.Attribute):
        return getattr(_named(node.value, names), node.attr, None)
    return names.get(node.id) if isinstance(node, ast.Name) else None


def _swapped_arguments(call: ast.Call, names: Mapping[str, object]) -> Iterator[ast.AST]:
    target, given = _named(call.func, names), call.args
    is_equation = isinstance(target, Equation)
    if not is_equation and (called(call) != "Pair" or any(called(part) == "msg" for part in given)):
        return
    starred = [at for at, argument in enumerate(given) if isinstance(argument, ast.Starred)]
    unpacked = target.function.__code__.co_argcount - len(given) if is_equation else 0
    for at in starred:
        if not (is_equation and len(starred) == 1 and _symmetric(target, at, unpacked + 1)):
            backwards = ast.Starred(_parsed(f"[{ast.unparse(given[at])}][::-1]"), ast.Load())
            yield _with(call, args=[*given[:at], backwards, *given[at + 1 :]])
    for at in range(len(given) - 1):
        if at in starred or at + 1 in starred or ast.dump(given[at]) == ast.dump(given[at + 1]):
            continue
        if not (is_equation and _symmetric(target, at + unpacked * any(star < at for star in starred), 2)):
            yield _with(call, args=[*given[:at], given[at + 1], given[at], *given[at + 2 :]])


def _of_a_call(call: ast.Call, names: Mapping[str, object]) -> Iterator[ast.AST]:
    name = called(call)
    if name in _FUNCTIONS:
        field = "id" if isinstance(call.func, ast.Name) else "attr"
        yield _with(call, func=_with(call.func, **{field: _FUNCTIONS[name]}))
    if name == "tan":
        yield _parsed(f"1 / {ast.unparse(call)}")
    if name in ("abs", "absolute") and call.args:
        yield call.args[0]
    yield from _swapped_arguments(call, names)


def slips(node: ast.AST, parent: ast.AST, names: Mapping[str, object]) -> Iterator[ast.AST]:
    """Each wrong form of one node. `names` are those of its module."""
    match node:
        case ast.BinOp(op=op) | ast.AugAssign(op=op) if type(op) in _OPERATORS:
            yield _with(node, op=_OPERATORS[type(op)]())
        case ast.BoolOp(op=op, values=values) if all(isinstance(value, ast.Compare) for value in values):
            yield _with(node, op=_OPERATORS[type(op)]())
        case ast.Compare(ops=ops):
            for at, op in enumerate(ops):
                if type(op) in _OPERATORS:
                    yield _with(node, ops=[*ops[:at], _OPERATORS[type(op)](), *ops[at + 1 :]])
        case ast.UnaryOp(op=ast.USub() | ast.Invert(), operand=operand):
            yield operand
        case ast.Constant(value=bool()):
            pass
        case ast.Constant(value=int(places)) if called(parent) == "round" and 10**-places <= _ROUNDING:
            pass
        case ast.Constant(value=int(whole)):
            is_index = isinstance(parent, ast.Subscript) and whole == 1
            yield ast.Constant(0 if is_index else max(whole + 1, int(whole * STEP)))
        case ast.Constant(value=float(number)) if not 0 < number <= _ROUNDING:
            yield ast.Constant(changed(number))
        case ast.Constant(value=str(text)) if quantity := _QUANTITY.fullmatch(text):
            yield ast.Constant(f"{changed(float(quantity[1])):g} {quantity[2]}")
        case ast.Attribute(attr=gear) if gear in _GEARS:
            yield _with(node, attr=_GEARS[gear])
        case ast.Subscript(slice=ast.Constant(value=column), ctx=ast.Load()) if column in _COLUMNS:
            yield _with(node, slice=ast.Constant(_COLUMNS[column]))
            yield ast.Constant(0.0)
        case ast.Call():
            yield from _of_a_call(node, names)
