"""One rod, two rods and a Yagi, each sending out one watt."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from yagi_edu import Yagi, solve
from yagi_edu.chapters._waves import wave_data, wave_panel
from yagi_edu.explorers import Explorer, Frame, Handle, Labels, Panel, Slider
from yagi_edu.plots import quote

_POSITIONS = (-0.2, 0, 0.25, 0.5, 0.75, 1.0)
_REACH = 0.5


def _compute(director: float, reflector: float) -> Frame:
    lengths = [reflector, 0.47, *[director] * 4]
    antennas = {
        "One rod": Yagi.dipole(0.47),
        "Two rods": Yagi(lengths[:2], _POSITIONS[:2], driven=1),
        "Yagi": Yagi(lengths, _POSITIONS, driven=1),
    }
    results = {name: solve(yagi, "cosine") for name, yagi in antennas.items()}
    layers: dict[str, object] = {}
    readouts = {}
    for name, result in results.items():
        layers |= wave_data(name, result, _REACH)
        layers[f"{name} title"] = (-1.45, 0.36, name)
        ahead = result.directivity_dbi - results["One rod"].directivity_dbi
        readouts[name] = f"{quote(10 ** (ahead / 10))} × power"
    return Frame(layers, readouts)


def _strip(name: str, handles: Sequence[Handle] = ()) -> Panel:
    panel = wave_panel(name, _REACH, handles=handles)
    return replace(panel, layers=[*panel.layers, Labels(f"{name} title", size=12, align="left")])


def build() -> Explorer:
    reflector = Handle("reflector", at=lambda reflector: (_POSITIONS[0], reflector / 2))
    director = Handle("director", at=lambda director: (_POSITIONS[-1], director / 2))
    length = partial(Slider, step=0.005, page_step=0.01, unit="λ")
    return Explorer(
        caption="One rod, two rods and a Yagi, each radiating one watt. Only the rod with a dot "
        "at its centre is fed. The bands are the electric field's crests and troughs, with their "
        "fading over distance taken out; a rod's bulge is its current. The numbers compare the "
        "power sent to the right. Computed with the cosine model.",
        alt="Waves spread equally both ways from one rod, mostly to the right from two rods, and "
        "in a strong beam to the right from a row of six.",
        controls=[
            length("director", "Directors", 0.36, 0.5, default=0.41),
            length("reflector", "Reflector", 0.42, 0.52, default=0.49),
        ],
        panels=[
            _strip("One rod"),
            _strip("Two rods", [reflector]),
            _strip("Yagi", [director, reflector]),
        ],
        compute=_compute,
    )
