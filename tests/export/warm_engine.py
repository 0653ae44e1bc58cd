"""Imports each release of the engine once, as that is three quarters of a small job's time.

`engine_run` starts a script, which runs each job's `oq run` in a fork of itself. So the jobs have
that function's environment, and share nothing in memory. It needs a system that can fork.
"""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path
from subprocess import CompletedProcess
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from unittest.mock import patch

from gmselect.output import engine

_SCRIPT = """
import json, os, sys
asked, answers = open({asked!r}), open({answers!r}, "w", buffering=1)
from openquake.commands.__main__ import oq
from openquake.commonlib import logs
import openquake.commands.run
if hasattr(logs, "get_tag"):
    logs.get_tag("")  # 3.23 would read a map for every job
print(file=answers)
for line in asked:
    folder, sys.argv[1:] = json.loads(line)
    if not os.fork():
        os.chdir(folder)
        os.dup2(os.open("stderr", os.O_WRONLY | os.O_CREAT), 2)
        oq()
        break
    print(os.wait()[1], file=answers)
"""


@contextmanager
def _worker(release):
    with TemporaryDirectory() as pipes, TemporaryDirectory() as empty, ThreadPoolExecutor() as pool:
        names = {name: f"{pipes}/{name}" for name in ("asked", "answers")}
        for name in names.values():
            os.mkfifo(name)
        script = _SCRIPT.format(**names).encode()

        def serve():
            with engine.engine_run(Path(empty), "warm.py", release, {"warm.py": script}):
                pass

        served = pool.submit(serve)
        with open(names["asked"], "w", buffering=1) as asked, open(names["answers"]) as answers:
            if not answers.readline():
                served.result()
            yield asked, answers


@contextmanager
def warm(releases):
    """Within it, `engine_run` takes its jobs to these releases: folders, or "" for our own."""
    with ExitStack() as stack:
        folders = [os.path.abspath(release) for release in releases if release]
        workers = {folder: stack.enter_context(_worker(folder)) for folder in ("", *folders)}

        def run(command, cwd, env, **_):
            asked, answers = workers.get(env.get("PYTHONPATH"), workers[""])
            quiet = ["run", "--loglevel", "error"]  # each line of its log waits for the disk
            print(json.dumps([str(cwd), quiet + command[command.index("run") + 1 :]]), file=asked)
            code = int(answers.readline())
            return CompletedProcess(command, code, b"", (cwd / "stderr").read_bytes())

        with patch.object(engine, "subprocess", SimpleNamespace(run=run)):
            yield
