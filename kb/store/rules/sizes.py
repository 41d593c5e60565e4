"""Invariants that compare the figures of one row."""

from collections.abc import Iterator

from kb.errors import quoted
from kb.language import msg
from kb.store.dataset import Problem, entries, figure_in, problem
from kb.store.models import MODELS
from kb.store.rows import Datasets
from kb.units.known import UNITS

_CONSTITUENTS = ("copper", "tin", "lead", "iron", "silica", "calcium", "graphite", "aluminium")


def problems(data: Datasets) -> Iterator[Problem]:
    for dataset, model in MODELS.items():
        pairs = [(spec.name, more) for spec in model.specs() for more in spec.about.less_than]
        for row in entries(data)[dataset]:
            for less, more in pairs:
                low, high = figure_in(row, less), figure_in(row, more)
                if low is not None and high is not None and low >= high:
                    yield problem(
                        row,
                        msg(
                            "{less} {low:g} must be less than {more} {high:g}", less=less, low=low, more=more, high=high
                        ),
                    )
    for material in data["friction_materials"]:
        total = sum(figure_in(material, name) or 0 for name in _CONSTITUENTS)
        if abs(total - 100) > 0.05:
            yield problem(material, msg("the composition adds up to {total:g} %, not 100", total=total))
    for dataset, model in MODELS.items():
        if "unit" in model.model_fields:
            for row in entries(data)[dataset]:
                if (row["unit"] or "") not in UNITS:
                    yield problem(
                        row, msg("unit {unit} is not listed by `kb convert --list`", unit=quoted(row["unit"]))
                    )
