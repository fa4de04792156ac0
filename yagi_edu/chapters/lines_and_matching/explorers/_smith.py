"""What the explorers of matching share: a Smith chart under a drawing, as a dial for its echoes.

The chart is the unit circle of the panel, so a reflection coefficient is its own place on it.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.array_types import Complexes
from yagi_edu.explorers import Arrows, Fill, Handle, Labels, Line, Panel
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BLACK, GREY
from yagi_edu.plots import quote, smith_axes
from yagi_edu.solver import vswr

Z0 = 50.0
TURN = np.exp(1j * np.linspace(0, 2 * np.pi, 91))
TARGET_LAYERS = (
    Line("target", colour=GREY, style="dotted", width=1.8),
    Labels("target's name", colour=GREY),
)

_SHORTEST_ARROW, _SHORTEST_NAMED = 0.02, 0.12
_ALONG = np.array([0.5, 0.7, 0.3, 0.9, 1.1])  # where a word may stand by its arrow, best first
_HALF_LETTER, _HALF_LINE = 0.04, 0.08  # of lettering on a phone


def conductance_circle(conductance: float) -> Complexes:
    """Γ of every admittance with this conductance, in units of 1/Z₀."""
    return (TURN - conductance) / (1 + conductance)


def chart_panel(
    layers: Sequence[Layer],
    handles: Sequence[Handle],
    top: float,
    name: str = "Smith chart:\nechoes as\nphasors",
) -> Panel:
    """The chart's grid, with room above it, up to ``top``, for the object."""

    def background(ax: Axes) -> None:
        smith_axes(ax).set(xlim=(-1.66, 1.66), ylim=(-1.26, top), label="")
        for number in list(ax.texts):
            number.remove()
        ax.plot(0, 0, "+", color=BLACK, markersize=9)
        ax.text(1.64, -1.24, name, ha="right", va="bottom")

    return Panel(
        layers=[Fill("spotlight", colour=GREY, alpha=0.13), *layers],
        handles=handles,
        background=background,
        wide=True,
        height=1.27 * (top + 1.26),  # inches; the chart then fills a phone's width
    )


def spotlight(place: complex) -> Complexes:
    """A cone from the ``place`` whose echo the chart shows, down to the chart's rim."""
    half_angle = np.arccos(1 / abs(place))
    return np.r_[place, np.exp(1j * (np.angle(place) + half_angle * np.linspace(-1, 1, 25)))]


def echo_layers(colours: Mapping[str, str]) -> list[Layer]:
    """An arrow on the chart, and its name, for each of some echoes."""
    arrows = [Arrows(f"{name} arrow", colour=each, width=3) for name, each in colours.items()]
    return [*arrows, *(Labels(f"{name} word", colour=each) for name, each in colours.items())]


def _place_for(word: str, tail: complex, tip: complex, taken: Complexes) -> complex | None:
    """A place beside an arrow where ``word`` covers none of the points ``taken``, if any."""
    half_width, across = _HALF_LETTER * len(word), 1j * (tip - tail) / abs(tip - tail)
    aside = across * (half_width * abs(across.real) + _HALF_LINE * abs(across.imag) + 0.03)
    for place in np.add.outer(tail + (tip - tail) * _ALONG, [aside, -aside]).ravel():
        gap = taken - place
        if not np.any((abs(gap.real) < half_width) & (abs(gap.imag) < _HALF_LINE)):
            return complex(place)
    return None


def echo_data(echoes: Mapping[str, tuple[complex, complex]], aim: float) -> dict[str, Any]:
    """Each echo's arrow, from its tail to its tip, and the circle about ``aim`` to steer for."""
    data: dict[str, Any] = {
        "target": aim + abs(aim) * TURN,
        "target's name": (1.35 * np.sign(aim), 0.15, "the stub\ncan match\nfrom this\ncircle"),
    }
    taken = np.ravel([np.linspace(tail, tip, 20) for tail, tip in echoes.values()])
    for name, (tail, tip) in echoes.items():
        length = abs(tip - tail)
        place = _place_for(name, tail, tip, taken) if length > _SHORTEST_NAMED else None
        data[f"{name} arrow"] = (tail, tip) if length > _SHORTEST_ARROW else None
        data[f"{name} word"] = None if place is None else (place, name)
        if place is not None:
            letters = place + _HALF_LETTER * np.linspace(-len(name), len(name), 7)
            taken = np.r_[taken, letters + 0.9j * _HALF_LINE, letters - 0.9j * _HALF_LINE]
    return data


def vswr_text(impedance: complex) -> str:
    ratio = float(vswr(impedance))
    return quote(ratio, 2) if ratio < 100 else "over 100"
