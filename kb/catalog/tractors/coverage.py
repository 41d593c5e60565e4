"""Which machines and years the base covers, which is the answer to a tractor that it does not hold."""

import re
from collections.abc import Iterable

from kb.catalog.records import records
from kb.catalog.tractors.nebraska import only_tested, tested_models
from kb.errors import NotFoundError, quoted
from kb.language import Message, bilingual, joined, msg
from kb.store.folding import squeezed

# In a shorter word, one letter makes another model: Farmall M and Farmall MD, DT-75 and DT-75M.
_SHORTEST_WORD = 4
_LIKENESS = 0.75


def coverage_by_source() -> list[Message]:
    """A sentence for each source of tractors, with the source's year."""
    names: dict[str, list[Message]] = {}
    for tractor in records("tractors").values():
        if not tractor["name_only"]:
            names.setdefault(tractor["source"], []).append(bilingual(tractor["name"], tractor["name_ru"]))
    sentences = []
    for key, tractors in names.items():
        source = records("sources")[key]
        values = {"source": source["short_title"], "tractors": joined("; ", tractors)}
        if source["year"]:
            sentences.append(msg("{source} ({year}): {tractors}.", year=source["year"], **values))
        elif year := source["earliest_year"]:
            sentences.append(msg("{source} (undated; {year} or later): {tractors}.", year=year, **values))
        else:
            sentences.append(msg("{source}: {tractors}.", **values))
    return sentences


def coverage() -> list[Message]:
    """The tractors of each source, and then the machines that are only named."""
    names = [bilingual(row["name"], row["name_ru"]) for row in records("tractors").values() if row["name_only"]]
    only_named = msg("Only named, with no figures, and not counted: {tractors}.", tractors=joined("; ", names))
    return [*coverage_by_source(), only_named] if names else coverage_by_source()


def _words(name: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", name.casefold()[:100])


def _is_slip(typed: str, word: str) -> bool:
    from difflib import SequenceMatcher

    if squeezed(typed) == squeezed(word):
        return True
    if not (typed.isalpha() and word.isalpha()):
        return False
    is_long = min(len(typed), len(word)) >= _SHORTEST_WORD
    return SequenceMatcher(None, typed, word).ratio() >= _LIKENESS if is_long else sorted(typed) == sorted(word)


def _misspells(typed: str, name: str) -> bool:
    """Whether only the letters within a word differ. Another number or model letter is another machine."""
    words, known = _words(typed), _words(name)
    return len(words) == len(known) and all(map(_is_slip, words, known))


def not_covered(name: str, known: Iterable[str]) -> NotFoundError:
    answer = [msg("no tractor {name}", name=quoted(name))]
    if meant := next((other for other in known if _misspells(name, other)), None):
        answer.append(msg("did you mean {names}?", names=meant))
    elif models := tested_models(name):
        return only_tested(name, models)
    else:
        answer.append(msg("only these are covered. {coverage}", coverage=joined(" ", coverage())))
    return NotFoundError(joined("; ", answer), "tractor")
