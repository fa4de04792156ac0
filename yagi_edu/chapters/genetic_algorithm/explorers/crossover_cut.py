"""Two parents, and their children for every place where the chromosomes can be cut."""

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import Yagi, evaluate
from yagi_edu.chapters.genetic_algorithm._to_scale import beams, rods
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.optimize import SearchSpace
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote

_GENE_NAMES = ["$L_1$", "$L_3$", "$L_4$", "$L_5$", "$d_1$", "$d_2$", "$d_3$", "$d_4$"]
_ROWS = ["parent A", "parent B", "child 1", "child 2"]
_BITS = 64
_ORIGINS = np.array([0, 1.55, -0.85j, 1.55 - 0.85j])
_BEAM_SCALE = 0.07  # wavelengths of the drawing, for an isotropic source
_SOURCES = {"from A": PURPLE, "from B": BLACK, "cut gene": METAL}
# Lengths and spacings of parent A and of parent B, chosen to show the two outcomes.
_COUPLES = {
    "each has one fault": (
        ([0.48, 0.5, 0.44, 0.435, 0.44], [0.2, 0.3, 0.14, 0.14]),
        ([0.48, 0.5, 0.44, 0.37, 0.36], [0.2, 0.3, 0.35, 0.33]),
    ),
    "both good, but unlike": (
        ([0.492, 0.5, 0.446, 0.3, 0.443], [0.114, 0.292, 0.252, 0.1]),
        ([0.492, 0.5, 0.446, 0.442, 0.3], [0.114, 0.292, 0.345, 0.1]),
    ),
}


def _strip_axes(ax: Axes) -> None:
    ax.grid(False)
    ax.spines[:].set_visible(False)
    ax.tick_params(length=0)
    ax.set_yticks(range(len(_ROWS)), _ROWS)
    ax.set_xticks(np.arange(4, _BITS, 8), _GENE_NAMES)
    ax.vlines(np.arange(0, _BITS + 1, 8), -0.5, 3.5, GREY, linewidth=0.5)


def _cells(chosen: np.ndarray, bits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A tall box for each chosen 1 and a flat one for each chosen 0."""
    rows, places = np.nonzero(chosen)
    half = np.where(bits[chosen], 0.36, 0.07)[:, None]
    return places[:, None] + [0.12, 0.88, 0.88, 0.12], rows[:, None] + half * [-1, -1, 1, 1]


def _antennas(lengths: np.ndarray, positions: np.ndarray, from_a: np.ndarray) -> dict[str, object]:
    """The family's rods and stretches of boom, sorted by where each one's gene came from."""
    ends = rods(lengths, positions, _ORIGINS)
    centres = ends.mean(axis=-1)
    stretches = np.stack([centres[:, :-1], centres[:, 1:]], axis=-1)
    parts = np.hstack([np.delete(ends, 1, axis=1), stretches])  # in the order of the genes
    genes = from_a.reshape(len(_ROWS), len(_GENE_NAMES), -1)
    whole_a, whole_b = genes.all(axis=-1), ~genes.any(axis=-1)
    kinds = zip(_SOURCES, (whole_a, whole_b, ~(whole_a | whole_b)), strict=True)
    return {
        "beams": centres[:, [1]] + _BEAM_SCALE * beams(lengths, positions),
        "driven": ends[:, 1],
        **{source: parts[chosen] for source, chosen in kinds},
    }


def build() -> Explorer:
    space = SearchSpace(5)
    couples = {
        name: [space.encode(Yagi.from_spacings(*parent)) for parent in couple]
        for name, couple in _COUPLES.items()
    }

    def compute(cut: int, parents: str) -> Frame:
        head = np.arange(_BITS) < cut
        from_a = np.stack(np.broadcast_arrays(True, False, head, ~head))  # [row, bit]
        family = np.where(from_a, *couples[parents])
        lengths, positions = space.geometry(space.decode(family))
        levels = evaluate(lengths, positions, model="cosine").directivity_dbi
        titles = [f"{row}: {quote(level)} dBi" for row, level in zip(_ROWS, levels, strict=True)]
        layers = {
            "bits of A": _cells(from_a, family),
            "bits of B": _cells(~from_a, family),
            "cut": (cut, [-0.9, 3.5]),
            "titles": (_ORIGINS + 0.36j, titles),
        }
        leads = levels[2:] - levels[:2].max()
        return Frame(
            layers | _antennas(lengths, positions, from_a),
            readouts={
                f"Child {n} − better parent": f"{quote(lead)} dB"
                for n, lead in enumerate(leads, start=1)
            },
        )

    chromosomes = Panel(
        layers=[
            Fill("bits of A", colour=PURPLE, alpha=1),
            Fill("bits of B", colour=BLACK, alpha=1),
            Line("cut", colour=BLACK, width=1.5),
        ],
        handles=[Handle("cut", at=lambda cut: (cut, -0.9))],
        xlim=(-0.3, _BITS + 2.5),
        ylim=(3.5, -1.3),
        background=_strip_axes,
        wide=True,
        height=1.6,
    )
    family = Panel(
        layers=[
            Fill("beams", colour=BEAM, alpha=0.35),
            *(Rods(source, colour=hue, width=3.6) for source, hue in _SOURCES.items()),
            Rods("driven", colour=ROLE_COLOURS["driven"], width=3.6),
            Labels("titles", align="left", size=10.5),
        ],
        xlim=(-0.23, 2.92),
        ylim=(-1.19, 0.45),
        equal=True,
        bare=True,
        wide=True,
    )
    return Explorer(
        caption="Crossing two five-element antennas, each drawn in its beam. Every rod and stretch "
        "of boom has the colour of the parent that gave its gene, or is grey if the cut goes "
        "through the gene. The driven element has no gene. In the chromosomes a tall mark is a 1 "
        "and a flat mark is a 0. Computed with the cosine model.",
        alt="Two parents and their two children in their beams, over four rows of bits with a cut "
        "through them.",
        controls=[
            Slider("cut", "Cut after bit", 1, _BITS - 1, step=1, default=56),
            Choice("parents", "Parents", list(_COUPLES)),
        ],
        panels=[family, chromosomes],
        compute=compute,
    )
