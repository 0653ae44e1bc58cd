"""From the study's `candidates` and `calibration` to a list of named registry entries."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gmselect.calibration.calibrate import starting_params
from gmselect.calibration.settings import CalibrationSpec
from gmselect.candidates import imported
from gmselect.core.errors import InputError, at_key
from gmselect.core.formats import DEFAULTS
from gmselect.core.wording import suggestion
from gmselect.export.branch_set import BranchSet, TreeBranch
from gmselect.models import inherited
from gmselect.models.base import Model
from gmselect.models.build import build
from gmselect.registry import Entry, Fact, Registry, forms
from gmselect.registry.card import STUDY
from gmselect.registry.suite import Suite
from gmselect.study import Study
from gmselect.study.settings import CandidateSpec

_LONGEST_NAME = 70


@dataclass(frozen=True)
class SuiteMember:
    """One branch of a published suite."""

    label: str
    weight: float
    candidate: "Candidate"


@dataclass(frozen=True)
class Candidate:
    name: str
    """Unique in the study."""
    entry: Entry
    params: Mapping[str, Any] = field(default_factory=dict)
    spec: CandidateSpec | None = None
    """None for a model that `all` or an imported tree brought in."""
    imported: TreeBranch | None = None
    calibration: CalibrationSpec | None = None
    suite: Suite | None = None
    """If it is a published suite. `entry` and `params` are then those of its central branch."""
    members: tuple[SuiteMember, ...] = ()
    """The suite's branches, the central one included. Their weights add up to 1."""
    remarks: tuple[str, ...] = ()
    """Which form `target.place` picked, and what to know of a suite."""
    successors: tuple["Candidate", ...] = ()
    """The models that supersede it or its parent, each in its form for the target."""
    pair: str = ""
    """The name of the regional form, on that and on the global form that goes with it."""
    pinned_facts: tuple[str, ...] = ()
    """Those that `screening.card_facts` holds against its card."""

    @property
    def aliases(self) -> tuple[str, ...]:
        """What a study may call it, from the most to the least specific."""
        card = [self.entry.card.id] if self.entry.card else []
        return (self.name, self.entry.name, self.entry.class_name, *card)

    @property
    def named(self) -> bool:
        """Whether the analyst asked for this very model."""
        return bool(self.spec or self.imported or self.calibration)


def as_published(candidate: Candidate, study: Study) -> Model:
    """The candidate's model, under the candidate's name. It may raise `ModelError`."""
    adjustment = None if candidate.calibration else study.host_to_target
    setting = (study.target, study.folder, adjustment)
    model = build(
        candidate.entry, candidate.params, *setting, candidate.name, bool(candidate.imported)
    )
    model.name = candidate.name
    return model


def backbone_alternatives(study: Study, candidates: Sequence[Candidate]) -> list[Candidate]:
    """The backbone's central candidate with each set of alternative parameters."""
    design = study.tree.backbone
    return [
        replace(centre, params={**centre.params, **alternative.params})
        for centre in candidates
        if design and centre.name == design.centre
        for alternative in design.alternatives
    ]


def with_table_ranges(candidate: Candidate, study: Study) -> Candidate:
    """A user's table states its ranges by its nodes, where its card does not."""
    entry = candidate.entry
    if entry.variant is None or entry.variant.provider != "table":
        return candidate
    model = as_published(candidate, study)
    ranges = getattr(model, "ranges", {})
    columns = {"magnitudes": "mag", "distances": model.metric, "vs30_range": "vs30"}
    facts = {
        fact: Fact[Any](value=tuple(ranges[column]), source="table")
        for fact, column in columns.items()
        if column in ranges and entry.value(fact) is None
    }
    return replace(candidate, entry=entry.corrected(facts))


