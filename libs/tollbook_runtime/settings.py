"""Where the books and the log are. Each setting is also read from a variable such as TOLLBOOK_KAFKA."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, SecretStr
from pydantic_settings import BaseSettings, SettingsConfigDict


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="TOLLBOOK_", env_ignore_empty=True, frozen=True)

    data: Path | None = None
    database: str | None = Field(default=None, repr=False)

    kafka: str | None = None
    topic_prefix: Annotated[str, Field(pattern=r"^[A-Za-z0-9._-]*$", max_length=100)] | None = None
    kafka_partitions: Annotated[int, Field(ge=1)] = 4
    kafka_replication: Annotated[int, Field(ge=1)] | None = None
    """For topics that Tollbook creates. The default is three, or every broker of a smaller cluster."""
    kafka_session_seconds: Annotated[int, Field(ge=1)] = 10
    kafka_tls: bool = False
    kafka_ca_file: Path | None = None
    kafka_sasl_mechanism: Literal["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] = "SCRAM-SHA-512"
    kafka_username: str | None = None
    kafka_password: SecretStr | None = None

    batch_size: Annotated[int, Field(ge=1, le=50_000)] = 20_000
    stalled_seconds: Annotated[int, Field(ge=1)] = 60
    """PostgreSQL ends a transaction that has been silent this long, so a frozen replica cannot block the others."""

    log_level: Literal["debug", "info", "warning", "error"] | None = None
    log_format: Literal["text", "json"] = "text"
