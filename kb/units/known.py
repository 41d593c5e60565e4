"""The closed list of units, and their spellings in English and Russian.

pint's parser evaluates expressions and reads `Nm` as a yarn count, so users' text never reaches it.
"""

from functools import cache, lru_cache
from math import isinf, pi
from typing import Literal, NamedTuple, get_args

from kb.errors import InputError, UnknownUnitError, not_found, quoted
from kb.language import Message, bilingual, joined, msg
from kb.units import kinds as k
from kb.units.kinds import Kind
from kb.units.spelling import Factors, factors, plain_spelling


class Unit(NamedTuple):
    """`symbol` is what pint and JSON get; `factor` converts to the base unit of the kind."""

    symbol: str
    kind: Kind
    factor: float
    label_ru: str
    spellings: str = ""

    @property
    def label(self) -> Message:
        """The symbol as people write it. In Russian it is `label_ru`."""
        written = f"√{self.symbol.removesuffix('**0.5')}" if self.symbol.endswith("**0.5") else self.symbol
        written = written.replace("**2", "²").replace("**3", "³").replace("**4", "⁴").replace("*", "·")
        return bilingual(_LABELS.get(self.symbol, written), self.label_ru)


_LABELS = {"metric_horsepower": "PS", "revolution": "rev", "megarevolution": "Mrev", "deg": "°", "um": "µm"}
_LABELS |= {"delta_degF": "°F", "Btu/(lb*delta_degF)": "Btu/(lb·°F)"}
KGF, INCH, FOOT, POUND = 9.80665, 0.0254, 0.3048, 0.45359237
LBF = POUND * KGF

