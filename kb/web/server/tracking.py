"""The arguments that mailers, messengers and advertisers add to a shared address."""

import re
from urllib.parse import parse_qsl, unquote_plus

_TRACKER = re.compile(
    r"(?:utm|mtm|pk|mc|hsa|vero|oly|gad)_\w+|\w+clid|[gw]braid|gclsrc|srsltid|igsh(?:id)?|mibextid|mkt_tok|li_fat_id"
    r"|_ga|_gl|_hsenc|_hsmi|__hs\w+|hsCtaTracking|_openstat|erid|etext|rb_clickid|s_cid|spm|trk|si|ref(?:_src|_url)?",
    re.IGNORECASE,
)


def without_trackers(query: str) -> str:
    """The rest of the query, as it was written. A parameter of the reader's own SQL stays, whatever its name.

    >>> without_trackers("bore=40&utm_source=mail&fbclid=IwAR0")
    'bore=40'
    >>> without_trackers("sql=select+:ref&ref=7&yclid=1")
    'sql=select+:ref&ref=7'
    """
    parameters = re.findall(r":(\w+)", dict(parse_qsl(query)).get("sql", ""))
    named = ((unquote_plus(part.partition("=")[0]), part) for part in query.split("&"))
    return "&".join(part for name, part in named if name in parameters or not _TRACKER.fullmatch(name))
