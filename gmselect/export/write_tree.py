"""Branch sets to the files that the engine reads: the XML, and the tables beside it."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Comment, Element, SubElement

from gmselect.core.errors import InputError
from gmselect.export.branch_set import (
    TREE_FILE,
    BranchSet,
    TreeBranch,
    engine_name,
    on_disk,
    with_files,
)
from gmselect.export.model_text import model_text
from gmselect.export.stops import with_stops

NRML = "http://openquake.org/xmlns/nrml/0.5"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_RESERVED = re.compile(
    r"(gmm_logic_tree|source_model|site_model|job|merged|measures)(_.*)?\.(xml|csv|ini|json)",
    re.IGNORECASE,
)


def content_name(stem: str, suffix: str, content: bytes) -> str:
    """A file name that other content does not share.

    hazardlib caches a table's values by its bare file name, so two tables of one name would give
    each other's values, even from different folders.
    """
    safe = re.sub(r"[^A-Za-z0-9_.-]+", "_", stem)[:80].strip("._-") or "table"
    return f"{safe}-{hashlib.sha256(content).hexdigest()[:8]}{suffix}"


def with_absolute_paths(params: Mapping[str, Any]) -> dict[str, Any]:
    """With each file that hazardlib opened from disk named so that it is copied."""
    return with_files(
        params, lambda _, name: str(Path(name).absolute()) if Path(name or "").is_file() else name
    )


def with_tables_beside(branch: TreeBranch, files: dict[str, bytes]) -> TreeBranch:
    """The branch naming its tables by bare file names, whose contents are added to `files`."""

    def beside(key: str, value: Any) -> Any:
        if not on_disk(value):
            return value
        path = Path(value)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise InputError(f"{path}: the table of {branch.id!r}: {error.strerror}") from error
        taken = any(n.lower() == path.name.lower() and c != content for n, c in files.items())
        plain = re.fullmatch(r"[\w.+-]+", path.name) and not _RESERVED.fullmatch(path.name)
        name = path.name if plain and not taken else content_name(path.stem, path.suffix, content)
        files[name] = content
        return name

    return replace(branch, params=with_files(branch.params, beside))


def tree_files(
    sets: Sequence[BranchSet], others: Mapping[str, Sequence[BranchSet]] | None = None
) -> dict[str, bytes]:
    """The XML, that of any `others` by file name, and a copy of every table on disk they name."""
    tables: dict[str, bytes] = {}
    trees = {name: _tree(own, tables) for name, own in {TREE_FILE: sets, **(others or {})}.items()}
    return trees | dict(sorted(tables.items()))


def _tree(sets: Sequence[BranchSet], tables: dict[str, bytes]) -> bytes:
    names = [engine_name(one.region) for one in sets]
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(f"two regions are named {twice[0]!r} in the engine. Rename one")
    # The engine treats a measure's weight as 1 in a branch that does not list it while another
    # does, even in another region. So every branch lists every such measure.
    imts = list(dict.fromkeys(imt for branch_set in sets for imt in branch_set.imts))
    root = Element("nrml", xmlns=NRML)
    tree = SubElement(root, "logicTree", logicTreeID="gmselect")
    for number, branch_set in enumerate(sets, start=1):
        parent = SubElement(
            tree,
            "logicTreeBranchSet",
            uncertaintyType="gmpeModel",
            branchSetID=f"bs{number}",
            applyToTectonicRegionType=engine_name(branch_set.region),
        )
        _comment(parent, branch_set.note)
        for branch in with_stops(branch_set).branches:
            _add_branch(parent, with_tables_beside(branch, tables), imts)
    return xml_bytes(root)


def xml_bytes(root: Element) -> bytes:
    """An indented UTF-8 document."""
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode")
    if found := _NOT_XML.search(text):
        near = text[max(found.start() - 30, 0) : found.end()]
        raise InputError(f"XML cannot hold the control character in {near!r}. Delete it")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()


def write_files(files: dict[str, bytes], folder: Path) -> None:
    """Put each file in `folder`, whole or not at all."""
    for name, content in files.items():
        partial = folder / f".{name}.partial"
        partial.write_bytes(content)
        partial.replace(folder / name)


def _comment(parent: Element, text: str) -> None:
    if text:
        parent.append(Comment(f" {re.sub('-{2,}', '-', text)} "))


def _add_branch(parent: Element, branch: TreeBranch, imts: Sequence[str]) -> None:
    element = SubElement(parent, "logicTreeBranch", branchID=branch.id)
    _comment(element, branch.note)
    text = model_text(branch.model, branch.params)
    if "\n" in text:
        text = "".join(f"\n{' ' * 10}{line}" for line in text.split("\n")) + f"\n{' ' * 8}"
    SubElement(element, "uncertaintyModel").text = text
    SubElement(element, "uncertaintyWeight").text = repr(float(branch.weight))
    for imt in imts:
        SubElement(element, "uncertaintyWeight", imt=imt).text = repr(float(branch.weight_for(imt)))
