"""Finds one kind of case by its name. Importing all the others would be a third of a small calculation's time."""

from functools import cache
from importlib import import_module

from kb.calc.declare.calculations import DECLARED
from kb.calc.declare.kinds import CaseKind
from kb.cases.elementwise import elementwise, with_zeros_apart
from kb.errors import not_found
from kb.language import msg
from kb.names import KIND_MODULES


@cache
def kind_for_arrays(name: str) -> CaseKind:
    """A kind that has been declared, made to take arrays."""
    kind = DECLARED[name]
    return elementwise(with_zeros_apart(kind) if kind.zero_keys else kind)


def kind_named(name: str) -> CaseKind:
    plain = name.strip().lower().replace("_", "-")
    # The registry imports every subject, and so finds a kind that is newer than the generated names.
    import_module(KIND_MODULES.get(plain, "kb.cases.registry"))
    if plain not in DECLARED:
        raise not_found(msg("kind of case"), name, KIND_MODULES, "kind")
    return kind_for_arrays(plain)
