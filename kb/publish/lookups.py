"""The site's lookups, by the job that each does. The home page and search offer them."""

from typing import NamedTuple

from kb.language import Message, msg


class Lookup(NamedTuple):
    """`also_called` has ; between its names."""

    title: Message
    summary: Message
    also_called: Message


LOOKUPS = {
    "bearings": Lookup(
        msg("Identify a bearing"),
        msg("By its marking or its sizes, with GOST and ISO equivalents"),
        msg("bearing; bearing finder; bearing cross reference; parts list"),
    ),
    "spline": Lookup(
        msg("Identify a spline"), msg("Straight-sided, involute, SAE and PTO"), msg("spline; GOST 1139; GOST 6033")
    ),
    "seal": Lookup(
        msg("Find an oil seal"), msg("By its sizes or its designation"), msg("oil seal; lip seal; GOST 8752")
    ),
    "fit": Lookup(
        msg("Look up a fit"),
        msg("Limits, clearance and interference of 50 H7/k6 and the like"),
        msg("limits and fits; tolerance; press fit; ISO 286; GOST 25346"),
    ),
    "shaft-parts": Lookup(
        msg("Key and rings for a shaft"),
        msg("The standard parts for a diameter"),
        msg("key; keyway; circlip; retaining ring; snap ring"),
    ),
    "tractors": Lookup(msg("Compare tractors"), msg("Gearboxes, speeds, clutches and schemes"), msg("tractors")),
    "tractor-tests": Lookup(
        msg("Nebraska tractor tests"), msg("Power and transmission, by make and model"), msg("Nebraska test; NTTL")
    ),
    "tables": Lookup(
        msg("The book's tables"), msg("As printed, with our result under every cell"), msg("source tables; NATI book")
    ),
    "graphs": Lookup(msg("The book's graphs"), msg("Recomputed from its data and formulas"), msg("graphs; charts")),
    "errata": Lookup(msg("Errors in the sources"), msg("Each with its evidence"), msg("errata; misprints")),
}
