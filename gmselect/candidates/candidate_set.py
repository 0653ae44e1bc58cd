"""A study's candidates, criteria and conversions, read and found sound."""

from dataclasses import dataclass
from pathlib import Path

from gmselect.candidates import resolve
from gmselect.candidates.prepare import Prepared, prepare
from gmselect.candidates.resolve import Candidate, as_published
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.site_term import BorrowedSiteTerm, Rock
from gmselect.core.notices import Notice
from gmselect.data.dataset import Dataset
from gmselect.export.branch_set import BranchSet
from gmselect.export.read_tree import read_region
from gmselect.models.base import Model
from gmselect.models.openquake import REGION_NAMES
from gmselect.registry import load_registry
from gmselect.screening.criteria import NONE, CriteriaSet, load_criteria
from gmselect.stochastic.region import load_region
from gmselect.study.problems import Problems, of_inputs, of_measures
from gmselect.study.settings import Study
from gmselect.target_site import options


@dataclass(frozen=True)
class CandidateSet:
    study: Study
    candidates: tuple[Candidate, ...]
    criteria: CriteriaSet
    compatibility: Compatibility
    datasets: tuple[Dataset, ...] = ()
    """Those to which a candidate may be calibrated."""
    tree: BranchSet | None = None
    """The imported one."""

    @property
    def regions(self) -> tuple[str, ...]:
        """The engine's names for the exported branch set."""
        usual = self.tree.region if self.tree else REGION_NAMES[self.study.target.regime[0]]
        return self.study.tree.region or (usual,)

    @property
    def notices(self) -> tuple[Notice, ...]:
        """On how the imported tree was read."""
        return self.tree.notices if self.tree else ()

    def method_of(self, prepared: Prepared) -> str:
        """The host-to-target method of a model that has been adjusted; otherwise `none`."""
        return self.study.host_to_target.method_for(prepared.name) if prepared.adjusted else "none"

    def prepared(
        self, candidate: Candidate, published: Model | None = None, rock: Rock | None = None
    ) -> Prepared:
        """Raises `ModelError` with the reason for which the candidate must be set aside.

        With a `rock`, it borrows a site term.
        """
        study, model = self.study, published or as_published(candidate, self.study)
        model = BorrowedSiteTerm(model, rock) if rock else model
        adjustment = (study.host_to_target, study.seed, study.format)
        return prepare(candidate, model, self.compatibility, self.datasets, *adjustment)


def read_candidates(study: Study, problems: Problems) -> tuple[CandidateSet, list[Path]]:
    """With the files that were read. It is fit for use only if no problem was added."""
    target, folder, damaged = study.target, study.folder, problems.damage.touches
    registry, tree, criteria, files = None, None, NONE, list[Path]()
    before = len(problems.found)
    with problems.caught():
        registry = load_registry(folder / name for name in study.registry)
    if file := study.candidates[0].tree:
        with problems.caught():
            tree = read_region(folder / file, study.candidates[0].region)
            files += [folder / file, *tree.files]
    candidates: list[Candidate] = []
    if registry and not damaged("registry"):
        listed = len(problems.found) == before and not damaged("candidates", "calibration")
        candidates, unresolved = resolve.resolve(study, registry, tree)
        problems.add(unresolved + (resolve.misnamed(study, candidates) if listed else []))
    whole = (
        candidates and len(problems.found) == before and not damaged("candidates", "calibration")
    )
    files += [candidate.entry.file for candidate in candidates if candidate.entry.file]
    if not damaged("target.kappa0", "target.region", "host_to_target"):
        for number, candidate in enumerate(candidates):
            item = f"[{study.candidates.index(candidate.spec) + 1}]" if candidate.spec else ""
            with problems.caught(f"candidates{item}", candidate.name):
                if candidate.params and not candidate.imported:
                    as_published(candidate, study)
                candidates[number] = resolve.with_table_ranges(candidate, study)
        for number, other in enumerate(resolve.backbone_alternatives(study, candidates), 1):
            with problems.caught(f"tree.backbone.alternatives[{number}]"):
                as_published(other, study)
        names = [candidate.name for candidate in candidates] if whole else None
        problems.add(options.problems(study.host_to_target, target, names))
    if not damaged("screening.criteria"):
        with problems.caught():
            criteria, read = load_criteria(
                study.screening.criteria, folder, study.screening.settings
            )
            files += read
    if target.region is not None and not study.host_to_target.methods:
        with problems.caught("target.region"):
            load_region(target.region)
    problems.add(() if damaged("registry") else of_inputs(study))
    problems.add(() if damaged("target.imts", "tree") else of_measures(study))
    compatibility = Compatibility(target.model_copy(update={"magnitude_scale": "Mw"}))
    with problems.caught():
        compatibility = Compatibility(
            target, study.compatibility.in_format(study.format), study.seed
        )
    return CandidateSet(study, tuple(candidates), criteria, compatibility, (), tree), files
