"""Three genetic runs on eight elements, to scrub through by generation."""

from dataclasses import replace
from typing import Any

import numpy as np

from yagi_edu import solve
from yagi_edu.explorers import AntennaView, Choice, Explorer, Frame, Handle, Labels, Slider
from yagi_edu.explorers.run_picture import progress_data, progress_panel
from yagi_edu.optimize import GeneticSettings, SearchSpace, evolve
from yagi_edu.painter.layers import Lobes, Rods
from yagi_edu.palette import GREY
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_SEEDS = (0, 1, 2)
_ABOVE = 1.05  # how far the first generation's antenna hangs over the present one, in wavelengths


def _ghost(view: AntennaView, first: Result) -> dict[str, Any]:
    """The best of the random antennas that a run starts from, and its beam."""
    x, halves = first.yagi.positions, first.yagi.lengths / 2
    feed, radii = view.data(first)["beam"]
    return {
        "first shape": (feed + np.array([0, _ABOVE, 0]), radii),
        "first spine": view.at(x[[0, -1]], _ABOVE, 0),
        "first rods": view.at(x[:, None], _ABOVE, np.outer(halves, [-1, 1])),
        "first name": (view.at(0, _ABOVE + 0.62, 0), "generation 0: the best random guess"),
    }


def build() -> Explorer:
    space, settings = SearchSpace(8), GeneticSettings(generations=80)
    runs = {seed: evolve(space, settings, model="cosine", seed=seed) for seed in _SEEDS}
    samples = [run.yagi(at) for run in runs.values() for at in (0, 2, 5, 10, 20, 40, 80)]
    ends = [solve(yagi, "cosine", warn=False) for yagi in samples]
    largest = space.yagi(space.bounds[:, 1])
    view = AntennaView(
        *ends,
        largest,
        show="beam",
        beam_length=3.0,
        angles=(8, 36),
        room=[(0, _ABOVE + 0.67, 0), (2.6, -0.95, 0)],  # for the heading, and the hint to turn it
    )
    ghosts = {
        seed: _ghost(view, solve(run.yagi(0), "cosine", warn=False)) for seed, run in runs.items()
    }

    def compute(generation: int, seed: int) -> Frame:
        result = solve(runs[seed].yagi(generation), "cosine", warn=False)
        return Frame(
            view.data(result)
            | ghosts[seed]
            | progress_data(runs[seed], generation)
            | {"name": (view.at(1.75, 0.36, 0), f"generation {generation}")},
            readouts={
                "Directivity": f"{quote(result.directivity_dbi)} dBi",
                "Antennas solved": str(settings.population * (generation + 1)),
            },
        )

    def champion(generation: int, seed: int) -> tuple[int, float]:
        return generation, np.max(runs[seed].directivity_dbi[generation])

    progress = replace(
        progress_panel(space, settings),
        handles=[Handle("generation", at=champion)],
        xlim=(-7, 87),
        wide=True,
        height=2.0,
    )
    marks = [
        Lobes("first shape", colour=GREY, roll_deg=90),
        Rods("first spine", colour=GREY, width=3),
        Rods("first rods", colour=GREY, width=2.4),
        Labels("first name", colour=GREY, align="left"),
        Labels("name", size=11),
    ]
    return Explorer(
        caption="The best of a generation's 100 antennas, under the best of the first, and the "
        "progress of the run. A beam's radius is the power. Computed with the cosine model.",
        alt="An eight-element antenna in a long beam, under its ragged ancestor in a small one. "
        "Below are curves of best and mean directivity that rise with the generation.",
        controls=[
            Slider("generation", "Generation", 0, 80, step=1, default=80, play=True),
            Choice("seed", "Random seed", _SEEDS),
        ],
        panels=[view.panel(marks, height=3.9), progress],
        compute=compute,
    )
