"""What the explorers of matching share: a drawing with a heading, and the power on it as arrows.

A drawing's coordinates are inches, from its lower left corner.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import Fill, Handle, Labels, Panel
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient, vswr

Z0 = 50.0
WIDTH, HEIGHT = 4.3, 3.3
HEADING = WIDTH / 2 + 3.07j
ALL_THE_POWER = 0.46  # the width of its arrow


def drawing(layers: Sequence[Layer], handles: Sequence[Handle] = (), prefix: str = "") -> Panel:
    """A panel of ``layers``, under the arrows and a heading. ``prefix`` starts each one's name."""
    on_top = [
        Fill("sent", colour=GREY, alpha=0.55),
        Fill("returning", colour=PURPLE, alpha=1),
        Labels("power's names", size=11),
        Labels("heading", size=11),
    ]
    return Panel(
        layers=[replace(layer, name=prefix + layer.name) for layer in (*layers, *on_top)],
        handles=handles,
        xlim=(0, WIDTH),
        ylim=(0, HEIGHT),
        height=HEIGHT,
        equal=True,
        bare=True,
    )


def prefixed(prefix: str, data: Mapping[str, Any]) -> dict[str, Any]:
    """The data for a :func:`drawing` with that prefix."""
    return {prefix + name: each for name, each in data.items()}


def returned_share(impedance: Any) -> Any:
    """Of the power sent along a 50 Ω line."""
    return abs(reflection_coefficient(impedance)) ** 2


def power_arrows(
    share: float, out: tuple[complex, complex], back: tuple[complex, complex]
) -> dict[str, Any]:
    """The power sent and the ``share`` that returns, each from a tail to a tip."""
    return {
        "sent": broad_arrow(*out, ALL_THE_POWER, 0.07),
        "returning": broad_arrow(*back, share * ALL_THE_POWER, 0.07) if share >= 0.005 else None,
    }


def returns_text(share: float) -> str:
    return f"{100 * share:.0f} % returns"


def vswr_text(impedance: complex) -> str:
    ratio = float(vswr(impedance))
    return quote(ratio, 2) if ratio < 100 else "over 100"
