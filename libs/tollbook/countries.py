"""What differs by country rather than by regime: clock, currency, VAT and the form of a number."""

from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from tollbook.fields import Model
from tollbook.law import Provision, in_force, read_data

__all__ = ["COUNTRIES", "Country"]


class Country(Model):
    code: str
    language: str
    time_zone: str
    number_format: str
    currency: tuple[Provision[str], ...]
    per_euro: Provision[Decimal] | None = None
    vat: tuple[Provision[Decimal], ...]
    taxed_on_issue: str | None = None
    """The clause under which an invoice's own date, and not its month, is the tax event."""
    invoice_within_days: Provision[int] | None = None
    """Of the tax event."""

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def today(self) -> date:
        return datetime.now(self.zone).date()

    def currency_on(self, day: date) -> str:
        return (in_force(self.currency, day) or self.currency[0]).value


COUNTRIES = {code: Country.model_validate(data) for code, data in read_data("tollbook", "countries.yaml").items()}
