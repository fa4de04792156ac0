"""The best sheet, whose outer rows can be pulled away, against the beam of the best single row."""

from dataclasses import replace

import numpy as np

from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import (
    AntennaView,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
    Toggle,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREY
from yagi_edu.plots import quote
from yagi_edu.reference import surface_search
from yagi_edu.solver import ArrayResult, RodArray, solve_array

_OFFSET = Slider("offset", "Outer rows at ±z", 0.55, 0.8, step=0.025, default=0.55, unit="λ")
_ALONG, _SIDES = np.linspace(-0.5, 0.5, 13), np.array([-1, 1])
# Wavelengths in the drawing: half the band of the largest current, and the booms' front end.
_WIDEST, _FRONT = 0.08, 1.62
_ROW_NAME = 2.1 - 0.5j


def _solved(offset: float) -> ArrayResult:
    sheet = surface_search()["three rows"]
    x, y, z = sheet.centres.T
    centres = np.column_stack([x, y, np.sign(z) * offset])
    return solve_array(RodArray(sheet.lengths, centres, sheet.radius, feeds={0: 1}))


def _shares(result: ArrayResult) -> Floats:
    """The size of the current along each rod, over the largest on any."""
    along = np.outer(result.array.lengths, _ALONG)
    sizes = np.abs([result.current_along(n, places) for n, places in enumerate(along)])
    return sizes / sizes.max()


def _bands(array: RodArray, shares: Floats) -> Complexes:
    """A band round each rod, as wide as its current is large."""
    x, _, z = array.centres.T
    rods = (x + 1j * z)[:, None] + 1j * np.outer(array.lengths, _ALONG)
    return np.hstack([rods + _WIDEST * shares, (rods - _WIDEST * shares)[:, ::-1]])


def build() -> Explorer:
    # Thirty rods take too long to solve during a drag.
    results = {round(offset, 3): _solved(offset) for offset in _OFFSET.positions}
    view = AntennaView(results[0.55], show="beam", flat=True, beam_length=3, detail=2)
    drawn = {key: (view.data(each), _shares(each)) for key, each in results.items()}
    row = solve_array(surface_search()["one row"])
    # Both beams start at the sheet's feed, so that their tips can be compared.
    feed = results[0.55].array.centres[0, 0]
    row_beam = view.data(row)["beam"] + feed - row.array.centres[0, 0]
    row_tip, lower_edge = row_beam.real.max(), row_beam[np.argmax(row_beam.real - row_beam.imag)]

    def compute(offset: float, shown: bool) -> Frame:
        result, (parts, shares) = results[round(offset, 3)], drawn[round(offset, 3)]
        more = result.directivity_dbi - row.directivity_dbi
        outer = shares[result.array.centres[:, 2] != 0].max()
        picked_up = f"not fed: up to {100 * outer:.0f} %\nof the largest current"
        verdict = f"the sheet:\n{quote(more)} dB more"
        if more < 0:
            verdict = f"the sheet falls\n{quote(-more)} dB short"
        marks = {
            "currents": _bands(result.array, shares),
            "one row": row_beam,
            "leader": np.array([lower_edge, _ROW_NAME]),
            "one row's name": (np.array([_ROW_NAME]), "beam of the\nbest single row"),
            "feed's name": (-0.06, 0, "fed"),
            "currents' name": (_FRONT, offset, picked_up),
            "verdict": (row_tip, 0, verdict),
        }
        hidden = {} if shown else dict.fromkeys(["beam", "beam_edge", "verdict"])
        return Frame(
            parts | marks | hidden,
            readouts={
                "Best single row": f"{quote(row.directivity_dbi)} dBi",
                "The sheet": f"{quote(result.directivity_dbi)} dBi",
                "Over the single row": f"{quote(more)} dB",
            },
        )

    names = [
        Line("leader", colour=GREY, width=0.8),
        Labels("one row's name", size=11, align="left", offset=(3, -6)),
        Labels("feed's name", size=11, align="right", offset=(-2, 0)),
        Labels("currents' name", size=11, align="left", offset=(14, 6)),
        Labels("verdict", size=11, align="left", offset=(5, 0)),
    ]
    grips = Handle("offset", at=lambda offset: _FRONT + 1j * offset * _SIDES)
    panel = view.panel([], [grips], height=4.6, xlim=(-0.36, 3.28), ylim=(-1.1, 1.1))
    beam, edge, *parts = panel.layers
    # Thin rods leave the small currents in sight.
    metal = [replace(part, width=0.7 * part.width) for part in parts if isinstance(part, Rods)]
    under_the_metal = [
        Line("one row", colour=BLACK, width=1.1, style="dashed"),
        Fill("currents", colour=CURRENT, alpha=0.85),
    ]
    return Explorer(
        caption="The best sheet from above, computed with the converged model. The band round a "
        "rod is as wide as its current is large. A beam's radius is in proportion to power, and "
        "the numbers are for straight ahead.",
        alt="Three rows of ten rods, with one feed. The outer rows carry current too, and the "
        "beam reaches well beyond the dashed beam of the best single row.",
        controls=[_OFFSET, Toggle("shown", "Show the sheet's beam", default=True)],
        panels=[replace(panel, layers=[beam, edge, *under_the_metal, *metal, *names])],
        compute=compute,
    )
