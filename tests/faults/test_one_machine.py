"""`tollbook bill --data` under kills, Ctrl-C and company, in a folder with a space and Cyrillic letters."""

import pytest

from tests.faults.one_machine import Machine


@pytest.fixture(scope="module")
def machine(tmp_path_factory):
    return Machine(tmp_path_factory.mktemp("machine"), accounts=1)


@pytest.mark.parametrize(
    ("moment", "victim"),
    [
        ("creating the database", "everything"),
        ("rendering", "its process group"),
        ("closing", "Ctrl-C"),
    ],
)
@pytest.mark.slow
def test_a_killed_bill_gives_the_same_result_when_run_again(machine, moment, victim):
    machine.kill_and_run_again(moment, victim)


def test_two_commands_on_one_new_folder_issue_each_document_once(machine):
    machine.run_together()
