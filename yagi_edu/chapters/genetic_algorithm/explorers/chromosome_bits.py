"""Two directors that differ by one step in length, and the bits in which their genes differ."""

import numpy as np

from yagi_edu import evaluate
from yagi_edu.chapters.genetic_algorithm._to_scale import beams, rods
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.optimize import SearchSpace
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote

_WORTHS = 2 ** np.arange(6)
_LENGTHS = np.linspace(*SearchSpace(3).length_range, 2 ** len(_WORTHS))
_POSITIONS = np.tile([0, 0.2, 0.42], (2, 1))
# Wavelengths on the drawing, which has a row for each of the two antennas.
_ROWS, _BEAM_SCALE = np.array([0, -0.78j]), 0.075
_KEYS = _ROWS[:, None] + 1.07 + 0.2 * np.arange(len(_WORTHS))
_KEY = 0.088 * np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])
_MIDDLE = _KEYS.real.mean()


def _verdict(step: int, flips: int) -> str:
    change = f"One step {'longer' if step > 0 else 'shorter'}"
    return f"{change}:\n1 bit must flip" if flips == 1 else f"{change}, but\n{flips} bits must flip"


def _compute(gene: int) -> Frame:
    step = 1 if gene + 1 < len(_LENGTHS) else -1
    genes = np.array([gene, gene + step])
    bits = (genes[:, None] & _WORTHS) > 0
    differ = bits[0] != bits[1]
    lengths = np.array([[0.49, 0.5, length] for length in _LENGTHS[genes]])
    levels = evaluate(lengths, _POSITIONS, model="cosine").directivity_dbi
    ends = rods(lengths, _POSITIONS, _ROWS)
    lobes = ends[:, [1]].mean(axis=-1) + _BEAM_SCALE * beams(lengths, _POSITIONS)
    titles = [f"gene {each}: director {_LENGTHS[each]:.3f} λ" for each in genes]
    return Frame(
        {
            "beams": lobes,
            "beam edges": lobes,
            "booms": ends[:, [0, -1]].mean(axis=-1) + np.array([-0.04, 0.04]),
            **{role: ends[:, rod] for rod, role in enumerate(ROLE_COLOURS)},
            "levels": (_ROWS + 0.68 - 0.27j, [f"{quote(level)} dBi" for level in levels]),
            "director titles": (_ROWS + _MIDDLE + np.array([0.17j, -0.17j]), titles),
            "keys": _KEYS.reshape(-1, 1) + _KEY,
            "flipped": _KEYS[:, differ].reshape(-1, 1) + _KEY,
            "digits": (_KEYS.ravel(), bits.astype(int).ravel()),
            "worths": (_KEYS[0] - 0.15j, _WORTHS),
            "verdict": ([_MIDDLE - 0.46j], _verdict(step, differ.sum())),
        },
        readouts={"Directivity": f"{quote(levels[0])} dBi"},
    )


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Fill("beams", colour=BEAM, alpha=0.22),
            Line("beam edges", colour=BEAM),
            Rods("booms", colour=METAL, width=4.6),
            *(Rods(role, colour=colour, width=4.6) for role, colour in ROLE_COLOURS.items()),
            Labels("levels"),
            Labels("director titles", colour=ROLE_COLOURS["director"], size=10.5),
            Fill("flipped", colour=PURPLE, alpha=0.45),
            Line("keys", colour=GREY, width=1),
            Labels("digits", size=15),
            Labels("worths", colour=GREY),
            Labels("verdict", size=12),
        ],
        handles=[
            Handle("gene", at=lambda: _KEYS[0], press=lambda gene, bit: gene ^ (1 << bit)),
            Handle("gene", at=lambda gene: (_POSITIONS[0, -1], _LENGTHS[gene] / 2)),
        ],
        xlim=(-0.14, 2.2),
        ylim=(-1.15, 0.42),
        equal=True,
        bare=True,
        wide=True,
        height=4.4,
    )
    return Explorer(
        caption="Two antennas that are almost the same can have very different bits. Each "
        "director's length is a gene of six bits, worth 1 to 32, and the bits that differ are "
        "shaded. A beam's radius is the power. Computed with the cosine model.",
        alt="Two three-element antennas in almost equal beams, each beside six boxes that hold a "
        "0 or a 1. Five of the six bits differ.",
        controls=[Slider("gene", "Gene", 0, len(_LENGTHS) - 1, step=1, default=15)],
        panels=[drawing],
        compute=_compute,
    )
