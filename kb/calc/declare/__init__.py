"""What a subject is declared with: its symbols, equations, keys, results and checks.

An equation is a function of one expression, and a calculation is a function whose parameters and result carry their
symbols. Its case file, batch columns, form, sheet and manual are read from those.
"""

from kb.calc.declare.arguments import in_base, one_of, pair_in_base
from kb.calc.declare.calculations import calculation, formula
from kb.calc.declare.equations import (
    Equation,
    about,
    equation,
    is_recording,
    recording,
    recording_only,
    recording_without,
    stated,
    unrecorded,
)
from kb.calc.declare.keys import Inputs, Together, key
from kb.calc.declare.kinds import Check, Cited, Shown, Sweep
from kb.calc.declare.next_cases import BLANK, NextCase, blanks, carried, carried_or_blank
from kb.calc.declare.results import Each, Listed, Result, listed, output
from kb.calc.declare.symbols import Symbol
from kb.language.topics import Topic

__all__ = [
    "BLANK",
    "Check",
    "Cited",
    "Each",
    "Equation",
    "Inputs",
    "Listed",
    "NextCase",
    "Result",
    "Shown",
    "Sweep",
    "Symbol",
    "Together",
    "Topic",
    "about",
    "blanks",
    "calculation",
    "carried",
    "carried_or_blank",
    "equation",
    "formula",
    "in_base",
    "is_recording",
    "key",
    "listed",
    "one_of",
    "output",
    "pair_in_base",
    "recording",
    "recording_only",
    "recording_without",
    "stated",
    "unrecorded",
]
