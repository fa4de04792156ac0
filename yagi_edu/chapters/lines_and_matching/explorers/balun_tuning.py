"""The balun's slot and stub as a matching network: each adds an echo to the dipole's."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu.array_types import Complexes
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    TARGET_LAYERS,
    Z0,
    chart_panel,
    echo_data,
    echo_layers,
    spotlight,
    vswr_text,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Slider, Steps
from yagi_edu.fabrication import reference_board, simulation
from yagi_edu.palette import (
    BLUE,
    COPPER,
    CURRENT,
    FAR_COPPER,
    GREEN,
    GREY,
    LAMINATE,
    METAL,
    PURPLE,
    VERMILION,
)
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient

_SLOT_ANGLES = [6, 8, 9, 9.5, 10, 10.5, 11, 12, 13, 14, 16, 18, 20, 25, 30, 40, 55, 70, 90, 110]
_COLOURS = {"dipole": VERMILION, "slot": BLUE, "stub": GREEN, "sum": PURPLE}

# The drawing. Each face is placed by the middle of the bridge, which crosses the slot's mouth.
_FEED_FACE, _DIPOLE_FACE = -0.88 + 2.6j, 0.72 + 2.6j
_SLOT, _HOOK, _PRONG, _ARM, _STRIP = 0.08, 0.21, 0.34, 0.7, 0.06  # half widths
_DEPTH = 1.28  # of the board, behind the bridge
_SLOT_DEGREE, _STUB_DEGREE = 0.0095, 0.0075  # lengths of one degree
_CURRENT_WIDTH = 0.042  # of a current as large as that of the wave sent


@cache
def _parts() -> tuple[complex, float, float]:
    """The dipole's impedance, Z_ab and Z_b."""
    run, balun = simulation("board"), reference_board().balun
    load = complex(balun.load_behind(run.input_impedance[run.index()]))
    return load, balun.slot.impedance, balun.line.impedance


def _slot_end(slot_deg: float) -> complex:
    return _DIPOLE_FACE - 1j * (_STRIP + _SLOT_DEGREE * slot_deg)


def _stub_end(stub_deg: float) -> complex:
    return _FEED_FACE + _HOOK - 1j * _STUB_DEGREE * stub_deg


def _mirrored(right: Complexes) -> Complexes:
    return np.r_[right, -right[::-1].conj()]


def _acts_as(reactance: float) -> str:
    """At 90° the stub has no reactance, and the slot an endless one."""
    if abs(reactance) < 1e-6:
        return "a short\ncircuit"
    if abs(reactance) > 1e6:
        return "an open\ncircuit"
    return "like a\ncoil" if reactance > 0 else "like a\ncapacitor"


def _board(slot_deg: float, stub_deg: float) -> dict[str, Any]:
    """The two faces, each with the other's copper dotted in."""
    faces = np.array([_FEED_FACE, _DIPOLE_FACE])
    closed, opened = (_slot_end(slot_deg) - _DIPOLE_FACE).imag, _stub_end(stub_deg) - _FEED_FACE
    xs = np.array([_PRONG, _PRONG, _ARM, _ARM, _SLOT, _SLOT])
    tee = _mirrored(xs + 1j * np.array([-_DEPTH, -_STRIP, -_STRIP, _STRIP, _STRIP, closed]))
    hook = np.array([-_HOOK - 1j * _DEPTH, -_HOOK, _HOOK, opened])
    source = _FEED_FACE + hook[0] - 0.1j
    return {
        "board": boxes(
            faces.real - 0.76, faces.real + 0.76, faces.imag - _DEPTH, faces.imag + 0.36
        ),
        "dipole copper": _DIPOLE_FACE + tee,
        "feed copper": _FEED_FACE + hook,
        "behind": np.r_[_FEED_FACE + tee, np.nan, _DIPOLE_FACE + hook],
        "slot's leader": _DIPOLE_FACE + np.array([_SLOT - 0.08j, _PRONG - 0.18j]),
        "slot's edge": _DIPOLE_FACE + tee[4:8],
        "stub's length": _FEED_FACE + hook[2:],
        "source": boxes(
            source.real - 0.26, source.real + 0.26, source.imag - 0.1, source.imag + 0.1
        ),
        "names": (
            np.r_[faces + 0.46j, source],
            ["one face: the feed", "the other: the dipole", "source"],
        ),
        "spotlight": spotlight(source),
    }


