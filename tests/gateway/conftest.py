import pytest

from tests.gateway.importing import Clerk
from tests.gateway.reading import RUNS, facts, write


@pytest.fixture
def clean(tmp_path):
    """The facts of the clean file of train runs."""
    read = facts(write(tmp_path, RUNS, "clean/runs.csv"))
    assert [(run.id, run.train, str(run.km)) for run in read] == [
        ("007", "08601", "100"),
        ("008", "40101", "1120.25"),
        ("009", "00571", "3.215"),
    ]
    return read


@pytest.fixture
def remarks(monkeypatch):
    """What importing tells its caller."""
    told = []
    monkeypatch.setattr("tollbook_app.intake.tell", told.append)
    return told


@pytest.fixture
async def clerk(books, tmp_path):
    return await Clerk.of(books, tmp_path)
