"""A lower layer does not name a route, template or record type of a layer above it.

import-linter cannot see these, because they are named in strings.
"""

import ast
import re
from importlib import import_module

import pytest
from django.urls import get_resolver

from facilities.recordkeeping.kind import all_kinds
from tests.permissions.test_routes import url_map
from tests.processes import ROOT

LAYERS = ["facilities", "records", "compliance", "coatledger"]
# The folders of templates/ that belong to a lower layer.
FOLDERS = {
    "facilities": ["facilities", "recordkeeping"],
    "records": ["records", "control", "inventory", "imports", "data_sheets"],
}
# The site's frame, which every layer's pages stand in, and the pages where people arrive.
FRAME = re.compile(r"(facility_)?base\.html|parts/.*|home|account_login")
# Where a string is a name: given to one of these, or compared with a journal row's type.
NAMING = {"url", "reverse", "redirect", "Link", "note", "Change", "all_kinds", "all_sources"}
TEMPLATES = ROOT / "templates"


def owners():
    """The layer of each name."""
    found = {slug: type(kind).__module__ for slug, kind in all_kinds().items()}
    for each in get_resolver().url_patterns:
        if module := getattr(each, "urlconf_name", None):
            found |= {name: module.__name__ for name, _, _ in url_map(each)}
        else:
            found[each.name] = "coatledger"
    for path in ROOT.glob("[!.]*/**/navigation.py"):
        if (parts := path.relative_to(ROOT).with_suffix("").parts)[0] in LAYERS:
            types = getattr(import_module(".".join(parts)), "JOURNAL_TYPES", ())
            found |= dict.fromkeys(types, parts[0])
    lower = {folder: layer for layer, folders in FOLDERS.items() for folder in folders}
    for path in TEMPLATES.rglob("*.html"):
        name = path.relative_to(TEMPLATES)
        found[name.as_posix()] = lower.get(name.parts[0], "compliance")
    return {name: module.partition(".")[0] for name, module in found.items()}


def names_in_python(source):
    """A single word such as "usage" counts only where a name is due; it has other meanings."""
    for node in ast.walk(ast.parse(source)):
        due = []
        if isinstance(node, ast.Constant) and re.search("[-/]", str(node.value)):
            due = [node]
        elif isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in NAMING:
            due = node.args
        elif isinstance(node, ast.Subscript) and ast.unparse(node.value)[:-2] in NAMING:
            due = [node.slice]
        elif isinstance(node, ast.keyword) and (node.arg or "").startswith("record_type"):
            due = ast.walk(node)
        yield from (each.value for each in due if isinstance(each, ast.Constant))


def names_in_template(source):
    return re.findall(r"""{% (?:url|include|extends) ["']([^"']+)""", source)


def named_from_above(layer, names, owner):
    above = LAYERS[LAYERS.index(layer) + 1 :]
    return [name for name in names if owner.get(name) in above and not FRAME.fullmatch(name)]


@pytest.mark.parametrize("layer", FOLDERS)
def test_a_layer_names_nothing_above_it(layer):
    files = dict.fromkeys((ROOT / layer).rglob("*.py"), names_in_python)
    for folder in FOLDERS[layer]:
        files |= dict.fromkeys((TEMPLATES / folder).rglob("*.html"), names_in_template)
    owner = owners()
    assert [
        f"{path.relative_to(ROOT)}: {name}"
        for path, names in files.items()
        for name in named_from_above(layer, names(path.read_text("utf-8")), owner)
    ] == []


def test_each_way_of_naming_is_noticed():
    source = """
url("dashboard", facility), url("journal", facility), all_kinds()["usage"], {"usage": 1}
template = "dashboard/home.html"
rows.filter(record_type__in=["tokens"])
"""
    names = [*names_in_python(source), *names_in_template("{% url 'entry' facility.code %}")]
    found = set(named_from_above("facilities", names, owners()))
    assert found == {"dashboard", "usage", "dashboard/home.html", "tokens", "entry"}
