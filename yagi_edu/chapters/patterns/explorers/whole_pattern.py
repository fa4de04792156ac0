"""A Yagi inside its whole pattern as it grows, to one scale with a dipole's."""

from functools import cache
from typing import Any

from yagi_edu import Yagi, designs, solve
from yagi_edu.chapters._outlines import OUTLINE, outline
from yagi_edu.explorers import AntennaView, Choice, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.palette import GREY
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_WHOLE = designs.NBS[3].yagi
_FEED_X = _WHOLE.positions[_WHOLE.driven]
_EXPONENTS = {"power": 1.0, "field": 0.5}
_HEADING = (1.3, 1.15, 0)  # where it stands, clear of the largest bubble


@cache
def _solved(elements: int) -> Result:
    """The first few rods, or for one a half-wave dipole."""
    if elements == 1:
        return solve(Yagi([0.5], [_FEED_X], driven=0), "cosine")
    rods = _WHOLE.lengths[:elements], _WHOLE.positions[:elements], _WHOLE.radius[:elements]
    return solve(Yagi(*rods), "cosine")


@cache
def _view(radius: str) -> AntennaView:
    extremes = map(_solved, (1, 3, _WHOLE.elements))
    return AntennaView(
        *extremes,
        show="beam",
        radius=radius,
        beam_length=3,
        angles=(24, 20),
        detail=2,
        room=[_HEADING],
    )


@cache
def _all_twelve(radius: str) -> Any:
    """The upright slice through the whole antenna's bubble."""
    x, y, z = outline(
        _view(radius), _solved(_WHOLE.elements).pattern_dbi, _FEED_X, _EXPONENTS[radius]
    )
    return _view(radius).at(x[1], y[1], z[1])


def _compute(elements: int, radius: str) -> Frame:
    result, dipole, view = _solved(elements), _solved(1), _view(radius)
    exponent, shortened = _EXPONENTS[radius], elements < _WHOLE.elements
    round_a_dipole = view.beam_scale * 10 ** (exponent * dipole.directivity_dbi / 10)
    times = 10 ** (result.directivity_dbd / 10)
    rods = "1 rod" if elements == 1 else f"{elements} rods"
    return Frame(
        view.data(result)
        | {
            "outline": outline(view, dipole.pattern_dbi, _FEED_X, exponent),
            "dipole": (
                view.at(_FEED_X - 0.5 * round_a_dipole, 0.9 * round_a_dipole, 0),
                "a dipole",
            ),
            "twelve": _all_twelve(radius) if shortened else None,
            "twelve's name": (view.at(2.4, -0.25, 0), "all twelve") if shortened else None,
            "forward": (view.at(*_HEADING), f"{rods}: {quote(times)} × a dipole's power ahead"),
        },
        readouts={
            "Power ahead": f"{quote(times)} × a dipole's",
            "Directivity": f"{quote(result.directivity_dbi)} dBi",
        },
    )


def build() -> Explorer:
    last_rod = Handle("elements", at=lambda elements: (_WHOLE.positions[elements - 1] + 0.14, 0))
    marks = [
        OUTLINE,
        Line("twelve", colour=GREY, width=1.1, style="dashed"),
        Labels("twelve's name", colour=GREY),
        Labels("dipole", offset=(-22, 9)),
        Labels("forward", size=12),
    ]
    return Explorer(
        caption="The first rods of a twelve-element Yagi of Viezbicke's (1976), inside their whole "
        "pattern. The bubble reaches out in proportion to the power, or the field, that goes each "
        "way. The dotted lines are slices through a dipole's, for the same total power. Computed "
        "with the cosine model.",
        alt="A Yagi on a mast, inside a lobe along its boom. As rods are added the lobe grows "
        "narrower and reaches far beyond the dotted outline of a dipole's pattern.",
        controls=[
            Slider("elements", "Elements", 1, _WHOLE.elements, step=1, default=_WHOLE.elements),
            Choice("radius", "Size shows", list(_EXPONENTS), default="power"),
        ],
        panels=[_view("field").panel(marks, [last_rod], height=4.2)],
        compute=_compute,
    )
