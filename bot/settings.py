"""The operator's settings, from the environment and from a .env file in the working folder."""

import io
import os
import re
from pathlib import Path
from typing import Annotated, Any

from dotenv import dotenv_values
from pydantic import BaseModel, BeforeValidator, Field, SecretStr, ValidationError

from core.machinery.errors import CoupError
from core.records.text import lines_in


def _split(ids: Any) -> Any:
    return re.findall(r"[^\s,;]+", ids) if isinstance(ids, str) else ids


class Settings(BaseModel):
    """docs/operators.md describes each one."""

    discord_token: SecretStr | None = None
    coupvisor_data: Path = Path("data")
    coupvisor_admins: Annotated[frozenset[int], BeforeValidator(_split)] = frozenset()
    coupvisor_keep_days: Annotated[int, Field(ge=0, le=36_500)] = 180
    coupvisor_rate_limit: Annotated[int, Field(ge=30)] = 600
    coupvisor_shards: Annotated[int, Field(ge=0)] = 1
    coupvisor_privacy_url: str | None = None

    @property
    def database(self) -> Path:
        return self.coupvisor_data / "coupvisor.sqlite3"

    @property
    def heartbeat(self) -> Path:
        return self.coupvisor_data / "heartbeat"


def load_settings(env_file: Path = Path(".env")) -> Settings:
    """The environment wins over the file."""
    given: dict[str, Any] = {name.lower(): value for name, value in _read(env_file).items() if value}
    # Docker's --env-file leaves the quotes on.
    for name in Settings.model_fields:
        if value := os.environ.get(name.upper(), "").strip():
            given[name] = value[1:-1] if len(value) > 1 and value[0] == value[-1] in "\"'" else value
    try:
        return Settings(**{name: value for name, value in given.items() if value})
    except ValidationError as error:
        problem = error.errors(include_input=False)[0]
        raise CoupError(f"The setting {str(problem['loc'][0]).upper()} is wrong: {problem['msg']}.") from None


def _read(path: Path) -> dict[str, str | None]:
    if not path.is_file():
        return {}
    try:
        lines = lines_in(path.read_bytes(), [])
    except (CoupError, OSError) as error:
        raise CoupError(f"{path} cannot be read. {error}") from None
    straight = str.maketrans("\u201c\u201d\u2018\u2019\xa0", "\"\"'' ")
    text = "\n".join(line.text.translate(straight) for line in lines if "=" in line.text)
    return dotenv_values(stream=io.StringIO(text), interpolate=False)
