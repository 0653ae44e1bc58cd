"""From the chosen models to the end branches, level by level."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmselect import moved
from gmselect.core.errors import InputError, at_key
from gmselect.models.alternatives import Form, nodes_of
from gmselect.models.base import Model
from gmselect.tree import backbone, sigma
from gmselect.tree.branch import Branch, split
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.selection import Choice
from gmselect.tree.settings import Backbone, TreeSettings

MEAN = "Weighted mean"


@dataclass(frozen=True)
class Setting:
    """All that growing needs apart from the choice, so that each fold can grow its own tree."""

    members: Mapping[str, EligibleModel]
    settings: TreeSettings
    regime: str
    scenarios: pd.DataFrame
    """The target's."""
    with_moment_magnitude: Callable[[pd.DataFrame], pd.DataFrame]
    fitted: Mapping[str, sigma.Fitted] = field(default_factory=dict)
    alternatives: Sequence[Model] = ()
    """The backbone's central model with each of its alternative parameters."""
    imported: Mapping[str, str] = field(default_factory=dict)
    """The branch ID of each model of an imported tree."""
    suites: Mapping[str, Callable[[], Sequence[Form]]] = field(default_factory=dict)
    """For each suite, what gives the forms of all its members. Only a chosen one is built."""
    from_a_file: bool = False
    """Whether the models are the branches of an imported tree, changed or not."""

    def forms(self, name: str) -> Sequence[Form]:
        return self.suites[name]() if name in self.suites else self.members[name].forms


def grow(choice: Choice, setting: Setting) -> tuple[Branch, ...]:
    """The end branches of a tree that is neither centred nor widened."""
    return end_branches(median_branches(choice, setting), choice, setting)


def median_branches(choice: Choice, setting: Setting) -> list[Branch]:
    """Regime, model, member of a suite, host-to-target alternative, and a backbone's medians."""
    design = setting.settings.backbone
    return list(_backbone(choice, setting, design) if design else _models(choice, setting))


def end_branches(
    branches: Sequence[Branch], choice: Choice, setting: Setting
) -> tuple[Branch, ...]:
    """With the sigma level, and with IDs."""
    if setting.settings.sigma:
        branches = [twig for branch in branches for twig in _sigmas(branch, choice, setting)]
    return _identified(branches, setting.imported)


def _forms(trunk: Branch, forms: Sequence[Form]) -> Iterator[Branch]:
    for form in forms:
        branch = replace(trunk, model=form.model)
        for node in nodes_of(form, forms):
            branch = split(branch, node.level, node.label, node.weight, form.model, node.reason)
        yield branch


def _models(choice: Choice, setting: Setting) -> Iterator[Branch]:
    for name, weight in choice.weights.items():
        member = setting.members[name]
        by_imt = {imt: at[name] for imt, at in choice.by_imt.items()}
        choices = {"regime": setting.regime, "model": name}
        trunk = Branch("", name, member.model, weight, choice.reasons[name], by_imt, choices)
        twigs = list(_forms(replace(trunk, imported=name in setting.imported), setting.forms(name)))
        for imt in member.prediction.imts if name in setting.suites else ():
            twigs = _among_those_that_give(imt, twigs)
        yield from twigs


def _among_those_that_give(imt: str, suite: list[Branch]) -> list[Branch]:
    """The members of a suite that lack a measure leave their weight there to the others."""
    total = sum(branch.weight_for(imt) for branch in suite)
    kept = [branch.weight_for(imt) * branch.model.supports(imt) for branch in suite]
    if sum(kept) in (0, total):
        return suite
    lacks = f" It lacks {imt}, where the suite's other members share its weight."
    return [
        replace(
            branch,
            weight_by_imt={**branch.weight_by_imt, imt: weight * total / sum(kept)},
            reason=branch.reason + lacks * (not weight),
        )
        for branch, weight in zip(suite, kept, strict=True)
    ]


def _follows(own: Form, form: Form | None) -> bool:
    """A model that a level does not touch has fewer nodes than the others."""
    if form is None:
        return False
    return own.label == form.label or (bool(own.nodes) and set(own.nodes) <= set(form.nodes))


