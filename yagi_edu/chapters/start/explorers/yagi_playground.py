"""An antenna to play with: a reflector, a driven element and a row of equal directors."""

from functools import cache, partial
from typing import Any

from yagi_edu import Yagi, solve
from yagi_edu.chapters._waves import wave_field, wave_layer
from yagi_edu.explorers import AntennaView, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.palette import ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_DRIVEN_LENGTH, _REFLECTOR_SPACING = 0.47, 0.2
_MOST, _WAVE_REACH = 6, 1.2


def _solved(directors: int, director: float, reflector: float, spacing: float) -> Result:
    lengths = [reflector, _DRIVEN_LENGTH] + [director] * directors
    positions = [-_REFLECTOR_SPACING] + [spacing * n for n in range(directors + 1)]
    return solve(Yagi(lengths, positions, driven=1), "cosine")


@cache
def _view() -> AntennaView:
    extremes = [_solved(_MOST, length, 0.48, 0.2) for length in (0.43, 0.44, 0.5)]
    extremes.append(_solved(5, 0.47, 0.48, 0.2))  # the longest beam backwards
    return AntennaView(*extremes, show="beam currents names", angles=(28, 29), beam_length=1.8)


def _row_name(directors: int, director: float, spacing: float) -> dict[str, Any]:
    """The directors' name, which hangs below the beam from a rod in the middle of the row."""
    if not directors:
        return {"directors name": None, "director line": None}
    x, z = (directors // 2 + 1) * spacing, director / 2
    return {
        "directors name": (_view().at(x, -0.27, z), "directors" if directors > 1 else "director"),
        "director line": _view().at(x, [-0.02, -0.27], z),
    }


def _compute(directors: int, director: float, reflector: float, spacing: float) -> Frame:
    result = _solved(directors, director, reflector, spacing)
    layers = _view().data(result) | {"wave": wave_field(result, _WAVE_REACH)}
    # The names stand clear of the sails, the mast and the beam's edge.
    layers["fed rod name"] = layers["driven name"]
    layers["back rod name"] = layers["reflector name"]
    layers |= {f"{role} name": None for role in ROLE_COLOURS}
    layers |= _row_name(directors, director, spacing)
    tip = _view().beam_scale * 10 ** (result.directivity_dbi / 10)
    has_room = tip > directors * spacing + 0.4
    layers["beam name"] = (_view().at(tip - 0.2, 0.14, 0), "beam") if has_room else None
    return Frame(
        layers,
        readouts={"Power ahead": f"{quote(10 ** (result.directivity_dbd / 10))} × one rod"},
    )


def build() -> Explorer:
    handles = [
        Handle("directors", at=lambda directors, spacing: (directors * spacing + 0.13, 0)),
        Handle(
            "director",
            at=lambda directors, director, spacing: (
                ((directors + 1) // 2 * spacing, -director / 2) if directors else None
            ),
        ),
    ]
    layers = [
        wave_layer("wave", _WAVE_REACH, 0.33),
        Labels(
            "fed rod name", colour=ROLE_COLOURS["driven"], size=11, align="right", offset=(0, 9)
        ),
        Labels(
            "back rod name",
            colour=ROLE_COLOURS["reflector"],
            size=11,
            align="right",
            offset=(-4, -9),
        ),
        Line("director line", colour=ROLE_COLOURS["director"], width=0.8),
        Labels(
            "directors name",
            colour=ROLE_COLOURS["director"],
            size=11,
            align="left",
            offset=(-6, -7),
        ),
        Labels("beam name", size=12),
    ]
    length = partial(Slider, step=0.002, unit="λ")
    return Explorer(
        caption="A Yagi on its mast. The bubble is its beam: the further it reaches, the more "
        "power goes that way. The bands are the wave's crests and troughs, with their fading over "
        "distance taken out. The sail on each rod is its current, and λ is the wavelength. "
        "Computed with the book's simplest model, the cosine model, named for the shape that it "
        "gives each current.",
        alt="A row of parallel rods on a boom and a mast. Waves run along the row, inside a lobe "
        "that grows longer as rods are added.",
        controls=[
            Slider("directors", "Directors", 0, _MOST, step=1, default=5),
            length("director", "Director length", 0.36, 0.5, page_step=0.01, default=0.43),
            length("reflector", "Reflector length", 0.4, 0.56, default=0.48, notebook_only=True),
            length("spacing", "Director spacing", 0.1, 0.2, default=0.2, notebook_only=True),
        ],
        panels=[_view().panel(layers, handles, height=2.9)],
        compute=_compute,
    )
