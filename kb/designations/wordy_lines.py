"""A line that is more than one number and a brand: which of its words are designations, and what the rest say."""

import re
from itertools import pairwise

from kb.designations import words as vocabulary
from kb.designations.descriptions import closure_suffix, described_by
from kb.designations.items import may_number_a_machine
from kb.designations.lines import Line, is_ornament, maker_among
from kb.designations.makers import ISO_BRANDS, is_brand
from kb.designations.mentions import Mention, read_mention
from kb.designations.spelling import in_latin
from kb.designations.subjects import subject_of
from kb.designations.tidying import tidied
from kb.designations.tokens import has_digit, has_number, is_label, is_lead, may_be_suffix, tokens_of
from kb.designations.understood import is_assembly, is_position, is_understood

_ENDS_A_DESIGNATION = (
    vocabulary.PREPOSITIONS | vocabulary.OTHER_PARTS | vocabulary.NUMBERED | vocabulary.BEARING_WORDS | {"OR", "AND"}
)


def _suffix_places(tokens: list[str], start: int) -> list[int]:
    """The places of the words from `start` on that may be suffixes, passing over brands, known or not."""
    places = []
    for place in range(start, len(tokens)):
        word, following = tokens[place], tokens[place + 1] if place + 1 < len(tokens) else ""
        if word in "()[]-/" or is_brand(word):
            continue
        if word in ("С", "В") and len(following) > 4 and following.isalpha():  # a preposition
            break
        if len(following) > 1 and is_lead(word, following) and not may_be_suffix(following):
            break
        if may_be_suffix(word):
            places.append(place)
        elif not (word.isascii() and word.isalpha() and len(word) < 5) or word in _ENDS_A_DESIGNATION:
            break
    return places


def _are_in_brackets(earlier: list[str]) -> bool:
    """Whether what follows these tokens is."""
    return sum((token in "([") - (token in ")]") for token in earlier) > 0


def _names_other_part(word: str, earlier: list[str]) -> bool:
    if word in vocabulary.PLACES:
        return vocabulary.BEARING_WORDS.isdisjoint(earlier)
    if word in vocabulary.ITS_OWN_PARTS and _are_in_brackets(earlier) and not has_number(earlier):
        return vocabulary.BEARING_WORDS.isdisjoint(earlier)
    return word in vocabulary.TOTALS or (word in vocabulary.OTHER_PARTS and "WITH" not in earlier)


def _follows_a_models_letter(tokens: list[str], place: int) -> bool:
    """After another number, the letter is rather its suffix."""
    is_suffix = place > 1 and has_digit(tokens[place - 2])
    return tokens[place - 1] in vocabulary.MODEL_LETTERS and len(tokens[place]) == 3 and not is_suffix


def _is_numbered(tokens: list[str], place: int) -> bool:
    """Whether a number is of a model, a sleeve, a position or the like. Models come in runs: ГАЗ 3302, 3307."""
    first, number = place, tokens[place]
    while first and number.isdigit() and len(tokens[first - 1]) == len(number) and tokens[first - 1][0] == number[0]:
        first -= 1
    if first and tokens[first - 1] in vocabulary.MAKES:
        return tokens[first - 1] in vocabulary.ROAD_MAKES or not re.match(r"\d{5}", number)
    if place and in_latin(tokens[place - 1]) in vocabulary.FITTINGS and not has_number(tokens[:place]):
        return True
    return place > 0 and (tokens[place - 1] in vocabulary.NUMBERED or _follows_a_models_letter(tokens, place))


def _mentions(tokens: list[str], names_gost: bool) -> tuple[list[Mention], list[int]]:
    """The designations, and the places of the tokens that make them up."""
    mentions: list[Mention] = []
    places: list[int] = []
    of_other_part, place = False, 0
    while place < len(tokens):
        start, word = place, tokens[place]
        before = tokens[place - 1] if place else ""
        place += 1
        if word in vocabulary.BEARING_WORDS or _names_other_part(word, tokens[:start]):
            of_other_part = word not in vocabulary.BEARING_WORDS
            continue
        lead = word if place < len(tokens) and is_lead(word, tokens[place]) else ""
        if lead:
            word += tokens[place]
            place += 1
        if of_other_part or not has_digit(word) or _is_numbered(tokens, start) or is_brand(word):
            continue
        suffixes = _suffix_places(tokens, place)
        after = [tokens[at] for at in suffixes if not tokens[at].isdigit() or tokens[at] in "056"]
        mention = read_mention(word, after, names_gost)
        if mention is None or _is_stray(word, mention, tokens, start):
            continue
        if lead == "N" and before in vocabulary.BEARING_WORDS and not before.isascii():  # it may stand for №
            numbered = read_mention(word[1:], after)
            mention = mention._replace(gost=numbered.gost if numbered else None, first="iso")
        in_brackets = _are_in_brackets(tokens[:start])
        is_marked = mention.is_marked or before in vocabulary.BEARING_WORDS
        mentions.append(mention._replace(is_marked=is_marked, in_brackets=in_brackets))
        places += [*range(start, place), *suffixes]
        place = max(places) + 1
    return mentions, places


