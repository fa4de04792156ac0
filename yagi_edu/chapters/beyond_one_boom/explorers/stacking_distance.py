"""Two Yagis fed alike, inside their beam."""

from typing import Any

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.explorers import AntennaView, Choice, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.painter import radiation
from yagi_edu.painter.space import Space
from yagi_edu.palette import BEAM, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import ArrayResult, Result, RodArray, solve_array

_YAGI = designs.NBS[1].yagi
_DISTANCE = Slider("distance", "Distance", 0.6, 2.2, step=0.05, default=0.6, unit="λ")
_FOOT = -1.5  # of the mast
_ACROSS = {"H": np.array([0, 1, 0]), "E": np.array([0, 0, 1])}


def _stack(distance: float, plane: str) -> RodArray:
    return RodArray.stack(_YAGI, np.outer([-distance / 2, distance / 2], _ACROSS[plane]))


def _upright(result: Result | ArrayResult, plane: str) -> radiation.Pattern:
    """The pattern, rolled about the boom until the plane of the stack is upright."""

    def rolled(theta_deg: Any, phi_deg: Any) -> Any:
        theta, phi = np.radians(theta_deg), np.radians(phi_deg)
        x, y, z = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)
        return result.pattern_dbi(np.degrees(np.arccos(y)), np.degrees(np.arctan2(-z, x)))

    return rolled if plane == "E" else result.pattern_dbi


def _grips(distance: float) -> Space:
    return Space(-0.15, [-distance / 2, distance / 2], 0)


def build() -> Explorer:
    one, feed = solve(_YAGI), _YAGI.positions[_YAGI.driven]
    widest = [(_stack(2.2, "H"), _upright(solve_array(_stack(2.2, p)), p)) for p in _ACROSS]
    view = AntennaView(
        *widest,
        show="beam",
        angles=(20, 23),
        beam_length=3.6,
        room=[(-0.3, 1.15, 0), (0, 1.35, 0), (1, 1.35, 0), (3.95, 0, 0)],
    )

    def cut(pattern: radiation.Pattern) -> Space:
        towards = radiation.cut_directions("H-plane", 361)  # the upright plane
        x, y, z = view.beam_scale * radiation.power(pattern, towards) * towards
        return Space(feed + x, y, z)

    alone = {plane: cut(_upright(one, plane)) for plane in _ACROSS}

    def compute(distance: float, plane: str) -> Frame:
        stack = solve_array(_stack(distance, plane))
        more_db = stack.directivity_dbi - one.directivity_dbi
        dbi = np.array([one.directivity_dbi, stack.directivity_dbi])
        tips = feed + view.beam_scale * 10 ** (dbi / 10)
        pattern = _upright(stack, plane)
        drawn = view.data(_stack(distance, "H"), pattern)
        if plane == "E":  # each rod is turned upright about its centre
            for name in (*ROLE_COLOURS, "clamps", "feed"):
                x, y, z = drawn[name]
                drawn[name] = Space(x, y + z, 0)
        drawn["cable"].y[:, -1] = _FOOT
        return Frame(
            drawn
            | {
                "mast": drawn["mast"]._replace(y=[_FOOT, 1.2]),
                "beam's cut": cut(pattern),
                "one": alone[plane],
                "one's name": (view.at(tips[0], 0, 0), "one Yagi"),
                "more": (view.at(tips[1], -0.62, 0), f"two Yagis:\n{quote(more_db)} dB more"),
            },
            readouts={
                "Directivity": f"{quote(stack.directivity_dbi, 2)} dBi",
                "Over one Yagi": f"{quote(more_db, 2)} dB",
            },
        )

    marks = [
        Line("beam's cut", colour=BEAM, width=1.6),
        Line.of("reference", "one", label="", width=1.4),
        Labels("one's name", align="right", offset=(-11, -3)),
        Labels("more", size=12, offset=(-16, -12)),
    ]
    return Explorer(
        caption="Two five-element Yagis in their beam, whose radius is in proportion to power. The "
        "dotted line is one Yagi's beam, and the solid one a cut in the plane of the stack. "
        "For the E-plane the rods stand upright. Converged model, without the mast.",
        alt="Two Yagis on one mast, joined by two equal cables. Their beam reaches further than "
        "the dotted outline of one Yagi's beam.",
        controls=[_DISTANCE, Choice("plane", "Stacked in the", {"H-plane": "H", "E-plane": "E"})],
        panels=[view.panel(marks, [Handle("distance", at=_grips)], height=4.8)],
        compute=compute,
    )
