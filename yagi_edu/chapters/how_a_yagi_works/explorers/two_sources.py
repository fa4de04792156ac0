"""Two equal currents whose phase and spacing the reader sets freely."""

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import Yagi
from yagi_edu.chapters._waves import rod_data, rod_layers
from yagi_edu.chapters.how_a_yagi_works.explorers._two_waves import (
    AHEAD,
    phase_text,
    sums_data,
    sums_panel,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.palette import BEAM, BLACK, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import element_factor

_LENGTH, _LEFT, _RIGHT = 0.47, -0.8, 1.15
_ANGLES = np.radians(np.arange(-180, 181, 4))
# Wavelengths on the drawing, for one rod's field: in the beam, and in the waves.
_BEAM_SCALE, _WAVE_SCALE = 0.33, 0.09


def _beam(ratio: complex, spacing: float) -> np.ndarray:
    """The outline of the E-plane field, round the middle of the pair."""
    one_rod = abs(element_factor(_LENGTH, np.degrees(np.arccos(np.sin(_ANGLES))), "cosine"))
    pair = abs(1 + ratio * np.exp(2j * np.pi * spacing * np.cos(_ANGLES)))
    return spacing / 2 + _BEAM_SCALE * pair * one_rod / one_rod.max() * np.exp(1j * _ANGLES)


def _compute(lag: int, spacing: float) -> Frame:
    ratio = np.exp(-1j * np.radians(lag))
    yagi = Yagi([_LENGTH] * 2, [0, spacing], driven=0)
    x = np.array([np.linspace(_LEFT, -0.1, 21), np.linspace(spacing + 0.1, _RIGHT, 21)])
    first = _WAVE_SCALE * np.exp(-2j * np.pi * abs(x))
    second = _WAVE_SCALE * ratio * np.exp(-2j * np.pi * abs(x - spacing))
    drawing = {
        "beam": _beam(ratio, spacing),
        "wave of rod 1": lambda turn: (x, (first * turn).real),
        "wave of rod 2": lambda turn: (x, (second * turn).real),
        "wave": lambda turn: (x, ((first + second) * turn).real),
        "numbers": ([-0.02, spacing + 0.02], -_LENGTH / 2, ["1", "2"]),
        **rod_data(yagi, 0.05 * np.array([1, ratio])),
        "feed": ([0, spacing], 0),
    }
    phase = f"−{lag}° = {phase_text(ratio)}" if lag > 180 else phase_text(ratio)
    return Frame(
        drawing | sums_data(ratio, spacing),
        readouts={"Phase of I₂": phase, "Path kd": f"{quote(360 * spacing, 0)}°"},
    )


def _tip_ahead(lag: int, spacing: float) -> complex:
    return AHEAD + 1 + np.exp(1j * (2 * np.pi * spacing - np.radians(lag)))


def _sides(ax: Axes) -> None:
    ax.text(_LEFT, 0.34, "← behind", va="top")
    ax.text(_LEFT, -0.35, "shaded: the beam", va="bottom")
    ax.text(_RIGHT, 0.34, "ahead →", va="top", ha="right")


def build() -> Explorer:
    rods = Panel(
        layers=[
            Fill("beam", colour=BEAM, alpha=0.25),
            Line("wave of rod 1", colour=ROLE_COLOURS["driven"], width=1.1, cycles=True),
            Line("wave of rod 2", colour=ROLE_COLOURS["director"], width=1.1, cycles=True),
            Line("wave", colour=BLACK, width=2.4, cycles=True),
            *rod_layers(),
            Labels("numbers", offset=(0, -9), size=11),
        ],
        handles=[Handle("spacing", at=lambda spacing: (spacing, 0.29))],
        xlim=(_LEFT, _RIGHT),
        ylim=(-0.36, 0.36),
        background=_sides,
        equal=True,
        bare=True,
        wide=True,
        height=2.7,
    )
    return Explorer(
        caption="Two fed rods with currents of equal size, seen from above. The shaded beam's "
        "radius is the field in that direction. The waves are drawn as they would be far away, "
        "and below them are their phasors, tip to tail. Computed.",
        alt="Two rods inside their beam, with two waves and their sum running out to each side. "
        "Under each side, two arrows are added tip to tail.",
        controls=[
            Slider("lag", "Delay of I₂", 0, 350, step=5, page_step=10, default=30, unit="°"),
            Slider("spacing", "Spacing d", 0.05, 0.5, step=0.025, default=0.25, unit="λ"),
        ],
        panels=[rods, sums_panel("rod 1", "rod 2", [Handle("lag", at=_tip_ahead)])],
        compute=_compute,
    )
