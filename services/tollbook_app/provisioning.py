"""The schemas, the topics, and a database role for each service."""

import base64
import hashlib
import hmac
import os
import secrets
from collections.abc import AsyncIterator, Mapping, Sequence

import asyncpg

from tollbook.errors import Refusal
from tollbook_app.regimes import REGIMES
from tollbook_app.system import open_system, subscriptions
from tollbook_runtime.database import Database, Session
from tollbook_runtime.logs.embedded import EmbeddedLog
from tollbook_runtime.settings import Settings

_LONGEST_NAME_BYTES = 63
_SCRAM_ROUNDS = 4096
# Without TRIGGER, which would let a role replace the append-only triggers of tables that it does not own.
_ON_TABLES = "SELECT, INSERT, UPDATE, DELETE, TRUNCATE"


def reach(services: Sequence[str]) -> dict[str, Sequence[str]]:
    """Who logs in, and the services whose schemas each may use."""
    own: dict[str, Sequence[str]] = {name: [name] for name in services}
    return own | {"console": ["console", "gateway"], "api": ["console", "gateway"], "clerk": services}


def password_variable(login: str) -> str:
    return f"TOLLBOOK_PASSWORD_{_underscored(login).upper()}"


def _underscored(name: str) -> str:
    return name.replace("-", "_")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _passwords(logins: Sequence[str]) -> dict[str, str]:
    found = {login: os.environ.get(password_variable(login), "") for login in logins}
    faults = [
        f"{password_variable(login)} {'may hold only printable ASCII characters' if password else 'is not set'}"
        for login, password in found.items()
        if not (password and password.isascii() and password.isprintable())
    ]
    if faults:
        raise Refusal("--roles takes each role's password from the environment", faults)
    return found


def _verifier(password: str) -> str:
    """What PostgreSQL stores for SCRAM-SHA-256. Sending this keeps the password out of SQL and the server's log."""
    salt = secrets.token_bytes(16)
    salted = hashlib.pbkdf2_hmac("sha256", password.encode(), salt, _SCRAM_ROUNDS)
    stored_key = hashlib.sha256(hmac.digest(salted, b"Client Key", "sha256")).digest()
    parts = (
        base64.b64encode(part).decode() for part in (salt, stored_key, hmac.digest(salted, b"Server Key", "sha256"))
    )
    return "SCRAM-SHA-256${}:{}${}:{}".format(_SCRAM_ROUNDS, *parts)


async def _create_role(db: Session, role: str, password: str) -> None:
    if len(role.encode()) > _LONGEST_NAME_BYTES:
        raise Refusal(f"the role name {role} is too long for PostgreSQL; give the database a shorter name")
    is_powerful = await db.fetchval(
        """SELECT rolsuper OR rolcreaterole OR rolreplication
                  OR EXISTS (SELECT FROM pg_auth_members WHERE member = role.oid)
                  OR EXISTS (SELECT FROM pg_class WHERE relowner = role.oid AND relpersistence <> 't')
                  OR role.oid IN (SELECT nspowner FROM pg_namespace UNION SELECT datdba FROM pg_database)
           FROM pg_roles role WHERE rolname = $1""",
        role,
    )
    if is_powerful:
        raise Refusal(
            f"the role {role} exists, and owns objects, belongs to another role or administers the server; "
            "take those rights from it first"
        )
    verb = "CREATE" if is_powerful is None else "ALTER"
    await db.execute(f"{verb} ROLE {_quoted(role)} LOGIN PASSWORD '{_verifier(password)}'")


async def _grant(db: Session, role: str, service: str) -> None:
    """The default privileges cover what this owner's later migrations add, also when run without `--roles`."""
    schema, to = _quoted(f"tollbook_{_underscored(service)}"), _quoted(role)
    await db.execute(
        f"""GRANT USAGE ON SCHEMA {schema} TO {to};
            GRANT {_ON_TABLES} ON ALL TABLES IN SCHEMA {schema} TO {to};
            GRANT USAGE, SELECT ON ALL SEQUENCES IN SCHEMA {schema} TO {to};
            ALTER DEFAULT PRIVILEGES IN SCHEMA {schema} GRANT {_ON_TABLES} ON TABLES TO {to};
            ALTER DEFAULT PRIVILEGES IN SCHEMA {schema} GRANT USAGE, SELECT ON SEQUENCES TO {to};
            REVOKE INSERT, UPDATE, DELETE, TRUNCATE ON {schema}.migrations FROM {to}"""
    )


async def _create_roles(
    database: Database, logins: Mapping[str, Sequence[str]], passwords: Mapping[str, str]
) -> list[str]:
    """All of them or none. A server's roles are shared by its databases, so they are named after this one."""
    db, done = await database.session(), []
    try:
        async with db.transaction():
            await db.execute("SELECT pg_advisory_xact_lock(hashtextextended('tollbook/roles', 0))")
            books = await db.fetchval("SELECT current_database()")
            for login, services in logins.items():
                role = f"{books}_{_underscored(login)}"
                await _create_role(db, role, passwords[login])
                await db.execute(f"GRANT CONNECT ON DATABASE {_quoted(books)} TO {_quoted(role)}")
                for service in services:
                    await _grant(db, role, service)
                done.append(f"Role {role} may use: {', '.join(services)}")
    except asyncpg.InsufficientPrivilegeError as error:
        raise Refusal(f"cannot set up the roles: {error}; run this as the schemas' owner, with CREATEROLE") from error
    finally:
        db.terminate()
    return done


async def migrate(settings: Settings, roles: bool) -> AsyncIterator[str]:
    """Yields what it has done, step by step."""
    services = list(subscriptions(REGIMES))
    logins = reach(services)
    # Deployments that are older than delivery have no password for it, and need none until they run it.
    lacks_delivery = roles and not os.environ.get(password_variable("delivery"))
    if lacks_delivery:
        del logins["delivery"]
    passwords = _passwords(list(logins)) if roles else {}
    async with open_system(settings, create=True) as system:
        for name in services:
            await system.service(name)
        yield f"Schemas are up to date: {', '.join(services)}"
        if not isinstance(await system.log(), EmbeddedLog):
            yield "Topics are in place"
        elif roles:
            raise Refusal("--roles needs --kafka: on the embedded log, all services share one schema of messages")
        if roles:
            yield "\n".join(await _create_roles(system.database, logins, passwords))
        if lacks_delivery:
            yield f"No role for delivery, since {password_variable('delivery')} is not set"
