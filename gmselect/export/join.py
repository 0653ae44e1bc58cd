"""The exports of a study's regions as one tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gmselect.export.groups import Group, groups_of
from gmselect.export.nrml import Export, files_of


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
    prefixes = [f"r{n}_" * (len(exports) > 1) for n in range(1, len(exports) + 1)]
    files = files_of(exports, prefixes, groups_in(exports))
    names = (
        {branch.id: prefix + branch.id for branch in export.sets[0].branches}
        for export, prefix in zip(exports, prefixes, strict=True)
    )
    return Joined(files, tuple(names))


def groups_in(exports: Sequence[Export]) -> tuple[Group, ...]:
    """The measures that share their models in every region, if not all do."""
    first = exports[0].imts if exports else ()
    imts = [imt for imt in first if all(imt in export.imts for export in exports)]
    sets = [one for export in exports for one in export.closest.sets]
    return groups_of(sets, imts, any(export.calculation != "classical" for export in exports))
