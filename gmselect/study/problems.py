"""What can be wrong between the sections of a study, and the list that gathers every problem."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from gmselect.compatibility.chain import regime_family
from gmselect.core.errors import InputError, ModelError, at_key
from gmselect.core.wording import suggestion
from gmselect.data.scenario_input import known_inputs
from gmselect.files import yaml
from gmselect.quantities.vocabulary import METRICS
from gmselect.study.salvage import Damage
from gmselect.study.settings import Study
from gmselect.tree import sigma


@dataclass
class Problems:
    """Those found so far. One that has a key, and no file yet, is put at that key's line."""

    file: Path | None = None
    lines: yaml.Lines = field(default_factory=dict)
    damage: Damage = Damage()
    found: list[str] = field(default_factory=list)

    def add(self, problems: Iterable[str]) -> None:
        for one in InputError(problems).problems:
            if self.file and one.key and not one.file:
                line = yaml.line_of(yaml.place_of(one.key), self.lines)
                one = one.but(file=str(self.file), line=line)
            self.found.append(one)

    @contextmanager
    def caught(self, key: str = "", about: str = "") -> Iterator[None]:
        """Keep the problems that the block raises, under this key and name, and go on."""
        try:
            yield
        except (InputError, ModelError) as error:
            own = getattr(error, "problems", [str(error)])
            own = [at_key(about, problem) for problem in own] if about else own
            self.add([at_key(key, problem) for problem in own] if key else own)

    def stop(self) -> None:
        """Raise them together, if there are any."""
        if self.found:
            raise InputError(dict.fromkeys(self.found))


def of_inputs(study: Study) -> Iterator[str]:
    known = known_inputs()
    for place, given in (
        ("target.inputs", study.target.inputs),
        ("compatibility.defaults", study.compatibility.defaults),
    ):
        for name in given:
            if name in (*METRICS, "vs30", "mechanism") or name.startswith("mag"):
                yield at_key(place, f"{name} is set by the target's own keys. Take it out")
            elif name not in known and not study.registry:
                yield at_key(place, f"no model takes {name!r}.{suggestion(name, known)}")


def of_regimes(study: Study) -> Iterator[str]:
    """One set of branches would put a subduction model on crustal sources, or the reverse."""
    regimes = study.target.regime
    families = set(map(regime_family, regimes))
    if len(families) > 1 and not study.tree.region:
        yield (
            at_key(
                "target.regime",
                f"{' and '.join(regimes)} need different models, but a study gives one "
                "set of branches. Give each its own entry under `regions`; or, to use one set all "
                "the same, name its tectonic region types under `tree.region`",
            )
        )


def of_measures(study: Study) -> Iterator[str]:
    """Values by measure must cover the target's."""
    imts, backbone = study.target.imts, study.tree.backbone
    yield from sigma.problems(study.tree.sigma, imts)
    if backbone and backbone.spread == "al_atik_youngs" and "PGV" in imts:
        yield (
            at_key(
                "tree.backbone.spread",
                "Al Atik and Youngs (2014) give no spread for PGV. Choose "
                "another, or take PGV out of `target.imts`",
            )
        )
    shift, tables = study.tree.shift, dict[str, Collection[str]]()
    for number, one in enumerate(study.tree.median_branches or (), 1):
        tables[f"tree.median_branches[{number}].spread"] = one.spread
    if shift:
        tables["tree.shift"] = shift.function.coefficients if shift.function else shift.ln_factor
    for key, table in tables.items():
        if lacking := [imt for imt in imts if imt not in table]:
            yield at_key(key, f"add a value for {', '.join(lacking)}")
    if beyond := [imt for imt in study.output.drawn if imt not in imts]:
        yield at_key(
            "output.drawn", f"{', '.join(beyond)} is not in `target.imts`. Add it, or take it out"
        )
    for number, given in enumerate(study.weights.models, 1):
        if beyond := [imt for imt in given.by_measure if imt not in imts]:
            yield (
                at_key(
                    f"weights.models[{number}].by_measure",
                    f"{', '.join(beyond)} is not in "
                    "`target.imts`, so no table would show that weight. Add it there, or take it "
                    "out",
                )
            )


def of_data(study: Study) -> Iterator[str]:
    """Settings that make sense only with a data set."""
    records = [spec.name for spec in study.data if spec.records]
    if not study.data and (study.weights.method in ("llh", "mvllh") or study.weights.by):
        yield at_key(
            "weights", "they are to come from data, but the study has no `data`. Use `equal`"
        )
    fitted = records or study.tree.fitted_sigma
    if not fitted and any("data" in (one.phi_ss, one.tau) for one in study.tree.sigma):
        yield at_key(
            "tree.sigma", "`data` needs a set of records under `data`. Give a value instead"
        )
    if study.scoring.weighting == "hazard" and not (study.hazard and study.data):
        yield (
            at_key(
                "scoring.weighting",
                "`hazard` needs `data`, and a `hazard` section from whose "
                "disaggregation the weights come",
            )
        )
    if study.scoring.weighting == "hazard" and study.weights.method == "mvllh":
        yield (
            at_key(
                "weights.method",
                "`mvllh` takes an earthquake's records together, so it cannot be "
                "weighted by the hazard. Use `llh`, or `scoring.weighting: equal`",
            )
        )
    yield from study.tree.problems(bool(records))


def of_calibration(study: Study) -> Iterator[str]:
    records = [spec.name for spec in study.data if spec.records]
    for number, fit in enumerate(study.calibration, 1):
        if fit.data not in records and not (fit.data is None and len(records) == 1):
            known = ", ".join(records) or "the study has none"
            yield at_key(
                f"calibration[{number}]", f"set `data` to the name of a set of records ({known})"
            )
