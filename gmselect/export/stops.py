"""Making the engine stop at a period at which it would give a branch a wrong value.

The engine has no list of allowed periods, but it stops at a sigma of zero, and it evaluates every
branch. So one branch of the set gets factors that are one where all are right, and zero elsewhere.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from gmselect.export.branch_set import BranchSet, Validity, named_files
from gmselect.models import openquake
from gmselect.models.base import Model
from gmselect.models.nesting import MODIFIABLE
from gmselect.quantities import measures

_BESIDE = 1e-6


def validity(model: Model, imts: Sequence[str], alone: Sequence[str] = ()) -> Validity:
    """At `imts` and between them, where the model gives that; and at the measures `alone`."""
    periods = sorted(filter(None, map(measures.period, imts)))
    spans = [(t, t) for t in [*periods, *filter(None, map(measures.period, alone))]]
    for low, high in pairwise(periods):
        inside = [low + (high - low) * share for share in (0.25, 0.5, 0.75)]
        if all(model.supports(measures.spectral(round(t, 4))) for t in inside):
            spans.append((low, high))
    return Validity(frozenset(i for i in (*imts, *alone) if not measures.period(i)), tuple(spans))


def with_stops(whole: BranchSet) -> BranchSet:
    """The set as it is written.

    A branch with no file takes the factors if it can: the engine finds the table of a wrapped
    model only in its working folder. An imported one is left as it came.
    """
    limited = [branch for branch in whole.branches if branch.validity]
    limits = {branch.validity for branch in limited if branch.validity}
    if not limits:
        return whole
    free = (b for b in whole.branches if b.wrappable and not any(named_files(b.params)))
    host = next(free, limited[0])

    def right(period: float) -> bool:
        return all(any(low <= period <= high for low, high in one.spans) for one in limits)

    factors = dict.fromkeys(sorted(frozenset.intersection(*(one.peaks for one in limits))), 1.0)
    ends = sorted(filter(right, {t for one in limits for span in one.spans for t in span}))
    factors |= dict.fromkeys(map(measures.spectral, ends), 1.0)
    for low, high in pairwise(ends):
        if not right((low + high) / 2):
            factors |= {f"SA({t:.9g})": 0.0 for t in (low * (1 + _BESIDE), high * (1 - _BESIDE))}
    params = {
        "gmpe": dict([openquake.resolve(host.model, host.params)]),
        "set_scale_total_sigma_vector": {"scaling_factor": factors},
    }
    if 0 in factors.values():  # without truncation the engine goes on, and this gives it NaN
        params["set_scale_median_vector"] = {
            "scaling_factor": {imt: factor or -1.0 for imt, factor in factors.items()}
        }
    note = "The outer factors change nothing. They stop the engine where a branch would be wrong."
    guard = replace(host, model=MODIFIABLE, params=params, note=f"{host.note} {note}".strip())
    return replace(whole, branches=tuple(guard if b is host else b for b in whole.branches))
