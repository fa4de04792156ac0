"""The pattern that a probe would record at a finite distance."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import designs, solve
from yagi_edu.array_types import Floats
from yagi_edu.chapters.measurement._range import recorded_db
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
from yagi_edu.painter.space import Space
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import element, label
from yagi_edu.solver import Result

_ANGLES = np.radians(np.arange(0, 181, 2.5))
_DISTANCES = [2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10]
_ACROSS = np.linspace(-0.5, 0.5, 11)
_TURNTABLE = 0.3 * np.exp(1j * np.linspace(0, 2 * np.pi, 25))
_FAR_FIELD = 9  # wavelengths, by the chapter's rule
_RANGE_DB, _PEAK_RADIUS = 30, 2.0
# Each label's place, and the direction in degrees at which its leader meets its outline.
_NAMES = {"true": (Space(-0.38, 0, 0.85), 175), "recorded": (Space(-0.42, 0, -0.85), -175)}


@cache
def _antenna() -> Result:
    return solve(designs.THESIS_8.yagi.scaled(0.98))


def _round_the_antenna(level_db: Floats) -> Space:
    """Half of a cut and its mirror image, lying level about the middle of the boom."""
    half = _PEAK_RADIUS * np.maximum(1 + level_db / _RANGE_DB, 0) * np.exp(1j * _ANGLES)
    whole = np.concatenate([half, half[::-1].conj()])
    return Space(_antenna().yagi.boom_length / 2 + whole.real, 0, whole.imag)


@cache
def _true_db() -> Floats:
    return _antenna().h_plane_dbi(np.degrees(_ANGLES)) - _antenna().directivity_dbi


@cache
def _view() -> AntennaView:
    nearest = recorded_db(_antenna(), _DISTANCES[0], 0, _ANGLES)
    room = np.vstack([_round_the_antenna(level).rows for level in (nearest, _true_db())])
    room = np.vstack([room, (-0.65, 0, -1.05)])  # for a label
    return AntennaView(_antenna().yagi, room=room.tolist(), angles=(10, 50))


@cache
def _upright_antenna() -> dict[str, Space | None]:
    """With its rods standing up, so that the turntable takes it through its H-plane."""
    parts = _view().data(_antenna().yagi) | {"cable": None}
    return {name: part and Space(part.x, part.z, part.y) for name, part in parts.items()}


def _named(name: str, words: str, level_db: Floats) -> dict[str, Any]:
    """A label, and its leader to the outline of a pattern."""
    at, angle_deg = _NAMES[name]
    directions_deg = np.degrees(np.concatenate([_ANGLES, -_ANGLES[::-1]]))
    target = _round_the_antenna(level_db).rows[np.abs(directions_deg - angle_deg).argmin()]
    return {f"{name}'s name": (at, words), f"{name}'s leader": Space(*np.transpose([at, target]))}


@cache
def _recorded_db(distance: float, axis: float) -> Floats:
    return recorded_db(_antenna(), distance, axis, _ANGLES)


def _source(distance: float, pivot: float) -> tuple[float, float]:
    return pivot * _antenna().yagi.boom_length + distance, 0


def _compute(distance: float, pivot: float) -> Frame:
    result = _antenna()
    axis = pivot * result.yagi.boom_length
    seen, x = _recorded_db(distance, axis), axis + distance
    crests = np.arange(0.75, x + 0.3, 1)[:, None]
    true, recorded = _round_the_antenna(_true_db()), _round_the_antenna(seen)
    between = Space(*np.vstack([true.rows, recorded.rows[::-1]]).T)
    return Frame(
        _upright_antenna()
        | _named("true", "true pattern", _true_db())
        | _named("recorded", "recorded", seen)
        | {
            "true pattern": true,
            "true pattern's edge": true,
            "error": between,
            "recorded": recorded,
            "mast": Space(axis, [-0.6, 0], 0),
            "turntable": Space(axis + _TURNTABLE.real, -0.6, _TURNTABLE.imag),
            "error's name": (Space(1.85, 0, 1.12), "error"),
            "crests": (x - np.sqrt(crests**2 - _ACROSS**2), _ACROSS),
            "source": (x, [-0.25, 0.25]),
            "axis": (axis, 0),
            "name": (x, 0.7, "source"),
            "tape": ([axis, axis + _FAR_FIELD], -0.62),
            "tape's end": (axis + _FAR_FIELD, -0.62),
            "tape's name": (axis + _FAR_FIELD, -1.05, "far field begins"),
        },
        readouts={
            "Forward error": f"{quote(seen[0])} dB",
            "Backward error": f"{quote(seen[-1] + result.front_to_back_db)} dB",
        },
    )


def _rods(ax: Axes) -> None:
    yagi = _antenna().yagi
    for x, length, role in zip(yagi.positions, yagi.lengths, yagi.roles, strict=True):
        element(ax, x, length, colour=ROLE_COLOURS[role], width=1.8)
    label(ax, (-0.3, -0.82), "the range, to scale", "below", colour=GREY, gap=1, ha="left")


def build() -> Explorer:
    patterns = [
        Fill("turntable", colour=METAL, alpha=0.9),
        Fill("true pattern", colour=BEAM, alpha=0.3),
        Fill("error", colour=PURPLE, alpha=1),
        Line("true pattern's edge", colour=BEAM, width=1.4),
        Line("recorded", colour=BLACK, width=1.4),
    ]
    names = [
        Line("true's leader", colour=GREY, width=0.8),
        Line("recorded's leader", colour=GREY, width=0.8),
        Labels("true's name", size=11, offset=(0, -8)),
        Labels("recorded's name", size=11, offset=(0, 8)),
        Labels("error's name", colour=PURPLE, size=11, align="left"),
    ]
    antenna = _view().panel(names, height=3.8)
    whole_range = Panel(
        layers=[
            Line("crests", colour=GREY, width=0.7, clipped=True),
            Line("source", colour=BLACK, width=2),
            Markers("axis", colour=BLACK, size=5),
            Labels("name"),
            Line("tape", colour=GREY, width=1),
            Markers("tape's end", colour=GREY, marker="^", size=6),
            Labels("tape's name", colour=GREY),
        ],
        handles=[Handle("distance", at=_source)],
        xlim=(-0.4, 11.7),
        ylim=(-1.3, 0.95),
        background=_rods,
        equal=True,
        bare=True,
        wide=True,
        height=1.3,
    )
    return Explorer(
        caption="The eight-element wire antenna, upright in its H-plane pattern, whose radius "
        f"spans {_RANGE_DB} dB. The outline is what is recorded with the source so near. The fall "
        "of the field as $1/r$ is taken out. Computed with the converged model.",
        alt="A Yagi on a turntable, inside its shaded pattern. The recorded outline misses the "
        "weak lobes. Below, curved wavefronts spread from a source to the same Yagi.",
        controls=[
            Steps("distance", "Distance", _DISTANCES, default=3, unit="λ"),
            Choice("pivot", "Turn about", {"middle of the boom": 0.5, "driven element": 0.0}),
        ],
        panels=[replace(antenna, layers=[*patterns, *antenna.layers]), whole_range],
        compute=_compute,
    )
