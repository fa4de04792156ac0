"""A long Yagi whose first and last directors may differ from the rest."""

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.endless_row.explorers._row import yagi_data, yagi_layers
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.palette import BEAM, BLACK
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_PLACES = np.r_[0, 0.2 + 0.25 * np.arange(33)]
_FADE = np.exp(-np.arange(32) / 4)
_EQUAL, _MAGNIFIED = 0.4, 8
_ANGLES = np.arange(-45, 45.1, 0.5)
_BEAM_LENGTH, _BEAM_Y = 5.2, -1.25  # in the drawing, with equal directors
# The panel is stretched upwards, for the rods' sake. The beam is narrowed to make up for it.
_TOWARDS = np.cos(np.radians(_ANGLES)) + 0.45j * np.sin(np.radians(_ANGLES))


def _lengths(first: float = _EQUAL, middle: float = _EQUAL, last: float = _EQUAL) -> Floats:
    return np.r_[0.5, 0.47, middle + (first - middle) * _FADE + (last - middle) * _FADE[::-1]]


def _tips(lengths: Floats) -> Complexes:
    return _PLACES + 0.5j * (_EQUAL + _MAGNIFIED * (lengths - _EQUAL))


def build() -> Explorer:
    equal = solve(Yagi(_lengths(), _PLACES), "cosine")

    def beam(result: Result) -> Complexes:
        power = 10 ** ((result.e_plane_dbi(_ANGLES) - equal.directivity_dbi) / 10)
        return _PLACES[1] + 1j * _BEAM_Y + _BEAM_LENGTH * power * _TOWARDS

    level = _tips(_lengths())[[2, -1]]
    ghost = np.r_[level, np.nan, level.conj(), np.nan, beam(equal)]

    def compute(first: float, middle: float, last: float) -> Frame:
        lengths = _lengths(first, middle, last)
        result = solve(Yagi(lengths, _PLACES), "cosine")
        gained = result.directivity_dbi - equal.directivity_dbi
        change = f"{quote(abs(gained))} dB {'stronger' if gained > 0 else 'weaker'}"
        return Frame(
            {
                **yagi_data(_tips(lengths)),
                "beam": beam(result),
                "equal row": ghost,
                "feed's pointer": (_PLACES[1], [-_tips(lengths)[1].imag, _BEAM_Y]),
                "feed's name": (_PLACES[1], -0.62, "feed"),
                "note": (4.3, 0.74, f"differences in length drawn {_MAGNIFIED} times larger"),
                "ghost's name": (_PLACES[1], _BEAM_Y - 0.42, "dashed: with equal directors"),
                "beam's name": (
                    _PLACES[-1] / 2,
                    _BEAM_Y + 0.43,
                    f"its beam: {change if abs(gained) > 0.05 else 'the same'}",
                ),
            },
            readouts={
                "Directivity": f"{quote(result.directivity_dbi)} dBi",
                "Over equal directors": f"{quote(gained)} dB",
            },
        )

    drawing = Panel(
        layers=[
            Fill("beam", colour=BEAM, alpha=0.6),
            Line("equal row", colour=BLACK, style="dashed", width=1),
            *yagi_layers(3),
            Line("feed's pointer", colour=BLACK, width=0.8, style="dotted"),
            Labels("feed's name", align="left", offset=(4, 0)),
            Labels("note"),
            Labels("ghost's name", align="left"),
            Labels("beam's name", size=11),
        ],
        handles=[
            Handle("first", at=lambda first: _tips(_lengths(first=first))[[2]]),
            Handle("middle", at=lambda middle: _tips(_lengths(middle=middle))[[18]]),
            Handle("last", at=lambda last: _tips(_lengths(last=last))[[-1]]),
        ],
        xlim=(-0.25, 8.6),
        ylim=(-1.8, 0.86),
        bare=True,
        wide=True,
        height=3.9,
    )
    return Explorer(
        caption=r"A Yagi with 32 directors $0.25\,\lambda$ apart, not to scale. The beam's length "
        "is the directivity, as a ratio. Computed with the cosine model.",
        alt="A long Yagi whose first directors are the longest. Its beam outgrows a dashed "
        "outline, which is the beam of equal directors.",
        controls=[
            Slider("first", "First director", 0.4, 0.46, step=0.01, default=0.44, unit="λ"),
            Slider("middle", "Middle directors", 0.37, 0.41, step=0.01, default=0.4, unit="λ"),
            Slider("last", "Last director", 0.4, 0.46, step=0.02, default=0.4, unit="λ"),
        ],
        panels=[drawing],
        compute=compute,
    )
