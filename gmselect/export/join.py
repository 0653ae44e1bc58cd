"""The exports of a study's regions as one tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gmselect.core.errors import InputError
from gmselect.export.branch_set import TREE_FILE
from gmselect.export.groups import Group, groups_of
from gmselect.export.nrml import TABLES_TREE_FILE, Export, files_of


@dataclass(frozen=True)
class Joined:
    """One tree's files, with a branch set for each region."""

    files: Mapping[str, bytes]
    written_as: tuple[Mapping[str, str], ...]
    """For each export, the ID in the joined file of each ID in its own."""


def joined(exports: Sequence[Export]) -> Joined:
    """Of several exports, the IDs get the prefixes r1_, r2_ and so on, which make them unique.

    A file that gmselect wrote has a hash of its content in its name, so none meets another.
    """
    regions = [one.region for export in exports for one in export.sets]
    if twice := [name for name in regions if regions.count(name) > 1]:
        raise InputError(f"two regions are named {twice[0]!r}. The engine takes one set for each")
    prefixes = [f"r{n}_" * (len(exports) > 1) for n in range(1, len(exports) + 1)]
    files = files_of(exports, prefixes, groups_in(exports))
    if any(export.with_tables for export in exports):
        other = files_of([one.with_tables or one for one in exports], prefixes, groups_in(exports))
        files |= {TABLES_TREE_FILE: other.pop(TREE_FILE), **other}
    names = (
        {branch.id: prefix + branch.id for branch in export.sets[0].branches}
        for export, prefix in zip(exports, prefixes, strict=True)
    )
    return Joined(files, tuple(names))


def groups_in(exports: Sequence[Export]) -> tuple[Group, ...]:
    """The measures that share their models in every region, if not all do."""
    first = exports[0].imts if exports else ()
    imts = [imt for imt in first if all(imt in export.imts for export in exports)]
    return groups_of([one for export in exports for one in export.closest.sets], imts)
