"""Kernels: hot functions that run compiled by numba, or as plain Python until they have been compiled.

This module marks them and chooses how they run. It never imports numba, which `compiler.py` does.
"""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, update_wrapper
from inspect import unwrap
from typing import Any, TypeVar, cast

import numpy as np

F = TypeVar("F", bound=Callable[..., Any])

JIT_IS_DISABLED = os.environ.get("NUMBA_DISABLE_JIT", "0") != "0"


class _Mode(threading.local):
    """The class's value holds for every thread that has not set its own."""

    is_interpreted = JIT_IS_DISABLED


_mode = _Mode()


def set_interpreted(is_interpreted: bool) -> None:
    """Choose how kernels run from now on. A call that has begun ends as it began."""
    _Mode.is_interpreted = is_interpreted or JIT_IS_DISABLED


def is_interpreted() -> bool:
    return _mode.is_interpreted


@contextmanager
def running(interpreted: bool) -> Iterator[None]:
    """Override the choice, for this thread alone."""
    before = vars(_mode).copy()
    _mode.is_interpreted = interpreted or JIT_IS_DISABLED
    try:
        yield
    finally:
        vars(_mode).clear()
        vars(_mode).update(before)


class Kernel:
    def __init__(self, function: Callable[..., Any], nogil: bool) -> None:
        update_wrapper(self, function)
        self.function, self.nogil = function, nogil
        self.interpret_as(function)

    def interpret_as(self, plain: Callable[..., Any]) -> None:
        self._plain = plain

    def __call__(self, *arguments: Any) -> Any:
        if not _mode.is_interpreted:
            return self._entry(*arguments)
        if vars(_mode):  # This thread's mode is fixed already.
            return self._plain(*arguments)
        with running(interpreted=True), np.errstate(all="ignore"):
            return self._plain(*arguments)

    @cached_property
    def _entry(self) -> Callable[..., Any]:
        from core.machinery.compiler import entry_point

        return entry_point(self.function, self.nogil)

    @cached_property
    def _numba_type_(self) -> Any:
        """Numba reads this when another kernel calls this one."""
        from core.machinery.compiler import linked_type

        return linked_type(self.function)


class Inlined:
    # A call goes straight to whatever is in this slot, and so costs no more than a call of that.
    __slots__ = ("__call__", "__dict__")

    def __init__(self, function: Callable[..., Any]) -> None:
        update_wrapper(cast(Any, self), function)
        self.function = function
        self.interpret_as(function)

    def interpret_as(self, plain: Callable[..., Any]) -> None:
        self.__call__ = plain

    @cached_property
    def _numba_type_(self) -> Any:
        from core.machinery.compiler import inlined_type

        return inlined_type(self.function)


def kernel(function: F) -> F:
    """Compile `function` on first use, once for each set of argument types."""
    return cast(F, Kernel(function, nogil=False))


def long_kernel(function: F) -> F:
    """A kernel that lets other threads run. For a short one, handing over the interpreter costs more than the work."""
    return cast(F, Kernel(function, nogil=True))


def inlined(function: F) -> F:
    """A function so small or so hot that it is compiled into each kernel that calls it. It may be a kernel already."""
    return cast(F, Inlined(unwrap(function)))


def in_numpy(loops: Callable[..., Any]) -> Callable[[F], F]:
    """Give a kernel a second form in whole-array numpy, for when it is interpreted and its loops would be slow."""

    def attach(function: F) -> F:
        cast(Kernel | Inlined, loops).interpret_as(function)
        return function

    return attach
