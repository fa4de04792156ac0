"""Two stubs at fixed places can match some antennas, and no cut of them matches the others."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._power import (
    HEADING,
    HEIGHT,
    Z0,
    drawing,
    power_arrows,
    returned_share,
    returns_text,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import (
    TRACK_LAYERS,
    Track,
)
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
from yagi_edu.fabrication import ForbiddenRegionError, double_stub, through_line
from yagi_edu.palette import PURPLE, VERMILION
from yagi_edu.plots import quote

_RESISTANCES = [5, 10, 15, 20, 24, 26, 30, 40, 60, 80, 100, 150]
_SPACINGS = [0.0625, 0.125, 0.1875, 0.25]
_TRACK = Track(length=0.56, y=1.5, stub_scale=0.5)
_OHMS, _TOP = np.geomspace(4, 200, 241), 100  # the graph's resistances, and its highest percentage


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


@cache
def _reach(spacing: float, distance: float) -> dict[str, Any]:
    """The least power that returns from each resistance, and a band where that is not zero."""
    conductance = (Z0 / through_line(_OHMS, distance, Z0)).real
    ratio = np.maximum(conductance * np.sin(2 * np.pi * spacing) ** 2, 1)
    curve = {"least": (_OHMS, 100 * returned_share(ratio * Z0))}
    beyond = _OHMS[ratio > 1 + 1e-9]
    if not beyond.size:
        return curve | {"forbidden": None, "forbidden's name": None}
    low, high = beyond[[0, -1]]
    middle = np.clip(np.sqrt(low * high), 5.4, 145)
    return curve | {
        "forbidden": boxes(low, high, 0, _TOP),
        "forbidden's name": (middle, _TOP - 8, "out of\nreach"),
    }


def _compute(resistance: int, spacing: float, distance: float) -> Frame:
    at_first = complex(through_line(resistance, distance, Z0))
    conductance, limit = (Z0 / at_first).real, np.sin(2 * np.pi * spacing) ** -2
    lengths, ratio = _best_cut(at_first, spacing)
    share, places = returned_share(ratio * Z0), np.array([distance, distance + spacing])
    words = [f"stub {n}" if cut else f"stub {n}:\nnone" for n, cut in enumerate(lengths, 1)]
    under_tips = _TRACK.at(places, np.clip(lengths, 0.12, 0.43)) - np.array([0.04, 0.28]) - 0.14j
    verdict = "match" if ratio == 1 else "cannot match"
    heading = f"Two stubs, cut to their best lengths,\n{verdict} this antenna of {resistance} Ω"
    return Frame(
        _TRACK.data(
            dict(zip(places, lengths, strict=True)), dict(zip(words, under_tips, strict=True))
        )
        | power_arrows(share, (0.25 + 2.36j, 2.1 + 2.36j), (2.1 + 1.86j, 0.25 + 1.86j))
        | _reach(spacing, distance)
        | {
            "power's names": (
                np.array([1.1 + 2.36j, 2.75 + 1.86j]),
                ["power sent", returns_text(share)],
            ),
            "heading": (HEADING, heading),
            "antenna": (resistance, 100 * share),
            "antenna's name": (min(1.7 * resistance, 95), 100 * share + 9, "this antenna"),
        },
        readouts={
            "Conductance × Z₀": f"{quote(conductance)}, limit {quote(limit)}",
            "VSWR": vswr_text(ratio * Z0),
        },
    )


def _scales(ax: Axes) -> None:
    ticks = [5, 10, 25, 50, 100, 200]
    ax.set_xscale("log")
    ax.set_xticks(ticks, [str(ohms) for ohms in ticks])
    ax.set_yticks([0, 25, 50, 75, 100])
    ax.minorticks_off()
    ax.grid(False)


def build() -> Explorer:
    grips = [
        Handle("distance", at=lambda distance: _TRACK.at(distance)),
        Handle("spacing", at=lambda distance, spacing: _TRACK.at(distance + spacing)),
    ]
    graph = Panel(
        layers=[
            Fill("forbidden", colour=PURPLE, alpha=0.14),
            Labels("forbidden's name", colour=PURPLE, size=11),
            Line("least", colour=PURPLE, width=3),
            Markers("antenna", colour=VERMILION, size=11),
            Labels("antenna's name", colour=VERMILION),
        ],
        background=_scales,
        xlabel="antenna's resistance (Ω)",
        ylabel="least power that returns (%)",
        xlim=(_OHMS[0], _OHMS[-1]),
        ylim=(-5, _TOP),
        height=HEIGHT - 0.2,
    )
    return Explorer(
        caption="Two open stubs at fixed places cannot match every antenna. They are always cut "
        "so that the least power returns, and are drawn at half their length. The shaded "
        "antennas are the forbidden ones. Computed for ideal 50 Ω lines.",
        alt="A track with two side branches leads to an antenna, and some power returns. A graph "
        "shows that none returns above 25 Ω; the antenna lies in the shaded band below that.",
        controls=[
            Steps("resistance", "Load", _RESISTANCES, default=10, unit="Ω"),
            Steps("spacing", "Between stubs", _SPACINGS, default=0.125, unit="λg"),
            Slider("distance", "Load to stub 1", 0, 0.25, step=0.025, default=0, unit="λg"),
        ],
        panels=[drawing(TRACK_LAYERS, grips), graph],
        compute=_compute,
    )
