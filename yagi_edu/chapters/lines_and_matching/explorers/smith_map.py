"""A load on a line: the power that returns, its standing wave, and its place on the Smith chart."""

import numpy as np

from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    TURN,
    Z0,
    chart_panel,
    point,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import track_data, track_panel
from yagi_edu.explorers import Explorer, Frame, Handle, Line, Steps
from yagi_edu.palette import BLACK, PURPLE
from yagi_edu.plots import quote

_RESISTANCES = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 250]
_REACTANCES = [10, 20, 25, 30, 35, 40, 50, 75, 100, 150, 250]


def _on_chart(resistance: int, reactance: int) -> complex:
    z = complex(resistance, reactance) / Z0
    return (z - 1) / (z + 1)


def _compute(resistance: int, reactance: int) -> Frame:
    load, gamma = complex(resistance, reactance), _on_chart(resistance, reactance)
    size = abs(gamma)
    swing = f"ripples: {quote(1 - size, 2)} to {quote(1 + size, 2)} V" if size else "is flat: 1 V"
    antenna = f"antenna\nR {resistance} Ω\nX {quote(reactance, 0)} Ω"
    return Frame(
        track_data(load / Z0, {}, size**2, f"voltage {swing}", antenna)
        | {"point": gamma, "reflection": np.array([0, gamma]), "same VSWR": size * TURN},
        readouts={
            "Γ": f"{quote(size, 2)} ∠ {quote(np.angle(gamma, deg=True), 0)}°",
            "VSWR": vswr_text(load),
        },
    )


def build() -> Explorer:
    reactances = [*(-x for x in reversed(_REACTANCES)), 0, *_REACTANCES]
    chart = {
        "the reflection": Line("reflection", colour=PURPLE, width=3.5),
        "the antenna": point("point", hollow=True),
        "the same VSWR": Line("same VSWR", colour=BLACK, style="dotted", width=1.3),
    }
    return Explorer(
        caption="A wave of 1 V on an ideal 50 Ω line, computed. The arrows' widths and the beam's "
        r"length are powers. The round chart is the plane of $\Gamma$.",
        alt="A track joins a source to an antenna. As the antenna's point leaves the centre of a "
        "Smith chart, an arrow of returning power widens, and the voltage on the track ripples.",
        controls=[
            Steps("resistance", "Resistance", _RESISTANCES, default=15, unit="Ω"),
            Steps("reactance", "Reactance", reactances, default=0, unit="Ω"),
        ],
        panels=[
            track_panel(),
            chart_panel(chart, [Handle(("resistance", "reactance"), at=_on_chart)]),
        ],
        compute=_compute,
    )
