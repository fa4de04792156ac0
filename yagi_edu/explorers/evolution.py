"""A genetic run that the reader sets up, starts, watches and stops."""

import asyncio
import os
import sys
import threading
import time
from collections.abc import Iterator
from html import escape
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from yagi_edu.explorers.controls import Slider
from yagi_edu.explorers.definition import Explorer, Frame
from yagi_edu.explorers.live import LARGE_CSS, LiveExplorer
from yagi_edu.explorers.run_picture import run_frame, run_panels, run_view
from yagi_edu.optimize import (
    GeneticSettings,
    Run,
    SearchSpace,
    front_to_back,
    squared_directivity,
    weighted_objective,
)
from yagi_edu.optimize.genetic.algorithm import growing_run
from yagi_edu.optimize.objectives import Objective

_SECONDS_PER_GENERATION = 0.02  # at least, or a small run would be over before it was seen
_SECONDS_PER_PICTURE = 0.1
_MUTATIONS = (0, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1)
_MATCHING = "gain and a 50 Ω match"
_OBJECTIVES: dict[str, Objective] = {
    "directivity squared": squared_directivity,
    "front-to-back": front_to_back,
    _MATCHING: weighted_objective(),
}


def _form() -> dict[str, widgets.Widget]:
    thesis = GeneticSettings()
    form = {
        "elements": widgets.IntSlider(12, 2, 31),
        "objective": widgets.Dropdown(options=list(_OBJECTIVES)),
        "population": widgets.IntSlider(thesis.population, 10, 300, 10),
        "generations": widgets.IntSlider(thesis.generations, 10, 1000, 10),
        "crossover": widgets.FloatSlider(thesis.crossover, min=0, max=1, step=0.05),
        "mutation": widgets.SelectionSlider(options=_MUTATIONS, value=thesis.mutation),
        "selection": widgets.Dropdown(options=["roulette", "tournament"]),
        "elite": widgets.IntSlider(thesis.elite, 0, 5),
        "model": widgets.Dropdown(options=["cosine", "converged"]),
        "seed": widgets.BoundedIntText(0, min=0, max=999_999),
    }
    for name, widget in form.items():
        widget.description = name.capitalize()
        widget.layout = {"width": "auto"}
    return form


def _in_the_background(pauses: Iterator[float]) -> Any:
    """Work through ``pauses``, sleeping for each. During a callback the kernel hears no button."""

    async def work() -> None:
        for seconds in pauses:
            await asyncio.sleep(max(seconds, 0))

    if sys.platform == "emscripten":  # a browser has no threads
        return asyncio.ensure_future(work())
    thread = threading.Thread(target=asyncio.run, args=[work()], daemon=True)
    thread.start()
    return thread


class EvolutionPanel:
    """Settings, a Run button and a Stop button, over a picture of the run as it grows.

    Leave it as a cell's last line to show it. The run goes on in the background, so other cells
    still work, and afterwards a slider goes back through its generations. In a lecture it is
    sized for a projector.

    Attributes
    ----------
    run : Run or None
        The latest run, as far as it has got.

    Examples
    --------
    >>> from yagi_edu.explorers import EvolutionPanel
    >>> panel = EvolutionPanel()  # leave it as a cell's last line
    """

    def __init__(self) -> None:
        self.run: Run | None = None
        self._large = os.environ.get("SERVER_SOFTWARE", "").startswith("voila")  # a lecture
        self._form = _form()
        self._stopping = threading.Event()
        self._pictured: list[widgets.Widget] = []
        self._start_button = widgets.Button(description="Run", button_style="primary")
        self._stop_button = widgets.Button(description="Stop", disabled=True)
        self._start_button.on_click(lambda _: self._start())
        self._stop_button.on_click(lambda _: self._stopping.set())
        self._worker: Any = None
        self._status = widgets.HTML("Choose the settings and press Run.")
        self._picture = widgets.VBox()
        columns = {"grid_template_columns": "repeat(auto-fit, minmax(23em, 1fr))"}
        form = widgets.GridBox(list(self._form.values()), layout=columns)
        buttons = widgets.HBox([self._start_button, self._stop_button, self._status])
        self._widget = widgets.VBox([form, buttons, self._picture])
        if self._large:
            self._widget.children += (widgets.HTML(LARGE_CSS),)
            self._widget.add_class("yagi-large-form")

    def _ipython_display_(self) -> None:
        display(self._widget)

    def _set_running(self, running: bool) -> None:
        for widget in [*self._form.values(), self._start_button]:
            widget.disabled = running
        self._stop_button.disabled = not running

    def _start(self) -> None:
        if self._start_button.disabled:  # a second click that was already on its way
            return
        self._set_running(True)
        self._stopping.clear()
        self._worker = _in_the_background(self._work())

    def _work(self) -> Iterator[float]:
        try:
            yield from self._evolve(**{name: widget.value for name, widget in self._form.items()})
        except Exception as error:  # it would otherwise end the run unseen
            self._status.value = f'<b role="alert">The run failed. {escape(str(error))}</b>'
        finally:
            self._set_running(False)

    def _new_picture(self, run: Run) -> widgets.IntSlider:
        """Axes to suit this run; returns the slider that chooses the generation shown."""
        view = run_view(run.space)

        def frame(generation: int) -> Frame:
            so_far = self.run or run
            return run_frame(view, so_far, min(generation, so_far.generations))

        explorer = Explorer(
            caption="The highest scorer of a generation, in its beam, whose radius is the power. "
            f"Computed with the {run.model} model.",
            alt="An antenna in its beam, over the best and mean directivity by generation.",
            controls=[
                Slider("generation", "Generation", 0, run.settings.generations, step=1, default=0)
            ],
            panels=run_panels(view, run),
            compute=frame,
        )
        live = LiveExplorer(explorer, large=self._large)
        live.reset_button.layout.display = "none"
        self._picture.children = [live.widget]
        for widget in self._pictured:  # or the kernel would keep every earlier run's picture
            widget.close()
        self._pictured = [live.widget, live.picture]
        return live.controls["generation"]

    def _evolve(
        self, elements: int, objective: str, model: str, seed: int, **breeding: Any
    ) -> Iterator[float]:
        # Only the driven element's own length can tune out the reactance.
        space = SearchSpace(elements, driven_length=None if objective == _MATCHING else 0.5)
        growing = growing_run(
            space, GeneticSettings(**breeding), _OBJECTIVES[objective], model, seed
        )
        self._status.value = "Running…"
        self.run = run = next(growing)
        slider = self._new_picture(run)
        slider.disabled = True
        drawn = bred = time.monotonic()
        try:
            for run in growing:
                self.run = run
                if time.monotonic() - drawn > _SECONDS_PER_PICTURE:
                    slider.value, drawn = run.generations, time.monotonic()
                yield bred + _SECONDS_PER_GENERATION - time.monotonic()
                if self._stopping.is_set():
                    break
                bred = time.monotonic()
        finally:
            slider.value = slider.max = run.generations
            slider.disabled = False
        outcome = "Finished" if run.finished else "Stopped"
        self._status.value = f"{outcome} at generation {run.generations}."
