"""NEC2 with few segments misses the tips as one mode does, and gives much the same beam."""

from functools import cache

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import (
    AntennaView,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Steps,
)
from yagi_edu.palette import BEAM, GREY, LOOKS, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.reference import nec2_solution

_ANTENNAS = {"8 elements": "thesis-8", "4 elements": "thesis-4"}
_ISOTROPIC = 0.4  # the radius of an isotropic source's field, in wavelengths
_LEFT, _RIGHT = -0.7 + 0.66j, 1.7 + 0.66j  # the ends of the enlarged rod
_stored = cache(nec2_solution)


@cache
def _yagi(antenna: str) -> Yagi:
    """With its feed at the origin, where the beams start."""
    yagi = _stored(antenna).yagi
    return yagi.replace(positions=yagi.positions - yagi.positions[yagi.driven])


@cache
def _view() -> AntennaView:
    return AntennaView(*map(_yagi, _ANTENNAS.values()), flat=True)


def _outline(angles_deg: Floats, levels_dbi: Floats) -> Complexes:
    half = _ISOTROPIC * 10 ** (levels_dbi / 20) * np.exp(1j * np.radians(angles_deg))
    return np.concatenate([half, half[::-1].conj()])


@cache
def _cosine_beam(antenna: str) -> Complexes:
    angles = np.linspace(0, 180, 91)
    return _outline(angles, solve(_yagi(antenna), "cosine").e_plane_dbi(angles))


def _pieces(starts: Complexes, ends: Complexes, segments: int, radius: float) -> Complexes:
    """Rods as rectangles, one for each segment, drawn a little apart."""
    half_gap = min(0.14, 0.02 * segments)
    corners = np.array([half_gap, half_gap, 1 - half_gap, 1 - half_gap])
    along = (np.arange(segments)[:, None] + corners) / segments
    spans = (ends - starts)[:, None, None]
    across = 1j * radius * np.array([-1, 1, 1, -1]) * spans / abs(spans)
    return np.reshape(starts[:, None, None] + spans * along + across, (-1, 4))


def _compute(segments: int, antenna: str) -> Frame:
    nec, yagi = _stored(antenna, segments=segments), _yagi(antenna)
    layers = _view().data(yagi) | dict.fromkeys([*ROLE_COLOURS, "clamps", "feed"])
    tips = yagi.positions + 0.5j * yagi.lengths
    for role in ROLE_COLOURS:
        own = tips[np.array(yagi.roles) == role]
        layers[f"{role} pieces"] = _pieces(own.conj(), own, segments, 0.018)
    beam, ends = _outline(nec.angles_deg, nec.e_plane_dbi), np.array([[_LEFT], [_RIGHT]])
    way = "forward" if nec.front_to_back_db > 0 else "backward"
    if abs(nec.front_to_back_db) < 1:
        way = "both ways"
    return Frame(
        layers
        | {
            "beam": beam,
            "beam's edge": beam,
            "cosine": _cosine_beam(antenna),
            "lens": np.array([tips[yagi.driven + 1], _LEFT, _RIGHT]),
            "enlarged rod": _pieces(ends[0], ends[1], segments, 0.04),
            "rod's name": (0.5, 0.81, f"NEC2 cuts each rod into {segments} segments"),
            "verdict": (-0.95, -0.53, f"shaded beam: fires {way}"),
            "cosine's name": (1.9, -0.53, "cosine model's beam"),
        },
        readouts={
            "NEC2": f"{quote(nec.directivity_dbi)} dBi",
            "Front-to-back": f"{quote(nec.front_to_back_db)} dB",
        },
    )


def _last_joint(segments: int) -> Complexes:
    return np.array([_RIGHT - (_RIGHT - _LEFT) / segments - 0.14j])


def build() -> Explorer:
    marks = [
        Fill("lens", colour=GREY, alpha=0.1),
        Fill("beam", colour=BEAM, alpha=0.22),
        Line("beam's edge", colour=BEAM),
        Line.of("cosine", label="", width=1.3),
        *(Fill(f"{role} pieces", colour=colour, alpha=1) for role, colour in ROLE_COLOURS.items()),
        Fill("enlarged rod", colour=ROLE_COLOURS["director"], alpha=1),
        Labels("rod's name", size=11),
        Labels("verdict", size=11, align="left"),
        Labels("cosine's name", colour=LOOKS["cosine"].colour, align="right"),
    ]
    grip = Handle("segments", at=_last_joint)
    return Explorer(
        caption="A Yagi in NEC2's segments, which are drawn apart, with one director enlarged. "
        "The shaded beam is from stored runs of nec2c at the design frequency; its radius is the "
        "field. The broken outline is the cosine model's.",
        alt="A Yagi whose rods are cut into short pieces. Its shaded beam points backward, and a "
        "broken outline points forward.",
        controls=[
            Steps("segments", "Segments", [3, 5, 7, 9, 11, 15, 21, 27], default=21),
            Choice("antenna", "Antenna", _ANTENNAS),
        ],
        panels=[_view().panel(marks, [grip], xlim=(-1, 1.95), ylim=(-0.61, 0.89), height=3.7)],
        compute=_compute,
    )
