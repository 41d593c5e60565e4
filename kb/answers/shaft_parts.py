"""Splines, seals, and the parts for a shaft."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kb.answers.figures import for_json
from kb.catalog.display import Fact
from kb.catalog.standards.facts import Described

if TYPE_CHECKING:
    from kb.catalog.standards.shaft_parts import ShaftParts


def facts_json(facts: Sequence[Fact], units: str) -> dict[str, object]:
    return {fact.key: for_json(fact.value, fact.unit, fact.system_for(units)) for fact in facts}


def part_json(part: Described, units: str) -> dict[str, object]:
    tables = {table.key: [facts_json(row, units) for row in table.rows] for table in part.tables()}
    return facts_json(part.facts(), units) | tables | {"warnings": part.warnings}


def shaft_parts_json(found: "ShaftParts", units: str) -> dict[str, object]:
    return {
        "diameter": for_json(found.diameter_mm, "mm", units),
        **{key: part and facts_json(part.facts(), units) for key, _, part in found.single_parts()},
        **{key: [facts_json(part.facts(), units) for part in parts] for key, _, parts in found.listed_parts()},
        "warnings": found.warnings,
    }
