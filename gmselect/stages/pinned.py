"""The study with its tree written out, so that it chooses and fits nothing that the tree needs."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from pydantic_core import to_jsonable_python

from gmselect.calibration.calibrate import Calibration
from gmselect.candidates.prepare import Prepared
from gmselect.candidates.resolve import Candidate
from gmselect.registry import Entry
from gmselect.study.overlay import as_keys
from gmselect.tree import from_scores
from gmselect.tree.given import ANALYSTS

if TYPE_CHECKING:
    from gmselect.stages.tree import Tree

SECTIONS = (
    "candidates",
    "calibration",
    "weights",
    "tree",
    "screening",
    "compatibility",
    "host_to_target",
)
"""Those that pinning rewrites."""
_CONVERSIONS = (
    *("regimes", "published_magnitude", "implemented_magnitude", "implemented_distance"),
    *(
        "published_component",
        "implemented_component",
        "published_distance",
        "faulting",
        "rock_vs30",
    ),
)
_ADJUSTMENTS = (
    "rock_input",
    "kappa0",
    "host",
    "site_term",
    "magnitudes",
    "distances",
    "vs30_range",
)
"""The facts of a card on which a model's values depend, and those on which an adjusted one's do."""
_DIGITS = 12


def pinned(tree: "Tree") -> dict[str, Any]:
    """The `SECTIONS` that it needs, as a study file holds them."""
    study, logic_tree = tree.study, tree.logic_tree
    given = {name: as_keys(name, value) for name, value in study.as_given().items()}
    centre = study.tree.backbone.centre if study.tree.backbone else ""
    names = dict.fromkeys([*logic_tree.choice.weights, *[centre] * (centre in tree.prepared)])
    models = [tree.prepared[name] for name in names]
    imported = bool(study.candidates[0].tree)
    listed = [_candidate(one.candidate) for one in models if not one.calibration]
    if not listed:  # a study needs a candidate, if only the one that was calibrated
        listed = [_candidate(models[0].candidate) | {"name": f"{models[0].name} before its fit"}]
    everyone = tree.models.candidate_set.candidates if imported else [m.candidate for m in models]
    aliases = {alias for candidate in everyone for alias in candidate.aliases}

    compatibility = {"assume_fore_arc": tree.models.compatibility.settings.assume_fore_arc}
    compatibility |= given.get("compatibility", {})
    faulting: Any = compatibility.get("faulting", {})
    if "proportions" in faulting:
        faulting["proportions"] = {k: v for k, v in faulting["proportions"].items() if k in aliases}
    sections = {
        "candidates": given["candidates"] if imported else listed,
        "calibration": [_calibration(m.candidate, m.calibration) for m in models if m.calibration],
        "weights": given.get("weights") if logic_tree.method == "imported" else _weights(tree),
        "tree": _tree(tree, given.get("tree", {}), list(names)),
        "screening": _screening(tree, given.get("screening", {}), models, aliases),
        "compatibility": compatibility,
        "host_to_target": _hosts(tree, given.get("host_to_target", {}), models),
    }
    return to_jsonable_python({name: value for name, value in sections.items() if value})


def _number(value: float) -> float:
    return float(f"{value:.{_DIGITS}g}")


def _numbers(values: Mapping[str, float]) -> dict[str, float]:
    return {key: _number(value) for key, value in values.items()}


def _candidate(candidate: Candidate) -> dict[str, Any]:
    spec, entry, suite = candidate.spec, candidate.entry, candidate.suite
    found: dict[str, Any] = {"model": entry.name}
    found |= {"name": candidate.name} if candidate.name != entry.name else {}
    found |= {"params": candidate.params} if candidate.params and not suite else {}
    found |= (
        spec.model_dump(include={"median_factor", "sigma_factor", "reason"}, exclude_defaults=True)
        if spec
        else {}
    )
    if suite:
        found.setdefault("reason", f"The branches and weights of: {suite.title}.")
        found["centre"] = suite.central().label
        found["branches"] = [
            {"label": one.label, "weight": _number(one.weight)}
            | ({"variant": name} if (name := one.candidate.entry.name) != entry.name else {})
            | ({"params": one.candidate.params} if one.candidate.params else {})
            for one in candidate.members
        ]
    elif candidate.remarks:
        found.setdefault("reason", candidate.remarks[0])
    return found


def _calibration(candidate: Candidate, calibration: Calibration) -> dict[str, Any]:
    spec, fit, fitted = calibration.model.spec, calibration.model.fit(), {}
    for imt, one in fit.measures.items():
        values: dict[str, Any] = {"coefficients": list(map(_number, one.coefficients))}
        values |= _numbers({k: getattr(one, k) for k in ("tau", "phi_s2s", "phi_ss", "reach")})
        if spec.station in one.stations.index:
            own = one.stations.loc[spec.station]
            values["station"] = [_number(own["term"]), _number(own["std_error"])]
        fitted[imt] = values
    found = spec.model_dump(exclude_unset=True) | {
        "model": candidate.entry.name,
        "name": candidate.name,
    }
    return (
        found | {"fitted": fitted} | ({"fitted_stress": _number(fit.stress)} if fit.stress else {})
    )


def _weights(tree: "Tree") -> dict[str, Any]:
    choice, models = tree.logic_tree.choice, []
    for name, weight in choice.weights.items():
        by_measure = {imt: at[name] for imt, at in choice.by_imt.items()}
        reason = choice.reasons[name].removeprefix(ANALYSTS)
        own = {"model": name, "weight": weight, "by_measure": by_measure, "reason": reason}
        models.append({key: value for key, value in own.items() if value != {}})
    return {"models": models} | tree.study.weights.model_dump(include={"reason"}, exclude_none=True)


def _tree(tree: "Tree", given: Mapping[str, Any], names: list[str]) -> dict[str, Any]:
    settings, logic_tree = tree.study.tree, tree.logic_tree
    kept = ("backbone", "sigma", "region", "min_spread", "shift", "median_branches", "fitted_sigma")
    found = {key: given[key] for key in kept if key in given} | {"update": "none"}
    if (correction := logic_tree.correction) and (fitted := logic_tree.shift):
        terms, every = correction.reference.terms, correction.every
        form: dict[str, Any] = {
            "ln_factor": _numbers(
                {i: correction.shift(i) for i in (*every, *tree.study.target.imts)}
            )
        }
        if fitted.method == "full":
            function = {
                "anchor": (terms.mag, terms.distance, terms.vs30),
                "magnitudes": list(map(float, terms.magnitudes)),
                "reach": terms.reach,
                "coefficients": {
                    i: list(map(_number, correction.coefficients(i))) for i in form["ln_factor"]
                },
            }
            form = {"function": function}
        reason = f"Fitted to {fitted.n_records} records of {fitted.n_events} earthquakes"
        found["shift"] = form | {"reason": f"{reason}, for {fitted.where}."}
    if settings.median_branches is None:
        found["median_branches"] = list(_medians(tree))
    from_data = any("data" in (one.tau, one.phi_ss) for one in settings.sigma)
    if from_data and tree.scores and not settings.fitted_sigma:
        values = from_scores.fitted_deviations(tree.scores.assessments, tree.prepared)
        found["fitted_sigma"] = {n: {k: _numbers(v) for k, v in values[n].items()} for n in names}
    return found


def _medians(tree: "Tree") -> Iterator[dict[str, Any]]:
    if not ((plan := tree.logic_tree.widening) and (spread := tree.logic_tree.spread)):
        return
    by_spread: dict[int, tuple[Any, dict[str, None]]] = {}
    for branch in (branch for branch in tree.branches if "median" in branch.choices):
        own = plan.spread_of(branch)
        by_spread.setdefault(id(own), (own, {}))[1][branch.name] = None
    reason = f"They keep the epistemic uncertainty in the median at or above {spread.floor:g}."
    for own, names in by_spread.values():
        scheme = {"scheme": plan.scheme} if plan.scheme else {}
        yield {"models": list(names), "spread": _numbers(own.values), **scheme, "reason": reason}


def _screening(
    tree: "Tree", given: Mapping[str, Any], models: list[Prepared], aliases: set[str]
) -> dict[str, Any]:
    """No later card can reject a model of the tree, or change its values."""
    found, names = dict(given), [one.name for one in models]
    decided = {one["model"]: one for one in given.get("overrides", ()) if one["model"] in aliases}
    for one in () if tree.logic_tree.method == "imported" else models:
        if decided.keys().isdisjoint(one.candidate.aliases):
            reason = "It passed screening when the tree was pinned."
            decided[one.name] = {"model": one.name, "decision": "keep", "reason": reason}
    found["overrides"] = list(decided.values())
    found["corrections"] = [one for one in given.get("corrections", ()) if one["model"] in aliases]
    lent = [name for name, one in zip(names, models, strict=True) if one.borrows_from]
    found["borrow_site_term"], found["card_facts"] = lent or "none", {}
    for one in models:
        facts = _CONVERSIONS + _ADJUSTMENTS * bool(one.adjustment and one.adjusted)
        entries: list[Entry] = [
            c.entry for c in (one.candidate, *(m.candidate for m in one.candidate.members))
        ]
        for entry in (entry for entry in entries if entry.card and not entry.inner):
            values = {fact: entry.value(fact) for fact in facts}
            if one.borrows_from and one.borrows_from.assumed:
                values["rock_vs30"] = one.borrows_from.vs30
            found["card_facts"][entry.name] = values
    return {key: value for key, value in found.items() if value or key == "criteria"}


def _hosts(tree: "Tree", given: Mapping[str, Any], models: list[Prepared]) -> dict[str, Any]:
    """With the method that each model got, and each host that was fitted."""
    settings, hosts = tree.study.host_to_target, dict[str, Any]()
    if not settings.methods:
        return {}
    for one in models:
        own, done = dict(given.get("hosts", {}).get(one.name, {})), one.adjustment
        if done and done.method != settings.method_for(one.name):
            own = (
                {"method": done.method}
                | (own if done.alternatives else {})
                | {"method": done.method}
            )
        if done and done.alternatives:
            own["insist"] = True
            if done.host and done.host.origin == "fitted":
                own["region"] = done.host.region.model_dump(mode="json", exclude_none=True)
        hosts |= {one.name: own} if own else {}
    return {**given, "hosts": hosts}
