"""Lines of power flow round a receiving antenna, in the plane through the rods' centres."""

from functools import cache

import numpy as np

from yagi_edu import Yagi
from yagi_edu.array_types import Complexes
from yagi_edu.explorers import (
    AntennaView,
    Arrows,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
    Toggle,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.painter.space import Space
from yagi_edu.palette import BLACK, GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import ETA, Reception, impedance_matrix, near_field, receive
from yagi_edu.solver.quadrature import peaked_rule
from yagi_edu.units import K

# The dipole, then the reflector, then the directors.
_LENGTHS = np.array([0.47, 0.49, 0.43, 0.425, 0.42, 0.42, 0.42])
_PLACES = np.array([0, -0.2, 0.25, 0.5, 0.75, 1.0, 1.25])
_RADII = {"0.005": 7.0, "0.0005": 3.0, "0.00005": 1.2}  # and how thick each is drawn
_LEFT, _RIGHT, _REACH = -0.55, 1.9, 0.75
_DISTANCES = np.geomspace(0.002, 4, 120)
_STEP, _OPEN_OHMS = 0.025, 1e7
_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 41))


def _antenna(rods: int, radius: float) -> Yagi:
    return Yagi(_LENGTHS[:rods], _PLACES[:rods], [radius] + [0.00333] * (rods - 1), driven=0)


@cache
def _caught(rods: int, radius: float, opened: bool) -> Reception:
    return receive(_antenna(rods, radius), model="cosine", load=_OPEN_OHMS if opened else None)


@cache
def _scattered(rods: int, radius: float, opened: bool) -> float:
    """The power that the currents radiate again, over the wave's flux, in square wavelengths."""
    currents = _caught(rods, radius, opened).currents
    matrix = impedance_matrix(_antenna(rods, radius), "cosine")
    return float(ETA * np.vdot(currents, matrix @ currents).real)


@cache
def _fields_of(length: float) -> tuple[Complexes, Complexes]:
    """E_z and H_φ of 1 A at ``_DISTANCES``, without the delay, so that they interpolate well."""
    z, weights = peaked_rule(0.0, length / 2, _DISTANCES, 24)
    r = np.hypot(z, _DISTANCES[:, None])
    slices = np.cos(np.pi * z / length) * (1 + 1j * K * r) * np.exp(-1j * K * r) / r**3
    magnetic = _DISTANCES * np.sum(weights * slices, axis=-1) / (2 * np.pi)
    advance = np.exp(1j * K * _DISTANCES)
    return near_field(length, _DISTANCES, 0, "cosine") * advance, magnetic * advance


def _total(points: Complexes, currents: Complexes) -> tuple[Complexes, Complexes]:
    """E_z, and the Poynting vector as x + jy, of the wave and the rods together."""
    electric = np.exp(1j * K * points.real)
    across_x, across_y = -electric / ETA, 0 * electric  # the two parts of ẑ × H
    for length, place, current in zip(_LENGTHS, _PLACES, currents, strict=False):
        distance = np.abs(points - place)
        e, h = (np.interp(distance, _DISTANCES, table) for table in _fields_of(length))
        delayed = current * np.exp(-1j * K * distance)
        electric = electric + delayed * e
        inward = -delayed * h / np.maximum(distance, _DISTANCES[0])
        across_x, across_y = (
            across_x + inward * (points.real - place),
            across_y + inward * points.imag,
        )
    return electric, (electric * across_x.conj()).real + 1j * (electric * across_y.conj()).real


def _heading(points: np.ndarray, currents: Complexes) -> np.ndarray:
    return np.exp(1j * np.angle(_total(points, currents)[1]))


