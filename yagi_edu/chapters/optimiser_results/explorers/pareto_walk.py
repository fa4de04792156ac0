"""A walk along the front between directivity and front-to-back ratio."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import Yagi, solve
from yagi_edu.explorers import (
    AntennaView,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Steps,
)
from yagi_edu.optimize import Front, SearchSpace, trace_front
from yagi_edu.palette import BEAM, BLACK, GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.solver import Result

_LEVELS_DB = (6, 10, 12, 14, 16, 18, 20, 23, 26, 32, 36, 40)
_ELEMENTS = (3, 4, 6)
_ANGLES = np.arange(-180, 181)
_BOTH_WAYS = np.searchsorted(_ANGLES, [0, 180])
_REACH = 1.9  # of the most directive design's beam, in wavelengths of the drawing
_NAMES = 0.66  # how far the names stand from the boom
_FLOOR_DB = 45  # below the forward beam, at the centre of the enlarged rear


def _front(elements: int) -> Front:
    directors = elements - 2
    start = Yagi.from_spacings([0.48, 0.5] + [0.44] * directors, [0.2] + [0.33] * directors)
    return trace_front([start], SearchSpace(elements), _LEVELS_DB, model="cosine")


def _beams(result: Result, best: Result) -> dict[str, Any]:
    """A design's beam round its reflector, and where it falls short of the most directive."""
    now, ghost = (
        _REACH * 10 ** ((each.e_plane_dbi(_ANGLES) - best.directivity_dbi) / 20)
        for each in (result, best)
    )
    towards, ahead = np.exp(1j * np.radians(_ANGLES)), abs(_ANGLES) < 90

    def shortfall(where: np.ndarray) -> np.ndarray:
        outer = np.where(where, np.maximum(now, ghost), now)
        return np.concatenate([outer * towards, (now * towards)[::-1]])

    paid, won = 20 * np.log10(ghost[_BOTH_WAYS] / now[_BOTH_WAYS])
    front, back = (now + ghost)[_BOTH_WAYS] / 2 * [1, -1]
    edge = (ghost * towards)[_ANGLES == -12][0]
    bargain = {
        "pointers": np.array([[back, back + 1j * _NAMES], [front, front + 1j * _NAMES]]),
        "won name": (-0.92, _NAMES, f"won: {quote(won, 0)} dB less behind"),
        "paid name": (1.97, _NAMES, f"paid: {quote(paid)} dB less ahead"),
    }
    return {
        "beam": now * towards,
        "beam's edge": now * towards,
        "ghost": ghost * towards,
        "paid": shortfall(ahead),
        "won": shortfall(~ahead),
        "ghost's pointer": np.array([edge, edge.real - 1j * _NAMES]),
        "ghost's name": (1.97, -_NAMES, "the most directive design"),
    } | (bargain if won > 0.5 else dict.fromkeys(bargain))


def _rear(result: Result) -> dict[str, Any]:
    """The rear half of the beam in decibels, which lets its weak lobes be seen."""
    angles = np.arange(90, 271)
    down = result.directivity_dbi - result.e_plane_dbi(angles)
    edge = np.maximum(1 - down / _FLOOR_DB, 0) * np.exp(1j * np.radians(angles))
    marked = [int(down[:91].argmin()), 90]
    places = np.array([-0.85 + 0.33j, -0.85 - 0.2j])
    lobe, behind = (f"{quote(each, 0)} dB below the beam" for each in down[marked])
    names = [f"strongest rear lobe:\n{lobe}", f"straight behind:\n{behind}"]
    return {
        "rear beam": edge,
        "rear beam's edge": edge,
        "rear marks": edge[marked],
        "rear pointers": np.column_stack([edge[marked], places]),
        "rear names": (places.real, places.imag, names),
        "rear title": (-0.95, 0.63, "the rear half, enlarged, in decibels"),
    }


