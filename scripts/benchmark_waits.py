"""The longest wait for a page while another reader gives the site heavy work."""

import http.client
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

PAGES = ("/", "/bearing/208")  # the quickest, and one that asks the database
_PAUSE_SECONDS = 0.005


class Wait(NamedTuple):
    """Seconds by the clock: the longest wait during the work, and the median wait of an idle site."""

    page: str
    work: str
    longest: float
    idle: float


def _ask(port: int | None, address: str, form: bytes | None = None) -> float:
    connection, start = http.client.HTTPConnection("127.0.0.1", port), time.perf_counter()
    connection.request("POST" if form else "GET", address, form, {"content-type": "application/x-www-form-urlencoded"})
    response = connection.getresponse()
    response.read()
    if response.status != 200:
        sys.exit(f"{address} gave {response.status}")
    return time.perf_counter() - start


def _page_wait(port: int | None, page: str) -> float:
    time.sleep(_PAUSE_SECONDS)
    return _ask(port, page)


def _measured(kb: str, page: str, address: str, form: bytes | None) -> tuple[float, float]:
    """On a new server, since a list that was matched before is answered from memory."""
    with subprocess.Popen([kb, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            port = urlsplit(next(iter(server.stdout or ())).split()[1]).port
            idle = statistics.median(_page_wait(port, page) for _ in range(31))
            with ThreadPoolExecutor(1) as other_reader:
                work = other_reader.submit(_ask, port, address, form)
                waits = [_page_wait(port, page)]
                while not work.done():
                    waits.append(_page_wait(port, page))
                work.result()
        finally:
            server.terminate()
    return max(waits), idle


def longest_waits(kb: str, lines: list[str], repeats: int = 3) -> list[Wait]:
    """For each page and each work, the run of the median ratio."""
    pasted = {"list": "\n".join(lines)}
    works = {
        f"matches {len(lines):,} lines": ("/bearings", urlencode(pasted).encode()),
        "downloads those lines as a workbook": ("/bearings", urlencode(pasted | {"download": "xlsx"}).encode()),
        "downloads the Nebraska tests as a workbook": ("/kb/tractor_tests.xlsx", None),
    }
    runs = (
        [Wait(page, name, *_measured(kb, page, *work)) for _ in range(repeats)]
        for name, work in works.items()
        for page in PAGES
    )
    return [sorted(waits, key=lambda wait: wait.longest / wait.idle)[repeats // 2] for waits in runs]
