"""What the explorers of matching share: a plain Smith chart with its key, and the VSWR in words."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.array_types import Complexes
from yagi_edu.explorers import Handle, Line, Markers, Panel
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BLACK, GREEN, GREY
from yagi_edu.plots import quote, smith_axes
from yagi_edu.solver import vswr

Z0 = 50.0
TURN = np.exp(1j * np.linspace(0, 2 * np.pi, 91))


def conductance_circle(conductance: float) -> Complexes:
    """Γ of every admittance with this conductance, in units of 1/Z₀."""
    return (TURN - conductance) / (1 + conductance)


def _sample(layer: Layer) -> dict[str, Any]:
    """How the key draws a layer."""
    colour = layer.colours[0]
    if isinstance(layer, Line):
        return {"color": colour, "linestyle": layer.style, "linewidth": layer.width}
    mark = {"color": colour, "linestyle": "", "marker": "o"}
    if isinstance(layer, Markers):
        face = "white" if layer.hollow else colour
        return mark | {"markersize": layer.size, "markerfacecolor": face}
    return mark | {"markersize": 13, "alpha": layer.alpha}


def chart_panel(layers: Mapping[str, Layer], handles: Sequence[Handle] = ()) -> Panel:
    """An unnumbered chart. Each layer's words stand in a key beside it, where no arc can go."""

    def background(ax: Axes) -> None:
        smith_axes(ax).set(xlim=(-1.08, 3.1), ylim=(-1.05, 1.05))
        for number in list(ax.texts):
            number.remove()
        ax.plot(0, 0, "P", color=GREEN, markersize=10, label="a match")
        for words, layer in layers.items():
            ax.plot([], [], label=words, **_sample(layer))
        ax.legend(
            title="Smith chart",
            loc="center left",
            bbox_to_anchor=(0.52, 0.5),
            frameon=False,
            alignment="left",
            handlelength=1.3,
            handletextpad=0.5,
            borderaxespad=0.2,
        )

    return Panel(
        layers=list(layers.values()), handles=handles, background=background, wide=True, height=2.1
    )


def target(name: str) -> Line:
    """The circle that a first move must reach."""
    return Line(name, colour=GREY, style="dotted", width=1.6)


def point(name: str, hollow: bool = False) -> Markers:
    """The antenna alone is a ring, and what is seen further along the line is a dot."""
    return Markers(name, colour=BLACK, hollow=hollow, size=10 if hollow else 7)


def vswr_text(impedance: complex) -> str:
    ratio = float(vswr(impedance))
    return quote(ratio, 2) if ratio < 100 else "over 100"
