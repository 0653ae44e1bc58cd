"""The methods that a run used, its references and its inputs, over all its parts."""

from collections.abc import Sequence

import yaml

from gmselect.pipeline.results import RegionalResults, Results
from gmselect.report.part import Part, View
from gmselect.report.table import Table


class MethodsView(View):
    def __init__(self, parts: Sequence[Part], whole: Results | RegionalResults) -> None:
        super().__init__(parts[0])
        self.whole, self.parts, self.synthetic = whole, parts, False
        self.each = [part.results for part in parts]
        self.used = {step for results in self.each for step in results.steps["step"]}
        """The steps of the ledger, and these words for the other methods."""
        for results in self.each:
            study, logic_tree = results.study, results.logic_tree
            ran = {
                "scores": results.assessments,
                "intensities": any(one.kind == "intensities" for one in results.assessments),
                "hosts": results.hosts,
                "adaptable_backbone": "adaptable_backbone" in study.host_to_target.methods,
                "ratio": set(study.host_to_target.methods) - {"adaptable_backbone"},
                "inverse_rvt": study.host_to_target.route == "inverse_rvt",
                "choice": len(logic_tree.likeness.map) > 1,
                "llh_weights": logic_tree.method in ("llh", "mvllh") and not logic_tree.gradual,
                "default_weights": logic_tree.method == "national" or logic_tree.gradual,
                "gradual": logic_tree.gradual,
                "merit": logic_tree.choice.merit,
                "several_sets": len(results.assessments) > 1,
                "shift": logic_tree.shift,
                "widening": logic_tree.spread and logic_tree.spread.widened,
                "backbone": study.tree.backbone,
                "single_station": any(option.single_station for option in study.tree.sigma),
                "al_atik_2015": any(option.kind == "al_atik_2015" for option in study.tree.sigma),
                "hazard": results.hazard,
            }
            self.used |= {name for name, found in ran.items() if found}

    def setting(self, path: str) -> str:
        """The value of a key of the study, such as `scoring.resamples`; or each region's."""
        section, key = path.split(".")
        sections = filter(None, (getattr(results.study, section) for results in self.each))
        values = (getattr(own, key) for own in sections)
        texts = (f"{value:g}" if isinstance(value, float) else str(value) for value in values)
        return " or ".join(dict.fromkeys(texts))

    def rvt(self) -> str:
        """The options of the random vibration theory that the adjusted models had."""
        options = (
            results.study.host_to_target.with_defaults(name, results.study.format).rvt
            for results in self.each
            for name in (results.hosts.hosts["model"] if results.hosts else ())
        )
        words = "{peak_factor} and {duration_correction}"
        return ", or ".join(dict.fromkeys(words.format(**own) for own in options))

    def conversions(self) -> dict[str, str]:
        """For each set of intensities, how motion becomes intensity."""
        return {
            spec.name: f"{how.relation} on {how.imt}, "
            f"{'with' if how.residual_correction else 'without'} its term in magnitude and "
            f"distance; site factor {how.site_factor or 'none'}"
            for results in self.each
            for spec in results.study.data
            if (how := spec.conversion)
        }

    def method_references(self) -> list[tuple[str, bool]]:
        """Each source of the criteria and of a step, and whether it is unverified."""
        found = {r.criteria.source: r.criteria.recalled for r in self.each if r.criteria.source}
        steps = sorted({source for results in self.each for source in results.steps["source"]})
        found |= dict.fromkeys(steps, False)
        skipped = ("the study", "gmselect", "Cotton")
        return [(source, flag) for source, flag in found.items() if not source.startswith(skipped)]

    def model_references(self, in_tree: bool) -> list[tuple[str, bool]]:
        """The citations of the trees' models or of the others, and whether each is unverified."""
        found: dict[bool, dict[str, bool]] = {True: {}, False: {}}
        for part in self.parts:
            for name in part.live:
                facts = part.results.summaries[name].candidate.entry.facts
                if facts.citation:
                    doi = f" doi:{facts.doi.value}" if facts.doi else ""
                    found[name in part.in_tree][facts.citation.value + doi] = (
                        facts.citation.recalled
                    )
        return sorted(
            item for item in found[in_tree].items() if in_tree or item[0] not in found[True]
        )

    def inputs(self) -> Table:
        return self.table(self.whole.inputs.items(), "file sha256")

    def versions(self) -> Table:
        return self.table(self.whole.versions.items(), "part version")

    def study_as_given(self) -> str:
        given = self.whole.study.as_given()
        return yaml.safe_dump(given, sort_keys=False, default_flow_style=None, allow_unicode=True)
