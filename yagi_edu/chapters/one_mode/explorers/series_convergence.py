"""Adding current shapes: the beam comes right only when the charge piles up at the tips."""

from functools import cache

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes
from yagi_edu.explorers import (
    AntennaView,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, GREY, LOOKS, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_YAGI, _DIRECTOR, _MOST_TERMS = designs.THESIS_8.yagi, 1, 12
_X, _HALF = _YAGI.positions[_DIRECTOR], _YAGI.lengths[_DIRECTOR] / 2
_MODELS = {"cosines": "cosine", "square-root tips": "converged"}
_SHAPES = {"cosine": "cosine", "converged": "square-root shape"}
# The enlarged arm: its two ends, and the scale and greatest height of its charge.
_CENTRE, _TIP, _CHARGE_SCALE, _TALLEST = -0.85 + 0.72j, 1.6 + 0.72j, 0.1, 0.52
_EDGES = np.linspace(0, 1, 101)


@cache
def _solved(model: str, terms: int) -> Result:
    return solve(_YAGI, model, terms=terms)


@cache
def _view() -> AntennaView:
    return AntennaView(_solved("cosine", 1), show="beam", flat=True, beam_length=2, radius="field")


@cache
def _charge(model: str, terms: int) -> Complexes:
    """The current's slope along the enlarged arm, as the outline of a heap."""
    current = _solved(model, terms).current_along(_DIRECTOR, _EDGES * _HALF)
    slope = np.abs(np.diff(current / current[0])) / _EDGES[1]
    heights = np.minimum(_CHARGE_SCALE * slope, _TALLEST)
    return np.r_[_CENTRE, np.linspace(_CENTRE, _TIP, len(slope)) + 1j * heights, _TIP]


@cache
def _converged_beam() -> Complexes:
    return np.asarray(_view().data(_solved("converged", 6))["beam_edge"])


def _compute(terms: int, model: str) -> Frame:
    result = _solved(model, terms)
    way = "forward" if result.front_to_back_db > 0 else "backward"
    if abs(result.front_to_back_db) < 1:
        way = "both ways"
    shapes = f"{terms} {_SHAPES[model]}{'s' if terms > 1 else ''}"
    return Frame(
        _view().data(result)
        | {
            "lens": np.array([_CENTRE, _TIP, _X + 1j * _HALF]),
            "enlarged rod": np.array([_CENTRE, _TIP]) - 0.02j,
            "charge": _charge(model, terms),
            "converged charge": _charge("converged", 6)[1:-1],
            "converged beam": _converged_beam(),
            "rod's name": (_CENTRE - 0.16j + 0.35, "half of this rod, enlarged"),
            "charge's name": (_CENTRE + 0.27j, f"its charge, by {shapes}"),
            "tip's name": (_TIP + 0.45j - 0.08, "converged: it piles up at the tip"),
            "outline's name": (-1.02, -0.55, "converged beam"),
            "verdict": (2.02, -0.55, f"the shaded beam fires {way}"),
        },
        readouts={
            "Directivity": f"{quote(result.directivity_dbi, 2)} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db)} dB",
        },
    )


def build() -> Explorer:
    # Many cosines are too slow to solve during a drag.
    tips = {terms: _charge("cosine", terms)[-2] for terms in range(1, _MOST_TERMS + 1)}
    marks = [
        Fill("lens", colour=GREY, alpha=0.1),
        Fill("charge", colour=LOOKS["charge"].colour, alpha=0.75),
        Rods("enlarged rod", colour=ROLE_COLOURS["director"], width=10),
        Line("converged charge", colour=BLACK, width=1.1, style="dotted"),
        Line("converged beam", colour=BLACK, width=1.1, style="dotted"),
        Labels("rod's name", colour=ROLE_COLOURS["director"], align="left"),
        Labels("charge's name", colour=LOOKS["charge"].colour, size=11, align="left"),
        Labels("tip's name", align="right"),
        Labels("outline's name", align="left"),
        Labels("verdict", size=11, align="right"),
    ]
    grip = Handle("terms", at=lambda terms: np.array([tips[terms] + 0.2]))
    return Explorer(
        caption="The eight-element antenna in its computed beam at the design frequency; the "
        "radius is the field. Above it is one arm of its first director, with the charge along "
        "it; the peak is cut off. Dotted curves are converged.",
        alt="A Yagi in a forward beam, with a dotted beam that points backward. Above it, the "
        "charge on an enlarged rod falls short of a dotted peak at the tip.",
        controls=[
            Slider("terms", "Shapes", 1, _MOST_TERMS, step=1, default=1),
            Choice("model", "Kind", _MODELS),
        ],
        panels=[_view().panel(marks, [grip], xlim=(-1.1, 2.05), ylim=(-0.63, 1.28), height=4.3)],
        compute=_compute,
    )
