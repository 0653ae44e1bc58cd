"""From the candidates to the models of the tree: merit, scores and likeness."""

import pandas as pd

from gmselect.report.figures import tree
from gmselect.report.page import Sketch
from gmselect.report.part import View
from gmselect.report.rows import rows
from gmselect.report.table import Table

RUNNERS_UP = 8
"""So many of the models that were not chosen are in the body's tables."""
_MOST_PAIRED = 6
_POINTS = {
    "place": "Place",
    "home_use": "Use at home",
    "other_use": "Use elsewhere",
    "data": "Data",
    "age": "Age",
    "ranges": "Ranges",
    "direct": "Used as it is",
    "limits": "Beyond limits",
    "records": "Records",
    "overlap": "Shared data",
}


class ChoiceView(View):
    @property
    def ranks(self) -> dict[str, int]:
        """Those by which the models were chosen: of merit, or else of score."""
        choice = self.results.logic_tree.choice
        return {name: n for n, name in enumerate(choice.merit, 1)} or dict(choice.ranks)

    def _leading(self, table: pd.DataFrame) -> pd.DataFrame:
        chosen = table["model"].isin(self.part.in_tree)
        return table[chosen | ((~chosen).cumsum() <= RUNNERS_UP)]

    def selection_table(self, everyone: bool = False) -> Table | None:
        """The points of each candidate on each count."""
        table = self.results.logic_tree.selection_table
        if len(table) < 2:
            return None
        counted = [name for name in _POINTS if table[name].any()]
        styles = {name: (heading, ".2f") for name, heading in _POINTS.items()}
        columns = " ".join(["rank model chosen merit", *counted, "copy_of"])
        return self.table(table if everyone else self._leading(table), columns, styles)

    def selection_facts(self) -> Table | None:
        table = self.results.logic_tree.selection_table
        if len(table) < 2:
            return None
        texts = table.filter(regex="_text$").to_numpy()
        words = ["; ".join(text for text in own if isinstance(text, str) and text) for own in texts]
        return self.table(
            table.assign(words=words), "rank model words", {"words": ("Facts", "text")}
        )

    def not_chosen(self, everyone: bool = False) -> Table:
        table = rows(self.results.candidates, status="not chosen")
        table = table.assign(rank=table["model"].map(self.ranks)).sort_values("rank", kind="stable")
        return self.table(table if everyone else table.head(RUNNERS_UP), "rank model reason")

    @property
    def abridged(self) -> bool:
        """Whether the body's tables leave models out."""
        return len(self.part.live) - len(self.part.in_tree) > RUNNERS_UP

    def leaders(self) -> dict[str, str]:
        """For each model in a group that the choice used, the chosen one that stands for it."""
        choice = self.results.logic_tree.choice
        chosen = {choice.clusters[name]: name for name in choice.weights if name in choice.clusters}
        members = {name: chosen[n] for name, n in choice.clusters.items() if n in chosen}
        return members | {name: name for name in choice.weights}

    def likeness(self) -> Sketch | None:
        """None where there was no choice among several models for it to explain."""
        logic_tree = self.results.logic_tree
        if len(logic_tree.likeness.map) <= max(2, len(logic_tree.choice.weights)):
            return None
        arguments = (logic_tree.likeness, self.leaders(), self.ranks, self.palette)
        return self.sketch(tree.sammon, *arguments)

    def independence(self) -> Table | None:
        names = self.part.in_tree
        if len(names) > _MOST_PAIRED:
            return None
        styles = {
            "other": ("And", "model"),
            "distance": ("Distance (ln units)", ".2f"),
            "shared_datasets": ("Both fitted to", "text"),
        }
        return self.table(
            rows(self.results.logic_tree.likeness.pairs, model=names, other=names), "", styles
        )

    def weights_by_bin(self) -> Table:
        return self.table(self.results.logic_tree.bin_weights)
