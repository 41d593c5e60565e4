"""The pages of splines, seals and the parts for a shaft."""

import pytest


@pytest.mark.parametrize(
    ("address", "status", "shown"),
    [
        ("/spline", 200, ["By caliper readings"]),
        ("/spline?q=d-8x36H7/f7x40H12/a11x7D9/f8", 200, ["35.975 mm", 'data-part="shaft"', "36 mm H7/f7"]),
        ("/spline?teeth=6&outer_diameter=34,8&_lang=ru", 200, ["ВОМ", "Также подходят", "34,8 мм"]),
        ("/spline?teeth=16", 200, ["/spline?q=16%C3%9752"]),
        ("/spline?q=8x36x41", 404, ["no spline 8×36×41"]),
        ("/spline?q=<b>", 400, ["&lt;b&gt;"]),
        ("/spline?teeth=8&part=both", 404, ["shaft, hub"]),
        ("/seal?q=1.2-60x80-1&_units=us", 200, ["2.3622 in", "nitrile"]),
        ("/seal?q=45", 200, ["45×59×7"]),
        ("/shaft-parts?diameter=45&housing=85", 200, ['data-part="key"', "DIN 472", "10×36×45×5"]),
        ("/shaft-parts?diameter=700", 404, ["we have no key"]),
        ("/bearings?list=208%0AСальник 45х65х10", 200, ["Seals: 1.", "/seal?q=45"]),
        ("/bearings?q=Сальник 45х65х10", 200, ["/seal?q=45"]),
        ("/search?q=8x36x40", 200, ["/spline?q=8"]),
    ],
)
def test_a_page_answers_or_refuses(client, address, status, shown):
    page = client.get(address)
    assert page.status_code == status
    assert [text for text in shown if text not in page.text] == []
