"""Matching by hand: an open stub makes a second echo, which can cancel the antenna's."""

from typing import Any

from yagi_edu.chapters.lines_and_matching.explorers._power import (
    HEADING,
    Z0,
    drawing,
    prefixed,
    returned_share,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import (
    TRACK_LAYERS,
    VOLTAGE_LAYERS,
    Track,
    power_on_track,
)
from yagi_edu.explorers import Explorer, Frame, Handle, Slider
from yagi_edu.fabrication import Match, Section
from yagi_edu.plots import quote

_LOAD = 15 + 45j
_TRACK = Track(length=1.1, y=1.65)
_VOLT = 0.34  # the height of 1 V


def _tip(line: float, stub: float) -> complex:
    return complex(_TRACK.at(line, stub))


def _line(stubs: dict[float, float], names: dict[str, complex], share: float) -> dict[str, Any]:
    return (
        _TRACK.data(stubs, names)
        | _TRACK.swing(_LOAD / Z0, stubs, _VOLT)
        | power_on_track(share, 0.15 + 1.17j, 0.15 + 0.56j, length=1.18)
    )


def _verdict(share: float, alone: float) -> str:
    if share < 0.005:
        return "its echo cancels the antenna's"
    if abs(share - alone) < 0.005:
        return "as much returns as before"
    return f"its echo {'partly cancels' if share < alone else 'adds to'} the antenna's"


def _compute(line: float, stub: float) -> Frame:
    match = Match(_LOAD, Z0, (Section("line", Z0, line), Section("open stub", Z0, stub)))
    impedance = complex(match.input_impedance())
    alone, share = returned_share(_LOAD), returned_share(impedance)
    name = {"stub": _tip(line, max(stub, 0.1)) - 0.42}
    bare = _line({}, {}, alone) | {
        "heading": (HEADING, "Without a stub:\nthe antenna sends back an echo")
    }
    cured = _line({line: stub}, name, share) | {
        "heading": (HEADING, f"With a stub:\n{_verdict(share, alone)}"),
        "voltage's name": None,
    }
    return Frame(
        prefixed("bare ", bare) | cured,
        readouts={
            "Admittance × Z₀ at the stub": quote(Z0 / impedance, 2),
            "VSWR": vswr_text(impedance),
        },
    )


def build() -> Explorer:
    layers = [*TRACK_LAYERS, *VOLTAGE_LAYERS]
    # The stub steps over a quarter wave, where it is a dead short.
    return Explorer(
        caption="A stub, a side branch with an open end, changes how much power returns. Each "
        "arrow is as wide as its power. Computed for an antenna of 15 + j45 Ω on an ideal 50 Ω "
        "line; the admittance is that at the junction.",
        alt="The same track to an antenna, twice, with its voltage rippling along it. Half of the "
        "power returns on the plain track, and less on the one with a side branch.",
        controls=[
            Slider("line", "Load to stub", 0, 0.49, step=0.01, default=0.28, unit="λg"),
            Slider("stub", "Stub length", 0, 0.44, step=0.02, default=0.36, unit="λg"),
        ],
        panels=[
            drawing(layers, prefix="bare "),
            drawing(layers, [Handle(("line", "stub"), at=_tip)]),
        ],
        compute=_compute,
    )
