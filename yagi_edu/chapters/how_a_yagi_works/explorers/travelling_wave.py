"""The wave of current that runs along a row of equal directors, in a race with light."""

from functools import cache
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from yagi_edu import Yagi, solve
from yagi_edu.explorers import (
    AntennaView,
    Arrows,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
)
from yagi_edu.palette import CURRENT, GREY
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_DIRECTORS, _SPACING, _K = 12, 0.25, 2 * np.pi
_ROW = _SPACING * np.arange(1, _DIRECTORS + 1)
_START, _FINISH = _ROW[0], _ROW[-1]
_LEAST_SURVIVING_SHARE = 0.1
# Heights on the drawing, in wavelengths.
_DRIVEN_CURRENT, _HIGHEST_CURRENT, _WAVE_LANE, _LIGHT_LANE = 0.7, 0.3, 0.53, 0.7


def _solved(length: float) -> Result:
    return solve(Yagi([0.5, 0.47] + [length] * _DIRECTORS, [-0.2, 0, *_ROW]), "cosine")


@cache
def _view() -> AntennaView:
    extremes = map(_solved, (0.38, 0.42, 0.44, 0.465, 0.49))
    room = [(_FINISH, _LIGHT_LANE + 0.15, 0)]
    return AntennaView(*extremes, show="beam", angles=(30, 30), beam_length=3.3, room=room)


def _wave(heights: np.ndarray, length: float) -> dict[str, Any]:
    """A sail on each director, and a smooth line through their tops."""
    at, along = _view().at, np.linspace(-0.5, 0.5, 11)
    sails = np.outer(heights, np.cos(np.pi * along))
    x = np.linspace(_START, _FINISH, 111)
    # With light's own phase taken out, what is left changes slowly from rod to rod.
    line = CubicSpline(_ROW, heights * np.exp(1j * _K * _ROW))(x) * np.exp(-1j * _K * x)
    return {
        "currents": lambda turn: at(_ROW[:, None], (sails * turn).real, length * along),
        "wave of current": lambda turn: at(x, (line * turn).real, 0),
    }


def _race(speed: float | None) -> dict[str, Any]:
    """How far the wave has come when light reaches the last director."""
    at = _view().at
    reached = at(_START + (speed or 0) * (_FINISH - _START), _WAVE_LANE, 0)
    verdict = f"is {quote(100 * speed, 0)} % as fast as light" if speed else "dies out"
    return {
        "posts": at([[_START], [_FINISH]], [0, _LIGHT_LANE + 0.05], 0),
        "light": (at(_START, _LIGHT_LANE, 0), at(_FINISH, _LIGHT_LANE, 0)),
        "current's run": (at(_START, _WAVE_LANE, 0), reached) if speed else None,
        "runners": (at(_START, [_LIGHT_LANE, _WAVE_LANE], 0), ["light", "wave" if speed else ""]),
        "verdict": (at(_FINISH, _LIGHT_LANE, 0), f"the wave of current {verdict}"),
    }


def _compute(length: float) -> Frame:
    result = _solved(length)
    shares = result.currents[2:] / result.currents[1]
    shares *= abs(shares[0]) / shares[0]  # the first director starts on a crest
    delay = -np.unwrap(np.angle(shares * np.exp(1j * _K * (_ROW - _START))))
    speed = 1 / (1 + np.polyfit(_ROW, delay, 1)[0] / _K)
    survives = abs(shares[-1]) > _LEAST_SURVIVING_SHARE * abs(shares).max()
    heights = shares * min(_DRIVEN_CURRENT, _HIGHEST_CURRENT / abs(shares).max())
    layers = _view().data(result) | _wave(heights, length) | _race(speed if survives else None)
    layers["beam name"] = (_view().at(2.45, -0.85, 0), f"beam: {quote(result.directivity_dbi)} dBi")
    return Frame(
        layers,
        readouts={
            "Wave's speed": f"{quote(speed, 2)} c" if survives else "it dies out",
            "Final delay": f"{quote(np.degrees(delay[-1]), 0)}°" if survives else "–",
            "Mean current": f"{quote(100 * abs(shares).mean(), 0)} %",
            "Directivity": f"{quote(result.directivity_dbi)} dBi",
        },
    )


def build() -> Explorer:
    layers = [
        Line("posts", colour=GREY, width=0.9, style="dotted"),
        Fill("currents", colour=CURRENT, alpha=0.7, cycles=True),
        Line("wave of current", colour=CURRENT, width=2.6, cycles=True),
        Arrows("light", colour=GREY, width=3.5),
        Arrows("current's run", colour=CURRENT, width=3.5),
        Labels("runners", size=11, align="right", offset=(-5, 0)),
        Labels("verdict", size=11, align="right", offset=(0, 12)),
        Labels("beam name", size=11),
    ]
    tip = Handle("length", at=lambda length: (_FINISH, length / 2))
    return Explorer(
        caption="Twelve equal directors 0.25 λ apart, in their beam of power. The sail on each is "
        "its current, scaled down if it would not fit. The arrows show how far light and the "
        "wave travel in the same time. The final delay is how far the last director lags light. "
        "The mean current is compared with the driven element's. Computed with the cosine model.",
        alt="A long Yagi inside a narrow lobe, with a wave running along its rods. Above it an "
        "arrow for light reaches the last rod, and an arrow for the wave falls short.",
        controls=[
            Slider("length", "Director length", 0.34, 0.49, step=0.005, default=0.4, unit="λ"),
        ],
        panels=[_view().panel(layers, [tip], height=4.3)],
        compute=_compute,
    )
