"""How a model or wrapper tells the export which of hazardlib's models stands for it.

The export measures every form against the branch, and fits factors by period to what is left. So a
wrapper that only scales by period offers nothing, and an offer need not be exact.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, runtime_checkable


@dataclass(frozen=True)
class EngineForm:
    """A hazardlib class and its arguments. An argument given as bytes is a file's content."""

    model: str
    params: Mapping[str, Any] = field(default_factory=dict)
    only_at: tuple[str, ...] = ()
    """The measures that its files hold, if the class does not interpolate between them."""


@runtime_checkable
class HasEngineForms(Protocol):
    """A layer that hazardlib can compute by other means than a factor on the published class."""

    def engine_models(self, imts: Sequence[str]) -> Sequence[EngineForm]:
        """Models that stand for this layer and all inside it, at these measures."""


@runtime_checkable
class HasEngineSigma(Protocol):
    """A layer whose sigma is one of ModifiableGMPE's options, or that times factors by period."""

    def engine_sigma(self) -> Mapping[str, Any]:
        """The option, with its arguments."""
