"""What links the cards: adaptations to their parents, and hazard models to the models in them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gmselect.core.errors import InputError
from gmselect.registry.card import Facts
from gmselect.registry.hazard_models import Coverage, HazardModel, ListedSet, Use, UsedForm

if TYPE_CHECKING:
    from gmselect.registry.catalogue import Entry, Registry

_INHERITED = (
    *("documented", "regression", "n_events", "n_records", "data_magnitudes", "data_distances"),
    *("magnitudes", "distances", "vs30_range", "depths"),
)


class Lineage:
    """Gives each entry of a registry its `parent`, `uses` and `coverages`."""

    def __init__(
        self, registry: "Registry", hazard_models: Sequence[tuple[HazardModel, Path]]
    ) -> None:
        self._registry = registry
        self._linked: dict[str, Entry] = {}
        coverages, uses = [], defaultdict(list)
        for model, file in hazard_models:
            for listed in model.sets:
                for coverage in model.coverages(listed):
                    coverages.append(coverage)
                    for card_id, use in self._uses_in(model, listed, coverage, file):
                        uses[card_id].append(use)
        self._coverages = tuple(dict.fromkeys(coverages))
        self._uses = {card_id: tuple(found) for card_id, found in uses.items()}

    def linked(self) -> dict[str, "Entry"]:
        """The entries, by name."""
        return {name: self._link(entry, ()) for name, entry in self._registry.entries.items()}

    def _link(self, entry: "Entry", children: tuple[str, ...]) -> "Entry":
        if entry.name in children:
            raise InputError(f"{entry.file}: `adapted_from` leads back to {entry.name} itself")
        if entry.name not in self._linked:
            parent = self._parent(entry)
            parent = parent and self._link(parent, (*children, entry.name))
            self._linked[entry.name] = replace(
                entry,
                facts=_inherited(entry, parent),
                parent=parent,
                uses=self._uses.get(entry.card_id, ()),
                coverages=self._coverages,
            )
        return self._linked[entry.name]

    def _parent(self, entry: "Entry") -> "Entry | None":
        name = entry.value("adapted_from")
        return self._found(name, entry.regimes, f"{entry.file}: adapted_from") if name else None

    def _found(self, name: str, regimes: Sequence[str], place: str) -> "Entry":
        try:
            return self._registry.find(name, regimes)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None

    def _uses_in(
        self, model: HazardModel, listed: ListedSet, coverage: Coverage, file: Path
    ) -> Iterator[tuple[str, Use]]:
        """One use for each card in the set, and for the parents and successors of its models."""
        total = sum(one.weight or 1 for one in listed.models)
        forms: dict[tuple[str, str, bool], list[UsedForm]] = defaultdict(list)
        for one in listed.models:
            entry = self._found(one.model, [coverage.regime], str(file))
            share = (one.weight or 1) / total
            form = UsedForm(one.model, share, one.params, entry.regimes, one.sigma_params)
            forms[entry.card_id, "", False].append(form)
            heir = self._heir(entry, coverage)
            for relative, inherited in ((self._parent(entry), False), (heir, True)):
                if relative and relative.card is not entry.card:
                    forms[relative.card_id, entry.card_id, inherited].append(form)
        outdated = {through for _, through, inherited in forms if inherited}
        for (card_id, through, inherited), used in forms.items():
            use = Use(
                **vars(coverage),
                weight=sum(form.share for form in used) if listed.models[0].weight else None,
                source=model.source,
                forms=tuple(used),
                through=through,
                inherited=inherited,
                outdated=not through and card_id in outdated,
                any_form=model.any_form,
            )
            yield card_id, use

    def _heir(self, entry: "Entry", coverage: Coverage) -> "Entry | None":
        """The latest successor, unless the tree's panel is known to have passed over the first."""
        later = self._registry.successors(entry)
        return (
            later[-1]
            if later and (coverage.recalled or coverage.year <= (later[0].year or 0))
            else None
        )


def _inherited(entry: "Entry", parent: "Entry | None") -> Facts:
    """An adaptation rests on its parent's data, and has its limits unless it states its own."""
    taken = {
        name: fact if fact.recalled else fact.model_copy(update={"source": "inherited"})
        for name, fact in (parent.facts.stated() if parent else {}).items()
        if name in _INHERITED and getattr(entry.facts, name) is None
    }
    return entry.facts.model_copy(update=taken) if taken else entry.facts
