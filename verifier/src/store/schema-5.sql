-- Version 5.

-- As in twodecks.v1.Record. Earlier versions did not know it, so their verdicts have 0.
ALTER TABLE verdicts ADD COLUMN unproven_rules INTEGER NOT NULL DEFAULT 0;
