"""Several antennas in one drawing."""

from functools import lru_cache

import numpy as np

from yagi_edu import Yagi, solve

_ANGLES = np.arange(-180, 181, 3)


def rods(lengths: np.ndarray, positions: np.ndarray, origins: np.ndarray) -> np.ndarray:
    """Each rod's ends, indexed [antenna, rod, end]. Booms start at the complex ``origins``."""
    return (origins[:, None] + positions)[..., None] + 0.5j * lengths[..., None] * [-1, 1]


@lru_cache(maxsize=256)
def _beam(lengths: tuple[float, ...], positions: tuple[float, ...]) -> np.ndarray:
    levels = solve(Yagi(lengths, positions), "cosine", warn=False).e_plane_dbi(_ANGLES)
    return 10 ** (levels / 10) * np.exp(1j * np.radians(_ANGLES))


def beams(lengths: np.ndarray, positions: np.ndarray) -> np.ndarray:
    """Each antenna's E-plane as complex points round zero, whose radius is the directivity."""
    return np.array([_beam(tuple(a), tuple(b)) for a, b in zip(lengths, positions, strict=True)])
