-- Version 2.

-- Whose share of the store the run is part of: a certificate's name or an address. It is empty for
-- the runs of version 1, whose verdicts are never dropped.
ALTER TABLE verdicts ADD COLUMN caller TEXT NOT NULL DEFAULT '';
