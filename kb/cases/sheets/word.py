"""A calculation sheet as a Word document, with equations that Word can edit. It needs the extra `docx`."""

import base64
import io
import re
import zipfile
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

import pypandoc
import resvg_py

from kb.cases.calculation import Calculation
from kb.cases.sheets.report import sheet

# A4 with the margins of the HTML sheet, in twentieths of a point.
_PAGE = (
    '<w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="907" w:right="794" w:bottom="1020" w:left="1134" w:header="454" w:footer="454" w:gutter="0"/>'
)
_WIDEST, _TALLEST = 660, 480  # in pixels of 1/96 in
_LONGEST_LINE = 60  # characters
_FONTS = "Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"


def _picture(drawing: re.Match[str]) -> str:
    """As PNG, which every word processor shows, at 288 dots to the inch or more."""
    svg = drawing[0].replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
    width, height = map(float, re.findall(r'viewBox="([^"]+)"', svg)[0].split()[2:])
    scale = min(0.85, _WIDEST / width, _TALLEST / height)
    style = f"text {{ font-family: {_FONTS} }}"
    png = resvg_py.svg_to_bytes(svg, background="white", width=round(3 * width), style_sheet=style)
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    return f'<img src="{source}" width="{width * scale:.0f}" height="{height * scale:.0f}">'


def _line_of_terms(terms: list[str]) -> str:
    """One equation. A sign that it begins with stands before it as text, since LibreOffice wants two operands."""
    sign, rest = re.findall(r"(?s)^(?:<mrow><mrow></mrow><mo>(.)</mo>)?(.*)", "".join(terms))[0]
    return f" {sign} <math><mrow>{rest}</math>" if sign else f"<math>{rest}</math>"


def _equation(found: re.Match[str]) -> str:
    """The sheet's terms, joined as far as a line holds them: LibreOffice does not break an equation."""
    # As text, a figure keeps its unit upright, and its ° or √ is not taken for an operator.
    upright = re.sub(r'<(?:mn|mi mathvariant="normal"|m[io](?=>[′*]))>([^<]*)</m[nio]>', r"<mtext>\1</mtext>", found[0])
    lines: list[list[str]] = []
    for term in re.findall(r"<math[^>]*>(.*?)</math>", upright):
        if lines and len(re.sub(r"<.*?>", "", "".join((*lines[-1], term)))) <= _LONGEST_LINE:
            lines[-1].append(term)
        else:
            lines.append([term])
    return "".join(map(_line_of_terms, lines))


def _with_our_look(document: Path) -> bytes:
    """Pandoc's own is a Letter page, with tables that have no rules."""
    ours = files("kb.cases.sheets").joinpath("templates/word_styles.xml").read_text(encoding="utf-8")
    names = "|".join(re.findall(r'w:styleId="(\w+)"', ours))
    written = io.BytesIO()
    with zipfile.ZipFile(document) as plain, zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as styled:
        parts = {name: plain.read(name) for name in plain.namelist()}
        others = re.sub(
            rf'(?s)<w:style [^>]*w:styleId="(?:{names})".*?</w:style>', "", parts["word/styles.xml"].decode()
        )
        parts["word/styles.xml"] = others.replace("</w:styles>", f"{ours}</w:styles>").encode()
        parts["word/document.xml"] = parts["word/document.xml"].replace(b"</w:sectPr>", f"{_PAGE}</w:sectPr>".encode())
        for name, content in parts.items():
            styled.writestr(name, content)
    return written.getvalue()


def word_sheet(calculation: Calculation, system: str = "source") -> bytes:
    """The HTML sheet, converted by pandoc."""
    html = re.sub(r"(?s)(?<=<figure>).*?(?=<figcaption>)", _picture, sheet(calculation, system))
    html = re.sub(r"<math.*?</math>(?:<wbr><math.*?</math>)*", _equation, html)
    # The sheet's style sets these apart, and pandoc reads no style.
    html = html.replace("</span><span>", "</span> &emsp; <span>").replace('<p class="warning">', "<p>⚠ ")
    with TemporaryDirectory() as folder:
        document = Path(folder, "sheet.docx")
        layout = files("kb.cases.sheets").joinpath("templates/word_layout.lua")
        options = ["--shift-heading-level-by=-1", f"--lua-filter={layout}", "--quiet"]
        pypandoc.convert_text(html, "docx", "html", options, outputfile=document, verify_format=False)
        return _with_our_look(document)
