import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from kb.drawing.charts import Chart, draw
from kb.language import msg, say, speaking
from kb.units import kinds
from kb.units.formatting import as_text, localised_number
from kb.units.known import UNITS
from kb.units.text import is_fraction, read, read_as

RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# What pint reads, and the ways in which people write the same.
SAME = {
    "2.1e5 MPa": ["2,1·10^5 МПа", "2.1×10⁵ MPa", "2,1 х 10^5 МПа", "2.1*10**5 N/mm²", "2,1е5 МПа", "210 тыс. МПа"],
    "1e-3 m": ["10^-3 m", "10⁻³ м", "1·10^(−3) m", "1 миллиметр"],
    "1.25 in": ["1 1/4 in", '1-1/4"', "1¼″", "1 ¼ дюйма", "1 1⁄4''", "Ø1 1/4 ins"],
    "0.75 in": ['3/4"', "¾ in", "6/8 in", "3/4 дюйма"],
    "-3.5 mm": ["-3 1/2 мм", "−3½ mm"],
    "40 mm": ["Ø40 мм", "⌀ 40 mm", "ø40mm", "ф40 мм", "dia. 40 mm", "40 міліметрів", "4 сантиметра", "40 мм."],
    "1e4 km": ["10 тыс. км", "10 тис. км", "10тыс.км", "10 тысяч километров", "0,01 млн км", "10 thousand km"],
    "2e6 revolution": ["2 млн об", "2 млн. оборотов", "2 million revs", "2·10⁶ об."],
    "1450 rpm": ["1450 об./мин", "1450 об/мин.", "1450 оборотов в минуту", "1450 об. за хвилину", "1450 r.p.m."],
    "1500 rpm": ["1500/min", "1500 /мин", "1500 1/хв"],
    "8000 h": ["8000 моточасов", "8000 hrs", "8000 мото-ч", "8 тыс. моточасов", "8000 годин", "8000 мотогодин"],
    "250 N*m": ["25 даН·м", "25 daNm", "250 newton-metres", "250 Н·m", "250 ньютон-метров", "25000 N cm"],
    "2 tf*m": ["2 тс·м", "2 тм", "2 Т·м", "2 tf m", "2000 кГм", "2000 кГ·м", "200000 кГ·см", "2000 m·kgf"],
    "300 lbf*in": ["300 in-lbs", "300 in. lb.", "300 inch-pounds", "300 lbs-in", "25 ft.-lbs.", "25 foot pounds"],
    "10 kip": ["10 kips", "10000 pounds-force", "10000 фунтов силы"],
    "80 metric_horsepower": ["80 к.с.", "80 к. с.", "80 лошадиных сил", "80 кінських сил", "80 CV"],
    "0.5 hp": ["1/2 hp", "0.5 h.p."],
    "750 kgf": ["750 кГ", "750 кГс", "750 килограмм-сил", "0,75 тонны-силы"],
    "750 kg": ["750 кг", "750 КГ", "750 килограммов", "0,75 Т", "0,75 тонны"],
    "200 kgf/cm**2": ["200 кГ/см²", "2 кГ/мм²", "200 кг/кв. см", "200 кгс на кв.см", "200 ат"],
    "30 psi": ["30 lbs/sq in", "30 lb/in²", "30 pounds per square inch", "30 p.s.i."],
    "5 rad/s": ["5 rad s⁻¹", "5 rad/sec", "5 радиан в секунду"],
    "9 km/h": ["9 км/год", "9 км в час", "9 km/hr", "150 м/мин"],
    "20 deg": ["20 градусов", "20 градусів", "20 град."],
    "2 kgf*m*s**2": ["2 кГ·м·сек²", "2 кгс·м·с²"],
}


@pytest.mark.parametrize(("meant", "text"), [(meant, text) for meant, texts in SAME.items() for text in texts])
def test_pint_converts_each_to_its_plain_form(meant, text):
    value, _, unit = meant.partition(" ")
    assert kb.quantity(text).to(unit).magnitude == pytest.approx(float(value))


@pytest.mark.parametrize(
    "text",
    [
        *("3/4", "1 1/4", "½", "16/36", "16/36 mm", "5/4 mm", "4/5 mm", "3/4 DP", "11/4 in", "1 5/4 in", "1/0 in"),
        *("1.1/4 in", "2,1·105 МПа", "2^10 mm", "10-12 mm", "40±0,1 мм", "40x80 mm", "5 ft 6 in", "1 2 mm"),
        *("1,500 тыс. км", "1e308 млн км", "10^400 m", "Ø mm", "20°30", "15001/min", "1 250/500 N", "10³⁰⁰⁰ m"),
    ],
)
def test_a_fault_of_the_number_does_not_blame_the_unit(text):
    with pytest.raises(kb.InputError) as refusal:
        read(text)
    assert "unknown unit" not in str(refusal.value)


@pytest.mark.parametrize("text", ["8 год", "5 tons", "5 mN·mm", "5 H/mm2", "5 л/с", "5 m·m", "5 N/", "Ø5 kN", "5 m/ч"])
def test_what_is_ambiguous_stays_refused(text):
    with pytest.raises(kb.InputError):
        read(text)


