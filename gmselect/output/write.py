"""The files of a run."""

import io
import json
from pathlib import Path
from typing import TYPE_CHECKING

import networkx as nx

from gmselect.core.parallel import mapped
from gmselect.files import manifest
from gmselect.files.csv_text import csv_text
from gmselect.files.folder import replace_folder
from gmselect.output.pinned import pinned_file

if TYPE_CHECKING:
    from gmselect.pipeline.results import RegionalResults, Results

REPORT = "report.html"


def result_files(results: "Results | RegionalResults") -> dict[str, bytes]:
    """Every output but the report and the manifest, by its path in the folder."""
    tables = results.tables()
    texts = zip(tables, mapped(csv_text, tables.values()), strict=True)
    files = {f"{name}.csv": text.encode() for name, text in texts}
    graph, graphml = results.tree, io.BytesIO()
    nx.write_graphml_xml(graph, graphml)
    files["tree.graphml"] = graphml.getvalue()
    files["tree.json"] = (
        json.dumps(
            {  # networkx's node-link form, whose default key for the edges differs by version
                "directed": True,
                "multigraph": False,
                "graph": graph.graph,
                "nodes": [{"id": node, **data} for node, data in graph.nodes(data=True)],
                "edges": [{"source": a, "target": b, **d} for a, b, d in graph.edges(data=True)],
            },
            indent=1,
        )
        + "\n"
    ).encode()
    return files | {f"openquake/{name}": content for name, content in results.openquake.items()}


def write(results: "Results | RegionalResults", folder: Path) -> list[str]:
    """Write the whole folder. Returns the names under which edited outputs were kept."""
    from gmselect.report.render import render

    study = results.study
    files = result_files(results) | pinned_file(results, folder)
    files[REPORT] = render(results).encode()
    files[manifest.FILE] = manifest.as_bytes(
        {
            "format": manifest.FORMAT,
            "program": "gmselect",
            "versions": results.versions,
            "seed": study.seed,
            "synthetic_data": results.synthetic,
            "study_folder": {
                "from_here": manifest.relative(study.folder, folder),
                "absolute": study.folder.resolve().as_posix(),
            },
            "study_file": study.file.name if study.file else None,
            "study": study.in_full(),
            "study_as_given": study.as_given(),
            "inputs": results.inputs,
            "outputs": {name: manifest.digest(content) for name, content in sorted(files.items())},
        }
    )
    return replace_folder(folder, files)
