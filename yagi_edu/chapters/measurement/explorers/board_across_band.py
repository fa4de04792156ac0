"""Our printed board at one frequency: its beam, and the power that comes back down its cable."""

from dataclasses import replace
from functools import cache

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import AntennaView, Explorer, Fill, Frame, Handle, Labels, Line, Steps
from yagi_edu.fabrication import reference_board, simulation
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, LOOKS, METAL
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label

# In millimetres: the radius of an isotropic source's field, and the width of all the power sent.
_ISOTROPIC, _ALL_POWER = 58, 24
_CABLE = np.array([-24 + 4j, -29 + 3j, -32 - 2j, -32 - 106j, -30 - 112j, -24 - 114j, 60 - 114j])
_DIAL_Y = -108
_stored, _board = cache(simulation), cache(reference_board)


@cache
def _view() -> AntennaView:
    return AntennaView(_board(), flat=True)


def _on_the_dial(mhz: float) -> tuple[float, float]:
    return 143 + 0.62 * (mhz - 2360), _DIAL_Y


def _compute(mhz: float) -> Frame:
    run = _stored("board")
    at, (angles, level, _) = run.index(mhz), run.cut("E", mhz)
    beam = _ISOTROPIC * 10 ** (level / 20) * np.exp(1j * np.radians(angles))
    behind = _ISOTROPIC * 10 ** ((run.directivity_dbi[at] - run.front_to_back_db[at]) / 20)
    returned = 10 ** (run.s11_db()[at] / 10)
    return Frame(
        _view().data(_board())
        | {
            "beam": beam,
            "beam's edge": beam,
            "beam's name": (130, 64, f"beam at {mhz} MHz"),
            "pointer": (-behind, [0, 56]),
            "back's name": (-behind, 64, "back lobe"),
            "cable": _CABLE,
            "sent": broad_arrow(-12 - 106j, -12 - 58j, _ALL_POWER, barb=3),
            "returned": broad_arrow(-45 - 58j, -45 - 106j, returned * _ALL_POWER, barb=3),
            "sent's name": (6, -76, "power sent"),
            "share": (-56, -78, f"{quote(100 * returned, 0)} %"),
            "share's name": (-56, -78, "reflected"),
            "needle": (_on_the_dial(mhz)[0], [_DIAL_Y - 6, _DIAL_Y + 6]),
        },
        readouts={
            "Directivity": f"{quote(run.directivity_dbi[at])} dBi",
            "S₁₁": f"{quote(run.s11_db()[at])} dB",
            "Front-to-back": f"{quote(run.front_to_back_db[at])} dB",
        },
    )


def _transmitter(ax: Axes) -> None:
    ax.fill_between([60, 226], -134, -90, color=METAL, alpha=0.4, linewidth=0)
    ticks = [_on_the_dial(mhz) for mhz in _stored("board").cut_frequencies_mhz]
    ax.plot(*np.transpose(ticks), "|-", color=GREY, linewidth=1)
    for mhz in (2280, 2360, 2440):
        label(ax, (_on_the_dial(mhz)[0], -126), str(mhz), "centre")
    label(ax, (226, -90), "transmitter (MHz)", ha="right", gap=2)


def build() -> Explorer:
    run = _stored("board")
    frequencies = [round(mhz) for mhz in run.cut_frequencies_mhz]
    beam = [Fill("beam", colour=BEAM, alpha=0.22), Line("beam's edge", colour=BEAM)]
    marks = [
        Rods("cable", colour=BLACK, width=3.5),
        Fill("sent", colour=GREY, alpha=0.55),
        Fill("returned", colour=LOOKS["match"].colour, alpha=1),
        Line("pointer", colour=BLACK, width=0.7),
        Labels("beam's name", size=11),
        Labels("back's name", size=11, align="left", offset=(-12, 0)),
        Labels("sent's name", align="left"),
        Labels("share", colour=LOOKS["match"].colour, size=14, align="right", offset=(0, 7)),
        Labels("share's name", colour=LOOKS["match"].colour, align="right", offset=(0, -7)),
        Line("needle", colour=BLACK, width=2),
    ]
    grip = Handle("mhz", at=_on_the_dial)
    scene = _view().panel(
        marks, [grip], xlim=(-130, 230), ylim=(-136, 74), height=4.2, background=_transmitter
    )
    return Explorer(
        caption=f"Our board with its balun, in the E-plane cut of its beam ({run.label}). The "
        "beam's radius is the field, and an arrow's width is its power.",
        alt="A printed Yagi inside a long lobe, with a small lobe behind. Beside its cable, a "
        "wide arrow goes in and a very thin one comes back.",
        controls=[Steps("mhz", "Frequency", frequencies, default=2400, unit="MHz")],
        panels=[replace(scene, layers=[*beam, *scene.layers])],
        compute=_compute,
    )
