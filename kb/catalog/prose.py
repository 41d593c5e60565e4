"""Marks the prose of the project's rows, so that it can be said in Russian. Users' rows are left as they are."""

from kb.catalog.dictionary import dataset_names
from kb.language.prose import Prose
from kb.store.connection import Row, query, remembered


@remembered
def users_sources() -> frozenset[str]:
    return frozenset(str(row["id"]) for row in query("select id from sources where kind = 'user'"))


@remembered
def _prose_columns(dataset: str) -> list[str]:
    return [str(row["name"]) for row in query("select name from fields where dataset = ? and is_prose", [dataset])]


def _is_our_country(name: object) -> bool:
    from kb.store.countries import COUNTRIES  # only a user's tractor needs it

    return name in COUNTRIES


def with_prose(dataset: str, rows: list[Row]) -> list[Row]:
    """Fresh rows of a dataset, with their prose made messages."""
    source, theirs = "id" if dataset == "sources" else "source", users_sources()
    for column in _prose_columns(dataset):
        for row in rows:
            text = row[column]
            if text and (row.get(source) not in theirs or (column == "country" and _is_our_country(text))):
                row[column] = Prose(text)
    return rows


@remembered
def _all_prose() -> set[object]:
    datasets = filter(_prose_columns, dataset_names())
    rows = (row for dataset in datasets for row in with_prose(dataset, query(f'select * from "{dataset}"')))
    return {value for row in rows for value in row.values() if isinstance(value, Prose)}


def as_prose(text: str) -> str:
    """A text from any query: as a message if one of the project's rows holds it, and else as it is."""
    return Prose(text) if text in _all_prose() else text
