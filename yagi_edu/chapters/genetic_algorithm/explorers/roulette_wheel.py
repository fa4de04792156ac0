"""Ten individuals of a real run, and the share of the wheel that each way of scaling gives them."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import numpy as np

from yagi_edu.chapters.genetic_algorithm._to_scale import beams, rods
from yagi_edu.explorers import (
    Arrows,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Panel,
    Slider,
    Steps,
)
from yagi_edu.optimize import GeneticSettings, SearchSpace, evolve, linear_scaling, sigma_truncation
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote

_NAMES = np.array(list("ABCDEFGHIJ"))
_GENERATIONS = (0, 1, 2, 3, 5, 10, 15, 20, 30, 60)
_SCALINGS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "none": np.asarray,
    "linear, C = 2": partial(linear_scaling, best_multiple=2),
    **{f"sigma truncation at {n}σ": partial(sigma_truncation, sigmas=n) for n in (2, 1)},
}
_THINNEST_NAMED_SLICE = 0.03
# In the antennas' wavelengths. They stand in reading order: six beside the wheel, four under it.
_RADIUS, _BEAM_SCALE = 1.5, 0.22
_PLACES_X = 1.6 * np.array([2, 3, 2, 3, 2, 3, 0, 1, 2, 3]) - 0.7
_PLACES = _PLACES_X + 1.2j * np.array([1, 1, 0, 0, -1, -1, -2, -2, -2, -2])
_CARD = 0.74 * np.array([-1, 1, 1, -1]) + 0.57j * np.array([-1, -1, 1, 1])


def _rim(turns: Any) -> Any:
    """Clockwise from the top."""
    return 1j * _RADIUS * np.exp(-2j * np.pi * turns)


def _thin_slices(share: float, names: np.ndarray) -> Any:
    """One name for the last slices, which are too thin for a letter each."""
    if share < 1.5 * _THINNEST_NAMED_SLICE:
        return None
    return [1.12 * _rim(1 - share / 2)], f"{names[0]}–{names[-1]}"


def _antennas(lengths: np.ndarray, positions: np.ndarray) -> dict[str, Any]:
    ends = rods(lengths, positions, _PLACES - 0.55 + 0.15j)
    powers = beams(lengths, positions)
    fields = np.sqrt(abs(powers)) * np.exp(1j * np.angle(powers))  # so that a weak beam shows
    return {
        "beams": ends[:, [1]].mean(axis=-1) + _BEAM_SCALE * fields,
        "booms": ends[:, [0, -1]].mean(axis=-1),
        "reflector": ends[:, 0],
        "driven": ends[:, 1],
        "director": ends[:, 2:].reshape(-1, 2),
    }


def build() -> Explorer:
    space = SearchSpace(4)
    run = evolve(space, GeneticSettings(generations=max(_GENERATIONS)), model="cosine")

    @cache
    def wheel(generation: int, scaling: str) -> tuple[np.ndarray, dict[str, Any]]:
        # The best of each tenth of the ranking, so that the ten span the population.
        ten = np.argsort(run.scores[generation])[::-10]
        fitness = _SCALINGS[scaling](run.scores[generation, ten])
        shares = fitness / fitness.sum()
        arcs = _rim(np.cumsum(shares)[:, None] - shares[:, None] * np.linspace(1, 0, 41))
        slices, named = np.pad(arcs, ((0, 0), (1, 0))), shares > _THINNEST_NAMED_SLICE
        levels = run.directivity_dbi[generation, ten]
        titles = [f"{name}: {quote(dbi)} dBi" for name, dbi in zip(_NAMES, levels, strict=True)]
        return shares, {
            "slices": slices,
            "spokes": slices,
            "names": (0.84 * arcs[named, 20], _NAMES[named]),
            "the rest": _thin_slices(shares[~named].sum(), _NAMES[~named]),
            "titles": (_PLACES - 0.38j, titles),
            **_antennas(*space.geometry(space.decode(run.chromosomes[generation, ten]))),
        }

    def compute(generation: int, scaling: str, spin: float) -> Frame:
        shares, layers = wheel(generation, scaling)
        picked = np.searchsorted(np.cumsum(shares), spin, side="right")
        choice = {
            "pointer": [0.56 * _rim(spin)],
            "picked slice": layers["slices"][picked],
            "picked antenna": _PLACES[picked] + _CARD,
        }
        return Frame(
            layers | choice,
            readouts={
                "Chance for A": f"{quote(100 * shares[0], 0)} %",
                "This spin picks": _NAMES[picked],
            },
        )

    drawing = Panel(
        layers=[
            Fill("slices", colour=GREY, alpha=0.14),
            Fill("picked slice", colour=PURPLE, alpha=0.5),
            Fill("picked antenna", colour=PURPLE, alpha=0.3),
            Line("spokes", colour=GREY, width=1),
            Fill("beams", colour=BEAM, alpha=0.5),
            Line("booms", colour=METAL, width=2),
            *(Line(role, colour=colour, width=2.2) for role, colour in ROLE_COLOURS.items()),
            Labels("names", size=12),
            Labels("the rest"),
            Labels("titles"),
            Arrows("pointer", colour=BLACK, width=3),
        ],
        handles=[Handle("spin", at=lambda spin: [0.56 * _rim(spin)])],
        xlim=(-1.65, 4.95),
        ylim=(-3.0, 1.88),
        equal=True,
        bare=True,
        wide=True,
        height=4.8,
    )
    return Explorer(
        caption="A roulette wheel for ten antennas, from the best of a generation, A, to one of "
        "its worst, J. The score is the directivity squared, and a beam's radius is the field. "
        "Computed with the cosine model.",
        alt="A wheel with ten slices and a pointer. Beside it stand ten four-element antennas in "
        "their beams. The slice and the antenna that the pointer picks are shaded.",
        controls=[
            Steps("generation", "Generation", _GENERATIONS, default=0),
            Choice("scaling", "Scaling", list(_SCALINGS)),
            Slider("spin", "Spin", 0, 0.98, step=0.02, default=0.78, unit="turn"),
        ],
        panels=[drawing],
        compute=compute,
    )
