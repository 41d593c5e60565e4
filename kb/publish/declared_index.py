"""What search finds that is declared in code: the calculations, the graphs and the lookups."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing

from kb.cases.registry import KINDS
from kb.language import LANGUAGES, say, speaking
from kb.publish.lookups import LOOKUPS
from kb.reproduce.graphs import graphs
from kb.store.full_text import Document, write_documents


def _both(*texts: str) -> list[str]:
    return [str(say(text, language)) for text in texts for language in LANGUAGES]


def _document(kind: str, key: str, title: str, summary: str, also_called: str, text: list[str]) -> Document:
    names = [name for names in _both(title, also_called) for name in names.split("; ") if name]
    return Document(kind, key, str(title), str(say(title, "ru")), str(summary), names, [*text])


def _documents() -> Iterator[Document]:
    for address, lookup in LOOKUPS.items():
        yield _document("page", address, lookup.title, lookup.summary, lookup.also_called, _both(lookup.summary))
    for name, kind in KINDS.items():
        text = ["calculation calculator calculate расчёт калькулятор рассчитать", name]
        labels = _both(*(result.label for result in kind.results))
        yield _document("calculation", name, kind.title, f"kb calc {name}", kind.also_called, [*text, *labels])
    for graph in graphs():
        numbers = "; ".join(f"{word} {graph.number}" for word in ("figure", "fig", "фиг", "рис", "рисунок"))
        yield _document("graph", str(graph.number), graph.title, "", numbers, ["graph chart график"])


def declared_index() -> bytes:
    """The content of the index's file."""
    with closing(sqlite3.connect(":memory:")) as db, speaking(LANGUAGES[0]):
        write_documents(db, _documents())
        db.commit()
        return db.serialize()
