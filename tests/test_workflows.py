"""What the workflows must provide, since a runner's own versions change without notice."""

import re

import yaml

from .support.samples import ROOT


def test_code_server_gets_the_node_that_it_needs():
    script = (ROOT / "scripts" / "install-code-server.sh").read_text("utf-8")
    workflow = yaml.safe_load((ROOT / ".github" / "workflows" / "tests.yml").read_text("utf-8"))
    steps = workflow["jobs"]["checks"]["steps"]
    provided = [each["with"]["node-version"] for each in steps if "setup-node" in str(each)]
    assert provided == re.findall(r"runs on Node (\d+)", script) != []
