-- Version 6.

-- The secret with which the room signs, which it makes at its next start.
ALTER TABLE room ADD COLUMN signing_seed BLOB;
-- Since when the room is closed, if it is.
ALTER TABLE room ADD COLUMN closed_unix_ms INTEGER;
UPDATE room SET closed_unix_ms = 0 WHERE is_closed;
ALTER TABLE room DROP COLUMN is_closed;

-- A name with no result may have to yield to a newcomer.
ALTER TABLE players ADD COLUMN has_result INTEGER NOT NULL DEFAULT 0;
UPDATE players SET has_result = id IN (SELECT player FROM results);
CREATE INDEX players_by_caller ON players (caller, has_result) WHERE NOT is_removed;

-- Terminals had no keys. The first one to use such a name from its address gets it.
UPDATE players SET owner = 'unclaimed ' || owner WHERE owner LIKE 'address %';

-- These characters are invisible, and no longer make a name differ. Twins that are both there stay.
UPDATE OR IGNORE players SET
    folded_shape = replace(replace(replace(replace(folded_shape,
        char(0xfff9), ''), char(0xfffa), ''), char(0xfffb), ''), char(0xfffc), ''),
    written_shape = replace(replace(replace(replace(written_shape,
        char(0xfff9), ''), char(0xfffa), ''), char(0xfffb), ''), char(0xfffc), '');

-- A contest's rounds, as its file last had them.
CREATE TABLE rounds (
    id              INTEGER PRIMARY KEY,
    number          INTEGER NOT NULL,
    minutes         INTEGER NOT NULL,
    -- The start in the file, if it has one.
    planned_unix_ms INTEGER,
    -- That, or when the host pressed Start.
    start_unix_ms   INTEGER
) STRICT;

CREATE TABLE round_puzzles (
    round     INTEGER NOT NULL REFERENCES rounds,
    puzzle_id TEXT NOT NULL,
    points    INTEGER NOT NULL,
    PRIMARY KEY (round, puzzle_id)
) STRICT;

-- What the host did, for the record. An extension has a round and its new end, and the rest a player.
CREATE TABLE actions (
    id          INTEGER PRIMARY KEY,
    at_unix_ms  INTEGER NOT NULL,
    kind        TEXT NOT NULL CHECK (kind IN ('extend', 'remove', 'restore', 'move')),
    round       INTEGER,
    end_unix_ms INTEGER,
    player      INTEGER,
    name        TEXT
) STRICT;

-- Each player's first accepted run of each puzzle. It stays when its player is removed.
ALTER TABLE results RENAME TO results_3;
CREATE TABLE results (
    player    INTEGER NOT NULL REFERENCES players,
    -- It is 0 outside a contest, and then the receipt is empty.
    round     INTEGER NOT NULL,
    puzzle_id TEXT NOT NULL,
    -- An accepted verdict. Neither it nor its proof is ever dropped.
    verdict   INTEGER NOT NULL UNIQUE,
    receipt   TEXT NOT NULL,
    PRIMARY KEY (player, round, puzzle_id)
) STRICT;
INSERT INTO results SELECT player, 0, puzzle_id, verdict, '' FROM results_3;
DROP TABLE results_3;
