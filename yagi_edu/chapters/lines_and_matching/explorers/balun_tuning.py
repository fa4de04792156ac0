"""The balun as a matching network: a short slot is a coil, which tunes the capacitive dipole."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._power import (
    HEADING,
    drawing,
    power_arrows,
    prefixed,
    returned_share,
    returns_text,
    vswr_text,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Slider, Steps
from yagi_edu.fabrication import reference_board, simulation
from yagi_edu.palette import BLACK, BLUE, COPPER, FAR_COPPER, GREEN, LAMINATE
from yagi_edu.plots import quote

_SLOT_ANGLES = [6, 8, 9, 9.5, 10, 10.5, 11, 12, 13, 14, 16, 18, 20, 25, 30, 40, 55, 70, 90, 110]

# The drawing is placed by the middle of the bridge, which crosses the slot's mouth.
_BRIDGE = 2.15 + 2.4j
_SLOT, _HOOK, _PRONG, _ARM, _STRIP = 0.15, 0.37, 0.58, 1.85, 0.14  # half widths
_DEPTH, _DEGREE = 2.37, 0.0135  # the board behind the bridge, and the length of one degree


@cache
def _parts() -> tuple[complex, float, float]:
    """The dipole's impedance, Z_ab and Z_b."""
    run, balun = simulation("board"), reference_board().balun
    load = complex(balun.load_behind(run.input_impedance[run.index()]))
    return load, balun.slot.impedance, balun.line.impedance


def _slot_admittance(slot_deg: float) -> complex:
    return complex(1 / (1j * _parts()[1] * np.tan(np.radians(slot_deg))))


def _impedance(slot_deg: float, stub_deg: float) -> complex:
    load, _, z_b = _parts()
    parallel = 1 / (1 / load + _slot_admittance(slot_deg))
    return complex(parallel - 1j * z_b / np.tan(np.radians(stub_deg)))


def _slot_end(slot_deg: float) -> complex:
    return _BRIDGE - 1j * (_STRIP + _DEGREE * slot_deg)


def _stub_end(stub_deg: float) -> complex:
    return _BRIDGE + _HOOK - 1j * _DEGREE * stub_deg


def _slot_acts_as(slot_deg: float) -> str:
    if slot_deg == 90:
        return "an open circuit"
    return "a coil" if slot_deg < 90 else "a capacitor"


def _effect_on_the_capacitance(slot_deg: float) -> str:
    cancelled = -_slot_admittance(slot_deg).imag / (1 / _parts()[0]).imag
    if cancelled < 0.9:
        return "partly cancels"
    return "cancels" if cancelled < 1.1 else "outweighs"


def _heading(slot_deg: float, stub_deg: float) -> str:
    """What the slot does to the dipole, and the stub too unless it is a quarter wave."""
    slot = _slot_acts_as(slot_deg)
    if stub_deg != 90:
        stub = "a capacitor" if stub_deg < 90 else "a coil"
        return f"The slot acts as {slot},\nand the stub as {stub}"
    if slot_deg == 90:
        return "With a quarter-wave slot (90°),\nthe dipole sends power back"
    if slot_deg > 90:
        return f"A longer slot acts as {slot}, and\nadds to the dipole's capacitance"
    verb = _effect_on_the_capacitance(slot_deg)
    return f"A shorter slot acts as {slot}, and\n{verb} the dipole's capacitance"


def _board(slot_deg: float, stub_deg: float) -> dict[str, Any]:
    """The feed's hook, over the slotted copper of the other face."""
    closed = (_slot_end(slot_deg) - _BRIDGE).imag
    xs = np.array([_PRONG, _PRONG, _ARM, _ARM, _SLOT, _SLOT])
    half = xs + 1j * np.array([-_DEPTH, -_STRIP, -_STRIP, _STRIP, _STRIP, closed])
    tee = _BRIDGE + np.r_[half, -half[::-1].conj()]
    hook = np.r_[
        _BRIDGE + np.array([-_HOOK - 1j * (_DEPTH - 0.06), -_HOOK, _HOOK]), _stub_end(stub_deg)
    ]
    share = returned_share(_impedance(slot_deg, stub_deg))
    return power_arrows(share, (0.85 + 0.42j, 0.85 + 1.7j), (3.45 + 1.7j, 3.45 + 0.42j)) | {
        "board": boxes(0.12, 4.18, 0.03, 2.7),
        "dipole copper": tee,
        "slot": tee[4:8],
        "feed copper": hook,
        "stub": hook[2:],
        "power's names": (np.array([0.85, 3.45]) + 0.22j, ["power sent", returns_text(share)]),
        "heading": (HEADING, _heading(slot_deg, stub_deg)),
    }


def _compute(slot_deg: float, stub_deg: int) -> Frame:
    impedance = _impedance(slot_deg, stub_deg)
    names = {
        "dipole": _BRIDGE - 1.25,
        "feed": _BRIDGE - 0.75 - 0.38j,
        "slot": _slot_end(90) - 0.15j,
        "stub": _BRIDGE + 0.77 - 0.38j,
    }
    untuned = _board(90, 90) | {"names": (np.array(list(names.values())), list(names))}
    return Frame(
        prefixed("untuned ", untuned) | _board(slot_deg, stub_deg),
        readouts={
            "Input, with your lengths": f"{quote(impedance, 0)} Ω",
            "VSWR": vswr_text(impedance),
        },
    )


def build() -> Explorer:
    layers = [
        Fill("board", colour=LAMINATE, alpha=0.35),
        Fill("dipole copper", colour=COPPER, alpha=0.6),
        Line("slot", colour=BLUE, width=3),
        Line("feed copper", colour=FAR_COPPER, width=9),
        Line("stub", colour=GREEN, width=9),
    ]
    names = Labels("names", colour=[BLACK, BLACK, BLUE, GREEN])
    grips = [Handle("slot_deg", at=_slot_end), Handle("stub_deg", at=_stub_end)]
    return Explorer(
        caption="The length of the balun's slot changes how much power returns. The board is "
        "drawn see-through and not to scale: the feed and its stub are on one face, the slotted "
        "dipole on the other. Computed at 2400 MHz, for the dipole impedance that we infer from "
        "openEMS.",
        alt="The same printed dipole twice, with a hooked feed line crossing a slot between its "
        "arms. With a long slot half of the power returns, and with a short one much less.",
        controls=[
            Steps("slot_deg", "Slot length", _SLOT_ANGLES, default=20, unit="°"),
            Slider("stub_deg", "Stub length", 30, 150, step=1, page_step=3, default=90, unit="°"),
        ],
        panels=[drawing([*layers, names], prefix="untuned "), drawing(layers, grips)],
        compute=_compute,
    )
