"""From a choice of models to the whole tree: centre it, widen it, and add the sigma level."""

from collections.abc import Collection
from dataclasses import dataclass

from gmselect.tree import growth
from gmselect.tree.branch import Branch
from gmselect.tree.centring import Centring, Correction, centred
from gmselect.tree.evaluation import Evaluator
from gmselect.tree.selection import Choice
from gmselect.tree.widening import Widening, given_widening, widened, widening


@dataclass(frozen=True)
class TreeBuilder:
    """The steps after the choice. Each fold of the held-out test follows the same one."""

    setting: growth.Setting
    probes: Evaluator
    floor: float
    """0 where the tree is not to be widened."""
    limit: int
    """The most end branches."""
    centring: Centring | None = None
    full: bool = False
    given: Correction | None = None
    """The study's own shift."""

    def plan(
        self, choice: Choice, without: Collection[str] = ()
    ) -> tuple[Correction | None, Widening | None]:
        """The correction, from all earthquakes but some, and the widening."""
        median_branches = growth.median_branches(choice, self.setting)
        correction = self.centring.fit(median_branches, without) if self.centring else self.given
        if (own := self.setting.settings.median_branches) is not None:
            return correction, given_widening(median_branches, own)
        if not self.floor:
            return correction, None
        room = self.limit // len(growth.end_branches(median_branches[:1], choice, self.setting))
        return correction, widening(median_branches, self.probes, self.floor, room)

    def medians(
        self, choice: Choice, correction: Correction | None, plan: Widening | None
    ) -> list[Branch]:
        """The branches down to the median level."""
        branches = growth.median_branches(choice, self.setting)
        if correction:
            branches = centred(branches, correction, self.full)
        return list(widened(branches, plan)) if plan else branches

    def tree(
        self, choice: Choice, correction: Correction | None, plan: Widening | None
    ) -> tuple[Branch, ...]:
        """The end branches."""
        return growth.end_branches(self.medians(choice, correction, plan), choice, self.setting)
