"""How a job goes through the paths of a tree, of which there is one for each choice of branches."""

import math
from collections.abc import Sequence

from gmselect.core.notices import Notice
from gmselect.export.branch_set import BranchSet

MOST_PATHS = 15_000
"""The engine's `max_potential_paths`."""
MOST_ENUMERATED = 100_000
"""The most that a job enumerates for the sake of weights by measure, which sampling ignores."""
SAMPLES = 10_000
CODE = "many_paths"


def count(sets: Sequence[BranchSet]) -> int:
    return math.prod(len(one.branches) for one in sets)


def sampled(sets: Sequence[BranchSet]) -> bool:
    return count(sets) > (MOST_ENUMERATED if any(one.imts for one in sets) else MOST_PATHS)


def notices(sets: Sequence[BranchSet]) -> list[Notice]:
    """What job.ini does, if the engine would refuse so many by default."""
    text = f"The regions make {count(sets):,} paths, and the engine stops above {MOST_PATHS:,}. So "
    if sampled(sets):
        text += (
            f"job.ini takes a Latin hypercube sample of {SAMPLES:,}, and keeps their statistics."
        )
        if any(one.imts for one in sets):
            text += " Sampling ignores weights by measure, so it is the first group's job."
    else:
        text += "job.ini raises `max_potential_paths`, as sampling ignores weights by measure."
    return [Notice.of(CODE, text, severity="review")] if count(sets) > MOST_PATHS else []
