"""What the findings of electricity and of heat both ask about a customer."""

from collections.abc import Iterator
from decimal import Decimal

from pydantic import ConfigDict

from tollbook.events import ACCOUNT
from tollbook.fields import Model
from tollbook.findings import Finding, History
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Currency, agreed_price

Month = History[EnergyTariff]


class Customer(Model):
    """The part of an account that tells a company from a private person."""

    model_config = ConfigDict(extra="ignore")

    vat_id: str | None = None
    company_id: str | None = None

    @property
    def is_company(self) -> bool:
        """A small firm need not be registered for VAT."""
        return bool(self.vat_id or self.company_id)


def currency_unstated(
    history: Month, account: str, key: str, price: Decimal, currency: Currency | None
) -> Iterator[Finding]:
    """A price in leva that is billed as euro is nearly doubled."""
    warnings: list[str] = []
    agreed_price(price, currency, account, key, history.period, warnings)
    for warning in warnings:
        cause, _, cure = warning.partition("; ")
        yield Finding("currency-unstated", ACCOUNT + account, cause, cure, accounts=(account,), warning=warning)
