"""A fed rod in its moving wave, beside a rod whose open gap is wired to an instrument."""

from functools import lru_cache
from typing import Any

import numpy as np

from yagi_edu import Yagi
from yagi_edu.chapters._on_the_rods import swinging
from yagi_edu.explorers import Fill, Heatmap, Labels, Line, Markers
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, CURRENT, GREY, METAL, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import near_field

Extent = tuple[float, float, float, float]  # left, right, bottom and top, in wavelengths
GAP = 0.05
_CELL = 0.05
_CLEAR = 0.07  # between the leads and whatever they pass
_STRONGEST = 65  # volts: the field times the distance, for 1 A


def pair_layers(scene: Extent) -> list[Layer]:
    """The wave covers ``scene``. The instrument stands below it."""
    return [
        Heatmap(
            "wave",
            limits=(-1, 1),
            colormap="wave",
            smooth=True,
            cycles=True,
            alpha=0.4,
            extent=scene,
        ),
        Line("leads", colour=BLACK, width=1.1),
        Fill("screen", colour="#ffffff", alpha=1),
        Line("case", colour=GREY, width=3),
        Fill("current", colour=CURRENT, alpha=0.85, cycles=True),
        Rods("fed rod", colour=ROLE_COLOURS["driven"], width=6),
        Rods("open rod", colour=METAL, width=6),
        Markers("terminals", colour=BLACK, size=6),
        Labels("fed name", size=11, align="right", offset=(-7, 0)),
    ]


@lru_cache(maxsize=32)
def _wave(length: float, scene: Extent) -> np.ndarray:
    left, right, bottom, top = scene
    x = np.arange(left + _CELL / 2, right, _CELL)
    z = np.arange(bottom + _CELL / 2, top, _CELL)[:, None]
    # Without its fading with distance, or nothing would be seen far from the rod.
    return near_field(length, abs(x), z, "cosine") * np.hypot(np.hypot(x, z), 0.2) / _STRONGEST


def _leads(spacing: float, screen: Extent) -> np.ndarray:
    """Two wires from the gap: sideways, down past the rod, and across to the instrument."""
    left, right, _, top = screen
    side = spacing + _CLEAR
    socket = np.clip(side, left + _CLEAR, right - _CLEAR)
    middle = np.array([spacing, side, side + 1j * (top + _CLEAR), socket + 1j * top])
    # Each wire's offset from that path, at each of its corners.
    apart = GAP / 2 * np.array([1j, 0.5 + 1j, 0.5 - 0.8j, 0.5])
    return np.array([middle + apart, middle - apart])


def pair_data(
    length_1: float, length_2: float, spacing: float, scene: Extent, screen: Extent
) -> dict[str, Any]:
    """The layers of :func:`pair_layers`, with the instrument's face at ``screen``."""
    halves = spacing + 0.5j * np.array([[GAP, length_2], [-GAP, -length_2]])
    left, right, bottom, top = screen
    case = [left, right, right, left, left], [bottom, bottom, top, top, bottom]
    return {
        "wave": lambda turn: (_wave(length_1, scene) * turn).real,
        "leads": _leads(spacing, screen),
        "screen": case,
        "case": case,
        "current": swinging(Yagi.dipole(length_1), np.array([0.05]), points=15),
        "fed rod": (0, [-length_1 / 2, length_1 / 2]),
        "open rod": halves,
        "terminals": [*halves[:, 0], 0j],
        "fed name": (0, 0, "1: fed"),
    }


def in_words(volts: float, phase: float) -> str:
    """A voltage, and how it is timed against the fed rod's current; ``phase`` is in radians."""
    degrees = round(np.degrees(phase))
    timing = f"{abs(degrees)}° {'early' if degrees > 0 else 'late'}" if degrees else "in step"
    return f"{quote(volts, 0)} V, {timing}"


def mutual_readouts(mutual: complex) -> dict[str, str]:
    return {
        "Z₂₁": f"{quote(mutual)} Ω",
        "Size": f"{quote(abs(mutual))} Ω",
        "Phase": f"{quote(np.angle(mutual, deg=True), 0)}°",
    }
