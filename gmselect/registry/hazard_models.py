"""National and regional hazard models, and the ground-motion models in their trees."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from gmselect.quantities.vocabulary import Regime, Settings, Text, as_list
from gmselect.registry.card import RECALLED
from gmselect.registry.suite import WEIGHT_TOLERANCE
from gmselect.target.places import Places

FOLDER = "hazard_models"


class Listed(Settings):
    """One model of a tree, with the weights of its own upper and lower branches added to it."""

    model: Text
    """A variant, a suite, or a card's id where the source does not say which form."""
    weight: float | None = Field(None, gt=0, le=1)
    params: dict[str, Any] = {}
    sigma_params: dict[str, Any] = {}
    """Those that change only its sigma. A study of format 1 goes without them."""


class ListedSet(Settings):
    """The tree for one kind of earthquake."""

    regimes: Annotated[tuple[Regime, ...], BeforeValidator(as_list), Field(min_length=1)]
    places: Places = ()
    """Where it applies, if not in all of the hazard model's places."""
    models: tuple[Listed, ...] = Field(min_length=1)
    recalled: bool = False
    """Its models or weights are unverified, though the rest of the file is from the source."""
    note: Text | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        weights = [one.weight for one in self.models if one.weight]
        if weights and len(weights) < len(self.models):
            raise ValueError("give a weight for every model of a set, or for none")
        if weights and abs(sum(weights) - 1) > WEIGHT_TOLERANCE:
            raise ValueError(f"the weights add up to {sum(weights):g}, not 1")
        return self


class HazardModel(Settings):
    """A file under `hazard_models/`."""

    format: Literal[1]
    name: Text
    places: Annotated[Places, Field(min_length=1)]
    year: int = Field(ge=1960, le=2100)
    source: Text
    """What was opened, or `recalled`."""
    sets: tuple[ListedSet, ...] = Field(min_length=1)
    any_form: bool = False
    """The tree speaks for the models, but their cards say which form serves the place. In format 2
    the verified tree of an agency decides the forms all the same."""
    agency: bool = True
    """It is the tree of the place's own agency, and not a continent's or GEM's."""
    note: Text | None = None

    def coverages(self, listed: ListedSet) -> list["Coverage"]:
        """One for each regime of one of its sets."""
        places, recalled = listed.places or self.places, listed.recalled or self.source == RECALLED
        return [
            Coverage(self.name, places, self.year, regime, recalled, agency=self.agency)
            for regime in listed.regimes
        ]


@dataclass(frozen=True)
class Coverage:
    """Where, when and for which regime a hazard model gives a tree."""

    tree: str
    places: tuple[str, ...]
    year: int
    regime: str
    recalled: bool
    agency: bool = field(default=True, kw_only=True)

    @property
    def authority(self) -> float:
        """1 for the verified tree of the place's own agency. Any other counts half."""
        return 1.0 if self.agency and not self.recalled else 0.5


@dataclass(frozen=True)
class UsedForm:
    """A variant or suite, and its share of one tree. Equal shares stand in for unstated weights."""

    model: str
    share: float
    params: Mapping[str, Any] = field(default_factory=dict)
    regimes: tuple[str, ...] = ()
    """Those for which it was made, which need not be the tree's."""
    sigma_params: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Use(Coverage):
    """One card's part in one tree."""

    weight: float | None
    """Of all its branches together; None if the source gives no weights."""
    source: str
    forms: tuple[UsedForm, ...] = ()
    through: str = ""
    """The card that the tree holds, if that is an adaptation or a predecessor of this one."""
    inherited: bool = False
    """The tree holds a predecessor, whose place this model takes."""
    outdated: bool = False
    """A successor takes this model's place: the panel could not yet choose that, or the tree is
    unverified."""
    any_form: bool = False

    @property
    def share(self) -> float:
        """The weight, with equal weights for a tree that states none."""
        return sum(form.share for form in self.forms)

    @property
    def coverage(self) -> Coverage:
        own = (self.tree, self.places, self.year, self.regime, self.recalled)
        return Coverage(*own, agency=self.agency)

    def concerns(self, regimes: Sequence[str]) -> bool:
        """A tree that holds a card's crustal model says nothing of its slab model."""
        return not regimes or any(set(form.regimes) & set(regimes) for form in self.forms)

    def __str__(self) -> str:
        remarks = [f"weight {self.weight:.2g}"] if self.weight else []
        remarks += [f"{'its predecessor' if self.inherited else 'as'} {self.through}"] * bool(
            self.through
        )
        remarks += ["unverified"] * self.recalled
        return self.tree + (f" ({', '.join(remarks)})" if remarks else "")
