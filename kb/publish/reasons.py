"""Why each value of an earlier version of the data is not what it was."""

from fnmatch import fnmatchcase
from typing import NamedTuple

from kb.language import Message, msg
from kb.publish.diff import Change


class Reason(NamedTuple):
    """`keys` are patterns of the rows that it explains."""

    dataset: str
    fields: tuple[str, ...]
    keys: tuple[str, ...]
    text: Message


_ANY = ("*",)
_SIZES = ("bore", "outer_diameter", "width", "inner_ring_width", "chamfer", "mass", "note")
_JUDGEMENT = ("verdict", "cause", "note")
_ASYMMETRIC = ("nati-8/kd-35.2/*", "nati-8/kd-35.constant/*")
_FINAL_DRIVES = ("nati-17/stalinets-80.*",)
_ISO_RESULTS = ("nominal_contact_stress", "nominal_root_stress_1", "nominal_root_stress_2")
_REWRITTEN = (
    "nati-speed",
    "nati-16",
    "nati-23",
    "nati-28",
    "k7-4",
    "misalignment-7",
    "efficiency-19",
    "shaft-*",
    "iso-load",
)
_ERRATUM = ("cause", "note", "cells", "trial")
_FORCE_AS_CUT = msg("The book takes the force at the pitch circle as cut, not at the working one.")
_WORKING_ADDENDA = msg("The addenda of these pairs are measured from the working circles.")
_MENDED_BY_CX = msg("CX's list settles the disputed size; see the bearing's erratum.")
_OUTER_RING_DISPUTED = msg("The sources differ on the width of the outer ring too.")
_JUDGED = msg("The doubt was judged against other sources, and what they do not bear out is disputed.")
_LISTED_TWICE = (
    "733", "12507", "12728", "52732", "66118", "108810", "232822", "256705", "280114", "520110", "520806",
    "636905", "636906", "688811", "688911", "704902", "776701", "776702", "776801", "904900", "7690906", "9588217",
    "80012", "80013", "1080092",
)  # fmt: skip
_SINCE_1_1_0 = (
    Reason("tractors", ("aliases",), _ANY, msg("Other sources' names for the tractor were added.")),
    Reason("errata", ("note",), ("emo-08.3", "emo-08.5", "emo-11.1"), msg("Evidence from other sources was added.")),
    Reason(
        "cells",
        _JUDGEMENT,
        ("nati-14/adhesion_torque/*",),
        msg("It is now computed, with the tractor's mass from another source."),
    ),
    Reason("cells", ("note",), ("emo-*",), msg("Evidence from other sources was added.")),
    Reason(
        "sources",
        ("reading",),
        ("de-kd35", "en-stz5", "komintern-table", "en-farmall-h", "ti-oliver", "fergusonclub-9n"),
        msg("The page now gives a tractor's particulars too."),
    ),
    Reason(
        "bearings",
        ("dynamic_rating", "static_rating", "rating_source"),
        _ANY,
        msg("A rating that is disputed, or is that of the А version or more, is no default; it is in bearing_ratings."),
    ),
    Reason("bearings", ("outer_diameter", "width", "disputed"), ("10979/500", "11213"), _MENDED_BY_CX),
    Reason("errata", ("cause", "note", "evidence"), ("bearing.55", "bearing.60"), _MENDED_BY_CX),
    Reason("bearings", ("disputed",), ("2097128", "2097740"), _OUTER_RING_DISPUTED),
    Reason("errata", ("note",), ("bearing.61", "bearing.62"), _OUTER_RING_DISPUTED),
    Reason("bearings", ("disputed",), ("3060081",), msg("No second source bears out its bore; see its erratum.")),
    Reason("errata", ("note", "withdrawn", "bearings"), ("bearing.*",), _JUDGED),
    Reason("bearing_ratings", ("erratum",), _ANY, _JUDGED),
    Reason("bearings", ("suspect",), _ANY, msg("A bearing is now suspect only if a disputed figure is left out.")),
    Reason(
        "plain_bearings",
        ("permissible_load",),
        ("ШМ80@*", "Ш60@*", "ШС60@*", "ШС60К@*"),
        msg("The newtons are misprinted, so the printed kgf are converted; see the bearing's erratum."),
    ),
    Reason("bearings", ("disputed", "note"), _LISTED_TWICE, _JUDGED),
    Reason("bearing_clearances", ("note",), ("self-aligning.*.180",), msg("The next group's minimum bears it out.")),
    Reason("bearing_grooves", ("max_offset", "note"), ("215",), msg("Our copy repeats the least value in its place.")),
    Reason("bearings", ("disputed",), _ANY, msg("An erratum shows that the printed mass cannot be right.")),
    Reason("tractors", ("description",), ("mtz-80",), msg("The teeth of its central drive are now known.")),
    Reason(
        "iso_stresses",
        _ISO_RESULTS,
        ("farmall-h.constant",),
        msg("Teeth that would jam at their centre distance are rated as thinned alike."),
    ),
    Reason(
        "iso_stresses",
        (*_ISO_RESULTS, "contact_ratio", "note"),
        ("stalinets-80.1", "small-crawler.side-gear-*"),
        msg("Contact now ends at the undercut, and the load's place is measured from that end."),
    ),
    Reason(
        "formulas",
        ("equation",),
        ("iso-root",),
        msg("The rim factor and the thinning of jammed teeth were added, and contact ends at an undercut."),
    ),
    Reason(
        "formulas",
        ("equation",),
        ("iso-stiffness",),
        msg("Mesh stiffness now follows the elastic modulus, and the web's and rim's factor is bounded."),
    ),
    Reason("formulas", ("equation",), ("gear-span",), msg("The count of teeth is now one that can be spanned.")),
    Reason(
        "formulas",
        ("equation",),
        _REWRITTEN,
        msg("The equation is written out from the code that computes it."),
    ),
)

