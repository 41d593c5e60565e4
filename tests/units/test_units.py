import json
from math import pi

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from kb.units import kinds
from kb.units.known import UNITS, find_unit, in_system
from kb.units.quantities import magnitude, revolutions, to_base
from kb.units.text import read

KGF = 9.80665


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("1,5 mm", 1.5, "mm"),
        ("1 500 rpm", 1500, "rpm"),
        ("1\u00a0500\u00a0rpm", 1500, "rpm"),
        ("0,500 mm", 0.5, "mm"),
        ("1.500 mm", 1.5, "mm"),
        ("1,500.5 N", 1500.5, "N"),
        ("1.500,5 N", 1500.5, "N"),
        ("1,500,000 N", 1.5e6, "N"),
        ("−2,5e3 N", -2500, "N"),
        ("1500 мин⁻¹", 1500, "rpm"),
        ("1500 1/min", 1500, "rpm"),
        ("1500 об/мин", 1500, "rpm"),
        ("54 л.с.", 54 * 735.49875, "W"),
        ("54 л. с.", 54 * 735.49875, "W"),
        ("54 PS", 54 * 735.49875, "W"),
        ("1 hp", 745.69987, "W"),
        ("10 Nm", 10, "N*m"),
        ("10 Н·м", 10, "N*m"),
        ("10 N-m", 10, "N*m"),
        ("1 300 кгсм", 13 * KGF, "N*m"),
        ("13 кгс·м", 13 * KGF, "N*m"),
        ("13 кгс м", 13 * KGF, "N*m"),
        ("2 кг/см²", 2e4 * KGF, "Pa"),
        ("2 kgf/cm2", 2e4 * KGF, "Pa"),
        ("2 kgf/cm^2", 2e4 * KGF, "Pa"),
        ("12°57′10″", 12 + 57 / 60 + 10 / 3600, "deg"),
        ("12°57'10''", 12 + 57 / 60 + 10 / 3600, "deg"),
        ("-14°30'", -14.5, "deg"),
        ("20°", 20, "deg"),
        ("4MM", 4, "mm"),
    ],
)
def test_reads(text, value, unit):
    assert kb.quantity(text).to(unit).magnitude == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,500 mm", "ambiguous"),
        ("25 Hz", "ambiguous"),
        ("25 1/s", "ambiguous"),
        ("2**10 mm", "cannot be read as a number"),
        ("nan mm", "does not begin with a number"),
        ("inf mm", "does not begin with a number"),
        ("1.2.3 mm", "not a number"),
        ("1 2 mm", "cannot be read as a number"),
        ("1234 567 mm", "not a number"),
        ("1e999 mm", "too large"),
        ("", "does not begin with a number"),
        ("5 furlong", "unknown unit"),
        ("5 mPa", "letter case"),
        ("5 nm", "letter case"),
        ("100 H", "keyboard layout"),
        ("12°75'", "60 or more"),
        ("9" * 1000, "too long"),
    ],
)
def test_refuses(text, cause):
    with pytest.raises(ValueError, match=cause):
        kb.quantity(text)


@pytest.mark.parametrize("unit", UNITS.values(), ids=list(UNITS))
def test_every_unit_agrees_with_pint_and_reads_back(unit):
    assert pint.Quantity(1.0, unit.symbol).to(unit.kind.base).magnitude == pytest.approx(unit.factor, rel=1e-9)
    for spelling in (unit.label, unit.label_ru, *unit.spellings.split()):
        assert find_unit(spelling) is unit
    for system in ("si", "us"):
        assert in_system(unit.symbol, system).kind.base == unit.kind.base


def test_mixes_with_the_application_registry_and_leaves_it_alone():
    total = kb.quantity("1 in") + pint.get_application_registry().Quantity(4.6, "mm")
    assert total.to("mm").magnitude == pytest.approx(30)
    assert pint.Quantity(1, "PS").check("[conductance]")


def test_follows_a_replaced_application_registry():
    before, mine = pint.get_application_registry().get(), pint.UnitRegistry()
    pint.set_application_registry(mine)
    try:
        assert (kb.quantity("1 m") + mine.Quantity(1, "m")).magnitude == 2
    finally:
        pint.set_application_registry(before)
    assert to_base(mine.Quantity(2, "in"), kinds.LENGTH, "x") == pytest.approx(0.0508)


@pytest.mark.parametrize(
    ("value", "kind", "cause"),
    [
        (pint.Quantity(5, "kg"), kinds.FORCE, "kgf"),
        ("5 кг", kinds.FORCE, "kgf"),
        (5, kinds.LENGTH, "needs a unit"),
        (20, kinds.ANGLE, "needs a unit"),
        (pint.Quantity(20), kinds.ANGLE, "not an angle"),
        (pint.Quantity(20, "deg"), kinds.NUMBER, "is an angle"),
        (pint.Quantity(25, "Hz"), kinds.SHAFT_SPEED, "ambiguous"),
        (pint.Quantity(25, "1/s"), kinds.SHAFT_SPEED, "ambiguous"),
        (pint.Quantity(np.nan, "mm"), kinds.LENGTH, "finite"),
        (True, kinds.NUMBER, "not a number"),
        (None, kinds.LENGTH, "missing"),
    ],
)
def test_boundary_refuses(value, kind, cause):
    with pytest.raises(kb.InputError, match=f"^load: .*{cause}"):
        to_base(value, kind, "load")


def test_per_minute_is_revolutions():
    assert to_base(pint.Quantity(1500, "1/min"), kinds.SHAFT_SPEED, "speed") == pytest.approx(50 * pi)
    assert revolutions(kb.quantity("1500 rpm"), kb.quantity("2 h")).magnitude == pytest.approx(180_000)


def test_lists_may_mix_units():
    assert magnitude(["1 in", pint.Quantity(2, "cm")], "mm") == pytest.approx([25.4, 20])


@given(
    st.integers(-(10**9), 10**9),
    st.integers(0, 99),
    st.sampled_from(["", " ", "\u00a0"]),
    st.sampled_from(".,"),
)
def test_numbers_read_back_however_they_are_grouped(whole, cents, gap, mark):
    text = f"{whole:_}".replace("_", gap) + f"{mark}{cents:02} mm"
    assert read(text)[0] == float(f"{whole}.{cents:02}")


@given(st.text(alphabet="0123456789 .,e-+*/°'mNкгс", max_size=12))
def test_any_text_gives_a_finite_number_or_our_error(text):
    try:
        value, _ = read(text)
    except kb.InputError as error:
        assert str(error)
    else:
        assert np.isfinite(value)


def test_convert_command(run):
    assert run("convert", "1300 кгсм", "N*m").stdout.startswith("127.486")
    assert json.loads(run("convert", "-1 in", "--format", "json").stdout) == {"value": -25.4, "unit": "mm"}
    refused = run("convert", "5 kg", "N")
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert "kgf" in refused.stderr
