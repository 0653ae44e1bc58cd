"""What the analyst must be told about a comparison with felt intensities."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from gmselect.compatibility.inner import class_names
from gmselect.compatibility.site_term import BorrowedSiteTerm
from gmselect.core.notices import Notice
from gmselect.data.dataset import NOTE_COLUMNS, Dataset
from gmselect.intensity.catalogue import equation_scale
from gmselect.intensity.felt import ConvertedToIntensity
from gmselect.intensity.relation import Route
from gmselect.models.base import Model, layers, published
from gmselect.quantities.scenarios import column

_MISMATCH = "intensity_scales_differ"


def point_notes(dataset: Dataset, route: Route | None, vs30: float) -> pd.DataFrame:
    """A data note for each Vs30 that is assumed, and each distance derived for the correction."""
    factor = route.conversion.site_factor if route else None
    site = f"no Vs30: the target's {vs30:g} m/s is used"
    reasons = {"vs30": site + (f", with the site factor {factor:g}" if factor else "")}
    if route and route.conversion.residual_correction and route.relation.correction:
        reasons[route.relation.correction.metric] = (
            "the mean over simulated ruptures, for the intensity relation's correction"
        )
    notes = [
        (dataset.name, row, name, "filled", reason)
        for name, reason in reasons.items()
        for row in dataset.rows.index[np.isnan(column(dataset.rows, name))]
    ]
    return pd.DataFrame(notes, columns=NOTE_COLUMNS)


def relation_notices(dataset: Dataset, route: Route, vs30: float, given: bool) -> Iterator[Notice]:
    """The relation in use, the sites and the scales. `given` is false for the default relation."""
    relation, conversion = route.relation, route.conversion
    correction = ""
    if relation.correction:
        correction = f"with{'' if conversion.residual_correction else 'out'} its correction, "
    unverified = relation.component_unverified and not conversion.component
    yield Notice.of(
        "intensity_relation",
        ("" if given else "The study gives no `conversion`. ")
        + f"Motion becomes intensity by {relation.title} ({relation.region}), {correction}from "
        f"{'a blend of PGA and ' * conversion.blend}{conversion.imt} "
        f"in the component {route.component}"
        + (" (that choice of component is unverified)." if unverified else ".")
        + (f" {relation.caution}" if relation.caution and conversion.sigma is None else ""),
    )
    if (scale := dataset.intensity_scale or "MMI") != relation.scale:
        yield Notice.of(
            _MISMATCH,
            f"The observations are on the {scale} scale, but {relation.title} gives "
            f"{relation.scale}. They are compared degree for degree, with no conversion.",
        )
    yield Notice.of("sites_of_the_intensities", _sites(dataset, conversion.site_factor, vs30))


def _sites(dataset: Dataset, factor: float | None, vs30: float) -> str:
    total = len(dataset.rows)
    own = int(np.isfinite(column(dataset.rows, "vs30")).sum())
    sentences = []
    if own:
        unused = f", so the site factor {factor:g} is not applied to them" if factor else ""
        sentences.append(f"{own:,} of {total:,} points use their own Vs30{unused}.")
    if own < total:
        times = "no site factor: give `conversion.site_factor` if they are on softer ground"
        if factor:
            times = f"the motion is multiplied by the site factor {factor:g}"
        sentences.append(
            f"{total - own:,} of {total:,} points have no Vs30. They are put on the target's "
            f"{vs30:g} m/s, and {'there is ' * (not factor)}{times}."
        )
    return " ".join(sentences)


def model_notices(dataset: Dataset, models: Mapping[str, Model]) -> Iterator[Notice]:
    """The routes, sigmas and scales of single models, by name."""
    scale = dataset.intensity_scale or "MMI"
    some_vs30 = np.isfinite(column(dataset.rows, "vs30")).any()
    for name, model in models.items():
        inner = published(model)
        if isinstance(model, ConvertedToIntensity):
            yield from (replace(notice, model=name) for notice in model.notices)
            yield from _sigma_notice(model.route)
            if some_vs30 and not any(
                "vs30" in one.inputs
                for one in layers(model)
                if one is inner or isinstance(one, BorrowedSiteTerm)
            ):
                text = "It takes no Vs30, so it gives its own site at points that have one."
                yield Notice.of("sites_of_the_intensities", text, name)
            continue
        text = "It predicts intensity itself, so no relation or site factor is applied."
        yield Notice.of("intensity_equation", text, name)
        scales = set(map(equation_scale, class_names(inner) or [inner.name]))
        own = scales.pop() if len(scales) == 1 else None
        if own != scale:
            gives = f"it gives {own}" if own else "its own scale is not known"
            text = f"The observations are on the {scale} scale, and {gives}. Nothing is converted."
            yield Notice.of(_MISMATCH, text, name)


def _sigma_notice(route: Route) -> Iterator[Notice]:
    conversion, title = route.conversion, route.relation.title
    if conversion.sigma is not None:
        return
    if route.published_sigma is None:
        text = f"{title} give no standard deviation, so {route.sigma:g} units is assumed"
    elif route.coefficients.sigma_unverified and not conversion.residual_correction:
        text = f"The standard deviation {route.sigma:g} of {title} is unverified"
    else:
        return
    yield Notice.of("assumed_sigma", f"{text}. Set `conversion.sigma` to change it.")
