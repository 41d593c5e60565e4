"""The bearing catalogue in memory, for a list that would ask SQLite thousands of times."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kb.store.connection import Row
    from kb.store.rows import BearingRow


class LoadedRows:
    def __init__(self, rows: Sequence[BearingRow], equivalents: Sequence[Row]) -> None:
        """Both come in their order of preference."""
        self._rows = {row["gost_key"]: row for row in reversed(rows)}
        self._keys = sorted(self._rows)
        self._by_number: dict[str, list[BearingRow]] = {}
        for key in self._keys:
            ends = [] if key.isdigit() else [end for end, letter in enumerate(key) if "А" <= letter <= "я"]
            for end in (*ends, len(key)):
                self._by_number.setdefault(key[:end], []).append(self._rows[key])
        ranked = enumerate(equivalents)
        self._listed = sorted((str(e["iso_key"]), rank, str(e["gost_key"]), str(e["iso"])) for rank, e in ranked)
        self._iso_keys = [each[0] for each in self._listed]

    def row(self, key: str) -> BearingRow | None:
        return self._rows.get(key)

    def rows_between(self, first: str, last: str) -> list[BearingRow]:
        return [self._rows[key] for key in self._keys[bisect_left(self._keys, first) : bisect_right(self._keys, last)]]

    def numbered(self, number: str) -> list[BearingRow]:
        return self._by_number.get(number, [])

    def equivalents(self, spans: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
        found = []
        for first, last in spans:
            found += self._listed[bisect_left(self._iso_keys, first) : bisect_right(self._iso_keys, last)]
        return [(key, iso) for _, _, key, iso in sorted(found, key=lambda each: each[1])] if found else []
