"""The accuracy classes and the clearance groups that a bearing may be had in, as its own system writes them."""

from kb.catalog.bearings.fits_record import NORMAL, group_name
from kb.catalog.bearings.record import Bearing
from kb.language import msg

_CLASSES = {
    "gost": ("8", "7", "0", NORMAL, "6X", "6", "5", "4", "T", "2"),
    "iso": (NORMAL, "P6X", "P6", "P5", "P4", "P2"),
}
_GROUPS = {"gost": (NORMAL, *"0123456789"), "iso": ("C1", "C2", NORMAL, "CM", "C3", "C4", "C5")}


def accuracy_classes(bearing: Bearing) -> dict[str, str]:
    """Those whose tolerances are held, coarsest first, each with its name. `Bearing.fits` takes them."""
    limits = {code: bearing.fits(accuracy=code) for code in _CLASSES[bearing.system]}
    # Class 0 is the normal one under another name, but for tapered bearings.
    held = (code for code, fits in limits.items() if fits.tolerances and (code != "0" or fits.accuracy == "0"))
    return {code: group_name(code) for code in held}


def clearance_groups(bearing: Bearing) -> dict[str, str]:
    """Those whose limits are held, tightest first, each with its name. An ISO group's names its GOST twin too."""
    plays = [(play, code) for code in _GROUPS[bearing.system] if (play := bearing.fits(clearance=code).clearance)]
    return {
        code: group_name(code)
        if code == play.group
        else msg("{iso} (GOST {gost})", iso=code, gost=group_name(play.group))
        for play, code in sorted(plays, key=lambda found: found[0].limits)
    }
