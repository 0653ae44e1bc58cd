"""Every choice between the formats of a study. A format chooses defaults and nothing else."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

LATEST = 2


@dataclass(frozen=True)
class Defaults:
    """The values given here are those of the latest format."""

    screening: Mapping[str, Any]
    compatibility: Mapping[str, Any]
    """Values for the keys of these two sections that a study leaves out."""
    selection: str = "merit"
    host_rock: str | None = "own"
    fit_at_target_periods: bool = True
    """For the host of `hybrid_empirical`."""
    suites: bool = True
    """Whether a card that has a published suite gives all its branches, or the central one."""
    national_weights: bool = True
    """Whether the weights lean towards the place's own models, and data only move them."""
    shifts: bool = True
    widens: bool = True
    overrules_files: bool = False
    """Whether a unit or a component in the study holds against what the data file says."""
    mixes_regimes: bool = False
    """Whether the layouts that say so keep their rows of every regime."""
    missing_measures: str = "reweight"
    common_rows: bool = True
    """Whether a few rows that one model cannot predict are left out, and not the model."""


DEFAULTS = {
    1: Defaults(
        screening={},
        compatibility={},
        selection="span",
        host_rock=None,
        fit_at_target_periods=False,
        suites=False,
        national_weights=False,
        shifts=False,
        widens=False,
        overrules_files=True,
        mixes_regimes=True,
        missing_measures="set_aside",
        common_rows=False,
    ),
    2: Defaults(
        screening={
            "unknown": "reject_unnamed",
            "admit": True,
            "national_use": True,
            "borrow_site_term": "where_needed",
        },
        compatibility={"assume_fore_arc": True},
    ),
}
