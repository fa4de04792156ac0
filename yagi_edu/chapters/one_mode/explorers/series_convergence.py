"""Adding current shapes: the beam comes right only when the charge piles up at the tips."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.one_mode._beams import XLIM, acts_shorter_percent, beam_data, beam_layers
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import LOOKS, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_YAGI, _DIRECTOR = designs.THESIS_8.yagi, 1
_MOST_TERMS, _CONVERGED_TERMS = 12, 6
_MODELS = {"cosines": "cosine", "square-root tips": "converged"}
_SHAPES = {"cosine": "cosine", "converged": "square-root"}
# The enlarged arm: its two ends, and the scale and greatest height of its charge.
_CENTRE, _TIP, _CHARGE_SCALE, _TALLEST = -0.9 + 0.8j, 1.75 + 0.8j, 0.13, 0.7
_YLIM, _TITLE_AT = (-0.8, 1.8), 0.5 + 1.64j
_SLICES = 80  # of the arm; each is about as long as the rod's radius


@cache
def _solved(model: str, terms: int) -> Result:
    return solve(_YAGI, model, terms=terms)


@cache
def _charge(model: str, terms: int) -> Floats:
    """On each slice of the arm, over the mean: it is the slope of the current."""
    edges = np.linspace(0, _YAGI.lengths[_DIRECTOR] / 2, _SLICES + 1)
    current = _solved(model, terms).current_along(_DIRECTOR, edges)
    return np.asarray(_SLICES * np.abs(np.diff(current / current[0])))


def _heap(model: str, terms: int) -> Complexes:
    heights = np.minimum(_CHARGE_SCALE * _charge(model, terms), _TALLEST)
    return np.r_[_CENTRE, np.linspace(_CENTRE, _TIP, _SLICES) + 1j * heights, _TIP]


def _cause_and_effect(model: str, terms: int) -> tuple[str, str]:
    share = _charge(model, terms)[-1] / _charge("converged", _CONVERGED_TERMS)[-1]
    if abs(share - 1) < 0.1:
        return "charge piles up at a rod's tip,", "so every rod acts longer,"
    if share > 1:  # no change of length explains this beam
        return "too much charge at a rod's tip,", "so every rod's current is wrong,"
    short = acts_shorter_percent(_YAGI, _solved(model, terms))
    return "too little charge at a rod's tip,", f"so every rod acts {quote(short)} % shorter,"


@cache
def _picture(name: str, title: str, model: str, terms: int) -> dict[str, Any]:
    cause, effect = _cause_and_effect(model, terms)
    return beam_data(name, _YAGI, _solved(model, terms)) | {
        f"{name} title": (_TITLE_AT, title),
        f"{name} charge": _heap(model, terms),
        f"{name} charge's name": (_TIP - 0.15 + 0.5j, cause),
        f"{name} rod": np.array([_CENTRE, _TIP]) - 0.03j,
        f"{name} rod's effect": (0.5 + 0.6j, effect),
    }


def _compute(terms: int, model: str) -> Frame:
    result = _solved(model, terms)
    shapes = f"a model with {terms} {_SHAPES[model]} shape{'s' if terms > 1 else ''}"
    return Frame(
        _picture("trial", shapes, model, terms)
        | _picture("converged", "the accurate (converged) model", "converged", _CONVERGED_TERMS),
        readouts={
            "Directivity": f"{quote(result.directivity_dbi, 2)} dBi",
            "Converged": f"{quote(_solved('converged', _CONVERGED_TERMS).directivity_dbi, 2)} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db)} dB",
        },
    )


def _panel(name: str, *handles: Handle) -> Panel:
    charge, director = LOOKS["charge"].colour, ROLE_COLOURS["director"]
    layers = [
        *beam_layers(name),
        Labels(f"{name} title", size=12),
        Fill(f"{name} charge", colour=charge, alpha=0.85),
        Labels(f"{name} charge's name", colour=charge, size=11, align="right"),
        Rods(f"{name} rod", colour=director, width=8),
        Labels(f"{name} rod's effect", colour=director, size=11),
    ]
    return Panel(
        layers=layers, handles=handles, xlim=XLIM, ylim=_YLIM, equal=True, bare=True, height=3.35
    )


def build() -> Explorer:
    # Found now, as many cosines are too slow to solve during a drag.
    peaks = {terms: _heap("cosine", terms)[-2:-1] for terms in range(1, _MOST_TERMS + 1)}

    def on_the_peak(terms: int, model: str) -> Complexes | None:
        return peaks[terms] + 0.09 if model == "cosine" else None

    return Explorer(
        caption="The eight-element antenna at its design frequency, computed with the shapes that "
        "you choose, and converged. A beam's radius is the field. Above it is the charge along one "
        "arm of the first director; a tall peak is cut off. "
        "The percentage is the cut in every rod that best explains the change of beam.",
        alt="The same Yagi twice. With one cosine, the charge levels off at a rod's tip and the "
        "beam points forward. Converged, the charge has a peak there and the beam points backward.",
        controls=[
            Slider("terms", "Shapes", 1, _MOST_TERMS, step=1, default=1),
            Choice("model", "Kind", _MODELS),
        ],
        panels=[_panel("trial", Handle("terms", at=on_the_peak)), _panel("converged")],
        compute=_compute,
    )
