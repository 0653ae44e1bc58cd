"""What the tree takes from the scoring."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import ModelError
from gmselect.data.dataset import Dataset
from gmselect.intensity.felt import as_intensity
from gmselect.intensity.settings import IntensityConversion
from gmselect.models.base import Model, Prediction
from gmselect.scoring.assessment import Assessment
from gmselect.tree.eligible import FinalForm, padded, predict_padded
from gmselect.tree.evaluation import Evaluator
from gmselect.tree.evidence import Evidence
from gmselect.tree.fitted_sigma import estimates
from gmselect.tree.identity import Identities, identify
from gmselect.tree.observations import Observations, Rows, relevance
from gmselect.tree.sigma import Fitted


def final_rows(table: pd.DataFrame, prepared: Mapping[str, FinalForm]) -> pd.DataFrame:
    """The rows of a scoring table that are about the final form of these candidates."""
    final = {name: one.adjusted for name, one in prepared.items()}
    return table[table["adjusted"] == table["model"].map(final)]


def _shares(datasets: Sequence[Dataset]) -> list[float]:
    return [one.weight / sum(other.weight for other in datasets) for one in datasets]


def evidence(
    datasets: Sequence[Dataset],
    assessments: Sequence[Assessment],
    prepared: Mapping[str, FinalForm],
    score: str,
    identities: Identities | None = None,
    least: float = -9.0,
) -> list[Evidence]:
    """`least` is the Mw from which an earthquake is of the size that matters."""
    labels, found = (identities or identify(datasets, assessments)).events, []
    for one, share, events in zip(assessments, _shares(datasets), labels, strict=True):
        sums = final_rows(one.event_sums, prepared)
        sums = sums.assign(event=sums["event"].map(events))
        mag = one.records["mag"].groupby(one.records["event"].map(events)).mean()
        sizes = dict(zip(mag.index, relevance(mag.to_numpy(float), least), strict=True))
        summed = Evidence.from_sums(one.dataset, share, sums, score)
        found.append(replace(summed, relevance=sizes, weighted=one.weights is not None))
    return found


def observations(
    datasets: Sequence[Dataset],
    assessments: Sequence[Assessment],
    prepared: Mapping[str, FinalForm],
    compatibility: Compatibility,
    identities: Identities | None = None,
) -> list[Observations]:
    same = identities or identify(datasets, assessments)
    sets = zip(datasets, _shares(datasets), assessments, same.events, same.stations, strict=True)
    return [_observed(*one, prepared, compatibility) for one in sets]


def _observed(
    dataset: Dataset,
    share: float,
    assessment: Assessment,
    events: Mapping[str, str],
    stations: Mapping[str, str],
    prepared: Mapping[str, FinalForm],
    compatibility: Compatibility,
) -> Observations:
    """The scored models' predictions are reused; any other model is evaluated."""
    imts, felt = assessment.imts, assessment.kind == "intensities"
    conversion = (dataset.spec and dataset.spec.conversion) or IntensityConversion()
    weighted = np.flatnonzero(assessment.mask)
    table = dataset.rows.iloc[weighted]
    scored = [
        (one.model, padded(own.rows(weighted), imts))
        for name, one in prepared.items()
        if (own := assessment.predictions.get((name, one.adjusted))) is not None
    ]
    known, evaluate = {id(model) for model, _ in scored}, Evaluator(table, imts, known=scored)

    def predict(model: Model, rows: Rows) -> Prediction:
        if not felt or id(model) in known:
            return evaluate(model).rows(rows)
        model = as_intensity(model, conversion, compatibility)
        return predict_padded(model, table.iloc[rows], imts)

    records = assessment.records.iloc[weighted]
    values = assessment.observed.iloc[weighted].to_numpy(dtype=float).T

    @cache
    def further() -> Observations:
        more = dataset.other_measures().reindex(table.index).dropna(axis=1, how="all")
        at = Evaluator(table, list(more.columns), _where_given)
        return replace(
            found,
            imts=at.imts,
            values=np.log(more.to_numpy(dtype=float).T),
            predict=lambda model, rows: at(model).rows(rows),
            counts_for=1.0,
        )

    found = Observations(
        assessment.dataset,
        share,
        imts,
        records["event"].map(events).to_numpy(dtype=str),
        records["mag"].to_numpy(dtype=float),
        records["distance"].to_numpy(dtype=float),
        values if felt else np.log(values),
        predict,
        records["vs30"].to_numpy(dtype=float),
        records["station"].map(stations).to_numpy(dtype=object),
        1.0 if assessment.weights is None else assessment.weights.iloc[weighted].to_numpy().T,
        None if felt else further,
    )
    return found


def _where_given(model: Model, rows: pd.DataFrame, imts: Sequence[str]) -> Prediction:
    """NaN at each measure for which the model fails."""
    try:
        return predict_padded(model, rows, imts)
    except ModelError:
        values = np.full((4, len(imts), len(rows)), np.nan)
    for m, imt in enumerate(imts):
        with suppress(ModelError):
            own = predict_padded(model, rows, [imt])
            values[:, [m]] = own.ln_median, own.sigma, own.tau, own.phi
    return Prediction(tuple(imts), *values)


def fitted_deviations(
    assessments: Sequence[Assessment], prepared: Mapping[str, FinalForm]
) -> dict[str, Fitted]:
    """Each model's tau and phi_ss by measure, as `data` gives them."""
    fitted: dict[str, dict[str, dict[str, float]]] = {name: {} for name in prepared}
    for row in estimates(assessments, prepared).to_dict("records"):
        fitted[row["model"]].setdefault(row["part"], {})[row["imt"]] = row["value"]
    return dict(fitted)
