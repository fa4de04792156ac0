"""A thick rod resonates shorter than a thin wire, as its reactance changes more slowly."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_hex, to_rgb

from yagi_edu.explorers import (
    Arrows,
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
from yagi_edu.palette import BLACK, CURRENT, GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import self_impedance

_LENGTH = Slider("length", "Length L", 0.4, 0.56, step=0.002, default=0.462, unit="λ")
_LENGTHS = np.array(_LENGTH.positions)
_RADII = (0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.00333, 0.005, 0.007, 0.01)
_THIN, _NEARLY_RESONANT_OHMS = _RADII[0], 4
_ALONG = np.linspace(0, 1, 25)
# Wavelengths on the drawing: the thin wire's height, and an ampere.
_ABOVE, _CURRENT_SCALE = 0.095, 2.4
# The strips that make the rod look round: each one's share of the radius, and its brightness.
_STRIPS, _LIGHT = np.array([1, 0.75, 0.45, 0.15]), (0.7, 0.9, 1.1, 1.35)
_HUE = ROLE_COLOURS["driven"]


@cache
def _curve(radius: float) -> np.ndarray:
    return self_impedance(_LENGTHS, radius, "cosine")


def _own(length: float, radius: float) -> complex:
    return complex(np.interp(length, _LENGTHS, _curve(radius)))


def _resonant(radius: float) -> float:
    return float(np.interp(0, _curve(radius).imag, _LENGTHS))


def _state(reactance: float) -> str:
    if abs(reactance) < _NEARLY_RESONANT_OHMS:
        return "resonant"
    return f"too {'long' if reactance > 0 else 'short'}, reactance {quote(reactance, 0)} Ω"


def _verdict(radius: float) -> str:
    if radius == _THIN:
        return "equally thin, they resonate at one length"
    return f"{quote(radius / _THIN, 0)} times as thick, so it resonates shorter"


def _compute(length: float, radius: float) -> Frame:
    """Where there are two of a thing, the thin wire's is first."""
    resonant, heights = np.array([_resonant(_THIN), _resonant(radius)]), np.array([_ABOVE, 0])
    lengths, own = np.array([resonant[0], length]), _own(length, radius)
    arches = np.outer(
        _CURRENT_SCALE / np.array([_own(lengths[0], _THIN), own]), np.sin(np.pi * _ALONG)
    )
    marks, reached = resonant + 1j * heights, np.less_equal(_LENGTHS, length)
    layers: dict[str, Any] = {
        "currents": lambda turn: (
            np.outer(lengths, _ALONG),
            heights[:, None] + (arches * turn).real,
        ),
        "wires": (np.outer(lengths, [0, 1]), heights[:, None]),
        "rod": ([0, length, length, 0], radius * np.outer(_STRIPS, [-1, -1, 1, 1])),
        "feeds": (lengths / 2, heights),
        "names": (0, heights - [0, 0.018], ["thin wire: resonant", f"rod: {_state(own.imag)}"]),
        "resonance": marks[:, None] + [-0.026j, 0.014j],
        "cuts": (0.5 + 1j * heights - 0.02j, marks - 0.02j),
        "cut names": (0.5, heights - 0.02, [f"cut {quote(100 - 200 * x, 0)} %" for x in resonant]),
        "verdict": (0.3, -0.072, _verdict(radius)),
        "thin wire": (_LENGTHS, _curve(_THIN).imag),
        "reactance": (_LENGTHS[reached], _curve(radius).imag[reached]),
        "now": (lengths, [0, own.imag]),
    }
    readouts = {"Rod's Z₁₁": f"{quote(own)} Ω", "Resonant at": f"{quote(resonant[1], 3)} λ"}
    return Frame(layers, readouts)


def _half_wave(ax: Axes) -> None:
    ax.plot([0.5, 0.5], [-0.035, _ABOVE + 0.03], color=GREY, linewidth=1, linestyle="dashed")
    ax.text(0.5, _ABOVE + 0.033, "half a wavelength", ha="center", va="bottom")


def _zero_and_ticks(ax: Axes) -> None:
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.set_xticks([0.4, 0.45, 0.5, 0.55])


def build() -> Explorer:
    shades = [to_hex(tuple(np.minimum(each * np.array(to_rgb(_HUE)), 1))) for each in _LIGHT]
    rods = Panel(
        layers=[
            Fill("currents", colour=CURRENT, alpha=0.4, cycles=True),
            Line("wires", colour=_HUE, width=1.2),
            Fill("rod", colour=shades, alpha=1),
            Markers("feeds", colour=BLACK),
            Line("resonance", colour=BLACK, width=1.2),
            Arrows("cuts", colour=PURPLE, width=2.4),
            Labels("cut names", size=11, align="left", offset=(4, -2)),
            Labels("names", size=11, align="left", offset=(0, -10)),
            Labels("verdict", size=12),
        ],
        handles=[
            Handle("length", at=lambda length: (length, 0)),
            Handle("radius", at=lambda radius: (0.35, radius + 0.004)),
        ],
        xlim=(-0.01, 0.61),
        ylim=(-0.087, 0.155),
        background=_half_wave,
        equal=True,
        bare=True,
        wide=True,
    )
    graph = Panel(
        layers=[
            Line("thin wire", label="thin wire", colour=GREY, label_at=0.2, label_offset=(34, -8)),
            Line("reactance", colour=_HUE, width=4),
            Markers("now", colour=[GREY, _HUE], size=9),
        ],
        xlabel="length $L$ (λ)",
        ylabel="reactance (Ω)",
        xlim=(0.395, 0.565),
        ylim=(-260, 210),
        background=_zero_and_ticks,
        wide=True,
        height=2.0,
    )
    return Explorer(
        caption="A thin wire and a thick rod resonate at different lengths, marked by the ticks. "
        "Each has the current that 1 V drives in it, and the rod is to scale. The graph follows "
        "the rod's reactance as far as its present length. Computed with the cosine model.",
        alt="A thin wire ends a little short of half a wavelength, and a thick rod under it ends "
        "shorter still. Below, the wire's reactance rises steeply through zero, the rod's gently.",
        controls=[_LENGTH, Steps("radius", "Radius a", _RADII, default=0.007, unit="λ")],
        panels=[rods, graph],
        compute=_compute,
    )
