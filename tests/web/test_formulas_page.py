import re

from kb.catalog.records import records


def test_every_formula_stands_once_under_its_anchor(client):
    anchors = re.findall(r'class="formula" id="([^"]+)"', client.get("/formulas").text)
    assert sorted(anchors) == sorted(records("formulas"))


def test_a_formula_is_typeset_under_its_subject_with_its_symbols(client):
    subject = client.get("/formulas").text.partition(">Bearings and fits</h2>")[2].partition("<h2")[0]
    formula = subject.partition('id="life-1"')[2].partition("</section>")[0]
    assert "<mfrac>" in formula
    assert "</math></dt><dd>life in hours" in formula


def test_formulas_and_calculations_share_their_topics_and_the_historic_come_last(client):
    of_formulas = re.findall(r'<h2 id="subject-\d+">(.*?)</h2>', client.get("/formulas").text)
    page = client.get("/calc").text
    assert re.findall(r"<h3>(.*?)</h3>", page) == of_formulas
    everyday, _, historic = page.partition("Historic mechanisms")
    assert all(f'"/calc/{kind}"' in everyday for kind in ("bearing-life", "clutch", "band-brake"))
    assert all(f'"/calc/{kind}"' in historic for kind in ("over-centre-clutch", "double-differential", "servo-spring"))
