"""The headings of a table of cases: a key's name, or its label on the form in either language."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from kb.calc.declare.keys import Key, part_name
from kb.errors import InputError, NotFoundError, quoted
from kb.files.names import plain_name
from kb.language import LANGUAGES, Message, joined, msg, say

_NUMBERED_UP_TO = 20
# Other Russian terms in common use for the same quantities.
_OTHER_LABELS = {
    "face_width": ("длина зуба", "ширина зубчатого венца"),
    "torque": ("крутящий момент", "вращающий момент"),
    "speed": ("частота вращения", "обороты"),
}


def _plain(label: str) -> str:
    """Russian is often typed without ё."""
    return plain_name(re.sub(r"[,:()]", " ", label)).replace("ё", "е")


def _heads(key: Key, label: str, language: str) -> Iterator[tuple[str, str]]:
    """A key's label, and that of each of its parts, by number or by name."""
    if key.shape != "tables":
        yield label, key.name
    for place in range({"pair": 2, "list": _NUMBERED_UP_TO, "tables": _NUMBERED_UP_TO}.get(key.shape, 0)):
        yield f"{label} {place + 1}", f"{key.name}_{place + 1}"
        if (key.shape == "pair" or callable(key.parts)) and (part := part_name(key.parts, place)):
            yield f"{label} {say(part, language)}", f"{key.name}_{place + 1}"


def _labelled(keys: Sequence[Key], language: str) -> Iterator[tuple[str, str]]:
    """Each way to head a column in words, with the name that it stands for."""
    for key in keys:
        inner = list(_labelled(key.fields, language))
        for label in (say(key.label, language), *_OTHER_LABELS.get(key.name, ())):
            for head, name in _heads(key, label, language):
                yield from [(f"{head} {text}", f"{name}_{rest}") for text, rest in inner] or [(head, name)]


class Headings:
    def __init__(self, keys: Sequence[Key]) -> None:
        self._keys = keys
        self._names: dict[str, set[str]] = {}
        for language in LANGUAGES:
            for label, name in _labelled(keys, language):
                self._names.setdefault(_plain(label), set()).add(name)

    def name_of(self, heading: str) -> str | None:
        """The name that a label stands for, unless two keys share it."""
        names = self._names.get(_plain(heading), set())
        return next(iter(names)) if len(names) == 1 else None

    def advice(self, language: str | None = None) -> Message:
        labels = ((key.name, say(key.label, language)) for key in self._keys)
        names = (name if _plain(label) == name else f"{name} ({label})" for name, label in labels)
        return msg("a heading is one of these names, or its label: {names}", names=joined(", ", names))

    def unknown(self, heading: str, file: str) -> InputError:
        """A column that is not understood may be a misspelt load, so it is never passed over."""
        labels = [label.replace("_", " ") for label in self._names if self.name_of(label)]
        nearest = get_close_matches(heading[:100], [key.name for key in self._keys], n=3, cutoff=0.55)
        nearest = nearest or get_close_matches(heading[:100].replace("_", " "), labels, n=2, cutoff=0.7)
        guess = [msg("did you mean {names}?", names=joined(msg(" or "), nearest))] * bool(nearest)
        cause = msg("no {what} {name}", what=msg("column"), name=quoted(heading))
        return NotFoundError(joined("; ", (cause, *guess, self.advice(None if heading.isascii() else "ru"))), file)
