"""A source, a printed line with its stubs, and an antenna. The voltage stands on the line."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._copper import boxes
from yagi_edu.explorers import Fill, Labels, Line
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, COPPER, GREEN, LAMINATE, METAL, VERMILION

SOURCE_X, LOAD_X, HALF_WIDTH = -1.05, 1.05, 0.045
_DIPOLE_X, _ARM, _POINTS = 1.39, 0.42, 101

TRACK_LAYERS = (
    Fill("board", colour=LAMINATE, alpha=0.35),
    Fill("swing", colour=BLACK, alpha=0.12),
    Line("swing's edge", colour=BLACK, width=1.8),
    Line("leads", colour=BLACK, width=1.5),
    Fill("copper", colour=COPPER, alpha=1),
    Fill("stubs", colour=GREEN, alpha=1),
    Fill("source", colour=METAL, alpha=1),
    Rods("dipole", colour=VERMILION, width=5),
    Labels("source's name"),
    Labels("antenna's name", colour=VERMILION),
)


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


@dataclass(frozen=True)
class Track:
    """A line ``length`` guided wavelengths long, drawn at the height ``y``.

    Its board reaches ``above`` and ``below`` it, and 1 V is drawn ``volt`` high. The stubs are
    drawn at ``stub_scale`` times their length.
    """

    length: float
    y: float
    above: float
    below: float
    volt: float
    stub_scale: float = 1

    def at(self, back: ArrayLike, down: ArrayLike = 0) -> Any:
        """The point that is ``back`` from the load and ``down`` a stub, in guided wavelengths."""
        scale = (LOAD_X - SOURCE_X) / self.length
        return (
            LOAD_X
            + 1j * self.y
            - scale * (np.asarray(back) + 1j * self.stub_scale * np.asarray(down))
        )

    def over(self, back: ArrayLike, volts: ArrayLike) -> Any:
        """Where a voltage is drawn. One that is too high for the board is cut off."""
        height = HALF_WIDTH + self.volt * np.asarray(volts)
        return self.at(back) + 1j * np.minimum(height, self.above)

    def data(self, load: complex, stubs: Mapping[float, float]) -> dict[str, Any]:
        """The data of ``TRACK_LAYERS``; the arguments are those of :func:`voltage`."""
        back, y = np.linspace(0, self.length, _POINTS), self.y
        edge = self.over(back, abs(voltage(back, load, stubs)))
        tips = self.at(list(stubs), list(stubs.values()))
        sides = np.c_[[-1, 1]]
        return {
            "board": boxes(SOURCE_X, LOAD_X + 0.06, y - self.below, y + self.above),
            "swing": np.r_[self.at(0), edge, self.at(self.length)],
            "swing's edge": np.where(edge.imag < y + self.above, edge, np.nan),
            "leads": ([LOAD_X, _DIPOLE_X], y + 0.035 * sides),
            "copper": boxes(SOURCE_X, LOAD_X, y - HALF_WIDTH, y + HALF_WIDTH),
            "stubs": boxes(tips.real - HALF_WIDTH, tips.real + HALF_WIDTH, tips.imag, y),
            "source": boxes(SOURCE_X - 0.52, SOURCE_X, y - 0.12, y + 0.12),
            "dipole": (_DIPOLE_X, y + sides * [0.05, _ARM]),
            "source's name": (SOURCE_X - 0.26, y, "source"),
            "antenna's name": (_DIPOLE_X, y + _ARM + 0.12, "antenna"),
        }
