"""A source, a printed line with its stubs, and an antenna. The voltage stands on the line.

The line runs from the left to its load at x = 0. Lengths are in guided wavelengths.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._power import (
    POWER_LAYERS,
    arrows_data,
    beam_data,
    radiated_text,
)
from yagi_edu.explorers import Fill, Handle, Labels, Line, Panel
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, COPPER, LAMINATE, METAL

_LENGTH, HALF_WIDTH = 1.0, 0.022
_TALLEST = 0.28  # stands for 2 V, or for the highest voltage if that is more
_STUB_HALF_WIDTH, _ANTENNA_X, _POINTS = 0.014, 0.18, 101


def voltage(back: Floats, load: complex, stubs: Mapping[float, float]) -> Complexes:
    """At rising distances ``back`` from the load, when a wave of 1 V enters at the last of them.

    ``load`` is Z/Z₀. ``stubs`` has the length of an open stub at each of some distances.
    """
    volts, amperes, here, found = complex(load), 1 + 0j, 0.0, {}
    for place in sorted({*back, *stubs}):
        cos, sin = np.cos(2 * np.pi * (place - here)), np.sin(2 * np.pi * (place - here))
        volts, amperes = volts * cos + 1j * amperes * sin, amperes * cos + 1j * volts * sin
        amperes += 1j * np.tan(2 * np.pi * stubs.get(place, 0)) * volts
        here, found[place] = place, volts
    return np.array([found[place] for place in back]) / ((volts + amperes) / 2)


def track_data(
    load: complex,
    stubs: Mapping[float, float],
    returned: float,
    words: str,
    antenna: str = "antenna",
) -> dict[str, Any]:
    """The layers of :func:`track_panel`, with ``words`` over the voltage."""
    back = np.linspace(0, _LENGTH, _POINTS)
    swing = abs(voltage(back, load, stubs))
    edge = -back + 1j * (HALF_WIDTH + _TALLEST * swing / max(2, swing.max()))
    places, tips = -np.array(list(stubs)), -HALF_WIDTH - np.array(list(stubs.values()))
    branches = boxes(places - _STUB_HALF_WIDTH, places + _STUB_HALF_WIDTH, tips, 0)
    rods = _ANTENNA_X + 1j * np.c_[[-0.08, 0, 0.07]] + np.outer([0.1, 0.09, 0.075], [-1, 1])
    return {
        "swing": np.r_[0j, edge, -_LENGTH],
        "swing's edge": edge,
        "copper": np.vstack([boxes(-_LENGTH, 0, -HALF_WIDTH, HALF_WIDTH), branches]),
        "source": boxes(-_LENGTH - 0.15, -_LENGTH, -0.07, 0.07),
        "cable": ([0, 0.04, 0.06, _ANTENNA_X - 0.02, _ANTENNA_X], [0, 0, -0.04, -0.04, 0]),
        "boom": (_ANTENNA_X, [-0.08, 0.07]),
        "rods": rods,
        "ends' names": ([-_LENGTH - 0.09, _ANTENNA_X], [-0.12, -0.15], ["source", antenna]),
        "voltage's name": (-_LENGTH / 2, _TALLEST + 0.07, words),
        "beam's name": (_ANTENNA_X, 0.42, radiated_text(returned)),
        **arrows_data(returned, (-0.98, -0.56 if stubs else -0.05), (-0.14, -0.33), 0.135),
        **beam_data(returned, _ANTENNA_X + 0.08j, 0.22j, 0.17),
    }


def track_panel(extra: Sequence[Layer] = (), handles: Sequence[Handle] = ()) -> Panel:
    """The line on its laminate, with ``extra`` layers on top."""
    sheet = boxes(-_LENGTH, 0.03, -0.54, 0.42)[0]
    return Panel(
        layers=[
            Fill("swing", colour=BLACK, alpha=0.12),
            Line("swing's edge", colour=BLACK, width=1.8),
            Rods("cable", colour=BLACK, width=2.5),
            Fill("copper", colour=COPPER, alpha=1),
            Fill("source", colour=METAL, alpha=1),
            *POWER_LAYERS,
            Rods("boom", colour=METAL, width=3.5),
            Rods("rods", colour=METAL, width=4.5),
            Labels("ends' names"),
            Labels("voltage's name", size=11),
            *extra,
        ],
        handles=handles,
        xlim=(-_LENGTH - 0.19, 0.32),
        ylim=(-0.54, 0.45),
        bare=True,
        wide=True,
        height=3.1,
        background=lambda ax: ax.fill(sheet.real, sheet.imag, color=LAMINATE, alpha=0.35, lw=0),
    )
