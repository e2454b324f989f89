-- Version 1. A released version never changes: a later one adds a migration.

CREATE TABLE puzzles (
    id      TEXT PRIMARY KEY,
    -- A twodecks.v1.Puzzle.
    message BLOB NOT NULL
) STRICT;

-- The columns are the fields of twodecks.v1.Record.
CREATE TABLE verdicts (
    id               INTEGER PRIMARY KEY,
    outcome          TEXT NOT NULL CHECK (outcome IN ('accepted', 'rejected', 'inconclusive')),
    move_index       INTEGER NOT NULL,
    reason           TEXT NOT NULL,
    protocol         TEXT NOT NULL,
    prover           TEXT NOT NULL,
    authenticated    INTEGER NOT NULL,
    puzzle_number    INTEGER NOT NULL,
    puzzle_title     TEXT NOT NULL,
    puzzle_id        TEXT NOT NULL REFERENCES puzzles,
    size             INTEGER NOT NULL,
    box_rows         INTEGER NOT NULL,
    box_columns      INTEGER NOT NULL,
    cards            INTEGER NOT NULL,
    shuffles         INTEGER NOT NULL,
    moves            INTEGER NOT NULL,
    cards_turned     INTEGER NOT NULL,
    regions_verified INTEGER NOT NULL,
    cuts_verified    INTEGER NOT NULL,
    bytes            INTEGER NOT NULL,
    elapsed_ms       INTEGER NOT NULL,
    finished_unix_ms INTEGER NOT NULL,
    proof_bytes      INTEGER NOT NULL,
    run_id           TEXT NOT NULL
) STRICT;

-- Proof files, in parts of at most 256 KiB.
CREATE TABLE proof_parts (
    -- The verdict's id times 2^20, plus the part's place from 0. So the oldest proof comes first.
    id   INTEGER PRIMARY KEY,
    data BLOB NOT NULL
) STRICT;
