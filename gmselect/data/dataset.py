"""A set of observations as the readers deliver it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import pandas as pd

from gmselect.core.display import Shown
from gmselect.core.notices import Notice
from gmselect.core.wording import counted

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility
    from gmselect.data.settings import DataSpec

NOTE_COLUMNS = ["dataset", "row", "column", "action", "reason"]


@dataclass(frozen=True, repr=False)
class Dataset(Shown):
    """Records or felt intensities. Rows that were left out are in `notes` only."""

    name: str
    kind: Literal["records", "intensities"]
    rows: pd.DataFrame
    """Scenario columns, with `event` and `station` as text (NaN if the file names no station).
    The index, `row`, is the line in the file."""
    observed: pd.DataFrame
    """On the same index, a column per measure in g or cm/s, or the one column `MMI`.
    NaN where a record has no usable value. A measure that no record has is absent."""
    notes: pd.DataFrame
    """`NOTE_COLUMNS`: every value filled in, converted or left out. `row` is empty in a note on
    the whole file. Each row that is not used has exactly one note with the action `left out`."""
    component: str | None = None
    """Of the records."""
    intensity_scale: str | None = None
    """MMI, EMS-98, MSK, MCS or ESI."""
    layout: str = ""
    origin: str | None = None
    """The database, spelt as in the cards' `datasets`: ESM, NGA-West2..."""
    files: tuple[Path, ...] = ()
    n_read: int = 0
    """Data rows in the file, used or not."""
    synthetic: bool = False
    notices: tuple[Notice, ...] = ()
    weight: float = 1.0
    """How much the set counts beside the others."""
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The file's columns that were read, by our names."""
    left_out: tuple[str, ...] = ()
    """What was not used: a sentence for each reason, with its count, and one on the columns."""
    regimes: pd.Series = field(default_factory=lambda: pd.Series(dtype=object))
    """By line, the regime of each of the file's rows, used or not. NaN where it gives none."""
    spec: "DataSpec | None" = None
    compatibility: "Compatibility | None" = None
    """The keys with which it was read; and the target and conversions for which it was."""
    times: pd.Series = field(default_factory=lambda: pd.Series(dtype=object))
    """On the index of `rows`, the time of origin as the file writes it. NaN where it gives none."""
    other_measures: Callable[[], pd.DataFrame] = pd.DataFrame
    """Reads the file's further measures, as `observed`. A tree is centred at those too."""

    def _shown(self) -> tuple[str, pd.DataFrame]:
        events = counted(self.rows["event"].nunique(), "earthquake")
        used = f"{len(self.rows):,} of {self.n_read:,} rows as {'SYNTHETIC ' * self.synthetic}"
        table = self.rows.join(self.observed).reset_index()
        return f"{self.name}, {used}{self.kind}, of {events}", table
