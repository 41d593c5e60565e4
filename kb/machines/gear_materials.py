"""Gear materials and application factors, from their datasets."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple

from kb.calc.checks import Caution, cautions, left_out, positive, quantity_or_none
from kb.calc.declare import Cited, about, key
from kb.calc.gear_making import Material, Treatment
from kb.calc.iso6336 import breakage, life, pitting
from kb.calc.iso6336.life import STRESS_NUMBERS
from kb.calc.maths import lesser
from kb.calc.part_names import GEARS
from kb.calc.shapes import Pair
from kb.catalog.records import records, select
from kb.errors import InputError, not_found
from kb.files.names import plain_choice
from kb.language import bilingual, joined, msg, msg_in
from kb.machines.hardness import SCALES, Hardness, convert_hardness, hardness_notation, is_within, read_hardness
from kb.machines.steel_grades import TreatedSteel, steels_named, treated_steels
from kb.store.rows import StressNumberRow
from kb.units import kinds as k
from kb.units.known import UNITS
from kb.units.quantities import Condition, Number, NumberLike, Quantity, QuantityLike

Shocks = Literal["uniform", "light-shocks", "moderate-shocks", "heavy-shocks"]

_QUALITIES = {
    "ML": msg_in("choice", "ML, modest"),
    "MQ": msg_in("choice", "MQ, usual"),
    "ME": msg_in("choice", "ME, high"),
}
_TREATMENTS: dict[str, Treatment] = {
    "Eh": "case-hardened",
    "IF": "induction-hardened",
    "V": "through-hardened",
    "V (cast)": "through-hardened",
    "St": "normalised",
    "St (cast)": "normalised",
}
_IRONS = ("GG", "GGG", "GTS (perl.)")
# The letters of a grade of GOST, DIN or EN tell the kind of iron; ISO 6336-5 then goes by its hardness alone.
_IRON_GRADES = {
    "GG": re.compile(r"([СC]Ч|GG|(EN-)?GJL)[- ]?\d[\d,.\- ]*", re.IGNORECASE),
    "GGG": re.compile(r"([ВB]Ч|GGG|(EN-)?GJS)[- ]?\d[\d,.\- ]*", re.IGNORECASE),
}


class Chosen(NamedTuple):
    material: Material
    warnings: tuple[Caution, ...]


class Application(NamedTuple):
    factor: float | None
    warnings: tuple[Caution, ...]


def _lines_of(name: str) -> list[StressNumberRow]:
    """The rows of a material, named in English or Russian, by a code of ISO 6336-5, or by a grade of iron."""
    iron = next((code for code, grade in _IRON_GRADES.items() if grade.fullmatch(name.strip())), None)
    rows, wanted = records("gear_stress_numbers").values(), plain_choice(iron or name)
    found = [row for row in rows if wanted in map(plain_choice, (row["material"], row["material_ru"], row["code"]))]
    names = sorted({plain_choice(row["material"]) for row in found or rows})
    if not found:
        grades = dict.fromkeys(steel.grade for steel in treated_steels())
        raise not_found(msg("such choice as"), name, [*names, *grades], "material")
    if len(names) > 1:
        cause = msg("{name} matches several materials: {names}", name=name, names=", ".join(names))
        raise InputError(cause, "material")
    return found


def _read(hardness: NumberLike | None, field: str = "hardness") -> Hardness | Number | None:
    """A bare number is in the scale that its use needs."""
    if hardness is None or (isinstance(hardness, str) and hardness_notation(hardness, field)):
        return None if hardness is None else read_hardness(hardness, field)
    return positive(hardness, k.NUMBER, field)


def _could_have(steel: TreatedSteel, hardness: Hardness) -> bool:
    lines = _lines_of(steel.material)
    return any(
        is_within(hardness, line["min_hardness"], line["max_hardness"], SCALES[line["hardness_scale"]])
        for line in lines
    )


def _steel(name: str, hardness: Hardness | Number | None) -> TreatedSteel | None:
    """None if the name is no grade. Its treatment is as named, or as the hardness shows, or the best sourced."""
    every, named = steels_named(name)
    if not every:
        return None
    steels = [steel for steel in every if named in (None, steel.treatment)]
    if isinstance(hardness, Hardness):
        steels = [steel for steel in steels if _could_have(steel, hardness)] or steels
    else:
        steels = [steel for steel in steels if not steel.weak] or steels
    if len({steel.treatment for steel in steels}) != 1:
        names = joined(msg(" or "), dict.fromkeys(joined("", ("“", steel.name, "”")) for steel in steels or every))
        cause = msg("give the steel with one of the heat treatments that our sources list for it: {names}", names=names)
        raise InputError(cause, "material")
    return min(steels, key=lambda steel: (steel.weak, steel.hardness is None))


def _grade_warnings(steel: TreatedSteel, name: str, takes_hardness: bool) -> tuple[Caution, ...]:
    every, named = steels_named(name)
    is_picked = named is None and len({other.treatment for other in every}) > 1
    return cautions(
        (
            is_picked,
            msg(
                "the steel is taken as “{steel}”; for another heat treatment, write it after the grade",
                steel=steel.name,
            ),
        ),
        (
            takes_hardness,
            msg(
                "the hardness is taken as {hardness}, the least that the source gives for {grade}; give your own",
                hardness=str(steel.hardness),
                grade=steel.grade,
            ),
        ),
        (
            steel.weak and named is None and not is_picked,
            msg(
                "the steel is taken as “{steel}”; for another heat treatment, name a class of material",
                steel=steel.name,
            ),
        ),
    )


def _stress_number(
    lines: list[StressNumberRow], stress: str, quality: str, hardness: Hardness | Number | None
) -> tuple[Quantity | None, tuple[Caution, ...]]:
    """Where the table has several lines for one quality, by the hardness of the core, the lowest is taken."""
    fitting = [line for line in lines if line["stress"] == stress and quality in line["quality"].split("/")]
    line, megapascal = min(fitting, key=lambda line: line["intercept"]), UNITS["MPa"].factor
    scale, least, most = line["hardness_scale"], line["min_hardness"], line["max_hardness"]
    if hardness is None and line["slope"]:
        raise InputError(msg("is required for this material, in {scale}", scale=scale), "hardness")
    if isinstance(hardness, Hardness):
        if line["code"] in _IRONS and hardness.scale != SCALES[scale]:
            raise InputError(msg("must be in HB for cast iron, since the conversion table is for steel"), "hardness")
        given = lesser(convert_hardness(hardness, SCALES[scale]), most)
        outside: Condition = not is_within(hardness, least, most, SCALES[scale])
    else:
        given = least if hardness is None else hardness
        outside = (given < least) | (given > most)
    value = STRESS_NUMBERS[stress](line["slope"] * megapascal, left_out(given, outside), line["intercept"] * megapascal)
    no_line = msg(
        "the stress number is left out: the hardness is outside the table's {least:g} to {most:g} {scale}; give {key}",
        least=least,
        most=most,
        scale=scale,
        key=f"{stress}_limit",
    )
    lowest = next(line for line in lines if line["stress"] == stress and "ML" in line["quality"].split("/"))
    suits_lowest = isinstance(hardness, Hardness) and is_within(
        hardness, lowest["min_hardness"], lowest["max_hardness"], SCALES[scale]
    )
    too_soft = msg('the table has this hardness only for the modest quality; give quality = "ML"')
    return quantity_or_none(value, k.PRESSURE), cautions(
        (outside, no_line),
        (suits_lowest and outside, too_soft),
        (bool(line["one_source"]), msg("row {row} of ISO 6336-5 was found in one source only", row=line["table_row"])),
    )


def gear_material(
    name: str,
    quality: str = "MQ",
    hardness: NumberLike | None = None,
    *,
    contact_limit: QuantityLike | None = None,
    root_limit: QuantityLike | None = None,
) -> Chosen:
    """A material of ISO 6336-5. A limit that is given stands in place of the table's.

    name: as in the dataset `gear_stress_numbers`, in English or Russian, or a code that only it has;
        or a grade of steel, with its treatment if it has several: "18ХГТ", "40Х nitrided"; or of iron: "СЧ20".
    quality: ML, MQ or ME.
    hardness: of the surface, as "58 HRC" or "HB 200"; a bare number is in the table's scale, HV or HBW.
        Outside the material's range a limit is None.
    contact_limit, root_limit: σ_Hlim and σ_Flim, such as "1500 MPa".

    >>> gear_material("case-hardened steel").material.root_limit.m_as("MPa")
    425.0
    """
    surface = _read(hardness)
    steel = _steel(name, surface)
    lines, grade = _lines_of(steel.material if steel else name), quality.strip().upper()
    of_steel: tuple[Caution, ...] = ()
    if steel:
        is_needed = any(line["slope"] for line in lines) and (contact_limit is None or root_limit is None)
        # A weak source may tell how a grade is treated, but no stress number rests on its hardness.
        taken = steel.hardness if surface is None and is_needed and not steel.weak else None
        surface, of_steel = taken or surface, _grade_warnings(steel, name, taken is not None)
    if grade not in _QUALITIES:
        raise not_found(msg("such choice as"), quality, _QUALITIES, "quality")
    (contact, of_contact), (root, of_root) = (
        _stress_number(lines, stress, grade, surface) if own is None else (own, ())
        for stress, own in (("contact", contact_limit), ("root", root_limit))
    )
    code = lines[0]["code"]
    material = Material(_TREATMENTS.get(code, "other"), contact, root, is_iron=code in _IRONS)
    return Chosen(material, tuple(dict.fromkeys((*of_steel, *of_contact, *of_root))))


def application_factor(driving_machine: Shocks, driven_machine: Shocks) -> Application:
    """K_A, by how evenly the two machines run. No source that was seen puts a tractor in a class.

    It is None where the table has only a least value.

    >>> application_factor("light-shocks", "moderate-shocks").factor
    1.6
    """
    for field, name in (("driving_machine", driving_machine), ("driven_machine", driven_machine)):
        if name not in (known := {row["driving_machine"] for row in select("application_factors")}):
            raise not_found(msg("such choice as"), name, sorted(known), field)
    [row] = select("application_factors", driving_machine=driving_machine, driven_machine=driven_machine)
    if "or more" in (row["note"] or ""):
        text = msg(
            "the table gives only a minimum application factor for these machines, {least:g}; give "
            "application_factor instead of the machines",
            least=row["factor"],
        )
        return Application(None, (Caution(text),))
    return Application(row["factor"], ())


def _material_names() -> dict[str, str]:
    rows = records("gear_stress_numbers").values()
    grades = {steel.code: steel.name for steel in sorted(treated_steels(), key=lambda steel: steel.code)}
    return {**{plain_choice(row["material"]): bilingual(row["material"], row["material_ru"]) for row in rows}, **grades}


_OF_THE_TABLE = msg("in place of the table's")
_MATERIAL = key(
    msg("material"),
    "case-hardened-steel",
    msg("a material from the table of gear stress numbers, or a steel grade such as 18ХГТ"),
    in_example=True,
    names=_material_names,
)
_QUALITY = key(
    msg("quality of the material"),
    "MQ",
    msg("ML, MQ or ME, by ISO 6336-5; default MQ"),
    in_example=True,
    names=_QUALITIES,
)
_HARDNESS = key(
    life.HARDNESS._replace(notation=hardness_notation),
    700,
    msg("as 58 HRC, HB 200 or 700 HV, or - for none; a bare number is HV, or HB for irons and normalised steels"),
    "positive",
    either_alone=True,
)
_BRINELL = pitting.BRINELL._replace(notation=hardness_notation)


class Materials(NamedTuple):
    """The keys that say what a pair is made of."""

    material: Annotated[Pair[str] | None, _MATERIAL] = None
    quality: Annotated[Pair[str], _QUALITY] = Pair("MQ", "MQ")
    hardness: Annotated[Pair[NumberLike] | None, _HARDNESS] = None
    contact_limit: Annotated[Pair[Quantity] | None, key(life.CONTACT_LIMIT, "1500 MPa", _OF_THE_TABLE, "positive")] = (
        None
    )
    root_limit: Annotated[Pair[Quantity] | None, key(life.ROOT_LIMIT, "430 MPa", _OF_THE_TABLE, "positive")] = None
    yield_strength: Annotated[
        Pair[Quantity] | None,
        key(
            breakage.YIELD_STRENGTH,
            "700 MPa",
            msg("needed for the root strength of through-hardened steel"),
            "positive",
        ),
    ] = None
    brinell_hardness: Annotated[
        NumberLike | None,
        key(_BRINELL, 240, msg("of a through-hardened wheel meshing with a hard pinion, for Z_W"), "positive"),
    ] = None

    def of_gear(self, place: int) -> Chosen:
        contact, root, strength = (
            None if pair is None else pair[place] for pair in (self.contact_limit, self.root_limit, self.yield_strength)
        )
        if self.material is None:
            return Chosen(Material(None, contact, root), ())
        hardness = None if self.hardness is None else self.hardness[place]
        with about(GEARS[place]):
            made, warnings = gear_material(
                self.material[place], self.quality[place], hardness, contact_limit=contact, root_limit=root
            )
        brinell = _read(self.brinell_hardness, "brinell_hardness")
        if isinstance(brinell, Hardness):
            brinell = convert_hardness(brinell, "HB", "brinell_hardness")
        return Chosen(
            made._replace(yield_strength=strength, brinell_hardness=brinell),
            tuple(warning.of(GEARS[place]) for warning in warnings),
        )

    def cited(self) -> Iterator[Cited]:
        """The sources of the grades."""
        for name, hardness in zip(self.material or (), self.hardness or (None, None), strict=False):
            if steel := _steel(name, _read(hardness)):
                yield Cited(steel.source, steel.name)
