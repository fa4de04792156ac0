"""Twenty equal currents in a row, with a wave of any speed."""

import numpy as np

from yagi_edu import Yagi
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Markers, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, CURRENT, GREY, METAL, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import element_factor, impedance_matrix
from yagi_edu.solver.fields import directivity
from yagi_edu.units import K, decibels

_RODS, _SPACING, _LENGTH = 20, 0.25, 0.42
_NUMBERS, _ANGLES = np.arange(_RODS), np.arange(-90, 91)
_PLACES, _SPAN = _SPACING * _NUMBERS, _RODS * _SPACING
# The rest are sizes in the drawing.
_BEAM_SCALE = 0.1  # for an isotropic source
_LIGHT_Y, _WAVE_Y, _SWING = 1.55, 0.75, 0.17


def _ahead(lag: int) -> Complexes:
    """Each rod's field straight ahead."""
    return np.exp(-1j * np.radians(lag) * _NUMBERS / _RODS)


def _speed(lag: int) -> float:
    return 1 / (1 + lag / (360 * _SPAN))


def _wave(lag: int, height: float) -> Complexes:
    """A wave from the first rod, in the time that light takes to pass the row."""
    gone = np.linspace(0, _SPAN, 121)
    return _speed(lag) * gone + 1j * (height + _SWING * np.sin(K * gone))


def build() -> Explorer:
    resistances = impedance_matrix(Yagi([_LENGTH] * _RODS, _PLACES), "cosine").real
    angles = np.radians(_ANGLES)
    element = abs(element_factor(_LENGTH, 90.0 - _ANGLES, "cosine"))
    head_starts = np.exp(1j * K * np.outer(np.cos(angles), _PLACES))

    def e_plane(lag: int) -> Floats:
        currents = _ahead(lag) * np.exp(-1j * K * _PLACES)
        power = np.vdot(currents, resistances @ currents).real / 2
        return directivity(element * (head_starts @ currents), power)

    def beam(lag: int) -> Complexes:
        return np.asarray(_SPAN + _BEAM_SCALE * e_plane(lag) * np.exp(1j * angles), complex)

    def compute(lag: int) -> Frame:
        forward, unlagged = (e_plane(each)[len(angles) // 2] for each in (lag, 0))
        field, front = abs(_ahead(lag).mean()), _SPAN * _speed(lag)
        return Frame(
            {
                "beam": beam(lag),
                "with no lag": beam(0),
                "boom": (_PLACES[[0, -1]], 0),
                "rods": _PLACES[:, None] + 0.3j * np.array([-1, 1]),
                "light": _wave(0, _LIGHT_Y),
                "current's wave": _wave(lag, _WAVE_Y),
                "light's and current's fronts": ([_SPAN, front], [_LIGHT_Y, _WAVE_Y]),
                "gap": ([_SPAN, _SPAN, front], [_LIGHT_Y, _WAVE_Y, _WAVE_Y]),
                "waves' names": (
                    0,
                    [_LIGHT_Y + 0.27, _WAVE_Y + 0.27],
                    ["light", "the wave of current"],
                ),
                "gap's name": (_SPAN + 0.2, 1.2, f"{lag / 360:.2f} cycle behind"),
                "names": (
                    [2.4, 6.9],
                    [-0.55, -0.8],
                    [
                        "20 rods, equal currents",
                        f"beam ahead: × {forward / unlagged:.2f}\ndashed: with no lag",
                    ],
                ),
            },
            readouts={
                "Speed": f"{_speed(lag):.3f} c",
                "Forward field": f"{100 * field:.0f} %",
                "Directivity": f"{quote(decibels(forward))} dBi" if field > 1e-6 else "a null",
            },
        )

    drawing = Panel(
        layers=[
            Fill("beam", colour=BEAM, alpha=0.6),
            Line("with no lag", colour=BLACK, style="dashed", width=1),
            Rods("boom", colour=METAL, width=3.5),
            Rods("rods", colour=ROLE_COLOURS["director"], width=3.4),
            Line("gap", colour=BLACK, width=1.2),
            Line("light", colour=GREY, width=2),
            Line("current's wave", colour=CURRENT, width=2.8),
            Markers("light's and current's fronts", colour=[GREY, CURRENT], size=9),
            Labels("waves' names", align="left", size=11, offset=(0, 5)),
            Labels("gap's name", align="left", size=11),
            Labels("names", size=11),
        ],
        handles=[Handle("lag", at=lambda lag: _wave(lag, _WAVE_Y)[[-1]])],
        xlim=(-0.2, 9.5),
        ylim=(-1.2, 2.1),
        bare=True,
        wide=True,
        height=3.2,
    )
    return Explorer(
        caption=r"A wave of current races light along twenty rods, $0.25\,\lambda$ apart. The "
        "length of their computed beam is the directivity, as a ratio. Not to scale.",
        alt="Two waves run above a row of rods, and the wave of current has fallen behind that of "
        "light. The row's beam is held against a dashed one with no lag.",
        controls=[Slider("lag", "Total extra lag Δ", 0, 360, step=10, default=290, unit="°")],
        panels=[drawing],
        compute=compute,
    )
