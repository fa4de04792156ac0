"""An array driven at its feeds: the currents, the far field and the figures of merit."""

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu import display
from yagi_edu.antenna import Yagi
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.checks import finite_array, whole_number
from yagi_edu.errors import InputError
from yagi_edu.rod_array import RodArray
from yagi_edu.solver import fields
from yagi_edu.solver.arrays.system import System, checked_angles, set_up
from yagi_edu.solver.losses import Metal
from yagi_edu.solver.merit import PatternFigures
from yagi_edu.units import decibels

__all__ = ["ArrayResult", "solve_array"]

_VALUES_AT_ONCE = 500_000


def solve_array(
    array: RodArray | Yagi,
    model: str = "converged",
    *,
    metal: Metal | None = None,
    frequency_mhz: float | None = None,
    warn: bool = True,
) -> "ArrayResult":
    """Find the currents that the feeds drive on parallel elements centred anywhere.

    Where elements are staggered, the converged model adds shapes that are opposite on an element's
    two arms; the other models keep their one.

    Parameters
    ----------
    array : RodArray or Yagi
        The antenna.
    model, metal, frequency_mhz, warn
        As for :func:`~yagi_edu.solve`.

    Examples
    --------
    >>> from yagi_edu import Yagi
    >>> from yagi_edu.solver import RodArray, solve_array
    >>> pair = RodArray.stack(Yagi.dipole(0.47), [[0, 0, 0], [0, 0.5, 0]])
    >>> round(solve_array(pair).directivity_dbi, 1)
    6.0
    """
    return ArrayResult(set_up(array, model, metal, frequency_mhz, warn=warn), model)


class ArrayResult(PatternFigures):
    """A fed array. Get one from :func:`solve_array`. Angles and planes are as in :class:`Result`.

    Attributes
    ----------
    array : RodArray
        The antenna that was solved.
    model : str
        The current model that was used.
    currents : ndarray
        Complex amperes at each element's centre.
    radiated_power : float
        Watts that leave as radiation.
    efficiency : float
        The share of the accepted power that is radiated, and not lost in the metal or the loads.
    warnings : tuple of str
        The ways in which the geometry is outside the model's range.
    """

    def __init__(self, system: System, model: str) -> None:
        self.array, self.model, self.warnings = system.array, model, system.warnings
        self._system = system
        voltages = system.centres[:, list(self.array.feeds)] @ list(self.array.feeds.values())
        amplitudes = np.linalg.solve(system.matrix, voltages)
        self._amplitudes = each = amplitudes.reshape(self.array.elements, -1)
        self.currents: Complexes = each @ system.shapes.at_centre
        accepted = float(np.vdot(amplitudes, voltages).real) / 2
        lost = float(np.einsum("em,emn,en->", each.conj(), system.series.real, each).real) / 2
        # Elements can cancel each other's radiation only to the accuracy of the matrix.
        own = system.matrix.diagonal().real - np.einsum("emm->em", system.series.real).ravel()
        self.radiated_power = max(accepted - lost, 1e-10 * float(own @ np.abs(amplitudes) ** 2))
        self.efficiency = self.radiated_power / (self.radiated_power + lost)

    @property
    def impedance_matrix(self) -> Complexes:
        """The Z of V = ZI in ohms, referred to the elements' centres, with loss and loads."""
        centres = self._system.centres
        return np.linalg.inv(centres.T @ np.linalg.solve(self._system.matrix, centres)).astype(
            complex
        )

    @property
    def input_impedances(self) -> Complexes:
        """Ohms at each feed, in the order of ``array.feeds``, while all of them are driven."""
        feeds = self.array.feeds
        return np.array(list(feeds.values())) / self.currents[list(feeds)]

    def current_along(self, element: int, z: ArrayLike) -> Complexes:
        """Complex amperes on one element, ``z`` wavelengths from its centre."""
        element = whole_number(element, "element", 0, self.array.elements - 1)
        h, z = self.array.lengths[element] / 2, finite_array(z, "z")
        shapes = self._system.shapes.shapes(np.clip(z, -h, h), np.asarray(h))
        return shapes @ self._amplitudes[element] * (np.abs(z) < h)

    def far_field(self, theta_deg: ArrayLike, phi_deg: ArrayLike) -> Complexes:
        """r·exp(jkr)·E_θ in volts: the distant field, without the part that depends on distance."""
        theta, phi = checked_angles(theta_deg, phi_deg)
        field, step = np.empty(theta.size, complex), _VALUES_AT_ONCE // self._amplitudes.size
        for start in range(0, theta.size, step):
            some = slice(start, start + step)
            waves = self._system.plane_wave(theta.flat[some], phi.flat[some])
            field[some] = waves @ self._amplitudes.ravel()
        return fields.FIELD_PER_MOMENT * field.reshape(theta.shape)[()]

    def pattern_dbi(self, theta_deg: ArrayLike, phi_deg: ArrayLike) -> Floats:
        """Directivity in any direction. An exact null is given as −150 dBi."""
        field = self.far_field(theta_deg, phi_deg)
        return decibels(fields.directivity(field, self.radiated_power))

    def e_plane_dbi(self, angle_deg: ArrayLike) -> Floats:
        """Directivity in the plane y = 0, ``angle_deg`` from forward towards +z."""
        return self.pattern_dbi(90 - finite_array(angle_deg, "angle_deg"), 0)

    def h_plane_dbi(self, angle_deg: ArrayLike) -> Floats:
        """Directivity in the plane z = 0, ``angle_deg`` from forward towards +y."""
        return self.pattern_dbi(90, finite_array(angle_deg, "angle_deg"))

    @cached_property
    def _half_turn(self) -> Floats:
        across = np.ptp(self.array.centres, axis=0).max()
        return np.linspace(0, 180, 361 + 90 * int(across))

    def beamwidth_deg(self, plane: str) -> float:
        """Angle between the half-power directions on the two sides of forward, in plane "E" or "H".

        It is 360 if the power never falls to half.
        """
        if plane not in ("E", "H"):
            raise InputError(f'plane is {plane!r}; give "E" or "H".')
        return self.e_plane_beamwidth_deg if plane == "E" else self.h_plane_beamwidth_deg

    def __repr__(self) -> str:
        impedances = ", ".join(map(display.impedance_text, self.input_impedances))
        return (
            f"ArrayResult for {self.array.elements} elements, {self.model} model\n"
            f"  directivity      {self.directivity_dbi:z.2f} dBi\n"
            f"  front-to-back    {self.front_to_back_db:z.1f} dB\n"
            f"  input impedance  {impedances}"
        )
