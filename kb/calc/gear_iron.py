"""Whether a pair with a gear of cast iron has been given that gear's own modulus."""

from collections.abc import Sequence

import numpy as np

from kb.calc.checks import any_of
from kb.units.quantities import Condition, Number

_LEAST_OF_STEEL = 196e9  # the book's 2·10⁶ kgf/cm², rounded down


def lacks_irons_modulus(irons: Sequence[bool], moduli: Sequence[Number]) -> Condition:
    """An iron gear has a steel's modulus, or its steel mate has been given the iron's too."""
    return any_of(
        np.greater_equal(moduli[at], _LEAST_OF_STEEL if irons[1 - at] else np.minimum(_LEAST_OF_STEEL, moduli[1 - at]))
        for at in (0, 1)
        if irons[at]
    )