def _mean(choice: Choice, setting: Setting, form: Form | None = None) -> backbone.MeanModel:
    """The mean of the chosen models, each in its form like this one, or else its central one."""
    members = [setting.members[name] for name in choice.weights]
    models = [next((f.model for f in m.forms if _follows(f, form)), m.model) for m in members]
    by_imt = {imt: [at[name] for name in choice.weights] for imt, at in choice.by_imt.items()}
    return backbone.MeanModel(MEAN, models, list(choice.weights.values()), by_imt)


def _spread(choice: Choice, setting: Setting, design: Backbone) -> backbone.Spread:
    if isinstance(design.spread, float):
        return backbone.GivenSpread(design.spread)
    if design.spread == "al_atik_youngs":
        return backbone.AlAtikYoungs(setting.with_moment_magnitude)
    if design.spread == "alternatives":
        weights = np.array([alternative.weight for alternative in design.alternatives])
        models = backbone.MeanModel(MEAN, setting.alternatives, list(weights / weights.sum()))
        return backbone.ModelSpread(models, f"{len(weights)} parameter alternatives", None)
    if len(choice.weights) < 2:
        raise InputError(
            at_key(
                "tree.backbone",
                "one model has no spread. Add candidates, or set `spread` to "
                "al_atik_youngs, alternatives or a number",
            )
        )
    averaged_on = setting.scenarios if design.spread == "candidates" else None
    what = f"{len(choice.weights)} chosen models"
    return backbone.ModelSpread(_mean(choice, setting), what, averaged_on)


def _backbone(choice: Choice, setting: Setting, design: Backbone) -> Iterator[Branch]:
    if design.centre == "mean":
        widest = max((setting.members[name].forms for name in choice.weights), key=len)
        forms = [replace(form, model=_mean(choice, setting, form)) for form in widest]
        parts = ", ".join(f"{name} ({weight:.3f})" for name, weight in choice.weights.items())
        name, reason = MEAN, f"The backbone is the weighted mean of {parts}."
    else:
        forms = list(setting.members[design.centre].forms)
        name, reason = design.centre, "The study names it as the backbone."
    reason += f" {design.reason.rstrip('.')}." if design.reason else ""
    spread = _spread(choice, setting, design)
    scheme = design.scheme or ("pearson_tukey" if design.branches == 3 else "gauss_hermite")
    trunk = Branch(
        "", name, forms[0].model, 1.0, reason, {}, {"regime": setting.regime, "model": name}
    )
    deviates, shares = backbone.points(scheme, design.branches)
    why = f"{backbone.SCHEME_SOURCES[scheme]}, on {spread.method}"
    if design.weights:
        shares = np.array(design.weights) / sum(design.weights)
        why = f"the analyst's weight, at the points of {why}"
    for branch in _forms(trunk, forms):
        for z, share in zip(deviates, shares, strict=True):
            model = backbone.MedianBranch(branch.model, float(z), spread, scheme) if z else None
            label = backbone.label(z)
            yield split(branch, "median", label, float(share), model or branch.model, why)


def _fitted(name: str, choice: Choice, setting: Setting) -> sigma.Fitted:
    """A model's fitted deviations; for the mean, the rms of its members' by their weights."""
    if name != MEAN:
        return setting.fitted.get(name, {})
    weights = np.array(list(choice.weights.values()))
    means = {}
    for part in ("tau", "phi_ss"):
        table = pd.DataFrame([setting.fitted.get(n, {}).get(part, {}) for n in choice.weights])
        means[part] = np.sqrt(weights @ table.dropna(axis=1) ** 2).to_dict()
    return means


def _sigmas(branch: Branch, choice: Choice, setting: Setting) -> Iterator[Branch]:
    options, fitted = setting.settings.sigma, _fitted(branch.name, choice, setting)
    for one in sigma.choices(branch.model, options, fitted, setting.with_moment_magnitude):
        twig = split(branch, "sigma", one.label, one.share, one.model, one.reason)
        unchanged = len(options) == 1 and one.model is branch.model
        yield replace(twig, imported=branch.imported and unchanged)


def _identified(branches: Sequence[Branch], imported: Mapping[str, str]) -> tuple[Branch, ...]:
    """With IDs that the engine accepts. An imported branch keeps its own."""
    identified = []
    for number, branch in enumerate(branches, 1):
        stem = re.sub(r"\W+", "_", branch.name, flags=re.ASCII).strip("_")[:40]
        id_ = imported[branch.name] if branch.imported else f"b{number:02d}_{stem}"
        identified.append(replace(branch, id=id_))
    return tuple(identified)


__getattr__ = moved.names(__name__)
