"""Join the trees of several runs into one, with a branch set for each region."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from gmselect.core.errors import InputError
from gmselect.core.notices import Notice
from gmselect.export import groups
from gmselect.export.branch_set import TREE_FILE, BranchSet
from gmselect.export.read_tree import problems_of, read_tree
from gmselect.export.write_tree import tree_files, write_files
from gmselect.files.manifest import digest

RECORD = "merged.json"
"""Says where each region came from, and marks the folder as one that a merge wrote."""


@dataclass(frozen=True)
class Merged:
    """One tree from several."""

    files: Mapping[str, bytes]
    sets: tuple[BranchSet, ...]
    notices: tuple[Notice, ...]

    def write(self, folder: Path | str) -> None:
        """Replace an earlier merge in `folder`, and keep any file that the user added there."""
        folder = Path(folder)
        try:
            earlier = _written_before(folder)
            if taken := [n for n in self.files if n not in earlier and (folder / n).exists()]:
                raise InputError(f"{folder}: the merge would overwrite your {taken[0]}. Move it")
            folder.mkdir(parents=True, exist_ok=True)
            # The tree last, so that it never names a table that is not there yet.
            write_files(dict(sorted(self.files.items(), key=lambda f: f[0] == TREE_FILE)), folder)
            for file in folder.iterdir():
                if file.name in earlier and file.name not in self.files:
                    file.unlink()
        except OSError as error:
            raise InputError(f"{folder}: cannot be written ({error.strerror})") from error


def merge_trees(runs: Sequence[Path | str]) -> Merged:
    """Each of `runs` is a finished run's folder, or an NRML tree."""
    sets: dict[str, BranchSet] = {}
    origins, apart, jobs = {}, [], dict[str, str]()
    problems = [] if runs else ["there is nothing to merge. Name the folders of finished runs"]
    for run in runs:
        try:
            path = _tree_of(Path(run))
            found = read_tree(path)
            apart.append((list(found.values()), _by_measure(path, list(found))))
            job = path.with_name("job.ini")
            jobs |= {str(run): job.read_text("utf-8", "replace")} if job.is_file() else {}
        except InputError as error:
            problems += error.problems
            continue
        for region, branch_set in found.items():
            problems += problems_of(branch_set)
            if sets.setdefault(region, branch_set) is not branch_set:
                problems.append(
                    f"{branch_set.place}: the region {region!r} is also in {sets[region].place}. "
                    "The engine takes one set for a region: leave one out, or rename it"
                )
            origins[region] = {"tree": str(path), "sha256": digest(path.read_bytes())}
    if problems:
        raise InputError(problems)
    shared: dict[tuple[int, ...], list[str]] = {}
    for imt in dict.fromkeys(imt for _, own in apart for imt in own):
        shared.setdefault(tuple(id(own.get(imt)) for _, own in apart), []).append(imt)
    others = {
        groups.named(TREE_FILE, first): [s for whole, own in apart for s in own.get(first, whole)]
        for first, *_ in shared.values()
    }
    files = tree_files(list(sets.values()), others)
    files |= groups.record(list(map(tuple, shared.values())))
    record = {"format": 1, "regions": origins, "files": {n: digest(c) for n, c in files.items()}}
    files[RECORD] = (json.dumps(record, indent=2) + "\n").encode()
    unlisted = (
        Notice.of(
            "merged_run_lacks_a_measure",
            f"The study of {run} does not list {', '.join(lacking)}. The trees by group of "
            "measures "
            "have its whole tree there, whose models may lack that. Add it to that study.",
        )
        for run, job in jobs.items()
        if (lacking := [i for group in shared.values() for i in group if f'"{i}"' not in job])
    )
    return Merged(files, tuple(sets.values()), (*_mixed_targets(list(sets.values())), *unlisted))


def _tree_of(run: Path) -> Path:
    if not run.is_dir():
        return run
    for path in (run / "openquake" / TREE_FILE, run / TREE_FILE):
        if path.is_file():
            return path
    raise InputError(f"{run}: it has no openquake/{TREE_FILE}. Give the folder of a finished run")


def _by_measure(tree: Path, regions: Sequence[str]) -> dict[str, list[BranchSet]]:
    """For each measure, the sets of its group's tree, if there are groups beside `tree`."""
    record = tree.with_name(groups.RECORD)
    if tree.name != TREE_FILE or not record.is_file():
        return {}
    try:
        listed = [(tree.with_name(n), list(m)) for n, m in json.loads(record.read_bytes()).items()]
    except (OSError, ValueError, AttributeError, TypeError) as error:
        raise InputError(f"{record}: it cannot be read. Run the study again") from error
    found: dict[str, list[BranchSet]] = {}
    for path, imts in listed:
        own = read_tree(path)
        problems = [problem for one in own.values() for problem in problems_of(one)]
        if problems or set(own) != set(regions):
            raise InputError(problems or f"{path}: its regions are not those of {TREE_FILE}")
        found |= dict.fromkeys(imts, list(own.values()))
    return found


def _mixed_targets(sets: Sequence[BranchSet]) -> tuple[Notice, ...]:
    """Hazard from several regions adds up only if all give the same motion on the same site."""
    notes = {s.region: s.note for s in sets if s.note.startswith("Written by gmselect")}
    if len(set(notes.values())) < 2:
        return ()
    listed = " ".join(f"{region}: {note}" for region, note in notes.items())
    return (Notice.of("mixed_targets", f"The runs differ in component or Vs30. {listed}"),)


def _written_before(folder: Path) -> set[str]:
    if not folder.exists() or not any(folder.iterdir()):
        return set()
    try:
        record = json.loads((folder / RECORD).read_bytes())
        if TREE_FILE in record["files"] and record["format"] == 1:
            return {RECORD, *map(str, record["files"])}
    except (OSError, ValueError, KeyError, TypeError):
        pass
    raise InputError(f"{folder}: it is not empty, and no merge wrote it. Choose a new folder")
