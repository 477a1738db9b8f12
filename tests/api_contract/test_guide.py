"""The examples in the docs, run as they are printed."""

import json
import os
import re
import shutil
import subprocess
import sys
from io import StringIO
from shlex import split

import pytest
from django.core.management import call_command

from tests.inventory.shop import material, stock_up, used
from tests.plant import Plant
from tests.processes import ROOT


def examples(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


@pytest.fixture
def shop(transactional_db):
    plant = stock_up(Plant())
    plant.correct("materials", material(plant, "enamel"), aliases=["ECS-4410"])
    return plant


@pytest.fixture
def run(shop, live_server):
    """Runs a command with the token that the guide's own command makes."""
    printed = StringIO()
    call_command(*split(examples("api.md", "sh")[0])[2:], stdout=printed)
    site = {"SITE": live_server.url, "FACILITY": "acme", "TOKEN": printed.getvalue().split()[-1]}
    environment = {**os.environ, **site, "no_proxy": "*"}
    return lambda *command: subprocess.run(command, env=environment, capture_output=True, text=True)


@pytest.mark.skipif(not (shutil.which("curl") and shutil.which("sh")), reason="needs curl and sh")
def test_the_curl_command_stores_its_purchase_once(shop, run):
    (command,) = [each for each in examples("api.md", "sh") if each.startswith("curl")]
    first, again = run("sh", "-c", command), run("sh", "-c", command)
    assert (first.returncode, again.returncode, again.stdout) == (0, 0, first.stdout)
    assert json.loads(first.stdout)["material"] == "enamel"
    assert shop.records("purchases").get().amount == (600, "L")


def test_the_python_client_pushes_pages_and_reports_a_refusal(shop, run):
    (client,) = examples("api.md", "python")
    paging = "print(len(list(every('purchases/?page_size=1'))))"
    for _ in range(2):
        done = run(sys.executable, "-I", "-S", "-c", client + paging)
        assert done.stdout == "Waiting to be matched: ECS-9999\n2\n", done.stderr
    refused = run(sys.executable, "-I", "-S", "-c", client.replace('"27.5"', '"28"'))
    assert refused.stderr.startswith("Refused (409)")


def test_the_reference_s_inventory_examples_give_the_amounts_it_states(shop):
    mix, allocation = map(json.loads, examples("api-reference.md", "json")[2:4])
    shop.add("mixes", **mix)
    mixed = {"operation": "booth-1", "date": "2025-03-03", "quantity": 22, "unit": "gal"}
    shop.add("mix-usage", mix=mix["code"], **mixed)
    shop.add("allocations", **allocation)
    assert [row[2] for row in used(shop)] == ["16", "4", "2", "30", "15"]
