"""The finished logic tree, with the evidence for each step that made it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from gmselect import moved
from gmselect.core.notices import Notice
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch
from gmselect.tree.centring import Correction
from gmselect.tree.selection import Choice
from gmselect.tree.shift import Shift
from gmselect.tree.similarity import Likeness
from gmselect.tree.spread import SpreadCheck
from gmselect.tree.widening import Widening


@moved.fields(standing="selection_table")
@dataclass(frozen=True)
class LogicTree:
    method: str
    """llh, mvllh, equal, national, analyst or imported."""
    choice: Choice
    branches: tuple[Branch, ...]
    data_weights: Mapping[str, float]
    """What the data alone would give the chosen models, where the weights come from elsewhere."""
    likeness: Likeness
    validation: pd.DataFrame
    bin_weights: pd.DataFrame
    notices: tuple[Notice, ...]
    spread_from: tuple[str, ...] = ()
    """The models whose scatter is a backbone's spread."""
    rule: str = ""
    """How the models were chosen, in words."""
    selection_table: pd.DataFrame = field(default_factory=pd.DataFrame)
    """Each candidate's points on each count, where the choice is on merit."""
    shift: Shift | None = None
    """How the records have moved the centre, if they have."""
    bias: Shift | None = None
    """The same for an imported tree that is left as it is: how they would move it."""
    spread: SpreadCheck | None = None
    unwidened: tuple[Branch, ...] = ()
    """The end branches without the widening."""
    held_out_information: Mapping[str, Array] = field(default_factory=dict)
    """By data set, -log2 of the held-out density: (measures, records that the weights use)."""
    gradual: bool = False
    """Whether the scores only moved the weights that the models would have without data."""
    correction: Correction | None = None
    widening: Widening | None = None
    """What the branches were centred and widened with."""

    def tables(self) -> dict[str, pd.DataFrame]:
        """Its part of the folder `details`, by file name."""
        tables = {
            "model_distances": self.likeness.pairs,
            "held_out": self.validation,
            "bin_weights": self.bin_weights,
            "standing": self.selection_table,
        }
        for name, found in (("shift", self.shift), ("bias", self.bias)):
            if found:
                tables |= {name: found.table, f"{name}_by_magnitude": found.by_magnitude}
                tables[f"{name}_at_other_measures"] = found.further
        return tables | ({"spread": self.spread.table} if self.spread else {})
