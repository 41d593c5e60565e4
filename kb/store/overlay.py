"""Lays a user's own rows over the project's datasets."""

from collections.abc import Mapping
from pathlib import Path

from kb.errors import DataError, InputError, quoted
from kb.language import msg
from kb.store import OURS_SUFFIX
from kb.store.dataset import Problem, is_own
from kb.store.loading import key_problems
from kb.store.models.base import Row
from kb.store.own_bearings import OwnBearings
from kb.store.own_layer import RECOMPUTED_SOURCES, Layer
from kb.store.own_tables import COLUMNS, own_rows
from kb.store.own_tractors import OwnTractors
from kb.store.rows import Datasets

DEFAULT_SOURCE = "own"


class _Overlay(Layer):
    def __init__(self, data: Datasets) -> None:
        super().__init__(data)
        self.sources = {row["id"].casefold(): row for row in data["sources"]}
        self.bearings, self.tractors = OwnBearings(self), OwnTractors(self)

    def _free_id(self, name: str) -> None:
        """Rename a source of ours that has this id."""
        ours = self.sources.get(name.casefold())
        if ours is None or is_own(ours) or ours["id"] in RECOMPUTED_SOURCES:
            return
        old, ours["id"] = ours["id"], f"{ours['id']}{OURS_SUFFIX}"
        self.sources[ours["id"].casefold()] = self.sources.pop(name.casefold())
        self.rename("sources", old, ours["id"])
        for rating in self.data["bearing_ratings"]:
            if rating["source"] == ours["id"]:
                rating["id"] += OURS_SUFFIX

    def add_source(self, row: Row) -> None:
        name = row.get("id")
        self._free_id(str(name))
        if self.add("sources", {"short_title": name, "citation": name, "kind": "user"} | row):
            added = self.data["sources"][-1]
            self.sources.setdefault(added["id"].casefold(), added)

    def source(self, name: str) -> str:
        """The id of the user's source of that name, which is made if they have not described it."""
        self._free_id(name)
        if name.casefold() not in self.sources:
            self.add_source({"id": name, "short_title": "Your own data"} if name == DEFAULT_SOURCE else {"id": name})
        if not is_own(self.sources[name.casefold()]):
            cause = msg(
                "{name} is one of the project's own sources; give your rows a different source name", name=quoted(name)
            )
            raise InputError(cause, "source")
        return self.sources[name.casefold()]["id"]

    def add_row(self, dataset: str, row: Row) -> None:
        if dataset == "sources":
            return self.add_source(row)
        row["source"] = self.source(str(row.get("source") or DEFAULT_SOURCE))
        if dataset == "bearings":
            return self.bearings.add_bearing(row)
        return self.tractors.add_tractor(row) if dataset == "tractors" else self.tractors.add_part(dataset, row)


def lay_over(data: Datasets, files: Mapping[str, Path]) -> list[Problem]:
    """Add the rows of the user's files to `data` and give the doubts, or raise `DataError` with every fault."""
    overlay = _Overlay(data)
    for dataset in filter(files.__contains__, COLUMNS):
        overlay.file = files[dataset].name
        for line, row in own_rows(files[dataset], dataset, overlay.problems, overlay.doubts):
            overlay.line = line
            try:
                overlay.add_row(dataset, row)
            except InputError as error:
                overlay.problems.append(Problem(overlay.file, overlay.line, error.message))
    if problems := overlay.problems or list(key_problems(data)):
        raise DataError(problems)
    return overlay.doubts