_LIST = (
    Unit("", k.NUMBER, 1, ""),
    Unit("%", k.NUMBER, 0.01, "%", "percent проц процент процента процентов"),
    Unit("um", k.LENGTH, 1e-6, "мкм", "µm μm micron"),
    Unit("mm", k.LENGTH, 1e-3, "мм", "millimetre millimeter millimetres millimeters"),
    Unit("cm", k.LENGTH, 1e-2, "см", "centimetre centimeter"),
    Unit("m", k.LENGTH, 1, "м", "metre meter metres meters"),
    Unit("in", k.LENGTH, INCH, "дюйм", 'inch inches дюйма дюймов " ″ ”'),
    Unit("ft", k.LENGTH, FOOT, "фут", "foot feet"),
    Unit("km", k.DISTANCE, 1e3, "км", "kilometre kilometer"),
    Unit("mi", k.DISTANCE, 1609.344, "миля", "mile miles"),
    Unit("1/m", k.PER_LENGTH, 1, "1/м"),
    Unit("1/mm", k.PER_LENGTH, 1e3, "1/мм"),
    Unit("1/in", k.PER_LENGTH, 1 / INCH, "1/дюйм", "1/inch DP питч"),
    Unit("mm**2", k.AREA, 1e-6, "мм²"),
    Unit("cm**2", k.AREA, 1e-4, "см²"),
    Unit("m**2", k.AREA, 1, "м²"),
    Unit("in**2", k.AREA, INCH**2, "дюйм²"),
    Unit("mm**3", k.SECTION_MODULUS, 1e-9, "мм³"),
    Unit("m**3", k.SECTION_MODULUS, 1, "м³"),
    Unit("in**3", k.SECTION_MODULUS, INCH**3, "дюйм³"),
    Unit("mm**4", k.AREA_MOMENT, 1e-12, "мм⁴"),
    Unit("cm**4", k.AREA_MOMENT, 1e-8, "см⁴"),
    Unit("m**4", k.AREA_MOMENT, 1, "м⁴"),
    Unit("in**4", k.AREA_MOMENT, INCH**4, "дюйм⁴"),
    Unit("g", k.MASS, 1e-3, "г", "gram"),
    Unit("kg", k.MASS, 1, "кг", "kilogram"),
    Unit("t", k.MASS, 1e3, "т", "tonne"),
    Unit("lb", k.MASS, POUND, "фунт", "lbs pound"),
    Unit("kg/m**3", k.DENSITY, 1, "кг/м³"),
    Unit("g/cm**3", k.DENSITY, 1e3, "г/см³"),
    Unit("lb/in**3", k.DENSITY, POUND / INCH**3, "фунт/дюйм³"),
    Unit("kg*m**2", k.INERTIA, 1, "кг·м²", "kgm2 кгм2"),
    Unit("kg*cm**2", k.INERTIA, 1e-4, "кг·см²"),
    Unit("kg*mm**2", k.INERTIA, 1e-6, "кг·мм²"),
    Unit("kgf*m*s**2", k.INERTIA, KGF, "кгс·м·с²", "кгмсек2 кгм*сек2"),
    Unit("kgf*cm*s**2", k.INERTIA, KGF / 100, "кгс·см·с²", "кгсмсек2 кг*см*сек2 кгсм*сек2"),
    Unit("lb*ft**2", k.INERTIA, POUND * FOOT**2, "фунт·фут²"),
    Unit("lb*in**2", k.INERTIA, POUND * INCH**2, "фунт·дюйм²"),
    Unit("s", k.TIME, 1, "с", "sec second seconds сек"),
    Unit("min", k.TIME, 60, "мин", "minute minutes"),
    Unit("h", k.LIFE, 3600, "ч", "hr hour hours час часа часов"),
    Unit("N", k.FORCE, 1, "Н", "newton newtons"),
    Unit("daN", k.FORCE, 10, "даН"),
    Unit("kN", k.FORCE, 1e3, "кН", "kilonewton"),
    Unit("MN", k.FORCE, 1e6, "МН"),
    Unit("kgf", k.FORCE, KGF, "кгс", "kp"),
    Unit("tf", k.FORCE, 1e3 * KGF, "тс"),
    Unit("lbf", k.FORCE, LBF, "фунт-сила"),
    Unit("kip", k.FORCE, 1e3 * LBF, "кип"),
    Unit("N*m", k.TORQUE, 1, "Н·м", "Nm Нм"),
    Unit("N*mm", k.TORQUE, 1e-3, "Н·мм", "Nmm Нмм"),
    Unit("N*cm", k.TORQUE, 1e-2, "Н·см", "Ncm Нсм"),
    Unit("daN*m", k.TORQUE, 10, "даН·м", "daNm даНм"),
    Unit("kN*m", k.TORQUE, 1e3, "кН·м", "kNm кНм"),
    Unit("kgf*mm", k.TORQUE, KGF / 1000, "кгс·мм", "кгмм"),
    Unit("kgf*cm", k.TORQUE, KGF / 100, "кгс·см", "кгсм кг*см кгссм kgfcm kgcm kg*cm"),
    Unit("kgf*m", k.TORQUE, KGF, "кгс·м", "кгм кг*м kgfm kgm kg*m kpm"),
    Unit("tf*m", k.TORQUE, 1e3 * KGF, "тс·м", "тм tfm"),
    Unit("lbf*ft", k.TORQUE, LBF * FOOT, "фунт-сила·фут", "ft*lbf lb*ft ft*lb ft*lbs ftlb ftlbs lbft"),
    Unit("lbf*in", k.TORQUE, LBF * INCH, "фунт-сила·дюйм", "in*lbf lb*in in*lb inlb inlbs"),
    Unit("kip*ft", k.TORQUE, 1e3 * LBF * FOOT, "кип·фут"),
    Unit("kip*in", k.TORQUE, 1e3 * LBF * INCH, "кип·дюйм"),
    Unit("J", k.WORK, 1, "Дж", "joule"),
    Unit("kJ", k.WORK, 1e3, "кДж"),
    Unit("W", k.POWER, 1, "Вт", "watt"),
    Unit("kW", k.POWER, 1e3, "кВт", "kilowatt"),
    Unit("metric_horsepower", k.POWER, 75 * KGF, "л. с.", "PS лс"),
    Unit("hp", k.POWER, 550 * LBF * FOOT, "hp", "horsepower bhp"),
    Unit("Pa", k.PRESSURE, 1, "Па", "N/m2 Н/м2"),
    Unit("kPa", k.PRESSURE, 1e3, "кПа", "kN/m2"),
    Unit("MPa", k.PRESSURE, 1e6, "МПа", "N/mm2 Н/мм2"),
    Unit("GPa", k.PRESSURE, 1e9, "ГПа", "kN/mm2"),
    Unit("bar", k.PRESSURE, 1e5, "бар", "daN/cm2"),
    Unit("N/cm**2", k.PRESSURE, 1e4, "Н/см²"),
    Unit("daN/mm**2", k.PRESSURE, 1e7, "даН/мм²"),
    Unit("kgf/m**2", k.PRESSURE, KGF, "кгс/м²"),
    Unit("kgf/cm**2", k.PRESSURE, KGF * 1e4, "кгс/см²", "кг/см2 kg/cm2 ат"),
    Unit("kgf/mm**2", k.PRESSURE, KGF * 1e6, "кгс/мм²", "кг/мм2 kg/mm2"),
    Unit("psi", k.PRESSURE, LBF / INCH**2, "psi", "lbf/in2"),
    Unit("ksi", k.PRESSURE, 1e3 * LBF / INCH**2, "ksi"),
    Unit("Pa**0.5", k.ROOT_PRESSURE, 1, "√Па", "√Pa"),
    Unit("MPa**0.5", k.ROOT_PRESSURE, 1e3, "√МПа", "√MPa"),
    Unit("(kgf/cm**2)**0.5", k.ROOT_PRESSURE, (KGF * 1e4) ** 0.5, "√(кгс/см²)", "√(kgf/cm²)"),
    Unit("psi**0.5", k.ROOT_PRESSURE, (LBF / INCH**2) ** 0.5, "√psi"),
    Unit("N/m", k.STIFFNESS, 1, "Н/м"),
    Unit("N/mm", k.STIFFNESS, 1e3, "Н/мм"),
    Unit("kN/m", k.STIFFNESS, 1e3, "кН/м"),
    Unit("kN/mm", k.STIFFNESS, 1e6, "кН/мм"),
    Unit("kgf/mm", k.STIFFNESS, KGF * 1e3, "кгс/мм", "кг/мм"),
    Unit("kgf/cm", k.STIFFNESS, KGF * 1e2, "кгс/см", "кг/см"),
    Unit("lbf/in", k.STIFFNESS, LBF / INCH, "фунт-сила/дюйм"),
    Unit("lbf/ft", k.STIFFNESS, LBF / FOOT, "фунт-сила/фут"),
    Unit("J/cm**2", k.WORK_PER_AREA, 1e4, "Дж/см²"),
    Unit("kgf*cm/cm**2", k.WORK_PER_AREA, KGF * 1e2, "кгс·см/см²", "кгсм/см2"),
    Unit("lbf*ft/in**2", k.WORK_PER_AREA, LBF * FOOT / INCH**2, "фунт-сила·фут/дюйм²"),
    Unit("W/m**2", k.POWER_PER_AREA, 1, "Вт/м²"),
    Unit("W/mm**2", k.POWER_PER_AREA, 1e6, "Вт/мм²", "MPa*m/s МПа*м/с"),
    Unit("kgf*m/(cm**2*s)", k.POWER_PER_AREA, KGF * 1e4, "кгс·м/(см²·с)", "кгм/см2*сек кгм/см2сек"),
    Unit("psi*ft/s", k.POWER_PER_AREA, LBF / INCH**2 * FOOT, "psi·фут/с"),
    Unit("m/s", k.SPEED, 1, "м/с", "м/сек"),
    Unit("m/min", k.SPEED, 1 / 60, "м/мин"),
    Unit("ft/s", k.SPEED, FOOT, "фут/с"),
    Unit("ft/min", k.SPEED, FOOT / 60, "фут/мин", "fpm"),
    Unit("km/h", k.TRAVEL_SPEED, 1 / 3.6, "км/ч", "км/час kph км/год kmh kmph"),
    Unit("mph", k.TRAVEL_SPEED, 1609.344 / 3600, "миля/ч", "mi/h"),
    Unit("mm**2/s", k.VISCOSITY, 1e-6, "мм²/с", "cSt сСт"),
    Unit("m**2/s", k.VISCOSITY, 1, "м²/с"),
    Unit("deg", k.ANGLE, pi / 180, "°", "º degree degrees град ˚"),
    Unit("arcmin", k.ANGLE, pi / 10800, "′"),
    Unit("rad", k.ANGLE, 1, "рад", "radian radians"),
    Unit("mrad", k.ANGLE, 1e-3, "мрад"),
    Unit("revolution", k.REVOLUTIONS, 2 * pi, "об", "rev revolutions"),
    Unit("megarevolution", k.REVOLUTIONS, 2e6 * pi, "млн об", "Mrev"),
    Unit("rpm", k.SHAFT_SPEED, pi / 30, "об/мин", "1/min min-1 r/min rev/min 1/мин мин-1 хв-1 об/хв U/min tr/min"),
    Unit("rps", k.SHAFT_SPEED, 2 * pi, "об/с", "rev/s"),
    Unit("rad/s", k.SHAFT_SPEED, 1, "рад/с", "рад/сек"),
    Unit("rad/s**2", k.ANGULAR_ACCELERATION, 1, "рад/с²"),
    Unit("rpm/s", k.ANGULAR_ACCELERATION, pi / 30, "об/мин/с", "1/min/s rev/min/s"),
    Unit("N*m/rad", k.TORQUE_RATE, 1, "Н·м/рад", "Nm/rad"),
    Unit("N*m/deg", k.TORQUE_RATE, 180 / pi, "Н·м/град", "Nm/deg"),
    Unit("kN*m/rad", k.TORQUE_RATE, 1e3, "кН·м/рад"),
    Unit("kgf*m/rad", k.TORQUE_RATE, KGF, "кгс·м/рад", "кгм/рад"),
    Unit("kgf*cm/rad", k.TORQUE_RATE, KGF / 100, "кгс·см/рад", "кгсм/рад"),
    Unit("lbf*ft/rad", k.TORQUE_RATE, LBF * FOOT, "фунт-сила·фут/рад"),
    Unit("rad/(N*m)", k.COMPLIANCE, 1, "рад/(Н·м)"),
    Unit("rad/(lbf*ft)", k.COMPLIANCE, 1 / (LBF * FOOT), "рад/(фунт-сила·фут)"),
    Unit("K", k.TEMPERATURE_RISE, 1, "К", "kelvin"),
    Unit("delta_degF", k.TEMPERATURE_RISE, 1 / 1.8, "°F"),
    Unit("J/(kg*K)", k.SPECIFIC_HEAT, 1, "Дж/(кг·К)", "J/kgK J/(kg*°C) Дж/(кг*°С) Дж/(кг*град)"),
    Unit("kJ/(kg*K)", k.SPECIFIC_HEAT, 1e3, "кДж/(кг·К)", "kJ/kgK kJ/(kg*°C) кДж/(кг*°С) кДж/(кг*град)"),
    Unit("Btu/(lb*delta_degF)", k.SPECIFIC_HEAT, 1055.056 * 1.8 / POUND, "БТЕ/(фунт·°F)", "Btu/(lb*°F)"),
)
UNITS = {unit.symbol: unit for unit in _LIST}

