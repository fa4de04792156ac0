"""A source that is too near lights the rods unequally, and the recorded pattern is wrong."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.measurement._range import recorded_db
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Steps
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, CREST, EARTH, METAL, PURPLE, ROLE_COLOURS, TROUGH
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_ANGLES = np.radians(np.arange(0, 181, 2.5))
_DISTANCES = [2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10]
_FAR_FIELD = 9  # wavelengths, by the chapter's rule
_RANGE_DB, _PEAK_RADIUS = 30, 2.0
# The range is drawn with the turntable's axis at x = 0, and the boom at y = 0.
_XLIM, _FLOOR, _WAVE_TOP = (-1.05, 4.1), -0.68, 0.52
_BAND = 0.26  # the width of a crest one wavelength from the source


@cache
def _antenna() -> Result:
    return solve(designs.THESIS_8.yagi.scaled(0.98))


@cache
def _true_db() -> Floats:
    return _antenna().h_plane_dbi(np.degrees(_ANGLES)) - _antenna().directivity_dbi


def _outline(level_db: Floats) -> Complexes:
    """Half of a cut, and its mirror image."""
    half = _PEAK_RADIUS * np.maximum(1 + level_db / _RANGE_DB, 0) * np.exp(1j * _ANGLES)
    return np.concatenate([half, half[::-1].conj()])


def _zoom(distance: float) -> float:
    """The view draws back from a long range."""
    return float(max(1, distance / 3) ** -0.8)


def _wavefronts(distance: float, first: float) -> Complexes:
    """Arcs round the source, a wavelength apart, each as wide as its field."""
    zoom = _zoom(distance)
    radii = np.arange(first, distance + 1, 1)[:, None]
    reach = np.arcsin(np.minimum(_WAVE_TOP / (zoom * radii), 0.6))
    arcs = np.exp(1j * reach * np.linspace(-1, 1, 15))
    half = _BAND / 2 / radii
    bands = np.hstack([(radii + half) * arcs, (radii - half) * arcs[:, ::-1]])
    return np.asarray(zoom * (distance - bands), complex)


def _the_range(distance: float, axis: float) -> dict[str, Any]:
    yagi, zoom = _antenna().yagi, _zoom(distance)
    places = yagi.positions - axis
    rods = zoom * (places[:, None] + 1j * np.outer(yagi.lengths, [-0.5, 0.5]))
    stronger = (distance - places[0]) / (distance - places[-1])
    cause = f"the front rod gets {quote(stronger)} × the back rod's field"
    verdict = "too near" if distance < _FAR_FIELD else "far field"
    return {
        "crests": _wavefronts(distance, 1),
        "troughs": _wavefronts(distance, 1.5),
        "stands": np.add.outer([0, zoom * distance], [0, 1j * _FLOOR]),
        "turntable": zoom * np.array([-0.35, 0.35]) + 1j * (_FLOOR + 0.04),
        "boom": zoom * places[[0, -1]] + 0j,
        "driven": rods[:1],
        "director": rods[1:],
        "source": zoom * (distance + np.array([-0.24j, 0.24j])),
        "source's name": (zoom * distance, 0.4, "source"),
        "turntable's name": (0, _FLOOR - 0.13, "turntable"),
        "distance": (zoom * distance + 0.25, _FLOOR - 0.13, f"{distance:g} λ: {verdict}"),
        "cause": (np.mean(_XLIM), _WAVE_TOP + 0.2, cause),
    }


def _in_words(error_db: float) -> str:
    if abs(error_db) < 0.15:
        return "reads true"
    return f"{quote(abs(error_db))} dB too {'high' if error_db > 0 else 'low'}"


@cache
def _compute(distance: float, pivot: float) -> Frame:
    axis = pivot * _antenna().yagi.boom_length
    seen = recorded_db(_antenna(), distance, axis, _ANGLES)
    forward, backward = (seen - _true_db())[[0, -1]]
    beside = [-2.7, 3.6]
    return Frame(
        _the_range(distance, axis)
        | {
            "true pattern": _outline(_true_db()),
            "recorded": _outline(seen),
            "true pattern's name": (1.15, 0, "true pattern"),
            "recorded's name": (1.7, 0.98, "as recorded"),
            "lobes": (beside, 0, ["back lobe", "main beam"]),
            "errors": (beside, 0, [_in_words(backward), _in_words(forward)]),
        },
        readouts={
            "Forward error": f"{quote(forward)} dB",
            "Backward error": f"{quote(backward)} dB",
        },
    )


def _floor(ax: Axes) -> None:
    ax.axhspan(_FLOOR - 0.26, _FLOOR, color=EARTH, alpha=0.22, linewidth=0)


def build() -> Explorer:
    the_range = Panel(
        layers=[
            Fill("crests", colour=CREST, clipped=True),
            Fill("troughs", colour=TROUGH, clipped=True),
            Rods("stands", colour=METAL, width=4.5),
            Rods("turntable", colour=METAL, width=8),
            Rods("boom", colour=METAL),
            *(Rods(role, colour=ROLE_COLOURS[role], width=4) for role in ("driven", "director")),
            Rods("source", colour=BLACK, width=6.5),
            Labels("source's name"),
            Labels("turntable's name"),
            Labels("distance", size=11, align="right"),
            Labels("cause", size=11),
        ],
        handles=[Handle("distance", at=lambda distance: (_zoom(distance) * distance, -0.47))],
        xlim=_XLIM,
        ylim=(_FLOOR - 0.26, _WAVE_TOP + 0.36),
        background=_floor,
        equal=True,
        bare=True,
        wide=True,
        height=3.1,
    )
    patterns = Panel(
        layers=[
            Fill("true pattern", colour=BEAM, alpha=0.4),
            Line("recorded", colour=PURPLE, width=2),
            Labels("true pattern's name"),
            Labels("recorded's name", colour=PURPLE),
            Labels("lobes", size=11, offset=(0, 8)),
            Labels("errors", colour=PURPLE, size=11, offset=(0, -8)),
        ],
        xlim=(-3.9, 4.85),
        ylim=(-1.3, 1.3),
        equal=True,
        bare=True,
        wide=True,
        height=2.6,
    )
    return Explorer(
        caption="A source too near the eight-element wire antenna. A wavefront's width is its "
        "field. Below is the H-plane pattern that one turn records, with the fall over the stated "
        f"distance taken out; its radius spans {_RANGE_DB} dB. Computed with the converged model.",
        alt="Curved wavefronts weaken as they pass from a source along a Yagi on a turntable. "
        "Below, the recorded outline follows the true main beam but misses the weak lobes.",
        controls=[
            Steps("distance", "Distance", _DISTANCES, default=3, unit="λ"),
            Choice("pivot", "Turn about", {"middle of the boom": 0.5, "driven element": 0.0}),
        ],
        panels=[the_range, patterns],
        compute=_compute,
    )
