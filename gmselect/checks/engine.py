"""Whether the engine will run the job, and compute the tree that was judged."""

import math
from collections.abc import Iterator, Sequence

from gmselect.checks.result import Check
from gmselect.core.notices import Notice
from gmselect.core.wording import percent
from gmselect.export.caveats import listed_branches
from gmselect.export.misfit import ACTION_LIMIT
from gmselect.export.native import is_average
from gmselect.export.nrml import Export
from gmselect.export.portability import LONG_TERM
from gmselect.tree.branch import Branch

MOST_PATHS = 15_000
"""The engine's `max_potential_paths`."""
_FAULTS = (
    *("export_error_above_10", "export_does_not_follow_vs30", "exported_branch_lacks_a_measure"),
    *("the_engine_stops_at_a_mean_of_models", "the_engines_basin_term"),
    *("other_releases_of_the_engine", "basin_depths_in_engine_3_23", "the_engine_holds_no_depth"),
)
"""The notices that say, where they need action, that the engine stops or is wrong."""
_QUOTED = 3


def engine(
    branches: Sequence[Branch],
    export: Export | None,
    others: Sequence[Export] = (),
    of_the_hazard: Sequence[Notice] = (),
) -> Check:
    """The value is the largest error of a branch in `job.ini`, or in the jobs by group of measures
    where there are any. `others` share those jobs.

    An imported branch goes out as it came, so the engine has it exactly.
    """
    if export is None:
        return Check("export", None, "The tree is not exported yet.", limit=ACTION_LIMIT)
    forms = (export.with_tables or export).closest.forms
    errors = {name: max(form.errors) for name, form in forms.items() if not form.as_it_came}
    value = max(errors.values(), default=0.0)
    same = tuple(
        n for n in (*export.notices, *of_the_hazard) if n.code in _FAULTS and n.severity == "act"
    )
    faults = list(dict.fromkeys([*_stops(export, others), *(notice.text for notice in same)]))
    if value > ACTION_LIMIT and not same:
        worst = max(errors, key=errors.__getitem__)
        faults.append(f"The engine will miss {worst} by up to {percent(value)}.")
    if faults:
        said = tuple(notice for notice in same if notice.text in faults[:_QUOTED])
        return Check("export", False, " ".join(faults[:_QUOTED]), value, ACTION_LIMIT, said)
    if unchecked := [b.id for b in branches if math.isnan(forms[b.id].errors[0])]:
        detail = f"{listed_branches(unchecked)} could not be evaluated as written."
        return Check("export", None, detail, value, ACTION_LIMIT)
    detail = f"The engine misses no branch by over {percent(max(value, 0.001))}, and nothing is "
    detail += "known that stops the job."
    if tables := [max(form.errors) for form in export.forms.values() if form.apart]:
        detail += (
            " That is for the jobs by group of measures. job.ini misses a branch by up to "
            f"{percent(max(value, *tables))}."
        )
    return Check("export", True, detail, value, ACTION_LIMIT)


def _stops(export: Export, others: Sequence[Export]) -> Iterator[str]:
    """What stops `oq run job.ini`, beyond what the export says of single branches."""
    paths = math.prod(len(own.branches) for one in (export, *others) for own in one.sets)
    if paths > MOST_PATHS:
        yield (
            f"The regions' branches make {paths:,} paths, and the engine stops above "
            f"{MOST_PATHS:,}. Set `number_of_logic_tree_samples` in job.ini, or use fewer branches."
        )
    for region in (own.region for own in export.sets if set(own.region) & set("'\"")):
        yield f"The engine cannot read the quote mark in the region's name {region}. Rename it."
    forms = (export.with_tables or export).forms
    means = [name for name, form in forms.items() if is_average(*form.written)]
    if means and export.engine != LONG_TERM:
        yield (
            f"{listed_branches(means)}: `oq run` stops at an AvgGMPE from engine 3.25. Run the job "
            "with `python run_exact.py`."
        )
    if several := [name for name, form in forms.items() if form.model == "MultiGMPE"]:
        yield (
            f"{listed_branches(several)}: engine 3.25.1 stops at a MultiGMPE. Give its models "
            "branches of their own, with weights by measure."
        )
