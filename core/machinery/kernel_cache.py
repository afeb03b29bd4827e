"""Where compiled kernels are kept. Each folder is named after the source that went into it, so none is ever stale."""

import hashlib
import os
import re
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

CORE = Path(__file__).parent.parent
_IMPORT = re.compile(r"^from (core[\w.]+) import ", re.MULTILINE)

compile_listeners: list[Callable[[], None]] = []  # Told after each kernel that was not in the cache.


def folder_for(module: str) -> Path:
    return cache_root() / f"{module}-{source_digest(module)}"


def source_digest(module: str, core: Path = CORE) -> str:
    """A hash of the module and of all that it imports from `core`, at any remove.

    Numba's own check misses a change to a callee or a constant in another file.
    """
    sources, waiting = dict[str, bytes](), [module, "core.machinery.compiler"]
    while waiting:
        if (name := waiting.pop()) not in sources:
            sources[name], imported = _read(core.parent.joinpath(*name.split(".")).with_suffix(".py"))
            waiting += imported
    return _digest([sources[name] for name in sorted(sources)])


@cache
def prepared_mark() -> Path:
    """The file that `coupvisor prepare` leaves once it has compiled this very source, for this kind of CPU."""
    from llvmlite.binding import get_host_cpu_features, get_host_cpu_name

    cpu = f"{get_host_cpu_name()} {get_host_cpu_features().flatten()}".encode()
    return cache_root() / f"prepared-{_digest([cpu, *(path.read_bytes() for path in sorted(CORE.rglob('*.py')))])}"


@cache
def cache_root() -> Path:
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    home = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    for folder in [Path(chosen)] if chosen else [CORE / "__pycache__" / "kernels", home / "coupvisor"]:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
        except OSError:
            continue
        return folder.resolve()
    return Path(tempfile.mkdtemp(prefix="coupvisor-"))


@cache
def _read(path: Path) -> tuple[bytes, list[str]]:
    """A module's source, and the modules that it imports. Kernels and their constants are always imported by name."""
    source = path.read_bytes() if path.is_file() else b""
    return source, _IMPORT.findall(source.decode())


def _digest(sources: list[bytes]) -> str:
    return hashlib.sha256(b"\0".join([_toolchain(), *sources])).hexdigest()[:12]


@cache
def _toolchain() -> bytes:
    """The versions of Python and numba, found without the cost of importing it."""
    numba = find_spec("numba")
    assert numba and numba.origin
    return sys.version.encode() + Path(numba.origin).with_name("_version.py").read_bytes()
