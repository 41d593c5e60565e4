"""A query's chart on its page, and as a file."""

from collections.abc import Sequence
from typing import NamedTuple

from datasette.app import Datasette
from datasette.utils import MultiParams
from markupsafe import Markup

from kb.errors import InputError
from kb.language import say
from kb.publish.database import NAME
from kb.publish.queries import QUERIES
from kb.publish.saved_query import Plot
from kb.web.pages.questions import SWITCHED
from kb.web.protocols import Arguments, Found, Reply
from kb.web.queries.query_charts import CHART_KINDS, Drawn, asked_plot, chart_svg, plot_arguments
from kb.web.queries.query_citations import query_citation
from kb.web.queries.result_columns import ResultColumn, result_columns
from kb.web.server.routing import attachment
from kb.web.tables.database import MOST_ROWS, Refusal
from kb.web.tables.paging import for_all_pages


class ChartSection(NamedTuple):
    """With neither `svg` nor `error`, no chart was asked for."""

    plot: Plot
    columns: Sequence[ResultColumn]
    svg: Markup | None = None
    error: str | None = None
    is_open: bool = True


def _prepared(args: Arguments, data: Found) -> tuple[Plot, Drawn]:
    name, query = data.get("query_name"), data["query"]
    saved = QUERIES.get(name or "")
    columns = result_columns(saved, query["sql"], data["columns"], data["rows"])
    plot = asked_plot(args, columns, saved.chart if saved else None)
    sql = for_all_pages(query["sql"], False) if "table" in data and args.get("_size") == "max" else query["sql"]
    citation = query_citation(name, sql, query["params"]).text
    title = args.get("_title") or (say(saved.title) if saved else "")
    return plot, Drawn(title, columns, f"{say(saved.note)} {citation}".strip() if saved else citation)


def _section(args: Arguments, data: Found, is_asked: bool) -> ChartSection:
    plot, drawn = _prepared(args, data)
    try:
        return ChartSection(plot, drawn.columns, chart_svg(plot, drawn) if is_asked else None)
    except InputError as error:
        return ChartSection(plot, drawn.columns, error=say(error.message))


def _undrawn(args: Arguments, data: Found) -> ChartSection:
    """Options that came with the query's form. A change of language or units keeps them, and a new query does not."""
    usual = _section(MultiParams({}), data, is_asked=False)
    section = _section(args, data, is_asked=False) if args.get(SWITCHED) else usual
    return section._replace(is_open=section.plot != usual.plot)


async def chart_section(site: Datasette, args: Arguments, data: Found, is_cut: bool) -> ChartSection:
    """A page holds only the first rows, so for its chart a longer query is run again."""
    saved = QUERIES.get(data.get("query_name") or "")
    # Enter in the title's box presses no button.
    if args.get("_undrawn") and not (args.get("_draw") or args.get("_title")):
        return _undrawn(args, data)
    is_asked = bool(args.get("_chart") or args.get("_x") or (saved and saved.chart))
    if is_asked and is_cut:
        query = data["query"]
        try:
            whole = await site.get_database(NAME).execute(query["sql"], query["params"], True, page_size=MOST_ROWS)
        except Refusal as refusal:
            return _section(args, data, is_asked=False)._replace(error=refusal.message)
        data = data | {"rows": whole.rows}
    section = _section(args, data, is_asked)
    return section._replace(is_open=bool(section.error) or "_chart" in list(args))


def chart_file(args: Arguments, data: Found, name: str) -> Reply:
    section = _section(args, data, is_asked=True)
    if section.svg is None:
        raise Refusal(section.error or "")
    return attachment(section.svg.encode(), name, "image/svg+xml; charset=utf-8")


TEMPLATE_NAMES = {"chart_kinds": CHART_KINDS, "plot_arguments": plot_arguments, "query_citation": query_citation}
