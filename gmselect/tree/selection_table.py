"""The choice as a reviewer sees it: its rule, and each candidate's standing on each count."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from gmselect.tree import merit
from gmselect.tree.evidence import Evidence
from gmselect.tree.selection import Choice
from gmselect.tree.settings import TreeSettings


def selection_table(
    choice: Choice, credentials: Mapping[str, merit.SelectionScores], evidence: Sequence[Evidence]
) -> pd.DataFrame:
    """A row per candidate, the best first. The points of the counts add up to `merit`."""
    names = list(choice.merit)
    llh = evidence[0].scores(names) if len(evidence) == 1 else np.full(len(names), np.nan)
    leaders = {choice.clusters.get(name): name for name in choice.weights}
    rows = []
    for rank, (name, points) in enumerate(choice.merit.items(), 1):
        own, chosen = credentials[name].with_fit(choice.fits.get(name, 1.0)), name in choice.weights
        lost = choice.overlap.get(name, 0.0)
        copied = not chosen and name in choice.clusters
        rows.append(
            {"model": name, "rank": rank, "chosen": chosen, "merit": points}
            | {key: count.points for key, count in own.counts.items()}
            | {"records": round(points + lost - own.points, 9) + 0.0, "overlap": 0.0 - lost}
            | {"llh": llh[rank - 1]}
            | {"copy_of": leaders.get(choice.clusters[name], "") if copied else ""}
            | {f"{key}_text": count.text for key, count in own.counts.items()}
        )
    table = pd.DataFrame(rows)
    return table[sorted(table, key=lambda column: str(column).startswith("limits"))]


def rule(settings: TreeSettings, method: str, scored: bool) -> str:
    """How the models were chosen, in a few sentences."""
    most, alike = settings.max_models, f"{settings.alike_within:g} ln units"
    if method == "analyst":
        return "The models and their weights are the analyst's."
    if method == "imported":
        return "The models and their weights are those of the imported tree."
    if settings.selection == "merit":
        scores = "for scoring worse than the best on the data, and " * scored
        return (
            "Each admitted model earns points for its fit to the place, its use in the place's own "
            "national models and in others, the data behind it, its age, the part of the target's "
            f"ranges that it covers, and running in the engine as it is. It loses points {scores}"
            f"for having the same data as two chosen models. Up to {most} are taken, the best "
            f"first; after {merit.ALWAYS}, only those within {merit.WITHIN:g} points of the last "
            f"of these, or with {merit.AT_HOME:.0%} of the weight in the place's national trees. "
            f"Forms of one model, and models within {alike} of each other, count once. A "
            "published suite is one candidate, and brings its own branches. A local model is taken "
            "in any case, unless the place's agency knew it and left it out. At each measure the "
            "choice is among the models that give it."
        )
    if not scored:
        return (
            f"With no data to score on, up to {most} models are taken that at equal weights stand "
            "best for the distribution of all the candidates."
        )
    if settings.selection == "best":
        return f"The best scores are taken, up to {most} models."
    return (
        f"The models within {settings.score_window:g} bits of the best, and at least the best "
        f"{most}, are cut into up to {most} clusters by their medians. The best-scoring model of "
        "each cluster is taken."
    )
