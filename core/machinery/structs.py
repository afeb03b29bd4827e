"""Fixed-size records with named fields, which kernels and plain Python read alike."""

from functools import partial
from operator import itemgetter
from typing import Any, ClassVar, Self, TypeVar, cast, get_type_hints

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
S = TypeVar("S", bound="Struct")

_SCALARS = {int: np.int64, float: np.float64, bool: np.bool_}


def ints(*shape: int) -> Any:
    return np.dtype((np.int16, shape))


def floats(*shape: int) -> Any:
    return np.dtype((np.float64, shape))


def weights(*shape: int) -> Any:
    return np.dtype((np.float32, shape))


def small(*shape: int) -> Any:
    return np.dtype((np.uint8, shape))


def each(struct: "type[Struct]", count: int) -> Any:
    return np.dtype((struct.dtype, (count,)))


def _plain(dtype: np.dtype[Any]) -> np.dtype[Any]:
    if dtype.subdtype:
        return np.dtype((_plain(dtype.base), dtype.shape))
    return np.dtype([(name, _plain(dtype[name])) for name in dtype.names], align=True) if dtype.names else dtype


def _set_field(name: str, record: Any, value: Any) -> None:
    record[name] = value


class Numbering(type):
    """The metaclass of an enumeration of plain ints. With an IntEnum, numpy compares forty times as slowly."""


class Struct:
    """Declares a numpy record. `new` and `many` return the zeroed records, not instances of the class."""

    dtype: ClassVar[np.dtype[Any]]

    def __init_subclass__(cls) -> None:
        fields = [
            (name, vars(cls).get(name) or _SCALARS.get(hint) or hint.dtype)
            for name, hint in get_type_hints(cls).items()
            if name != "dtype"
        ]
        # Properties are ten times as fast as the attributes of np.record.
        properties = {name: property(itemgetter(name), partial(_set_field, name)) for name, _ in fields}
        scalar = type(f"{cls.__name__}Record", (np.void,), properties)
        # Numpy forgets a nested record's alignment once it has such a class, so the offsets come from a plain copy.
        plain: Any = _plain(np.dtype(fields))
        names, formats = zip(*fields, strict=True)
        offsets = [plain.fields[name][1] for name in names]
        layout: Any = {"names": names, "formats": formats, "offsets": offsets, "itemsize": plain.itemsize}
        cls.dtype = np.dtype((scalar, np.dtype(layout, align=True)))

    @classmethod
    def new(cls) -> Self:
        return cast(Self, cls.many(1)[0])

    @classmethod
    def many(cls, count: int) -> Array:
        return np.zeros(count, cls.dtype)


def clone(record: S) -> S:
    return cast(S, np.frombuffer(bytearray(cast(Any, record).tobytes()), record.dtype)[0])