def test_a_capital_serves_a_force_and_a_weight():
    assert [read_as(text, kinds.FORCE) for text in ("2 кГ", "2 Т")] == pytest.approx([2 * 9.80665, 2000 * 9.80665])
    assert [read_as(text, kinds.MASS) for text in ("2 кГ", "2 Т")] == [2, 2000]
    for text in ("2 кг", "2 КГ", "2 т"):
        with pytest.raises(kb.InputError, match="for a force write kgf"):
            read_as(text, kinds.FORCE)


def test_a_heading_s_unit_lets_a_fraction_be_read():
    assert read("1 1/4", implied=UNITS["in"]) == (1.25, UNITS["in"])
    assert read("2 mm", implied=UNITS["in"]) == (2, UNITS["mm"])


@given(
    st.integers(1, 999),
    st.integers(-20, 20),
    st.sampled_from(".,"),
    st.sampled_from(["·", "×", " x ", "х", "*", " ⋅ "]),
    st.sampled_from(["^{}", "**{}", "^({})", "^{{{}}}", "raised"]),
)
def test_powers_of_ten(hundredths, power, mark, times, form):
    exponent = str(power).translate(RAISED) if form == "raised" else form.format(power)
    text = f"{hundredths // 100}{mark}{hundredths % 100:02}{times}10{exponent} Па"
    assert read(text) == (float(Fraction(hundredths, 100) * Fraction(10) ** power), UNITS["Pa"])


@given(st.integers(0, 99), st.integers(1, 63), st.sampled_from(" -"), st.sampled_from(['"', " in", " inches"]))
def test_fractions_of_an_inch(whole, sixty_fourths, gap, unit):
    part = Fraction(sixty_fourths, 64)
    text = f"{whole}{gap}{part}{unit}" if whole else f"{part}{unit}"
    assert is_fraction(text)
    assert read_as(text, kinds.LENGTH) == pytest.approx(float(whole + part) * 0.0254)


@given(st.integers(1, 2000), st.integers(1, 999), st.sampled_from(["", " mm", " N"]))
def test_a_pair_is_no_fraction(first, second, unit):
    assert not is_fraction(f"{first:_}/{second}{unit}".replace("_", " "))


@given(st.lists(st.sampled_from([*'0123 .,/-^·½⁵Ø"()e', "10", "тыс", "in", "кГ", "кв", "в", "м"]), max_size=9))
def test_any_text_gives_a_finite_number_or_our_error(pieces):
    try:
        value, _ = read("".join(pieces))
    except kb.InputError as error:
        assert re.search("number|unit|ambiguous|large|length", str(error))
    else:
        assert abs(value) < float("inf")


def test_values_are_shown_in_the_reader_s_language():
    shown = msg("{value:g} {unit}", value=1.5, unit=UNITS["N*m"].label)
    assert (shown, localised_number(1.5), as_text([100.0, 20.5])) == ("1.5 N·m", "1.5", "100; 20.5")
    with speaking("ru"):
        assert (say(shown), localised_number(1.5), as_text([100.0, 20.5])) == ("1,5 Н·м", "1,5", "100; 20,5")
        assert (as_text(UNITS["mm"].label), as_text("mm")) == ("мм", "mm")


def test_a_chart_says_its_labels():
    chart = Chart("Title", UNITS["mm"].label, UNITS["MPa"].label, {"only": [(0, 0), (1, 2.5)]})
    with speaking("ru"):
        assert {"мм", "МПа", "2,5"} <= set(re.findall(r">([^<]+)<", draw(chart)))


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("14.500 N", "14500 or 14.5$"),
        ("−14.525 Н", "14525 or 14.5250"),
        ("1.450 rpm", "1450 or 1.45$"),
        ("10.000h", "10000 or 10$"),
        ("206.000 MPa", "206000 or 206$"),
        ("120.000 N·m", "120000 or 120$"),
        ("5.800 kg", "5800 or 5.8$"),
        ("1,500 rpm", "1500 or 1,5$"),
    ],
)
def test_a_number_that_may_be_thousands_is_refused_with_both_readings(text, readings):
    with pytest.raises(kb.InputError, match=readings):
        read(text)


@pytest.mark.parametrize(
    "text", ["3.175 mm", "4.500 mm", "9.258 kN", "0.500 N", "1450.000 rpm", "127.486 N*m", "2.125", "1.450e3 rpm"]
)
def test_a_decimal_with_one_likely_reading_is_read(text):
    assert read(text)[0] == float(text.split()[0])


@given(st.integers(1000, 999_999), st.sampled_from(".,"), st.sampled_from(["N", "kgf", "rpm", "h", "psi"]))
def test_both_spellings_that_a_refusal_offers_are_read(number, mark, unit):
    with pytest.raises(kb.InputError) as refusal:
        read(f"{number:,} {unit}".replace(",", mark))
    whole, decimal = str(refusal.value).partition("write ")[2].split(" or ")
    assert (read(f"{whole} {unit}")[0], read(f"{decimal} {unit}")[0]) == (number, number / 1000)