AMBIGUOUS_SPEED = msg("Hz and 1/s are ambiguous as a shaft speed (revolutions or radians?): use rpm, rps or rad/s")
MASS_FOR_FORCE = joined("; ", ("", msg("for a force write kgf (кгс) or lbf")))
_FREQUENCIES = {"hz", "hertz", "гц", "1/s", "s-1", "1/с", "с-1", "1/сек", "1/sec", "сек-1", "sec-1"}
# Letter case is forgiven, except where the other case is another unit.
_OTHER_UNITS = {"nm", "нм", "mN", "мН", "mn", "мн", "mPa", "мПа", "H", "G", "mrev", "С"}
_WEIGHT_OF = {"kg": "kgf", "t": "tf", "lb": "lbf"}
# Soviet books mark a force by a capital, and give weights in it too; kG and Т may be mere capitals.
# Each is its first unit, unless the kind of the second is asked for.
_CAPITALS = {
    "кГ": (UNITS["kgf"]._replace(label_ru="кГ"), UNITS["kg"]),
    "kG": (UNITS["kg"]._replace(label_ru="кГ"), UNITS["kgf"]),
    "Т": (UNITS["t"]._replace(label_ru="Т"), UNITS["tf"]),
}
_SECOND_MEANING = dict(_CAPITALS.values())


