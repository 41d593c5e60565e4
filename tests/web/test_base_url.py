"""`kb serve --host --base-url`, asked directly and through a proxy."""

import errno
import re
import socket
import threading
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urljoin, urlsplit

import httpx
import pytest

from kb.cli.serve import read_base_url, site_address

# The database is at /kb too, so a prefix that is taken off twice, or not put on, shows.
BASE = "/kb/"


@pytest.fixture(scope="module")
def direct(serving):
    with serving("--host", "localhost", "--base-url", "kb") as address:
        yield f"{address}/"


@pytest.fixture(scope="module")
def proxied(direct):
    """A proxy that forwards the prefix alone, and names the reader's host in X-Forwarded-Host."""
    upstream = httpx.Client(base_url=urljoin(direct, "/"), trust_env=False, timeout=60)

    class Proxy(BaseHTTPRequestHandler):
        def do_GET(self):
            if not self.path.startswith(BASE):
                return self.send_error(502)
            headers = {"x-forwarded-host": self.headers["host"], "cookie": self.headers.get("cookie", "")}
            reply = upstream.get(self.path, headers=headers)
            self.send_response(reply.status_code)
            for name, value in reply.headers.multi_items():
                if name != "transfer-encoding":
                    self.send_header(name, value)
            self.end_headers()
            return self.wfile.write(reply.content)

        def log_message(self, *_):
            pass

    with upstream, ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}{BASE}"
        server.shutdown()


@pytest.fixture
def reader():
    with httpx.Client(trust_env=False, timeout=60) as opened:
        yield opened


def addresses_in(html):
    found = []

    class Parser(HTMLParser):
        def handle_starttag(self, tag, attributes):
            for name, value in attributes:
                if name in ("href", "action", "formaction", "src") or (value or "").startswith("/"):
                    found.append(value)

    Parser().feed(html)
    return found


def kind_of_page(path):
    """Pages of one template count once: a bearing, a calculator, a table, a row."""
    first, *rest = path.removeprefix(BASE).split("/")
    return first, len(rest), re.search(r"(\.(csv|json|css|svg))?$", path)[0]


def test_no_address_escapes_the_prefix(proxied, reader):
    seeds = ("", "search?q=6205", "kb/bearings?_facet=family", "kb?sql=select+1", "kb/gears/", "-/patterns", "nothing")
    waiting, seen = [proxied + seed for seed in (*seeds, "calc/cardan?torque=186Nm&joint_angle=4deg")], set()
    while waiting:
        address = waiting.pop()
        reply = reader.get(address)
        assert reply.status_code < 400 or address.endswith("nothing"), address
        links = [reply.headers.get("location", ""), *re.findall(r"http[^>;]+", reply.headers.get("link", ""))]
        if reply.headers["content-type"].startswith("text/html"):
            links += addresses_in(reply.text)
        for link in (urlsplit(urljoin(address, link)) for link in links):
            if link.hostname == "127.0.0.1":
                assert link.geturl().startswith(proxied), f"{link.geturl()} on {address}"
                is_slow = link.path.endswith((".xlsx", ".db", "/graphs", "/iso-stresses"))
                if kind_of_page(link.path) not in seen and not is_slow and "-/patterns" not in address:
                    seen.add(kind_of_page(link.path))
                    waiting.append(link.geturl())
    assert {"bearing", "calc", "kb", "static", "table", "tractor", "-"} <= {first for first, *_ in seen}


@pytest.mark.parametrize("way", ["direct", "proxied"])
def test_the_pages_of_json_lead_on(request, reader, way):
    home = request.getfixturevalue(way)
    first = reader.get(f"{home}kb/gears.json?_size=2")
    assert first.json()["next_url"] == first.links["next"]["url"]
    assert first.json()["next_url"].startswith(f"{home}kb/gears.json?")
    both = reader.get(f"{home}kb/gears.json?_size=4").json()["rows"]
    assert first.json()["rows"] + reader.get(first.json()["next_url"]).json()["rows"] == both


def test_a_proxy_that_names_no_host_still_gets_links_that_work(direct, reader):
    page = reader.get(f"{direct}kb/bearings?_facet=family").text
    assert 'href="/kb/kb/bearings?_facet=family&amp;_next=' in page
    assert urlsplit(direct).netloc not in page


def test_redirects_downloads_and_citations_keep_the_prefix(direct, reader):
    assert reader.get(f"{direct[:-1]}?_lang=ru").headers["location"] == "/kb/?_lang=ru"
    moved = reader.post(f"{direct}bearings", data={"list": "6205", "_posted": "1"})
    assert moved.headers["location"].startswith("/kb/bearings?list=6205")
    assert reader.get(f"{direct}kb/gears.xlsx?_size=1").content.startswith(b"PK")
    assert "”, /kb/kb/transmissions_by_decade" in reader.get(f"{direct}kb/transmissions_by_decade").text


def test_cookies_keep_to_the_prefix(direct, reader):
    moved = reader.post(f"{direct}fit?_choose=us", follow_redirects=True)
    assert (str(moved.url), reader.cookies["kb_units"]) == (f"{direct}fit", "us")
    reader.get(f"{direct}-/messages")
    assert {cookie.path for cookie in reader.cookies.jar} == {BASE}


def test_a_readers_text_gets_no_prefix(direct, reader):
    page = reader.get(f"{direct}kb", params={"sql": """select '<a href="/mine">'"""}).text
    assert ("/mine" in page, "/kb/mine" in page) == (True, False)


@pytest.mark.parametrize(
    ("typed", "path"),
    [
        ("a/b", "/a/b/"),
        ("/a", "/a/"),
        (" a/ ", "/a/"),
        ("", "/"),
        ("цех", "/%D1%86%D0%B5%D1%85/"),
        ("%D1%86", "/%D1%86/"),
    ],
)
def test_a_base_url_is_read_with_or_without_slashes(typed, path):
    assert read_base_url(typed) == path


@pytest.mark.parametrize("typed", ["https://example.org/kb/", "/a b/", "/a//b/", "/../", "/a?b", '/a"/', "/a;b/"])
def test_a_bad_base_url_is_refused(run, typed):
    result = run("serve", "--base-url", typed)
    assert (result.exit_code, "base-url: " in result.stderr) == (2, True)


@pytest.mark.parametrize(
    "error", [socket.gaierror(socket.EAI_NONAME, ""), OSError(errno.EADDRNOTAVAIL, ""), UnicodeError()]
)
def test_an_unknown_host_is_refused(run, monkeypatch, error):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(socket, "getaddrinfo", fail)
    result = run("serve", "--host", "workshop")
    assert (result.exit_code, "host: 'workshop' is not" in result.stderr) == (2, True)


def test_all_addresses_are_announced_by_the_computers_name():
    assert site_address("0.0.0.0", 80, "/") == f"http://{socket.gethostname()}:80/"