def _unknown_prefix(tokens: list[str], first: int) -> str | None:
    """The letters before the first designation, if they may be a type that we do not know: RAE 205, F 6205."""
    word, number = tokens[first - 1] if first else "", tokens[first]
    if not (word.isascii() and word.isalpha()):
        return None
    if not number[:3].isdigit():  # before the letters of a type, L and R name a half of the bearing
        return word if word in ("L", "R") else None
    longest = 2 if re.match(r"\d{4}", number) else 3
    return word if len(word) <= longest and not is_understood(word) and not is_assembly(word) else None


def _is_stray(word: str, mention: Mention, tokens: list[str], place: int) -> bool:
    """Whether a number is rather a count, a plant's number or a tractor's model."""
    if word[0] in "TТС" and re.fullmatch(r"[TТ]-\d{2,3}\D*|СК-\d\D*", word):
        return True
    if mention.gost is None or len(mention.gost.number) > 2 or not mention.gost.number.isdigit():
        return mention.gost is None and mention.iso is None
    counts = [token for token in tokens if len(token) == 1 and token.isdigit() and token not in mention.text.split()]
    others = counts or [token for at, token in enumerate(tokens) if at != place and token not in mention.text]
    return len(mention.gost.number) < 2 or not all(is_label(token) or token[0] in "*()" for token in others)


def _models(tokens: list[str]) -> list[Mention]:
    """The numbers that were taken for models, if the line is of a bearing: they may be its number after all."""
    if tokens[0] not in vocabulary.BEARING_WORDS or not vocabulary.OTHER_PARTS.isdisjoint(tokens):
        return []
    makes = vocabulary.MAKES | vocabulary.MODEL_LETTERS
    numbers = (word for make, word in pairwise(tokens) if make in makes and re.match(r"\d{3}", word))
    return list(filter(None, map(read_mention, numbers)))


def _is_like_a_model(mentions: list[Mention], tokens: list[str], places: list[int]) -> bool:
    """Whether the only number follows a machine, or is a well-known model's in a line that names a seat or a make."""
    # A car's bearing is listed for several models, but a tractor's line names one.
    models = (word for make, word in pairwise(tokens) if make in vocabulary.MAKES - vocabulary.ROAD_MAKES)
    if len(mentions) != 1 or any(word[0].isdigit() for word in models):
        return False
    if may_number_a_machine(tokens, places[0]):
        return True
    if re.fullmatch(r"[1-5]\d\d", mentions[0].text) and not vocabulary.SEATS_OF_SHELLS.isdisjoint(tokens):
        return {"BALL", "ROLLER"}.isdisjoint(tokens)
    if re.fullmatch(vocabulary.ENGINE_NUMBER, mentions[0].text):
        return not vocabulary.ENGINE_SEATS.isdisjoint(tokens)
    is_like = re.fullmatch(vocabulary.VEHICLE_NUMBER, mentions[0].text) is not None
    is_only_placed = any(map(is_position, tokens)) and vocabulary.BEARING_WORDS.isdisjoint(tokens)
    return is_like and (is_only_placed or not (vocabulary.SEATS | vocabulary.MAKES).isdisjoint(tokens))


def _closed_by_words(mention: Mention, words: str) -> Mention:
    """The number with the suffix that the line gives in words: "6206 double sealed" is 6206-2RS."""
    code = mention.iso
    if not (code and code.series and code.series.kind in ("deep groove", "double angular")) or code.features:
        return mention
    if not (suffix := closure_suffix(words)):
        return mention
    word, *after = mention.text.split()
    closed = read_mention(word, [*after, suffix])
    return closed._replace(text=mention.text) if closed else mention


def wordy_line(text: str) -> Line:
    plain, named, lengths = tidied(text)
    tokens = tokens_of(plain)
    core = " ".join([token for token in tokens if not is_ornament(token)])
    words = " ".join(
        [each for each in tokens if len(each) > 2 and each.replace("-", "").isalpha() and not is_brand(each)]
    )
    mentions, places = _mentions(tokens, named == "gost")
    descriptions = (described_by(words),) if words else ()
    if any(each.is_closed for each in descriptions) and len(mentions) == 1:
        mentions = [_closed_by_words(mentions[0], words)]
    models = _models(tokens) if tokens and not mentions else []
    names = [token.lstrip("* ") for token in tokens]
    line = Line(
        tuple(mentions or models),
        core,
        lengths,
        named,
        has_iso_brand=not ISO_BRANDS.isdisjoint(names),
        descriptions=descriptions,
        maker=maker_among(names),
        subject=subject_of(plain, tokens, places),
        unknown_prefix=_unknown_prefix(tokens, places[0]) if places else None,
        soviet_make=next((token for token in tokens if token in vocabulary.SOVIET_MAKES), None),
    )
    is_like_a_model = not (line.size or named) and _is_like_a_model(mentions, tokens, places)
    return line._replace(may_be_model=True) if models or is_like_a_model else line
