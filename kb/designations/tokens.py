"""Parts a line into its words and numbers, in the order in which a designation has them."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile

from kb.designations import words as vocabulary
from kb.designations.iso_series import TYPE_LETTERS
from kb.designations.iso_suffixes import FOR_KILNS, read_suffixes
from kb.designations.makers import is_brand
from kb.designations.mentions import LETTERED, MAKERS_PREFIXES, is_gost_suffix
from kb.designations.spelling import in_cyrillic, in_latin
from kb.designations.understood import is_assembly, is_understood

_TOKEN = r"\*(?! ?\d{3})\s*[^\s()]*|[()\[\]]|[^\s()\[\]*,;:=|\"'«»]+(?:(?<=/\d),\d\w*)?"
_NO_SUFFIXES = (
    vocabulary.SMALL_WORDS | vocabulary.NUMBERED | vocabulary.OTHER_PARTS | vocabulary.PLACES | vocabulary.SEATS
)
_DOUBLED = r"(?<=\d)[ -]?(?:(Z|R[SZ])[ /-]\1|(?<=[ -])2 ?[XХ×] ?(Z|R[SZ]))\b"
CLOSURE = r"2R[SZ]\w?|2Z|ZZ|DDU|LL[UB]"
# It has few vowels; and begins as the marks of a design or a set do, or holds that of a tapered bore or a closure.
_LIKE_A_SUFFIX = (
    r"(?:A?C|BE|EC?|[BKNZ]|[PRL]{2}|R[SZ]|D[BDFTNU]|T[BFNVY]|Q[BF])[^AEIOU\W]{0,5}[AE]?|(?=.*(?:[KZ]|RS))[^IOU\W]{3,6}"
)
_JOINS = r" ?\+ ?([A-ZА-Я]{1,3}) ?(?=\d)"


def has_digit(word: str) -> bool:
    return word[0].isdigit() or (not word.isalpha() and any(map(str.isdigit, word)))


def is_in_letters(token: str) -> bool:
    """Whether a token is a word. Compounds and short forms are too: "press-tool", "c/w"."""
    return token[0].isalpha() and not has_digit(token)


def has_number(words: Sequence[str]) -> bool:
    return any(re.search(r"\d{3}", word) for word in words)


@lru_cache(maxsize=1024)
def _split(token: str) -> list[str]:
    """Part what is typed without spaces: a word or a brand from a number, and two numbers with a slash between."""
    if token.isdigit() or token.isalpha() or token[0] == "*":
        return [token]
    if token in vocabulary.BEARING_WORDS or token in vocabulary.NUMBERED or is_brand(token):
        return [token]
    if "/" in token and all(map(is_brand, brands := token.split("/"))):
        return brands
    if (match := re.fullmatch(r"([^\W\d]{2,})[./-]?(\d.*)|([^\W\d]{3,})[.-](.+)", token)) and is_label(
        word := match[1] or match[3]
    ):
        return [word, *_split(match[2] or match[4])]
    match = re.fullmatch(r"(.*\d.*?)[-/.]([^\W\d]{2,}(?:-\d+)?)|(.*\d)([^\W\d]{3,})", token)
    if match and (is_brand(last := match[2] or match[4]) or (len(last) > 2 and last.isalpha() and is_understood(last))):
        return [*_split(match[1] or match[3]), last]
    match = re.fullmatch(r"(\d{3}[^/]*)/((?:N[UJ]?P?)?\d{4}.*|N[UJ]?P?\d{3}.*)|(\d{4}[^/]*)/([1-4]\d\d)", token)
    if match and not re.fullmatch(r"\d+/1\d\d0\D*", token):  # a bore of over a metre
        return [match[1] or match[3], match[2] or match[4]]
    return [token]


def is_label(word: str) -> bool:
    """Whether a word introduces a number or names its maker, and so may be typed on to it."""
    return word in vocabulary.BEARING_WORDS or word in vocabulary.NUMBERED or is_brand(word)


def is_type(word: str) -> bool:
    return in_latin(word) in TYPE_LETTERS or in_latin(word) in vocabulary.OTHER_TYPES


def is_lead(word: str, following: str) -> bool:
    """Whether a word belongs to the number after it, as NU, ШС and 6- do."""
    if not following[:1].isdigit() or len(word) > 5:
        return False
    name = word.rstrip("-")
    if is_type(name) or (in_latin(name) in MAKERS_PREFIXES and (len(name) > 1 or name == "W")):
        return True
    if word.endswith("-"):
        return 0 < len(name) < 4 and has_digit(name) and not name.startswith("-") and len(name) < len(following)
    return re.fullmatch(LETTERED, in_cyrillic(name)) is not None


def tokens_of(text: str) -> list[str]:
    if "+" in text:
        text = re.sub(_JOINS, r"+\1", text)
    if "-" in text:
        text = re.sub(r"(?<![\w-])(\d\d?|4[TТ]|[^\W\d]{1,3}) ?- ?(?=\d{3})", r"\1-", text)
        text = re.sub(r"(?<=ШС) - ", "-", text)
    if "/" in text:
        text = re.sub(r"(?<=\d) ?/ ?(?=\d\d?\b)", "/", text)
    if " R" in text or " Z" in text:
        text = re.sub(r"(?<=[ -]2) (?=R[SZ]|Z\b)", "", text)
    if text.count("Z") > 1 or "RS" in text:
        text = re.sub(_DOUBLED, r"-2\1\2", text)
    return _in_order(
        [part for token in re.findall(_TOKEN, text) if (word := token.strip(".")) for part in _split(word)]
    )


def _is_a_long_word(token: str) -> bool:
    return len(token) > 3 and token.isalpha()


def _in_order(tokens: list[str]) -> list[str]:
    """Undo what shops do to sort by number: 205 UC is UC 205, and 27310 (31310) А is 27310 А (31310).

    Seals that are written first, or after some words, go next to their number.
    """
    for place in range(2, len(tokens)):
        if _is_a_long_word(tokens[place - 1]) and re.fullmatch(CLOSURE + "|R[SZ]|NR|Z", tokens[place]):
            numbers = [at for at in range(place) if has_number(tokens[at : at + 1])]
            tokens.insert(numbers[0] + 1 if numbers else place, tokens.pop(place))
    for place in range(len(tokens) - 1):
        number, word, *rest = tokens[place : place + 3]
        is_type_last = number.isdigit() and len(word) > 1 and word != "NA" and is_type(word)
        is_seal_first = word[:3].isdigit() and re.fullmatch(CLOSURE, number) and not has_number(tokens[:place])
        if is_seal_first or (is_type_last and not "".join(rest)[:2].isdigit()):
            tokens[place : place + 2] = word, number
    if "(" in tokens[1:] and ")" in tokens:
        start, end = tokens.index("("), tokens.index(")") + 1
        if start < end and all(re.search(r"\d{3}", "".join(part)) for part in (tokens[:start], tokens[start:end])):
            suffixes = list(takewhile(may_be_suffix, tokens[end:]))
            return [*tokens[:start], *suffixes, *tokens[start:end], *tokens[end + len(suffixes) :]]
    return tokens


def _is_all_suffixes(word: str) -> bool:
    """Whether a long word is nothing but ISO's suffixes, as DNRCBM is."""
    readings = (
        read_suffixes(word, kind)
        for kind in ("double angular", "angular", "spherical", "deep groove")
        if word.isascii()
    )
    return any(not reading.unknown and (len(word) > 3 or reading.are_in_order) for reading in readings)


