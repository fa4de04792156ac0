"""A board that was designed on its substrate: its copper, and what the slab model expects of it."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu import display
from yagi_edu.array_types import Floats
from yagi_edu.checks import number_in_range, positive_number
from yagi_edu.errors import GeometryError
from yagi_edu.fabrication.boards.shapes import Hole, Rectangle
from yagi_edu.fabrication.boards.slab.board_feeds import Copper, Feed
from yagi_edu.fabrication.boards.slab.strip_results import StripResult, StripSweep
from yagi_edu.fabrication.boards.slab.strips import Strips, checked_frequencies
from yagi_edu.fabrication.substrate import Substrate
from yagi_edu.solver.losses import Metal, conductivities
from yagi_edu.solver.reflection import gamma_to_vswr
from yagi_edu.solver.slab.system import Figures

__all__ = ["Goals", "StripBoard", "WorstCase"]

_SCREW_HOLE_MM, _SCREW_INSET_MM = 3.2, 3.5
_CHECKED_FREQUENCIES = 21


@dataclass(frozen=True)
class Goals:
    """What must hold at every frequency of the band, for every permittivity in the tolerance."""

    bandwidth_percent: float = 4.0
    permittivity_tolerance: float = 0.0
    max_vswr: float = 1.5
    min_front_to_back_db: float = 12.0

    def __post_init__(self) -> None:
        for name, low, high in (
            ("bandwidth_percent", 0, 20),
            ("permittivity_tolerance", 0, 2),
            ("max_vswr", 1.001, 1000),
            ("min_front_to_back_db", 0, 100),
        ):
            object.__setattr__(self, name, number_in_range(getattr(self, name), name, low, high))


class WorstCase(NamedTuple):
    """The worst of each figure over a band, on a 50 Ω line."""

    realised_gain_dbi: float
    vswr: float
    s11_db: float
    front_to_back_db: float

    @classmethod
    def of(cls, gain: Floats, s11_db: Floats, front_to_back_db: Floats) -> "WorstCase":
        vswr = gamma_to_vswr(10 ** (np.max(s11_db) / 20))
        worst = np.min(gain), vswr, np.max(s11_db), np.min(front_to_back_db)
        return cls(*map(float, worst))


@dataclass(frozen=True, repr=False)
class StripBoard:
    """Strips, their feed and their board, from :func:`design_strips` or :func:`read_board`.

    Attributes
    ----------
    lengths_mm, positions_mm : tuple of float
        The reflector, the driven strip, then the directors. Positions count from the rear edge.
    width_mm, margin_mm : float
        Of every strip, and of the bare substrate beside the longest and beyond the last.
    substrate, frequency_mhz
        What it is printed on, and the centre of its band.
    feed
        Its ``name`` is "coax" or "sma", and its attributes are its sizes.
    goals
        ``bandwidth_percent``, ``permittivity_tolerance``, ``max_vswr``, ``min_front_to_back_db``.
    """

    lengths_mm: tuple[float, ...]
    positions_mm: tuple[float, ...]
    _: KW_ONLY
    width_mm: float
    margin_mm: float
    substrate: Substrate
    frequency_mhz: float
    feed: Feed
    goals: Goals

    def __post_init__(self) -> None:
        if len(self.lengths_mm) < 2 or np.any(np.diff(self.positions_mm) <= 0):
            raise GeometryError("A board has two strips or more, listed from the rear forward.")
        for name, size in (("margin_mm", self.margin_mm), *vars(self.feed).items()):
            if positive_number(size, name) > max(self.lengths_mm):
                raise GeometryError(f"{name} is {size:g}, more than the longest strip's length.")
        if self.positions_mm[0] < self.feed.rear_mm(0, self.width_mm, np.inf) - 0.01:
            raise GeometryError("The reflector lies on the feed's pads or holes; move it forward.")
        self._strips(self.frequency_mhz, None).range_warnings(warn=False)

    @cached_property
    def _copper(self) -> Copper:
        half = self.width_mm / 2
        sizes = zip(self.positions_mm, self.lengths_mm, strict=True)
        return self.feed.copper([Rectangle(x - half, x + half, -s / 2, s / 2) for x, s in sizes])

    @property
    def outline(self) -> Rectangle:
        """The edge of the board."""
        side = max(self.lengths_mm) / 2 + self.margin_mm
        return Rectangle(0.0, self.positions_mm[-1] + self.margin_mm, -side, side)

    @property
    def element_side(self) -> tuple[Rectangle, ...]:
        """The copper on the top face, which has the directors."""
        return self._copper.element_side

    @property
    def feed_side(self) -> tuple[Rectangle, ...]:
        """The copper on the bottom face, seen from the top. The coax feed has none."""
        return self._copper.feed_side

    @property
    def port(self) -> Rectangle:
        """The gap that the cable bridges, or the pad of the connector's pin."""
        return self._copper.port

    @property
    def holes(self) -> tuple[Hole, ...]:
        """The feed's holes, and two for plastic screws in the rear corners if there is room."""
        z = self.outline.z_max - _SCREW_INSET_MM
        screws = [Hole(_SCREW_INSET_MM, side * z, _SCREW_HOLE_MM) for side in (-1, 1)]
        return (*self._copper.holes, *(screws if z > 2 * _SCREW_INSET_MM + 1 else ()))

    def band_mhz(self, count: int = _CHECKED_FREQUENCIES) -> Floats:
        """``count`` frequencies from one edge of the band to the other."""
        return self.frequency_mhz * (
            1 + self.goals.bandwidth_percent / 200 * np.linspace(-1, 1, count)
        )

    @property
    def permittivities(self) -> tuple[float, float, float]:
        """The lowest, the nominal and the highest permittivity that it was designed for."""
        nominal, spread = self.substrate.permittivity, self.goals.permittivity_tolerance
        return max(nominal - spread, 1.0), nominal, min(nominal + spread, 20.0)

    def _strips(self, mhz: float, metal: Metal | None, permittivity: float | None = None) -> Strips:
        substrate = self.substrate
        if permittivity is not None:
            substrate = replace(substrate, permittivity=permittivity)
        joints = np.zeros(len(self.lengths_mm))
        joints[:2] = self.feed.joints_nh(self.width_mm, substrate)
        sigma = np.inf if metal is None else float(conductivities(metal, len(joints)).min())

        def through_feed(figures: Figures, at: Floats) -> Figures:
            line = self.positions_mm[1], substrate, self.frequency_mhz, sigma
            return self.feed.seen_from_the_cable(figures, at, *line)

        sizes = self.lengths_mm, self.positions_mm, self.width_mm, 1
        bare = Strips.checked(*sizes, substrate, mhz, metal, self.margin_mm)
        margins = self.positions_mm[0], self.margin_mm
        return replace(bare, margins_mm=margins, joints_nh=joints, through_feed=through_feed)

    def solve(
        self,
        frequency_mhz: float | None = None,
        *,
        metal: Metal | None = "copper",
        warn: bool = True,
    ) -> StripResult:
        """The slab model's prediction, by default at the band's centre.

        The impedance and the efficiency are those at the cable, so they include a printed line.
        """
        mhz = self.frequency_mhz if frequency_mhz is None else frequency_mhz
        return self._strips(mhz, metal).solve(warn=warn)

    def sweep(
        self,
        frequencies_mhz: ArrayLike,
        *,
        permittivity: float | None = None,
        metal: Metal | None = "copper",
        warn: bool = True,
    ) -> StripSweep:
        """The same at many frequencies, and on a laminate of another ``permittivity`` if given."""
        mhz = checked_frequencies(frequencies_mhz)
        return self._strips(mhz.max(), metal, permittivity).sweep(
            mhz, self.frequency_mhz, warn=warn
        )

    def worst(self, *, over_tolerance: bool = True) -> WorstCase:
        """The worst ``realised_gain_dbi``, ``vswr``, ``s11_db`` and ``front_to_back_db``."""
        laminates = set(self.permittivities) if over_tolerance else {self.substrate.permittivity}
        sweeps = [self.sweep(self.band_mhz(), permittivity=e, warn=False) for e in laminates]
        figures = [(s.realised_gain_dbi(), s.s11_db(), s.front_to_back_db) for s in sweeps]
        return WorstCase.of(*np.hstack(figures))

    @cached_property
    def shortfalls(self) -> tuple[str, ...]:
        """One sentence for each of its limits that the model says it breaks."""
        worst, goals, found = self.worst(), self.goals, []
        if worst.vswr > goals.max_vswr:
            found.append(f"The VSWR reaches {worst.vswr:.2f}, above {goals.max_vswr:g}.")
        if worst.front_to_back_db < goals.min_front_to_back_db:
            found.append(
                f"The front-to-back ratio falls to {worst.front_to_back_db:z.1f} dB, below "
                f"{goals.min_front_to_back_db:g} dB."
            )
        return tuple(found)

    @cached_property
    def doubts(self) -> tuple[str, ...]:
        """One sentence for each way in which it lies outside what the model was checked on."""
        found = self._strips(self.frequency_mhz, None).range_warnings(warn=False)
        return (*found, *self.feed.warnings(self.width_mm, self.frequency_mhz))

    @property
    def name(self) -> str:
        """One line that says what it is."""
        return (
            f"{len(self.lengths_mm)}-strip Yagi for {self.frequency_mhz:g} MHz, "
            f"{self.feed.name} feed"
        )

    def _strip_rows(self) -> list[list[str]]:
        roles = ["reflector", "driven", *["director"] * (len(self.lengths_mm) - 2)]
        sizes = zip(roles, self.positions_mm, self.lengths_mm, strict=True)
        return [
            ["role", "position (mm)", "length (mm)", "width (mm)"],
            *([role, *(f"{mm:.2f}" for mm in (x, s, self.width_mm))] for role, x, s in sizes),
        ]

    def __repr__(self) -> str:
        rows = [
            f"  {row[0]:<10}" + "".join(f"{cell:>15}" for cell in row[1:])
            for row in self._strip_rows()
        ]
        return "\n".join([f"{self.name}, on a {self.substrate}", *rows])

    def _repr_html_(self) -> str:
        header, *rows = self._strip_rows()
        title = f"{self.name}, on a {self.substrate}"
        return display.titled(title, display.table(header, rows), (*self.shortfalls, *self.doubts))
