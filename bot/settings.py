"""Settings, from the environment or `.env`."""

import re
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict


class StartupError(Exception):
    """A reason not to start, in one line for whoever runs the bot."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_file=".env", env_file_encoding="utf-8-sig", env_ignore_empty=True, extra="ignore"
    )

    bot_token: SecretStr | None = None
    redis_url: SecretStr | None = None
    data_dir: Path = Path("data")
    telegram_api_url: str | None = None
    telegram_proxy: SecretStr | None = None
    webhook_url: str | None = None
    webhook_secret: SecretStr | None = None
    listen_host: str | None = None
    """The address that the webhook and the health route listen on; all of them by default."""
    port: int = Field(default=8080, ge=0, le=65535)
    telegram_timeout: float = Field(default=20, gt=0)
    render_workers: int = Field(default=1, ge=1)
    render_timeout: float = Field(default=30, gt=0)
    rate_limit: int = Field(default=40, ge=1)
    """Updates from one user in 20 seconds."""

    @field_validator("bot_token")
    @classmethod
    def _looks_like_a_token(cls, token: SecretStr | None) -> SecretStr | None:
        if token and not re.fullmatch(r"\d+:[\w-]+", token.get_secret_value().strip(), re.ASCII):
            raise ValueError("it should look like 123456:ABC-xyz; copy it whole from @BotFather")
        return token and SecretStr(token.get_secret_value().strip())

    @field_validator("telegram_api_url", "webhook_url")
    @classmethod
    def _is_a_url(cls, url: str | None) -> str | None:
        if url and (urlsplit(url).scheme not in ("http", "https") or not urlsplit(url).hostname):
            raise ValueError("it should be an address that starts with https://")
        return url

    @model_validator(mode="after")
    def _webhook_is_complete(self) -> Self:
        if self.webhook_url and not self.bot_token:
            raise ValueError("WEBHOOK_URL needs BOT_TOKEN")
        secret = self.webhook_secret.get_secret_value() if self.webhook_secret else ""
        if self.webhook_url and not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", secret):
            raise ValueError("WEBHOOK_URL needs WEBHOOK_SECRET: up to 256 letters, digits, '_' and '-'")
        return self

    @property
    def secrets(self) -> list[str]:
        values = [self.bot_token, self.redis_url, self.telegram_proxy, self.webhook_secret]
        return [value.get_secret_value() for value in values if value]


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        first = error.errors()[0]
        name = f"{str(first['loc'][0]).upper()}: " if first["loc"] else ""
        raise StartupError(name + first["msg"].removeprefix("Value error, ")) from None
    except UnicodeDecodeError:
        raise StartupError(".env is not UTF-8; save it in that encoding") from None