@cache
def _by_spelling() -> dict[str, Unit]:
    return {
        plain_spelling(text).casefold(): unit
        for unit in _LIST
        for text in (unit.symbol, unit.label_ru, *unit.spellings.split())
    }


def _symbol_of(word: str) -> str | None:
    unit = _by_spelling().get(word)
    return unit.symbol if unit else None


@cache
def _by_factors() -> dict[Factors, Unit]:
    spelt = {made_of: unit for text, unit in _by_spelling().items() if (made_of := factors(text, _symbol_of))}
    return spelt | {((unit.symbol, 1),): unit for unit in _LIST}


def _composed(spelling: str) -> Unit | None:
    """The listed unit that is made of the same words, in any form and order. In a compound, kg may stand for kgf."""
    made_of = factors(spelling, _symbol_of)
    if made_of is None:
        return None
    as_weights = tuple(sorted((_WEIGHT_OF.get(symbol, symbol), power) for symbol, power in made_of))
    return _by_factors().get(made_of) or _by_factors().get(as_weights)


@lru_cache(maxsize=1024)
def spelt_unit(text: str) -> Unit | None:
    """The unit that `text` spells, if it spells one without doubt."""
    if text in UNITS:
        return UNITS[text]
    spelling = plain_spelling(text.replace("''", '"'))
    if spelling in _CAPITALS:
        return _CAPITALS[spelling][0]
    if len(text) > 100 or spelling in _OTHER_UNITS or (text.strip() and not spelling):
        return None
    if unit := _by_spelling().get(spelling.casefold()):
        return unit
    words = spelling.replace("/", "*").split("*")
    return _composed(spelling.casefold()) if _OTHER_UNITS.isdisjoint(words) else None