def _rear_panel() -> Panel:
    return Panel(
        layers=[
            Fill("rear beam", colour=BEAM, alpha=0.3),
            Line("rear beam's edge", colour=BEAM),
            Line("rear pointers", colour=BLACK, width=0.7),
            Markers("rear marks", colour=BLACK, size=5),
            Labels("rear names", align="right", offset=(-3, 0)),
            Labels("rear title", size=11),
        ],
        xlim=(-2, 0.1),
        ylim=(-0.55, 0.72),
        equal=True,
        bare=True,
        height=2.4,
    )


def build() -> Explorer:
    fronts = {elements: _front(elements) for elements in _ELEMENTS}
    best = {elements: solve(front.yagis[0], "cosine") for elements, front in fronts.items()}
    view = AntennaView(fronts[6].yagis[0], flat=True)

    def point(level: float, elements: int) -> tuple[float, float]:
        front, index = fronts[elements], _LEVELS_DB.index(level)
        return front.directivity_dbi[index], front.front_to_back_db[index]

    def compute(level: float, elements: int) -> Frame:
        front = fronts[elements]
        result = solve(front.yagis[_LEVELS_DB.index(level)], "cosine")
        layers = {
            "front": (front.directivity_dbi, front.front_to_back_db),
            "here": point(level, elements),
        }
        return Frame(
            layers | view.data(result.yagi) | _beams(result, best[elements]) | _rear(result),
            readouts={
                "Directivity given up": (
                    f"{quote(front.directivity_dbi[0] - result.directivity_dbi, 2)} dB"
                ),
                "Front-to-rear": f"{quote(result.front_to_rear_db)} dB",
            },
        )

    def all_fronts(ax: Axes) -> None:
        for elements, front in fronts.items():
            ax.plot(front.directivity_dbi, front.front_to_back_db, color=GREY, linewidth=1)
            label(ax, point(_LEVELS_DB[-1], elements), f"{elements} elements", gap=17)

    under = [
        Fill("beam", colour=BEAM, alpha=0.3),
        Fill("paid", colour=PURPLE, alpha=0.6),
        Fill("won", colour=GREY, alpha=0.25),
        Line("ghost", colour=GREY, width=1.2, style="dashed"),
        Line("beam's edge", colour=BEAM),
    ]
    antenna = view.panel(
        [
            Line("pointers", colour=BLACK, width=0.7),
            Line("ghost's pointer", colour=BLACK, width=0.7),
            Labels("won name", size=11, align="left", offset=(0, 8)),
            Labels("paid name", colour=PURPLE, size=11, align="right", offset=(0, 8)),
            Labels("ghost's name", colour=GREY, align="right", offset=(0, -8)),
        ],
        xlim=(-0.95, 2),
        ylim=(-_NAMES - 0.17, _NAMES + 0.17),
        height=4,
    )
    trade = Panel(
        layers=[Line("front", colour=BLACK), Markers("here", colour=BLACK)],
        handles=[Handle("level", at=point)],
        xlabel="directivity (dBi)",
        ylabel="front-to-back (dB)",
        xlim=(7.3, 14.5),
        ylim=(-4, 62),
        height=2.4,
        background=all_fronts,
    )
    return Explorer(
        caption="The most directive antenna found, inside the thesis's bounds, for each demand on "
        "the front-to-back ratio. A beam's radius is the field in the E-plane, in decibels where "
        "enlarged. The dashed beam is that of the design with no such demand. Computed with the "
        "cosine model.",
        alt="An antenna's beam inside a dashed one, which is much larger behind and a little "
        "larger ahead. Below are its rear half, enlarged, and three steep curves of "
        "front-to-back ratio against directivity.",
        controls=[
            Steps("level", "Front-to-back ≥", _LEVELS_DB, default=20, unit="dB"),
            Choice("elements", "Elements", _ELEMENTS, default=3),
        ],
        panels=[replace(antenna, layers=[*under, *antenna.layers]), _rear_panel(), trade],
        compute=compute,
    )
