"""The one shape of an arrow whose width stands for a size, such as a share of the power."""

import numpy as np

from yagi_edu.array_types import Complexes


def broad_arrow(tail: complex, tip: complex, width: float, barb: float) -> Complexes:
    """Its corners, for a ``Fill``. The head stands out by ``barb`` on each side of the shaft."""
    along = (tip - tail) / abs(tip - tail)
    neck = tip - (0.4 * width + 2 * barb) * along
    half_widths = 1j * along * (width / 2 + np.array([0, 0, barb]))
    spine = np.array([tail, neck, neck])
    return np.r_[spine + half_widths, tip, (spine - half_widths)[::-1]]
