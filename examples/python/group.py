"""ristretto255 from libsodium. A point is its 32 bytes, and a scalar is an int."""

import ctypes
import ctypes.util
import hashlib
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, islice, repeat

from errors import BadInputError, require

Point = bytes

ORDER = 2**252 + 27742317777372353535851937790883648493
WIDTH = 32
IDENTITY = bytes(WIDTH)


@cache
def _sodium() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(ctypes.util.find_library("sodium") or "libsodium.so.23")
    except OSError as error:
        raise BadInputError(f"cannot load libsodium: {error}") from error
    if not hasattr(library, "crypto_scalarmult_ristretto255") or library.sodium_init() < 0:
        raise BadInputError("a working libsodium 1.0.18 or later is needed")
    return library


def _chunks(data: bytes, count: int, what: str) -> list[bytes]:
    require(len(data) == WIDTH * count, f"{len(data)} bytes are not {count} {what}")
    return [data[start : start + WIDTH] for start in range(0, len(data), WIDTH)]


def decode_points(data: bytes, count: int) -> list[Point]:
    points = _chunks(data, count, "points")
    for point in points:
        # libsodium 1.0.18 ignores the top bit, which would give every point two encodings.
        valid = point[-1] < 0x80 and _sodium().crypto_core_ristretto255_is_valid_point(point) == 1
        require(valid, "a point is not a canonical encoding")
    return points


def decode_scalars(data: bytes, count: int) -> list[int]:
    scalars = [int.from_bytes(chunk, "little") for chunk in _chunks(data, count, "scalars")]
    require(all(scalar < ORDER for scalar in scalars), "a scalar is not below the group's order")
    return scalars


def encode_scalar(scalar: int) -> bytes:
    return (scalar % ORDER).to_bytes(WIDTH, "little")


def invert(scalar: int) -> int:
    require(scalar % ORDER != 0, "a challenge equals a face")
    return pow(scalar, -1, ORDER)


def powers(scalar: int, count: int) -> list[int]:
    """So many powers, from the 0th."""
    return list(islice(accumulate(repeat(scalar), lambda a, b: a * b % ORDER, initial=1), count))


def _multiply(scalar: int, point: Point) -> Point:
    if scalar % ORDER == 0 or point == IDENTITY:
        return IDENTITY  # libsodium reports this result as a failure.
    product = ctypes.create_string_buffer(WIDTH)
    if _sodium().crypto_scalarmult_ristretto255(product, encode_scalar(scalar), point) != 0:
        raise ValueError("a point was used without decode_points")
    return product.raw


def combine(terms: Iterable[tuple[int, Point]]) -> Point:
    """The sum of scalar·point over the terms."""
    total = ctypes.create_string_buffer(WIDTH)
    for scalar, point in terms:
        if _sodium().crypto_core_ristretto255_add(total, total.raw, _multiply(scalar, point)) != 0:
            raise ValueError("libsodium refused a point of its own")
    return total.raw


@cache
def base_point() -> Point:
    """The specification's H."""
    point = ctypes.create_string_buffer(WIDTH)
    _sodium().crypto_scalarmult_ristretto255_base(point, encode_scalar(1))
    return point.raw


@cache
def generator(name: str) -> Point:
    """The specification's G, K1, K2, L1 and so on."""
    point = ctypes.create_string_buffer(WIDTH)
    digest = hashlib.sha512(f"twodecks generator {name}".encode()).digest()
    _sodium().crypto_core_ristretto255_from_hash(point, digest)
    return point.raw
