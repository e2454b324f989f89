use std::{
    fs,
    io::{self, Read, Write},
    num::NonZeroUsize,
    thread,
    time::Duration,
};

use twodecks_common::Tally;
use twodecks_proof::{record, wire};
use twodecks_puzzle::{BoxShape, Rules, Sudoku};

use super::*;

mod room;

/// An accepted run, whose caller is its prover.
fn entry(store: &Arc<Store>, prover: &str, proof: &[u8]) -> Entry {
    let puzzle =
        Sudoku::new(Rules::classic(BoxShape::new(2, 2).unwrap()), vec![0; 16]).unwrap().into();
    let record = v1::Record {
        outcome: v1::Outcome::Accepted.into(),
        prover: prover.into(),
        ..record::new(&puzzle, &Tally::default())
    };
    let mut spool = store.spool();
    let proof = spool.write_all(proof).ok().map(|()| spool);
    Entry {
        record,
        puzzle,
        proof,
        caller: prover.into(),
        credit: None,
        max_failures: NonZeroUsize::MAX,
    }
}

fn rejected(mut entry: Entry) -> Entry {
    entry.record.outcome = v1::Outcome::Rejected.into();
    entry
}

fn insert(store: &Arc<Store>, prover: &str, proof: &[u8]) -> Result<v1::Record, StoreError> {
    store.insert(entry(store, prover, proof)).map(|(record, _)| record)
}

/// The ids of the records that `are_wanted`, the oldest first.
fn ids(store: &Arc<Store>, are_wanted: impl Fn(&v1::Record) -> bool) -> Vec<u64> {
    let records = store.records(u64::MAX, u32::MAX).unwrap();
    records.into_iter().rev().filter(are_wanted).map(|record| record.id).collect()
}

fn with_proofs(store: &Arc<Store>) -> Vec<u64> {
    ids(store, |record| proof(store, record.id).is_some())
}

fn proof(store: &Arc<Store>, id: u64) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    store.proof(&store.record(id).unwrap().unwrap())?.read_to_end(&mut bytes).unwrap();
    Some(bytes)
}

#[test]
fn every_field_comes_back_and_text_stays_text() {
    let store = Store::in_memory(100).unwrap();
    let first = insert(&store, "'); DROP TABLE verdicts; --", b"proof").unwrap();
    let puzzle = wire::read_puzzle(store.puzzle(&first).unwrap()).unwrap();
    let tally = v1::Tally {
        cards: 1,
        shuffles: 2,
        moves: 3,
        cards_turned: 4,
        regions_verified: 5,
        cuts_verified: 6,
    };
    let record = v1::Record {
        id: 2,
        outcome: v1::Outcome::Rejected.into(),
        move_index: 7,
        reason: "reason".into(),
        protocol: "fast".into(),
        authenticated: true,
        puzzle_number: 8,
        puzzle_title: "title".into(),
        box_rows: 9,
        tally: Some(tally),
        bytes: 10,
        elapsed_ms: 11,
        finished_unix_ms: 1 << 41,
        proof_bytes: 0,
        run_id: "run".into(),
        ..first.clone()
    };
    store.insert(Entry { record: record.clone(), puzzle, ..entry(&store, "a", &[]) }).unwrap();
    assert_eq!(store.records(u64::MAX, 9).unwrap(), [record, first]);
    assert_eq!([0, 3, u64::MAX].map(|id| store.record(id).unwrap()), [None, None, None]);
}

#[test]
fn the_cap_drops_the_oldest_proofs_and_no_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let proofs: Vec<Vec<u8>> =
        (0..5).map(|i| (0..600_000).map(|j| (i + j % 251) as u8).collect()).collect();
    let store = Store::open(folder.path(), 2_000_000).unwrap();
    proofs.iter().for_each(|proof| drop(insert(&store, "a", proof).unwrap()));
    assert_eq!(insert(&store, "too large", &[0; 2_000_001]).unwrap().proof_bytes, 0);
    let kept = |store: &Arc<Store>| (1..=6).filter_map(|id| proof(store, id)).collect::<Vec<_>>();
    assert!(kept(&store) == proofs[2..]);

    drop(store);
    let store = Store::open(folder.path(), 700_000).unwrap();
    assert!(kept(&store) == proofs[4..]);
    let sizes = fs::read_dir(&folder).unwrap().map(|file| file.unwrap().metadata().unwrap().len());
    assert!(sizes.sum::<u64>() < 800_000, "a lower cap gives the room back");
}

#[test]
fn rejected_proofs_go_before_any_accepted_one() {
    let store = Store::in_memory(100).unwrap();
    let junk = |bytes| store.insert(rejected(entry(&store, "a", &vec![0; bytes]))).unwrap();
    insert(&store, "a", &[1; 60]).unwrap();
    assert_eq!([20, 20, 20].map(|bytes| junk(bytes).1), [0, 0, 1]);
    assert_eq!(with_proofs(&store), [1, 3, 4]);
    assert_eq!(junk(41).0.proof_bytes, 0);
    assert_eq!(with_proofs(&store), [1, 3, 4], "what cannot fit drops nothing");
    insert(&store, "a", &[1; 40]).unwrap();
    assert_eq!(with_proofs(&store), [1, 6]);
}

#[test]
fn the_caller_with_the_most_loses_its_proofs_even_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path(), 100).unwrap();
    insert(&store, "modest", &[1; 30]).unwrap();
    (0..5).for_each(|_| drop(insert(&store, "greedy", &[1; 30]).unwrap()));
    assert_eq!(with_proofs(&store), [1, 5, 6]);
    drop(store);
    let store = Store::open(folder.path(), 100).unwrap();
    insert(&store, "third", &[1; 30]).unwrap();
    assert_eq!(with_proofs(&store), [1, 6, 7]);
    assert_eq!(insert(&store, "greedy", &[1; 90]).unwrap().proof_bytes, 0);
    assert_eq!(with_proofs(&store), [1, 7]);
}

