"""One mode against the converged model: the same antenna, tuned to another frequency."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve, sweep
from yagi_edu.array_types import Floats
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
    Slider,
)
from yagi_edu.palette import BEAM, CURRENT, GREY, LOOKS
from yagi_edu.plots import quote
from yagi_edu.reference import nec2_sweep
from yagi_edu.solver import Result

_RATIOS = np.linspace(0.94, 1.03, 46)
_LEVELS = (-12, 15)
_GRIPPED_RATIO = 1.015  # where the one-mode curve is taken hold of, on its cliff
_ANTENNAS = {"8 elements": "thesis-8", "4 elements": "thesis-4"}
_SIDES = {"cosine": 1, "converged": -1}  # above the boom, and below it
_ANGLES, _ALONG = np.linspace(0, 180, 91), np.sin(np.linspace(0, np.pi / 2, 8))
# In wavelengths: the radius of an isotropic source's field, and the largest current's bulge.
_ISOTROPIC, _BULGE = 0.42, 0.11
_stored = cache(nec2_sweep)


@cache
def _curve(antenna: str, model: str, stretch: float) -> tuple[Floats, Floats]:
    return _RATIOS, sweep(_stored(antenna).yagi, _RATIOS * stretch, model).directivity_dbi


@cache
def _solved(antenna: str, model: str, ratio: float) -> Result:
    return solve(_stored(antenna).yagi.scaled(ratio), model)


@cache
def _yagi(antenna: str) -> Yagi:
    """With its feed at the origin, where the beams start."""
    yagi = _stored(antenna).yagi
    return yagi.replace(positions=yagi.positions - yagi.positions[yagi.driven])


@cache
def _view() -> AntennaView:
    return AntennaView(*map(_yagi, _ANTENNAS.values()), flat=True)


@cache
def _half(antenna: str, model: str, ratio: float) -> dict[str, Any]:
    """One model's beam and currents, on its own side of the boom."""
    result, yagi, side = _solved(antenna, model, ratio), _yagi(antenna), _SIDES[model]
    reach = _ISOTROPIC * 10 ** (result.e_plane_dbi(_ANGLES) / 20)
    beam = reach * np.exp(1j * side * np.radians(_ANGLES))
    arms = np.outer(result.yagi.lengths / 2, _ALONG)
    currents = np.array([result.current_along(rod, arm) for rod, arm in enumerate(arms)])
    currents /= currents[yagi.driven, 0]
    # Each outline starts on the boom, and goes out to the current there.
    bulges = _BULGE * np.insert(currents, 0, 0, axis=1) / abs(currents).max()
    heights = side * np.outer(yagi.lengths / 2, np.append(0, _ALONG))
    way = "forward" if result.front_to_back_db > 0 else "backward"
    if abs(result.front_to_back_db) < 1:
        way = "both ways"
    half = "upper" if side > 0 else "lower"
    return {
        f"{model} beam": beam,
        f"{model} beam's edge": beam,
        f"{model} currents": lambda turn: (yagi.positions[:, None] + (bulges * turn).real, heights),
        f"{model} verdict": (0.45, 0.56 * side, f"{half} half, {model} model: fires {way}"),
    }


def _compute(ratio: float, shift: float, antenna: str) -> Frame:
    stretch, nec = 1 + shift / 100, _stored(antenna)
    solved_at = {"cosine": round(ratio * stretch, 3), "converged": ratio}
    layers = _view().data(_yagi(antenna)) | {
        "nec": (nec.frequency_ratios, nec.directivity_dbi),
        "converged": _curve(antenna, "converged", 1.0),
        "cosine": _curve(antenna, "cosine", stretch),
        "cursor": ([ratio, ratio], _LEVELS),
    }
    readouts = {}
    for model, own in solved_at.items():
        layers |= _half(antenna, model, own)
        readouts[model.capitalize()] = f"{quote(_solved(antenna, model, own).directivity_dbi)} dBi"
    return Frame(layers, readouts=readouts)


def _on_the_cliff(shift: float, antenna: str) -> tuple[float, float]:
    level = _solved(antenna, "cosine", _GRIPPED_RATIO).directivity_dbi
    return _GRIPPED_RATIO / (1 + shift / 100), level


def build() -> Explorer:
    olive = LOOKS["cosine"].colour
    antenna = _view().panel(xlim=(-1.15, 2.05), ylim=(-0.64, 0.64), height=2.9)
    under = [
        Fill("cosine beam", colour=olive, alpha=0.2),
        Line.of("cosine", "cosine beam's edge", label=""),
        Fill("converged beam", colour=BEAM, alpha=0.25),
        Line("converged beam's edge", colour=BEAM),
        *(Fill(f"{model} currents", colour=CURRENT, alpha=0.8, cycles=True) for model in _SIDES),
        Labels("cosine verdict", colour=olive, size=11),
        Labels("converged verdict", size=11),
    ]
    graph = Panel(
        layers=[
            Line("cursor", colour=GREY, width=1),
            Line.of("converged", clipped=True),
            Line.of("cosine", clipped=True),
            Markers.of("NEC2", "nec", size=4),
        ],
        handles=[Handle("ratio", at=lambda ratio: (ratio, -9)), Handle("shift", at=_on_the_cliff)],
        xlabel="frequency, $f/f_0$",
        ylabel="forward (dBi)",
        xlim=(_RATIOS[0], _RATIOS[-1]),
        ylim=_LEVELS,
        wide=True,
        height=1.9,
    )
    return Explorer(
        caption="One antenna by two models, each on its own side of the boom: its currents, and "
        "its beam, whose radius is the field. The shift solves the cosine model at a frequency "
        "higher by that much. The NEC2 points are from nec2c.",
        alt="A Yagi with half a forward beam above its boom, and half a backward beam below. Two "
        "curves of directivity rise gently and then fall steeply, one to the right of the other.",
        controls=[
            Slider("ratio", "Frequency, f/f₀", 0.95, 1.02, step=0.0025, page_step=0.005, default=1),
            Slider("shift", "Shift", 0, 2.5, step=0.25, default=0, unit="%"),
            Choice("antenna", "Antenna", _ANTENNAS),
        ],
        panels=[replace(antenna, layers=[*under, *antenna.layers]), graph],
        compute=_compute,
    )
