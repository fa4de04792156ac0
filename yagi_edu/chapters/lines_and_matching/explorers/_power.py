"""Where a source's power goes: arrows as wide as what is sent and what returns, and a beam."""

from typing import Any

import numpy as np

from yagi_edu.chapters._broad_arrows import broad_arrow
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


def arrows_data(
    returned: float, span: tuple[float, float], heights: tuple[float, float], width: float
) -> dict[str, Any]:
    """The sent power crosses ``span`` at the first height, and a share returns at the second."""
    (left, end), (upper, lower) = span, heights
    barb, seen = 0.2 * width, returned > _LEAST_SEEN
    under = lower - width * (0.5 + 0.5 * returned) if seen else lower
    returning = broad_arrow(end + 1j * lower, left + 1j * lower, returned * width, barb)
    return {
        "sent": broad_arrow(left + 1j * upper, end + 1j * upper, width, barb),
        "returning": returning if seen else None,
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
