"""The best single row, and the best sheet, whose outer rows can be pulled away."""

from dataclasses import replace
from typing import Any

import numpy as np

from yagi_edu.array_types import Complexes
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
from yagi_edu.palette import CURRENT, GREY
from yagi_edu.plots import quote
from yagi_edu.reference import surface_search
from yagi_edu.solver import ArrayResult, RodArray, solve_array

_OFFSET = Slider("offset", "Outer rows at ±z", 0.55, 0.8, step=0.025, default=0.65, unit="λ")
_ALONG, _SIDES = np.linspace(-0.5, 0.5, 13), np.array([-1, 1])
_ROW_Z = 1.55  # where the single row is drawn


def _solved(offset: float) -> ArrayResult:
    sheet = surface_search()["three rows"]
    x, y, z = sheet.centres.T
    centres = np.column_stack([x, y, np.sign(z) * offset])
    return solve_array(RodArray(sheet.lengths, centres, sheet.radius, feeds={0: 1}))


def _bands(result: ArrayResult) -> Complexes:
    """A band round each rod, as wide as its current is large."""
    (x, _, z), along = result.array.centres.T, np.outer(result.array.lengths, _ALONG)
    sizes = np.abs([result.current_along(n, places) for n, places in enumerate(along)])
    rods, widths = (x + 1j * z)[:, None] + 1j * along, 0.08 * sizes / sizes.max()
    return np.hstack([rods + widths, (rods - widths)[:, ::-1]])


def build() -> Explorer:
    # Thirty rods take too long to solve during a drag.
    results = {round(offset, 3): _solved(offset) for offset in _OFFSET.positions}
    view, row_view = (
        AntennaView(results[0.55], show="beam", flat=True, beam_length=3.7, detail=2, name=name)
        for name in ("", "row's ")
    )
    drawn = {key: view.data(each) | {"currents": _bands(each)} for key, each in results.items()}
    row = solve_array(surface_search()["one row"])
    # With the two feeds in line, the tips of the beams can be compared.
    feed = results[0.55].array.centres[0, 0]
    shift = feed - row.array.centres[0, 0] + 1j * _ROW_Z
    row_tip = feed + view.beam_scale * 10 ** (row.directivity_dbi / 10)
    parts = row_view.data(row) | {"row's currents": _bands(row)}
    fixed: dict[str, Any] = {k: None if v is None else v + shift for k, v in parts.items()}
    fixed |= {
        "mark": (row_tip, [_ROW_Z, -0.9]),
        "row's name": (row_tip, _ROW_Z, "best single row"),
        "currents' name": (0.1, _ROW_Z + 0.25, "current"),
        "feeds": (-0.08, [0, _ROW_Z], ["fed", "fed"]),
    }

    def compute(offset: float, shown: bool) -> Frame:
        result, layers = results[round(offset, 3)], drawn[round(offset, 3)]
        more = result.directivity_dbi - row.directivity_dbi
        verdict = f"{quote(abs(more))} dB {'more' if more > 0 else 'less'}"
        names = {
            "verdict": (row_tip, [-0.58, -0.8], ["three rows:", verdict]),
            "outer rows": (-0.08, offset * _SIDES, ["not fed", "not fed"]),
        }
        hidden = {} if shown else dict.fromkeys(["beam", "beam_edge", "verdict", "mark"])
        return Frame(
            fixed | layers | names | hidden,
            readouts={
                "Best single row": f"{quote(row.directivity_dbi)} dBi",
                "The sheet": f"{quote(result.directivity_dbi)} dBi",
                "Over the single row": f"{quote(more)} dB",
            },
        )

    marks = [
        Line("mark", colour=GREY, width=1.2, style="dashed"),
        Labels("row's name", size=11, align="left", offset=(5, 0)),
        Labels("feeds", align="right"),
        Labels("outer rows", align="right"),
        Labels("currents' name", colour=CURRENT, size=11, offset=(0, 7)),
        Labels("verdict", size=12, align="left", offset=(5, 0)),
    ]
    grips = Handle("offset", at=lambda offset: 1.72 + 1j * offset * _SIDES)
    panel = view.panel(marks, [grips], height=4.8, xlim=(-0.72, 4.1), ylim=(-1.12, 2.05))
    bands = [Fill(name, colour=CURRENT, alpha=0.85) for name in ("currents", "row's currents")]
    both = [*row_view.panel().layers, *panel.layers]
    beams = [layer for layer in both if "beam" in layer.name]
    rest = [layer for layer in both if "beam" not in layer.name]
    return Explorer(
        caption="The two winners from above, computed with the converged model. The band round a "
        "rod is as wide as its current is large. A beam's radius is in proportion to power.",
        alt="A row of nine rods in its beam. Below it are three rows of ten rods, with one feed. "
        "The outer rows carry a little current, and the beam is about as long as the single row's.",
        controls=[_OFFSET, Toggle("shown", "Show the sheet's beam", default=True)],
        panels=[replace(panel, layers=[*beams, *bands, *rest])],
        compute=compute,
    )
