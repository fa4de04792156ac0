"""One mode against the converged model: the same antenna, tuned to another frequency."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import designs, solve, sweep
from yagi_edu.array_types import Floats
from yagi_edu.chapters.one_mode._beams import XLIM, beam_data, beam_layers, from_the_feed
from yagi_edu.explorers import (
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
)
from yagi_edu.palette import CURRENT, GREY
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_RATIOS = np.linspace(0.94, 1.03, 46)
_LEVELS = (-15, 17)
_GRIPPED_RATIO = 1.015  # where the one-mode curve is taken hold of, on its cliff
_ANTENNAS = {"8 elements": "thesis-8", "4 elements": "thesis-4"}
_YAGIS = {"thesis-8": designs.THESIS_8.yagi, "thesis-4": designs.THESIS_4.yagi}
_MODELS = {"cosine": "simple", "converged": "accurate"}
_ALONG = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 15))  # from tip to tip
_NEAR_THE_PEAK = 0.004  # in f/f₀
_BULGE = 0.07  # of the largest current, in wavelengths


@cache
def _curve(antenna: str, model: str, stretch: float) -> tuple[Floats, Floats]:
    return _RATIOS, sweep(_YAGIS[antenna], _RATIOS * stretch, model).directivity_dbi


@cache
def _solved(antenna: str, model: str, ratio: float) -> Result:
    return solve(_YAGIS[antenna].scaled(ratio), model)


def _tuning(antenna: str, model: str, ratio: float) -> str:
    """Where this frequency lies on the model's own curve."""
    ratios, levels = _curve(antenna, model, 1.0)
    beyond = ratio - ratios[levels.argmax()]
    if abs(beyond) < _NEAR_THE_PEAK:
        return "at its best frequency"
    return f"{quote(100 * abs(beyond))} % {'above' if beyond > 0 else 'below'} its best"


@cache
def _picture(antenna: str, model: str, ratio: float) -> dict[str, Any]:
    """One model's antenna, with its beam and the size of its currents."""
    result, yagi = _solved(antenna, model, ratio), _YAGIS[antenna]
    rods = np.outer(result.yagi.lengths / 2, _ALONG)
    sizes = np.abs([result.current_along(rod, along) for rod, along in enumerate(rods)])
    bulges = _BULGE * sizes / sizes.max()
    axes = from_the_feed(yagi)[:, None] + 1j * np.outer(yagi.lengths / 2, _ALONG)
    return beam_data(model, yagi, result, _tuning(antenna, model, ratio) + ": {}") | {
        f"{model} currents": np.hstack([axes + bulges, (axes - bulges)[:, ::-1]]),
        f"{model} currents' leader": np.array([0.05 - 0.12j, 0.08 - 0.33j]),
        f"{model} currents' name": (0.12 - 0.41j, "current"),
        f"{model} title": (0.5 + 0.62j, f"the {_MODELS[model]} ({model}) model"),
    }


def _compute(ratio: float, shift: float, antenna: str) -> Frame:
    stretch = 1 + shift / 100
    layers: dict[str, Any] = {
        "converged": _curve(antenna, "converged", 1.0),
        "cosine": _curve(antenna, "cosine", stretch),
        "cursor": ([ratio, ratio], _LEVELS),
    }
    readouts = {}
    for model, own in {"cosine": round(ratio * stretch, 4), "converged": ratio}.items():
        level = _solved(antenna, model, own).directivity_dbi
        layers |= _picture(antenna, model, own) | {f"{model} now": (ratio, level)}
        readouts[model.capitalize()] = f"{quote(level)} dBi"
    return Frame(layers, readouts=readouts)


def _on_the_cliff(shift: float, antenna: str) -> tuple[float, float]:
    level = _solved(antenna, "cosine", _GRIPPED_RATIO).directivity_dbi
    return _GRIPPED_RATIO / (1 + shift / 100), level


def _panel(model: str) -> Panel:
    layers = [
        *beam_layers(model, Fill(f"{model} currents", colour=CURRENT, alpha=0.8)),
        Line(f"{model} currents' leader", colour=CURRENT, width=0.8),
        Labels(f"{model} currents' name", colour=CURRENT),
        Labels(f"{model} title", size=12),
    ]
    return Panel(layers=layers, xlim=XLIM, ylim=(-0.75, 0.75), equal=True, bare=True, height=2)


def build() -> Explorer:
    graph = Panel(
        layers=[
            Line("cursor", colour=GREY, width=1),
            *(
                Line.of(model, label=f"{word} model", clipped=True)
                for model, word in _MODELS.items()
            ),
            *(Markers.of(model, f"{model} now", label="") for model in _MODELS),
        ],
        handles=[Handle("ratio", at=lambda ratio: (ratio, -12)), Handle("shift", at=_on_the_cliff)],
        xlabel="frequency, $f/f_0$",
        ylabel="forward (dBi)",
        xlim=(_RATIOS[0], _RATIOS[-1]),
        ylim=_LEVELS,
        wide=True,
        height=1.9,
    )
    return Explorer(
        caption="Two models find one antenna's best frequency in different places. A rod's bulge "
        "is the size of its current, and a beam's radius is the field. The shift solves the cosine "
        "model at a frequency higher by that much.",
        alt="The same Yagi twice: one fires forward and the other backward. Two curves of "
        "directivity rise gently and then fall steeply, one to the right of the other.",
        controls=[
            Slider("ratio", "Frequency, f/f₀", 0.95, 1.02, step=0.0025, page_step=0.005, default=1),
            Slider("shift", "Shift", 0, 2.5, step=0.25, default=0, unit="%"),
            Choice("antenna", "Antenna", _ANTENNAS),
        ],
        panels=[*map(_panel, _MODELS), graph],
        compute=_compute,
    )
