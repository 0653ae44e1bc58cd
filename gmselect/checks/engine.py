"""Whether the engine will run the job, and compute the tree that was judged."""

import math
from collections.abc import Sequence

from gmselect.checks.result import Check
from gmselect.core.notices import Notice
from gmselect.core.wording import percent
from gmselect.export.caveats import listed_branches
from gmselect.export.misfit import ACTION_LIMIT
from gmselect.export.native import stops_at_a_mean
from gmselect.export.nrml import Export
from gmselect.tree.branch import Branch

_FAULTS = (
    *("tau_and_phi_in_the_engine", "weights_by_measure"),
    *("export_error_above_10", "export_does_not_follow_vs30", "exported_branch_lacks_a_measure"),
    *("the_engine_stops_at_a_mean_of_models", "the_engines_basin_term"),
    *("other_releases_of_the_engine", "basin_depths_in_engine_3_23", "the_engine_holds_no_depth"),
)
"""The notices that say, where they need action, that the engine stops or is wrong."""
_QUOTED = 3


def engine(
    branches: Sequence[Branch],
    export: Export | None,
    of_the_hazard: Sequence[Notice] = (),
) -> Check:
    """The value is the largest error of a branch in `job.ini`, or in the jobs by group of measures
    where there are any.

    An imported branch goes out as it came, so the engine has it exactly.
    """
    if export is None:
        return Check("export", None, "The tree is not exported yet.", limit=ACTION_LIMIT)
    forms = export.closest.forms
    errors = {name: max(form.errors) for name, form in forms.items() if not form.as_it_came}
    value = max(errors.values(), default=0.0)
    found = (*export.notices, *of_the_hazard)
    same = [n for code in _FAULTS for n in found if n.code == code and n.severity == "act"]
    faults = list(dict.fromkeys(notice.text for notice in same))
    if means := [n for n, form in forms.items() if stops_at_a_mean(*form.written, export.engine)]:
        faults.append(f"{listed_branches(means)}: `oq run` stops at its AvgGMPE.")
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
