"""Compiles kernels with numba, and keeps its disk cache honest."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])

CORE = Path(__file__).parent.parent
LAYERS = ("machinery", "game", "belief", "advice", "agents", "simulation", "learning", "study")
SHAPE_KERNELS = ("rules", "structs", "habits")  # Modules with no kernel, whose constants are compiled into some.


def kernel(function: F) -> F:
    """Compile `function` on first use. It stays plain Python under NUMBA_DISABLE_JIT=1."""
    return _compile(function)


def long_kernel(function: F) -> F:
    """A kernel that lets other threads run. For a short one, handing over the interpreter costs more than the work."""
    return _compile(function, nogil=True)


def inlined(function: F) -> F:
    """A kernel so small and hot that the call would cost more than the work."""
    return _compile(function, forceinline=True)


def vector_kernel(function: F) -> F:
    """A kernel whose sums may be reordered, so that they use the CPU's vector units."""
    return _compile(function, fastmath={"reassoc", "contract", "nsz"})


def _compile(function: F, **options: Any) -> F:
    compiler: Any = numba
    config = compiler.config
    folder = _cache_folder(function.__module__.split(".")[1])
    theirs, config.CACHE_DIR = config.CACHE_DIR, folder
    try:
        compiled = compiler.njit(cache=True, error_model="numpy", no_cfunc_wrapper=True, **options)(function)
    finally:
        config.CACHE_DIR = theirs
    if compiled is not function:
        _widen_calls(compiled)
    return cast(F, compiled)


def _widen_calls(dispatcher: Any) -> None:
    """Numba compiles a kernel again for each width of integer, and each constant, that another passes it."""
    template_for, types = dispatcher.get_call_template, cast(Any, numba.types)

    def widened(arguments: Any, keywords: Any) -> Any:
        wide = [types.int64 if isinstance(each, types.Integer) else types.unliteral(each) for each in arguments]
        return template_for(tuple(wide), keywords)

    dispatcher.get_call_template = widened


@cache
def _cache_folder(layer: str) -> str:
    # Numba misses a change in a callee's file, so the folder is named after all that a layer can call.
    return str(_cache_root() / f"{layer}-{_digest(LAYERS.index(layer))}")


@cache
def _digest(depth: int) -> str:
    digest = hashlib.sha256(_digest(depth - 1).encode() if depth else b"")
    for path in sorted((CORE / LAYERS[depth]).glob("*.py")):
        source = path.read_bytes()
        if b"core.machinery.jit" in source or b"(Struct)" in source or path.stem in SHAPE_KERNELS:
            digest.update(source)
    return digest.hexdigest()[:12]


@cache
def _cache_root() -> Path:
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    home = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    for folder in [Path(chosen)] if chosen else [CORE / "__pycache__" / "kernels", home / "coupvisor"]:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
        except OSError:
            continue
        return folder
    return Path(tempfile.mkdtemp(prefix="coupvisor-"))
