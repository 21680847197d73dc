"""What a release's manual and examples tell a user to run, run on today's code."""

import json
import re
import selectors
import shutil
import subprocess
import sys
from contextlib import nullcontext

import yaml

from tests.released.comparing import lines, losses
from tests.released.making import write
from tests.released.site import serving
from tests.released.topics import topic_prefix
from tests.released.trees import PATIENCE_SECONDS, require, until

RUNS = """Пробег, март 2019
id;account;date;train;segment;gross_tonnes;line_group;km
r1;cargo;04.03.2019;40101;freight;1450,5;A;120,25
r2;cargo;15.03.2019;40101;freight;3770,1;B;1 003,215
r3;express;16.03.2019;8601;passenger;380;A;100
Общо;;;;;5600,6;;1223,465
"""


class Manual:
    def __init__(self, old, today, scratch, kafka):
        self.old, self.today, self.scratch, self.kafka = old, today, scratch, kafka

    def block(self, page, beginning):
        """The one block of code on a page of the release that begins so."""
        blocks = re.findall(r"```\w+\n(.*?)```", (self.old.root / page).read_text("utf-8"), re.S)
        [found] = [text for text in blocks if text.startswith(beginning)]
        return found

    def folder(self, name):
        (self.scratch / name).mkdir()
        return self.scratch / name

    def python_examples(self):
        shown = self.block("docs/python-api.md", "round(")
        printed = {
            "docs/python-api.md": self.today.python("-c", self.block("docs/python-api.md", "from datetime")),
            "examples/notebook.py": self.today.python(self.old.root / "examples/notebook.py"),
        }
        return losses(dict.fromkeys(printed, shown), printed)

    def dashboard(self):
        """The subscriber of examples/dashboard.py reads today's postings."""
        folder = self.folder("dashboard")
        with topic_prefix(self.kafka) as prefix:
            where = f"--data books --kafka {self.kafka} --topic-prefix {prefix}"
            self.today.run(folder, "init bg-rail", f"bill bg-rail --period 2019-03 {where}")
            command = [sys.executable, "-u", self.old.root / "examples/dashboard.py", self.kafka, f"{prefix}.postings"]
            with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
                try:
                    with selectors.DefaultSelector() as ready:
                        ready.register(process.stdout, selectors.EVENT_READ)
                        first = process.stdout.readline() if ready.select(PATIENCE_SECONDS / 5) else ""
                finally:
                    process.kill()
        if not re.fullmatch(r"bg-rail 2019-03 (cargo|express) \w+ \d+\.\d\d BGN\n", first):
            yield f"examples/dashboard.py printed {first!r}"

    def fifth_regime(self, kafka=None):
        """The regime of docs/new-regime.md, through the steps and to the amounts of the release's own test of it."""
        folder = self.folder(f"locks-{'kafka' if kafka else 'embedded'}")
        write(folder / "site/tollbook_lt_locks.py", self.block("docs/new-regime.md", "from tollbook"))
        about = folder / "site/tollbook_lt_locks-1.dist-info"
        write(about / "METADATA", "Metadata-Version: 2.1\nName: tollbook-lt-locks\nVersion: 1\n")
        write(about / "entry_points.txt", "[tollbook.regimes]\nlt-locks = tollbook_lt_locks:REGIME\n")
        parties = """import json; from tollbook.samples import *
print(json.dumps({"sellers": [sample_seller("lt-locks", "LT", "Locks")],
                  "accounts": [sample_account("lt-locks", "LT", "barge", "Barge", 1)]}))"""
        write(folder / "parties.yaml", yaml.dump(json.loads(self.today.python("-c", parties))))
        tariff = "tariffs: [{regime: lt-locks, valid_from: 2024-01-01, currency: EUR, per_tonne: 0.15}]"
        write(folder / "tariff.yaml", tariff)
        write(folder / "may.csv", "id,account,date,tonnes\np1,barge,2024-05-02,800\np2,barge,2024-05-02,450.5\n")
        write(folder / "mended.csv", "id,revision,account,date,tonnes\np1,2,barge,2024-05-02,700\n")
        close = "close --period 2024-05 --json"
        with topic_prefix(kafka) if kafka else nullcontext() as prefix:
            _, _, refusal, _, invoices, _, notes = self.today.run(
                folder,
                *("load parties.yaml", "import may.csv", f"!{close}", "load tariff.yaml", close),
                *("import mended.csv", close),
                FIFTH_REGIME="tollbook_lt_locks:REGIME",
                PYTHONPATH=f"{self.today.environment['PYTHONPATH']}:{folder / 'site'}",
                **({"TOLLBOOK_KAFKA": kafka, "TOLLBOOK_TOPIC_PREFIX": prefix} if kafka else {}),
            )
        right = [
            {"documents": [{"number": "LT-000001", "net": "187.58", "vat": "39.39"}]},
            {"documents": [{"type": "credit_note", "account": "barge", "net": "-15.00"}]},
        ]
        yield from losses(right, [json.loads(invoices), json.loads(notes)])
        yield from _lacks(refusal, "no lt-locks tariff", "a close without a tariff")

    def first_steps(self):
        folder = self.folder("readme")
        printed = self.today.shell(self.block("README.md", "tollbook init"), folder)
        yield from _lacks(printed, "0000000001", "README.md")
        yield from _lacks(printed, "Charging Methodology", "README.md")
        yield from losses(5, len(list(folder.glob("invoices/*.pdf"))), "the PDF files of README.md")
        was, now = (
            json.loads(tree.run(folder, f"demo --period 2019-03 --json --out demo-{n}")[0])["documents"]
            for n, tree in enumerate((self.old, self.today))
        )
        totals = ("regime", "account", "kind", "net", "vat", "gross")
        was, now = (sorted([each[name] for name in totals] for each in documents) for documents in (was, now))
        yield from losses(was, now, "demo")

    def daily_work(self):
        """One folder serves all the pages, so the steps that change March come after those that read it."""
        today, folder = self.today, self.folder("daily")
        *_, secret = today.run(
            folder, "init bg-rail", "load bg-rail", "import bg-rail", "token create first --role operator"
        )
        with serving(today, folder, secret.strip()) as site:
            today.shell(self.block("docs/closing.md", "tollbook close"), folder)
            yield from losses(5, len(list(folder.glob("invoices/*.pdf"))), "the PDF files of docs/closing.md")
            page = (self.old.root / "docs/explain.md").read_text("utf-8")
            examples = re.findall(r"\| `tollbook (explain .*)` \|", page)
            require(examples, "docs/explain.md has no examples")
            for example, printed in zip(examples, today.run(folder, *examples), strict=True):
                yield from _lacks(printed, "train-km", example)
            tokens = today.shell(self.block("docs/console.md", "tollbook token"), folder)
            yield from _lacks(tokens, "Sample carrier", "docs/console.md")
            yield from self._tariffs(folder)
            yield from self._files(folder)
            if shutil.which("curl"):
                script = self.block("docs/api.md", "curl").replace("http://127.0.0.1:8000", str(site.client.base_url))
                printed = today.shell(script.replace('"r1"', '"r9"'), folder, TOKEN=secret.strip())
                require('"accepted"' in printed, f"the curl of docs/api.md gave {printed}")
                event = "/v1/explanations/event?regime=bg-rail&id=r9"
                until(lambda: "120.25" in site.client.get(event).text, "the event of docs/api.md")
            (folder / "bg-rail").rename(folder / "march")
            recovery = (self.block("docs/recovery.md", start) for start in ("tollbook import", "tollbook backup"))
            today.shell("".join(recovery), folder)
        yield from _lacks(today.run(folder, "status --data restored")[0], "2019-03", "docs/recovery.md")

    def _tariffs(self, folder):
        blocks = (self.block("docs/tariffs.md", f"tollbook tariff {verb}") for verb in ("derive", "convert"))
        self.today.shell("".join(blocks), folder)
        yield from _lacks((folder / "accounts.csv").read_text("utf-8"), "cargo", "docs/tariffs.md")
        yield from _lacks(self.today.run(folder, "tariff show bg-rail --on 2026-01-01")[0], "EUR", "docs/tariffs.md")

    def _files(self, folder):
        (folder / "runs.csv").write_text(RUNS, "windows-1251")
        command, _, shown = self.block("docs/files.md", "$ tollbook import").partition("\n")
        printed = self.today.shell(command.removeprefix("$ "), folder)
        yield from losses(lines(shown), lines(printed), "the dry run of docs/files.md")
        write(folder / "runs.csv", RUNS.replace("freight;1450", "fraight;1450").partition("Общо")[0])
        script = self.block("docs/files.md", "tollbook import runs.csv --skip")
        printed = self.today.shell(script.replace("# mend bad.csv", "sed -i.old s/fraight/freight/g bad.csv"), folder)
        yield from losses(lines("runs.csv: 2 events\nbad.csv: 1 event"), lines(printed), "bad rows in docs/files.md")

    def example_files(self):
        """The inputs in examples/ give the tariffs that they gave, and its setup and mappings still load."""
        examples = self.old.root / "examples"

        def derived(tree, name):
            folder = self.folder(name)
            inputs = sorted(examples.glob("derive/*.yaml"))
            tree.run(folder, *(f"tariff derive {p} --out {p.name} --worksheet {p.stem}.xlsx" for p in inputs))
            return {p.name: yaml.load((folder / p.name).read_text("utf-8"), yaml.BaseLoader) for p in inputs}

        require(was := derived(self.old, "derived"), "the release has no inputs for `tariff derive`")
        yield from losses(was, derived(self.today, "derives"), "examples/derive")
        self.today.run(self.scratch, *(f"load {path} --dry-run" for path in examples.glob("mappings/*/setup.yaml")))


def _lacks(printed, expected, place):
    if expected not in printed:
        yield f"{place} no longer gives {expected!r}: {printed[:500]!r}"
