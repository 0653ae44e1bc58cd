"""The rows of a data set that every model can predict."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmselect.compatibility.notes import joined, notes_on
from gmselect.core.notices import Notice
from gmselect.core.wording import counted
from gmselect.data.dataset import NOTE_COLUMNS, Dataset
from gmselect.models.base import Model
from gmselect.quantities.scenarios import Mask, column
from gmselect.scoring.evaluate import evaluate
from gmselect.scoring.scored_model import ScoredModel

MOST = 0.2
"""The part of the rows that weights use which may be given up to keep models."""
_SAMPLE = 7
Positions = NDArray[np.intp]


def on_common_rows(
    dataset: Dataset,
    failed: Sequence[ScoredModel],
    weighted: Mask,
    prepare: Callable[[Model], Model] | None,
) -> Dataset:
    """Without the rows at which these models fail, as far as those are few or have no weight.

    The model that costs the fewest rows is kept first.
    """
    rows, imts = dataset.rows, list(dataset.observed.columns)
    by_magnitude = np.argsort(column(rows, "mag"), kind="stable")
    counted_rows = by_magnitude[weighted[by_magnitude]]
    sample = counted_rows[np.linspace(0, len(counted_rows) - 1, _SAMPLE).round().astype(int)]
    faults: dict[str, dict[int, str]] = {}
    for one in failed:

        def failure(some: Positions, one: ScoredModel = one) -> str:
            return evaluate([one], rows.iloc[some], imts, prepare).failures.get(one.key, "")

        if sum(bool(failure(sample[[k]])) for k in range(_SAMPLE)) <= _SAMPLE // 2:
            found = _failing(by_magnitude, failure, column(rows, "mag"))
            faults.setdefault(one.name, {}).update(found)
    lost: dict[int, str] = {}
    notices = []
    for name, own in sorted(faults.items(), key=lambda item: weighted[list(item[1])].sum()):
        if own and weighted[list({*lost, *own})].sum() <= max(MOST * weighted.sum(), 1):
            lost = {at: f"{name} cannot predict it: {why}" for at, why in own.items()} | lost
            text = (
                f"{dataset.name}: {name} cannot predict {counted(len(own), 'row')} "
                f"({next(iter(own.values())).rstrip('.')}), of which the weights would have used "
                f"{weighted[list(own)].sum()}. All the models are compared without."
            )
            severity = "review" if weighted[list(own)].any() else "info"
            notices.append(Notice.of("rows_not_predicted", text, "", severity, rows=len(own)))  # type: ignore[arg-type]
    return _without(dataset, lost, notices) if lost else dataset


def _failing(
    some: Positions, failure: Callable[[Positions], str], mag: NDArray[np.float64]
) -> Iterator[tuple[int, str]]:
    """By halving. Three failures at one magnitude stand for all of its rows that are left."""
    if not (why := failure(some)):
        return
    ends = some[[0, len(some) // 2, -1]]
    if len(some) == 1 or (np.ptp(mag[some]) == 0 and all(failure(ends[[k]]) for k in range(3))):
        yield from ((int(at), why) for at in some)
        return
    for half in np.array_split(some, 2):
        yield from _failing(half, failure, mag)


def _without(dataset: Dataset, lost: Mapping[int, str], notices: Sequence[Notice]) -> Dataset:
    lines = dataset.rows.index[sorted(lost)]
    notes = notes_on(lines, "", "left out", [lost[at] for at in sorted(lost)])
    notes = notes.assign(dataset=dataset.name).astype({"row": "Int64"})
    return replace(
        dataset,
        rows=dataset.rows.drop(lines),
        observed=dataset.observed.drop(lines),
        times=dataset.times.drop(lines, errors="ignore"),
        notes=pd.DataFrame(joined([dataset.notes, notes], NOTE_COLUMNS)),
        notices=(*dataset.notices, *notices),
        left_out=(*dataset.left_out, f"{counted(len(lines), 'row')} that a model cannot predict"),
    )
