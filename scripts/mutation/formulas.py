"""Mutants of the code, and how each is put into a running process."""

import ast
import gc
import re
import sys
from collections.abc import Iterator
from functools import cache, partial
from importlib import import_module
from types import CodeType, FunctionType, ModuleType
from typing import NamedTuple

from kb.calc.declare import keys
from mutation.mutant import ROOT, Line, Mutant, Place, UnimportableError
from mutation.slips import SUPPLIED, called, slips

_ENGINEERING = (
    "kb/calc/**/*.py",
    "kb/machines/**/*.py",
    "kb/cases/checks.py",
    *(f"kb/catalog/standards/{name}.py" for name in ("iso286", "fits", "din3967", "shaft_parts", "seals")),
    *(f"kb/catalog/bearings/{name}.py" for name in ("fits", "seats", "rating_choice", "selection", "sizes")),
)
_NO_FORMULAS = ("kb/calc/checks.py", "kb/calc/declare/", "kb/calc/working.py", "kb/calc/part_names.py")
_TEXTS_AND_TYPES = (
    "msg",
    "msg_n",
    "msg_in",
    "joined",
    "Symbol",
    "key",
    "output",
    "Check",
    "Sweep",
    "isinstance",
    "TypeVar",
)
_NOT_COMPUTED = ("annotation", "returns", "decorator_list", "bases")


class Definition(NamedTuple):
    """A function, a method, an assignment to constants, or the default of a field. `owner` is its class."""

    place: Place
    module: ModuleType
    node: ast.FunctionDef | ast.Assign | ast.AnnAssign
    owner: ast.ClassDef | None
    reads: frozenset[str]

    @property
    def is_function(self) -> bool:
        return isinstance(self.node, ast.FunctionDef)


def _place_of(code: CodeType) -> Place:
    return Place(code.co_filename.removeprefix(f"{ROOT}/"), code.co_qualname)


def _children(node: ast.AST) -> Iterator[ast.AST]:
    """Without types, bounds and texts. What a `with` opens is a label of the working."""
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            bounds = isinstance(child, ast.keyword) and child.arg == "plausible"
            text = isinstance(child, ast.Raise | ast.withitem) or called(child) in _TEXTS_AND_TYPES
            if isinstance(child, ast.AST) and field not in _NOT_COMPUTED and not bounds and not text:
                yield child


def _computed(node: ast.AST) -> Iterator[tuple[ast.AST, ast.AST]]:
    """Each node that takes part in a result, with its parent."""
    for child in _children(node):
        yield child, node
        yield from _computed(child)


def _read(node: ast.AST) -> frozenset[str]:
    return frozenset(
        child.id if isinstance(child, ast.Name) else child.attr
        for child, _ in _computed(node)
        if isinstance(child, ast.Name | ast.Attribute) and isinstance(child.ctx, ast.Load)
    )


def _assigned(node: ast.Assign | ast.AnnAssign) -> list[str]:
    """Without the variables of a comprehension in the value."""
    targets = node.targets if isinstance(node, ast.Assign) else [node.target]
    return [name.id for target in targets for name in ast.walk(target) if isinstance(name, ast.Name)]


def _draws(node: ast.stmt) -> bool:
    returns = ast.unparse(node.returns) if isinstance(node, ast.FunctionDef) and node.returns else ""
    return bool(re.search(r"\b(Drawing|Chart|Listed|Shown)\b", returns))


@cache
def definitions() -> list[Definition]:
    found = []
    for file in sorted(file for pattern in _ENGINEERING for file in ROOT.glob(pattern)):
        path = file.relative_to(ROOT).as_posix()
        if path.startswith(_NO_FORMULAS) or "sketch" in file.stem:
            continue
        module = import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
        for statement in ast.parse(file.read_text(encoding="utf-8")).body:
            owner = statement if isinstance(statement, ast.ClassDef) else None
            for node in owner.body if owner else [statement]:
                if isinstance(node, ast.FunctionDef | ast.Assign | ast.AnnAssign) and not _draws(node):
                    name = node.name if isinstance(node, ast.FunctionDef) else ",".join(_assigned(node))
                    place = Place(path, f"{owner.name}.{name}" if owner else name)
                    found.append(Definition(place, module, node, owner, _read(node)))
    return found


@cache
def _live_functions() -> dict[Place, list[FunctionType]]:
    """Found by their code, since a decorator may hide them."""
    found: dict[Place, list[FunctionType]] = {}
    for item in gc.get_objects():
        if type(item) is FunctionType and "<" not in item.__code__.co_qualname:
            found.setdefault(_place_of(item.__code__), []).append(item)
    return found