def resolve(
    study: Study, registry: Registry, tree: BranchSet | None
) -> tuple[list[Candidate], list[str]]:
    """The candidates, with the study's corrections; and the problems found on the way."""
    found: list[Candidate] = []
    problems: list[str] = []
    for number, spec in enumerate(study.candidates, 1):
        try:
            found += _imported(tree, registry) if spec.tree else _listed(spec, study, registry)
        except InputError as error:
            problems += [at_key(f"candidates[{number}]", problem) for problem in error.problems]
    # A model that is both listed and among `all` enters once, as listed.
    listed = {(c.suite or c.entry).name for c in found if c.spec and not c.spec.name}
    found = [c for c in found if c.named or (c.suite or c.entry).name not in listed]
    for number, fit in enumerate(study.calibration, 1):
        try:
            entry = registry.find(fit.model, study.target.regime)
            params = starting_params(fit, entry, study.target)
            found.append(Candidate(fit.candidate, entry, params, calibration=fit))
        except InputError as error:
            problems += [at_key(f"calibration[{number}]", problem) for problem in error.problems]
    chosen = Counter(c.name for c in found if c.calibration or (c.spec and c.spec.name))
    problems += [f"two candidates are named {n!r}. Rename one" for n, k in chosen.items() if k > 1]
    corrected = (_corrected(candidate, study) for candidate in _told_apart(found, chosen))
    return [_with_successors(candidate, study, registry) for candidate in corrected], problems


def _with_successors(candidate: Candidate, study: Study, registry: Registry) -> Candidate:
    entry = candidate.entry
    while entry.parent and entry.facts.superseded_by is None and not registry.successors(entry):
        entry = entry.parent
    later = []
    for successor in registry.successors(entry):
        picks = forms.picks(registry, successor.card, study.target, True) if successor.card else []
        alike = (pick for pick in picks if pick.entry.regimes == successor.regimes)
        later.append(_corrected(_picked(next(alike, forms.Pick(successor)), registry), study))
    return replace(candidate, successors=tuple(later))


def _listed(spec: CandidateSpec, study: Study, registry: Registry) -> Iterator[Candidate]:
    regimes, suites = study.target.regime, DEFAULTS[study.format].suites

    def picks(card: str) -> list[forms.Pick]:
        return forms.picks(registry, registry.cards[card], study.target, suites)

    def ready(pick: forms.Pick) -> forms.Pick:
        return forms.with_preset(pick, study.target) if suites and not spec.params else pick

    if spec.is_all:
        for card in registry.cards:
            if spec.variants == "all":
                yield from (Candidate(entry.name, entry) for entry in registry.variants(card))
                continue
            for pick in picks(card):
                one = _picked(ready(pick), registry)
                both = [one, _picked(pick.global_form, registry)] if pick.global_form else []
                yield from [replace(form, pair=one.name) for form in both] or [one]
        return
    name = spec.model or ""
    found = [forms.named(registry, name, regimes)]
    if spec.branches:
        levels, variant = (spec.branches,), found[0].entry.name
        suite = Suite(
            name=name, title=name, source=STUDY, variant=variant, levels=levels, centre=spec.centre
        )
        found = [forms.Pick(registry.find(suite.central().variant), suite=suite)]
    elif (own := found[0].entry.card) and spec.variants == "all":
        found = [forms.Pick(entry) for entry in registry.variants(own.id)]
    elif own and name == own.id and name != found[0].entry.name and not spec.params:
        found = picks(name)[:1]
    elif own and not spec.params and found[0].entry in registry.defaults(own.id, regimes):
        found = [forms.as_named(found[0], picks(own.id))]
    yield from (_picked(ready(pick), registry, spec) for pick in found)


def _picked(pick: forms.Pick, registry: Registry, spec: CandidateSpec | None = None) -> Candidate:
    params = {**pick.params, **(spec.params if spec else {})}
    name = (spec and spec.name) or (pick.suite or pick.entry).name
    remarks = (pick.remark, pick.suite.note if pick.suite else None)
    entry = inherited.with_params(registry, pick.entry, spec.params if spec else {})
    one = Candidate(name, entry, params, spec, remarks=tuple(filter(None, remarks)))
    if pick.suite is None:
        return one
    branches = pick.suite.branches()
    if varied := [k for k in params if len({str(b.params.get(k)) for b in branches}) > 1]:
        raise InputError(
            f"the branches of {pick.suite.name} differ in `{varied[0]}`, so `params` cannot set "
            f"it. For one branch alone, name {pick.entry.name}"
        )
    members = tuple(
        SuiteMember(
            b.label,
            b.weight,
            replace(one, entry=registry.find(b.variant), params={**b.params, **params}),
        )
        for b in branches
    )
    central = {**pick.suite.central().params, **params}
    return replace(one, params=central, suite=pick.suite, members=members)


