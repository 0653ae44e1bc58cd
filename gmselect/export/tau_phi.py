"""Tau and phi, from which event-based and scenario calculations draw in place of the total sigma.

No option of ModifiableGMPE that all releases have scales them. A form keeps its class's own, takes
those of Al Atik (2015), or splits its total in one ratio at all measures.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from gmselect.core.notices import Notice
from gmselect.core.wording import percent
from gmselect.export.forms import Form
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.models import openquake
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model
from gmselect.models.nesting import MODIFIABLE
from gmselect.tree.branch import Branch

SPLIT = "add_between_within_stds"
LIMIT = 0.05
"""The error in tau or phi up to which a branch serves a risk model."""


def with_tau_and_phi(
    form: Form, loaded: HazardlibModel, model: Model, trial: TestScenarios
) -> Form:
    """With the split that comes closest to the `model`'s. `loaded` is the engine's `form`."""
    imts = [imt for imt in trial.setting.target.imts if imt not in form.lacking]
    ours, theirs = (one.predict(trial.rows, imts) for one in (model, loaded))
    # A wrapper of hazardlib's that changes the total leaves tau and phi as they were.
    wanted = np.array([ours.tau, ours.phi]) * ours.sigma / np.hypot(ours.tau, ours.phi)
    if not imts or np.isnan(wanted).any():
        return replace(form, split_errors=(np.inf, np.inf)) if imts else form

    def missed(split: np.ndarray) -> tuple[float, float, float]:
        """In tau, in phi and in their total."""
        ratios = [*(split / wanted), np.hypot(*split) / np.hypot(*wanted)]
        tau, phi, total = np.nan_to_num(np.abs(np.array(ratios) - 1), nan=np.inf).max(axis=(1, 2))
        return float(tau), float(phi), float(total)

    # The engine takes the total alone from a class that does not declare the two.
    own = missed(np.array([theirs.tau, theirs.phi]) * (loaded.declared["split_sigma"] or np.nan))
    ratios = ours.phi / ours.tau
    ratio = float(f"{np.sqrt(ratios.min() * ratios.max()):.6g}")
    fixed = missed(np.array([theirs.sigma, ratio * theirs.sigma]) / np.hypot(1, ratio))
    if form.as_it_came or max(own) + 2 * own[2] <= max(fixed) + 2 * fixed[2]:
        return replace(form, split_errors=own[:2])
    # In a wrapper of its own: the engine stores the options in another order, and runs those.
    params = {"gmpe": dict([openquake.resolve(*form.written)]), SPLIT: {"with_betw_ratio": ratio}}
    return replace(form, model=MODIFIABLE, params=params, split_errors=fixed[:2])


def risk_notices(
    branches: Sequence[Branch], forms: Mapping[str, Form], imts: Sequence[str]
) -> Iterator[Notice]:
    """Why the one tree of all measures does not serve an event-based or scenario calculation."""
    errors = {branch.id: max(forms[branch.id].split_errors) for branch in branches}
    remedy = "Under `tree.sigma`, give one `tau` and one `phi_ss` for all measures"
    if lacking := [name for name, error in errors.items() if error == np.inf]:
        text = (
            f"No tau and phi in the engine: {', '.join(lacking)}. It draws all their scatter site "
            f"by site, and stops if given a spatial correlation. {remedy}; or take other models."
        )
        yield Notice.of("tau_and_phi_in_the_engine", text, severity="act")
    if missed := {name: error for name, error in errors.items() if LIMIT < error < np.inf}:
        text = (
            f"The engine misses tau or phi by up to {percent(max(missed.values()))} in "
            f"{', '.join(missed)}. It cannot scale them, and splits a total in one ratio at all "
            f"measures and magnitudes. {remedy}; or accept that."
        )
        yield Notice.of("tau_and_phi_in_the_engine", text, severity="act")
    if varied := [b.id for b in branches if any(b.weight_for(imt) != b.weight for imt in imts)]:
        text = (
            "Event-based and scenario calculations ignore weights by measure, so no one job is "
            f"right at all measures for {', '.join(varied)}. Run the job of each group of "
            "measures, or choose models that give them all."
        )
        yield Notice.of("weights_by_measure", text, severity="act")
