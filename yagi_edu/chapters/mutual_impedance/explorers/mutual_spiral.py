"""The voltage on an open rod, which weakens and lags as the rod is carried away from a fed one."""

from functools import cache

import numpy as np

from yagi_edu.chapters.mutual_impedance.explorers._fed_rod import (
    GAP,
    in_words,
    mutual_readouts,
    pair_data,
    pair_layers,
)
from yagi_edu.explorers import Arrows, Explorer, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.palette import BLACK, GREY, PURPLE
from yagi_edu.solver import mutual_impedance

_SPACING = Slider("spacing", "Spacing d", 0.02, 1.3, step=0.01, default=0.3, unit="λ", play=True)
# Wavelengths on the drawing.
_SCENE = (-0.25, 1.65, -0.95, 0.35)
_LEFT, _RIGHT, _BOTTOM, _TOP = -0.28, 0.68, -0.92, -0.37  # of the meter, which hangs from rod 2
_VOLT = 0.0055


@cache
def _spiral() -> np.ndarray:
    return mutual_impedance(0.5, 0.5, _SPACING.positions, "cosine")


def _compute(spacing: float) -> Frame:
    trail = _spiral()[np.less_equal(_SPACING.positions, spacing)]
    mutual, phase = trail[-1], np.unwrap(np.angle(trail))[-1]
    x = 0.04 + 0.7 * spacing  # the meter trails a little, to stay in the picture
    foot, meter = x - 0.68j, (x + _LEFT, x + _RIGHT, _BOTTOM, _TOP)
    sides, heights = spacing + np.array([[0.08], [0.05]]), GAP / 2 * np.array([[1], [-1]])
    leads = np.hstack([spacing + 1j * heights, sides + 1j * heights, sides + 1j * _TOP])
    close = foot + _VOLT * np.interp([0.1], _SPACING.positions, _spiral())
    return Frame(
        pair_data(0.5, 0.5, spacing, _SCENE, meter)
        | {
            "leads": leads,
            "open name": (spacing + 0.05, 0.12, "2: open"),
            "close": (foot, close) if spacing > 0.1 else None,
            "close name": (close, "at 0.1 λ") if spacing > 0.1 else None,
            "axes": foot + np.array([[-0.25, 0.65], [-0.22j, 0.2j]]),
            "axis name": ([foot + 0.65], "in step"),
            "spiral": foot + _VOLT * trail,
            "voltage": (foot, foot + _VOLT * np.array([mutual])),
            "volts": (x + 0.2, _TOP, f"picks up {in_words(abs(mutual), phase)}"),
        },
        readouts=mutual_readouts(mutual),
    )


def build() -> Explorer:
    rods = Panel(
        layers=[
            *pair_layers(),
            Line("axes", colour=GREY, width=0.8),
            Labels("axis name", align="right", offset=(0, -9)),
            Labels("open name", align="left"),
            Arrows("close", colour=GREY, width=1.6),
            Labels("close name", colour=GREY, align="left", offset=(6, 3)),
            Line("spiral", colour=PURPLE, width=2.4),
            Arrows("voltage", colour=BLACK, width=3),
            Labels("volts", size=11, offset=(0, -11)),
        ],
        handles=[Handle("spacing", at=lambda spacing: (spacing, 0.25))],
        xlim=_SCENE[:2],
        ylim=_SCENE[2:],
        equal=True,
        bare=True,
        wide=True,
        height=4.7,
    )
    return Explorer(
        caption="Half-wave rod 1 carries 1 A, and its wave passes rod 2. The meter shows the "
        "voltage across rod 2's open gap as a phasor, with its trail. The part in step with the "
        "current is the resistance $R_{21}$. Computed with the cosine model.",
        alt="Waves run from a fed rod past a second rod, from which a meter hangs. As the rods "
        "are moved apart, the meter's arrow shrinks and turns, and draws a spiral.",
        controls=[_SPACING],
        panels=[rods],
        compute=_compute,
    )