def find_unit(text: str, field: str | None = None) -> Unit:
    """The unit that `text` spells.

    >>> find_unit("кг/см²").symbol, find_unit("N m").symbol, find_unit("оборотов в минуту").symbol
    ('kgf/cm**2', 'N*m', 'rpm')
    """
    if unit := spelt_unit(text):
        return unit
    spelling, shown = plain_spelling(text[:100]), quoted(text)
    if spelling in _OTHER_UNITS:
        cause = msg("{text} is not a known unit; check its letter case and keyboard layout", text=shown)
    elif spelling.casefold() in _FREQUENCIES:
        cause = AMBIGUOUS_SPEED
    elif spelling.casefold() == "год":
        cause = msg(
            "{text} is ambiguous: it means a year in Russian and an hour in Ukrainian; for hours write h", text=shown
        )
    else:
        raise UnknownUnitError(text, field)
    raise InputError(cause, field)


def check_kind(unit: Unit, kind: Kind, field: str | None = None) -> Unit:
    """Refuse a unit that does not measure `kind`. Convert by the unit returned, since кГ serves a mass too."""
    if unit.kind.base == kind.base:
        return unit
    if (second := _SECOND_MEANING.get(unit)) and second.kind.base == kind.base:
        return second
    wanted = kind.with_article
    if not unit.symbol:
        # A bare inverse length is most often a diametral pitch, which is to the inch.
        example = (
            joined(msg(" or "), (UNITS["1/in"].label, UNITS["1/mm"].label))
            if kind is k.PER_LENGTH
            else UNITS[kind.si].label
        )
        raise InputError(msg("needs a unit, since it is {kind}; for example {unit}", kind=wanted, unit=example), field)
    cause = msg("{unit} is {given}, not {wanted}", unit=unit.label, given=unit.kind.with_article, wanted=wanted)
    raise InputError(joined("", (cause, MASS_FOR_FORCE)) if (unit.kind, kind) == (k.MASS, k.FORCE) else cause, field)


def convert(value: float, from_unit: str, to_unit: str) -> float:
    """A number in one listed unit, expressed in another.

    >>> round(convert(1300, "кгсм", "N*m"), 2)
    127.49
    """
    source, target = find_unit(from_unit), find_unit(to_unit)
    source = check_kind(source, target.kind)
    result = value * (source.factor / target.factor)
    if isinf(result):
        labels = {"unit": source.label, "target": target.label}
        raise InputError(msg("{value:g} {unit} is too large to express in {target}", value=value, **labels))
    return result


UnitSystem = Literal["source", "si", "us"]
SYSTEMS: tuple[UnitSystem, ...] = get_args(UnitSystem)


def in_system(symbol: str, system: str) -> Unit:
    """The unit in which a figure held in `symbol` is shown: "source", "si" or "us"."""
    if system not in SYSTEMS:
        raise not_found(msg("system of units"), system, SYSTEMS, "units")
    unit = UNITS[symbol]
    if system == "source" or unit.kind.si == unit.kind.us:
        return unit
    return UNITS[unit.kind.si if system == "si" else unit.kind.us]


def to_system(value: float, symbol: str, system: str) -> float:
    """A figure held in `symbol`, in the unit that `in_system` gives."""
    return convert(value, symbol, in_system(symbol, system).symbol)
