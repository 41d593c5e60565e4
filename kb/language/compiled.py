"""A compiled catalogue in which a text is found when it is asked for.

gettext decodes them all as it opens one, which is a tenth of a lookup that wants three Russian words for its JSON.
"""

from bisect import bisect_left
from collections.abc import Callable
from functools import cached_property, lru_cache
from gettext import NullTranslations, c2py
from typing import IO, Literal


class CompiledCatalogue(NullTranslations):
    """A .mo file as Babel writes it: in UTF-8, sorted by text and then by context. A text that it lacks is its own."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__()
        self._content = file.read()
        self._order: Literal["little", "big"] = "little" if self._content[0] == 0xDE else "big"
        self._count, self._originals, self._translations = map(self._number, (8, 12, 16))
        self._translation = lru_cache(maxsize=8192)(self._search)

    def _number(self, offset: int) -> int:
        return int.from_bytes(self._content[offset : offset + 4], self._order)

    def _entry(self, table: int, place: int) -> bytes:
        length, start = self._number(table + 8 * place), self._number(table + 8 * place + 4)
        return self._content[start : start + length]

    def _key(self, place: int) -> tuple[bytes, bytes]:
        context, _, forms = self._entry(self._originals, place).rpartition(b"\x04")
        return forms.partition(b"\0")[0], context

    def _search(self, text: str, context: str = "") -> str | None:
        wanted = text.encode(errors="replace"), context.encode()
        place = bisect_left(range(self._count), wanted, key=self._key)
        is_held = place < self._count and self._key(place) == wanted
        return self._entry(self._translations, place).decode() if is_held else None

    @cached_property
    def _form_of(self) -> Callable[[int], int]:
        return c2py(self.gettext("").partition(" plural=")[2].partition(";")[0])

    def gettext(self, message: str) -> str:
        return (self._translation(message) or "").partition("\0")[0] or message

    def pgettext(self, context: str, message: str) -> str:
        return self._translation(message, context) or message

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        forms = self._translation(msgid1)
        return forms.split("\0")[self._form_of(n)] if forms else super().ngettext(msgid1, msgid2, n)
