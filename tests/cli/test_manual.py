"""The manual's commands run as written, and its links lead somewhere."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest
from typer.main import get_command

from tests.console.site import until, up
from tests.support.command import tollbook
from tests.support.servers import ROOT
from tollbook_cli.main import app
from tollbook_runtime.settings import Settings

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))
}
RUNS = """Пробег, март 2019
id;account;date;train;segment;gross_tonnes;line_group;km
r1;cargo;04.03.2019;40101;freight;1450,5;A;120,25
r2;cargo;15.03.2019;40101;freight;3770,1;B;1 003,215
r3;express;16.03.2019;8601;passenger;380;A;100
Общо;;;;;5600,6;;1223,465
"""


def block(page, beginning):
    """The one block of code on a page that begins so."""
    [found] = [text for text in re.findall(r"```\w+\n(.*?)```", PAGES[page], re.S) if text.startswith(beginning)]
    return found


def shell(script, folder, **variables):
    """What a script prints. It must succeed to its last line."""
    environment = os.environ | variables | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        ["bash", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def first_steps(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    shell("tollbook init bg-rail; tollbook load bg-rail; tollbook import bg-rail", folder)
    return folder


@pytest.fixture
def folder(first_steps, tmp_path):
    """The starter files, and books in tollbook-data in which their month has accrued."""
    return shutil.copytree(first_steps, tmp_path / "work")


def test_the_readme(tmp_path):
    printed = shell(block("README.md", "tollbook init"), tmp_path)
    assert "0000000001" in printed
    assert "Charging Methodology" in printed
    assert list(tmp_path.glob("invoices/*.pdf"))


@pytest.mark.slow
def test_closing_and_explaining(folder):
    shell(block("docs/closing.md", "tollbook close"), folder)
    assert "Close report for March 2019" in shell(block("docs/close-report.md", "tollbook close"), folder)
    assert len(list(folder.glob("invoices/*.pdf"))) == 5
    shell(block("docs/documents.md", "tollbook sales-register"), folder)
    assert "BG990000012,BGN,standard,20," in (folder / "vat.csv").read_text("utf-8")
    assert sum(name.endswith(".pdf") for name in ZipFile(folder / "march.zip").namelist()) == 5
    examples = re.findall(r"\| `(tollbook explain .*)` \|", PAGES["docs/explain.md"])
    assert len(examples) == 4
    assert all("train-km" in shell(example, folder) for example in examples)


def test_acknowledging_a_finding(folder):
    run = "cargo,2019-03-04,7,freight,900,A,50"
    (folder / "twins.csv").write_text(f"id,account,date,train,segment,gross_tonnes,line_group,km\nt1,{run}\nt2,{run}\n")
    printed = shell("tollbook import twins.csv\n" + block("docs/acknowledging.md", "tollbook findings"), folder)
    assert re.search(r"cure: void .*acknowledged by .*two sections.*0000000001", printed, re.S)


def test_deriving_trying_and_converting_a_tariff(folder):
    shell(
        block("docs/tariffs.md", "tollbook tariff derive") + block("docs/tariffs.md", "tollbook tariff convert"), folder
    )
    assert "cargo" in (folder / "accounts.csv").read_text("utf-8")
    assert "EUR" in tollbook("tariff", "show", "bg-rail", "--on", "2026-01-01", cwd=folder).stdout


def test_a_dry_run_prints_what_the_page_shows(folder):
    (folder / "runs.csv").write_text(RUNS, "windows-1251")
    command, *shown = block("docs/files.md", "$ tollbook import").splitlines()
    printed = shell(command.removeprefix("$ "), folder).splitlines()
    assert [line for line in printed if not line.startswith("  Warning")] == shown


def test_mending_bad_rows(folder):
    (folder / "runs.csv").write_text(RUNS.replace("freight;1450", "fraight;1450").partition("Общо")[0], "utf-8")
    script = block("docs/files.md", "tollbook import runs.csv --skip")
    mend = "sed -i.old s/fraight/freight/g bad.csv"
    assert shell(script.replace("# mend bad.csv", mend), folder) == "runs.csv: 2 events\nbad.csv: 1 event\n"


@pytest.mark.slow
def test_rebuilding_and_restoring(folder):
    (folder / "bg-rail").rename(folder / "march")
    shell(block("docs/recovery.md", "tollbook import") + block("docs/recovery.md", "tollbook backup"), folder)
    assert "2019-03" in tollbook("status", "--data", "restored", cwd=folder).stdout


def test_tokens(folder):
    assert "Sample carrier" in shell(block("docs/console.md", "tollbook token"), folder)


@pytest.mark.skipif(not shutil.which("curl"), reason="no curl")
def test_sending_an_event_with_curl(folder):
    with up(Settings(data=folder / "tollbook-data")) as site:
        script = block("docs/api.md", "curl").replace("http://127.0.0.1:8000", site.url)
        shell(script, folder, TOKEN=site.secret, no_proxy="127.0.0.1")
        until(lambda: "120.25" in site.api.get("/v1/explanations/event?regime=bg-rail&id=r1").text)


def unknown_parts(mention):
    """What the command line does not know, of a command and options that a page names."""
    command, words = get_command(app), mention.split()
    while words and hasattr(command, "commands") and not words[0].startswith("-"):
        if words[0] not in command.commands:
            return words[:1]
        command = command.commands[words.pop(0)]
    options = {name for parameter in command.params for name in parameter.opts} | {"--help"}
    return [name for name in re.findall(r"--[a-z-]+", mention) if name not in options]


def test_every_command_and_option_that_a_page_names_exists():
    pattern = r"(?:^ *|`|\$ |/bin/)tollbook ([a-z][^`#\n]*)|run --rm .*?clerk ([a-z].*)"
    mentions = [(page, "".join(found)) for page, text in PAGES.items() for found in re.findall(pattern, text, re.M)]
    assert len(mentions) > 80
    assert [(page, mention) for page, mention in mentions if unknown_parts(mention)] == []
    assert (unknown_parts("tariff guess"), unknown_parts("close --fast")) == (["guess"], ["--fast"])


def test_every_link_leads_to_a_file_and_its_heading():
    links = [
        (page, *link)
        for page, text in PAGES.items()
        for link in re.findall(r'(?:\]\(|src=")([\w./-]*)#?([\w-]*)[)"]', text)
    ]
    assert len(links) > len(PAGES)
    for page, path, anchor in links:
        target = (ROOT / page).parent / path if path else ROOT / page
        assert target.exists(), (page, path)
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings], (
                page,
                anchor,
            )
