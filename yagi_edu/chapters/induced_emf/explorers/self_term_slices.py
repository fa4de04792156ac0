"""How many slices a self impedance needs with the thesis's kernel."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.colors import to_hex, to_rgb

from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Steps
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import ETA, self_impedance

_K, _LENGTH = 2 * np.pi, 0.5
_RADII = (0.002, 0.0025, 0.00333, 0.004, 0.005, 0.007)
_SLICES = (25, 30, 40, 50, 70, 100, 130, 160, 200, 250, 300, 350, 400, 450, 500, 600, 800)
_FINE = 450  # the slices of the second picture
# On the drawing, in wavelengths: its half-width, the height of the spike, and the wire's top.
_WINDOW, _SPIKE, _TOP = 0.02, 0.012, -0.003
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
    size = abs(error)
    return f"{quote(size, 0 if size > 10 else 1)} Ω" if size > 0.1 else "under 0.1 Ω"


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
    return {
        "wire": _tube(-_WINDOW, _WINDOW, cut),
        "source": _tube(-width / 2, width / 2, cut),
        "end": _WINDOW + np.append(cut, -cut[::-1].conj()),
        "cuts": edges[:, None] + cut,
        "width name": (0, bottom, f"the rod, in slices {quote(width / radius, 2)} radii wide"),
    }


def _height(u: np.ndarray, radius: float) -> np.ndarray:
    """The kernel's real part on the drawing: upside down, with a spike of the same height."""
    return -_SPIKE * radius**3 * _kernel(u, radius).real


def _verdict(slices: int, summed: float, exact: float) -> str:
    found = f"the reactance adds up to {quote(summed, 0)} Ω"
    if abs(summed - exact) < 1:
        return f"{slices} slices follow the spike, so\n{found}: right"
    return f"{slices} slices are too wide for the spike, so\n{found}, not {quote(exact, 0)}"


def _sliced(name: str, slices: int, radius: float) -> tuple[dict[str, Any], complex]:
    """One picture's layers, and the error of its sum."""
    summed, exact = _midpoint_sum(radius, slices), self_impedance(_LENGTH, radius, "cosine")
    width = _LENGTH / slices
    reach = int(_WINDOW / width + 0.5)
    middles = width * np.arange(-reach, reach + 1)
    edges = np.clip(np.append(middles - width / 2, middles[-1] + width / 2), -_WINDOW, _WINDOW)
    u = np.linspace(-_WINDOW, _WINDOW, 201)
    field = u + 1j * _height(u, radius)
    steps = np.repeat(edges, 2)[1:-1] + 1j * np.repeat(_height(middles, radius), 2)
    beside = max(width / 2, 0.6 * radius)
    layers = _wire(edges, width, radius) | {
        "field": field,
        "steps": steps,
        "miscounted": np.append(field, steps[::-1]),
        "field name": None if name else (-beside, 0.6 * _SPIKE, "a slice's\nfield"),
        "error name": (beside, 0.7 * _SPIKE, "counted\nwrongly") if width > radius / 2 else None,
        "verdict": (0, _SPIKE, _verdict(slices, summed.imag, float(exact.imag))),
    }
    return {name + key: data for key, data in layers.items()}, complex(summed - exact)


def _compute(slices: int, radius: float) -> Frame:
    (chosen, error), (fine, _) = _sliced("", slices, radius), _sliced("fine ", _FINE, radius)
    readouts = {"Error in R₁₁": _ohms(error.real), "Error in X₁₁": _ohms(error.imag)}
    return Frame(chosen | fine, readouts)


def _panel(name: str, handles: Sequence[Handle] = ()) -> Panel:
    hue = ROLE_COLOURS["driven"]
    return Panel(
        layers=[
            Fill(f"{name}miscounted", colour=PURPLE, alpha=0.8),
            Line(f"{name}field", colour=hue, width=2.4),
            Line(f"{name}steps", colour=BLACK, width=1),
            Fill(f"{name}wire", colour=_shades(METAL), alpha=1),
            Fill(f"{name}source", colour=_shades(hue), alpha=1),
            Fill(f"{name}end", colour=GREY, alpha=1),
            Line(f"{name}cuts", colour=BLACK, width=0.6),
            Labels(f"{name}field name", colour=hue, size=11, align="right", offset=(-5, 0)),
            Labels(f"{name}error name", colour=PURPLE, size=11, align="left", offset=(5, 0)),
            Labels(f"{name}width name", size=11, offset=(0, -9)),
            Labels(f"{name}verdict", size=11, offset=(0, 22)),
        ],
        handles=handles,
        xlim=(-0.024, 0.024),
        ylim=(-0.02, 0.018),
        equal=True,
        bare=True,
        height=3.2,
    )


def build() -> Explorer:
    handles = [
        Handle("slices", at=lambda slices, radius: (_LENGTH / slices / 2, _TOP - radius)),
        Handle("radius", at=lambda radius: (-0.95 * _WINDOW, _TOP - 2 * radius)),
    ]
    return Explorer(
        caption="The middle of a half-wave rod, magnified, and cut into your number of slices and "
        "into 450. The curve is one slice's field: the real part of the kernel, upside down and "
        "scaled to fit. The sum counts the steps in its place. Computed for the cosine current.",
        alt="A round wire cut into wide slices, and again into narrow ones. Over each stands a "
        "sharp spike between two dips. Wide steps fit it badly, and the reactance is wrong by "
        "thousands of ohms. Narrow steps follow it, and the reactance is right.",
        controls=[
            Steps("slices", "Slices", _SLICES, default=100),
            Steps("radius", "Radius a", _RADII, default=0.00333, unit="λ"),
        ],
        panels=[_panel("", handles), _panel("fine ")],
        compute=_compute,
    )
