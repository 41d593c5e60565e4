"""What search finds in the datasets."""

import re
import sqlite3
from collections.abc import Iterator
from itertools import chain

from kb.designations.families import FAMILIES
from kb.designations.gost import TYPES
from kb.language import Message, bilingual, say, term
from kb.language.prose import Prose
from kb.store.dataset import by_key
from kb.store.folding import names_of
from kb.store.full_text import Document, write_documents
from kb.store.meanings import bearing_summary
from kb.store.models import MODELS
from kb.store.rows import Datasets

_ALSO_CALLED = {"Table": ("табл", "таблица"), "Figure": ("fig", "фиг", "рис"), "Appendix": ("приложение", "додаток")}
_DATASETS_ALSO_CALLED = {
    "maker_bearings": ("inch bearings", "дюймовые подшипники"),
    "bearing_housings": ("pillow block", "housed units", "корпусные подшипники"),
    "grounds": ("rolling resistance", "soil", "сопротивление качению", "грунт", "почва"),
    "lining_materials": ("friction linings", "коэффициент трения накладок"),
}


def _printed_names(number: str) -> list[str]:
    kind, _, count = number.partition(" ")
    return [number, *(f"{word} {count}" for word in _ALSO_CALLED.get(kind, ()))]


def _both(text: str) -> list[str]:
    """Prose in English and in Russian."""
    return [text, say(text if isinstance(text, Message) else Prose(text), "ru")]


def _documents(data: Datasets) -> Iterator[Document]:
    sources = {key: row["short_title"] for key, row in by_key(data["sources"]).items()}
    for tractor in data["tractors"]:
        titles = (tractor["name"], tractor["name_ru"] or tractor["name"])
        about = tractor["description"] or ""
        prose = [text for one in (about, tractor["country"], tractor["maker"]) if one for text in _both(one)]
        yield Document("tractor", tractor["id"], *titles, about, names_of(tractor), ["tractor трактор", *prose])
    for table in data["source_tables"]:
        labels = [
            text for h in data["headings"] if h["table_id"] == table["id"] for text in (h["label"], h["label_ru"])
        ]
        where = f"{sources[table['source']]}, {table['number']}"
        names = [table["id"], table["title"], table["title_ru"], *_printed_names(table["number"])]
        yield Document(
            "table",
            table["id"],
            table["title"],
            table["title_ru"],
            where,
            names,
            ["таблица", table["number"], *_both(sources[table["source"]]), *labels],
        )
    for name, model in MODELS.items():
        title, title_ru, description, *_ = model.about
        labels = [text for spec in model.specs() for text in (spec.about.label, spec.about.label_ru)]
        codes = [text for spec in model.specs() for code in spec.about.choices for text in _both(term(code))]
        names = [name, title, title_ru, *_DATASETS_ALSO_CALLED.get(name, ())]
        yield Document("dataset", name, title, title_ru, description, names, [*_both(description), *labels, *codes])
    for formula in data["formulas"]:
        text = ["formula формула", formula["number"], formula["function"], sources[formula["source"]]]
        titles = (formula["name"], formula["name_ru"])
        names = [*titles, *filter(None, (formula["aliases"] or "").split("|"))]
        yield Document("formula", formula["id"], *titles, formula["equation"] or "", names, text)
    for erratum in data["errata"]:
        text = [
            "erratum errata опечатка ошибка",
            erratum["cause"],
            erratum["cells"],
            erratum["bearings"],
            *_both(erratum["note"]),
        ]
        yield Document("erratum", erratum["id"], erratum["id"], erratum["id"], erratum["note"], [erratum["id"]], text)
    for bearing in data["bearings"]:
        family = FAMILIES[bearing["family"]]
        summary = bearing_summary(bearing)
        kind = family.name if family.type_digit is None else TYPES[family.type_digit]
        text = ["bearing подшипник", family.name, say(kind, "ru"), sources[bearing["source"]]]
        names = [bearing["id"], *filter(None, [bearing["iso"]])]
        yield Document("bearing", bearing["id"], bearing["id"], bearing["id"], summary, names, text)


def _sources(data: Datasets) -> Iterator[Document]:
    """Standards, books and catalogues. A standard is also named by its number without the year."""
    for source in data["sources"]:
        if source["kind"] != "website":
            titles = _both(source["short_title"])
            numbers = re.findall(r"\b(?:GOST|ISO|DIN|SAE) J?\d+", source["short_title"])
            about = source["citation"]
            text: list[str | None] = ["source источник", *_both(about), *_both(term(source["kind"]))]
            yield Document("source", source["id"], titles[0], titles[1], about, [*titles, *numbers], text)


def _entries(data: Datasets) -> Iterator[Document]:
    """The steels, linings and grounds, each once. The key is that of a filter: dataset/field/value."""
    named = [
        *(("steel_treatments", "grade", row["grade"], None) for row in data["steel_treatments"]),
        *(("gear_steels", "grade", row["grade"], None) for row in data["gear_steels"]),
        *(("lining_materials", "name", row["name"], None) for row in data["lining_materials"]),
        *(("grounds", "name", row["name"], row["name_ru"]) for row in data["grounds"]),
    ]
    for dataset, field, name, name_ru in dict.fromkeys(named):
        if name:
            title, title_ru, *_ = MODELS[dataset].about
            titles = (name, name_ru or _both(name)[1])
            text: list[str | None] = [title, title_ru, "сталь AISI" if field == "grade" else "friction трение"]
            summary = bilingual(title, title_ru)
            yield Document("entry", f"{dataset}/{field}/{name}", *titles, summary, [*titles], text)


def write_index(db: sqlite3.Connection, data: Datasets) -> None:
    write_documents(db, chain(_documents(data), _sources(data), _entries(data)))
