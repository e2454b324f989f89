use std::{
    fs,
    io::{Read, Write},
    thread,
};

use twodecks_common::{BoxShape, Rules, Tally};
use twodecks_transport::wire;

use super::*;

fn insert(store: &Store, prover: &str, proof: &[u8]) -> Result<v1::Record, StoreError> {
    let puzzle = Puzzle::new(Rules::classic(BoxShape::new(2, 2).unwrap()), vec![0; 16]).unwrap();
    let record = v1::Record {
        outcome: v1::Outcome::Accepted.into(),
        prover: prover.into(),
        ..wire::start_record(&puzzle, &Tally::default())
    };
    let mut spool = store.spool();
    let written = spool.write_all(proof).is_ok();
    store.insert(record, puzzle, written.then_some(spool))
}

fn proof(store: &Store, id: u64) -> Option<Vec<u8>> {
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
    store.insert(record.clone(), puzzle, None).unwrap();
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
    let kept = |store: &Store| (1..=6).filter_map(|id| proof(store, id)).collect::<Vec<_>>();
    assert!(kept(&store) == proofs[2..]);

    drop(store);
    let store = Store::open(folder.path(), 700_000).unwrap();
    assert!(kept(&store) == proofs[4..]);
    let sizes = fs::read_dir(&folder).unwrap().map(|file| file.unwrap().metadata().unwrap().len());
    assert!(sizes.sum::<u64>() < 800_000, "a lower cap gives the room back");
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
    locked(&store.0.database).connection.pragma_update(None, "max_page_count", 12).unwrap();
    assert_eq!(insert(&store, "a", &[0; 100_000]).unwrap().proof_bytes, 0);
    let refusal = (0..2000).find_map(|_| insert(&store, "a", &[]).err());
    assert_eq!(refusal, Some(Problem::Full.into()));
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
    let (file, refusal) = (folder.path().join(open::FILE), || Store::open(folder.path(), 9).err());
    let store = Store::open(folder.path(), 9).unwrap();
    assert_eq!(refusal(), Some(Problem::InUse.into()));
    drop(store);
    for (pragma, problem) in
        [("user_version", Problem::Newer), ("application_id", Problem::Foreign)]
    {
        Connection::open(&file).unwrap().pragma_update(None, pragma, 2).unwrap();
        let before = fs::read(&file).unwrap();
        assert_eq!(refusal(), Some(problem.into()));
        assert!(fs::read(&file).unwrap() == before);
    }
    fs::write(&file, "some notes, long enough to hold a header").unwrap();
    assert_eq!(refusal(), Some(Problem::Foreign.into()));
}
