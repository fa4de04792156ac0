"""How well an antenna does what a specification asks."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from yagi_edu import display
from yagi_edu.antenna import Yagi
from yagi_edu.errors import InputError
from yagi_edu.optimize.to_specification.margin import Response, Trials, respond, worst_cuts
from yagi_edu.parts.design import Design, fed_rods
from yagi_edu.parts.fed import FedRods
from yagi_edu.parts.limits import Limits
from yagi_edu.solver import Sweep
from yagi_edu.solver.reflection import gamma_to_vswr
from yagi_edu.units import decibels

if TYPE_CHECKING:
    from yagi_edu.optimize import Specification

__all__ = ["Assessment"]


@dataclass(frozen=True, eq=False)
class Assessment:
    """An antenna held against a specification, computed with the converged model.

    Attributes
    ----------
    specification : Specification
        What was asked for.
    yagi : Yagi
        The antenna as bare rods. Its feed, stock and boom are in :attr:`design`.
    sweep : Sweep
        Its figures at 41 frequencies across the band, at the cable.
    """

    specification: Specification
    yagi: Yagi
    sweep: Sweep
    _built: Design | None = field(default=None, repr=False)

    @property
    def design(self) -> Design:
        """The antenna with its parts, band and cable, for ``write_design`` and ``cut_list``."""
        if self._built is None or self.specification.frequency_mhz is None:
            raise InputError("A design has real sizes: give the Specification a frequency_mhz.")
        wanted, name = self.specification, self._built.name
        longest = wanted.max_boom and float(f"{wanted.max_boom * wanted._kit.wavelength:.12g}")
        limits = Limits(
            elements=wanted.elements,
            max_boom_mm=longest,
            max_vswr=wanted.max_vswr,
            min_front_to_back_db=wanted.min_front_to_back_db,
            margin_percent=wanted.margin_percent,
            tolerance_mm=wanted.tolerance_mm or None,
        )
        return replace(
            self._built,
            name=name if self.met else f"{name}, NOT meeting its specification",
            bandwidth_percent=wanted.bandwidth_percent,
            z0=wanted.z0,
            limits=limits,
        )

    @cached_property
    def _rods(self) -> FedRods:
        return fed_rods(self._built or Design(self.yagi, self.specification._kit.frequency_mhz))

    @cached_property
    def _strained(self) -> tuple[Trials, Response]:
        """The worst that the margin and the tolerance allow, at each frequency."""
        wanted = self.specification
        tolerance = wanted.tolerance_mm / wanted._kit.wavelength
        trials = worst_cuts(self._rods, wanted._band_with_margin(), tolerance, wanted.z0)
        return trials, respond(self._rods, trials, wanted.z0)

    @property
    def worst_directivity_dbi(self) -> float:
        """The lowest forward directivity in the band."""
        return float(self.sweep.directivity_dbi.min())

    @property
    def worst_realised_gain_dbi(self) -> float:
        """The lowest gain in the band, after the loss in the metal and the mismatch."""
        return float(self.sweep.realised_gain_dbi(self.specification.z0).min())

    @property
    def worst_vswr(self) -> float:
        """The highest VSWR in the band."""
        return float(self.sweep.vswr(self.specification.z0).max())

    @property
    def worst_front_to_back_db(self) -> float:
        """The lowest front-to-back ratio in the band."""
        return float(self.sweep.front_to_back_db.min())

    @property
    def vswr_with_margin(self) -> float:
        """The highest VSWR in the band, if the tuning and the cutting are as bad as allowed."""
        reflection, _ = self.specification._strained_sizes(self._strained[1])
        size = min(float(reflection.max()), 1 - 1e-6)
        return max(self.worst_vswr, float(gamma_to_vswr(size)))

    @property
    def front_to_back_with_margin_db(self) -> float:
        """The lowest front-to-back ratio under the same errors."""
        back = np.abs(self._strained[1].back_to_front).max()
        return min(self.worst_front_to_back_db, -float(decibels(back**2)))

    @property
    def margin(self) -> str:
        """Those errors in words; empty if none is allowed for."""
        percent, mm = self.specification.margin_percent, self.specification.tolerance_mm
        errors = {f"tuned {percent:g} % off": percent, f"cut ±{mm:.3g} mm off": mm}
        return " and ".join(text for text, size in errors.items() if size)

    @property
    def shortfalls(self) -> tuple[str, ...]:
        """One sentence for each requirement that is missed."""
        wanted, found = self.specification, []
        strained = f" if it is {self.margin}" if self.margin else ""
        if self.yagi.elements > wanted.elements:
            found.append(f"It has {self.yagi.elements} elements; {wanted.elements} are allowed.")
        if wanted.max_vswr is not None and (vswr := self.vswr_with_margin) > wanted.max_vswr:
            found.append(f"The VSWR reaches {vswr:.2f}{strained}, above {wanted.max_vswr:g}.")
        least = wanted.min_front_to_back_db
        if least is not None and (ratio := self.front_to_back_with_margin_db) < least:
            found.append(
                f"The front-to-back ratio falls to {ratio:.1f} dB{strained}, below {least:g} dB."
            )
        if wanted.max_boom is not None and self.yagi.boom_length > wanted.max_boom + 1e-9:
            boom, allowed = map(wanted._size, (self.yagi.boom_length, wanted.max_boom))
            found.append(f"The boom is {boom}, above {allowed}.")
        return tuple(found)

    @property
    def met(self) -> bool:
        """Whether every requirement holds across the band, with the margin and the tolerance."""
        return not self.shortfalls

    def _figures(self) -> list[tuple[str, str]]:
        wanted = self.specification
        strained = (
            f"VSWR {self.vswr_with_margin:.2f}, F/B {self.front_to_back_with_margin_db:z.1f} dB"
        )
        with_margin = [(f"if {self.margin}", strained)] if self.margin else []
        return [
            ("realised gain, at least", f"{self.worst_realised_gain_dbi:z.2f} dBi"),
            ("directivity, at least", f"{self.worst_directivity_dbi:z.2f} dBi"),
            (f"VSWR in {wanted.z0:g} Ω, at most", f"{self.worst_vswr:.2f}"),
            ("front-to-back, at least", f"{self.worst_front_to_back_db:z.1f} dB"),
            *with_margin,
            ("boom", wanted._size(self.yagi.boom_length)),
            ("specification", "met" if self.met else "NOT met"),
        ]

    def __repr__(self) -> str:
        heading = f"Over a {self.specification.bandwidth_percent:.3g} % band, converged model:"
        figures = self._figures()
        width = max(len(name) for name, _ in figures)
        lines = [f"  {name:<{width}}  {value}" for name, value in figures]
        return "\n".join([heading, *lines, *(f"  {text}" for text in self.shortfalls)])

    def _repr_html_(self) -> str:
        header = [f"over a {self.specification.bandwidth_percent:.3g} % band", "converged model"]
        rows = [*self._figures(), *(("", text) for text in self.shortfalls)]
        return display.card(display.drawing(self.yagi), display.table(header, rows))
