"""What the two lengths do to a mutual impedance: much to its size, little to its phase."""

import numpy as np

from yagi_edu.chapters.mutual_impedance.explorers._fed_rod import (
    GAP,
    in_words,
    mutual_readouts,
    pair_data,
    pair_layers,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.palette import BLACK, CURRENT, GREY, PURPLE
from yagi_edu.solver import mutual_impedance

_OPENING = (0.48, 0.44, 0.15)  # the two lengths, and the spacing
# Wavelengths on the drawing.
_SCENE = (-0.25, 1.35, -0.45, 0.4)
_SCREEN = (0.62, 1.33, -0.36, 0.38)
_VOLT = 0.0027
_CYCLES = np.linspace(-0.75, 0.75, 61)  # from the peak of rod 1's current
_MIDDLE = 0.975


def _trace(mutual: complex) -> np.ndarray:
    volts = (mutual * np.exp(2j * np.pi * _CYCLES)).real
    return _MIDDLE + 0.42 * _CYCLES + 1j * _VOLT * volts


def _compute(length_1: float, length_2: float, spacing: float) -> Frame:
    mutual = complex(mutual_impedance(length_1, length_2, spacing, "cosine"))
    trace, moved = _trace(mutual), (length_1, length_2, spacing) != _OPENING
    before = _trace(complex(mutual_impedance(*_OPENING, "cosine")))
    return Frame(
        pair_data(length_1, length_2, spacing, _SCENE, _SCREEN)
        | {
            "leads": ([spacing, _SCREEN[0]], [[GAP / 2], [-GAP / 2]]),
            "open name": (min(spacing, 0.45), -length_2 / 2, "2: open"),
            "axis": (_SCREEN[:2], 0),
            "current's peak": (_MIDDLE, [-0.27, 0.27]),
            "peak name": (_MIDDLE, _SCREEN[2], "rod 1's current peaks"),
            "time": (_MIDDLE, _SCREEN[2], "time → (dotted: before)" if moved else "time →"),
            "area": np.r_[trace[0].real, trace, trace[-1].real],
            "voltage": trace,
            "before": before if moved else None,
            "volts": (_MIDDLE, _SCREEN[3], f"picks up {in_words(abs(mutual), np.angle(mutual))}"),
        },
        readouts=mutual_readouts(mutual),
    )


def build() -> Explorer:
    rods = Panel(
        layers=[
            *pair_layers(),
            Labels("open name", align="left", offset=(-14, -13)),
            Line("axis", colour=GREY, width=0.8),
            Line("current's peak", colour=CURRENT),
            Labels("peak name", offset=(0, 9)),
            Fill("area", colour=PURPLE),
            Line("before", colour=BLACK, width=1.2, style="dotted"),
            Line("voltage", colour=BLACK, width=2.6),
            Labels("volts", offset=(0, -12)),
            Labels("time", offset=(0, -11)),
        ],
        handles=[
            Handle("length_1", at=lambda length_1: (0, length_1 / 2)),
            Handle("length_2", at=lambda length_2, spacing: (spacing, length_2 / 2)),
            Handle("spacing", at=lambda spacing: (spacing, -0.09)),
        ],
        xlim=_SCENE[:2],
        ylim=_SCENE[2:],
        equal=True,
        bare=True,
        wide=True,
        height=4,
    )
    first, second, apart = _OPENING
    return Explorer(
        caption="Two rods of any lengths, to scale. Rod 1 carries 1 A, and an oscilloscope shows "
        "the voltage across the open gap of rod 2. The upright line marks the instant at which "
        "the current peaks. Computed with the cosine model.",
        alt="Two parallel rods in the wave of the first. On a screen wired to the second, a sine "
        "wave grows with either length, and slides sideways with the spacing.",
        controls=[
            Slider("length_1", "Length L₁", 0.3, 0.6, step=0.02, default=first, unit="λ"),
            Slider("length_2", "Length L₂", 0.3, 0.6, step=0.02, default=second, unit="λ"),
            Slider(
                "spacing",
                "Spacing d",
                0.1,
                0.5,
                step=0.025,
                page_step=0.05,
                default=apart,
                unit="λ",
            ),
        ],
        panels=[rods],
        compute=_compute,
    )
