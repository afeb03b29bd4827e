"""Compiles each kernel to an object file of its own, and links them as a C compiler would.

Left to itself, numba copies every callee into its caller and optimises it again, so a kernel ten calls deep is
compiled ten times. Here a caller refers to its callees by symbol, and each is compiled once.
"""

import hashlib
import pickle
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from types import SimpleNamespace
from typing import Any

import llvmlite.binding as llvm
import numba
from numba.core import cgutils
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.core.typing.templates import AbstractTemplate
from numba.extending import lower_builtin, typeof_impl

from core.machinery.kernel_cache import compile_listeners, folder_for
from core.machinery.model_files import write_atomically
from core.machinery.structs import Numbering

REORDERED = {"reassoc", "contract", "nsz"}  # So that sums use the CPU's vector units.
# Numba would otherwise hand some of these down from whichever caller was compiled first.
OPTIONS = {"error_model": "numpy", "fastmath": REORDERED, "forceinline": False, "no_cfunc_wrapper": True}

types: Any = numba.types
typeof_impl.register(Numbering)(lambda numbers, _: types.Module(numbers))  # Its attributes are then constants.

_loaded: set[str] = set()  # Symbols.
_inlined: list[Any] = []


@dataclass(frozen=True, eq=False)
class ObjectCode:
    """One kernel, compiled for one set of argument types."""

    symbol: str  # What its callers know it by, which is the same in every process.
    mangled_name: str  # What the object file calls it.
    content: bytes
    callees: tuple["ObjectCode", ...]

    def __call__(self) -> None:
        """Load it into this process. Numba calls this before it loads a cached entry point."""
        if self.symbol not in _loaded:
            for callee in self.callees:
                callee()
            _engine().add_object_file(llvm.ObjectFileRef.from_data(self.content))
            _engine().finalize_object()
            self.publish()

    def publish(self) -> None:
        llvm.add_symbol(self.symbol, _engine().get_function_address(self.mangled_name))
        _loaded.add(self.symbol)


def entry_point(function: Callable[..., Any], nogil: bool) -> Callable[..., Any]:
    """A compiled function that Python can call, which only passes its arguments on to the kernel."""
    source = function.__code__
    arguments = ", ".join(source.co_varnames[: source.co_argcount])
    scope = {"__name__": function.__module__, "_kernel": SimpleNamespace(_numba_type_=linked_type(function))}
    exec(compile(f"def {source.co_name}({arguments}): return _kernel({arguments})", source.co_filename, "exec"), scope)
    with global_compiler_lock:
        theirs, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder_for(function.__module__))
        try:
            return numba.njit(cache=True, nogil=nogil, **OPTIONS)(scope[source.co_name])
        finally:
            numba.config.CACHE_DIR = theirs


@cache
def linked_type(function: Callable[..., Any]) -> Any:
    """The numba type of a call to the kernel by its symbol."""

    class Call(AbstractTemplate):  # type: ignore[misc]
        key = staticmethod(function)

        def generic(self, argument_types: tuple[Any, ...], keywords: Any) -> Any:
            wide = _widened(argument_types)
            return _compiled(function, wide)[0](*wide)

    def call(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        result_type, code = _compiled(function, signature.args)
        context.active_code_library._reload_init.add(code)
        convention = context.call_conv
        function_type = convention.get_function_type(result_type, signature.args)
        callee = cgutils.get_or_insert_function(builder.module, function_type, code.symbol)
        status, result = convention.call_function(builder, callee, result_type, signature.args, arguments)
        with cgutils.if_unlikely(builder, status.is_error):
            convention.return_status_propagate(builder, status)
        return result

    lower_builtin(function, types.VarArg(types.Any))(call)
    return types.Function(Call)


def inlined_type(function: Callable[..., Any]) -> Any:
    dispatcher = numba.njit(no_cpython_wrapper=True, **OPTIONS | {"forceinline": True})(function)
    template_for = dispatcher.get_call_template
    dispatcher.get_call_template = lambda argument_types, keywords: template_for(_widened(argument_types), keywords)
    _inlined.append(dispatcher)  # The type holds it only weakly.
    return types.Dispatcher(dispatcher)


def _widened(argument_types: tuple[Any, ...]) -> tuple[Any, ...]:
    """Otherwise a function is compiled again for each width of integer, and each constant, that it is passed."""
    return tuple(types.int64 if isinstance(each, types.Integer) else types.unliteral(each) for each in argument_types)


@cache
def _compiled(function: Callable[..., Any], argument_types: tuple[Any, ...]) -> tuple[Any, ObjectCode]:
    """The kernel's result type and its code, loaded. It is compiled only if it is not on the disk."""
    machine = cpu_target.target_context.codegen().magic_tuple()
    name = f"{function.__name__}-{hashlib.sha256(repr((argument_types, machine)).encode()).hexdigest()[:12]}"
    path = folder_for(function.__module__) / f"{name}.code"
    with suppress(OSError, EOFError, pickle.UnpicklingError):
        result_type, code = pickle.loads(path.read_bytes())  # Our own cache, which numba keeps as pickles too.
        code()
        return result_type, code

    dispatcher = numba.njit(no_cpython_wrapper=True, **OPTIONS)(function)
    dispatcher.compile(argument_types)
    result = dispatcher.overloads[argument_types]
    _, _, (content, _) = result.library.serialize_using_object_code()
    symbol = f"{function.__module__}.{name}"
    code = ObjectCode(symbol, result.fndesc.mangled_name, content, tuple(result.reload_init))
    code.publish()
    with suppress(OSError):
        write_atomically(path, pickle.dumps((result.signature.return_type, code)))
    for listener in compile_listeners:
        listener()
    return result.signature.return_type, code


def _engine() -> Any:
    return cpu_target.target_context.codegen()._engine._ee
