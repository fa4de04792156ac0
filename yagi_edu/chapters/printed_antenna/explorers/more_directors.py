"""Longer and longer printed Yagis at 24 GHz: their beams and their heat."""

from functools import cache
from itertools import product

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
_SHORT = 8  # directors, on the board that the others are held against
# In units of the drawing, which is about 100 wide:
_ISOTROPIC = 10  # the radius at which such a source's beam would be drawn
_WHOLE_POWER = 210  # the height of a plume that took all the power
_BEAM_Y = -31  # the beam is drawn under the board, from below its feed
_ANGLES = np.arange(-90, 90.1, 1)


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
    return float(np.interp(np.log(directors), np.log([4, 48]), [66, 98]))


def _beam(result: StripResult) -> Complexes:
    """The forward half of the pattern of gain, with the field as its radius."""
    gain = result.e_plane_dbi(_ANGLES) - result.directivity_dbi + result.gain_dbi
    return _ISOTROPIC * 10 ** (gain / 20) * np.exp(1j * np.radians(_ANGLES))


def _plumes(x: Floats, foot: float, shares: Floats) -> Complexes:
    """A wavy line from each strip, as tall as its share of the power."""
    heights = _WHOLE_POWER * np.outer(shares, np.linspace(0, 1, 40))
    return np.asarray(x[:, None] + 0.3 * np.sin(1.5 * heights) + 1j * (foot + heights), complex)


@cache
def _compute(directors: int, laminate: str, tapered: bool) -> Frame:
    family = _family(laminate, tapered)
    board, result = family[directors]
    outline, end = board.outline, _drawn_length(directors)
    zoom = end / (outline.x_max - outline.x_min)
    x, edge = zoom * (board.printed.positions_mm - outline.x_min), zoom * outline.z_max
    halves = zoom * board.printed.lengths_mm / 2
    squares = abs(result.currents) ** 2
    heat = (1 - result.efficiency) * squares / squares.sum()
    origin = x[1] + 1j * _BEAM_Y
    beam, short = origin + _beam(result), origin + _beam(family[_SHORT][1])
    lowest = min(beam.imag.min(), short.imag.min())
    short_end = zoom * (family[_SHORT][0].outline.x_max - outline.x_min)
    plumes = _plumes(x, edge, heat)
    short_board = boxes(0, short_end, -edge, edge)[0, [0, 1, 2, 3, 0]]
    comparison = {
        "short beam": short,
        "short board": short_board if directors > _SHORT else None,
        "short name": (short.real.max(), _BEAM_Y + 11, f"dashed: {_SHORT} directors"),
    }
    lost = f"heat: {quote(100 * heat.sum(), 0)} % of the power"
    size = f"board: {end / zoom:.0f} mm long"
    return Frame(
        {
            "laminate": boxes(0, end, -edge, edge),
            "copper": (x[:, None], np.outer(halves, [-1, 1])),
            "heat": plumes,
            "heat name": (x[1] + 3, plumes[2:].imag.max(), lost),
            "feed": (x[1], 0),
            "feed's pointer": (x[1], [-edge, _BEAM_Y]),
            "feed's name": (x[1], -edge, "feed"),
            "size": (end, -edge, size),
            "beam": beam,
            "beam's edge": beam,
            "beam name": (
                (x[1] + beam.real.max()) / 2,
                lowest,
                f"its beam: {quote(result.gain_dbi)} dBi",
            ),
        }
        | (dict.fromkeys(comparison) if directors == _SHORT else comparison),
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
            Fill("beam", colour=BEAM, alpha=0.3),
            Line("beam's edge", colour=BEAM),
            Line("short beam", colour=GREY, width=1, style="dashed"),
            Line("feed's pointer", colour=BLACK, width=0.8, style="dotted"),
            Fill("laminate", colour=LAMINATE, alpha=0.8),
            Line("copper", colour=COPPER, width=2.2),
            Markers("feed", colour=BLACK, size=5),
            Line("heat", colour=PURPLE, width=2.4),
            Line("short board", colour=BLACK, width=1, style="dashed"),
            Labels("heat name", colour=PURPLE, size=11, align="left", offset=(0, 11)),
            Labels("feed's name", align="left", offset=(4, -9)),
            Labels("size", align="right", offset=(0, -9)),
            Labels("beam name", size=11, offset=(0, -10)),
            Labels("short name", colour=GREY),
        ],
        handles=[Handle("directors", at=lambda directors: (_drawn_length(directors), 0))],
        xlim=(-3, 105),
        ylim=(-48, 31),
        equal=True,
        bare=True,
        wide=True,
        height=5,
    )
    return Explorer(
        caption="Printed Yagis for 24 GHz, computed with the slab model and trimmed for the most "
        "gain. The view draws back as the board grows. The beam, whose radius is the field, keeps "
        "one scale. The heat is shared among the strips as the square of their currents. They are "
        r"0.2 mm wide, though drawn wider, and $0.3\lambda$ apart, on 0.1 mm of FR-4 or 0.13 mm "
        "of PTFE.",
        alt="A plume of heat rises from each strip of a board, tallest at the feed. The beam "
        "under it grows with the board.",
        controls=[
            Steps("directors", "Directors", _COUNTS, default=8),
            Choice("laminate", "Laminate", list(_LAMINATES)),
            Choice("tapered", "Their lengths", {"tapered": True, "equal": False}),
        ],
        panels=[panel],
        compute=_compute,
    )
