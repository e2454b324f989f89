"""The ways in which a run can fail to be accepted."""


class RejectedError(Exception):
    """The prover sent something wrong."""

    move = 0  # The first bad move, or 0 if the fault came before any.


class InconclusiveError(Exception):
    """The run ended early, which shows nothing either way."""


class BadInputError(Exception):
    """The fault is on the verifier's own side."""


def need(condition: bool, problem: str) -> None:
    if not condition:
        raise BadInputError(problem)


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise RejectedError(reason)
