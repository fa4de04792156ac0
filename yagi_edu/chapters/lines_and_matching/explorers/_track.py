"""A printed line to an antenna, with its stubs, its voltage and the power that it carries."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._power import (
    ALL_THE_POWER,
    power_arrows,
    returns_text,
)
from yagi_edu.explorers import Fill, Labels, Line
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, COPPER, GREEN, LAMINATE, VERMILION

_SOURCE_X, _LOAD_X, _HALF_WIDTH = 0.1, 3.4, 0.07
_DIPOLE_X, _ARM, _TOP, _POINTS = 3.96, 0.6, 2.7, 101

TRACK_LAYERS = (
    Fill("board", colour=LAMINATE, alpha=0.35),
    Line("leads", colour=BLACK, width=1.5),
    Fill("stubs", colour=GREEN, alpha=1),
    Fill("copper", colour=COPPER, alpha=1),
    Rods("dipole", colour=VERMILION, width=6),
    Labels("names", colour=[VERMILION, GREEN, GREEN]),
)
VOLTAGE_LAYERS = (
    Fill("swing", colour=BLACK, alpha=0.12),
    Line("swing's edge", colour=BLACK, width=1.8),
    Labels("voltage's name"),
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

    The stubs are drawn at ``stub_scale`` times their length.
    """

    length: float
    y: float
    stub_scale: float = 1

    def at(self, back: ArrayLike, down: ArrayLike = 0) -> Any:
        """The point that is ``back`` from the load and ``down`` a stub, in guided wavelengths."""
        scale = (_LOAD_X - _SOURCE_X) / self.length
        offset = np.asarray(back) + 1j * self.stub_scale * np.asarray(down)
        return _LOAD_X + 1j * self.y - scale * offset

    def data(self, stubs: Mapping[float, float], names: Mapping[str, complex]) -> dict[str, Any]:
        """The data of ``TRACK_LAYERS``. ``names`` has a place for each stub's name."""
        y, sides = self.y, np.c_[[-1, 1]]
        tips = self.at(list(stubs), list(stubs.values()))
        left, right = tips.real - _HALF_WIDTH, tips.real + _HALF_WIDTH
        names = {"antenna": complex(_DIPOLE_X, y + _ARM + 0.15), **names}
        return {
            "board": boxes(_SOURCE_X, _LOAD_X + 0.22, 0.03, _TOP),
            "leads": ([_LOAD_X, _DIPOLE_X], y + 0.05 * sides),
            "copper": boxes(_SOURCE_X, _LOAD_X + _HALF_WIDTH, y - _HALF_WIDTH, y + _HALF_WIDTH),
            "stubs": boxes(left, right, tips.imag, y) if stubs else None,
            "dipole": (_DIPOLE_X, y + sides * [0.07, _ARM]),
            "names": (np.array(list(names.values())), list(names)),
        }

    def swing(self, load: complex, stubs: Mapping[float, float], volt: float) -> dict[str, Any]:
        """The data of ``VOLTAGE_LAYERS``: :func:`voltage`, with 1 V drawn ``volt`` high."""
        back = np.linspace(0, self.length, _POINTS)
        feet = self.at(back) + 1j * _HALF_WIDTH
        edge = feet + 1j * volt * abs(voltage(back, load, stubs))
        return {
            "swing": np.r_[feet[0], edge, feet[-1]],
            "swing's edge": edge,
            "voltage's name": (0.95, _TOP - 0.2, "voltage on the line"),
        }


def power_on_track(share: float, out: complex, back: complex, length: float) -> dict[str, Any]:
    """Level arrows with their left ends at ``out`` and ``back``, and their names."""
    under = back + length / 2 - 1j * (share * ALL_THE_POWER / 2 + 0.17)
    places = np.array([out + length / 2 - 0.08, under])
    return power_arrows(share, (out, out + length), (back + length, back)) | {
        "power's names": (places, ["power sent", returns_text(share)])
    }
