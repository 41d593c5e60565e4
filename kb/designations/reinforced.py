"""Which GOST numbers name the reinforced design of a plain bearing."""

from kb.designations.designs import RIBS, design_of, with_design

# A maker whose C comes this near the standard's for the А version sells that design, whatever number it gives it.
AS_REINFORCED = 0.95
# Caged single-row cylindrical designs. Those of one size have the same rollers, and differ in ribs and loose rings.
_CAGED_CYLINDRICAL = frozenset({*RIBS.values(), "022", "052", "062", "152", "232", "402"})
_FLANGED_TAPERED, _TAPERED = "067", "007"
# GOST 27365-87 gives the steep series 273 a width digit: its 1027312А has the sizes of 27312, and both are ISO's 31312.
_STEEP_SERIES = "273"


def reinforced_names(name: str) -> list[str]:
    """The names of a bearing's А version, the standard's first.

    >>> reinforced_names("7210"), reinforced_names("27312")
    (['7210А'], ['1027312А', '27312А'])
    """
    is_renumbered = name.isdigit() and name[:-2] == _STEEP_SERIES
    return [f"10{name}А", f"{name}А"] if is_renumbered else [f"{name}А"]


def with_same_rollers(name: str) -> list[str]:
    """The numbers under which a standard rates a design that differs from this one only in ribs or a flange.

    >>> with_same_rollers("52320"), with_same_rollers("67207"), with_same_rollers("102605")
    (['2320', '32320'], ['7207'], [])
    """
    design = design_of(name)
    if design in _CAGED_CYLINDRICAL:
        return [with_design(name, RIBS[ribs]) for ribs in ("N", "NU")]
    return [with_design(name, _TAPERED)] if design == _FLANGED_TAPERED else []


def is_plain_tapered(name: str) -> bool:
    """Whether it is a single-row tapered bearing of the design that came before the reinforced one."""
    return design_of(name) in (_TAPERED, "027", _FLANGED_TAPERED)
