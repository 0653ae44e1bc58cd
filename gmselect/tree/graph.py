"""The tree as a networkx graph, and as the table of weights."""

from collections.abc import Sequence

import networkx as nx
import pandas as pd

from gmselect.tree.branch import LEVELS, Branch

ROOT = "root"


def as_graph(branches: Sequence[Branch], title: str = "") -> nx.DiGraph:
    """A node for each choice, under `root`. A leaf is named by its branch's ID.

    Nodes have `level`, `label` and the `path_weight` from the root. Edges have the `weight` given
    their parent, which sums to one at each node, and `weight_PGA` and so on if weights vary.
    """
    imts = list(dict.fromkeys(imt for branch in branches for imt in branch.weight_by_imt))
    graph = nx.DiGraph(title=title)
    graph.add_node(ROOT, level="root", label=title)
    totals: dict[str, pd.Series] = {}
    names: dict[tuple[str, ...], str] = {}
    for branch in branches:
        own = pd.Series(
            {"weight": branch.weight} | {f"weight_{i}": branch.weight_for(i) for i in imts}
        )
        levels = [level for level in LEVELS if level in branch.choices]
        parent = ROOT
        totals[ROOT] = totals.get(ROOT, 0) + own
        for depth, level in enumerate(levels, 1):
            path = tuple(branch.choices[name] for name in levels[:depth])
            leaf = depth == len(levels)
            node = branch.id if leaf else names.setdefault(path, f"{level}:{len(names) + 1}")
            graph.add_node(node, level=level, label=path[-1])
            if leaf:
                graph.add_node(node, branch=branch.id, model=branch.name, reason=branch.reason)
            graph.add_edge(parent, node)
            totals[node] = totals.get(node, 0) + own
            parent = node
    for node, total in totals.items():
        graph.nodes[node]["path_weight"] = float(total["weight"])
        for child in graph.successors(node):
            # Under a parent with no weight at a measure, the overall shares stand.
            shares = totals[child] / total
            # With no overall weight either, those at a measure where it has some.
            overall = next(iter(shares.dropna()), 1 / graph.out_degree(node))
            graph.edges[node, child].update(shares.fillna(overall).astype(float).to_dict())
    return graph


def weight_table(branches: Sequence[Branch], imts: Sequence[str]) -> pd.DataFrame:
    """`weights.csv`: a row per end branch; and per measure of the target, if weights vary."""
    varying = any(branch.weight_for(imt) != branch.weight for branch in branches for imt in imts)
    return pd.DataFrame(
        [
            (branch.id, branch.name, imt, branch.weight_for(imt), branch.reason)
            for imt in (imts if varying else ["all"])
            for branch in branches
        ],
        columns=["branch", "model", "imt", "weight", "reason"],
    )
