"""How far a small change of the target moves the centre of the default tree.

    python benchmarks/stability.py [PLACE ...]

For each place and regime, the tree without records is built for a usual target, for half a unit
more magnitude, and with PGV and SA(7.5) added. The figures are the rms change of the centre on the
first target's scenarios and measures, and the least σμ of the three trees less its floor.
"""

import sys

import numpy as np
import pandas as pd

import gmselect as gm
from gmselect.core.parallel import mapped
from gmselect.target import grids
from gmselect.tree.composite import moments
from gmselect.tree.evaluation import Evaluator

PLACES = (
    *("Greece", "Italy", "Türkiye", "Iran", "Nepal", "Japan"),
    *("Taiwan", "New Zealand", "Australia", "Chile", "Mexico", "Canada"),
)
REGIMES = {
    "active_crust": ((5, 7.5), (0, 200), "rjb"),
    "stable_crust": ((4.5, 7), (0, 300), "rjb"),
    "subduction_interface": ((6, 8.5), (20, 300), "rrup"),
    "subduction_slab": ((5.5, 7.5), (50, 300), "rrup"),
}
MEASURES = ["PGA", "SA(1.0)"]


def compared(case: tuple[str, str]) -> dict[str, object]:
    place, regime = case
    (low, high), distances, metric = REGIMES[regime]
    keys = {"place": place, "regime": regime, "distances": distances, "distance_metric": metric}
    keys["vs30"] = 760
    targets = [
        gm.Target(imts=MEASURES, magnitudes=(low, high), **keys),
        gm.Target(imts=MEASURES, magnitudes=(low, high + 0.5), **keys),
        gm.Target(imts=[*MEASURES, "PGV", "SA(7.5)"], magnitudes=(low, high), **keys),
    ]
    trees = [gm.build_tree(gm.load_models("all", target)) for target in targets]
    evaluate = Evaluator(grids.comparison(targets[0]), MEASURES)
    usual, *others = (
        moments(t.branches, [evaluate(b.model) for b in t.branches])[0] for t in trees
    )
    larger, measures = (float(np.sqrt(np.mean((one - usual) ** 2))) for one in others)
    spreads = [tree.logic_tree.spread.table for tree in trees]
    return {
        "place": place,
        "regime": regime,
        "magnitude": larger,
        "measures": measures,
        "over the floor": min((table["least"] - table["floor"]).min() for table in spreads),
        "models changed": " ".join(sorted(set(trees[0].chosen) ^ set(trees[1].chosen))),
    }


if __name__ == "__main__":
    cases = [(place, regime) for place in sys.argv[1:] or PLACES for regime in REGIMES]
    rows = []
    for row in mapped(compared, cases):
        rows.append(row)
        print(
            *(f"{v:.3f}" if isinstance(v, float) else v for v in row.values()), sep="\t", flush=True
        )
    table = pd.DataFrame(rows)
    print(table[["magnitude", "measures", "over the floor"]].agg(["min", "mean", "max"]).round(3))