def _dependents(mutated: Definition) -> list[Definition]:
    """The definition, the constants computed from it, and the functions that read any of those constants."""
    found = [mutated]
    if mutated.is_function:
        constants = (other for other in definitions() if other.module is mutated.module and not other.is_function)
        found += [constant for constant in constants if mutated.place.name in constant.reads]
    for source in found:
        if source.is_function:
            continue
        names = {*_assigned(source.node), *([source.owner.name] if source.owner else [])}
        for other in definitions():
            visible = {name for name in names if other.module is source.module or not name.startswith("_")}
            if visible & other.reads and other not in found:
                found.append(other)
    return found


def _compiled(definition: Definition, statement: ast.stmt) -> CodeType:
    tree = ast.fix_missing_locations(ast.Module([statement], []))
    flags = getattr(getattr(definition.module, "annotations", None), "compiler_flag", 0)  # from __future__
    return compile(tree, str(ROOT / definition.place.path), "exec", flags, dont_inherit=True)


def _inner(code: CodeType, name: str) -> CodeType:
    return next(item for item in code.co_consts if isinstance(item, CodeType) and item.co_name == name)


def _value(expression: ast.expr, module: ModuleType) -> object:
    return eval(ast.unparse(expression), vars(module))


def _redefine(definition: Definition) -> None:
    """Make the running process agree with the definition's tree."""
    node, module, owner = definition.node, definition.module, definition.owner
    if isinstance(node, ast.FunctionDef):
        code = _compiled(definition, owner or node)
        keywords = zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
        named = {key.arg: _value(default, module) for key, default in keywords if default}
        for function in _live_functions()[definition.place]:
            function.__code__ = _inner(_inner(code, owner.name) if owner else code, node.name)
            function.__defaults__ = tuple(_value(default, module) for default in node.args.defaults)
            function.__kwdefaults__ = named
    elif owner:
        names = dict(vars(module))
        exec(_compiled(definition, owner), names)
        old, new = getattr(module, owner.name), names[owner.name]
        maker = "__new__" if issubclass(old, tuple) else "__init__"
        for defaults in ("__defaults__", "__kwdefaults__"):
            setattr(getattr(old, maker), defaults, getattr(getattr(new, maker), defaults))
    else:
        before = {name: getattr(module, name) for name in _assigned(node)}
        code = _compiled(definition, node)
        try:
            exec(code, vars(module))
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise UnimportableError from error
        for importer in [vars(loaded) for name, loaded in sys.modules.items() if name.startswith("kb.")]:
            importer.update({name: getattr(module, name) for name, old in before.items() if importer.get(name) is old})


def _exchange(parent: ast.AST, old: ast.AST, new: ast.AST) -> None:
    for field, value in ast.iter_fields(parent):
        if value is old:
            setattr(parent, field, new)
        elif isinstance(value, list):
            setattr(parent, field, [new if item is old else item for item in value])


def _apply(affected: list[Definition], parent: ast.AST, right: ast.AST, wrong: ast.AST) -> None:
    _exchange(parent, right, wrong)
    for name, function in SUPPLIED.items():
        vars(affected[0].module).setdefault(name, function)
    mutated, *dependents = affected
    for definition in (mutated, *sorted(dependents, key=lambda definition: definition.is_function)):
        _redefine(definition)
    # A default is also held by its key.
    keys._parameters_of.cache_clear()
    keys._keys_of.cache_clear()


def _described(parent: ast.AST, right: ast.AST, wrong: ast.AST) -> str:
    """A bare number says too little, so it is shown within its expression."""
    if not isinstance(right, ast.Constant | ast.UnaryOp) or not isinstance(parent, ast.expr | ast.keyword):
        return f"{ast.unparse(right)} → {ast.unparse(wrong)}"
    before = ast.unparse(parent)
    _exchange(parent, right, wrong)
    after = ast.unparse(parent)
    _exchange(parent, wrong, right)
    return f"{before} → {after}"


def _lines(definition: Definition, node: ast.AST) -> set[Line]:
    """Those of the least statement that holds the node."""
    statements = (part for part in ast.walk(definition.node) if isinstance(part, ast.stmt))
    *_, least = (statement for statement in statements if node in ast.walk(statement))
    return {Line(definition.place.path, number) for number in range(least.lineno, least.end_lineno + 1)}


def mutants() -> Iterator[Mutant]:
    definitions()
    _live_functions()
    for definition in definitions():
        found = [
            (parent, node, wrong)
            for node, parent in _computed(definition.node)
            for wrong in slips(node, parent, vars(definition.module))
        ]
        affected = _dependents(definition) if found else []
        # A constant that no function reads is a Symbol's bound.
        readers = {line for other in affected[1:] if other.is_function for line in _lines(other, other.node)}
        for parent, node, wrong in found if readers or definition.is_function else ():
            apply = partial(_apply, affected, parent, node, wrong)
            seen_from = frozenset(readers | _lines(definition, node) if definition.is_function else readers)
            yield Mutant(definition.place, _described(parent, node, wrong), node.lineno, apply, seen_from)
