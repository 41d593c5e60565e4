"""What we use of Datasette's and ASGI's objects, which have no types of their own."""

from collections.abc import Awaitable, Callable, Iterable, Iterator, Mapping
from typing import Any, Protocol, TypedDict, overload

# The keys of these depend on the kind of connection and of event.
Scope = dict[str, Any]
Event = dict[str, Any]
Receive = Callable[[], Awaitable[Event]]
Send = Callable[[Event], Awaitable[None]]
Pairs = list[tuple[str, str]]  # the arguments of an address, in order
App = Callable[[Scope, Receive, Send], Awaitable[None]]


class Arguments(Protocol):
    """The arguments of a request's address."""

    def __iter__(self) -> Iterator[str]: ...
    def __getitem__(self, name: str) -> str: ...
    @overload
    def get(self, name: str) -> str | None: ...
    @overload
    def get(self, name: str, default: str) -> str: ...
    def getlist(self, name: str) -> list[str]: ...


class Request(Protocol):
    args: Arguments
    headers: Mapping[str, str]
    path: str
    url: str
    query_string: str
    url_vars: Mapping[str, str]
    method: str

    async def post_body(self) -> bytes: ...


class Reply(Protocol):
    async def asgi_send(self, send: Send) -> None: ...


class Site(Protocol):
    refresh_schemas: Callable[[], Awaitable[None]]

    def __hash__(self) -> int: ...
    async def invoke_startup(self) -> None: ...
    def plugin_config(self, plugin_name: str) -> Mapping[str, str] | None: ...
    async def render_template(self, template: str, context: Mapping[str, object], request: Request) -> str: ...


class ResultRow(Protocol):
    def keys(self) -> list[str]: ...
    def __getitem__(self, column: str) -> object: ...


class Asked(TypedDict):
    sql: str
    params: Mapping[str, object]


class Found(TypedDict, total=False):
    """What a view of a table, a row or a query hands to a renderer."""

    table: str
    query_name: str | None
    columns: list[str]
    rows: list[Iterable[object]]
    query: Asked


class ShownCell(TypedDict):
    column: str
    value: object
    raw: object
    value_type: str


class FacetChoice(TypedDict):
    value: object
    label: object
