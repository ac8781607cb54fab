"""A stepped round shaft on two hinged supports, bent in one plane. Units: mm, N, MPa, radians."""

import bisect
import itertools
import math
import operator
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_INTERVALS = 48
_MODE_ITERATIONS = 60
_MODE_TOLERANCE = 1e-6


class Action(NamedTuple):
    """A transverse force at z, and a couple: the jump that it makes in the bending moment."""

    z: float
    force: float
    couple: float = 0.0


class Line(NamedTuple):
    """Values at the beam's nodes. `slope` is the rotation of the cross-section."""

    deflection: list[float]
    slope: list[float]


class Beam:
    """Nodes stand at every step, support and mark, so the integration between them is exact."""

    def __init__(
        self, stops: Sequence[float], diameters: Sequence[float], supports: Sequence[float], marks: Iterable[float]
    ) -> None:
        steps = sorted(zip(stops, diameters, strict=True), key=lambda step: step[0])
        self.length = steps[-1][0]
        self.supports = sorted(supports)
        fixed = sorted({round(z, 9) for z in (0.0, *stops, *supports, *marks)})
        pitch = (fixed[-1] - fixed[0]) / _INTERVALS
        self.nodes = [fixed[0]]
        for start, stop in itertools.pairwise(fixed):
            count = math.ceil((stop - start) / pitch)
            self.nodes += [*(start + (stop - start) * i / count for i in range(1, count)), stop]
        self._steps = [stop - start for start, stop in itertools.pairwise(self.nodes)]
        # The reaction point of a back-to-back bearing may lie beyond the shaft: the last step is taken to go on.
        ends = [stop for stop, _ in steps[:-1]]
        self.diameters = [steps[bisect.bisect(ends, (a + b) / 2)][1] for a, b in itertools.pairwise(self.nodes)]

    def node(self, z: float) -> int:
        return bisect.bisect_left(self.nodes, z - 1e-7)

    def internal_forces(self, actions: Sequence[Action]) -> list[tuple[float, float, float]]:
        """For each interval between nodes: the shear force, and the moment at its start and at its end."""
        forces, couples = [0.0] * len(self.nodes), [0.0] * len(self.nodes)
        for action in actions:
            forces[self.node(action.z)] += action.force
            couples[self.node(action.z)] += action.couple
        return self._internal_forces(forces, couples)

    def _internal_forces(self, forces: list[float], couples: list[float]) -> list[tuple[float, float, float]]:
        """From the loads at the nodes, to which the reactions are added."""
        (a, b), total = self.supports, sum(forces)
        turning = sum(couples) - sum(map(operator.mul, forces, self.nodes))
        forces = forces.copy()
        for here, other in ((a, b), (b, a)):
            forces[self.node(here)] += (total * other + turning) / (here - other)
        shear = moment = 0.0
        intervals = []
        for step, force, couple in zip(self._steps, forces, couples, strict=False):
            shear += force
            first = moment + couple
            moment = first + shear * step
            intervals.append((shear, first, moment))
        return intervals

    def bend(self, actions: Sequence[Action], modulus: float, shear_rigidity: float) -> Line:
        """`shear_rigidity` is κ·G. Infinity leaves shear deformation out."""
        return self._line(self.internal_forces(actions), self._compliances(modulus, shear_rigidity))

    def _compliances(self, modulus: float, shear_rigidity: float) -> list[tuple[float, float]]:
        """Each interval's length over its stiffness, in bending and in shear."""
        return [
            (step / (modulus * math.pi * d**4 / 64), step / (shear_rigidity * math.pi * d**2 / 4))
            for step, d in zip(self._steps, self.diameters, strict=True)
        ]

    def _line(self, forces: list[tuple[float, float, float]], compliances: list[tuple[float, float]]) -> Line:
        deflection = slope = 0.0
        deflections, slopes = [0.0], [0.0]
        for step, (shear, first, last), (in_bending, in_shear) in zip(self._steps, forces, compliances, strict=True):
            deflection += (slope + (2 * first + last) * in_bending / 6) * step - shear * in_shear
            slope += (first + last) * in_bending / 2
            deflections.append(deflection)
            slopes.append(slope)
        (a, at_a), (b, at_b) = ((z, deflections[self.node(z)]) for z in self.supports)
        tilt = (at_b - at_a) / (b - a)
        return Line(
            [y - at_a - tilt * (z - a) for z, y in zip(self.nodes, deflections, strict=True)],
            [slope - tilt for slope in slopes],
        )

    def first_frequency(
        self, masses: Iterable[tuple[float, float]], density: float, modulus: float, shear_rigidity: float
    ) -> float:
        """In rad/s, with masses in tonnes: Rayleigh's quotient, on a shape refined by its own inertia forces."""
        lumped = [0.0] * len(self.nodes)
        for index, ((start, stop), d) in enumerate(zip(itertools.pairwise(self.nodes), self.diameters, strict=True)):
            for node in (index, index + 1):
                lumped[node] += density * math.pi * d**2 / 4 * (stop - start) / 2
        for z, mass in masses:
            lumped[self.node(z)] += mass
        a, b = self.supports
        # In the first mode the overhangs swing against the span.
        shape, squared = [1.0 if a < z < b else -1.0 for z in self.nodes], math.inf
        compliances, no_couples = self._compliances(modulus, shear_rigidity), [0.0] * len(self.nodes)
        for _ in range(_MODE_ITERATIONS):
            inertia = list(map(operator.mul, lumped, shape))
            bent = self._line(self._internal_forces(inertia, no_couples), compliances).deflection
            work = sum(map(operator.mul, inertia, bent))
            before, squared = squared, work / sum([mass * y * y for mass, y in zip(lumped, bent, strict=True)])
            if abs(before - squared) < _MODE_TOLERANCE * squared:
                break
            shape = [y * squared for y in bent]
        return math.sqrt(squared)
