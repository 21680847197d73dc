"""Who may do what. The gateway keeps the tokens; the console and the API act on them."""

from datetime import datetime
from enum import StrEnum
from typing import Literal

from msgspec import Struct


class Role(StrEnum):
    PRODUCER = "producer"
    VIEWER = "viewer"
    OPERATOR = "operator"
    CUSTOMER = "customer"


class Token(Struct, frozen=True):
    """All that is known of a token, short of its secret. Only a customer's has a regime and an account."""

    id: int
    name: str
    role: Role
    regime: str | None
    account: str | None
    created_at: datetime
    revoked_at: datetime | None

    @property
    def actor(self) -> str:
        return f"{self.name} (token {self.id})"

    def sees(self, regime: str, account: str) -> bool:
        return self.role != Role.CUSTOMER or (regime, account) == (self.regime, self.account)


Ending = Literal["done", "refused", "failed", "unknown", "pending"]


class AuditEntry(Struct, frozen=True):
    id: int
    at: datetime
    actor: str
    action: str
    detail: str
    outcome: Ending = "done"
    result: str = ""
    """Why it was refused, or what another service answered."""
    ended_at: datetime | None = None
