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
_PAUSE_SECONDS = 0.02


class Wait(NamedTuple):
    """Seconds by the clock: the longest wait during the work, and the median wait of an idle site."""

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


def _page_waits(port: int | None) -> list[float]:
    time.sleep(_PAUSE_SECONDS)
    return [_ask(port, page) for page in PAGES]


def _measured(kb: str, address: str, form: bytes | None) -> tuple[float, float]:
    """The page of the worst ratio. On a new server, since a list that was matched before is answered from memory."""
    with subprocess.Popen([kb, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            port = urlsplit(next(iter(server.stdout or ())).split()[1]).port
            idle = [_page_waits(port) for _ in range(31)]
            with ThreadPoolExecutor(1) as other_reader:
                work = other_reader.submit(_ask, port, address, form)
                waits = [_page_waits(port)]
                while not work.done():
                    waits.append(_page_waits(port))
                work.result()
        finally:
            server.terminate()
    by_page = zip(map(max, zip(*waits, strict=True)), map(statistics.median, zip(*idle, strict=True)), strict=True)
    return max(by_page, key=lambda seconds: seconds[0] / seconds[1])


def longest_waits(kb: str, lines: list[str], repeats: int = 3) -> list[Wait]:
    """Each is the run of the median ratio."""
    pasted = {"list": "\n".join(lines)}
    works = {
        f"matches {len(lines):,} lines": ("/bearings", urlencode(pasted).encode()),
        "downloads those lines as a workbook": ("/bearings", urlencode(pasted | {"download": "xlsx"}).encode()),
        "downloads all figures as a workbook": ("/download/figures.xlsx", None),
        "downloads the Nebraska tests as a workbook": ("/kb/tractor_tests.xlsx", None),
    }
    runs = ([Wait(name, *_measured(kb, *work)) for _ in range(repeats)] for name, work in works.items())
    return [sorted(waits, key=lambda wait: wait.longest / wait.idle)[repeats // 2] for waits in runs]
