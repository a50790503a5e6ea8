"""Moves a trial surface by an evolution strategy with a fixed seed, after Hansen and Ostermeier (2001).

It learns which way the points should move together. So it follows ridges, and the edge of what is admissible, where a
pattern search stops. It needs several times as many trials.
"""

import math
from random import Random

from wallcheck.mechanics.slip.climbing import Family, Row
from wallcheck.mechanics.slip.equilibrium import Solution

Matrix = list[Row]


class Member:
    def __init__(self, row: Row, solution: Solution) -> None:
        self.row, self.solution = row, solution


def evolved(family: Family, start: Member, covariance: Matrix, population: int, generations: int, seed: int) -> Member:
    """Each generation is drawn round the best quarter of the last. Returns the best surface of all."""
    random, mean, best = Random(seed), start.row, start
    weights = [math.log(population // 4 + 0.5) - math.log(rank + 1.0) for rank in range(population // 4)]
    weights = [weight / math.fsum(weights) for weight in weights]
    for _ in range(generations):
        root = _cholesky(covariance)
        # The best so far competes too, so that a search among inadmissible surfaces contracts towards it.
        members, near = [best], best.solution if best.solution.z >= 0 else None
        for _ in range(population // 2):
            step = _times(root, [_scatter(random) for _ in mean])
            for way in (1.0, -1.0):
                row = _moved(mean, step, way)
                members.append(Member(row, family.solve(family.placed(row.copy()), near, 0.0)))
        members.sort(key=_rank)
        best = members[0]
        chosen = [each.row if each.solution.z >= 0 else best.row for each in members[: len(weights)]]
        steps = [_moved(row, mean, -1.0) for row in chosen]
        covariance = _learnt(covariance, steps, weights)
        for index, step in enumerate(steps):
            mean = _moved(mean, step, weights[index])
    return Member(family.placed(best.row.copy()), best.solution)


def _rank(member: Member) -> int:
    """It is rounded. Otherwise the last bit would break ties, and differently on each machine."""
    return -int(member.solution.z * 1e7) if member.solution.z >= 0 else 1


def _scatter(random: Random) -> float:
    """Its mean is 0 and its variance 1. Only `random()` gives the same numbers in every version of Python."""
    return math.sqrt(12) * (random.random() - 0.5)


def _moved(row: Row, step: Row, share: float) -> Row:
    return [row[index] + share * step[index] for index in range(len(row))]


def _dot(one: Row, other: Row, count: int) -> float:
    total = 0.0
    for index in range(count):
        total += one[index] * other[index]
    return total


def _times(lower: Matrix, row: Row) -> Row:
    return [_dot(line, row, len(line)) for line in lower]


def _learnt(covariance: Matrix, steps: list[Row], weights: list[float]) -> Matrix:
    """The lower triangle."""
    found = []
    for i in range(len(covariance)):
        line = []
        for j in range(i + 1):
            of_steps = 0.0
            for index, step in enumerate(steps):
                of_steps += weights[index] * step[i] * step[j]
            line.append(0.7 * covariance[i][j] + 0.3 * of_steps)
        found.append(line)
    return found


def _cholesky(covariance: Matrix) -> Matrix:
    """The lower triangle that, times its transpose, is the covariance."""
    root: Matrix = []
    for i in range(len(covariance)):
        line: Row = []
        for j in range(i):
            line.append((covariance[i][j] - _dot(line, root[j], j)) / root[j][j])
        line.append(math.sqrt(max(covariance[i][i] - _dot(line, line, i), 0.0) + 1e-12))
        root.append(line)
    return root