def _imported(tree: BranchSet | None, registry: Registry) -> Iterator[Candidate]:
    """Each branch is hazardlib's class with the tree's parameters, and none of the card's."""
    if tree is None:
        return
    for branch in tree.branches:
        entry = imported.entry_of(branch, tree, registry)
        yield Candidate(branch.model, entry, branch.params, None, branch)


def _told_apart(candidates: Sequence[Candidate], chosen: Mapping[str, int]) -> list[Candidate]:
    """Where one model enters several times, its parameters go into the name."""
    times = Counter(candidate.name for candidate in candidates)
    taken = set(chosen)
    renamed = []
    for candidate in candidates:
        name = candidate.name
        if not (candidate.calibration or (candidate.spec and candidate.spec.name)):
            stem = name = _with_parameters(candidate) if times[name] > 1 else name
            number = 1
            while name in taken:
                name = f"{stem} ({(number := number + 1)})"
            taken.add(name)
        members = (replace(m, candidate=replace(m.candidate, name=name)) for m in candidate.members)
        renamed.append(replace(candidate, name=name, members=tuple(members)))
    return renamed


def _with_parameters(candidate: Candidate) -> str:
    values = dict(candidate.params)
    if spec := candidate.spec:
        factors = {"median_factor": spec.median_factor, "sigma_factor": spec.sigma_factor}
        values |= {key: factor for key, factor in factors.items() if factor != 1}
    text = ", ".join(
        f"{k}={v:.4g}" if isinstance(v, float) else f"{k}={v}" for k, v in values.items()
    )
    if len(candidate.name) + len(text) > _LONGEST_NAME or "/" in text:
        text = candidate.imported.id if candidate.imported else ""
    return f"{candidate.name} ({text})" if text else candidate.name


def _corrected(candidate: Candidate, study: Study) -> Candidate:
    facts = {
        correction.fact: correction.as_fact()
        for alias in reversed(candidate.aliases)
        for correction in study.screening.corrections
        if correction.model == alias
    }

    def corrected(one: Candidate) -> Candidate:
        pinned = {c.fact: c.as_fact() for c in study.screening.pinned(one.entry.name)}
        changed = {
            name: fact
            for name, fact in pinned.items()
            if name not in facts and (fact and fact.value) != one.entry.value(name)
        }
        if not (facts or changed):
            return one
        return replace(one, entry=one.entry.corrected(changed | facts), pinned_facts=tuple(changed))

    members = tuple(replace(m, candidate=corrected(m.candidate)) for m in candidate.members)
    return replace(corrected(candidate), members=members)


def misnamed(study: Study, candidates: Sequence[Candidate]) -> list[str]:
    """A problem for each place where the study names a model that is no candidate."""
    found = {alias for candidate in candidates for alias in candidate.aliases}
    # A name that the registry lacks is one problem, where it is listed.
    lost = [s.name or s.model for s in study.candidates if s.model and s.model not in found]
    lost = [name for name in lost if name != "all"]
    lost += [fit.candidate for fit in study.calibration]
    names = [*(candidate.name for candidate in candidates), *lost]
    aliases = list(dict.fromkeys([*(a for one in candidates for a in one.aliases), *lost]))
    backbone, lent = study.tree.backbone, study.screening.borrow_site_term
    places = {
        "screening.overrides": ([o.model for o in study.screening.overrides], aliases),
        "screening.corrections": ([c.model for c in study.screening.corrections], aliases),
        "compatibility.faulting.proportions": (study.compatibility.faulting.proportions, aliases),
        "screening.borrow_site_term": (lent if isinstance(lent, tuple) else (), names),
        "weights.models": ([given.model for given in study.weights.models], names),
        "tree.backbone.centre": ({backbone.centre} - {"mean"} if backbone else (), names),
    }
    problems: list[str] = [
        at_key(place, f"{name!r} is not among the candidates.{suggestion(name, known)}")
        for place, (given, known) in places.items()
        for name in given
        if name not in known
    ]
    decided = Counter(override.model for override in study.screening.overrides)
    twice = (name for name, times in decided.items() if times > 1)
    return problems + [
        at_key("screening.overrides", f"{name!r} is decided twice. Keep one") for name in twice
    ]