# By the version compared with. The first that fits a change is its reason.
_REASONS = {
    "1.0.0": (
        Reason(
            "bearings",
            (*_SIZES, "iso", "iso_key"),
            ("4003752", "42724", "7217", "7606", "160514", "80222", "180310"),
            msg("The reference list was wrong, and the row is now another source's; see the bearing's erratum."),
        ),
        Reason(
            "bearings",
            ("chamfer", "mass"),
            ("60024", "80024", "160502", "180502", "30537/560Н"),
            msg("The standard's figure replaces that of the reference list."),
        ),
        Reason("bearings", ("source", "secondary"), _ANY, msg("A standard or a maker replaces the reference list.")),
        Reason(
            "bearings",
            ("dynamic_rating", "static_rating", "rating_source"),
            ("7305А", "7605А", "2305", "12305", "32305", "42305", "92305"),
            msg("The standard's disputed rating gives way to a maker's; both are in bearing_ratings."),
        ),
        Reason(
            "bearings",
            ("dynamic_rating", "static_rating", "rating_source"),
            ("32118",),
            msg("The standard's C is illegible, so a maker's ratings are used; both are in bearing_ratings."),
        ),
        Reason("cells", ("computed", "difference", *_JUDGEMENT), _ASYMMETRIC, _FORCE_AS_CUT),
        Reason("errata", _ERRATUM, ("nati-8.28",), _FORCE_AS_CUT),
        Reason("cells", ("computed", "difference", *_JUDGEMENT), _FINAL_DRIVES, _WORKING_ADDENDA),
        Reason("errata", _ERRATUM, ("nati-17.1[0-4]",), _WORKING_ADDENDA),
        Reason(
            "cells",
            ("computed",),
            ("nati-8/oliver-70.*", "nati-17/farmall-h/*"),
            msg("The last digit of the arithmetic differs; the formula is the same."),
        ),
        Reason("cells", ("verdict",), ("k7-4/output/span_1",), msg("The cell is now computed from others.")),
        Reason("cells", ("verdict",), _ANY, msg("Whether the cell checks anything was judged again.")),
        Reason("cells", ("cause", "note"), _ANY, msg("It follows the cell's erratum.")),
        Reason("errata", ("note",), ("bearing.*",), msg("Further sources bear on the erratum.")),
        Reason("errata", ("bearings",), ("bearing.3",), msg("Further bearings share the misprint.")),
        Reason(
            "errata",
            _ERRATUM,
            ("nati-*", "k7-*"),
            msg("The evidence was graded: a cause or a trial that would fit any small error is not claimed."),
        ),
        Reason("figures", ("calibrates", "note"), _ANY, msg("What an inferred value was fitted to is stated in full.")),
        Reason("formulas", ("equation",), _ANY, msg("The equation is written out from the code that computes it.")),
        Reason("sources", ("citation",), ("nati",), msg("The book was identified from its printer's marks.")),
        Reason("sources", ("kind",), ("epk-2011",), msg("Makers are now a kind of source of their own.")),
        Reason("sources", ("reading",), ("gost-8328-75",), msg("More of the source was read.")),
        Reason(
            "sources", ("reading",), ("epk-2011",), msg("Our copy is recognised text, and was wrongly called a scan.")
        ),
        *_SINCE_1_1_0,
    ),
    "1.1.0": _SINCE_1_1_0,
}


def reason_for(change: Change, old_version: str) -> Message | None:
    """Of a value that the installed data has changed or removed."""
    for reason in () if change.change == "added" else _REASONS.get(old_version, ()):
        is_about = reason.dataset == change.dataset and change.field in reason.fields
        if is_about and any(fnmatchcase(change.key or "", pattern) for pattern in reason.keys):
            return reason.text
    return None
