"""The errors and warnings that the library raises."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from kb.language import Message, joined, msg

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class InputError(ValueError):
    """Input that cannot be used. The message names the field and the cause.

    For array input, `where` is a boolean array that marks the elements at fault.
    `others` are the other mistakes of the same input, which a form shows with it.
    """

    others: "tuple[InputError, ...]" = ()

    def __init__(
        self, cause: str, field: str | None = None, where: "bool | np.bool_ | NDArray[np.bool_] | None" = None
    ) -> None:
        self.message: Message = joined(": ", (field, cause) if field else (cause,))
        super().__init__(str(self.message))
        self.cause = cause
        self.field = field
        self.where = where

    def point_to(self, field: str) -> None:
        """Name the field as the caller's user knows it."""
        InputError.__init__(self, self.cause, field, self.where)

    def __reduce__(self) -> tuple[object, ...]:
        """Subclasses have other parameters, so a worker's error is rebuilt without calling them."""
        return ValueError.__new__, (type(self), *self.args), vars(self)


class NotFoundError(InputError, LookupError):
    """A name that the knowledge base does not hold."""


class ArrayError(InputError):
    """An array where there can be only one value, or one of another shape than its fellows."""


class UnknownUnitError(InputError):
    """A unit that is not in the list. A front end with no command line words its own advice."""

    def __init__(self, text: str, field: str | None = None) -> None:
        cause = msg("unknown unit {text}; `kb convert --list` lists the known units", text=quoted(text))
        super().__init__(cause, field)
        self.text = text


class DataError(InputError):
    """Faults in a folder of datasets. Each problem names its file, row and cause."""

    SHOWN = 50

    def __init__(self, problems: Iterable[object]) -> None:
        self.problems: list[str] = [getattr(problem, "message", None) or str(problem) for problem in problems]
        lines = self.problems[: self.SHOWN]
        if len(self.problems) > self.SHOWN:
            lines.append(msg("... and {count} more", count=len(self.problems) - self.SHOWN))
        super().__init__(joined("\n", [msg("the data is not valid:"), *lines]))


class SuspectFigureWarning(UserWarning):
    """A figure that is kept as printed, although an erratum doubts it."""


def quoted(text: object, limit: int = 60) -> str:
    """Users' text as a message shows it: in quotes, and cut when long."""
    shown = str(text)
    return repr(shown if len(shown) <= limit else shown[:limit] + "…")


def not_found(what: str, name: str, known: Iterable[str], field: str | None = None) -> NotFoundError:
    """An error for an unknown name, which offers the nearest known ones. `what` is a message, such as "tractor"."""
    from difflib import get_close_matches

    by_case = {choice.casefold(): choice for choice in known}
    nearest = get_close_matches(name.casefold()[:100], by_case, n=3, cutoff=0.55)
    parts = [msg("no {what} {name}", what=what, name=quoted(name))]
    if nearest:
        parts.append(msg("did you mean {names}?", names=joined(msg(" or "), (by_case[match] for match in nearest))))
    elif 0 < len(by_case) <= 40:
        parts.append(msg("choose from {names}", names=", ".join(by_case.values())))
    return NotFoundError(joined("; ", parts), field)
