"""Tokens, and the sessions and sign-in links that stand in for them. Revoking a token ends all three."""

import secrets
from datetime import timedelta
from hashlib import sha256
from typing import Any

from tollbook.errors import Refusal, shown
from tollbook_gateway import audit
from tollbook_gateway.access import Role, Token
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store

SESSION_LIFE = timedelta(hours=12)
LINK_LIFE = timedelta(hours=1)
_COLUMNS = "id, name, role, regime, account, created_at, revoked_at"


def _digest(secret: str) -> bytes:
    return sha256(secret.encode(errors="replace")).digest()


def _token(row: Any) -> Token:
    return Token(row[0], row[1], Role(row[2]), row[3], row[4], row[5], row[6])


class Tokens:
    def __init__(self, store: Store) -> None:
        self._store = store

    async def create(
        self, name: str, role: Role, actor: str, regime: str | None = None, account: str | None = None
    ) -> tuple[Token, str]:
        """The token and its secret, which cannot be had again."""
        async with audit.refusals(self._store, actor, "create token", f"{shown(name)}: {role}"):
            if not name.strip() or not name.isprintable() or len(name) > 80:
                raise Refusal("name the token in one line of at most 80 characters, after whoever will use it")
            if role != Role.CUSTOMER and (regime or account):
                raise Refusal(f"only a customer's token is tied to an account; a {role}'s would not be limited by it")
            if role == Role.CUSTOMER:
                await self._check_account(regime, account)
        secret = f"tb_{secrets.token_urlsafe(32)}"
        async with self._store.write() as transaction:
            row = await transaction.db.fetchrow(
                f"INSERT INTO tokens (name, role, regime, account, digest) "
                f"VALUES ($1, $2, $3, $4, $5) RETURNING {_COLUMNS}",
                *(name.strip(), role.value, regime or None, account or None, _digest(secret)),
            )
            token = _token(row)
            scope = f" of {regime} {account}" if account else ""
            await audit.record(transaction, actor, "create token", f"{token.actor}: {role}{scope}")
        return token, secret

    async def _check_account(self, regime: str | None, account: str | None) -> None:
        if not regime or not account:
            raise Refusal("a customer's token needs a regime and an account")
        sql = "SELECT true FROM entries WHERE regime = $1 AND subject = 'account:' || $2 LIMIT 1"
        if not await self._store.pool.fetchval(sql, printable(regime), printable(account)):
            raise Refusal(f"{shown(regime)} has no account {shown(account)}; load it first")

    async def all(self, offset: int = 0, limit: int | None = None) -> list[Token]:
        sql = f"SELECT {_COLUMNS} FROM tokens ORDER BY id DESC OFFSET $1 LIMIT $2"
        return [_token(row) for row in await self._store.pool.fetch(sql, offset, limit)]

    async def revoke(self, token_id: int, actor: str) -> Token:
        refusals = audit.refusals(self._store, actor, "revoke token", f"token {token_id}")
        async with refusals, self._store.write() as transaction:
            row = await transaction.db.fetchrow(
                f"UPDATE tokens SET revoked_at = now() WHERE id = $1 AND revoked_at IS NULL RETURNING {_COLUMNS}",
                token_id,
            )
            if row is None:
                raise Refusal(f"there is no token {token_id}, or it is revoked already")
            await audit.record(transaction, actor, "revoke token", _token(row).actor)
        return _token(row)

    async def by_secret(self, secret: str) -> Token | None:
        return await self._standing("digest = $1", _digest(secret))

    async def by_session(self, secret: str) -> Token | None:
        found = "id = (SELECT token FROM passes WHERE digest = $1 AND kind = 'session' AND expires_at > now())"
        return await self._standing(found, _digest(secret))

    async def _standing(self, condition: str, value: object) -> Token | None:
        sql = f"SELECT {_COLUMNS} FROM tokens WHERE revoked_at IS NULL AND {condition}"
        row = await self._store.pool.fetchrow(sql, value)
        return None if row is None else _token(row)

    async def link(self, token_id: int) -> str:
        """The path of a sign-in link."""
        token = await self._standing("id = $1", token_id)
        if token is None or token.role == Role.PRODUCER:
            raise Refusal(f"token {token_id} cannot sign in: it is unknown, revoked or a producer's")
        return f"/sign-in/{await self._pass('link', token, LINK_LIFE)}"

    async def use_link(self, secret: str) -> Token | None:
        sql = "DELETE FROM passes WHERE digest = $1 AND kind = 'link' AND expires_at > now() RETURNING token"
        return await self._standing("id = $1", await self._store.pool.fetchval(sql, _digest(secret)))

    async def start_session(self, token: Token) -> str:
        return await self._pass("session", token, SESSION_LIFE)

    async def end_session(self, secret: str) -> None:
        await self._store.pool.execute("DELETE FROM passes WHERE digest = $1", _digest(secret))

    async def _pass(self, kind: str, token: Token, life: timedelta) -> str:
        secret = secrets.token_urlsafe(32)
        await self._store.pool.execute(
            """WITH expired AS (DELETE FROM passes WHERE expires_at < now())
               INSERT INTO passes VALUES ($1, $2, $3, now() + $4::interval)""",
            *(_digest(secret), kind, token.id, life),
        )
        return secret
