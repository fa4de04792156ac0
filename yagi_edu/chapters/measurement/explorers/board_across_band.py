"""Our printed board at two frequencies: its back lobe, and the power that it reflects."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import (
    AntennaView,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Panel,
    Steps,
)
from yagi_edu.fabrication import reference_board, simulation
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, LOOKS, METAL
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label

# In millimetres: the radius of an isotropic source's field, and the width of all the power sent.
_ISOTROPIC, _ALL_POWER = 58, 24
_CABLE = np.array([-24 + 4j, -29 + 3j, -32 - 2j, -32 - 106j, -30 - 112j, -24 - 114j, 60 - 114j])
_DIAL_Y, _BEST_MATCH_MHZ = -108, 2400
_stored, _board = cache(simulation), cache(reference_board)


@cache
def _view(name: str) -> AntennaView:
    return AntennaView(_board(), flat=True, name=f"{name} ")


def _on_the_dial(mhz: float) -> tuple[float, float]:
    return 143 + 0.62 * (mhz - 2360), _DIAL_Y


def _title(mhz: float) -> str:
    away = mhz - _BEST_MATCH_MHZ
    if away == 0:
        return f"near its best match, {mhz} MHz"
    return f"the same board, {abs(away)} MHz {'higher' if away > 0 else 'lower'}"


@cache
def _picture(name: str, mhz: float) -> dict[str, Any]:
    run = _stored("board")
    at, (angles, level, _) = run.index(mhz), run.cut("E", mhz)
    beam = _ISOTROPIC * 10 ** (level / 20) * np.exp(1j * np.radians(angles))
    behind = _ISOTROPIC * 10 ** ((run.directivity_dbi[at] - run.front_to_back_db[at]) / 20)
    backward, returned = 10 ** (-run.front_to_back_db[at] / 10), 10 ** (run.s11_db()[at] / 10)
    marks = {
        "title": (50, 106, _title(mhz)),
        "beam": beam,
        "beam's edge": beam,
        "pointer": (-behind, [0, 66]),
        "back's name": (-112, 76, f"back lobe: {quote(100 * backward, 0)} % of the forward power"),
        "cable": _CABLE,
        "sent": broad_arrow(-12 - 106j, -12 - 58j, _ALL_POWER, barb=3),
        "returned": broad_arrow(-45 - 58j, -45 - 106j, returned * _ALL_POWER, barb=3),
        "sent's name": (6, -76, "sent"),
        "share": (-56, -78, f"{quote(100 * returned, 0)} %"),
        "share's name": (-56, -78, "reflected"),
        "needle": (_on_the_dial(mhz)[0], [_DIAL_Y - 6, _DIAL_Y + 6]),
    }
    return _view(name).data(_board()) | {f"{name} {mark}": data for mark, data in marks.items()}


def _compute(mhz: float) -> Frame:
    run = _stored("board")
    at = run.index(mhz)
    return Frame(
        _picture("matched", _BEST_MATCH_MHZ) | _picture("tuned", mhz),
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


def _panel(name: str, *handles: Handle) -> Panel:
    reflected = LOOKS["match"].colour
    marks = [
        Line(f"{name} beam's edge", colour=BEAM),
        Rods(f"{name} cable", colour=BLACK, width=3.5),
        Fill(f"{name} sent", colour=GREY, alpha=0.55),
        Fill(f"{name} returned", colour=reflected, alpha=1),
        Line(f"{name} pointer", colour=BLACK, width=0.7),
        Labels(f"{name} title", size=12),
        Labels(f"{name} back's name", size=11, align="left"),
        Labels(f"{name} sent's name", align="left"),
        Labels(f"{name} share", colour=reflected, size=14, align="right", offset=(0, 7)),
        Labels(f"{name} share's name", colour=reflected, align="right", offset=(0, -7)),
        Line(f"{name} needle", colour=BLACK, width=2),
    ]
    limits: dict[str, Any] = {"xlim": (-130, 230), "ylim": (-136, 120)}
    scene = _view(name).panel(
        marks, handles, wide=False, height=3.1, background=_transmitter, **limits
    )
    return replace(scene, layers=[Fill(f"{name} beam", colour=BEAM, alpha=0.22), *scene.layers])


def build() -> Explorer:
    run = _stored("board")
    frequencies = [round(mhz) for mhz in run.cut_frequencies_mhz]
    return Explorer(
        caption=f"Our board near its best match, and at your frequency ({run.label}). The beam is "
        "an E-plane cut, whose radius is the field. An arrow's width is its power.",
        alt="The same printed Yagi twice, inside its beam. At the higher frequency the lobe "
        "behind it is twice as long, and a wider arrow comes back down its cable.",
        controls=[Steps("mhz", "Frequency", frequencies, default=2440, unit="MHz")],
        panels=[_panel("matched"), _panel("tuned", Handle("mhz", at=_on_the_dial))],
        compute=_compute,
    )
