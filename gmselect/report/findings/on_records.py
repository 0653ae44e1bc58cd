"""Whether the observations agree with the tree."""

from collections import Counter
from collections.abc import Iterator

import pandas as pd

from gmselect.core.wording import counted, joined, span
from gmselect.pipeline.results import Results
from gmselect.report.rows import rows
from gmselect.tree.agreement import AGREES, OVER, UNDER

_CLEAR = 2.0
"""Standard errors beyond which a difference in held-out LLH is a finding."""
_SAME = 0.005
"""A difference that two decimals do not show."""
_NAMED = 3  # measures


def bias(table: pd.DataFrame) -> str:
    """What the rows of `Centre.bias` for one subset say, as the predicate of a sentence."""
    clauses, felt = [], table["factor"].isna().all()
    for verdict, power in ((OVER, 1), (UNDER, -1)):
        if len(own := rows(table, verdict=verdict)):
            what = joined(own["imt"])
            if len(own) > _NAMED:
                what = f"{len(own)} of the" if len(own) < len(table) else "all"
                what += f" {len(table)} measures"
            size = f"a factor of {span(own['factor'] ** power)}" if not felt else ""
            size = size or f"{span(own['bias'].abs())} intensity units"
            clauses.append(f"{verdict} {what} by {size}")
    if len(own := rows(table, verdict=AGREES)):
        amount = f"{span(own['bias'], '+.2f')} {'intensity' if felt else 'ln'} units"
        others = joined(own["imt"]) if len(own) < _NAMED else "the other measures"
        where = f" at {others}" if clauses else ""
        clauses.append(f"has no significant bias{where} ({amount})")
    return ", and ".join(clauses)


def centre(results: Results) -> Iterator[str]:
    """Whether the data have moved the centre, and whether they agree with it now."""
    if given := results.study.tree.shift:
        yield f"The study shifts the centre: {given.reason.rstrip('.')}."
    if not results.centre:
        yield (
            "No records test this tree"
            + ", so its centre is that of its models" * (not given)
            + "."
        )
        return
    yield from (n.text for n in results.logic_tree.notices if n.code == "records_count_little")
    if shift := results.logic_tree.shift:
        full = " at the earthquakes that matter, and by other amounts elsewhere"
        yield (
            f"The records shift the centre by {span(shift.table['shift'], '+.2f')} ln units"
            f"{full * (shift.method == 'full')}."
        )
    judged = rows(results.centre.bias, verdict=[OVER, UNDER, AGREES])
    for one, in_full in zip(results.assessments, results.centre.on_the_centre, strict=True):
        own = rows(judged, dataset=one.dataset)
        scored, larger = rows(own, subset="scored"), rows(own, subset="larger")
        if scored.empty:
            yield in_full
            continue
        noun = "record" if one.kind == "records" else "report"
        yield (
            f"On {counted(int(scored['n_records'].max()), noun)} of "
            f"{counted(int(scored['n_events'].max()), 'earthquake')} ({one.dataset}), "
            f"{'it then' if shift else 'the centre'} {bias(scored)}."
        )
        if len(larger) and not (own["verdict"] == AGREES).all():
            yield f"From Mw {larger['least_mag'].iloc[0]:g} up, it {bias(larger)}."
        decisive = larger if len(larger) else scored
        if missed := rows(decisive, held=False, verdict=[OVER, UNDER])["imt"].tolist():
            yield f"At {joined(missed, _NAMED)} that bias lies outside 5 to 95 % of the branches."


def _against(difference: float, error: float) -> str:
    if abs(difference) < _SAME:
        return "the same as"
    if not abs(difference) > _CLEAR * error:
        return "not significantly different from"
    return f"{abs(difference):.2f} {'better' if difference > 0 else 'worse'} than"


def rivals(results: Results) -> dict[str, str]:
    """By scheme, what the held-out tree is compared with: the models as they were scored."""
    calibrated = {one.candidate for one in results.study.calibration}
    changed = {
        name: "calibrated" if name in calibrated else "adjusted"
        for one in results.assessments
        for name, adjusted in one.predictions
        if adjusted
    }
    chosen = results.logic_tree.choice.weights
    own = Counter(changed[name] for name in chosen if name in changed)
    every = "".join(f"{word} " for word, n in own.items() if n == len(chosen))
    some = joined(f"{n} of {len(chosen)} {word}" for word, n in own.items() if n < len(chosen))
    models = f"models{f' ({some})' * bool(some)} at equal weights"
    others = f" ({joined(sorted(set(changed.values())))} ones included)" if changed else ""
    return {
        "equal weights": f"its {every}{models if len(chosen) > 1 else 'model alone'}",
        "best single model": f"the best single model{others}",
    }


def _score(own: pd.DataFrame, names: dict[str, str], suffix: str = "") -> str:
    """The tree's LLH beside its rivals', from the columns that end in `suffix`."""
    verdicts: dict[str, list[str]] = {}
    for row in rows(own, scheme=list(names)).to_dict("records"):
        if abs(difference := row[f"difference{suffix}"]) > 1e-9:
            verdict = _against(difference, row[f"difference_se{suffix}"])
            verdicts.setdefault(verdict, []).append(names[row["scheme"]])
    clauses = [f"{verdict} {joined(some)}" for verdict, some in verdicts.items()]
    llh = rows(own, scheme="tree")[f"llh{suffix}"].iloc[0]
    return f"{llh:.2f} bits{': ' * bool(clauses)}{', and '.join(clauses)}."


def held_out(results: Results) -> Iterator[str]:
    """The tree beside simpler schemes, on earthquakes that had no part in making it."""
    table, names = results.logic_tree.validation, rivals(results)
    for dataset, own in table.groupby("dataset", sort=False):
        first = own.iloc[0]
        of = " and stations" * bool(first.get("station_groups"))
        of += f" of {dataset}" * (table["dataset"].nunique() > 1)
        yield f"On held-out earthquakes{of} the tree's LLH is {_score(own, names)}"
        if pd.isna(least := first.get("least_mag")):
            continue
        size, count = (
            f"Mw {least:.3g} and above, for which the shift is meant",
            first["n_events_of_the_size"],
        )
        if not count:
            yield f"None is of {size}."
        elif count < first["n_events"]:
            yield f"On the {count} of {size}, it is {_score(own, names, '_of_the_size')}"
