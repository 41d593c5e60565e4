import warnings

import pytest

import kb
from kb.language import say
from kb.store.build import checked
from kb.store.connection import query
from kb.store.package import master_folder

FILES = {
    "bearings.csv": "designation,family,dynamic_rating,remarks\n"
    "208,,3200 N,in kgf\n"
    "32208,,8000 N,\n"
    "2208,cylindrical-roller,45 kN,\n"
    "2209,self-aligning-ball,23 kN,\n",
    "bearings.ods": "the original",
    "tractor.xls": "something else",
    "tractors.tsv": "name\tengine_speed [rpm]\trolling_radius [mm]\tid\nT-25\t1500\t0.59\t7\nT-40\t1800\t700\t8\n",
    "gear_trains.tsv": "tractor\tgear\tstages\tspeed [km/h]\nT-25\t1\ta:b\t1.500\n",
    "gears.csv": "tractor,symbol,teeth,name\nT-25,a,20,pinion\nT-25,b,50,wheel\n",
    "gear_pairs.csv": "tractor,name,assembly,driving,driven,module,pressure_angle,note\n"
    "T-25,first,gearbox,a,b,4 m,20°,x\n",
}


def told(work):
    with warnings.catch_warnings(record=True, action="always") as caught:
        work()
    return [one.message.args[0] for one in caught if one.category is kb.OwnDataWarning]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def doubts(folder):
    return told(lambda: checked(master_folder(), folder))


@pytest.mark.parametrize(
    ("place", "cause"),
    [
        ("gear_pairs.csv, row 2", "was 4 m written for 4 mm?"),
        ("tractors.tsv, row 2", "was 0.59 mm written for 0.59 m?"),
        ("bearings.csv, row 2", "was 3200 N written for 3200 kgf?"),
        ("bearings.csv, row 3", "in ISO, 32208 is a different bearing"),
        ("bearings.csv, row 3", "was 8000 N written for 8000 kgf?"),
        ("bearings.csv, row 5", "of the family cylindrical-roller"),
        ("bearings.ods", "is ignored, because bearings.csv is read instead"),
        ("tractor.xls", "should it be tractors.xls"),
    ],
)
def test_a_doubt_names_its_place_and_cause(doubts, place, cause):
    assert any(text.startswith(place) and cause in text for text in doubts), doubts


def test_sound_rows_and_remarks_draw_none(doubts):
    assert not [text for text in doubts if text.startswith(("gears.csv", "tractors.tsv, row 3", "bearings.csv, row 4"))]


def test_doubts_are_told_from_the_cache_too(folder, doubts):
    try:
        for _ in ("built", "cached"):
            kb.use_data(folder)
            again = told(lambda: query("select 1"))
            assert again == doubts
        assert [say(text, "ru") for text in again] == [say(text, "ru") for text in doubts] != doubts
    finally:
        kb.use_data(None)


def test_an_unusable_workbook_of_a_spare_format_does_not_stop_the_rest(tmp_path):
    (tmp_path / "bearings.ods").write_text("not a workbook")
    (tmp_path / "tractors.csv").write_text("name\nMine\n")
    with pytest.warns(kb.OwnDataWarning, match="bearings.ods: skipped"):
        assert checked(master_folder(), tmp_path)["tractors"][-1]["name"] == "Mine"


def test_an_impossible_rating_is_refused_with_its_likely_slip(tmp_path):
    (tmp_path / "bearings.csv").write_text("designation,dynamic_rating\n208,32 N\n")
    with pytest.raises(kb.DataError, match="was 32 N written for 32 kN"):
        checked(master_folder(), tmp_path)
