"""Finds the kinds of case. Each is declared by its function, and needs no other entry."""

import pkgutil
from importlib import import_module

from kb import calc, machines
from kb.calc.declare.calculations import DECLARED
from kb.calc.declare.kinds import CaseKind
from kb.cases.named_kind import kind_for_arrays
from kb.language.topics import Topic


def _found() -> dict[str, CaseKind]:
    for package in (calc, machines):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    listed = sorted(DECLARED.values(), key=lambda kind: (list(Topic).index(kind.topic), kind.rank))
    return {kind.name: kind_for_arrays(kind.name) for kind in listed}


KINDS = _found()


def by_subject() -> dict[Topic, list[CaseKind]]:
    return {topic: [kind for kind in KINDS.values() if kind.topic is topic] for topic in Topic}
