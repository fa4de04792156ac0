"""Matching by hand with a length of line and one open stub."""

from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    Z0,
    chart_panel,
    conductance_circle,
    point,
    target,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import (
    HALF_WIDTH,
    track_data,
    track_panel,
)
from yagi_edu.explorers import Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.fabrication import Match, Section
from yagi_edu.palette import BLUE, VERMILION
from yagi_edu.plots import quote

_LOAD = 30 + 30j


def _tip(line: float, stub: float) -> complex:
    return complex(-line, -HALF_WIDTH - stub)


def _compute(line: float, stub: float) -> Frame:
    match = Match(_LOAD, Z0, (Section("line", Z0, line), Section("open stub", Z0, stub)))
    along_line, along_stub = match.paths(48)
    impedance, returned = complex(match.input_impedance()), abs(along_stub[-1]) ** 2
    return Frame(
        track_data(_LOAD / Z0, {line: stub}, returned, "voltage along the line")
        | {
            "stub's name": (_tip(line, stub) + (0.09 if line > 0.3 else -0.09), "stub"),
            "line on the board": ([0, -line], 0),
            "stub on the board": (-line, [0, _tip(line, stub).imag]),
            "circle": conductance_circle(1),
            "line": along_line,
            "stub": along_stub,
            "load": along_line[0],
            "input": along_stub[-1],
        },
        readouts={"Admittance × Z₀": quote(Z0 / impedance, 2), "VSWR": vswr_text(impedance)},
    )


def build() -> Explorer:
    marks = [
        Line("line on the board", colour=BLUE, width=3),
        Line("stub on the board", colour=VERMILION, width=3),
        Labels("stub's name", colour=VERMILION, size=11, offset=(0, -15)),
    ]
    chart = {
        "the antenna": point("load", hollow=True),
        "along the line": Line("line", colour=BLUE, width=2.6),
        "the stub adds": Line("stub", colour=VERMILION, width=2.6),
        "at the source": point("input"),
        "circle to aim for": target("circle"),
    }
    # The stub steps over a quarter wave, where it is a dead short.
    return Explorer(
        caption="An antenna of 30 + j30 Ω on one guided wavelength of 50 Ω line, with an open "
        "stub. The arrows' widths and the beam's length are powers. Computed for ideal lines.",
        alt="A track with a side branch joins a source to an antenna. Power returns, and the "
        "voltage ripples. Below, two arcs lead from the antenna across a Smith chart.",
        controls=[
            Slider("line", "Load to stub", 0, 0.49, step=0.01, default=0.1, unit="λg"),
            Slider("stub", "Stub length", 0, 0.44, step=0.02, default=0.16, unit="λg"),
        ],
        panels=[
            track_panel(marks, [Handle(("line", "stub"), at=_tip)]),
            chart_panel(chart),
        ],
        compute=_compute,
    )
