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
_AHEAD = len(_ANGLES) // 2
# The rest are sizes in the drawing.
_BEAM_SCALE = 0.12  # for an isotropic source
_POINTS_A_CYCLE = 24
_LIGHT_Y, _BEAM_Y, _SWING, _HALF_ROD = 0.95, -1.5, 0.2, 0.33


def _fields_ahead(lag: int) -> Complexes:
    """Each rod's field straight ahead."""
    return np.exp(-1j * np.radians(lag) * _NUMBERS / _RODS)


def _speed(lag: int) -> float:
    return 1 / (1 + lag / (360 * _SPAN))


def _wave(lag: int) -> Complexes:
    """As many cycles as light makes along the row, and any more that reach the last rod."""
    cycles = max(_SPAN, _PLACES[-1] / _speed(lag))
    gone = np.arange(np.ceil(cycles * _POINTS_A_CYCLE) + 1) / _POINTS_A_CYCLE
    return _speed(lag) * gone + 1j * _SWING * np.sin(K * gone)


def _verdict(ratio: float) -> str:
    percent = round(100 * (ratio - 1))
    if percent == 0:
        return "its beam"
    if percent == -100:
        return "its beam: nothing goes straight ahead"
    return (
        f"the same power: a beam {abs(percent)} % {'stronger' if percent > 0 else 'weaker'} ahead"
    )


def build() -> Explorer:
    resistances = impedance_matrix(Yagi([_LENGTH] * _RODS, _PLACES), "cosine").real
    angles = np.radians(_ANGLES)
    element = abs(element_factor(_LENGTH, 90.0 - _ANGLES, "cosine"))
    head_starts = np.exp(1j * K * np.outer(np.cos(angles), _PLACES))

    def currents(lag: int) -> Complexes:
        return _fields_ahead(lag) * np.exp(-1j * K * _PLACES)

    def power(lag: int) -> float:
        return float(np.vdot(currents(lag), resistances @ currents(lag)).real / 2)

    def e_plane(lag: int) -> Floats:
        return directivity(element * (head_starts @ currents(lag)), power(lag))

    def beam(lag: int) -> Complexes:
        return np.asarray(1j * _BEAM_Y + _BEAM_SCALE * e_plane(lag) * np.exp(1j * angles), complex)

    unlagged = beam(0)
    lowest = unlagged[unlagged.imag.argmin()]

    def compute(lag: int) -> Frame:
        forward = e_plane(lag)[_AHEAD]
        field, front = abs(_fields_ahead(lag).mean()), _SPAN * _speed(lag)
        return Frame(
            {
                "beam": beam(lag),
                "beam's name": (_SPAN / 2, _BEAM_Y + 0.78, _verdict(forward / e_plane(0)[_AHEAD])),
                "with no lag": unlagged,
                "outline's name": (lowest.real, lowest.imag, "with no lag"),
                "boom": (_PLACES[[0, -1]], 0),
                "rods": _PLACES[:, None] + 1j * _HALF_ROD * np.array([-1, 1]),
                "light": _wave(0) + 1j * _LIGHT_Y,
                "current's wave": _wave(lag),
                "light's and current's fronts": ([_SPAN, front], [_LIGHT_Y, 0]),
                "guides": ([[_SPAN, _SPAN], [front, front]], [[_LIGHT_Y, 0.5], [0.5, 0]]),
                "gap": ([front, _SPAN], 0.5),
                "waves' names": (
                    0,
                    [_LIGHT_Y + _SWING, _HALF_ROD],
                    ["light", "current on the rods"],
                ),
                "gap's name": (min(front, _SPAN - 0.1), 0.5, f"lags {lag / 360:.2f} cycle"),
            },
            readouts={
                "Speed": f"{_speed(lag):.3f} c",
                "Fields in step": f"{100 * field:.0f} %",
                "Currents": f"{np.sqrt(power(0) / power(lag)):.2f} ×",
                "Directivity": f"{quote(decibels(forward))} dBi" if field > 1e-6 else "a null",
            },
        )

    drawing = Panel(
        layers=[
            Fill("beam", colour=BEAM, alpha=0.6),
            Line("with no lag", colour=BLACK, style="dashed", width=1),
            Rods("boom", colour=METAL, width=3.5),
            Rods("rods", colour=ROLE_COLOURS["director"], width=3.4),
            Line("guides", colour=BLACK, width=0.8),
            Line("gap", colour=BLACK, width=3),
            Line("light", colour=GREY, width=2),
            Line("current's wave", colour=CURRENT, width=3),
            Markers("light's and current's fronts", colour=[GREY, CURRENT], size=9),
            Labels("waves' names", align="left", size=11, offset=(0, 11)),
            Labels("gap's name", align="right", size=11, offset=(-5, 0)),
            Labels("beam's name", size=11),
            Labels("outline's name", offset=(0, -12)),
        ],
        handles=[Handle("lag", at=lambda lag: (_SPAN * _speed(lag), 0))],
        xlim=(-0.12, 5.35),
        ylim=(-2.35, 1.5),
        bare=True,
        wide=True,
        height=4.2,
    )
    return Explorer(
        caption=r"A wave of current races light along twenty rods, $0.25\,\lambda$ apart. The lag "
        "changes their computed beam, whose length is the directivity, as a ratio. The power is "
        "fixed, and the currents are compared with those for no lag. Not to scale.",
        alt="A wave of current on a row of rods has fallen a little behind light. The row's beam "
        "is longer than a dashed one with no lag.",
        controls=[Slider("lag", "Total extra lag Δ", 0, 360, step=10, default=90, unit="°")],
        panels=[drawing],
        compute=compute,
    )
