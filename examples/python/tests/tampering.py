"""Changes to a proof file that keep its framing intact."""

import messages
from proof_file import HEADER, framed

OPEN, HELLO, DEALT, MATCHED, FINISHED = range(5)


def with_record(proof, index, change):
    rest, result, count = proof[len(HEADER) :], proof[: len(HEADER)], 0
    while rest:
        end = 8 + int.from_bytes(rest[:4], "little")
        record = change(rest[8:end]) if count == index else rest[8:end]
        result += framed(record)
        rest, count = rest[end:], count + 1
    return result


def with_field(proof, index, field, change):
    def rewrite(record):
        message = messages.decode("Open" if index == OPEN else "ProverMessage", record)
        body = message if index == OPEN else getattr(message, message.WhichOneof("body"))
        value = change(getattr(body, field))
        body.ClearField(field)
        body.MergeFrom(type(body)(**{field: value}))
        return message.SerializeToString()

    return with_record(proof, index, rewrite)


def add_to_scalar(data, from_end, amount):
    start = len(data) - 32 * from_end
    value = int.from_bytes(data[start : start + 32], "little") + amount
    return data[:start] + value.to_bytes(32, "little") + data[start + 32 :]
