"""How many slices a self impedance needs with the thesis's kernel."""

from typing import Any

import numpy as np
from matplotlib.colors import to_hex, to_rgb

from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Steps
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import ETA, self_impedance

_K, _LENGTH = 2 * np.pi, 0.5
_RADII = (0.002, 0.0025, 0.00333, 0.004, 0.005, 0.007)
_SLICES = (25, 30, 40, 50, 70, 100, 130, 160, 200, 250, 300, 350, 400, 450, 500, 600, 800)
# On the drawing, in wavelengths: its half-width, the height of the spike, and the wire's top.
_WINDOW, _SPIKE, _TOP = 0.02, 0.015, -0.004
_WHOLE_ROD, _SHRUNK = -0.0225, 0.07  # where the whole rod is drawn, and at what scale
_BRACKET = 0.0009  # the depth of the mark under the slice
# A cut round the near side of a wire of radius 1, from top to bottom, seen a little from the right.
_ROUND = np.linspace(0, np.pi, 13)
_CUT = -0.25 * np.sin(_ROUND) + 1j * (np.cos(_ROUND) - 1)


def _kernel(u: np.ndarray, radius: float) -> np.ndarray:
    """Thesis (2.10) on the wire's surface, ``u`` = z − z' from the source."""
    r = np.hypot(radius, u)
    bracket = (1 + 1j * _K * r) * (2 * r**2 - 3 * radius**2) + (_K * radius * r) ** 2
    return np.exp(-1j * _K * r) / r**5 * bracket


def _midpoint_sum(radius: float, slices: int) -> complex:
    """The double sum. Pairs of slices equally far apart share one value of the kernel."""
    width = _LENGTH / slices
    current = np.sin(np.pi * (np.arange(slices) + 0.5) / slices)
    kernel = _kernel(width * np.arange(1 - slices, slices), radius)
    return 1j * ETA / (4 * np.pi * _K) * width**2 * np.correlate(current, current, "full") @ kernel


def _ohms(error: float) -> str:
    if abs(error) > 1000:
        return "over 1000 Ω"
    return f"{quote(abs(error))} Ω" if abs(error) > 0.1 else "under 0.1 Ω"


def _shades(colour: str) -> list[str]:
    """For the strips of :func:`_tube`: bright near the top, and dark underneath."""
    light = 0.55 + 0.6 * np.sin(_ROUND[1:] + 0.25) ** 2
    return [to_hex(np.minimum(each * np.array(to_rgb(colour)), 1)) for each in light]


def _tube(left: float, right: float, cut: np.ndarray) -> np.ndarray:
    """A length of wire as level strips, which overlap so that no seam shows."""
    rows = np.minimum(np.arange(len(cut) - 1)[:, None] + [0, 1, 2], len(cut) - 1)
    return np.hstack([left + cut[rows], right + cut[rows[:, ::-1]]])


def _wire(edges: np.ndarray, width: float, radius: float) -> dict[str, Any]:
    cut, bottom = 1j * _TOP + radius * _CUT, _TOP - 2 * radius
    ends = np.array([-_WINDOW, _WINDOW])
    return {
        "wire": _tube(-_WINDOW, _WINDOW, cut),
        "source": _tube(-width / 2, width / 2, cut),
        "end": _WINDOW + np.append(cut, -cut[::-1].conj()),
        "cuts": edges[:, None] + cut,
        "width": (width / 2 * np.array([-1, -1, 1, 1]), bottom - _BRACKET * np.array([0, 1, 1, 0])),
        "width name": (0, bottom - _BRACKET, f"one slice: {quote(width / radius, 2)} radii wide"),
        "whole rod": (_SHRUNK * _LENGTH / 2 * np.array([-1, 1]), _WHOLE_ROD),
        "magnified": np.r_[ends + 1j * bottom, _SHRUNK * ends[::-1] + 1j * _WHOLE_ROD],
    }


def _height(u: np.ndarray, radius: float) -> np.ndarray:
    """The kernel's real part on the drawing: upside down, with a spike of the same height."""
    return -_SPIKE * radius**3 * _kernel(u, radius).real