def _currents(in_dipole: float, at_closed_end: float, slot_deg: float) -> dict[str, Any]:
    """Bands as wide as the current: along the dipole's arms, and round the slot."""
    angles = np.linspace(slot_deg, 0, 12)  # from the closed end
    widths = _CURRENT_WIDTH * at_closed_end * abs(np.cos(np.radians(angles)))
    edge = np.asarray(_SLOT + 1j * _SLOT_DEGREE * angles, dtype=complex)
    outer = _mirrored(np.r_[edge + widths, _SLOT + widths[-1] * (1 - 1j)])
    above = _DIPOLE_FACE + 0.2j
    arms = [(above - _ARM, above - 0.25), (above + 0.25, above + _ARM)]
    return {
        "slot current": _slot_end(slot_deg) + np.r_[outer, _mirrored(edge)[::-1]],
        "dipole current": np.array(
            [broad_arrow(*arm, _CURRENT_WIDTH * in_dipole, 0.04) for arm in arms]
        ),
        "current's name": (above, "current"),
    }


def _compute(slot_deg: float, stub_deg: int) -> Frame:
    load, z_ab, z_b = _parts()
    x_slot, x_stub = z_ab * np.tan(np.radians(slot_deg)), -z_b / np.tan(np.radians(stub_deg))
    parallel = 1 / (1 / load + 1 / (1j * x_slot))
    impedance = parallel + 1j * x_stub
    alone, slotted, total = reflection_coefficient(np.array([load, parallel, impedance]))
    across_slot = abs((1 - total) * parallel / Z0)  # volts, for a wave of 1 V
    # Currents are in units of the sent wave's, 1 V over Z₀.
    at_closed_end = across_slot * Z0 / (z_ab * np.sin(np.radians(slot_deg)))
    echoes = {
        "dipole": (0j, alone),
        "slot": (alone, slotted),
        "stub": (slotted, total),
        "sum": (0j, total),
    }
    return Frame(
        _board(slot_deg, stub_deg)
        | _currents(across_slot * Z0 / abs(load), at_closed_end, slot_deg)
        | echo_data(echoes, aim=0.5)
        | {
            "slot's name": (_DIPOLE_FACE + _PRONG - 0.32j, f"slot:\n{_acts_as(x_slot)}"),
            "stub's name": (_FEED_FACE + _PRONG - 0.32j, f"stub:\n{_acts_as(x_stub)}"),
            "returns": (
                -1.26,
                -0.92,
                f"echoes' sum:\n{100 * abs(total) ** 2:.0f} % of the\npower returns",
            ),
        },
        readouts={"Input": f"{quote(impedance, 0)} Ω", "VSWR": vswr_text(impedance)},
    )


def build() -> Explorer:
    layers = [
        Fill("board", colour=LAMINATE, alpha=0.45),
        Fill("dipole copper", colour=COPPER, alpha=0.45),
        Line("behind", colour=GREY, style="dotted", width=1),
        Line("feed copper", colour=FAR_COPPER, width=10),
        Line("stub's length", colour=GREEN, width=10),
        Fill("slot current", colour=CURRENT, alpha=1),
        Fill("dipole current", colour=CURRENT, alpha=1),
        Line("slot's edge", colour=BLUE, width=2.4),
        Line("slot's leader", colour=BLUE, width=1),
        Fill("source", colour=METAL, alpha=1),
        Labels("names"),
        Labels("current's name"),
        Labels("slot's name", colour=BLUE, align="left", offset=(4, 0)),
        Labels("stub's name", colour=GREEN, align="left", offset=(4, 0)),
        Labels("returns", colour=PURPLE),
        *TARGET_LAYERS,
        *echo_layers(_COLOURS),
    ]
    grips = [Handle("slot_deg", at=_slot_end), Handle("stub_deg", at=_stub_end)]
    return Explorer(
        caption="Our balun's two faces, seen from one side and not to scale. The current's width "
        "is its size. The chart adds to the dipole's echo what the slot and then the stub change. "
        "Computed at 2400 MHz, for the dipole impedance that we infer from openEMS.",
        alt="One face of a board has a hooked line. The other has a dipole on a slotted strip, "
        "with current in its arms and round the slot. On a Smith chart, three arrows add head to "
        "tail.",
        controls=[
            Steps("slot_deg", "Slot length", _SLOT_ANGLES, default=20, unit="°"),
            Slider("stub_deg", "Stub length", 30, 150, step=1, page_step=3, default=48, unit="°"),
        ],
        panels=[chart_panel(layers, grips, top=3.16)],
        compute=_compute,
    )
