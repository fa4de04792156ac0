"""Arrows whose widths stand for sizes."""

import numpy as np


def fat_arrow(tail: complex, tip: complex, width: float) -> np.ndarray:
    """The corners of an arrow whose shaft is ``width`` wide, for a ``Fill``."""
    along, barb = (tip - tail) / abs(tip - tail), 0.018
    neck = tip - (0.4 * width + 2 * barb) * along
    half_widths = 1j * along * (width / 2 + np.array([0, 0, barb]))
    spine = np.array([tail, neck, neck])
    return np.r_[spine + half_widths, tip, (spine - half_widths)[::-1]]
