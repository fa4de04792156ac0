"""What one echo from the floor does to a measurement of gain."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.measurement._range import echo_errors_db, relative_field
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider, Toggle
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, EARTH, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result, wavelength_mm

_WAVELENGTH_M = wavelength_mm(2400) / 1000
_DISTANCES_M = np.linspace(1, 5, 401)
_ERRORS_DB = (-2, 2)
_LOBE_ANGLES = np.radians(np.arange(-180, 181, 3))
_LOBE_M = 1.2
_ENLARGED = 4
_RAY_M = 0.11  # the width of the direct wave
_RULE_X = -2.28
_SLANT = 0.3 + 0.7j  # how a rod that points at the reader is drawn


@cache
def _antenna() -> Result:
    return solve(designs.THESIS_8.yagi.scaled(0.98))


def _lobe(angle: Floats) -> Complexes:
    size = _LOBE_M * np.abs(relative_field(_antenna(), angle))
    return np.asarray(size * np.exp(1j * angle), complex)


@cache
def _errors_db(height: float, reflection: float) -> tuple[Floats, Floats]:
    distances = _DISTANCES_M / _WAVELENGTH_M
    return echo_errors_db(_antenna(), distances, height / _WAVELENGTH_M, reflection)


def _zoom(distance: float, height: float) -> float:
    """The view draws back from a long or a high range. Angles stay true."""
    return float(max(1, distance / 3, height / 0.8) ** -0.65)


def _ray(start: complex, end: complex, field: float) -> Complexes:
    """A band as wide as its field."""
    across = 0.5j * _RAY_M * field * (end - start) / abs(end - start)
    return np.array([start + across, end + across, end - across, start - across])


def _compute(distance: float, height: float, reflection: float, dipole: bool) -> Frame:
    friis, comparison = _errors_db(height, reflection)
    yagi, scale, zoom = _antenna().yagi, _ENLARGED * _WAVELENGTH_M, _zoom(distance, height)
    places = scale * (yagi.positions - yagi.boom_length / 2)
    rods = places[:, None] + scale * _SLANT * np.outer(yagi.lengths, [-0.5, 0.5])
    sender, receiver = complex(-distance / 2, height), complex(distance / 2, height)
    pieces = {
        "lobes": _lobe(_LOBE_ANGLES),
        "masts": np.array([0, -1j * height]),
        "booms": places[[0, -1]] + 0j,
        "driven": rods[:1],
        "director": rods[1:],
    }
    sent = {name: sender + np.atleast_2d(points) for name, points in pieces.items()}
    scene = {name: np.vstack([points, -points.conj()]) for name, points in sent.items()}
    if dipole:
        size = _LOBE_M * 10 ** (-_antenna().directivity_dbd / 20)
        scene["lobes"][1] = receiver + size * np.exp(1j * _LOBE_ANGLES)
        scene["driven"][1] += places[0]  # to the top of its mast
        scene |= {name: sent[name] for name in ("booms", "director")}
    down = float(abs(relative_field(_antenna(), np.angle(receiver))))
    arriving = down * reflection * distance / abs(2 * receiver)
    scene["direct"] = _ray(sender, receiver, 1)
    scene["echo"] = np.array([_ray(sender, 0, down), _ray(0, receiver, arriving)])
    scene["echo's path"] = np.array([sender, 0, receiver] if reflection else [sender, 0])
    listener, share = ("dipole", arriving) if dipole else ("Yagi", arriving * down)
    heard = f"the {listener} hears {quote(100 * share, 0)} %"
    return Frame(
        {name: zoom * points for name, points in scene.items()}
        | {
            "rule": np.array([_RULE_X, _RULE_X + 1j * zoom * height, zoom * sender]),
            "height": (_RULE_X, zoom * height, f"{height:g} m"),
            "direct's name": (0, zoom * (height + 0.3), "direct wave: 100 %"),
            "echo's name": (0, -0.14, f"echo: the floor returns {100 * reflection:.0f} %, {heard}"),
            "friis": (_DISTANCES_M, friis),
            "comparison": (_DISTANCES_M, comparison) if dipole else None,
            "friis's name": (1.05, 1.55, "two Yagis (Friis)"),
            "comparison's name": (1.05, -1.55, "against a dipole") if dipole else None,
            "cursor": ([distance, distance], _ERRORS_DB),
        },
        readouts={
            "Error, Friis": f"{quote(np.interp(distance, _DISTANCES_M, friis))} dB",
            "Error, comparison": f"{quote(np.interp(distance, _DISTANCES_M, comparison))} dB",
        },
    )


def _floor(ax: Axes) -> None:
    ax.axhspan(-0.28, 0, color=EARTH, alpha=0.22, linewidth=0)


def build() -> Explorer:
    def on_the_rule(distance: float, height: float) -> tuple[float, float]:
        return _RULE_X, _zoom(distance, height) * height

    def on_the_mast(distance: float, height: float) -> tuple[float, float]:
        return _zoom(distance, height) * distance / 2, 0.14

    room = Panel(
        layers=[
            Fill("lobes", colour=BEAM, alpha=0.3),
            Fill("direct", colour=GREY, alpha=0.45),
            Fill("echo", colour=PURPLE, alpha=1),
            Line("echo's path", colour=PURPLE, width=0.8, style="dashed"),
            Line("rule", colour=GREY, width=1, style="dotted"),
            Rods("masts", colour=METAL, width=5),
            Rods("booms", colour=METAL, width=3.5),
            *(Rods(role, colour=ROLE_COLOURS[role], width=2.6) for role in ("driven", "director")),
            Labels("direct's name", size=11, offset=(0, 5)),
            Labels("height", align="left", offset=(-9, 24)),
            Labels("echo's name"),
        ],
        handles=[Handle("height", at=on_the_rule), Handle("distance", at=on_the_mast)],
        xlim=(-2.45, 2.25),
        ylim=(-0.28, 1.56),
        equal=True,
        bare=True,
        wide=True,
        height=2.8,
        background=_floor,
    )
    errors = Panel(
        layers=[
            Line("cursor", colour=GREY, width=1),
            Line("friis", colour=BLACK),
            Labels("friis's name", align="left"),
            Line("comparison", colour=PURPLE, style="dashed"),
            Labels("comparison's name", colour=PURPLE, align="left"),
        ],
        xlabel="distance (m)",
        ylabel="gain error (dB)",
        xlim=(1, 5),
        ylim=_ERRORS_DB,
        wide=True,
        height=1.9,
    )
    return Explorer(
        caption="Two eight-element Yagis at 2.4 GHz, with their elements horizontal, drawn four "
        "times too large. A beam's radius and a ray's width are its field. Below is the error in "
        "the gain, computed from two rays and the converged model's pattern.",
        alt="Two Yagis on stands face each other above a floor, joined by a wide direct ray and a "
        "thin bounced one. Below, the error in the gain ripples with distance.",
        controls=[
            Slider("distance", "Distance", 1, 5, step=0.05, page_step=0.25, default=3.25, unit="m"),
            Slider("height", "Height", 0.5, 2, step=0.05, page_step=0.1, default=0.8, unit="m"),
            Slider("reflection", "Floor's reflection", 0, 0.5, step=0.1, default=0.4),
            Toggle("dipole", "Swap in a dipole"),
        ],
        panels=[room, errors],
        compute=_compute,
    )
