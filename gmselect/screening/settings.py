"""The `screening` section of a study."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from gmselect.core.formats import DEFAULTS
from gmselect.core.wording import suggestion
from gmselect.quantities.vocabulary import Settings, Text
from gmselect.registry.card import STUDY, Fact, Facts


class Override(Settings):
    """The analyst's decision on one model, in place of the criteria's."""

    model: Text
    """A candidate's name, or a card's id for all of its variants."""
    decision: Literal["keep", "reject"]
    """What happens to it."""
    reason: Text
    """Why. It appears in `screening.csv` and in the report."""


class Correction(Settings):
    """A fact that the analyst states in place of the card's."""

    model: Text
    """A candidate's name, or a card's id for all of its variants."""
    fact: Text
    """The name of the fact on the card."""
    value: Any
    """Its value; `null` makes it unknown."""
    reason: Text
    """Why, with the source."""

    @model_validator(mode="after")
    def _fits_the_card(self) -> Self:
        if self.fact not in Facts.model_fields:
            raise ValueError(
                f"cards have no fact {self.fact!r}.{suggestion(self.fact, Facts.model_fields)}"
            )
        try:
            self.as_fact()
        except ValueError as error:
            cause = error.errors()[0]["msg"] if hasattr(error, "errors") else error
            raise ValueError(f"{self.value!r} cannot be a card's {self.fact}: {cause}") from None
        return self

    def as_fact(self) -> Fact[Any] | None:
        """The correction as a card would hold it."""
        if self.value is None:
            return None
        stated = {"value": self.value, "source": STUDY, "note": self.reason}
        return getattr(Facts.model_validate({self.fact: stated}), self.fact)


class ScreeningSettings(Settings):
    """Which criteria reject candidates, and the analyst's exceptions."""

    criteria: Text | None = "cotton2006"
    """`cotton2006`, `bommer2010`, `none`, or a file of criteria."""
    settings: dict[str, float] = {}
    """Other values for the thresholds that the criteria declare."""
    unknown: Literal["keep", "reject", "reject_unnamed"] = "keep"
    """What happens to a model for which a rejecting criterion cannot be decided. `reject_unnamed`,
    the default in format 2, rejects one whose card lacks the fact, unless the study names it or
    the place's hazard model uses it."""
    overrides: tuple[Override, ...] = ()
    """Decisions that replace the criteria's."""
    corrections: tuple[Correction, ...] = ()
    """Facts that replace the cards'. They hold for every stage, not for screening alone."""
    card_facts: dict[Text, dict[Text, Any]] = {}
    """By model, the facts with which a tree was pinned. Where a card has come to differ, these
    hold, with a notice."""
    admit: bool = False
    """Whether to reject a model that is local to another place, a special form, an adaptation of
    a superseded model, or far outside its Vs30 range. True by default in format 2."""
    national_use: bool = False
    """Whether use in a national or regional hazard model counts as review; and, in that model's
    own place, settles the regime, documentation and supersession. The place's own models are then
    not rejected for a gap in a card, or just beyond a limit. True by default in format 2."""
    rock_factor: float = Field(1.5, ge=1)
    """A model with no site term is set aside if the Vs30 of its rock differs from the target's by
    more than this factor, unless `host_to_target` adjusts it or it borrows a term."""
    borrow_site_term: Literal["none", "where_needed", "all"] | tuple[Text, ...] = "none"
    """Which of those models borrow the site term of Chiou and Youngs (2014): `none`, `all`, a list
    of names, or `where_needed`. That is the default in format 2, and takes the place's own models,
    and any where fewer than three others fit the site."""

    @model_validator(mode="after")
    def _facts_fit_a_card(self) -> Self:
        for model in self.card_facts:
            self.pinned(model)
        return self

    def pinned(self, model: str) -> list[Correction]:
        """Its `card_facts`."""
        return [
            Correction(model=model, fact=fact, value=value, reason="As when the tree was pinned.")
            for fact, value in self.card_facts.get(model, {}).items()
        ]

    def in_format(self, number: int) -> Self:
        """With the defaults of that study format for the keys that the study leaves out."""
        return self._filled(DEFAULTS[number].screening)
