"""How much of an answer hangs on the width of the gaps that hold its sources, loads and lines.

A gap has a capacitance, which grows as it narrows. That matters beside a few hundred ohms.
"""

from typing import NamedTuple

import numpy as np

from yagi_edu.analysis.circuit import Radiation
from yagi_edu.analysis.orientation import levels_dbi
from yagi_edu.array_types import Floats
from yagi_edu.display import impedance_text
from yagi_edu.units import decibels

__all__ = ["Figures", "feed_gap_warnings", "gap_warning", "narrow_gap_siemens"]

# Chosen to give about nec2c's figures at 41 segments, on the sweep of loads in
# tests/analysis/test_stated_errors.py.
_GAP_SIEMENS = 0.02
# Half of the errors that docs/accuracy.md states, which leaves the rest for other causes.
_NOTICEABLE_DB, _NOTICEABLE_OHMS, _NOTICEABLE_SHARE = 0.15, 2.5, 0.05
_LARGE_SHARE = 0.07
_THICKEST = 1 / 20  # radius over length; past it the estimate fails, and the solver itself warns


def narrow_gap_siemens(length: float, radius: float) -> float:
    """The susceptance that a narrow gap has beyond our solver's, in a rod of these wavelengths."""
    return _GAP_SIEMENS * length / float(np.log(length / radius)) ** 2


class Figures(NamedTuple):
    """The gains along the boom in dBi, and the ohms at the first source."""

    forward_dbi: float
    back_dbi: float
    impedance: complex

    @classmethod
    def of(cls, radiation: Radiation, forward: Floats) -> "Figures":
        levels = levels_dbi(radiation.field, np.array([forward, -forward]))
        ahead, behind = levels + decibels(radiation.efficiency)
        return cls(float(ahead), float(behind), complex(radiation.impedances[0]))

    def differs_from(self, other: "Figures") -> bool:
        gains = [max(figures.forward_dbi, figures.back_dbi) for figures in (self, other)]
        allowed_ohms = max(_NOTICEABLE_OHMS, _NOTICEABLE_SHARE * abs(self.impedance))
        moved_ohms = abs(self.impedance - other.impedance)
        return abs(gains[0] - gains[1]) > _NOTICEABLE_DB or moved_ohms > allowed_ohms

    def __str__(self) -> str:
        return (
            f"{self.forward_dbi:z.1f} dBi, a front-to-back ratio of "
            f"{self.forward_dbi - self.back_dbi:.1f} dB and {impedance_text(self.impedance)}"
        )


def gap_warning(other: Figures, *, by_nec2: bool) -> str:
    """``other`` is what the gaps that were not used would give."""
    wide, narrow = "a tenth of an element", "one segment"
    fine = "a fortieth, as in a finely divided NEC deck,"
    used, unused = (f"{narrow}, in NEC2", wide) if by_nec2 else (wide, fine)
    return (
        "A coil, capacitor or line at an element's centre acts together with the capacitance of "
        f"its gap, so these figures hang on the gap's width. Here that is {used}. With {unused} "
        f"they would be about {other}. Leave room to tune the real antenna."
    )


def feed_gap_warnings(impedance: complex, length: float, radius: float) -> list[str]:
    """For a rod of these wavelengths that is fed directly."""
    share = narrow_gap_siemens(length, radius) * abs(impedance)
    if share <= _LARGE_SHARE or radius > _THICKEST * length:
        return []
    change = f"by about {100 * share:.0f} %" if share < 0.5 else "by half or more"
    return [
        f"So high an impedance hangs on the gap's width at the feed. Ours acts as a tenth of the "
        f"element, and a narrow one would change the impedance {change}."
    ]