def _flow(rods: int, opened: bool) -> tuple[Complexes, np.ndarray]:
    """The lines of flow, and which reach the load. A match cancels the dipole's reactance, which
    is all that its radius changes."""
    currents = _caught(rods, 0.005, opened).currents
    points = _RIGHT + 1j * np.arange(0.025, _REACH, 0.05)
    lines, stopped = [points], np.zeros(len(points), bool)
    for _ in range(round(1.3 * (_RIGHT - _LEFT) / _STEP)):
        halfway = points + _STEP / 2 * _heading(points, currents)
        points = points + ~stopped * _STEP * _heading(halfway, currents)
        stopped |= ((np.abs(points) < _STEP) & (not opened)) | (points.real < _LEFT)
        lines.append(points)
    taken = (np.abs(points) < 2 * _STEP) & (not opened)
    upper = np.transpose(lines)[:, ::2]
    return np.vstack([upper, upper.conj()]), np.tile(taken, 2)


def _upright(lines: Complexes) -> Space | None:
    return Space(lines.real, lines.imag, 0) if len(lines) else None


def build() -> Explorer:
    room = [(x, y, 0.0) for x in (_LEFT, _RIGHT + 0.1) for y in (-_REACH, 0.85)]
    room += [(_RIGHT + 0.1, y, 0.7) for y in (-0.4, 0.4)]
    view = AntennaView(_antenna(7, 0.005), angles=(24, 14), room=room)
    # The lines take too long to trace during a drag.
    flows = {(n, opened): _flow(n, opened) for n in range(1, 8) for opened in (False, True)}

    def compute(radius: float, opened: bool, rods: int) -> Frame:
        lines, taken = flows[rods, opened]
        aperture = _caught(rods, radius, opened).aperture
        rim = np.sqrt(aperture / np.pi) * _CIRCLE
        disc, metal = Space(_RIGHT, rim.imag, rim.real), view.data(_antenna(rods, radius))
        wires = {f"driven {r}": metal["driven"] if float(r) == radius else None for r in _RADII}
        return Frame(
            metal
            | wires
            | {
                "driven": None,
                "passing": _upright(lines[~taken]),
                "taken": _upright(lines[taken]),
                "aperture": disc,
                "rim": disc,
                "arrow": (Space(1.05, 0.85, 0), Space(0.55, 0.85, 0)),
                "arrow's name": (Space(0.55, 0.85, 0), "the wave's power"),
                "leader": None if opened else Space(_RIGHT, [rim.imag.max(), 0.8], 0),
                "name": (Space(_RIGHT, 0.8, 0), "no aperture" if opened else "aperture"),
            },
            readouts={
                "Effective aperture": f"{quote(aperture, 3)} λ²",
                "Radiated again": f"{quote(_scattered(rods, radius, opened), 3)} λ²",
            },
        )

    marks = [
        Line("passing", colour=GREY, width=0.7, clipped=True),
        Line("taken", colour=BLACK, width=1.3, clipped=True),
        *(Rods(f"driven {r}", colour=ROLE_COLOURS["driven"], width=w) for r, w in _RADII.items()),
        Fill("aperture", colour=PURPLE, alpha=0.4),
        Line("rim", colour=PURPLE),
        Line("leader", colour=PURPLE, width=1.2),
        Arrows("arrow", colour=BLACK),
        Labels("arrow's name", size=12, align="right", offset=(-5, 0)),
        Labels("name", size=12, offset=(-4, 9)),
    ]
    last_rod = Handle("rods", at=lambda rods: (_PLACES[rods - 1], 0.38))
    return Explorer(
        caption="Lines of power flow in the upright plane through the boom, computed with the "
        "cosine model. The bold lines end in the load. The disc has the area of the effective "
        "aperture.",
        alt="Parallel lines come from the right. Those near the axis bend inwards and end on the "
        "dipole, and the rest pass by.",
        controls=[
            Choice("radius", "Dipole's radius", {f"{r} λ": float(r) for r in _RADII}),
            Toggle("opened", "Terminals open"),
            Slider("rods", "Rods", 1, 7, step=1, default=1),
        ],
        panels=[view.panel(marks, [last_rod], height=4.8)],
        compute=compute,
    )
