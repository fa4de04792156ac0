"""Phasors laid head to tail, one for each element of the thesis's four-element antenna."""

from typing import Any

import numpy as np

from yagi_edu import designs
from yagi_edu.explorers import Arrows, Labels
from yagi_edu.painter.layers import Layer
from yagi_edu.plots.style import ROLE_COLOURS

ELEMENT_COLOURS = [ROLE_COLOURS[role] for role in designs.THESIS_4.yagi.roles]


def chain_layers() -> list[Layer]:
    """The arrows, in their elements' colours, and their numbers."""
    return [
        Arrows("terms", colour=ELEMENT_COLOURS, width=2.4),
        Labels("term_numbers", colour=ELEMENT_COLOURS, size=11),
    ]


def chain_data(terms: np.ndarray, gap: float) -> dict[str, Any]:
    """The ``terms``, each numbered ``gap`` to one side. A zero is left out."""
    tips = np.cumsum(terms)
    # Outside the chain, where there is room: to the right if it curls to the left.
    curl = np.sum((tips[:-1].conj() * tips[1:]).imag)
    aside = (-1j if curl > 0 else 1j) * gap * np.exp(1j * np.angle(terms))
    # NaN hides an item, and the others keep their colours.
    tips = np.where(terms == 0, complex(np.nan, np.nan), tips)
    numbers = [str(n) if term else "" for n, term in enumerate(terms, start=1)]
    return {"terms": (tips - terms, tips), "term_numbers": (tips - terms / 2 + aside, numbers)}
