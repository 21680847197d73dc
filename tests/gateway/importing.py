"""A clerk's imports into running books, and what the books then hold."""

from collections import Counter
from decimal import Decimal

from tests.support.books import CASES
from tollbook_app.intake import import_files, imports_of
from tollbook_gateway.files import ReadOptions, Report, read_events
from tollbook_gateway.imports import EventFile, Mode
from tollbook_gateway.spool import Spool
from tollbook_rating.intake import facts

SETUP = CASES / "corrected-file/1/setup.yaml"
HEADER = "account,date,day_kwh"
WITH_IDS = "id,revision,account,date,day_kwh"
REGISTERS = (
    "type: bg-energy.scale-reading\ncolumns: {day_kwh: Register}\ncumulative: {fields: [day_kwh], meter: Serial}\n"
)


class Clerk:
    def __init__(self, books, imports, folder):
        self.books, self.imports, self.folder = books, imports, folder

    @classmethod
    async def of(cls, books, folder):
        await books.add_files(SETUP)
        return cls(books, await imports_of(books.system), folder)

    def write(self, rows, name="readings.csv", header=HEADER, **options):
        """`rows` has spaces between them. A register's rows are account, date, meter and reading."""
        if header == "registers":
            header, options["mapping"] = "account,date,Serial,Register", self.folder / "mapping.yaml"
            options["mapping"].write_text(options.pop("rules", REGISTERS))
        (path := self.folder / name).write_text("\n".join([header, *rows.split(), ""]))
        return path, ReadOptions(event_type="bg-energy.scale-reading", **options)

    async def take(self, rows, mode="", **how):
        path, options = self.write(rows, **how)
        await import_files(self.books.system, [path], options, "test", Mode(mode))
        return (await self.imports.newest(0, 1))[0]

    async def preview(self, rows, mode="", findings=None, **how):
        (path, options), findings = self.write(rows, **how), [] if findings is None else findings
        with EventFile(path, self.books.system.regimes, Report()) as file:
            file.read(["bg-energy"], options)
            await self.imports.preview(file, Mode(mode), findings)
        return dict(findings)

    async def take_unrecorded(self, rows, **how):
        """As the release without a record of imports did, and as migrating then leaves it."""
        (path, options), gateway = self.write(rows, **how), self.books.gateway
        with Spool() as spool:
            spool.add_events(read_events(path, gateway.regimes, ["bg-energy"], options, Report()))
            await gateway.submit(spool, "test", path.name)
        await self.books.sql("gateway", "INSERT INTO unrecorded_imports VALUES (1, $1, $2)", path.name, spool.count)

    async def undo(self, number):
        return await self.imports.undo(number, "test")

    async def standing(self):
        await self.books.catch_up()
        rating = await self.books.system.rating("bg-energy")
        async with rating.store.read() as db:
            return [fact async for page in facts.standing(db, rating.regime, "2019-01", "2019-12") for fact in page]

    async def kwh(self):
        """The quantities that would be billed, in rising order."""
        return sorted(int(fact.day_kwh) for fact in await self.standing())

    async def billed(self, period="2019-03"):
        """By account, the gross of all documents once the month is closed."""
        await self.books.close(period)
        totals = Counter()
        for document in await self.books.documents():
            totals[document.account] += document.gross
        return {account: str(Decimal(total)) for account, total in totals.items()}
