"""Three elements pushed ever closer, with their lengths optimised for directivity each time."""

from dataclasses import replace

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import (
    AntennaView,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Steps,
)
from yagi_edu.optimize import SearchSpace, refine
from yagi_edu.palette import BEAM, BLACK, CURRENT, PURPLE
from yagi_edu.plots import quote
from yagi_edu.units import DIPOLE_DBI

_SPACINGS = (0.06, 0.07, 0.08, 0.09, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.22, 0.25, 0.3)
_METALS = ("copper", "aluminium", "brass")
_MHZ = 2400
_BEAM_SCALE = 0.078  # wavelengths of the drawing, for an isotropic source
_ANGLES = np.arange(-90, 91, 2)
_ARROW = np.array([1 - 16j, 1 + 8j, 2.4 + 8j, 16j, -2.4 + 8j, -1 + 8j, -1 - 16j, 1 - 16j]) / 200
_RING = np.exp(1j * np.linspace(0, 2 * np.pi, 41))
_GLOWS = np.linspace(1, 0.2, 6)  # the sizes of the clear ovals that add up to a glow


def _optima() -> dict[float, Yagi]:
    """From the widest spacing down, each optimum starting the search for the next."""
    found, lengths = {}, np.array([0.47, 0.5, 0.44])
    for spacing in reversed(_SPACINGS):
        space = SearchSpace(3, spacing_range=(spacing - 1e-6, spacing))
        found[spacing] = refine(Yagi.from_spacings(lengths, [spacing] * 2), space, model="cosine")
        lengths = found[spacing].lengths
    return found


def _arrows(positions: Floats, currents: Complexes, turn: complex) -> Complexes:
    """An arrow along each rod, whose area at its longest is in proportion to the current."""
    sizes = np.sqrt(abs(currents))[:, None]
    now = (currents * turn).real[:, None] / sizes
    return positions[:, None] + sizes * _ARROW.real + 1j * now * _ARROW.imag


def _glows(yagi: Yagi, watts: Floats) -> dict[str, Complexes]:
    """Ovals round the rods, which widen with the heat made in each."""
    widths = 0.105 * np.sqrt(watts)[:, None]
    return {
        f"glow {n}": yagi.positions[:, None]
        + size * widths * _RING.real
        + 1j * (0.35 + 0.18 * size) * yagi.lengths[:, None] * _RING.imag
        for n, size in enumerate(_GLOWS)
    }


def build() -> Explorer:
    optima = _optima()
    view = AntennaView(optima[_SPACINGS[-1]], flat=True)

    def compute(spacing: float, metal: str) -> Frame:
        yagi = optima[spacing].replace(positions=[-spacing, 0, spacing])
        ideal = solve(yagi, "cosine", warn=False)
        gain = solve(yagi, "cosine", metal=metal, frequency_mhz=_MHZ, warn=False).gain_dbi
        kept = 10 ** ((gain - ideal.directivity_dbi) / 10)
        amperes = abs(ideal.currents) / np.sqrt(ideal.radiated_power)
        currents = amperes[1] * ideal.currents / ideal.currents[1]
        watts = (1 / kept - 1) * amperes**2 / np.sum(amperes**2)
        radii = _BEAM_SCALE * 10 ** (ideal.e_plane_dbi(_ANGLES) / 10)
        beam = radii * np.exp(1j * np.radians(_ANGLES))
        start = max(spacing + 0.05, 0.19)  # clear of the rods and their glow
        promised, real = start + beam, start + kept * beam
        edges = promised[_ANGLES == 14][0], real[_ANGLES == -14][0]
        kind = "opposed" if amperes.max() > 0.5 else "small"
        dipoles = f"real beam:\n{quote(10 ** ((gain - DIPOLE_DBI) / 10))} × a dipole's"
        layers = {
            "current": lambda turn: _arrows(yagi.positions, currents, turn),
            "arrows' edge": lambda turn: _arrows(yagi.positions, currents, turn),
            "promised beam": promised,
            "beam": real,
            "beam's edge": real,
            "pointers": np.array([[0.72 + 0.26j, edges[0]], [0.72 - 0.2j, edges[1]]]),
            "current name": (0.03, 0.3, f"{kind} currents, up to {quote(amperes.max())} A"),
            "heat name": (0, -0.3, f"heat: {quote(100 * (1 - kept), 0)} % of the power"),
            "beams' names": (0.76, [0.3, -0.25], ["beam promised", dipoles]),
        }
        return Frame(
            layers | _glows(yagi, watts) | view.data(yagi),
            readouts={
                "Directivity": f"{quote(ideal.directivity_dbi)} dBi",
                "Gain": f"{quote(gain)} dBi",
            },
        )

    under = [
        *(Fill(f"glow {n}", colour=PURPLE, alpha=0.2) for n in range(len(_GLOWS))),
        Fill("beam", colour=BEAM, alpha=0.5),
        Line("promised beam", colour=BEAM, style="dashed"),
    ]
    antenna = view.panel(
        [
            Line("beam's edge", colour=BEAM),
            Fill("current", colour=CURRENT, alpha=1, cycles=True),
            Line("arrows' edge", colour=BLACK, width=0.7, cycles=True),
            Line("pointers", colour=BLACK, width=0.7),
            Labels("current name", size=11),
            Labels("heat name", colour=PURPLE, size=11),
            Labels("beams' names", size=11),
        ],
        [Handle("spacing", at=lambda spacing: ([-spacing, spacing], -0.19))],
        xlim=(-0.38, 1.02),
        ylim=(-0.35, 0.35),
        height=4.3,
    )
    return Explorer(
        caption="Three rods, their lengths optimised for directivity at each spacing. An arrow's "
        "area is a rod's current for 1 W radiated, and the glow marks its heat. The dashed beam is "
        "the directivity. The filled beam is the gain, with wire 0.83 mm thick at 2.4 GHz. "
        "Their forward halves are drawn, clear of the rods. Computed with the cosine model.",
        alt="Three close rods glow with heat. The current in the middle one opposes those in the "
        "outer two. The real beam lies well inside the beam that was promised.",
        controls=[
            Steps("spacing", "Spacing", _SPACINGS, default=0.1, unit="λ"),
            Choice("metal", "Metal", _METALS, default="aluminium"),
        ],
        panels=[replace(antenna, layers=[*under, *antenna.layers])],
        compute=compute,
    )
