"""Books that a release made open, whole, in today's code, on both logs and from a backup."""

import shutil
from concurrent.futures import Future
from contextlib import contextmanager

from tests.released import going_on, making, reading
from tests.released.comparing import losses
from tests.released.site import serving
from tests.released.topics import topic_prefix
from tests.released.trees import Failure, require


class Made:
    """A folder with a release's books at rest, and what the release shows of them."""

    def __init__(self, old, folder, log_options=""):
        folder.mkdir()
        making.write_files(old, folder)
        self.folder, self.secrets = folder, making.make_books(old, folder, log_options)
        with self.opened(old, folder) as site:
            self.history = reading.history(old, folder, site)
            self.standing = reading.standing(old, folder, site)
            self.access = reading.access(site, self.secrets)
        self._check_variety()

    @contextmanager
    def opened(self, tree, folder):
        with serving(tree, folder, self.secrets["operator"]) as site:
            reading.catch_up(tree, folder, site)
            yield site

    def _check_variety(self):
        """Empty books would pass every comparison."""
        documents, payments = self.standing["v1/documents"], self.standing["payments list"]
        expected = {
            "regimes": {each["regime"] for each in documents} == set(making.MONTHS),
            "notes": {each["type"] for each in documents} == {"invoice", "debit_note", "credit_note"},
            "annulment": any(each["annulled"] for each in documents),
            "payments": {each["status"] for each in payments} >= {"matched", "partial", "excess", "unmatched"},
            "dead letters": len(self.standing["rejected"]) == len(self.standing["conflict"]) == 1,
            "tokens": [each["webhooks"] for each in self.access.values()] == [200, 403, 403, 403, 401],
            "pages": set(self.access["operator"]["pages"].values()) == {200},
        }
        require(all(expected.values()), f"the release's books lack: {[n for n, has in expected.items() if not has]}")

    def lost(self, today, folder, site, standing):
        now = reading.history(today, folder, site, list(self.history["documents"]))
        yield from losses(self.history, now, "history")
        yield from losses(standing, reading.standing(today, folder, site), "standing")
        yield from losses(self.access, reading.access(site, self.secrets), "access")


def _go_on(tree, folder, site):
    """What each later step gives."""
    done = {"sent again": going_on.send_again(tree, folder), "notes": going_on.correct(tree, folder)}
    done["api"] = going_on.use_the_api(folder, site)
    tree.run(folder, "rebuild")
    reading.catch_up(tree, folder, site)
    return done | {"rebuilt": reading.standing(tree, folder, site)}


class Books:
    """The right results are those of the release itself, on a copy of the books with the embedded log."""

    def __init__(self, old, today, scratch, kafka):
        self.old, self.today, self.scratch, self.kafka = old, today, scratch, kafka
        self._right = Future()

    def on_the_embedded_log(self):
        try:
            made = Made(self.old, self.scratch / "embedded")
            self.old.python(self.old.scripts / "leave_unread.py", cwd=made.folder)
            self.old.run(made.folder, "backup books.dump")
            self._right.set_result(self._as_the_release_would(made))
        finally:
            if not self._right.done():
                self._right.set_exception(Failure("the release gave no results to compare with"))
        yield from self._upgrade(made)
        restored = self._restore(made)
        with made.opened(self.today, restored) as site:
            yield from (f"backup: {each}" for each in made.lost(self.today, restored, site, self._right.result()[0]))

    def on_kafka(self):
        with topic_prefix(self.kafka) as prefix, topic_prefix(self.kafka) as moved:
            made = Made(self.old, self.scratch / "kafka", f"--kafka {self.kafka} --topic-prefix {prefix}")
            self.old.run(made.folder, "backup books.dump")
            restored = self._restore(made, f"rebuild --move-to {moved}")
            with made.opened(self.today, restored) as site:
                yield from (f"backup: {each}" for each in made.lost(self.today, restored, site, made.standing))
            self.old.python(self.old.scripts / "leave_unread.py", cwd=made.folder)
            yield from self._upgrade(made)

    def _as_the_release_would(self, made):
        copy = shutil.copytree(made.folder, self.scratch / "copy", ignore=shutil.ignore_patterns("tollbook-data"))
        self.old.run(copy, "restore books.dump")
        with made.opened(self.old, copy) as site:
            standing = reading.standing(self.old, copy, site)
            reading.history(self.old, copy, site, [1])
            later = _go_on(self.old, copy, site)
            uncalled = site.uncalled(site.get("/openapi.json"))
        billed = {each["regime"] for each in standing["invoices"] if each not in made.standing["invoices"]}
        require(billed == set(making.MONTHS), f"the unread messages bill only {billed}")
        require({each["regime"] for each in later["notes"]} == set(making.MONTHS), "a later correction gave no note")
        require(later["sent again"] == [], "the release itself bills its files twice")
        require(not uncalled, f"nothing here calls {uncalled}")
        return standing, later

    def _upgrade(self, made):
        standing, later = self._right.result()
        with made.opened(self.today, made.folder) as site:
            yield from made.lost(self.today, made.folder, site, standing)
            yield from losses(later, _go_on(self.today, made.folder, site), "later")

    def _restore(self, made, *then):
        restored = made.folder / "restored"
        restored.mkdir()
        self.today.run(restored, "restore ../books.dump", *then)
        return restored
