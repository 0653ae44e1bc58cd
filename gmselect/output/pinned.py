"""`pinned.yaml`: the study with its tree written out."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from gmselect.files import manifest
from gmselect.stages.pinned import SECTIONS, pinned

if TYPE_CHECKING:
    from gmselect.pipeline.results import RegionalResults, Results

FILE = "pinned.yaml"
_HEAD = """\
# The study with its tree written out by gmselect. It gives the same tree whatever the registry and
# the defaults of a later release are, and its records still test that tree.
# Edit the weights and rewrite the reasons, then run it into another folder. If you move this file,
# mend `paths_from`.
"""


def pinned_file(results: "Results | RegionalResults", folder: Path) -> dict[str, bytes]:
    """For a run that is written to `folder`; nothing for results that were put together by hand."""
    study, parts = results.study, getattr(results, "parts", {"": results})
    if not all(part.built for part in parts.values()):
        return {}
    trees = {name: pinned(part.built) for name, part in parts.items()}
    given = study.as_given() | {"paths_from": manifest.relative(study.folder, folder)}
    content = {"format": study.format, **_unpinned(given), **trees.get("", {})}
    if "regions" in content:
        regions = content.pop("regions")
        content["regions"] = [_unpinned(one) | trees[one["name"].strip()] for one in regions]
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "width": 100}
    return {
        FILE: (
            _HEAD + yaml.dump(content, Dumper=_Dumper, default_flow_style=None, **options)
        ).encode()
    }


def _unpinned(content: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in content.items() if key not in SECTIONS}


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        """A value that occurs twice is written twice, so that each can be edited."""
        return True
