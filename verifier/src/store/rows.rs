//! Records and puzzles as rows.

use prost::Message;
use rusqlite::{Connection, Result, Row, params, types::FromSqlError};
use twodecks_proof::{record, wire};
use twodecks_proto::v1::{self, Outcome};
use twodecks_puzzle::Puzzle;

/// Returns the record's id.
pub(super) fn insert(
    connection: &Connection,
    record: &v1::Record,
    puzzle: &Puzzle,
    caller: &str,
) -> Result<u64> {
    let puzzle = wire::write_puzzle(puzzle).encode_to_vec();
    connection
        .prepare_cached("INSERT OR IGNORE INTO puzzles VALUES (?, ?)")?
        .execute(params![record.puzzle_id, puzzle])?;
    let tally = record.tally.unwrap_or_default();
    let mut insert = connection.prepare_cached(
        "INSERT INTO verdicts
         VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
    )?;
    let id = insert.insert(params![
        record::outcome_name(record.outcome()),
        record.move_index,
        record.reason,
        record.protocol,
        record.prover,
        record.authenticated,
        record.puzzle_number,
        record.puzzle_title,
        record.puzzle_id,
        record.size,
        record.box_rows,
        record.box_columns,
        tally.cards,
        tally.shuffles,
        tally.moves,
        tally.cards_turned,
        tally.regions_verified,
        tally.cuts_verified,
        record.bytes as i64,
        record.elapsed_ms as i64,
        record.finished_unix_ms as i64,
        record.proof_bytes as i64,
        record.run_id,
        caller,
        record.unproven_rules,
    ])?;
    Ok(id as u64)
}

pub(super) fn delete(connection: &Connection, id: u64) -> Result<()> {
    connection.prepare_cached("DELETE FROM verdicts WHERE id = ?")?.execute([id as i64]).map(drop)
}

pub(super) fn records(connection: &Connection, before: u64, limit: u32) -> Result<Vec<v1::Record>> {
    let before = i64::try_from(before).unwrap_or(i64::MAX);
    let mut records: Vec<_> = connection
        .prepare_cached(
            "SELECT verdicts.*, coalesce(receipt, '') AS receipt
             FROM verdicts LEFT JOIN results ON verdict = id WHERE id < ? ORDER BY id DESC LIMIT ?",
        )?
        .query_map(params![before, limit], record)?
        .collect::<Result<_>>()?;
    for of_one_puzzle in records.chunk_by_mut(|a, b| a.puzzle_id == b.puzzle_id) {
        let puzzle = puzzle(connection, &of_one_puzzle[0].puzzle_id)?;
        of_one_puzzle.iter_mut().for_each(|record| record::describe(&puzzle, record));
    }
    Ok(records)
}

pub(super) fn puzzle(connection: &Connection, id: &str) -> Result<v1::Puzzle> {
    let message: Vec<u8> = connection
        .prepare_cached("SELECT message FROM puzzles WHERE id = ?")?
        .query_row([id], |row| row.get(0))?;
    Ok(v1::Puzzle::decode(&message[..]).map_err(FromSqlError::other)?)
}

fn record(row: &Row<'_>) -> Result<v1::Record> {
    let long = |column| row.get::<_, i64>(column).map(|number| number as u64);
    let name: String = row.get("outcome")?;
    let decided = [Outcome::Accepted, Outcome::Rejected];
    let outcome = decided.into_iter().find(|&outcome| record::outcome_name(outcome) == name);
    Ok(v1::Record {
        id: long("id")?,
        outcome: outcome.unwrap_or(Outcome::Inconclusive).into(),
        move_index: row.get("move_index")?,
        reason: row.get("reason")?,
        protocol: row.get("protocol")?,
        prover: row.get("prover")?,
        authenticated: row.get("authenticated")?,
        puzzle_number: row.get("puzzle_number")?,
        puzzle_title: row.get("puzzle_title")?,
        puzzle_id: row.get("puzzle_id")?,
        size: row.get("size")?,
        box_rows: row.get("box_rows")?,
        box_columns: row.get("box_columns")?,
        tally: Some(v1::Tally {
            cards: row.get("cards")?,
            shuffles: row.get("shuffles")?,
            moves: row.get("moves")?,
            cards_turned: row.get("cards_turned")?,
            regions_verified: row.get("regions_verified")?,
            cuts_verified: row.get("cuts_verified")?,
        }),
        bytes: long("bytes")?,
        elapsed_ms: long("elapsed_ms")?,
        finished_unix_ms: long("finished_unix_ms")?,
        proof_bytes: long("proof_bytes")?,
        run_id: row.get("run_id")?,
        unproven_rules: row.get("unproven_rules")?,
        receipt: row.get("receipt")?,
        // The rest follows from the puzzle, so it has no column.
        ..Default::default()
    })
}
