import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
import requests
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.processes import ROOT


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pins = dict(line.split(";")[0].strip().split("==") for line in lines)
    for wanted in map(
        Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]
    ):
        assert pins[canonicalize_name(wanted.name)] in wanted.specifier


@pytest.mark.processes
def test_the_wheel_serves_its_own_pages_and_styles(site, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    site.env["PYTHONPATH"] = str(tmp_path / "installed")
    site.command = [sys.executable, shutil.copy(ROOT / "manage.py", site.folder)]
    assert site.python("import coatledger; print(coatledger.__file__)").startswith(str(tmp_path))
    with site.serving() as server:
        assert "Sign in" in requests.get(server.url).text
        for path in ROOT.glob("static/**/*.*"):
            served = requests.get(f"{server.url}/{path.relative_to(ROOT).as_posix()}")
            assert served.content == path.read_bytes()
