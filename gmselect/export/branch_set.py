"""A logic tree as NRML holds it, and the engine's rules for one."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gmselect.core.notices import Notice
from gmselect.models.openquake import FILE_ENDINGS
from gmselect.tree.branch import MAX_BRANCHES as MAX_BRANCHES

TREE_FILE = "gmm_logic_tree.xml"
WEIGHT_TOLERANCE = 1e-7
"""How near to one the engine needs each sum of weights."""


def engine_name(region: str) -> str:
    """In ASCII, and without the characters that the engine misreads in a region's name.

    >>> engine_name("King's Bay & <Côte α>")
    'Kings Bay and Cote u03b1'
    """
    plain = re.sub("[\u0300-\u036f\u2018-\u201f]", "", unicodedata.normalize("NFKD", region))
    plain = plain.encode("ascii", "backslashreplace").decode().replace("&", " and ")
    return " ".join(re.sub(r"['\"<>\\]", "", plain).split()) or "Region"


def is_file_key(key: str) -> bool:
    """Whether a parameter of this name is the path of a file."""
    return str(key).endswith(FILE_ENDINGS)


def named_files(params: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each parameter that names a file, with its value. Those of a nested model count too."""
    for key, value in params.items():
        if isinstance(value, Mapping):
            yield from named_files(value)
        elif is_file_key(key):
            yield key, value


def with_files(params: Mapping[str, Any], change: Callable[[str, Any], Any]) -> dict[str, Any]:
    """The parameters, with `change(key, value)` in place of each of `named_files`."""
    changed = dict(params)
    for key, value in params.items():
        if isinstance(value, Mapping):
            changed[key] = with_files(value, change)
        elif is_file_key(key):
            changed[key] = change(key, value)
    return changed


def on_disk(value: Any) -> bool:
    """Whether a file parameter is a path, and not the name of a table that hazardlib ships."""
    return isinstance(value, str) and Path(value).is_absolute()


def has_nested_files(params: Mapping[str, Any]) -> bool:
    """Whether it names a file that the engine looks for in the working folder.

    It looks beside the tree only for a branch's own parameters that end in `_file` or `_table`.
    """
    elsewhere = {
        key: value
        for key, value in params.items()
        if isinstance(value, Mapping) or not str(key).endswith(("_file", "_table"))
    }
    return any(on_disk(name) for _, name in named_files(elsewhere))


@dataclass(frozen=True)
class Validity:
    """Where a form is right, if the engine would also take it elsewhere."""

    peaks: frozenset[str]
    """PGA and PGV, or one or neither."""
    spans: tuple[tuple[float, float], ...]
    """Ranges of periods. Some are a single one."""


@dataclass(frozen=True)
class TreeBranch:
    """One `logicTreeBranch`."""

    id: str
    model: str
    """A hazardlib class or alias."""
    params: Mapping[str, Any]
    """A table that lies on disk is given by its absolute path."""
    weight: float
    weight_by_imt: Mapping[str, float] = field(default_factory=dict)
    note: str = ""
    """The XML comment that goes with it."""
    place: str = ""
    """The file and line that it was read from."""
    remarks: tuple[str, ...] = ()
    """Where it was read otherwise than the engine would read it."""
    validity: Validity | None = None
    wrappable: bool = False
    """Whether it may be written inside a ModifiableGMPE."""

    def weight_for(self, imt: str) -> float:
        return self.weight_by_imt.get(imt, self.weight)

    @property
    def files(self) -> list[Path]:
        """The files that it reads. Those that ship with hazardlib are left out."""
        return [Path(name) for _, name in named_files(self.params) if on_disk(name)]


@dataclass(frozen=True)
class BranchSet:
    """The branches of one tectonic region."""

    region: str
    branches: tuple[TreeBranch, ...]
    note: str = ""
    place: str = ""
    notices: tuple[Notice, ...] = ()
    """What `read_region` found that does not stop the import."""

    @property
    def imts(self) -> list[str]:
        """The measures that have weights of their own."""
        return list(dict.fromkeys(imt for b in self.branches for imt in b.weight_by_imt))

    @property
    def files(self) -> list[Path]:
        """Every table that the branches read."""
        return sorted({path for branch in self.branches for path in branch.files})

    def weight_problems(self) -> Iterator[str]:
        """Each sum that the engine would refuse. It allows a measure that no branch weights."""
        for imt in ("", *self.imts):
            total = math.fsum(branch.weight_for(imt) for branch in self.branches)
            if not abs(total - 1) < WEIGHT_TOLERANCE and not (imt and total == 0):
                yield (
                    f"the weights of {self.region!r}{f' for {imt}' if imt else ''} sum to "
                    f"{total:.9g}. They must sum to 1 within {WEIGHT_TOLERANCE:g}"
                )