#[test]
fn junk_replaces_only_its_own_callers_and_the_database_stops_growing() {
    let store = Store::in_memory(u64::MAX).unwrap();
    let fail = |caller| {
        let max_failures = NonZeroUsize::new(4).unwrap();
        store.insert(Entry { max_failures, ..rejected(entry(&store, caller, &[0; 9000])) }).unwrap()
    };
    let pages = || {
        let connection = &store.writer.lock().connection;
        connection.pragma_query_value(None, "page_count", |row| row.get::<_, u32>(0)).unwrap()
    };
    insert(&store, "greedy", b"proof").unwrap();
    // The runs of version 1 have no caller.
    ["", "", "", "", "", "modest"].into_iter().for_each(|caller| drop(fail(caller)));
    (0..20).for_each(|_| drop(fail("greedy")));
    let before = pages();
    (0..200).for_each(|_| assert_eq!(fail("greedy").1, 1));
    assert!(pages() <= before + 2, "{before} pages became {}", pages());
    assert_eq!(ids(&store, |_| true), [1, 2, 3, 4, 5, 6, 7, 225, 226, 227]);
    assert_eq!(with_proofs(&store), ids(&store, |_| true));
}

#[test]
fn another_programs_write_lock_costs_no_proof_and_holds_up_no_reader() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path(), 100).unwrap();
    let other = Connection::open(folder.path().join(error::FILE)).unwrap();
    other.execute_batch("BEGIN IMMEDIATE").unwrap();
    thread::scope(|scope| {
        let writing = scope.spawn(|| insert(&store, "a", b"proof").unwrap());
        // Longer than the driver waits by default.
        thread::sleep(Duration::from_secs(7));
        assert!(store.record(1).unwrap().is_none() && !writing.is_finished());
        other.execute_batch("COMMIT").unwrap();
    });
    assert_eq!(proof(&store, 1).unwrap(), b"proof");
}

#[test]
fn a_commit_reaches_the_drive_itself() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path(), 100).unwrap();
    let connection = &store.writer.lock().connection;
    let setting = |name| connection.pragma_query_value(None, name, |row| row.get::<_, u8>(0));
    assert_eq!(["synchronous", "fullfsync"].map(setting), [Ok(2), Ok(1)]);
}

#[test]
fn a_proof_that_is_dropped_while_it_is_read_is_an_error_and_not_a_short_file() {
    let store = Store::in_memory(600_000).unwrap();
    let mut reader = store.proof(&insert(&store, "a", &[1; 600_000]).unwrap()).unwrap();
    reader.read_exact(&mut [0; 10]).unwrap();
    insert(&store, "b", &[2; 10]).unwrap();
    assert_eq!(reader.read_to_end(&mut Vec::new()).unwrap_err().kind(), io::ErrorKind::NotFound);
}

#[test]
fn a_full_disk_costs_the_proof_first_and_then_is_an_error() {
    let store = Store::in_memory(u64::MAX).unwrap();
    store.writer.lock().connection.pragma_update(None, "max_page_count", 12).unwrap();
    assert_eq!(insert(&store, "a", &[0; 100_000]).unwrap().proof_bytes, 0);
    let refusal = (0..2000).find_map(|_| insert(&store, "a", &[]).err());
    assert_eq!(refusal, Some(StoreError::Full));
    assert!(store.record(1).unwrap().is_some());
}

#[test]
fn writers_at_once_each_get_their_own_record() {
    let folder = tempfile::tempdir().unwrap();
    let store = &Store::open(folder.path(), u64::MAX).unwrap();
    thread::scope(|scope| {
        for name in (0..32).map(|i| format!("prover {i}")) {
            scope.spawn(move || {
                let record = insert(store, &name, name.as_bytes()).unwrap();
                assert_eq!(proof(store, record.id).unwrap(), name.as_bytes());
                assert_eq!(record.prover, name);
            });
        }
    });
}

#[test]
fn a_folder_that_is_in_use_newer_or_foreign_is_left_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let (file, refusal) = (folder.path().join(error::FILE), || Store::open(folder.path(), 9).err());
    let store = Store::open(folder.path(), 9).unwrap();
    assert_eq!(refusal(), Some(StoreError::InUse));
    drop(store);
    for (pragma, error) in
        [("user_version", StoreError::Newer), ("application_id", StoreError::Foreign)]
    {
        Connection::open(&file).unwrap().pragma_update(None, pragma, 99).unwrap();
        let before = fs::read(&file).unwrap();
        assert_eq!(refusal(), Some(error));
        assert!(fs::read(&file).unwrap() == before);
    }
    fs::write(&file, "some notes, long enough to hold a header").unwrap();
    assert_eq!(refusal(), Some(StoreError::Foreign));
}

#[test]
fn a_database_that_is_cut_short_is_an_error_and_stays_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path(), u64::MAX).unwrap();
    insert(&store, "a", &[1; 100_000]).unwrap();
    drop(store);
    let file = folder.path().join(error::FILE);
    let whole = fs::read(&file).unwrap();
    for length in [0, 1, 10, 100, 4096, 8192, whole.len() / 2, whole.len() - 4096, whole.len() - 1]
    {
        fs::write(&file, &whole[..length]).unwrap();
        assert_eq!(Store::open(folder.path(), 9).err(), Some(StoreError::Damaged), "{length}");
        assert!(fs::read(&file).unwrap() == whole[..length]);
    }
    fs::write(&file, &whole).unwrap();
    assert!(Store::open(folder.path(), u64::MAX).unwrap().record(1).unwrap().is_some());
}
