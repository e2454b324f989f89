use std::{iter, time::Duration};

use super::*;
use crate::sharing::Caller;

fn pool(capacity: usize) -> Arc<Pool> {
    Pool::new(capacity, &Metrics::new())
}

/// A connection from 10.0.0.`host` that never counts as idle.
fn from(host: u8) -> Arc<Tenant> {
    busy(Tenant::connection(Caller::at([10, 0, 0, host].into())))
}

/// A connection at the address of a class. It and its calls are idle from their start.
fn pupil() -> Arc<Tenant> {
    Tenant::at_shared_address(Caller::at([10, 0, 0, 1].into()))
}

fn busy(tenant: Arc<Tenant>) -> Arc<Tenant> {
    tenant.set_idle_from(Instant::now() + Duration::from_secs(3600));
    tenant
}

fn take_all(pool: &Arc<Pool>, host: u8) -> Vec<Reservation> {
    iter::from_fn(|| pool.reserve(&from(host), 1)).collect()
}

fn displaced(claims: &[Reservation]) -> Vec<usize> {
    (0..claims.len()).filter(|&i| claims[i].tenant.displaced.is_cancelled()).collect()
}

#[test]
fn one_caller_may_take_it_all_and_each_other_still_gets_an_equal_share() {
    let pool = pool(12);
    let mut claims = Vec::new();
    for (host, share) in [(1, 12), (2, 6), (3, 4), (4, 3)] {
        let taken = take_all(&pool, host);
        assert_eq!(taken.len(), share);
        claims.extend(taken);
        claims.retain(|reserve| !reserve.tenant.displaced.is_cancelled());
        assert_eq!(claims.len(), 12);
    }
    assert!((1..=4).all(|host| !pool.has_room(&from(host), 1)));
    drop(claims);
    assert_eq!(pool.ledger.lock().total, 0);
}

#[test]
fn the_longest_idle_goes_first_and_then_the_newest() {
    let pool = pool(8);
    let greedy = take_all(&pool, 1);
    greedy[4].tenant.set_idle_from(Instant::now() - Duration::from_millis(1));
    greedy[2].tenant.set_idle_from(Instant::now());
    let mut honest = Vec::new();
    for expected in [&[4][..], &[2, 4], &[2, 4, 7]] {
        honest.push(pool.reserve(&from(2), 1).unwrap());
        assert_eq!(displaced(&greedy), expected);
    }
}

#[test]
fn an_idle_claim_yields_to_an_equal_or_its_own_caller_but_not_to_a_greedier_one() {
    let pool = pool(3);
    let (modest, _greedy) = ([pool.reserve(&from(1), 1).unwrap()], take_all(&pool, 2));
    assert!(!pool.has_room(&from(1), 1));
    modest[0].tenant.set_idle_from(Instant::now());
    assert!(pool.has_room(&from(1), 1) && !pool.has_room(&from(2), 1));
    assert!(displaced(&modest).is_empty(), "asking displaces nobody");
}

#[test]
fn one_callers_connections_share_too_and_it_cannot_pile_up_what_it_displaces() {
    let (pool, connection) = (pool(8), from(1));
    let first: Vec<_> = iter::from_fn(|| pool.reserve(&busy(connection.call()), 1)).collect();
    let others = take_all(&pool, 1);
    assert_eq!((first.len(), others.len(), displaced(&first)), (8, 3, vec![5, 6, 7]));
    assert!(pool.has_room(&from(2), 1));
}

#[test]
fn a_claim_that_cannot_grow_keeps_what_it_had_and_displaces_nobody() {
    let pool = pool(100);
    let claims = [(1, 30), (1, 30), (2, 40)].map(|(host, n)| pool.reserve(&from(host), n).unwrap());
    assert!(!claims[2].resize(75));
    assert_eq!((displaced(&claims), pool.ledger.lock().total), (vec![], 100));
    assert!(claims[2].resize(50));
    assert_eq!(displaced(&claims), [1]);
}

#[test]
fn a_large_idle_claim_goes_before_a_small_older_one_and_takes_its_connection_along() {
    const LARGE: usize = 1 << 30;
    let (pool, pupils) = (pool(LARGE + 1), [pupil(), pupil(), pupil()]);
    let claims = [(0, 1), (1, LARGE), (2, 1)];
    let claims = claims.map(|(i, amount)| pool.reserve(&pupils[i].call(), amount).unwrap());
    assert_eq!(displaced(&claims), [1]);
    assert_eq!(pupils.map(|it| it.displaced.is_cancelled()), [false, true, false]);
}

#[test]
fn at_a_shared_address_nobody_is_refused_for_what_others_displaced() {
    let pool = pool(8);
    let claims = Vec::from_iter((0..16).map_while(|_| pool.reserve(&pupil(), 1)));
    assert_eq!((claims.len(), displaced(&claims).len()), (16, 8));
}

#[test]
fn at_a_shared_address_idle_claims_yield_to_a_connections_second_call_too() {
    let (pool, browser) = (pool(2), pupil());
    let claims = [pupil().call(), busy(browser.call()), browser.call()];
    assert_eq!(displaced(&claims.map(|it| pool.reserve(&it, 1).unwrap())), [0]);
}
