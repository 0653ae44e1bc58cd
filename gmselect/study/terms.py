"""What screening and admission take from the later sections of a study."""

from typing import NamedTuple

from gmselect.core.formats import DEFAULTS
from gmselect.study.settings import Study


class Terms(NamedTuple):
    """All that screening and admission take from the sections on data, weights and the tree."""

    felt: bool
    weighted: frozenset[str]
    """The models to which the analyst gives a weight."""
    whole_tree: bool
    """Whether an imported tree keeps its branches and weights."""
    partial: bool
    """Whether a model may lack some of the target's measures."""

    @classmethod
    def of(cls, study: Study) -> "Terms":
        given, whole = study.weights.models, study.weight_method == "imported"
        by_measure = study.weights.by == "measure" or any(one.by_measure for one in given)
        theirs = given or (study.tree.backbone and study.tree.backbone.centre != "mean")
        for_risk = study.output.calculation != "classical"  # which ignores weights by measure
        usual = "set_aside" if theirs or for_risk else DEFAULTS[study.format].missing_measures
        partial = (study.tree.missing_measures or usual) == "reweight" or whole or by_measure
        felt = any(spec.intensities for spec in study.data)
        return cls(felt, frozenset(one.model for one in given), whole, partial)
