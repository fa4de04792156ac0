"""The waves of two elements, added tip to tail for a listener behind and for one ahead."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from yagi_edu.explorers import Arrows, Handle, Labels, Panel
from yagi_edu.palette import BLACK, ROLE_COLOURS
from yagi_edu.plots import quote

BEHIND, AHEAD = -2.6, 0.75  # where the two chains of arrows start


def phase_text(ratio: complex) -> str:
    """The phase of one current relative to another, and whether that is a lead or a lag."""
    degrees = round(np.angle(ratio, deg=True))
    if abs(degrees) in (0, 180):
        return "180° (opposite)" if degrees else "0° (in phase)"
    return f"+{degrees}° (leads)" if degrees > 0 else f"{quote(degrees, 0)}° (lags)"


def sums_panel(first: str, second: str, handles: Sequence[Handle] = ()) -> Panel:
    """Phasors in units of the first rod's field, with the rods' names; see :func:`sums_data`."""
    return Panel(
        layers=[
            Arrows("sums", label="sum", colour=BLACK, width=3.8),
            Arrows("first rod", label=f"from {first}", colour=ROLE_COLOURS["driven"], width=2.3),
            Arrows(
                "second rod", label=f"from {second}", colour=ROLE_COLOURS["director"], width=2.3
            ),
            Labels("sides", size=12, offset=(0, 28)),
        ],
        handles=handles,
        xlim=(-3.1, 3.1),
        ylim=(-1.15, 1.5),
        equal=True,
        bare=True,
        wide=True,
        height=1.9,
    )


def sums_data(
    ratio: complex, spacing: float, starts: Sequence[float] = (BEHIND, AHEAD)
) -> dict[str, Any]:
    """The layers of :func:`sums_panel`, for a second source ``ratio`` times the first."""
    tails = np.array(starts, dtype=complex)
    sums = 1 + ratio * np.exp(2j * np.pi * spacing * np.array([-1, 1]))
    behind, ahead = (quote(size, 2) for size in abs(sums))
    tops = tails + 0.6 + 1j * np.maximum(sums.imag, 0)
    return {
        "sums": (tails, tails + sums),
        "first rod": (tails, tails + 1),
        "second rod": (tails + 1, tails + sums),
        "sides": (tops, [f"behind: sum {behind}", f"ahead: sum {ahead}"]),
    }
