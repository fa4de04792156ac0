"""The moving electric field round three antennas, and a probe to carry round them."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from yagi_edu import Yagi, designs, solve
from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Choice, Explorer, Frame, Handle, Labels, Markers, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, GREY, METAL, ROLE_COLOURS
from yagi_edu.plots import quote

_DIPOLE = "half-wave dipole"
_ANTENNAS = {
    _DIPOLE: Yagi.dipole(),
    "4 elements": designs.THESIS_4.yagi,
    "12 elements": designs.NBS[3].yagi,
}
_LEFT, _RIGHT, _REACH, _CELL = -2.75, 3.5, 2.5, 1 / 12
_PROBE_DISTANCE, _PROBE_STEP = 2.25, 3
_STRONGEST = 26  # volts: the field times the distance


def _probe(direction: ArrayLike) -> np.ndarray:
    return _PROBE_DISTANCE * np.exp(1j * np.radians(np.atleast_1d(direction)))


@cache
def _one_watt(antenna: str) -> tuple[np.ndarray, np.ndarray]:
    """E_z over the H-plane, for colouring; and its size in V/λ at each place of the probe."""
    result = solve(_ANTENNAS[antenna], "cosine")

    def field(points: np.ndarray) -> np.ndarray:
        x = points.real + result.yagi.boom_length / 2
        return result.near_field(x, points.imag, 0) / np.sqrt(result.radiated_power)

    x, y = np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL), np.arange(_CELL / 2, _REACH, _CELL)
    points = x + 1j * y[:, None]
    # Without its fading with distance, or nothing would be seen far from the rods.
    half = field(points) * np.hypot(abs(points), 0.2) / _STRONGEST
    return np.vstack([half[::-1], half]), abs(field(_probe(np.arange(0, 181, _PROBE_STEP))))


def _compute(direction: int, antenna: str) -> Frame:
    yagi, (field, sizes) = _ANTENNAS[antenna], _one_watt(antenna)
    size, dipoles = sizes[direction // _PROBE_STEP], _one_watt(_DIPOLE)[1][0]
    x, roles = yagi.positions - yagi.boom_length / 2, np.array(yagi.roles)
    probe = _probe(direction)
    return Frame(
        {
            "field": lambda turn: (field * turn).real,
            "probe": probe,
            "probe_name": (probe, "probe"),
            "reading": (
                (_LEFT + _RIGHT) / 2,
                _REACH + 0.25,
                f"The field at the probe is {quote(size / dipoles, 1)} × a dipole's",
            ),
            "boom": ([x[0] - 0.06, x[-1] + 0.06], 0),
            "mast": (0, [0, -0.7]),
            **{role: (x[roles == role], 0) for role in ROLE_COLOURS},
        },
        readouts={
            "Peak field at the probe": f"{quote(size)} V/λ",
            "Over a dipole's": f"× {quote(size / dipoles, 2)}",
        },
    )


def _probes_path(ax: Axes) -> None:
    path = _probe(np.arange(181))
    ax.plot(path.real, path.imag, ":", color=GREY, linewidth=1)


def build() -> Explorer:
    for antenna in _ANTENNAS:
        _one_watt(antenna)  # now, so that no drag has to wait for it
    field = moving_wave("field", (_LEFT, _RIGHT, -_REACH, _REACH))
    plan = Panel(
        layers=[
            field,
            *(Rods(name, colour=METAL, width=3.5) for name in ("mast", "boom")),
            *(Markers(role, colour=hue, size=6) for role, hue in ROLE_COLOURS.items()),
            Markers("probe", colour=BLACK),
            Labels("probe_name", size=11, offset=(0, -22)),
            Labels("reading", size=12),
        ],
        handles=[Handle("direction", at=_probe)],
        bare=True,
        xlim=(_LEFT, _RIGHT),
        ylim=(-_REACH, _REACH + 0.5),
        background=_probes_path,
        equal=True,
        wide=True,
        height=5.1,
    )
    return Explorer(
        caption="An antenna that radiates 1 W, seen from the side, so that each rod is a dot. The "
        "bands are the crests and troughs of $E_z$, with their fading over distance taken out. "
        "Computed with the cosine model. The Yagis are the thesis's and one of Viezbicke's (1976).",
        alt="Circular wave crests move outwards from the elements. For the dipole they are equally "
        "strong all round; for the Yagis they are strongest in a beam to the right.",
        controls=[
            Slider("direction", "Probe's direction", 0, 180, step=_PROBE_STEP, default=0, unit="°"),
            Choice("antenna", "Antenna", list(_ANTENNAS), default="12 elements"),
        ],
        panels=[plan],
        compute=_compute,
    )
