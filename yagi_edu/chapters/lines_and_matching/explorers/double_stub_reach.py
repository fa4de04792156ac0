"""Which loads two fixed stubs can match, and the forbidden region that they cannot."""

import numpy as np

from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    Z0,
    chart_panel,
    conductance_circle,
    point,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import (
    HALF_WIDTH,
    track_data,
    track_panel,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Slider, Steps
from yagi_edu.fabrication import ForbiddenRegionError, double_stub, through_line
from yagi_edu.palette import BLUE, PURPLE, VERMILION
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient

_RESISTANCES = [5, 10, 15, 20, 24, 26, 30, 40, 60, 80, 100, 150]
_SPACINGS = [0.0625, 0.125, 0.1875, 0.25]
_GRIP_DEPTH = 0.11


def _best_cut(load: complex, spacing: float) -> tuple[np.ndarray, float]:
    """The stubs' lengths that return least power from a load at stub 1, and the VSWR left."""
    try:
        match = double_stub(load, Z0, spacing=spacing, distance=0)[0]
    except ForbiddenRegionError:
        # Stub 1 brings as much conductance as it can to stub 2, which cancels the susceptance.
        y, angle = Z0 / load, 2 * np.pi * spacing
        susceptances = 1 / np.tan(angle) - np.array([y.imag, 0])
        return np.arctan(susceptances.round(9)) / (2 * np.pi) % 0.5, y.real * np.sin(angle) ** 2
    return np.array([match.sections[i].length for i in (1, 3)]), 1.0


def _compute(resistance: int, spacing: float, distance: float) -> Frame:
    approach = through_line(resistance, np.linspace(0, distance, 30), Z0)
    conductance, limit = (Z0 / approach[-1]).real, np.sin(2 * np.pi * spacing) ** -2
    lengths, ratio = _best_cut(complex(approach[-1]), spacing)
    gamma, places = reflection_coefficient(approach), np.array([distance, distance + spacing])
    stubs, returned = dict(zip(places, lengths, strict=True)), abs((ratio - 1) / (ratio + 1)) ** 2
    words = "the stubs flatten the voltage" if ratio < 1.001 else "stubs cannot flatten the voltage"
    name = "stubs" if lengths.any() else "stubs cut off"
    return Frame(
        track_data(resistance / Z0, stubs, returned, words, f"antenna\n{resistance} Ω")
        | {
            "stubs' name": (-places.mean(), -HALF_WIDTH - max(*lengths, _GRIP_DEPTH), name),
            "stubs": (-places[:, None], np.outer(-HALF_WIDTH - lengths, [0, 1])),
            "line on the board": ([0, -distance], 0),
            "forbidden": conductance_circle(limit),
            "load": gamma[0],
            "approach": gamma,
            "start": gamma[-1],
        },
        readouts={
            "Conductance × Z₀": f"{quote(conductance)}, limit {quote(limit)}",
            "VSWR": vswr_text(ratio * Z0),
        },
    )


def build() -> Explorer:
    marks = [
        Line("line on the board", colour=BLUE, width=3),
        Line("stubs", colour=VERMILION, width=3),
        Labels("stubs' name", colour=VERMILION, size=11, offset=(-4, -15)),
    ]
    stubs = [
        Handle("distance", at=lambda distance: (-distance, 0)),
        Handle("spacing", at=lambda distance, spacing: (-distance - spacing, -_GRIP_DEPTH)),
    ]
    chart = {
        "forbidden: stubs\ncannot match it": Fill("forbidden", colour=PURPLE, alpha=0.5),
        "the antenna": point("load", hollow=True),
        "along the line": Line("approach", colour=BLUE, width=2.6),
        "seen at stub 1": point("start"),
    }
    load = Handle("resistance", at=lambda resistance: ((resistance - Z0) / (resistance + Z0), 0))
    return Explorer(
        caption="Two open stubs, always cut so that the least power returns from a resistive "
        "antenna. Stub 1 is the nearer to it. The voltage is scaled to fit, and the dashed beam "
        "has all the power. Computed for ideal lines.",
        alt="A track with two side branches joins a source to an antenna. Power returns while the "
        "antenna's point lies in a shaded disc on a Smith chart.",
        controls=[
            Steps("resistance", "Load", _RESISTANCES, default=10, unit="Ω"),
            Steps("spacing", "Between stubs", _SPACINGS, default=0.125, unit="λg"),
            Slider("distance", "Load to stub 1", 0, 0.25, step=0.025, default=0, unit="λg"),
        ],
        panels=[track_panel(marks, stubs), chart_panel(chart, [load])],
        compute=_compute,
    )
