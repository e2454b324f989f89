-- Version 3. These tables are empty until the database is a room's.

-- The keys are the secret parts of the room's two links.
CREATE TABLE room (
    id          INTEGER PRIMARY KEY CHECK (id = 1),
    players_key TEXT NOT NULL,
    host_key    TEXT NOT NULL,
    is_closed   INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE players (
    -- Never used twice, so that a late result or removal cannot reach someone else.
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    name           TEXT NOT NULL,
    -- Names look alike if either of these is equal.
    folded_shape   TEXT NOT NULL,
    written_shape  TEXT NOT NULL,
    -- Whose name it is: the hash of a browser's key, or a terminal's caller.
    owner          TEXT NOT NULL,
    -- Whose share of the room's places it is part of.
    caller         TEXT NOT NULL,
    is_removed     INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE UNIQUE INDEX players_by_folded_shape ON players (folded_shape) WHERE NOT is_removed;
CREATE UNIQUE INDEX players_by_written_shape ON players (written_shape) WHERE NOT is_removed;
CREATE INDEX players_by_owner ON players (owner);

-- Each player's first accepted run of each puzzle.
CREATE TABLE results (
    player    INTEGER NOT NULL REFERENCES players,
    puzzle_id TEXT NOT NULL,
    -- An accepted verdict, and those are never dropped.
    verdict   INTEGER NOT NULL,
    PRIMARY KEY (player, puzzle_id)
) STRICT;