def _names(width: float, radius: float) -> dict[str, Any]:
    """The names of the curve, the steps and the area between them, each with a line to it."""
    u = np.array([-0.3 * radius, 0.45 * width])
    on_curve, under_corner = u + 1j * _height(u, radius)
    corner = width / 2 + 1j * _SPIKE
    names = np.array([-0.0105 + 0.009j, 0.0105 + 0.013j, 0.0105 + 0.006j])
    return {
        "leaders": np.column_stack([names, [on_curve, corner, (corner + under_corner) / 2]]),
        "field name": (names[:1], "the slice's\ntrue field"),
        "steps name": (names[1:2], "what the\nsum counts"),
        "error name": (names[2:], "miscounted"),
    }


def _compute(slices: int, radius: float) -> Frame:
    summed, exact = (
        _midpoint_sum(radius, slices),
        complex(self_impedance(_LENGTH, radius, "cosine")),
    )
    error = summed - exact
    width = _LENGTH / slices
    reach = int(_WINDOW / width + 0.5)
    middles = width * np.arange(-reach, reach + 1)
    edges = np.clip(np.append(middles - width / 2, middles[-1] + width / 2), -_WINDOW, _WINDOW)
    u = np.linspace(-_WINDOW, _WINDOW, 201)
    field = u + 1j * _height(u, radius)
    steps = np.repeat(edges, 2)[1:-1] + 1j * np.repeat(_height(middles, radius), 2)
    verdict = f"summed {quote(summed.imag, 0)} Ω, correct {quote(exact.imag, 0)} Ω"
    layers = {
        "field": field,
        "under the field": np.r_[-_WINDOW, field, _WINDOW],
        "steps": steps,
        "miscounted": np.append(field, steps[::-1]),
        "verdict": (0, _WHOLE_ROD, f"the whole rod's reactance:\n{verdict}"),
    }
    return Frame(
        layers | _wire(edges, width, radius) | _names(width, radius),
        readouts={
            "Error in R₁₁": _ohms(error.real),
            "Error in X₁₁": _ohms(error.imag),
        },
    )


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Fill("under the field", colour=ROLE_COLOURS["driven"], alpha=0.15),
            Fill("miscounted", colour=PURPLE, alpha=0.8),
            Line("steps", colour=BLACK, width=1.2),
            Line("field", colour=ROLE_COLOURS["driven"], width=2.4),
            Fill("magnified", colour=GREY, alpha=0.13),
            Rods("whole rod", colour=METAL, width=5),
            Fill("wire", colour=_shades(METAL), alpha=1),
            Fill("source", colour=_shades(ROLE_COLOURS["driven"]), alpha=1),
            Fill("end", colour=GREY, alpha=1),
            Line("cuts", colour=BLACK, width=0.7),
            Line("width", colour=BLACK, width=1.2),
            Line("leaders", colour=GREY, width=0.9),
            Labels("field name", colour=ROLE_COLOURS["driven"], size=11, align="right"),
            Labels("steps name", size=11, align="left", offset=(2, 0)),
            Labels("error name", colour=PURPLE, size=11, align="left", offset=(2, 0)),
            Labels("width name", size=11, offset=(0, -9)),
            Labels("verdict", size=12, offset=(0, -22)),
        ],
        handles=[
            Handle("slices", at=lambda slices, radius: (_LENGTH / slices / 2, _TOP - radius)),
            Handle("radius", at=lambda radius: (-0.9 * _WINDOW, _TOP - 2 * radius)),
        ],
        xlim=(-0.023, 0.023),
        ylim=(-0.029, 0.016),
        equal=True,
        bare=True,
        wide=True,
        height=4.8,
    )
    return Explorer(
        caption="The middle of a half-wave rod, magnified and cut into slices. The curve is one "
        "slice's field along the surface: the real part of the kernel, upside down and scaled to "
        "fit. The midpoint rule puts the steps in its place. Computed for the cosine current.",
        alt="A round wire cut into slices. Over the middle slice stands a sharp spike between two "
        "shallow dips. A staircase with a step for each slice fits it badly, the area between "
        "them is shaded, and the sum's reactance is wrong by thousands of ohms.",
        controls=[
            Steps("slices", "Slices", _SLICES, default=100),
            Steps("radius", "Radius a", _RADII, default=0.00333, unit="λ"),
        ],
        panels=[drawing],
        compute=_compute,
    )
