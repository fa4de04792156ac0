"""A load is a point on the Smith chart: the further from the centre, the more power returns."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.chapters.lines_and_matching.explorers._power import (
    HEADING,
    HEIGHT,
    Z0,
    drawing,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import (
    TRACK_LAYERS,
    VOLTAGE_LAYERS,
    Track,
    power_on_track,
)
from yagi_edu.explorers import Arrows, Explorer, Frame, Handle, Labels, Line, Markers, Panel, Steps
from yagi_edu.palette import BLACK, BLUE, GREEN, PURPLE, VERMILION
from yagi_edu.plots import quote, smith_axes

_RESISTANCES = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 250]
_REACTANCES = [10, 20, 25, 30, 35, 40, 50, 75, 100, 150, 250]
_ENDLESS = np.tan(np.linspace(-1.565, 1.565, 121))  # evenly spread round a circle of the chart
_TRACK = Track(length=1, y=1.55)
_VOLT = 0.36  # the height of 1 V
_LESSON = "The further the antenna's point is from the\nchart's centre, the more power returns"


def _on_chart(resistance: Any, reactance: Any) -> Any:
    z = (resistance + 1j * reactance) / Z0
    return (z - 1) / (z + 1)


def _grid(ax: Axes) -> None:
    smith_axes(ax).set(xlim=(-1.72, 1.72), ylim=(-1.32, 1.32), label="")
    for number in list(ax.texts):
        number.remove()
    ax.text(-1.7, 1.29, "Smith\nchart", va="top", fontsize=11)


def _chart(resistance: int, reactance: int) -> dict[str, Any]:
    """The load's point, and the two curves of the grid that cross there."""
    gamma, rim = _on_chart(resistance, reactance), _on_chart(0, reactance)
    radius = Z0 / (Z0 + resistance)  # of the circle of this resistance
    away = -1j if reactance >= 0 else 1j  # from the point, so that names keep clear of its grip
    by_circle = radius - 0.16 if radius > 0.6 else max(radius + 0.1, 0.42)
    by_rim = 1.24 if abs(gamma) > 0.8 else 1.11
    aside = 0.55 if gamma.real < -0.3 else -0.55
    by_point = gamma + (aside if abs(gamma.imag) > 0.3 else -0.3 * away)
    return {
        "same resistance": _on_chart(resistance, (Z0 + resistance) * _ENDLESS),
        "same reactance": _on_chart((Z0 + abs(reactance)) * _ENDLESS[60:], reactance),
        "resistance's name": (min(1 - radius, 0.5) + away * by_circle, f"R = {resistance} Ω"),
        "reactance's name": (
            1.42 * rim.real + 1j * by_rim * np.sign(rim.imag) * abs(rim.imag) ** 0.5,
            f"X = {quote(reactance, 0)} Ω" if reactance else "X = 0",
        ),
        "point's name": (by_point, "antenna"),
        "centre": 0j,
        "centre's name": (away * (0.14 if abs(gamma) > 0.4 else 0.27), "match"),
        "echo": gamma if gamma else None,
    }


def _compute(resistance: int, reactance: int) -> Frame:
    load, gamma = complex(resistance, reactance), _on_chart(resistance, reactance)
    return Frame(
        _TRACK.data({}, {})
        | _TRACK.swing(load / Z0, {}, _VOLT)
        | power_on_track(abs(gamma) ** 2, 0.6 + 1.08j, 0.6 + 0.53j, length=2.4)
        | _chart(resistance, reactance)
        | {"heading": (HEADING, _LESSON)},
        readouts={
            "Γ": f"{quote(abs(gamma), 2)} ∠ {quote(np.angle(gamma, deg=True), 0)}°",
            "VSWR": vswr_text(load),
        },
    )


def build() -> Explorer:
    reactances = [*(-x for x in reversed(_REACTANCES)), 0, *_REACTANCES]
    chart = Panel(
        layers=[
            Line("same resistance", colour=BLUE),
            Line("same reactance", colour=GREEN),
            Arrows("echo", colour=PURPLE, width=4),
            Markers("centre", colour=BLACK),
            Labels("centre's name"),
            Labels("resistance's name", colour=BLUE),
            Labels("reactance's name", colour=GREEN),
            Labels("point's name", colour=VERMILION),
        ],
        handles=[Handle(("resistance", "reactance"), at=_on_chart)],
        background=_grid,
        height=HEIGHT,
    )
    return Explorer(
        caption="An antenna is a point on the Smith chart, where the circle of its resistance "
        r"$R$ crosses the arc of its reactance $X$. The arrow to it is the echo's phasor, "
        r"$\Gamma$, and $|\Gamma|^2$ of the power returns. Computed for an ideal 50 Ω line.",
        alt="On a track to an antenna the voltage ripples, and part of the power returns. Beside "
        "it, an arrow runs from the centre of a Smith chart to where a circle and an arc cross.",
        controls=[
            Steps("resistance", "Resistance", _RESISTANCES, default=25, unit="Ω"),
            Steps("reactance", "Reactance", reactances, default=50, unit="Ω"),
        ],
        panels=[drawing([*TRACK_LAYERS, *VOLTAGE_LAYERS]), chart],
        compute=_compute,
    )
