"""An antenna from above in its beam, drawn to one scale so that two can be compared."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, designs, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import AntennaView, Fill, Labels, Line
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BEAM
from yagi_edu.reference import Nec2Solution
from yagi_edu.solver import Result

XLIM = (-1.05, 2.1)  # in wavelengths from the feed: room for every beam
_ISOTROPIC = 0.42  # the radius of an isotropic source's field, in wavelengths
_ANGLES_DEG = np.linspace(0, 180, 91)
_CUTS = np.linspace(-0.5, 2.5, 31)  # in per cent
_VERDICT_AT = 0.5 - 0.62j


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


def _fields(result: Result | Nec2Solution) -> Floats:
    """The E-plane field at ``_ANGLES_DEG``, over an isotropic source's."""
    if isinstance(result, Nec2Solution):
        return np.asarray(
            np.interp(_ANGLES_DEG, result.angles_deg, 10 ** (result.e_plane_dbi / 20))
        )
    return np.asarray(10 ** (result.e_plane_dbi(_ANGLES_DEG) / 20))


@cache
def _fields_when_cut(yagi: Yagi) -> Floats:
    cut = (yagi.replace(lengths=yagi.lengths * (1 - percent / 100)) for percent in _CUTS)
    return np.array([_fields(solve(each)) for each in cut])


def acts_shorter_percent(yagi: Yagi, result: Result | Nec2Solution) -> float:
    """The cut in every rod that brings the converged model's beam nearest to this result's."""
    misses = np.linalg.norm(_fields_when_cut(yagi) - _fields(result), axis=1)
    return float(_CUTS[misses.argmin()])


def _verdict(front_to_back_db: float) -> str:
    if abs(front_to_back_db) < 1:
        return "fires both ways ↔"
    return "fires forward →" if front_to_back_db > 0 else "fires backward ←"


def beam_outline(result: Result | Nec2Solution) -> Complexes:
    """The E-plane cut, whose radius is the field."""
    half = _ISOTROPIC * _fields(result) * np.exp(1j * np.radians(_ANGLES_DEG))
    return np.concatenate([half, half[::-1].conj()])


def beam_data(
    name: str, yagi: Yagi, result: Result | Nec2Solution, sentence: str = "and the antenna {}"
) -> dict[str, Any]:
    """The data of :func:`beam_layers`. Which way it fires is put into ``sentence``."""
    beam = beam_outline(result)
    return _view(name).data(yagi.replace(positions=from_the_feed(yagi))) | {
        f"{name} beam": beam,
        f"{name} beam's edge": beam,
        f"{name} verdict": (_VERDICT_AT, sentence.format(_verdict(result.front_to_back_db))),
    }
