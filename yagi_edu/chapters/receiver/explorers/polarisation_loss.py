"""A Yagi rolled about its boom in a wave of any polarisation."""

import numpy as np

from yagi_edu import designs
from yagi_edu.array_types import Complexes
from yagi_edu.chapters.receiver.explorers._posed import posed
from yagi_edu.explorers import (
    AntennaView,
    Arrows,
    Explorer,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
)
from yagi_edu.painter.space import Space
from yagi_edu.palette import BLACK, CREST, GREY, PURPLE
from yagi_edu.plots import quote

_YAGI = designs.NBS[0].yagi
_CYCLE = np.exp(2j * np.pi * np.linspace(0, 1, 73))
_AHEAD = np.linspace(0.3, 1.3, 41)  # where the wave is drawn, in wavelengths from the mast
_SWING = 0.22  # the drawn length of a linear wave's field
_SWING_DEG = 40
# The meter lies square to the opening view, so that it looks level. Its points are x + jz.
_METER, _METER_Y = 0.55 + 0.42 * np.exp(1j * np.radians(_SWING_DEG)) * np.array([0, 1]), -0.4


def _across(x: float | np.ndarray, points: Complexes) -> Space:
    """Points in a plane across the boom, with the horizontal as their real part."""
    return Space(x, _SWING * np.imag(points), -_SWING * np.real(points))


def _tips(roll: int) -> Space:
    return _across(-0.1, 1.15 * np.exp(1j * np.radians(roll)) * np.array([1, -1]))


def _compute(roll: int, roundness: float) -> Frame:
    # Both fields together always carry the same power.
    long, short = np.array([1, -1j * roundness]) / np.hypot(1, roundness)
    direction = np.exp(1j * np.radians(roll))
    along = long * direction.real + short * direction.imag
    share, front = abs(along) ** 2, _AHEAD[0]
    filled = _METER[0] + np.array([0, share]) * np.diff(_METER)

    def field(turn: Complexes) -> Complexes:
        return (long * turn).real + 1j * (short * turn).real

    def felt(turn: Complexes) -> Complexes:
        return (along * turn).real * direction

    def wave(turn: Complexes) -> Space:
        return _across(_AHEAD, field(turn * np.exp(2j * np.pi * (_AHEAD - _AHEAD[0]))))

    def spokes(turn: Complexes) -> Space:
        x, y, z = (np.asarray(part)[::2, None] for part in wave(turn))
        return Space(x, y * [0, 1], z * [0, 1])

    return Frame(
        posed(_YAGI, mast=0.5, roll_deg=-roll)
        | {
            "axis": Space(_AHEAD[[0, -1]], 0, 0),
            "spokes": spokes,
            "wave": wave,
            "wave's name": (Space(1.1, -0.3, 0), "the wave's field"),
            "ellipse": _across(front, field(_CYCLE)),
            "drop": lambda turn: _across(front, np.array([field(turn), felt(turn)])),
            "field": lambda turn: (Space(front, 0, 0), _across(front, field(turn))),
            "felt": lambda turn: (Space(front, 0, 0), _across(front, felt(turn))),
            "leader": lambda turn: _across(front, np.array([felt(turn) / 2, 0.34j / _SWING])),
            "felt's name": (Space(front, 0.34, 0), "its part along the rods"),
            "meter": Space(_METER.real, _METER_Y, _METER.imag),
            "received": Space(filled.real, _METER_Y, filled.imag),
            "share": (Space(_METER[0].real, _METER_Y, 0), f"{100 * share:.0f} % received"),
        },
        readouts={
            "Share received": f"{100 * share:.0f} %",
            "Loss": f"{quote(-10 * np.log10(share))} dB" if share > 1e-9 else "total",
        },
    )


def build() -> Explorer:
    room = [(x, y, z) for x in (-0.3, 0.3) for y in (-0.2, 0.2) for z in (-0.27, 0.27)]
    room += [(1.3, 0.2, 0), (1.3, 0, 0.25), (0.3, 0.38, 0), (0.9, _METER_Y, 0.3)]
    view = AntennaView(_YAGI, angles=(_SWING_DEG, 26), room=room)
    marks = [
        Line("axis", colour=GREY, width=0.8),
        Line("spokes", colour=CREST, width=1, cycles=True),
        Line("wave", colour=CREST, width=2.2, cycles=True),
        Line("ellipse", colour=CREST, width=1),
        Line("drop", colour=BLACK, width=1.2, style="dotted", cycles=True),
        Arrows("field", colour=CREST, width=3.4, cycles=True),
        Arrows("felt", colour=BLACK, width=3.4, cycles=True),
        Line("meter", colour=GREY, width=12, alpha=0.25),
        Line("received", colour=PURPLE, width=12),
        Labels("wave's name", colour=CREST, size=12),
        Line("leader", colour=GREY, width=0.8, cycles=True),
        Labels("felt's name", size=11, offset=(-14, 8)),
        Labels("share", size=12, align="left", offset=(0, 15)),
    ]
    return Explorer(
        caption="A wave arrives at a Yagi, which receives only the part of its field that lies "
        "along the rods. A roundness of 0 is a linear wave, and 1 a circular one.",
        alt="A rolled Yagi faces a wave that is flat or a corkscrew. The field's arrow casts a "
        "shadow along the rods, and a bar shows the share of the power that is received.",
        controls=[
            Slider("roll", "Roll of the Yagi", 0, 175, step=5, default=55, unit="°"),
            Slider("roundness", "Roundness of the wave", 0.0, 1.0, step=0.1, default=0.0),
        ],
        panels=[view.panel(marks, [Handle("roll", at=_tips)], height=4.4)],
        compute=_compute,
    )
