"""How to cite a cell of a source table: the publication, the place in it, and the version of our transcription."""

import re
from collections.abc import Mapping

from kb.catalog.records import records
from kb.language import Message, bilingual, joined, msg, say
from kb.reproduce.explain import Explanation

_LATEX = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_{}"} | {"\\": r"\textbackslash{}", "~": r"\~{}", "^": r"\^{}"}
)


def _place(found: Explanation) -> Message:
    source = records("sources")[found.table["source"]]
    row, column = (bilingual(heading["label"], heading["label_ru"]) for heading in (found.row, found.column))
    place = msg(
        "{table}, “{title}”, row “{row}”, column “{column}”.",
        table=found.table["number"],
        title=bilingual(found.table["title"], found.table["title_ru"]),
        row=row,
        column=column,
    )
    # A reader of the citation must not take our own figure for the source's.
    remarks = {
        "inferred": msg("The figure is not legible in the copy that was read; it is inferred by tractor-kb."),
        "lost": msg("The figure is not legible in the copy that was read."),
        "corrected": msg("The figure is as the errata slip of the source corrects it."),
        "repaired": msg("The reading of the figure is repaired by tractor-kb."),
    }
    remark = remarks.get(found.figure["origin"])
    address = source["url"] and f"URL: {source['url']}."
    return joined(" ", filter(None, (source["reference"] or source["citation"], address, place, remark)))


def citation(found: Explanation, version: str) -> Message:
    """The publication is described in its own language, by GOST R 7.0.5."""
    ours = msg(
        "Cited from tractor-kb, data version {version}, cell {cell} (model-transcribed).",
        version=version,
        cell=found.cell.id,
    )
    return joined(" ", (_place(found), ours))


def bibtex(found: Explanation, version: str) -> str:
    """An entry for our transcription of the cell, whose note names the publication."""
    fields = {
        "title": say(msg("tractor-kb, cell {cell}", cell=found.cell.id)),
        "howpublished": say(msg("Model-transcribed dataset, version {version}", version=version)),
        "note": say(_place(found)),
    }
    return bibtex_entry(f"tractor-kb/{found.cell.id}", fields)


def bibtex_entry(name: str, fields: Mapping[str, str]) -> str:
    key = re.sub(r"[^A-Za-z0-9_.-]+", ":", name)
    lines = [f"  {field} = {{{text.translate(_LATEX)}}}," for field, text in fields.items()]
    return "\n".join([f"@misc{{{key},", *lines, "}"])
