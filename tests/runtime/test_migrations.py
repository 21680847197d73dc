"""A schema records its migrations by number, so two files with one number would run as one."""

from tests.support.servers import ROOT


def test_each_services_migrations_are_numbered_from_one_without_a_gap_or_a_double():
    folders = list(ROOT.glob("*/tollbook*/migrations"))
    assert len(folders) > 5
    for folder in folders:
        numbers = sorted(int(file.name[:3]) for file in folder.glob("*.sql"))
        assert numbers == list(range(1, len(numbers) + 1)), folder
