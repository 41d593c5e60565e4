"""The data dictionary: what each dataset and field is. Labels, titles, help and descriptions are messages."""

from typing import NamedTuple, TypedDict

from kb.errors import not_found
from kb.language import bilingual, msg
from kb.store.connection import query, remembered
from kb.store.texts import as_message


class Field(NamedTuple):
    name: str
    label: str
    label_ru: str
    help: str
    unit: str
    type: str
    refers_to: str | None
    is_key: bool
    is_prose: bool
    has_terms: bool


class Dataset(TypedDict):
    """`facets` has spaces between its fields."""

    name: str
    title: str
    title_ru: str
    description: str
    label_column: str | None
    facets: str


@remembered
def dataset_names() -> tuple[str, ...]:
    return tuple(str(row["name"]) for row in query("select name from datasets order by rowid"))


@remembered
def field_names(dataset: str) -> frozenset[str]:
    """All that reading a dataset's rows needs, and several times quicker to get than its `fields`."""
    [row] = query("select group_concat(name) as names from fields where dataset = ?", [dataset])
    return frozenset(str(row["names"]).split(",") if row["names"] else fields(dataset))


@remembered
def fields(dataset: str) -> dict[str, Field]:
    """The fields of a dataset by name, in the order of its columns."""
    rows = query(f"select {', '.join(Field._fields)} from fields where dataset = ? order by rowid", [dataset])
    if not rows:
        raise not_found(msg("dataset"), dataset, dataset_names())
    return {
        field.name: field._replace(label=bilingual(field.label, field.label_ru), help=as_message(field.help))
        for field in (Field._make(row.values()) for row in rows)
    }


@remembered
def fields_that_keep_their_unit() -> frozenset[tuple[str, str]]:
    rows = query("select dataset, name from fields where keeps_unit")
    return frozenset((str(row["dataset"]), str(row["name"])) for row in rows)


def system_for(dataset: str, field: str, system: str) -> str:
    """The system that a field is shown in when `system` is asked for. Modules and pitches are never converted."""
    return "source" if (dataset, field) in fields_that_keep_their_unit() else system


@remembered
def dataset(name: str) -> Dataset:
    """The titles and description of a dataset."""
    fields(name)
    [row] = query("select * from datasets where name = ?", [name])
    return Dataset(
        name=name,
        title=bilingual(str(row["title"]), str(row["title_ru"])),
        title_ru=str(row["title_ru"]),
        description=as_message(str(row["description"])),
        label_column=str(row["label_column"]) if row["label_column"] else None,
        facets=str(row["facets"]),
    )
