"""A fed rod in its moving wave, beside a rod with an open gap."""

from functools import lru_cache
from typing import Any

import numpy as np

from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Fill, Labels, Markers
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, CURRENT, METAL, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import near_field

Extent = tuple[float, float, float, float]  # left, right, bottom and top, in wavelengths
GAP = 0.05
_CELL = 0.05
_STRONGEST = 65  # volts: the field times the distance, for 1 A


def box_corners(box: Extent) -> np.ndarray:
    """The case of an instrument."""
    left, right, bottom, top = box
    return np.array([left, right, right, left, left]) + 1j * np.array(
        [bottom, bottom, top, top, bottom]
    )


def pair_layers(scene: Extent, name: str = "") -> list[Layer]:
    """The wave covers ``scene``, and the rods' centres are halfway up it."""
    return [
        moving_wave(f"{name}wave", scene, alpha=0.4),
        Fill(f"{name}current", colour=CURRENT, alpha=0.85, cycles=True),
        Rods(f"{name}fed rod", colour=ROLE_COLOURS["driven"], width=6),
        Rods(f"{name}open rod", colour=METAL, width=6),
        Markers(f"{name}terminals", colour=BLACK, size=5),
        Labels(f"{name}fed name", size=11, align="right", offset=(-7, 0)),
    ]


@lru_cache(maxsize=32)
def _wave(length: float, scene: Extent) -> np.ndarray:
    left, right, bottom, top = scene
    x = np.arange(left + _CELL / 2, right, _CELL)
    z = np.arange(bottom + _CELL / 2, top, _CELL)[:, None] - (bottom + top) / 2
    # Without its fading with distance, or nothing would be seen far from the rod.
    return near_field(length, abs(x), z, "cosine") * np.hypot(np.hypot(x, z), 0.2) / _STRONGEST


def pair_data(
    length_1: float, length_2: float, spacing: float, scene: Extent, name: str = ""
) -> dict[str, Any]:
    """The layers of :func:`pair_layers`."""
    feed, along = 0.5j * (scene[2] + scene[3]), np.linspace(-0.5, 0.5, 15)
    halves = feed + spacing + 0.5j * np.array([[GAP, length_2], [-GAP, -length_2]])
    rod, bulge = feed + 1j * length_1 * along, 0.05 * np.cos(np.pi * along)
    return {
        f"{name}wave": lambda turn: (_wave(length_1, scene) * turn).real,
        f"{name}current": lambda turn: rod + bulge * turn.real,
        f"{name}fed rod": rod[[0, -1]],
        f"{name}open rod": halves,
        f"{name}terminals": [*halves[:, 0], feed],
        f"{name}fed name": ([feed], "1: fed"),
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
