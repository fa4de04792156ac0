"""The voltage on an open rod, which weakens and lags as the rod is carried away from a fed one."""

from functools import cache

import numpy as np

from yagi_edu.chapters.mutual_impedance.explorers._fed_rod import (
    GAP,
    box_corners,
    in_words,
    mutual_readouts,
    pair_data,
    pair_layers,
)
from yagi_edu.explorers import Arrows, Explorer, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.palette import BLACK, GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import mutual_impedance

_SPACING = Slider("spacing", "Spacing d", 0.02, 2.0, step=0.01, default=0.3, unit="λ", play=True)
# Wavelengths on the drawing.
_SCENE = (-0.45, 2.15, -0.45, 0.45)
_METER = (-0.43, 2.13, -1.62, -0.52)
_FOOT, _VOLT = 0.62 - 1.17j, 0.0105  # where the meter's arrow starts, and its scale


@cache
def _spiral() -> np.ndarray:
    return mutual_impedance(0.5, 0.5, _SPACING.positions, "cosine")


def _leads(spacing: float) -> np.ndarray:
    """Two wires from the gap: sideways, and down past the rod to the meter."""
    side = spacing + 0.07
    middle = np.array([spacing, side, side + 1j * _METER[3]])
    apart = GAP / 2 * np.array([1j, 0.5 + 1j, 0.5])  # each wire's offset, at each corner
    return np.array([middle + apart, middle - apart])


def _compute(spacing: float) -> Frame:
    trail = _spiral()[np.less_equal(_SPACING.positions, spacing)]
    mutual, phase = trail[-1], np.unwrap(np.angle(trail))[-1]
    close = _FOOT + _VOLT * np.interp([0.1], _SPACING.positions, _spiral())
    readouts = mutual_readouts(mutual)
    if phase < -np.pi:  # the meter counts the whole delay, and an angle forgets whole turns
        readouts["Phase"] = f"{quote(np.degrees(phase), 0)}°, same as {readouts['Phase']}"
    return Frame(
        pair_data(0.5, 0.5, spacing, _SCENE)
        | {
            "leads": _leads(spacing),
            "case": box_corners(_METER),
            "open name": (min(spacing, 1.9), 0.37, "2: open"),
            "close": (_FOOT, close) if spacing > 0.1 else None,
            "close name": (close, "at 0.1 λ") if spacing > 0.1 else None,
            "axes": _FOOT + np.array([[-0.5, 1.1], [-0.42j, 0.38j]]),
            "axis name": ([_FOOT + 1.1], "in step"),
            "spiral": _FOOT + _VOLT * trail,
            "voltage": (_FOOT, _FOOT + _VOLT * np.array([mutual])),
            "volts": (np.mean(_METER[:2]), _METER[3], f"picks up {in_words(abs(mutual), phase)}"),
        },
        readouts=readouts,
    )


def build() -> Explorer:
    rods = Panel(
        layers=[
            Line("leads", colour=BLACK, width=1.1),
            Line("case", colour=GREY, width=3),
            *pair_layers(_SCENE),
            Line("axes", colour=GREY, width=0.8),
            Labels("axis name", align="right", offset=(0, -9)),
            Labels("open name", size=11),
            Arrows("close", colour=GREY, width=1.6),
            Labels("close name", colour=GREY, align="left", offset=(6, 3)),
            Line("spiral", colour=PURPLE, width=2.4),
            Arrows("voltage", colour=BLACK, width=3),
            Labels("volts", size=11, offset=(0, -12)),
        ],
        handles=[Handle("spacing", at=lambda spacing: (spacing, 0.2))],
        xlim=_SCENE[:2],
        ylim=(_METER[2] - 0.03, _SCENE[3]),
        equal=True,
        bare=True,
        wide=True,
        height=5,
    )
    return Explorer(
        caption="Half-wave rod 1 carries 1 A, and its wave, drawn without its fading, passes rod "
        "2. The meter shows the voltage across rod 2's open gap as a phasor, with its trail. The "
        "part in step with the current is the resistance $R_{21}$. Computed with the cosine model.",
        alt="Waves run from a fed rod past a second rod, which is wired to a meter. As the rods "
        "are moved apart, the meter's arrow shrinks and turns, and draws a spiral.",
        controls=[_SPACING],
        panels=[rods],
        compute=_compute,
    )
