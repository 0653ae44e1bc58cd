"""`check`, `screen` and `run` for any study. One with `regions` takes the chain once for each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from gmselect.candidates.screen import screen_candidates
from gmselect.checks.result import with_decisions
from gmselect.core.errors import InputError, Problem, at_key, require
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.severity import Stakes, ranked
from gmselect.core.wording import listed
from gmselect.data.regions import SharedData
from gmselect.export import groups, paths
from gmselect.export.join import groups_in, joined
from gmselect.export.read_tree import read_tree
from gmselect.files import yaml
from gmselect.files.folder import previous_outputs
from gmselect.hazard.combined import combine
from gmselect.hazard.job import Part, engine_folder
from gmselect.hazard.sources import regions_of
from gmselect.pipeline.check import Inputs, Parsed, gather, parsed
from gmselect.pipeline.results import ALL, RegionalResults, Results, name_of_the_sum, with_region
from gmselect.pipeline.run import checked, run_inputs
from gmselect.screening.screen import Screening
from gmselect.study import Study
from gmselect.study.in_common import in_common
from gmselect.study.regions import RegionalStudy, by_region, disagreements, has_regions, overlays

AnyStudy: TypeAlias = Study | RegionalStudy | str | Path


@dataclass(frozen=True)
class RegionalInputs:
    """A study of several regions with everything that it names, read and found sound."""

    study: RegionalStudy
    parts: Mapping[str, Inputs]
    notices: tuple[Notice, ...]
    """Of the whole study. Each part has its own too."""
    records: pd.DataFrame
    """dataset, region, regime, rows: where the rows of each file went."""


@dataclass(frozen=True)
class RegionalScreening:
    parts: Mapping[str, Screening]

    @property
    def table(self) -> pd.DataFrame:
        """`screening.csv`, with a `region`."""
        return with_region({name: part.table for name, part in self.parts.items()})


def check(study: AnyStudy, data: bool = True) -> Inputs | RegionalInputs:
    """Read all that a study names, and find every problem at once.

    Parameters
    ----------
    study
        A study, or the path of its file.
    data
        If false, what only a whole run needs (data sets, the hazard source) is left out.

    Raises
    ------
    InputError
        With a list of all the `problems`.
    """
    if isinstance(study, Study):
        return gather(Parsed(study), data)
    if isinstance(study, RegionalStudy):
        parts = {name: Parsed(part) for name, part in study.parts.items()}
        return _gather_all(study, parts, {}, data)
    require(study, str | PathLike, "study", "a Study, or the path of its file")
    file = Path(study)
    content, lines = yaml.read(file)
    if not has_regions(content):
        return gather(parsed(content, lines, file), data)
    parts, problems, laid = {}, {}, overlays(content, str(file), lines)
    for name, own in laid.items():
        try:
            parts[name] = parsed(own.content, own.lines, file)
        except InputError as error:
            problems[name] = error.problems
    studies, notices = in_common({name: part.study for name, part in parts.items()}, laid)
    parts = {name: replace(part, study=studies[name]) for name, part in parts.items()}
    folder = next((study.folder for study in studies.values()), file.parent)
    whole = RegionalStudy(studies, content, folder, file, notices)
    return _gather_all(whole, parts, problems, data)


def _gather_all(
    study: RegionalStudy,
    parts: Mapping[str, Parsed],
    unreadable: dict[str, list[Problem]],
    data: bool,
) -> RegionalInputs:
    problems, found = dict(unreadable), {}
    shared = SharedData({n: p.study.data for n, p in parts.items()}, study.format if parts else 1)
    for name, part in parts.items():
        try:
            found[name] = gather(part, data, (name, shared))
        except InputError as error:
            problems[name] = error.problems
    sound = {name: part.study for name, part in parts.items() if not part.problems}
    clashes = disagreements(sound, str(study.file or "the study"))
    if faults := [*by_region(problems, len(parts) + len(unreadable)), *clashes]:
        raise InputError(faults)
    notices = [*shared.notices(), *_sources_of_no_region(found)] if data else []
    notices += [*study.notices, *_not_audited(found), *_named_as_the_sum(study)]
    return RegionalInputs(study, found, tuple(notices), shared.table())


def _named_as_the_sum(study: RegionalStudy) -> Iterator[Notice]:
    if ALL in study.parts and study.parts[ALL].hazard:
        text = (
            f"A region is named {ALL!r}, so in the tables the sum of the regions' hazard has the "
            f"region {name_of_the_sum(study.parts)!r}."
        )
        yield Notice.of("region_named_all", text, severity="review")


def _sources_of_no_region(parts: Mapping[str, Inputs]) -> Iterator[Notice]:
    """Sources that no region takes, and regions that have no source."""
    first = next(iter(parts.values())).study
    if not first.hazard or not first.hazard.source_model:
        return
    file = first.folder / first.hazard.source_model
    counts = regions_of(file)
    taken = {
        name: part.study.hazard.source_regions or part.regions
        for name, part in parts.items()
        if part.study.hazard
    }
    bare = [name for name, own in taken.items() if not set(own) & set(counts)]
    present = ", ".join(map(repr, counts)) or "none"
    if len(bare) == len(parts):
        raise InputError(
            f"{file}: no source is in any of the study's regions. The file's regions: {present}. "
            "Use those names, or give `hazard.source_regions` under each region"
        )
    used = {name for own in taken.values() for name in own}
    if left := [f"{count} in {name!r}" for name, count in counts.items() if name not in used]:
        text = (
            f"No region of the study takes these sources: {', '.join(left)}. The hazard curves and "
            "the job lack them. Add their regions, or name them under a region's "
            "`hazard.source_regions`."
        )
        yield Notice.of("sources_left_out_of_the_hazard", text, severity="act")
    if bare:
        text = f"{file.name} has no source in {listed(bare)}. Its regions: {present}."
        yield Notice.of("region_without_hazard", text, severity="review")


def _not_audited(parts: Mapping[str, Inputs]) -> Iterator[Notice]:
    """The branch sets of an imported tree for which the study has no region."""
    taken: dict[Path, set[str]] = {}
    for part in parts.values():
        if part.tree and (name := part.study.candidates[0].tree):
            taken.setdefault(part.study.folder / name, set()).add(part.tree.region)
    for file, regions in taken.items():
        if rest := [one.region for one in read_tree(file).values() if one.region not in regions]:
            text = (
                f"{file.name} also has {listed(rest, 20)}. The study gives no target for "
                f"{'those' if len(rest) > 1 else 'that'}, so they are neither audited nor exported."
            )
            yield Notice.of("regions_not_audited", text, severity="review")


def screen(study: AnyStudy, progress: Progress = silent) -> Screening | RegionalScreening:
    """Screen a study's candidates, and do no more.

    Parameters
    ----------
    study
        A study, or the path of its file.
    progress
        Called with the stage's name, the items done and the number of items.

    Returns
    -------
    Its `table` is `screening.csv`, and `kept` and `rejected` name the models. With `regions`,
    those two are in each of its `parts`.
    """
    inputs = check(study, data=False)
    if isinstance(inputs, Inputs):
        return screen_candidates(inputs.candidate_set, progress).screening
    return RegionalScreening(
        {
            n: screen_candidates(p.candidate_set, _within(n, progress)).screening
            for n, p in inputs.parts.items()
        }
    )


def run(
    study: AnyStudy, output: str | Path | None = None, progress: Progress = silent
) -> Results | RegionalResults:
    """Run a study: screen, convert, adjust, score, weigh and export.

    Parameters
    ----------
    study
        A study, or the path of its file.
    output
        The folder to write, if any. It is replaced whole or not at all.
    progress
        Called with the stage's name, the items done and the number of items.

    Returns
    -------
    `Results`, or `RegionalResults` for a study with `regions`.
    """
    if output is not None:
        previous_outputs(Path(output))  # refuse a wrong folder before the work, not after it
    progress("Reading the study and its data", 0, 0)
    inputs = check(study)
    results = (
        run_inputs(inputs, progress) if isinstance(inputs, Inputs) else _run_all(inputs, progress)
    )
    if output is not None:
        results.write(output)
    return results


def _within(region: str, progress: Progress) -> Progress:
    return lambda stage, done, total: progress(f"{region}: {stage}", done, total)


def _run_all(inputs: RegionalInputs, progress: Progress) -> RegionalResults:
    study, parts, problems = inputs.study, {}, {}
    for name, own in inputs.parts.items():
        try:
            parts[name] = run_inputs(own, _within(name, progress))
        except InputError as error:
            problems[name] = error.problems
    if problems:
        raise InputError(by_region(problems, len(inputs.parts)))

    progress("Joining the regions", 0, 0)
    hazards = {name: part.hazard for name, part in parts.items() if part.hazard}
    settings = next(iter(study.parts.values())).hazard
    if settings and not hazards:
        raise InputError(
            at_key("hazard", "no rupture of any region counts at the site. Check `hazard.site`")
        )
    hazard = combine(hazards, study.seed) if hazards else None
    exports = [part.exported for part in parts.values() if part.exported]
    job = [
        Part(export, own.study.target, own.compatibility, own.regions, own.study.hazard)
        for export, own in zip(exports, inputs.parts.values(), strict=True)
    ]
    shared = groups_in(exports)
    for (name, part), export, ids in zip(
        list(parts.items()), exports, joined(exports).written_as, strict=True
    ):
        part = replace(
            part,
            export=part.export.assign(written_as=part.export["written_as"].replace(ids)),
            exported=replace(export, groups=shared),
            notices=tuple(n for n in part.notices if n.code not in (groups.CODE, paths.CODE)),
        )
        parts[name] = checked(part, hazard, name)
    of_all = [*inputs.notices, *(hazard.notices if hazard else ()), *groups.group_notices(shared)]
    of_all += paths.notices([one for export in exports for one in export.sets])
    notices = ranked(of_all, Stakes())
    accept = [one for part in study.parts.values() for one in part.accept]
    return RegionalResults(
        study,
        parts,
        tuple(with_decisions(notices, accept)),
        hazard,
        engine_folder(job, settings, study.folder),
        inputs.records,
    )
