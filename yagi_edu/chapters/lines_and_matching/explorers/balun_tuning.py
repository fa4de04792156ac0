"""The balun's slot and stub as a matching network."""

from functools import cache

import numpy as np

from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._power import (
    POWER_LAYERS,
    arrows_data,
    beam_data,
    radiated_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    chart_panel,
    conductance_circle,
    point,
    target,
    vswr_text,
)
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider, Steps
from yagi_edu.fabrication import reference_board, simulation
from yagi_edu.palette import BLACK, BLUE, COPPER, FAR_COPPER, LAMINATE, METAL, VERMILION
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient

_SLOT_ANGLES = [6, 8, 9, 9.5, 10, 10.5, 11, 12, 13, 14, 16, 18, 20, 25, 30, 40, 55, 70, 90, 110]
_SHARE = np.linspace(0, 1, 40)
_REAR_MM = -42.0  # positions count from the middle of the bridge
_ARM_MM = 21  # the dipole is drawn shorter than it is


@cache
def _parts() -> tuple[complex, float, float]:
    """The dipole's impedance, Z_ab and Z_b."""
    run, balun = simulation("board"), reference_board().balun
    load = complex(balun.load_behind(run.input_impedance[run.index()]))
    return load, balun.slot.impedance, balun.line.impedance


def build() -> Explorer:
    balun = reference_board().balun
    half, offset = balun.line_width_mm / 2, balun.line_offset_mm
    gap, side = balun.slot_width_mm, balun.ground_width_mm / 2  # the slot is drawn twice as wide

    def slot_end(slot_deg: float) -> complex:
        return complex(-half - slot_deg / 360 * balun.slot.wavelength_mm, 0)

    def stub_end(stub_deg: float) -> complex:
        return complex(offset - stub_deg / 360 * balun.line.wavelength_mm, -offset)

    def compute(slot_deg: float, stub_deg: int) -> Frame:
        load, z_ab, z_b = _parts()
        by_slot = 1 / (1 / load + _SHARE / (1j * z_ab * np.tan(np.radians(slot_deg))))
        by_stub = by_slot[-1] - _SHARE * 1j * z_b / np.tan(np.radians(stub_deg))
        short, end = slot_end(slot_deg).real, stub_end(stub_deg).real
        xs = np.array([_REAR_MM, half - 2, half - 2, half, half, short])
        ground = xs + 1j * np.array([side, side, _ARM_MM, _ARM_MM, gap, gap])
        seen = reflection_coefficient(by_stub[-1])
        returned = float(abs(seen)) ** 2
        return Frame(
            {
                "board": boxes(_REAR_MM, 4, -_ARM_MM - 1, _ARM_MM + 1),
                "ground copper": np.r_[ground, np.conj(ground[::-1])],
                "slot's edge": ([half, short, short, half], [gap, gap, -gap, -gap]),
                "line copper": ([_REAR_MM, 0, 0, -1], [offset, offset, -offset, -offset]),
                "stub's length": ([-1, end], -offset),
                "source": boxes(_REAR_MM - 7, _REAR_MM, offset - 4, offset + 4),
                "names": ([_REAR_MM - 5, -5.5], [10.5, 17], ["source", "dipole"]),
                "slot's name": (slot_end(slot_deg), "slot"),
                "stub's name": (-6, -side - 2, "stub"),
                "beam's name": (17, -11, radiated_text(returned)),
                **arrows_data(returned, (_REAR_MM + 1, -14), (14, -13.5), 6.5),
                **beam_data(returned, 4 + 0j, 22 + 0j, 15),
                "circle": -conductance_circle(1),
                "slot": reflection_coefficient(by_slot),
                "stub": reflection_coefficient(by_stub),
                "load": reflection_coefficient(load),
                "input": seen,
            },
            readouts={"Input": f"{quote(by_stub[-1], 0)} Ω", "VSWR": vswr_text(by_stub[-1])},
        )

    board = Panel(
        layers=[
            Fill("board", colour=LAMINATE, alpha=0.45),
            Fill("ground copper", colour=COPPER, alpha=0.55),
            Line("slot's edge", colour=BLUE, width=2.2),
            Line("line copper", colour=FAR_COPPER, width=9),
            Line("stub's length", colour=VERMILION, width=9),
            Fill("source", colour=METAL, alpha=1),
            *POWER_LAYERS,
            Labels("names", colour=BLACK),
            Labels("slot's name", colour=BLUE, size=11, align="right", offset=(-17, 0)),
            Labels("stub's name", colour=VERMILION, size=11),
        ],
        handles=[Handle("slot_deg", at=slot_end), Handle("stub_deg", at=stub_end)],
        xlim=(-53, 27),
        ylim=(-22.5, 22.5),
        height=3.3,
        wide=True,
        bare=True,
    )
    chart = {
        "the dipole": point("load", hollow=True),
        "the slot adds": Line("slot", colour=BLUE, width=2.6),
        "the stub adds": Line("stub", colour=VERMILION, width=2.6),
        "at the source": point("input"),
        "circle to aim for": target("circle"),
    }
    return Explorer(
        caption="Our balun, not to scale. The hooked line is on the board's other face. The "
        "circuit is computed at 2400 MHz, for the dipole impedance that we infer from the openEMS "
        "run of our board.",
        alt="A hooked line runs over a slotted strip that carries a dipole, and an arrow of power "
        "returns to the source. Below, two arcs lead from the dipole across a Smith chart.",
        controls=[
            Steps("slot_deg", "Slot length", _SLOT_ANGLES, default=90, unit="°"),
            Slider("stub_deg", "Stub length", 30, 150, step=1, page_step=3, default=120, unit="°"),
        ],
        panels=[board, chart_panel(chart)],
        compute=compute,
    )
