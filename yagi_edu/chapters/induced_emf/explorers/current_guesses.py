"""The two guesses at an element's current, beside the current that it really carries."""

from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, ROLE_COLOURS, look_of
from yagi_edu.solver import current_shape

_ALONG = np.linspace(-0.5, 0.5, 101)
_GUESSES = {"cosine": "cosine", "sinusoidal": "sinusoid"}
_NAMED_AT = {"cosine": -0.2, "sinusoidal": 0.19}


def _compute(length: float) -> Frame:
    z = length * _ALONG
    pair = solve(Yagi([0.47, length], [0, 0.25], driven=0), warn=False)
    solved = {
        "fed": abs(current_shape(length, z, "converged")),
        "parasitic": abs(pair.current_along(1, z) / pair.currents[1]),
    }
    guesses = {model: abs(current_shape(length, z, model)) for model in _GUESSES}
    layers: dict[str, Any] = {"cable": (0, [0, -0.28]), "feed": ([-0.012, 0.012], 0)}
    readouts = {}
    for role, current in solved.items():
        layers[f"{role}_current"] = (z, current)
        layers[f"{role}_name"] = (0, 0.33, "true current" if length > 0.35 else "true")
        layers[f"{role}_rod"] = (z[[0, -1]], 0)
        errors = {}
        for model, guess in guesses.items():
            layers[f"{role}_{model}"] = (z, guess)
            name = _GUESSES[model]
            errors[name] = round(100 * abs(guess - current).sum() / current.sum())
            words = f"{name}: {errors[name]} % out"
            layers[f"{role}_{model}_error"] = (_NAMED_AT[model], 1.5, words)
        best = min(errors.values())
        winners = " and ".join(name for name, error in errors.items() if error == best)
        readouts[f"Best on the {role} rod"] = f"{winners}, {best} % out"
    return Frame(layers, readouts)


def _panel(role: str, title: str, colour: str, *extra: Rods) -> Panel:
    return Panel(
        layers=[
            Fill(f"{role}_current", colour=CURRENT, alpha=0.45),
            Labels(f"{role}_name", size=11),
            *(Line.of(model, f"{role}_{model}", label="", width=2.2) for model in _GUESSES),
            *(
                Labels(f"{role}_{model}_error", colour=look_of(model).colour, size=11)
                for model in _GUESSES
            ),
            Rods(f"{role}_rod", colour=colour, width=7),
            *extra,
        ],
        handles=[Handle("length", at=lambda length: ([-length / 2, length / 2], 0))],
        title=title,
        xlim=(-0.4, 0.4),
        ylim=(-0.3, 1.62),
        bare=True,
        height=2.9,
    )


def build() -> Explorer:
    feed = [Rods("cable", colour=BLACK, width=4), Rods("feed", colour=BLACK, width=13)]
    return Explorer(
        caption="The size of the current along a fed rod, and along a parasitic rod 0.25 λ from a "
        "driven dipole. The shading is the converged model, the dashes are the cosine, and the "
        "dashes with dots are the sinusoid. A guess's error is the area between it and the "
        "shading, divided by the shaded area. The radius is 0.00333 λ.",
        alt="Two rods lying down, one with a feed. The fed rod's current has two humps, and the "
        "other's is one arch. Two guesses are drawn over each.",
        controls=[Slider("length", "Length L", 0.2, 0.7, step=0.01, default=0.65, unit="λ")],
        panels=[
            _panel("fed", "Fed by a cable", ROLE_COLOURS["driven"], *feed),
            _panel("parasitic", "Parasitic: unbroken", ROLE_COLOURS["director"]),
        ],
        compute=_compute,
    )
