"""The driven element sets the reactance; a parasitic element sets the resistance and the beam."""

from functools import cache
from typing import Any

from yagi_edu import designs, solve
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._outlines import OUTLINE, outline
from yagi_edu.explorers import AntennaView, Explorer, Fill, Frame, Handle, Labels, Slider
from yagi_edu.palette import GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_THESIS = designs.THESIS_4.yagi
_DRIVEN, _DIRECTOR = 0.5, 0.455
_FEED_X, _DIRECTOR_X = _THESIS.positions[1:3]
_CABLE_X, _TOP, _FOOT, _ALL_THE_POWER = 0.352, -0.25, -0.62, 0.15  # wavelengths on the drawing


@cache
def _solved(driven: float, director: float) -> Result:
    lengths = [_THESIS.lengths[0], driven, director, _THESIS.lengths[3]]
    return solve(_THESIS.replace(lengths=lengths), "cosine", warn=False)


@cache
def _view() -> AntennaView:
    extremes = [_solved(_DRIVEN, director) for director in (0.4, _DIRECTOR, 0.465)]
    room = [(_CABLE_X, _FOOT, 0)]
    return AntennaView(*extremes, show="beam", beam_length=1.15, angles=(20, 32), room=room)


@cache
def _before_any_cut() -> Any:
    return outline(_view(), _solved(_DRIVEN, _DIRECTOR).pattern_dbi, _FEED_X, exponent=1)


def _along_the_cable(side: int, start: float, end: float, share: float) -> Any:
    """An arrow to one ``side`` of the cable, as wide as its ``share`` of the power."""
    width = share * _ALL_THE_POWER
    x = _CABLE_X + side * (0.04 + width / 2)
    corners = broad_arrow(complex(x, start), complex(x, end), width, barb=0.018)
    return _view().at(corners.real, corners.imag, 0)


def _compute(driven: float, director: float) -> Frame:
    result, at = _solved(driven, director), _view().at
    returned = ((result.vswr() - 1) / (result.vswr() + 1)) ** 2
    return Frame(
        _view().data(result)
        | {
            "outline": _before_any_cut(),
            "forward": (at(0.5, 0.37, 0), f"beam: {quote(result.directivity_dbi)} dBi"),
            "sent": _along_the_cable(-1, _FOOT, _TOP, 1),
            "returned": _along_the_cable(1, _TOP, _FOOT, returned),
            "sent name": (at(0.14, -0.48, 0), "power\nsent up"),
            "returned name": (
                at(0.43 + returned * _ALL_THE_POWER, -0.44, 0),
                f"{quote(100 * returned, 0)} % comes back\ndown the cable",
            ),
        },
        readouts={
            "Input impedance": f"{quote(result.input_impedance, 0)} Ω",
            "VSWR": quote(result.vswr()),
            "Directivity": f"{quote(result.directivity_dbi, 2)} dBi",
        },
    )


def build() -> Explorer:
    rods = _view().panel(
        [
            OUTLINE,
            Labels("forward", size=11, align="right", offset=(28, 0)),
            Fill("sent", colour=GREY, alpha=0.7),
            Fill("returned", colour=PURPLE, alpha=1),
            Labels("sent name", size=11, align="right"),
            Labels("returned name", size=11, align="left"),
        ],
        [
            Handle("driven", at=lambda driven: (_FEED_X, -driven / 2)),
            Handle("director", at=lambda director: (_DIRECTOR_X, -director / 2)),
        ],
        height=4.6,
    )
    return Explorer(
        caption="The thesis's antenna on a 50 Ω cable, computed with the cosine model. Each arrow "
        "is as wide as its power. The bubble reaches furthest where most of the radiated power "
        "goes, and the dotted outline is the beam before any cut.",
        alt="A four-element Yagi inside its beam. A broad arrow runs up its cable, and one nearly "
        "as broad comes back down.",
        controls=[
            Slider("driven", "Driven element", 0.44, 0.51, step=0.005, default=_DRIVEN, unit="λ"),
            Slider("director", "Director 1", 0.4, 0.465, step=0.005, default=_DIRECTOR, unit="λ"),
        ],
        panels=[rods],
        compute=_compute,
    )
