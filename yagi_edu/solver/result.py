"""What follows from the currents: fields, patterns and figures of merit (thesis section 2.3)."""

from functools import cached_property
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu import display
from yagi_edu.antenna import Yagi
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.checks import finite_array, of_kind, whole_number
from yagi_edu.solver import fields
from yagi_edu.solver.impedance import at_the_centres, broadcast_together
from yagi_edu.solver.merit import MatchFigures, PatternFigures
from yagi_edu.solver.models import Model
from yagi_edu.units import decibels

__all__ = ["Result", "checked_result"]


class Result(PatternFigures, MatchFigures[float, complex]):
    """An antenna fed with 1 V peak. Get one from :func:`solve`; do not construct it.

    Forward is +x. θ is measured from the elements' axis z, and φ from the boom. The E-plane
    holds the elements and the boom; the H-plane is at right angles to the elements.

    Attributes
    ----------
    yagi : Yagi
        The antenna that was solved.
    model : str
        The current model that was used.
    radiated_power : float
        Watts that leave as radiation.
    warnings : tuple of str
        The ways in which the geometry is outside the model's range.
    """

    _is_mirrored = True

    def __init__(
        self,
        yagi: Yagi,
        model: str,
        shapes: Model,
        matrix: Complexes,
        amplitudes: Complexes,
        radiated_power: float,
        lost_power: float,
        warnings: tuple[str, ...],
    ) -> None:
        self.yagi, self.model, self.warnings = yagi, model, warnings
        self.radiated_power, self._lost_power = radiated_power, lost_power
        self._shapes, self._matrix, self._amplitudes = shapes, matrix, amplitudes
        self._impedance = complex(1 / self.currents[yagi.driven])

    @property
    def currents(self) -> Complexes:
        """Complex amperes at each element's centre."""
        return self._amplitudes.sum(axis=-1)

    @property
    def impedance_matrix(self) -> Complexes:
        """The Z of V = ZI in ohms, referred to the elements' centres, with any loss included."""
        return at_the_centres(self._matrix, self._shapes.terms).copy()

    def current_along(self, element: int, z: ArrayLike) -> Complexes:
        """Complex amperes on one element, ``z`` wavelengths from its centre."""
        element = whole_number(element, "element", 0, self.yagi.elements - 1)
        h = np.asarray(self.yagi.lengths[element] / 2)
        shapes = fields.shapes_along(self._shapes, finite_array(z, "z"), h)
        return shapes @ self._amplitudes[element]

    @property
    def input_impedance(self) -> complex:
        """Ohms at the feed; for a design or a board, where the cable joins it."""
        return self._impedance

    def near_field(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Complexes:
        """E_z of all the currents at any point, in volts per wavelength.

        Coordinates are in wavelengths and broadcast together. Each current flows on its wire's
        axis, and a point closer to an axis than the radius is taken to be at the radius.
        """
        x, y, z = broadcast_together(
            x=finite_array(x, "x"), y=finite_array(y, "y"), z=finite_array(z, "z")
        )
        yagi, total = self.yagi, np.zeros(z.size, complex)
        for index, amplitudes in enumerate(self._amplitudes):
            distance = np.maximum(np.hypot(x - yagi.positions[index], y), yagi.radius[index])
            h = np.full(z.size, yagi.lengths[index] / 2)
            total += fields.axial_field(self._shapes, h, distance.ravel(), z.ravel()) @ amplitudes
        return total.reshape(z.shape)[()]

    def _field(self, along_boom: ArrayLike, along_z: ArrayLike) -> Complexes:
        h, x = self.yagi.lengths / 2, self.yagi.positions
        return fields.array_far_field(
            self._shapes, self._amplitudes, h, x, np.asarray(along_boom), np.asarray(along_z)
        )

    def _dbi(self, far_field: Complexes) -> Floats:
        return decibels(fields.directivity(far_field, self.radiated_power))

    def far_field(self, theta_deg: ArrayLike, phi_deg: ArrayLike) -> Complexes:
        """r·exp(jkr)·E_θ in volts: the distant field, without the part that depends on distance."""
        theta = np.radians(finite_array(theta_deg, "theta_deg"))
        phi = np.radians(finite_array(phi_deg, "phi_deg"))
        broadcast_together(theta_deg=theta, phi_deg=phi)
        return np.sign(np.sin(theta)) * self._field(np.sin(theta) * np.cos(phi), np.cos(theta))

    def pattern_dbi(self, theta_deg: ArrayLike, phi_deg: ArrayLike) -> Floats:
        """Directivity in any direction. An exact null is given as −150 dBi."""
        return self._dbi(self.far_field(theta_deg, phi_deg))

    def e_plane_dbi(self, angle_deg: ArrayLike) -> Floats:
        """Directivity in the E-plane, ``angle_deg`` from forward."""
        angle = np.radians(finite_array(angle_deg, "angle_deg"))
        return self._dbi(self._field(np.cos(angle), np.sin(angle)))

    def h_plane_dbi(self, angle_deg: ArrayLike) -> Floats:
        """Directivity in the H-plane, ``angle_deg`` from forward."""
        angle = np.radians(finite_array(angle_deg, "angle_deg"))
        return self._dbi(self._field(np.cos(angle), 0.0))

    @cached_property
    def _forward_and_back_dbi(self) -> Floats:
        return self._dbi(self._field([1.0, -1.0], 0.0))

    @property
    def efficiency(self) -> float:
        """The share of the accepted power that is radiated; 1 for perfect metal."""
        return self.radiated_power / (self.radiated_power + self._lost_power)

    @cached_property
    def _half_turn(self) -> Floats:
        steps_per_degree = 2 + int(self.yagi.boom_length / 4)
        return np.linspace(0, 180, 180 * steps_per_degree + 1)

    def _figures(self) -> list[tuple[str, str]]:
        figures = [
            ("directivity", f"{self.directivity_dbi:z.2f} dBi"),
            ("front-to-back", f"{self.front_to_back_db:z.1f} dB"),
            ("input impedance", display.impedance_text(self.input_impedance)),
            ("VSWR in 50 Ω", f"{self.vswr():.2f}"),
            ("E-plane beamwidth", f"{self.e_plane_beamwidth_deg:.0f}°"),
            ("H-plane beamwidth", f"{self.h_plane_beamwidth_deg:.0f}°"),
        ]
        if self._lost_power:
            figures.insert(1, ("gain", f"{self.gain_dbi:z.2f} dBi"))
        return figures

    def __repr__(self) -> str:
        lines = [f"  {name:<18} {value}" for name, value in self._figures()]
        return "\n".join([f"Result for {self.yagi.elements} elements, {self.model} model", *lines])

    def _repr_html_(self) -> str:
        currents = [f"{1e3 * abs(i):.2f} ∠ {np.angle(i, deg=True):.1f}°" for i in self.currents]
        return display.card(
            display.drawing(self.yagi),
            display.table(["computed with", f"{self.model} model"], self._figures()),
            display.element_table(self.yagi, {"current (mA)": currents}),
            *(f"<p><b>Warning:</b> {escape(text)}</p>" for text in self.warnings),
        )


def checked_result(result: object) -> Result:
    """``result`` itself, or an error that says where to find one."""
    return of_kind(result, Result, "what solve returns for elements on one boom")
