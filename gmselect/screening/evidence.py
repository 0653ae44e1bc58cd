"""A candidate as screening sees it, and what can be said of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from gmselect.core.errors import ModelError
from gmselect.registry import Entry
from gmselect.registry.hazard_models import Use
from gmselect.registry.standing import Standing, standing
from gmselect.target import Target

if TYPE_CHECKING:
    from gmselect.screening.probes import Probe


@dataclass(frozen=True)
class Role:
    """How the study brings a candidate in, and what it will do with it."""

    named: bool = False
    """The analyst asked for this very model."""
    suite: bool = False
    """It stands for a whole suite."""
    adjusted: bool = False
    """`host_to_target` has a method for it."""
    calibrated: bool = False
    insisted: str = ""
    """How the study puts it in the tree, other than by an override."""


@dataclass(frozen=True)
class Subject:
    """A candidate as screening sees it."""

    name: str
    entry: Entry
    target: Target
    magnitudes: tuple[tuple[float, float], str]
    """The target's on the scale of the model's range, and a remark if that is another."""
    probe: "Probe | None"
    """None if the model could not be built."""
    failure: str = ""
    """Why not."""
    intensities: bool = False
    """Whether the study has felt intensities."""
    role: Role = Role()
    successors: tuple["Subject", ...] = ()
    """Those in the registry that supersede it or its parent, the earliest first."""
    unusable: Mapping[str, str] | None = field(default=None, repr=False)
    """For each of them that the target cannot use, why not. None until they have been screened."""
    inherits: bool = False
    """Whether an adaptation is superseded with its parent."""
    national_use: bool = False
    """Whether use in a hazard model answers criteria."""
    may_borrow: frozenset[str] = frozenset()
    """The measures at which it may borrow a site term."""

    def probed(self) -> "Probe":
        if self.probe is None:
            raise ModelError(self.failure)
        return self.probe

    def at(self, imts: Sequence[str]) -> "Subject":
        """For some of the target's measures alone."""
        return replace(
            self,
            target=self.target.model_copy(update={"imts": tuple(imts)}),
            probe=self.probe and self.probe.at(imts),
            successors=tuple(later.at(imts) for later in self.successors),
        )

    @cached_property
    def standing(self) -> Standing:
        return standing(self.entry, self.target)

    @property
    def of_the_place(self) -> bool:
        """Whether a current tree of the place uses it or its predecessor, or it was made there."""
        return self.national_use and (self.standing.local or bool(self.standing.home_uses))

    @cached_property
    def at_home(self) -> list[Use]:
        """The current trees of the target's place that hold it, verified ones first."""
        uses = self.standing.used_at_home if self.national_use else []
        return sorted(uses, key=lambda use: use.recalled)

    @property
    def endorsed(self) -> Use | None:
        """One of those trees whose source was opened."""
        return next((use for use in self.at_home if not use.recalled), None)


@dataclass(frozen=True)
class Evidence:
    """A quantity's value, None if unknown; the same in words; and what it rests on."""

    value: Any
    text: str
    source: str = ""
    recalled: bool = False
    blank: bool = False
    """It is unknown because the card leaves a fact out."""

    def cited(self, demand: str = "") -> str:
        """The text with its source."""
        source = "unverified" if self.recalled else self.source
        return (
            self.text
            + (f" (the criterion: {demand})" if demand else "")
            + (f" [{source}]" if source else "")
        )
