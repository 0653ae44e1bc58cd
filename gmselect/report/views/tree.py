"""The tree itself: its drawing, its models and its levels."""

from itertools import pairwise

import networkx as nx

from gmselect.report.figures import tree
from gmselect.report.page import Sketch
from gmselect.report.part import View
from gmselect.report.rows import rows
from gmselect.report.table import Table
from gmselect.report.words import level_name
from gmselect.tree.branch import LEVELS
from gmselect.tree.graph import ROOT


class TreeView(View):
    def drawing(self) -> Sketch:
        return self.sketch(tree.tree, self.results.tree, self.palette)

    def models(self) -> Table:
        built = self.results.logic_tree
        from_data = built.method in ("llh", "mvllh") and not built.gradual
        columns = "model weight reason" if from_data else "model weight data_weight rank reason"
        return self.table(
            rows(self.results.candidates, status="in tree"),
            columns,
            {"rank": ("Rank by score", "d")},
        )

    def levels(self) -> Table:
        """Each choice below the level of the models, with its weight. A reason is given once."""
        graph = self.results.tree
        found: dict[tuple[str, str, str, float], None] = {}
        for branch in self.results.branches:
            for parent, node in pairwise(nx.shortest_path(graph, ROOT, branch.id)):
                level, label = (graph.nodes[node][key] for key in ("level", "label"))
                if level in branch.choice_reasons:
                    weight = round(graph.edges[parent, node]["weight"], 9)
                    found[level, branch.choice_reasons[level], label, weight] = None
        choices: dict[tuple[str, str], list[str]] = {}
        for level, reason, label, weight in sorted(found, key=lambda row: LEVELS.index(row[0])):
            choices.setdefault((level, reason), []).append(f"{label} ({weight:.3g})")
        table = [(level_name(n), "; ".join(own), reason) for (n, reason), own in choices.items()]
        return self.table(table, "level choice reason", {"choice": ("Choice (weight)", "text")})

    def weights_by_measure(self) -> Table | None:
        weights = self.results.weights
        if weights["imt"].iloc[0] == "all":
            return None
        wide = weights.pivot_table("weight", "model", "imt", "sum", sort=False).reset_index()
        return self.table(wide, styles=dict.fromkeys(self.target.imts, (None, ".3f")))
