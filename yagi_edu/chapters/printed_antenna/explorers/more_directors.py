"""Longer and longer printed Yagis at 24 GHz: their beams and their heat."""

from functools import cache
from itertools import product
from typing import Any

import numpy as np

from yagi_edu import Yagi
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.printed_antenna.explorers._bare_board import BareBoard
from yagi_edu.explorers import (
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
from yagi_edu.fabrication import PrintedYagi, StripResult, Substrate, to_printed
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BEAM, BLACK, COPPER, GREY, LAMINATE, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import wavelength_mm

_MHZ, _WIDTH_MM = 24_000, 0.2
_WAVELENGTH = wavelength_mm(_MHZ)
_COUNTS = [4, 8, 16, 24, 32, 48]
_LAMINATES = {"FR-4": Substrate(4.4, 0.1, 0.02), "PTFE": Substrate(2.2, 0.127, 0.001)}
_TRIM = 0.02  # of a strip's resonant length
# A search over all three numbers of the taper, for 8 to 48 directors on both laminates, put the
# first director at 0.89 to 0.93 of a resonant strip, and the decay at 0.16 to 0.46 of the row.
_FIRST, _DECAY = 0.91, 0.3
# In units of the drawing, which is about 100 wide:
_WHOLE_POWER = 130  # the height of a plume that took all the power
_NARROWEST = 3.2  # half the width at which a board is still drawn, however long it is
_HEIGHTS = {"upper ": 34, "lower ": 0}
_ANGLES = np.arange(-90, 90.1, 0.5)


def _positions(directors: int) -> Floats:
    return np.r_[0, 0.2 + 0.3 * np.arange(directors + 1)]


def _printed(lengths: Floats, substrate: Substrate) -> PrintedYagi:
    """Strips of these lengths in wavelengths: a lone one, or a Yagi from its reflector forward."""
    driven, radius = min(1, len(lengths) - 1), _WIDTH_MM / 4 / _WAVELENGTH
    yagi = Yagi(lengths, _positions(len(lengths) - 2), radius=radius, driven=driven)
    return to_printed(yagi, _MHZ, substrate=substrate, scale=1)


def _resonant_length(substrate: Substrate) -> float:
    tried = np.linspace(0.3, 0.48, 5)
    lone = [_printed(np.array([length]), substrate).solve(warn=False) for length in tried]
    return float(np.interp(0, [result.input_impedance.imag for result in lone], tried))


def _shares(count: int, shortest: float, *, tapered: bool) -> Floats:
    """The directors' lengths over that of a resonant strip."""
    if not tapered:
        return np.full(count, shortest)
    return shortest + (_FIRST - shortest) * np.exp(-np.arange(count) / (_DECAY * count))


@cache
def _family(laminate: str, tapered: bool) -> dict[int, tuple[BareBoard, StripResult]]:
    """For each count, the board with the highest gain."""
    substrate = _LAMINATES[laminate]
    resonant, shortest, family = _resonant_length(substrate), _FIRST, {}
    for count in _COUNTS:
        # A longer row wants shorter directors, so trim them on until the gain falls.
        highest = -np.inf
        while True:
            shares = np.r_[1.05, 1, _shares(count, shortest, tapered=tapered)]
            printed = _printed(resonant * shares, substrate)
            result = printed.solve(warn=False)
            if result.gain_dbi < highest:
                break
            family[count], highest = (BareBoard(printed), result), result.gain_dbi
            shortest -= _TRIM
        shortest += _TRIM
    return family


def _drawn_length(directors: int) -> float:
    """The view draws back as the board grows, so that a short board is not tiny."""
    return float(np.interp(np.log(directors), np.log([4, 8, 48]), [36, 60, 84]))


def _plumes(x: Floats, foot: float, shares: Floats) -> Complexes:
    """A wavy line from each strip, as tall as its share of the power."""
    heights = _WHOLE_POWER * np.outer(shares, np.linspace(0, 1, 40))
    return np.asarray(x[:, None] + 0.3 * np.sin(1.5 * heights) + 1j * (foot + heights), complex)


def _row(
    name: str, board: BareBoard, result: StripResult, zoom: float, isotropic: float
) -> dict[str, Any]:
    """A board in its beam, under its heat. ``isotropic`` is the radius of such a source's beam."""
    outline, printed, y = board.outline, board.printed, _HEIGHTS[name]
    x, edge = zoom * (printed.positions_mm - outline.x_min), max(zoom * outline.z_max, _NARROWEST)
    halves = edge / outline.z_max * printed.lengths_mm / 2
    squares, lost = abs(result.currents) ** 2, 1 - result.efficiency
    plumes = _plumes(x, y + edge, lost * squares / squares.sum())
    gain = result.efficiency * 10 ** (result.e_plane_dbi(_ANGLES) / 10)
    beam = x[1] + 1j * y + isotropic * gain * np.exp(1j * np.radians(_ANGLES))
    top = max(plumes[2:].imag.max(), beam.imag.max())
    layers = {
        "beam": beam,
        "beam's edge": beam,
        "laminate": boxes(0, zoom * (outline.x_max - outline.x_min), y - edge, y + edge),
        "copper": (x[:, None], y + np.outer(halves, [-1, 1])),
        "feed": (x[1], y),
        "heat": plumes,
        "name": (x[1] + 2, top, f"{len(x) - 2} directors: {100 * lost:.0f} % lost as heat"),
    }
    return {name + key: data for key, data in layers.items()}


def _row_layers(name: str) -> list[Layer]:
    return [
        Fill(f"{name}beam", colour=BEAM, alpha=0.3),
        Line(f"{name}beam's edge", colour=BEAM),
        Fill(f"{name}laminate", colour=LAMINATE, alpha=0.8),
        Line(f"{name}copper", colour=COPPER, width=2.2),
        Markers(f"{name}feed", colour=BLACK, size=5),
        Line(f"{name}heat", colour=PURPLE, width=2.4),
        Labels(f"{name}name", colour=PURPLE, size=11, align="left", offset=(0, 9)),
    ]


def _verdict(added: int, short: StripResult, long: StripResult) -> str:
    if not added:
        return "the same board twice: lengthen the lower one"
    stronger = quote(10 ** ((long.gain_dbi - short.gain_dbi) / 10))
    heat = (1 - long.efficiency) / (1 - short.efficiency)
    return f"{added} more directors: {stronger} × the beam, {quote(heat)} × the heat"


@cache
def _compute(directors: int, laminate: str, tapered: bool) -> Frame:
    family, fewer = _family(laminate, tapered), 8 if directors > 8 else 4
    board, result = family[directors]
    end = _drawn_length(directors)
    zoom = end / (board.outline.x_max - board.outline.x_min)
    reach = float(np.interp(directors, [4, 8, 48], [62, 90, 99]))  # of the tapered board's beam
    isotropic = reach / 10 ** (_family(laminate, True)[directors][1].gain_dbi / 10)
    widened = zoom * board.outline.z_max < _NARROWEST
    return Frame(
        _row("upper ", *family[fewer], zoom, isotropic)
        | _row("lower ", board, result, zoom, isotropic)
        | {
            "verdict": (50, 59, _verdict(directors - fewer, family[fewer][1], result)),
            "note": (102, -13, "the boards' width is exaggerated") if widened else None,
        },
        readouts={
            "Gain": f"{quote(result.gain_dbi)} dBi",
            "Lost as heat": f"{quote(result.directivity_dbi - result.gain_dbi)} dB",
        },
    )


def build() -> Explorer:
    for laminate, tapered in product(_LAMINATES, (True, False)):
        _family(laminate, tapered)  # now, so that no drag waits
    panel = Panel(
        layers=[
            *_row_layers("upper "),
            *_row_layers("lower "),
            Labels("verdict", size=11),
            Labels("note", colour=GREY, align="right"),
        ],
        handles=[Handle("directors", at=lambda directors: (_drawn_length(directors), 0))],
        xlim=(-2, 103),
        ylim=(-17, 63),
        equal=True,
        bare=True,
        wide=True,
        height=5.8,
    )
    return Explorer(
        caption="More directors change a printed Yagi's beam and its heat. Both boards are for "
        "24 GHz, computed with the slab model, trimmed for the most gain and drawn to one scale, "
        "which shrinks as the lower one grows. A beam's radius is the power. The dot is the feed. "
        "Heat is shared among the strips as the square of their currents. They are 0.2 mm wide and "
        r"$0.3\lambda$ apart, on 0.1 mm of FR-4 or 0.13 mm of PTFE.",
        alt="A short board and a longer one lie in their beams, with a plume of heat over each "
        "strip. The longer board has the longer beam, and a little more heat.",
        controls=[
            Steps("directors", "Directors", _COUNTS, default=8),
            Choice("laminate", "Laminate", list(_LAMINATES)),
            Choice("tapered", "Their lengths", {"tapered": True, "equal": False}),
        ],
        panels=[panel],
        compute=_compute,
    )