def _is_a_code(word: str) -> bool:
    """Whether three letters or more are rather suffixes than a word or a brand."""
    if word in vocabulary.BEARING_WORDS or is_understood(word) or is_assembly(word):
        return False
    latin = in_latin(word)
    return is_gost_suffix(word) or _is_all_suffixes(latin) or re.fullmatch(_LIKE_A_SUFFIX, latin, re.ASCII) is not None


def may_be_suffix(word: str) -> bool:
    """Short letters and marks may be; a longer number is another designation."""
    if word in _NO_SUFFIXES or re.fullmatch(r"[^\W\d]{4,}-[^\W\d]{4,}|[^\W\d]+-[^\W\d]{5,}", word):
        return False
    if word.isalpha():
        return len(word) < 3 or _is_a_code(word)
    if word.strip("-").isdigit():
        return len(word.strip("-")) == 1 or (len(word) == 3 and "-" in word)
    is_model = re.fullmatch(r"[А-Я]{1,3}-\d\d+.*|СК-\d.*|[^\W\d]*\d{3}.*|\d\d?-\d{3}.*|(?:2?Е?Ш[СМ]|GE).*", word)
    return (
        word[0] != "*"
        and any(map(str.isalpha, word))
        and (not is_model or word[0] == "+" or bool(re.fullmatch(FOR_KILNS, word)))
    )
