"""Shrinking a printed Yagi until its beam forms, and its curve lies on that of its design."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes
from scipy.interpolate import Akima1DInterpolator

from yagi_edu import designs, solve, sweep
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters.printed_antenna.explorers._bare_board import BareBoard
from yagi_edu.explorers import (
    AntennaView,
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
from yagi_edu.fabrication import THESIS_SUBSTRATE, StripResult, to_printed
from yagi_edu.palette import BEAM, BLACK, GREY, LAMINATE
from yagi_edu.plots import look, quote
from yagi_edu.solver import Result

_MHZ = 2400
_YAGI = designs.THESIS_8.yagi
_SCALES = np.linspace(0.63, 1, 38).round(2)
_CURVE_MHZ = np.arange(2220, 2581, 4)
# A full-size board's cliff. There we solve at every point of the curve, and elsewhere at few.
_CLIFF_MHZ = (2050, 2160)
_ANGLES = np.arange(-180, 181, 2)
_ISOTROPIC_MM = 66  # the radius at which such a source's beam would be drawn


def _board(scale: float) -> BareBoard:
    printed = to_printed(_YAGI, _MHZ, substrate=THESIS_SUBSTRATE, scale=scale, end_correction_mm=1)
    return BareBoard(printed)


@cache
def _solved(scale: float) -> tuple[StripResult, Floats]:
    """The result at the design frequency, and the directivity across the band."""
    printed, (low, high) = _board(scale).printed, np.divide(_CLIFF_MHZ, scale)
    mhz = np.union1d(_CURVE_MHZ[::6], _CURVE_MHZ[(low < _CURVE_MHZ) & (high > _CURVE_MHZ)])
    curve = Akima1DInterpolator(mhz, printed.sweep(mhz, warn=False).directivity_dbi)
    return printed.solve(warn=False), curve(_CURVE_MHZ)


def _design_curve(ax: Axes) -> None:
    level = sweep(_YAGI, _CURVE_MHZ / _MHZ, "cosine").directivity_dbi
    ax.plot(_CURVE_MHZ, level, **look("cosine", label="wires in air"))
    ax.axvline(_MHZ, color=GREY, linewidth=0.8)
    ax.set(xticks=[2300, 2400, 2500], yticks=[-20, -10, 0, 10])


def _beam(result: Result) -> Complexes:
    """The field in the plane of the board, round the driven strip."""
    field = 10 ** (result.e_plane_dbi(_ANGLES) / 20)
    return np.asarray(_ISOTROPIC_MM * field * np.exp(1j * np.radians(_ANGLES)), complex)


def build() -> Explorer:
    for scale in _SCALES:  # now, so that no drag waits
        _solved(scale)
    view = AntennaView(_board(1), flat=True)
    full_size = np.array(_board(1).outline.corners)[[0, 1, 2, 3, 0]]
    wires = solve(_YAGI, "cosine")
    designed = _beam(wires)[abs(_ANGLES) <= 38]  # its main lobe

    def end_of_the_board(scale: float) -> tuple[float, float]:
        return _board(scale).outline.x_max, 0

    def compute(scale: float) -> Frame:
        result, level = _solved(round(scale, 2))
        ahead, behind = result.e_plane_dbi(np.array([0, 180]))
        board = _board(scale)
        feed = board.printed.positions_mm[_YAGI.driven]
        beam = feed + _beam(result)
        sense, way = (1, "forwards") if ahead > behind else (-1, "backwards")
        if behind < ahead < wires.directivity_dbi - 3:
            way = "weakly forwards"
        size = "at full size" if scale > 0.995 else f"{100 * (1 - scale):.0f} % smaller"
        return Frame(
            view.data(board)
            | {
                "beam": beam,
                "beam's edge": beam,
                "beam's way": feed + 72j + broad_arrow(20 * sense, 75 * sense, width=9, barb=6),
                "verdict": (90, 99, f"{size}, the board fires {way}"),
                "designed": feed + designed,
                "designed name": (205, -82, "the beam it was designed for"),
                "full-size board": tuple(full_size.T),
                "slab model": (_CURVE_MHZ, level),
                "now": (_MHZ, ahead),
            },
            readouts={"Ahead": f"{quote(ahead)} dBi", "Behind": f"{quote(behind)} dBi"},
        )

    board_panel = view.panel(
        [
            Line("full-size board", colour=LAMINATE, width=1.2),
            Fill("beam", colour=BEAM, alpha=0.3),
            Line("beam's edge", colour=BEAM),
            Fill("beam's way", colour=BEAM, alpha=1),
            Line("designed", colour=GREY, width=1.2, style="dashed"),
            Labels("designed name", colour=GREY),
            Labels("verdict", size=12),
        ],
        [Handle("scale", at=end_of_the_board)],
        xlim=(-152, 318),
        ylim=(-96, 112),
        height=3.6,
    )
    return Explorer(
        caption="The thesis's strips on their board, from above, in their computed beam at "
        "2400 MHz. A beam's radius is the strength of the field. The dashed lobe and curve are "
        "those of the design: wires in air, by the cosine model.",
        alt="A board with eight strips fires backwards, away from the dashed beam of its design. "
        "As it shrinks, its beam turns forward, and its curve slides onto the design's.",
        controls=[Slider("scale", "Scale factor", 0.63, 1, step=0.01, default=1)],
        panels=[
            board_panel,
            Panel(
                layers=[
                    Line.of("slab model", label="the board", width=2.6, clipped=True),
                    Markers("now", colour=BLACK),
                ],
                xlabel="frequency (MHz)",
                ylabel="ahead (dBi)",
                xlim=(_CURVE_MHZ[0], _CURVE_MHZ[-1]),
                ylim=(-25, 17),
                background=_design_curve,
                wide=True,
                height=2.1,
            ),
        ],
        compute=compute,
    )
