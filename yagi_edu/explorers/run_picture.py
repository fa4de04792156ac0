"""One generation of a genetic run as a picture, for a finished run and a growing one alike."""

from dataclasses import replace
from typing import Any

import numpy as np

from yagi_edu.array_types import Floats
from yagi_edu.explorers.antenna_view import AntennaView
from yagi_edu.explorers.definition import Frame, Panel
from yagi_edu.optimize import GeneticSettings, Run, SearchSpace
from yagi_edu.painter.layers import Line, Markers
from yagi_edu.painter.radiation import Pattern
from yagi_edu.plots import GREY, quote
from yagi_edu.solver import solve

_FLOOR_DBI = -5.0


def _top_dbi(space: SearchSpace) -> float:
    # The best antennas have a directivity of about four for each element.
    return float(10 * np.log10(4 * space.elements) + 1.5)


def progress_panel(space: SearchSpace, settings: GeneticSettings) -> Panel:
    """Directivity against the generation; see :func:`progress_data`."""
    top = _top_dbi(space)
    return Panel(
        layers=[
            Markers("population", label="population", colour=GREY, size=3, alpha=0.5),
            Line.of("directivity", "best", label="best"),
            Line.of("directivity", "mean", label="mean", style="dashed"),
        ],
        xlabel="generation",
        ylabel="directivity (dBi)",
        xlim=(-0.02 * settings.generations, 1.02 * settings.generations),
        ylim=(_FLOOR_DBI, top),
        background=lambda ax: ax.set_yticks(np.arange(_FLOOR_DBI, top, 5)),
    )


def progress_data(run: Run, generation: int) -> dict[str, Any]:
    """The layers of :func:`progress_panel`, up to ``generation``."""
    so_far, population = np.arange(generation + 1), run.directivity_dbi[generation]
    champions = run.directivity_dbi[so_far, run.scores[so_far].argmax(axis=1)]
    return {
        "population": (generation, population[population > _FLOOR_DBI]),
        "best": (so_far, np.maximum(champions, _FLOOR_DBI)),
        "mean": (so_far, np.maximum(run.mean_directivity_dbi[so_far], _FLOOR_DBI)),
    }


def _strongest_beam(space: SearchSpace) -> Pattern:
    """A lone lobe that no antenna of ``space`` outgrows. It sets the scale, and is not drawn."""
    top = _top_dbi(space)
    exponent = 10 ** (top / 10) / 2 - 1  # cosⁿ over a half space has a directivity of 2(n + 1)

    def pattern_dbi(theta_deg: Floats, phi_deg: Floats) -> Floats:
        ahead = np.sin(np.radians(theta_deg)) * np.cos(np.radians(phi_deg))
        return top + 10 * exponent * np.log10(np.maximum(ahead, 1e-3))

    return pattern_dbi


def run_view(space: SearchSpace) -> AntennaView:
    """A view with room for any antenna of ``space``, and for its beam."""
    largest = space.yagi(space.bounds[:, 1])
    return AntennaView((largest, _strongest_beam(space)), show="beam", angles=(18, 42))


def run_panels(view: AntennaView, run: Run) -> list[Panel]:
    """The antenna in its beam, over the progress of the run."""
    progress = progress_panel(run.space, run.settings)
    return [view.panel(height=3.1), replace(progress, wide=True, height=2.0)]


def run_frame(view: AntennaView, run: Run, generation: int) -> Frame:
    """The data of :func:`run_panels`, with the highest scorer of ``generation``."""
    result = solve(run.yagi(generation), run.model, warn=False)
    return Frame(
        view.data(result) | progress_data(run, generation),
        readouts={
            "Directivity": f"{quote(result.directivity_dbi)} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db)} dB",
            "Input impedance": f"{quote(result.input_impedance, 0)} Ω",
        },
    )
