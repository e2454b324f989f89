use twodecks_contest::RoomKey;

use super::*;

fn claim_of(number: u32, caller: u32, at_unix_ms: u64) -> Claim {
    let (owner, caller) = (number.to_string(), caller.to_string());
    let name = format!("team {number}").parse().unwrap();
    Claim { name, owner, caller, is_terminal: false, at_unix_ms }
}

fn join(store: &Store, number: u32, caller: u32) -> Result<PlayerId, Refusal> {
    store.claim(claim_of(number, caller, 0)).unwrap()
}

/// Stores an accepted run, and gives the reason if it does not stay one.
fn solve(store: &Arc<Store>, credit: Credit, proof: &[u8]) -> Result<u64, String> {
    let entry = Entry { credit: Some(credit), ..entry(store, "class", proof) };
    let (record, _) = store.insert(entry).unwrap();
    if record.reason.is_empty() { Ok(record.id) } else { Err(record.reason) }
}

fn credit(number: u32) -> Credit {
    Credit { claim: claim_of(number, 0, 0), scoring: None }
}

fn is_in(store: &Store, number: u32) -> bool {
    store.roster().unwrap().players.iter().any(|it| it.name == format!("team {number}"))
}

#[test]
fn a_flood_of_names_leaves_the_first_500_and_the_newest() {
    let store = Store::in_memory(100).unwrap();
    (0..3000).for_each(|number| assert!(join(&store, number, 0).is_ok()));
    assert_eq!(store.roster().unwrap().players.len(), 1000);
    assert!([0, 499, 2500, 2999].iter().all(|&it| is_in(&store, it)) && !is_in(&store, 500));
    // A name that yielded while its proof was on the way gets its result all the same.
    solve(&store, credit(500), b"proof").unwrap();
    (3000..4100).for_each(|number| assert!(join(&store, number, 0).is_ok()));
    assert!(is_in(&store, 500));
}

#[test]
fn no_one_caller_fills_a_room_and_a_full_one_takes_from_the_largest_crowd() {
    let store = Store::in_memory(0).unwrap();
    let fill = "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 19999)
                INSERT INTO players SELECT NULL, 'x' || i, 'x' || i, 'x' || i, '', '' || (i / 5000), 0,
                    i < 19990 FROM n";
    store.writer.lock().connection.execute_batch(fill).unwrap();
    assert_eq!(join(&store, 1, 0), Err(Refusal::Full));
    assert!((2..6).all(|number| join(&store, number, 9).is_ok()));
    assert!((2..6).all(|number| is_in(&store, number)));
    assert_eq!(store.roster().unwrap().players.len(), 20_000);
}

#[test]
fn names_wait_for_the_disk_and_share_that_wait() {
    const FULL: u32 = 2;
    let folder = tempfile::tempdir().unwrap();
    let store = &Store::open(folder.path(), 0).unwrap();
    let (commits_before, writer) = (store.roster_version(), store.writer.lock());
    assert_eq!(writer.connection.pragma_query_value(None, "synchronous", |it| it.get(0)), Ok(FULL));
    thread::scope(|scope| {
        (0..50).for_each(|number| drop(scope.spawn(move || join(store, number, 0).unwrap())));
        while store.claims.len() < 50 {
            thread::yield_now();
        }
        drop(writer);
    });
    assert_eq!(store.roster().unwrap().players.len(), 50);
    assert_eq!(store.roster_version() - commits_before, 1);
}

#[test]
fn a_results_proof_is_never_dropped_and_one_that_does_not_fit_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path(), 100).unwrap();
    for player in [1, 2, 2, 2, 2, 3] {
        solve(&store, credit(player), &[1; 30]).unwrap();
    }
    assert_eq!(with_proofs(&store), [1, 2, 6]);
    assert_eq!(solve(&store, credit(4), &[1; 30]), Err(Refusal::NoSpace.to_string()));
    assert!(solve(&store, credit(2), &[1; 30]).is_ok(), "a repeat needs no space");
    store.remove_player(1, 0).unwrap().unwrap();
    assert_eq!(solve(&store, credit(5), &[1; 30]), Ok(9), "a removal gives its space back");
    drop(store);

    let store = Store::open(folder.path(), 10).unwrap();
    assert_eq!(solve(&store, credit(4), &[1]), Err(Refusal::NoSpace.to_string()));
    assert_eq!(with_proofs(&store), [1, 2, 6, 9]);
}

#[test]
fn on_a_full_disk_a_run_is_no_result_without_its_proof() {
    let store = Store::in_memory(u64::MAX).unwrap();
    store.writer.lock().connection.pragma_update(None, "max_page_count", 30).unwrap();
    assert_eq!(solve(&store, credit(1), &[0; 200_000]), Err(Refusal::NoSpace.to_string()));
    assert!(store.roster().unwrap().results.is_empty());
}

#[test]
fn what_counts_is_when_a_proof_arrived_and_not_when_it_is_stored() {
    let store = Store::in_memory(100).unwrap();
    store
        .room_keys(&Keys { players: "p".into(), host: "h".into(), signing_seed: [0; 32] })
        .unwrap();
    let puzzles = vec![("id".into(), 5)];
    let rounds = [Round { title: String::new(), start_unix_ms: Some(1000), minutes: 1, puzzles }];
    let round = store.plan_rounds(&rounds, 0).unwrap().unwrap()[0];
    let arrive = |number, at_unix_ms| {
        let (proof_sha256, key) = (String::new(), RoomKey::from_seed(&[0; 32]));
        let scoring = Some(Scoring { round, round_number: 1, points: 5, proof_sha256, key });
        solve(&store, Credit { claim: claim_of(number, 0, at_unix_ms), scoring }, b"proof").err()
    };
    let [over, closed] = [Refusal::RoundOver, Refusal::Closed].map(|it| Some(it.to_string()));
    assert_eq!([arrive(1, 60_999), arrive(2, 61_000)], [None, over.clone()]);
    store.extend_round(round, 1, 70_000).unwrap().unwrap();
    assert_eq!([arrive(3, 129_999), arrive(4, 130_000)], [None, over]);
    store.set_closed(Some(5000)).unwrap();
    store.set_closed(Some(9000)).unwrap();
    assert_eq!([arrive(5, 4999), arrive(6, 5000)], [None, closed]);
}

#[test]
fn the_next_contest_is_not_started_by_a_puzzle_that_it_shares_with_the_last() {
    let store = Store::in_memory(0).unwrap();
    let plan = |puzzles: &[&str], now| {
        let puzzles = puzzles.iter().map(|&id| (id.into(), 5)).collect();
        let rounds = [Round { title: String::new(), start_unix_ms: None, minutes: 1, puzzles }];
        store.plan_rounds(&rounds, now).unwrap().unwrap()[0]
    };
    let first = plan(&["warm-up", "slip"], 0);
    store.start_round(first, 0).unwrap().unwrap();
    assert_eq!(plan(&["warm-up", "mended"], 59_999), first);
    for (puzzles, now) in [(&["warm-up", "mended", "more"][..], 0), (&["warm-up", "slip"], 60_000)]
    {
        assert_eq!(store.round_times(plan(puzzles, now)).unwrap().0, None);
    }
    assert_eq!(plan(&["warm-up", "mended"], 60_000), first);
}
