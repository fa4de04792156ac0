"""A lone element's impedance against its length, for wires from a hair to a fat tube."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.explorers import (
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
    Steps,
)
from yagi_edu.palette import BLACK, CURRENT, GREY, ROLE_COLOURS, look_of
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import dimension
from yagi_edu.solver import self_impedance

_LENGTH = Slider("length", "Length L", 0.4, 0.56, step=0.002, default=0.47, unit="λ")
_LENGTHS = np.array(_LENGTH.positions)
_RADII = (0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.00333, 0.005, 0.007, 0.01)
_ALONG = np.linspace(-0.5, 0.5, 25)
_CURRENT_SCALE = 3.6  # wavelengths on the drawing, for an ampere
_NEARLY_RESONANT_OHMS = 4


@cache
def _curve(radius: float) -> np.ndarray:
    return self_impedance(_LENGTHS, radius, "cosine")


def _own(length: float, radius: float) -> complex:
    return complex(np.interp(length, _LENGTHS, _curve(radius)))


def _verdict(reactance: float) -> str:
    if abs(reactance) < _NEARLY_RESONANT_OHMS:
        return "resonant"
    return "too long: inductive" if reactance > 0 else "too short: capacitive"


def _compute(length: float, radius: float) -> Frame:
    curve, own = _curve(radius), _own(length, radius)
    arch = _CURRENT_SCALE / own * np.cos(np.pi * _ALONG)
    resonant = np.interp(0, curve.imag, _LENGTHS)
    return Frame(
        {
            "current": lambda turn: (length * _ALONG, (arch * turn).real),
            "axis": ([-length / 2, length / 2], 0),
            "rod": (length / 2 * np.array([-1, 1, 1, -1]), radius * np.array([-1, -1, 1, 1])),
            "feed": (0, 0),
            "resonance": ([[-resonant / 2], [resonant / 2]], [-0.04, 0.062]),
            "resonance name": (resonant / 2, 0.062, "resonant tip"),
            "verdict": (-0.03, 0.062, _verdict(own.imag)),
            "resistance": (_LENGTHS, curve.real),
            "reactance": (_LENGTHS, curve.imag),
            "parts": (length, [own.real, own.imag]),
        },
        readouts={"Z₁₁": f"{quote(own)} Ω", "Resonant at": f"{quote(resonant, 3)} λ"},
    )


def _half_wave(ax: Axes) -> None:
    dimension(ax, (-0.25, -0.068), (0.25, -0.068), "half a wavelength", "below", colour=GREY)


def _zero_and_ticks(ax: Axes) -> None:
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.set_xticks([0.4, 0.45, 0.5, 0.55])


def build() -> Explorer:
    rod = Panel(
        layers=[
            Fill("current", colour=CURRENT, alpha=0.5, cycles=True),
            Line("resonance", colour=BLACK, width=1, style="dashed"),
            Line("axis", colour=ROLE_COLOURS["driven"], width=0.8),
            Fill("rod", colour=ROLE_COLOURS["driven"], alpha=1),
            Markers("feed", colour=BLACK),
            Labels("resonance name", offset=(0, 9)),
            Labels("verdict", offset=(0, 9), size=11),
        ],
        handles=[
            Handle("length", at=lambda length: (length / 2, 0)),
            Handle("radius", at=lambda radius: (-0.12, radius)),
        ],
        xlim=(-0.33, 0.33),
        ylim=(-0.105, 0.1),
        background=_half_wave,
        equal=True,
        bare=True,
        wide=True,
    )
    parts = Panel(
        layers=[
            Line.of("resistance", label_at=0.15),
            Line.of("reactance", label_at=0.2, label_offset=(30, -10)),
            Markers("parts", colour=[look_of(name).colour for name in ("resistance", "reactance")]),
        ],
        handles=[Handle("length", at=lambda length, radius: (length, _own(length, radius).imag))],
        xlabel="length $L$ (λ)",
        ylabel="self impedance (Ω)",
        xlim=(0.395, 0.565),
        ylim=(-260, 210),
        background=_zero_and_ticks,
        wide=True,
        height=2.7,
    )
    return Explorer(
        caption="One rod, to scale in length and thickness, with the current that 1 V drives in "
        "it; and its impedance against its length. Computed with the cosine model.",
        alt="A rod between two marks at its resonant length. Below, a gently rising resistance and "
        "a steeply rising reactance that passes through zero.",
        controls=[_LENGTH, Steps("radius", "Radius a", _RADII, default=0.00333, unit="λ")],
        panels=[rod, parts],
        compute=_compute,
    )
