"""What a file of a meter's data takes from the books: whom the meter supplies, and when prices changed."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.gateway.importing import Clerk
from tests.gateway.test_profiles import cim
from tests.regimes.test_bg_energy_meters import meter, setup, tariff
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app.estimates import store_estimates
from tollbook_app.intake import imports_of
from tollbook_app.verification import verify


async def test_a_metering_point_that_is_a_meter_bills_whom_it_supplied_each_day(books, tmp_path):
    end = datetime(2019, 3, 9, 22, tzinfo=UTC) + timedelta(hours=72)
    (path := tmp_path / "a.xml").write_text(cim(*((n, 1, "") for n in range(1, 73)), end=f"{end:%Y-%m-%dT%H:%MZ}"))
    leaver = "a", "2019-03-10", "2019-03-10"
    await books.load(setup(meter("home", leaver, ("b", "2019-03-12", "2019-03-12"), billed_by="intervals")))
    with pytest.raises(Refusal, match="supplies nobody on 1 day from 2019-03-11"):
        await books.add_files(path)
    await books.load(setup(meter("home", leaver, ("b", "2019-03-11", "2019-03-12"), billed_by="intervals")))
    await books.add_files(path)
    assert await store_estimates(books.system, Period("2019-03"), (), "test") == 0
    assert {each.account: str(each.gross) for each in await books.close("2019-03", strict=True)} == {
        "a": "2.40",
        "b": "4.80",
    }
    await books.load(setup(meter("home", ("a", "2019-03-10", "2019-03-12"), billed_by="intervals")))
    with pytest.raises(Refusal, match="account b pays for intervals of meter home from 2019-03-11"):
        await books.close("2019-03", strict=True)
    assert await verify(books.system) == []


async def test_a_registers_step_from_before_a_new_months_price_is_a_finding(books, tmp_path):
    await books.load(setup(tariffs=[tariff("2019-05-01", "0.2")]))
    clerk = Clerk(books, await imports_of(books.system), tmp_path)
    a, b = "a,2019-04-15,A,0 {} a,2019-05-15,A,300 a,2019-06-15,A,600", " b,2019-04-30,B,0 b,2019-05-31,B,300"
    await clerk.take(a.format("") + b, header="registers")
    with pytest.raises(
        Refusal, match=r"1 register step in 2019-05 that began before the tariff of 2019-05-01.*account a;"
    ):
        await books.close("2019-05", strict=True)
    await clerk.take(a.format("a,2019-04-30,A,150") + b, "replace", header="registers")
    assert [str(each.gross) for each in await books.close("2019-05", strict=True)] == ["30.00", "60.00"]
