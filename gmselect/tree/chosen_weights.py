"""The weights of the models that were chosen, and the reason for each."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gmselect.quantities.scenarios import Array
from gmselect.tree import default_weights, similarity, weights
from gmselect.tree.branch import LEAST_WEIGHT
from gmselect.tree.choice import Choice
from gmselect.tree.evidence import Evidence
from gmselect.tree.merit import SelectionScores
from gmselect.tree.settings import TreeSettings


class Rule(NamedTuple):
    evidence: Sequence[Evidence]
    settings: TreeSettings
    method: str
    by_measure: bool
    gradual: bool


def with_weights(
    choice: Choice,
    picked: list[str],
    names: list[str],
    matrix: Array,
    imts: Sequence[str],
    credentials: Mapping[str, SelectionScores],
    rule: Rule,
) -> Choice:
    """With the weights of the models that were `picked` among `names`, and the reasons for them."""
    evidence, settings, method = rule.evidence, rule.settings, rule.method
    pairs = np.array([credentials[n].pair if n in credentials else "" for n in picked])
    paired = (pairs[:, None] == pairs) & (pairs != "")
    groups = similarity.alike_groups(np.where(paired, 0.0, matrix), settings.alike_within)
    basis = evidence if method in ("llh", "mvllh") else ()
    start = None
    if method == "national" or rule.gradual:
        start = default_weights.without_data([credentials[name] for name in picked], groups)

    def weighted(imt: str | None) -> dict[str, float]:
        if start is None:
            values = weights.from_evidence(basis, picked, groups, imt)
        else:
            values = default_weights.moved(start, basis, picked, imt)
        values = default_weights.floored(values) if settings.selection == "merit" else values
        return dict(zip(picked, values.tolist(), strict=True))

    overall, reasons = weighted(None), dict(choice.reasons)
    for i, name in enumerate(picked):
        if start is None or not (basis or any(map(_leans, (credentials[n] for n in picked)))):
            reasons[name] += _weight_reason(name, names, basis, method, bool(evidence))
        else:
            reasons[name] += default_weights.reason(
                name, credentials[name], start[i], basis, picked
            )
        others = [
            (n, p)
            for n, g, p in zip(picked, groups, paired[i], strict=True)
            if g == groups[i] and n != name
        ]
        if forms := [other for other, same in others if same]:
            reasons[name] += f" It shares one weight with its other form, {forms[0]}."
        if alike := [other for other, same in others if not same]:
            reasons[name] += (
                f" It shares one weight with {', '.join(alike)}: their medians differ by under "
                f"{settings.alike_within:g} ln units."
            )
    if light := [name for name in picked if not overall[name]]:
        why = f"Not chosen: it would have under {LEAST_WEIGHT:g} of the weight."
        rest = [i for i, name in enumerate(picked) if name not in light]
        choice = replace(choice, reasons={**choice.reasons, **dict.fromkeys(light, why)})
        kept = [picked[i] for i in rest]
        return with_weights(
            choice, kept, names, matrix[np.ix_(rest, rest)], imts, credentials, rule
        )
    by_imt = {imt: weighted(imt) for imt in imts} if rule.by_measure else {}
    group_of = dict(zip(picked, groups.tolist(), strict=True))
    return replace(choice, weights=overall, reasons=reasons, by_imt=by_imt, groups=group_of)


def _leans(own: SelectionScores) -> bool:
    return bool(own.home_weight or own.local or own.fit < 1)


def _weight_reason(
    name: str, names: list[str], basis: Sequence[Evidence], method: str, has_data: bool
) -> str:
    if not basis:
        return "Equal weights, " + (
            "as the study asks." if has_data else "with no data to score on."
        )
    score = "LLH" if method == "llh" else "multivariate LLH"
    values = [
        f"{one.scores(names)[names.index(name)]:.3f} on {one.dataset}"
        + (f" (share {one.weight:.2f})" if len(basis) > 1 else "")
        for one in basis
    ]
    return f"Weight in proportion to 2^-LLH, with a {score} of {', '.join(values)}.".replace(
        "a LLH", "an LLH"
    )
