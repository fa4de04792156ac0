"""One gene whose bits the reader presses, and the director that it stands for."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyBboxPatch

from yagi_edu import Yagi, solve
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
from yagi_edu.optimize import SearchSpace
from yagi_edu.palette import BLACK, GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import look, quote
from yagi_edu.plots.sketch import label

_WORTHS = 2 ** np.arange(6)
_LENGTHS = np.linspace(*SearchSpace(3).length_range, 2 ** len(_WORTHS))
_OPENING = 23
_DIRECTOR_AT = 0.42
_BOX, _ROW = 0.17, -0.53  # a bit's width, and the height of their middles
_BITS_AT = 0.32 + _BOX * (np.arange(len(_WORTHS)) - 2.5)
_KEY = 0.43 * _BOX
_KEY_LOOK: dict[str, Any] = {
    "boxstyle": "round,pad=0,rounding_size=0.015",
    "fc": "none",
    "ec": GREY,
}


def _boxes(ax: Axes) -> None:
    for x in _BITS_AT:  # they stand apart, as keys do
        ax.add_patch(FancyBboxPatch((x - _KEY, _ROW - _KEY), 2 * _KEY, 2 * _KEY, **_KEY_LOOK))
    label(ax, (_BITS_AT[0] - _BOX / 2, _ROW), "press", "left")
    label(ax, (_BITS_AT[0] - _BOX / 2, _ROW - 0.13), "worth", "left")
    for x, worth in zip(_BITS_AT, _WORTHS, strict=True):
        label(ax, (x, _ROW - 0.13), str(worth), "centre")


def build() -> Explorer:
    yagis = (Yagi([0.49, 0.5, length], [0, 0.2, _DIRECTOR_AT]) for length in _LENGTHS)
    results = [solve(yagi, "cosine", warn=False) for yagi in yagis]
    directivity = np.array([result.directivity_dbi for result in results])
    view = AntennaView(*results, show="beam", flat=True, beam_length=0.85)
    square = _KEY * np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j])

    def compute(gene: int) -> Frame:
        ones = gene & _WORTHS > 0
        flipped = (gene ^ _OPENING) & _WORTHS > 0
        layers = {
            "flipped": (_BITS_AT[flipped], _ROW + 0.72 * _BOX) if flipped.any() else None,
            "ones": _BITS_AT[ones, None] + 1j * _ROW + square,
            "digits": (_BITS_AT, _ROW, ones.astype(int)),
            "here": (gene, directivity[gene]),
            "rod's gene": (_DIRECTOR_AT, [-_LENGTHS[gene] / 2, _ROW + _BOX / 2]),
            "rod's length": (_DIRECTOR_AT, _LENGTHS[gene] / 2, f"{gene}: {_LENGTHS[gene]:.3f} λ"),
        }
        return Frame(
            layers | view.data(results[gene]),
            readouts={
                "Directivity": f"{quote(directivity[gene])} dBi",
                f"Flips from {_OPENING}": str((gene ^ _OPENING).bit_count()),
            },
        )

    director = ROLE_COLOURS["director"]
    drawing = view.panel(
        [
            Fill("ones", colour=GREY),
            Labels("digits", size=17),
            Markers("flipped", colour=PURPLE, size=8),
            Line("rod's gene", colour=director, width=1, style="dotted"),
            Labels("rod's length", colour=director, align="left", offset=(14, 6), size=11),
        ],
        wide=False,
        xlim=(-0.42, 1.1),
        ylim=(-0.71, 0.42),
        height=3.2,
        background=_boxes,
        handles=[
            Handle("gene", at=lambda: (_BITS_AT, _ROW), press=lambda gene, bit: gene ^ 1 << bit),
            Handle("gene", at=lambda gene: (_DIRECTOR_AT, _LENGTHS[gene] / 2)),
        ],
    )
    curve = Panel(
        layers=[Markers("here", colour=BLACK, size=8)],
        handles=[Handle("gene", at=lambda gene: (gene, directivity[gene]))],
        xlabel="the gene, as a number",
        ylabel="directivity (dBi)",
        height=2.5,
        xlim=(-5, len(_LENGTHS) + 4),
        ylim=(3.6, 10.6),
        background=lambda ax: ax.plot(
            directivity, **look("directivity", label=None, marker=".", linewidth=0.8)
        ),
    )
    return Explorer(
        caption="A director whose length is a gene of six bits, and the antenna's beam, whose "
        "radius is the power. A dot marks each bit that has been flipped from 23. The graph has "
        "all 64 values. Computed with the cosine model.",
        alt="Three rods inside their beam, over six boxes that each hold a 0 or a 1. Beside them "
        "is a curve with one narrow peak and a valley just beyond it.",
        controls=[Slider("gene", "Gene", 0, len(_LENGTHS) - 1, step=1, default=_OPENING)],
        panels=[drawing, curve],
        compute=compute,
    )
