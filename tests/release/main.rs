//! Every public item of release 0d7cde0, by the path and the signature that it had there.
//!
//! The test is that this compiles. Add to it at each release, and never change what is there.

#![cfg(test)]
#![allow(clippy::type_complexity, reason = "the signatures are spelled out on purpose")]

macro_rules! implements {
    ($item:ty: $($bound:path),+) => {
        const _: fn() = {
            fn holds<T: $($bound +)+>() {}
            holds::<$item>
        };
    };
}

macro_rules! fields {
    ($item:ty { $($field:tt: $kind:ty),+ $(,)? }) => {
        $(const _: fn(&$item) = |it| {
            let _: &$kind = &it.$field;
        };)+
    };
}

macro_rules! variants {
    ($item:ty: $($variant:ident),+) => {
        $(const _: $item = <$item>::$variant;)+
    };
}

mod common;
mod crypto;
mod narration;
mod proto;
mod prover;
mod services;
mod transport;
mod verifier;

use twodecks_common::{Game, Protocol, Solution, read_grids, read_puzzles};
use twodecks_prover::{Prover, write_proof};
use twodecks_transport::{proof::Reader, wire};
use twodecks_verifier::{Options, Verdict, check_proof};

/// A program's own type, which implements the traits.
#[derive(Debug)]
struct Own;

#[test]
fn a_program_of_that_release_still_proves_and_checks() {
    let puzzle = read_puzzles(b"..3........3...1", None).unwrap().remove(0).puzzle;
    let grid = read_grids(b"1234341221434321").unwrap().remove(0);
    let (mut prover, mut file) = (Prover::new("team 7".parse().unwrap()), Vec::new());
    prover.hold(Solution::new(puzzle.clone(), grid).unwrap());
    write_proof(&prover, Game::new(Protocol::Fast, puzzle.clone()).unwrap(), &mut file).unwrap();

    let (_, open) = Reader::new(&file[..]).unwrap();
    assert_eq!(open.puzzle, Some(wire::write_puzzle(&puzzle)));
    let report = check_proof(&puzzle, &file[..], Options::default()).unwrap();
    assert!(matches!(report.verdict, Verdict::Accepted(_)));
}
