"""One rod's wave pushes along another, and the pushes add up to a voltage across its gap."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu.explorers import (
    Arrows,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Heatmap,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREY, METAL, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import mutual_impedance, near_field

_SOURCE_LENGTH, _GAP = 0.5, 0.05
_CELL, _LEFT, _RIGHT, _REACH = 0.05, -0.35, 1.5, 0.45  # wavelengths
_STRONGEST = 65  # volts: the field times the distance, for 1 A
ARROW_SCALE = 0.0006  # wavelengths drawn, for a volt per wavelength
_METER_AWAY, _METER_RADIUS, _VOLTS_A_RADIAN = 0.33, 0.15, 75
# exp(jωt) at each instant: the real part of a phasor is seen at one, the imaginary at the other.
_TURNS = {"resistance": 1, "reactance": -1j}


@cache
def _wave() -> np.ndarray:
    x = np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL)
    z = np.arange(_CELL / 2 - _REACH, _REACH, _CELL)[:, None]
    # Without its fading with distance, or nothing would be seen far from the rod.
    field = near_field(_SOURCE_LENGTH, abs(x), z, "cosine")
    return field * np.hypot(np.hypot(x, z), 0.2) / _STRONGEST


def _voltmeter(gap: float, volts: float) -> dict[str, Any]:
    """A meter with its zero in the middle, wired to a gap that is ``gap`` along the x axis."""
    centre = gap + _METER_AWAY
    face = centre + _METER_RADIUS * np.exp(1j * np.linspace(0, 2 * np.pi, 41))
    pivot, ticks = centre - 0.04j, 1j * np.exp(1j * np.linspace(-1.1, 1.1, 7))
    needle = 0.16j * np.exp(-1j * volts / _VOLTS_A_RADIAN)
    return {
        "leads": ([gap, centre - 0.98 * _METER_RADIUS], np.array([[_GAP / 2], [-_GAP / 2]])),
        "face": face,
        "case": face,
        "ticks": pivot + np.outer(ticks, [0.125, 0.15]),
        "needle": pivot + np.array([0, needle]),
        "signs": (gap + 0.085, [0.085, -0.085], ["+", "−"]),  # of the leads, so they never swap
        "reading": (centre, -0.09, f"{quote(volts, 0)} V"),
        "meter name": (centre, -_METER_RADIUS, "voltage\nat the gap"),
    }


def _way(field: np.ndarray) -> str:
    if np.all(field > 0):
        return "up"
    return "down" if np.all(field < 0) else "both ways"


def _compute(spacing: float, length: float, part: str) -> Frame:
    turn, along = _TURNS[part], np.linspace(-0.5, 0.5, 21)
    mutual = mutual_impedance(length, _SOURCE_LENGTH, spacing, "cosine")
    volts, amperes = float((mutual * turn).real), np.real(turn)
    z = length * np.array([-3, -1, 1, 3]) / 8
    field = (near_field(_SOURCE_LENGTH, spacing, z, "cosine") * turn).real
    middles, halves = spacing - 0.055 + 1j * z, 0.5j * ARROW_SCALE * field
    layers = {
        "wave": (_wave() * turn).real,
        "current": (-0.1 * amperes * np.cos(np.pi * along), _SOURCE_LENGTH * along),
        "rod 2": (0, [-_SOURCE_LENGTH / 2, _SOURCE_LENGTH / 2]),
        "feed": (0, 0),
        "rod 1": (spacing, np.outer([-0.5, 0.5], [_GAP, length])),
        "pushes": (middles - halves, middles + halves),
        "source name": (-0.04, -0.3, f"rod 2:\n{quote(amperes, 0)} A now"),
        "rod 1 name": (spacing, max(length / 2, 0.22), "rod 1"),
        "push name": (
            (_LEFT + _RIGHT) / 2,
            _REACH + 0.05,
            f"rod 2's wave pushes {_way(field)} along rod 1",
        ),
    }
    return Frame(
        layers | _voltmeter(spacing, volts),
        readouts={
            "Resistance R₁₂": f"{quote(mutual.real)} Ω",
            "Reactance X₁₂": f"{quote(mutual.imag)} Ω",
        },
    )


def build() -> Explorer:
    field = (_LEFT, _RIGHT, -_REACH, _REACH)
    drawing = Panel(
        layers=[
            Heatmap("wave", limits=(-1, 1), colormap="wave", smooth=True, alpha=0.55, extent=field),
            Fill("current", colour=CURRENT, alpha=0.85),
            Line("leads", colour=BLACK, width=1.3),
            Rods("rod 2", colour=ROLE_COLOURS["driven"], width=6),
            Rods("rod 1", colour=ROLE_COLOURS["director"], width=6),
            Markers("feed", colour=BLACK, size=9),
            Arrows("pushes", colour=BLACK, width=2.2),
            Fill("face", colour="white", alpha=0.95),
            Rods("case", colour=METAL, width=3),
            Line("ticks", colour=GREY, width=1),
            Line("needle", colour=BLACK, width=2.2),
            Labels("signs", size=13),
            Labels("reading", size=11),
            Labels("meter name", size=11, offset=(0, -17)),
            Labels("source name", size=11, align="right"),
            Labels("rod 1 name", size=11, align="left", offset=(13, 0)),
            Labels("push name", size=12),
        ],
        handles=[
            Handle("spacing", at=lambda spacing, length: (spacing, -length / 2 - 0.02)),
            Handle("length", at=lambda spacing, length: (spacing, length / 2)),
        ],
        xlim=(_LEFT, _RIGHT),
        ylim=(-_REACH, _REACH + 0.1),
        equal=True,
        bare=True,
        wide=True,
        height=3.6,
    )
    instants = {"current at its peak (R)": "resistance", "¼ cycle earlier (X)": "reactance"}
    return Explorer(
        caption="One instant of the field $E_z$ of rod 2, with its fading taken out of the bands. "
        "The arrows are that field along rod 1. The meter reads their sum, weighted by $f_1$, "
        "from + to −. When rod 2's current is at its peak of 1 A, that voltage is $R_{12}$ times "
        "1 A. Computed with the cosine model.",
        alt="Bands of field spread from a fed rod. A second rod stands in one band, with arrows "
        "along it, and a voltmeter is wired across the gap at its centre.",
        controls=[
            Slider("spacing", "Spacing d", 0.1, 1.0, step=0.025, default=0.25, unit="λ"),
            Slider("length", "Length L₁", 0.3, 0.7, step=0.05, default=0.5, unit="λ"),
            Choice("part", "Instant", instants),
        ],
        panels=[drawing],
        compute=_compute,
    )
