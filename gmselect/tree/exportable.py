"""Whether a model reaches the engine as its own hazardlib class, alike in every release."""

from gmselect.compatibility.faulting import FaultingAdjustment
from gmselect.compatibility.site_term import BorrowedSiteTerm
from gmselect.models import releases
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, layers, published
from gmselect.target import Target


def obstacles(model: Model, target: Target) -> list[str]:
    """Why a compatible model would not go out exactly, as its class times factors by period.

    It is empty for a model that would. Nothing is evaluated, so it is cheap.
    """
    base = published(model)
    if not isinstance(base, HazardlibModel):
        return ["hazardlib lacks it, so the engine gets a table"]
    if base.magnitude_scale != "Mw":
        return [f"it takes {base.magnitude_scale}, so the engine gets a table"]
    differences = releases.differences(base.class_name, base.params, target.imts)
    found = [f"engine {one.release} {one.reason}" for one in differences]
    adjusted = any(isinstance(layer, FaultingAdjustment) for layer in layers(model))
    if adjusted and target.mechanism == "unspecified":
        found.append("the engine cannot apply its style-of-faulting factors")
    if any(isinstance(layer, BorrowedSiteTerm) for layer in layers(model)):
        found.append("it borrows its site term")
    return found
