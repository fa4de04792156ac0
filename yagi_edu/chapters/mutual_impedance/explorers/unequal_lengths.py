"""What the two lengths do to a mutual impedance: much to its size, little to its phase."""

import numpy as np

from yagi_edu.chapters.mutual_impedance.explorers._fed_rod import (
    in_words,
    mutual_readouts,
    pair_data,
    pair_layers,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import mutual_impedance

_SHORTEST, _RESONANT = 0.3, 0.469  # wavelengths; resonance is for a radius of 0.00333 λ
_CYCLES = np.linspace(-0.75, 0.75, 61)  # from the peak of rod 1's current
# Wavelengths on the drawing.
_SCENE = (-0.3, 0.95, -0.35, 0.35)
_SCREEN = (-0.22, 0.87, -1.0, -0.43)
_ZERO, _PERIOD, _VOLT = 0.325 - 0.725j, 0.68, 0.0021  # the screen's origin and its two scales


def _trace(mutual: complex, cycles: np.ndarray = _CYCLES) -> np.ndarray:
    volts = (mutual * np.exp(2j * np.pi * cycles)).real
    return _ZERO + _PERIOD * cycles + 1j * _VOLT * volts


def _compute(length_1: float, length_2: float, spacing: float) -> Frame:
    mutual, short = mutual_impedance(length_1, [length_2, _SHORTEST], spacing, "cosine")
    trace, short_trace = _trace(mutual), _trace(short)
    rising = _trace(mutual, np.array([-0.13]) - np.angle(mutual) / (2 * np.pi))  # before its crest
    longer, more = length_2 / _SHORTEST - 1, abs(mutual / short) - 1
    marks = {
        "open name": (spacing + 0.1, 0, "2: open"),
        "added": spacing + np.outer([0.5j, -0.5j], [_SHORTEST, length_2]) if longer else None,
        "added name": (spacing, 0.165, f"{quote(100 * longer, 0)} % longer") if longer else None,
        "resonance": (spacing + np.array([-0.04, 0.04]), [[_RESONANT / 2], [-_RESONANT / 2]]),
        "resonance name": (spacing + 0.04, _RESONANT / 2, "resonant length"),
        "axis": (_SCREEN[:2], _ZERO.imag),
        "current's peak": _ZERO + np.array([-0.19j, 0]),
        "peak name": ([_ZERO - 0.19j], "rod 1's current peaks now"),
        "time": (_SCREEN[1], _SCREEN[2], "time →"),
        "gained": np.append(trace, short_trace[::-1]),
        "gained name": (rising, f"{quote(100 * more, 0)} % more volts") if longer else None,
        "voltage": trace,
        "short rod's voltage": short_trace,
        "volts": (
            _ZERO.real,
            _SCREEN[3],
            f"rod 2 picks up {in_words(abs(mutual), np.angle(mutual))}",
        ),
    }
    return Frame(
        pair_data(length_1, length_2, spacing, _SCENE, _SCREEN) | marks,
        readouts=mutual_readouts(mutual),
    )


def build() -> Explorer:
    rods = Panel(
        layers=[
            *pair_layers(_SCENE),
            Rods("added", colour=PURPLE, width=7),
            Line("resonance", colour=BLACK, width=1, style="dotted"),
            Labels("open name", size=11, align="left"),
            Labels("added name", size=11, align="left", offset=(14, 0)),
            Labels("resonance name", align="left", offset=(4, 2)),
            Line("axis", colour=GREY, width=0.8),
            Line("current's peak", colour=CURRENT),
            Labels("peak name", offset=(0, -8)),
            Fill("gained", colour=PURPLE, alpha=0.8),
            Line("short rod's voltage", colour=GREY, width=2.4),
            Line("voltage", colour=BLACK, width=2),
            Labels("gained name", size=11, align="right", offset=(-2, 9)),
            Labels("volts", size=11, offset=(0, -12)),
            Labels("time", align="right", offset=(-6, 10)),
        ],
        handles=[
            Handle("length_1", at=lambda length_1: (0, length_1 / 2)),
            Handle("length_2", at=lambda length_2, spacing: (spacing, -length_2 / 2)),
            Handle("spacing", at=lambda spacing: (spacing, 0.08)),
        ],
        xlim=_SCENE[:2],
        ylim=(_SCREEN[2] - 0.02, _SCENE[3]),
        equal=True,
        bare=True,
        wide=True,
        height=5.3,
    )
    return Explorer(
        caption="Two rods, to scale. Rod 1 carries 1 A, and an oscilloscope shows the voltage "
        "across the open gap of rod 2. The grey trace is for rod 2's grey part alone, 0.3 λ long. "
        "The shading is what its tips add. Computed with the cosine model.",
        alt="Two parallel rods in the wave of the first. The second has been lengthened at both "
        "tips. On a screen wired to it, a sine wave is taller than that of the shorter rod.",
        controls=[
            Slider("length_1", "Length L₁", 0.3, 0.6, step=0.02, default=0.48, unit="λ"),
            Slider("length_2", "Length L₂", 0.3, 0.6, step=0.02, default=0.44, unit="λ"),
            Slider(
                "spacing",
                "Spacing d",
                0.1,
                0.5,
                step=0.025,
                page_step=0.05,
                default=0.15,
                unit="λ",
            ),
        ],
        panels=[rods],
        compute=_compute,
    )
