"""A published suite: weighted branches that together stand for the epistemic uncertainty."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any, Self

from pydantic import Field, model_validator

from gmselect.quantities.vocabulary import Settings, Text

WEIGHT_TOLERANCE = 0.011
"""Published weights are rounded. They are scaled to add up to 1."""


class Choice(Settings):
    """One alternative at one level of a suite."""

    label: Text
    """Its name in the tree."""
    weight: float = Field(gt=0, le=1)
    """Its share of the suite's weight."""
    variant: Text | None = None
    """The class, in place of the suite's."""
    params: dict[str, Any] = {}
    """Parameters, on top of the suite's."""


@dataclass(frozen=True)
class SuiteBranch:
    label: str
    weight: float
    variant: str
    params: Mapping[str, Any]


class Suite(Settings):
    """Its branches are every combination of one choice from each level."""

    name: Text
    """What a study calls it."""
    title: Text
    source: Text
    """Of the branches and weights: a key of the card's `sources`, or `recalled`."""
    default: bool = False
    """`candidates: all` takes it in place of the default variant for its regime."""
    variant: Text
    """The variant of its branches, unless a choice names another."""
    params: dict[str, Any] = {}
    levels: tuple[tuple[Choice, ...], ...] = Field(min_length=1)
    centre: Text | None = None
    """The label of the branch that is screened and drawn, if not the one with the most weight."""
    note: Text | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        for level in self.levels:
            if abs((total := sum(choice.weight for choice in level)) - 1) > WEIGHT_TOLERANCE:
                raise ValueError(
                    f"the weights of a level of {self.name} add up to {total:g}, not 1"
                )
        labels = [branch.label for branch in self.branches()]
        if len(set(labels)) < len(labels):
            raise ValueError(f"two branches of {self.name} have one label. Rename one")
        if self.centre and self.centre not in labels:
            raise ValueError(f"`centre` must be one of the labels: {'; '.join(labels)}")
        return self

    def branches(self) -> list[SuiteBranch]:
        """With weights that add up to 1."""
        total = prod(sum(choice.weight for choice in level) for level in self.levels)
        return [
            SuiteBranch(
                ", ".join(choice.label for choice in path),
                prod(choice.weight for choice in path) / total,
                next((choice.variant for choice in path if choice.variant), self.variant),
                self.params | {k: v for choice in path for k, v in choice.params.items()},
            )
            for path in product(*self.levels)
        ]

    def central(self) -> SuiteBranch:
        """The branch that stands for the suite."""
        return max(self.branches(), key=lambda branch: (branch.label == self.centre, branch.weight))
