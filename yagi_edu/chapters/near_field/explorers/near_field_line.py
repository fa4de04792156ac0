"""Thesis Figs. A-1 to A-4 for any length and distance: where a rod's field comes from."""

from functools import lru_cache
from typing import Any

import numpy as np

from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Steps
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREY, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import current_shape, near_field

_LENGTHS = (0.2, 0.25, 0.3, 0.333, 0.4, 0.45, 0.5, 0.55, 0.6, 0.667, 0.7, 0.75, 0.8)
_DISTANCES = (0.03, 0.04, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35)
_CELL, _REACH, _DEPTH = 0.0125, 0.5, 0.35  # wavelengths
_Z = np.linspace(-_REACH, _REACH, 101)
_STRONG = 300  # volts per wavelength
_CURRENT_SCALE, _FLOOR, _CURVE_HEIGHT = 0.13, -0.47, 0.11  # wavelengths on the drawing


def _amperes(model: str, length: float) -> float:
    """The centre current. The package puts 1 A there; the thesis's sinusoid has 1 A amplitude."""
    return np.sin(np.pi * length) if model == "sinusoidal" else 1.0


@lru_cache(maxsize=32)
def _wave(model: str, length: float) -> np.ndarray:
    z, b = (np.arange(_CELL / 2, end, _CELL) for end in (_REACH, _DEPTH))
    half = _amperes(model, length) * near_field(length, b[::-1, None], z, model)
    # A quarter of a cycle on, so that a still shows the instant of the greatest charge.
    return 1j * np.hstack([half[:, ::-1], half])


def _ripples(model: str, length: float) -> np.ndarray:
    """Arcs round each place where the current's slope jumps, as thick as the jump."""
    if model == "sinusoidal":
        strengths = abs(np.array([1, 2 * np.cos(np.pi * length), 1]))
    else:
        strengths = np.array([1, 0, 1]) / (2 * length)
    arc = np.exp(-1j * np.linspace(0.15, np.pi - 0.15, 15))
    return np.array(
        [
            np.r_[(radius + 0.003 * strength) * arc, (radius - 0.003 * strength) * arc[::-1]] + at
            for at, strength in zip((-length / 2, 0, length / 2), strengths, strict=True)
            for radius in (0.025, 0.048, 0.071)
        ]
    )


def _verdict(model: str, length: float) -> str:
    if length == 0.5:
        return "Two waves, one from each tip"
    if model == "cosine":
        return "Waves from the tips, and from all along the rod"
    return "Three waves: from the tips and the current's kink"


def _compute(length: float, distance: float, model: str) -> Frame:
    on_rod, amperes = np.linspace(-length / 2, length / 2, 41), _amperes(model, length)
    field = amperes * abs(near_field(length, distance, _Z, model))
    current = _CURRENT_SCALE * amperes * current_shape(length, on_rod, model).real
    curve = _Z + 1j * (_FLOOR + _CURVE_HEIGHT * field / field.max())
    layers: dict[str, Any] = {
        "wave": lambda turn: (_wave(model, length) * turn).real,
        "ripples": _ripples(model, length),
        "current": (on_rod, current),
        "current name": (0, 0.03, "current"),
        "rod": (on_rod[[0, -1]], 0),
        "line": (_Z[[0, -1]], -distance),
        "field": curve,
        "under the field": np.r_[_Z[0] + 1j * _FLOOR, curve, _Z[-1] + 1j * _FLOOR],
        "field name": (0, _FLOOR, "field strength along the dashed line"),
        "verdict": (0, _CURRENT_SCALE, _verdict(model, length)),
    }
    return Frame(
        layers, readouts={"Field under the centre": f"{quote(field[len(_Z) // 2], 0)} V/λ"}
    )


def build() -> Explorer:
    rod = Panel(
        layers=[
            moving_wave("wave", (-_REACH, _REACH, -_DEPTH, 0), strongest=_STRONG),
            Fill("ripples", colour=BLACK, alpha=0.75),
            Fill("current", colour=CURRENT, alpha=0.6),
            Rods("rod", colour=ROLE_COLOURS["driven"], width=7),
            Line("line", colour=BLACK, width=1, style="dashed"),
            Fill("under the field", colour=GREY),
            Line("field", colour=BLACK),
            Labels("field name", offset=(0, -10)),
            Labels("current name"),
            Labels("verdict", size=11, offset=(0, 12)),
        ],
        handles=[
            Handle("length", at=lambda length: (length / 2 + 0.03, 0.03)),
            Handle("distance", at=lambda distance: (-0.46, -distance)),
        ],
        xlim=(-0.51, 0.51),
        ylim=(-0.53, 0.2),
        equal=True,
        bare=True,
        wide=True,
        height=4.8,
    )
    return Explorer(
        caption="A rod lying down. Above it is the size of its current, for $I_0$ = 1 A, and below "
        "is its field $E_z$ in motion. The arcs mark where spherical waves start, and are thicker "
        "for a stronger wave. The curve is scaled to its own peak. Computed.",
        alt="Ripples spread from three spots of strong field: the rod's tips and its centre. The "
        "field along a line near the rod has three peaks.",
        controls=[
            Steps("length", "Length L", _LENGTHS, default=0.333, unit="λ"),
            Steps("distance", "Distance b", _DISTANCES, default=0.04, unit="λ"),
            Choice(
                "model",
                "Current",
                {name: name for name in ("sinusoidal", "cosine")},
                default="sinusoidal",
            ),
        ],
        panels=[rod],
        compute=_compute,
    )
