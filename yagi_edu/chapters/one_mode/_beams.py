"""An antenna from above in its beam, drawn to one scale so that two can be compared."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, designs
from yagi_edu.array_types import Floats
from yagi_edu.explorers import AntennaView, Fill, Labels, Line
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BEAM
from yagi_edu.reference import Nec2Solution
from yagi_edu.solver import Result

XLIM = (-1.05, 2.1)  # in wavelengths from the feed: room for every beam
_ISOTROPIC = 0.42  # the radius of an isotropic source's field, in wavelengths
_ANGLES_DEG = np.linspace(0, 180, 91)
_VERDICT_AT = 0.85 - 0.62j


@cache
def _view(name: str) -> AntennaView:
    room = [(x, 0, 0) for x in XLIM]
    return AntennaView(designs.THESIS_8.yagi, flat=True, room=room, name=f"{name} ")


def beam_layers(name: str, *on_the_rods: Layer) -> list[Layer]:
    """The beam, then ``on_the_rods``, the metal, and words that say which way it fires."""
    return [
        Fill(f"{name} beam", colour=BEAM, alpha=0.25),
        Line(f"{name} beam's edge", colour=BEAM),
        *on_the_rods,
        *_view(name).panel().layers,
        Labels(f"{name} verdict", size=11),
    ]


def from_the_feed(yagi: Yagi) -> Floats:
    """Each rod's place along the boom."""
    return np.asarray(yagi.positions - yagi.positions[yagi.driven])


def _verdict(front_to_back_db: float) -> str:
    if abs(front_to_back_db) < 1:
        return "← fires both ways →"
    return "fires forward →" if front_to_back_db > 0 else "← fires backward"


def beam_data(name: str, yagi: Yagi, result: Result | Nec2Solution) -> dict[str, Any]:
    """The data of :func:`beam_layers`, with the antenna's feed at the origin."""
    if isinstance(result, Nec2Solution):
        angles_deg, levels_dbi = result.angles_deg, result.e_plane_dbi
    else:
        angles_deg, levels_dbi = _ANGLES_DEG, result.e_plane_dbi(_ANGLES_DEG)
    half = _ISOTROPIC * 10 ** (levels_dbi / 20) * np.exp(1j * np.radians(angles_deg))
    beam = np.concatenate([half, half[::-1].conj()])
    return _view(name).data(yagi.replace(positions=from_the_feed(yagi))) | {
        f"{name} beam": beam,
        f"{name} beam's edge": beam,
        f"{name} verdict": (_VERDICT_AT, _verdict(result.front_to_back_db)),
    }
