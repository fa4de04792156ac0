"""Where a source's power goes: arrows as wide as what is sent and what returns, and a beam."""

from typing import Any

import numpy as np

from yagi_edu.array_types import Complexes
from yagi_edu.explorers import Fill, Labels, Line
from yagi_edu.palette import BEAM, GREY, PURPLE

_SIDEWAYS = np.linspace(-np.pi / 2, np.pi / 2, 41)
_LOBE = np.cos(_SIDEWAYS) ** 4 * np.exp(1j * _SIDEWAYS)  # only a drawing, of length 1
_LEAST_SEEN = 0.005  # of the power

POWER_LAYERS = (
    Fill("sent", colour=GREY, alpha=0.4),
    Fill("returning", colour=PURPLE, alpha=1),
    Labels("power's names", size=11),
    Fill("beam", colour=BEAM, alpha=0.55),
    Line("whole beam", colour=GREY, style="dashed", width=1.1),
    Labels("beam's name"),
)


def _arrow(tail: float, tip: float, height: float, width: float, barb: float) -> Complexes:
    neck = tip - 0.16 * (tip - tail)
    half = np.array([tail, neck, neck, tip]) + 0.5j * np.array([width, width, width + barb, 0])
    return np.r_[half, half[::-1].conj()] + 1j * height


def arrows_data(
    returned: float, span: tuple[float, float], heights: tuple[float, float], width: float
) -> dict[str, Any]:
    """The sent power crosses ``span`` at the first height, and a share returns at the second."""
    (left, end), (upper, lower) = span, heights
    barb, seen = 0.4 * width, returned > _LEAST_SEEN
    under = lower - width * (0.5 + 0.5 * returned) if seen else lower
    return {
        "sent": _arrow(left, end, upper, width, barb),
        "returning": _arrow(end, left, lower, returned * width, barb) if seen else None,
        "power's names": (
            (left + end) / 2,
            [upper, under],
            ["power sent", f"{100 * returned:.0f} % returns" if seen else "none returns"],
        ),
    }


def beam_data(returned: float, foot: complex, reach: complex, breadth: float) -> dict[str, Any]:
    """With no power returned, the beam goes from ``foot`` to ``foot + reach``."""
    lobe = reach * _LOBE.real + 1j * reach / abs(reach) * breadth * _LOBE.imag / np.ptp(_LOBE.imag)
    return {"beam": foot + (1 - returned) * lobe, "whole beam": foot + lobe}


def radiated_text(returned: float) -> str:
    return f"{100 * (1 - returned):.0f} %\nradiated"
