//! `strips` and `links` show the same for every solution, and the simulator shows it too.

use std::{cell::RefCell, collections::BTreeSet};

use twodecks_puzzle::Grid;

use crate::{
    Face,
    card::HiddenFace,
    fixtures::{kakuro, lines, numberlink},
    protocols::{Script, links::Numberlink, strips::Kakuro},
    table::{Plain, Referee, Simulator},
};

/// What each reveal of a run shows.
type View = Vec<Vec<Face>>;

/// A Kakuro with a run of each sort, and two solutions that take different sets.
pub(super) fn strips(digits: usize) -> (Script, [Grid; 2]) {
    let ((mut board, one), (_, other)) = (kakuro("16#/532/#41"), kakuro("43#/253/#14"));
    [1, 4, 5].into_iter().for_each(|run| board.lists[run].clear());
    (Script::Strips(Kakuro::of(&board, digits).into()), [one, other])
}

/// A Numberlink, and two solutions whose paths have different lengths.
pub(super) fn links() -> (Script, [Grid; 2]) {
    let puzzle = Numberlink::of(&numberlink("A..B/A..B")).unwrap();
    (Script::Links(puzzle.into()), [">vv</.<>.", "vv<</.>>."].map(lines))
}

/// A run in which one shuffle has the outcome of this number, and the others change nothing. It also
/// returns the piles that go into each shuffle.
fn play(script: &Script, grid: &Grid, shuffle: usize, outcome: usize) -> (View, Vec<View>) {
    let shuffled = RefCell::new(Vec::new());
    let mut player = Plain::new(grid, 0).shuffling(|_, cards, depth| {
        let faces = |pile: &[HiddenFace]| Vec::from_iter(pile.iter().map(|it| it.expose()));
        let piles = Vec::from_iter(cards.chunks(depth).map(faces));
        let mut left = outcome;
        for last in (1..piles.len()).filter(|_| shuffled.borrow().len() == shuffle) {
            let other = last - left % (last + 1);
            (0..depth).for_each(|at| cards.swap(last * depth + at, other * depth + at));
            left /= last + 1;
        }
        shuffled.borrow_mut().push(piles);
    });
    script.play(&mut Referee::new(&mut player)).unwrap();
    (std::mem::take(&mut player.shown), shuffled.take())
}

/// For each reveal, all that it can show.
///
/// It plays every outcome of each shuffle. That must change just one reveal, each time to something
/// else, and must leave the same piles for every later shuffle. So the reveals of a run are independent
/// and each is uniform, and these sets are the whole distribution of its view.
fn distribution(script: &Script, grid: &Grid) -> Vec<BTreeSet<Vec<Face>>> {
    let (usual, piles) = play(script, grid, 0, 0);
    let mut shown = Vec::from_iter(usual.iter().map(|faces| BTreeSet::from([faces.clone()])));
    for shuffle in (0..piles.len()).filter(|&it| piles[it].len() > 1) {
        let changed =
            |view: &View| Vec::from_iter((0..view.len()).filter(|&it| view[it] != usual[it]));
        let reveal = changed(&play(script, grid, shuffle, 1).0)[0];
        for outcome in 1..(1..=piles[shuffle].len()).product() {
            let (mut view, later) = play(script, grid, shuffle, outcome);
            assert!(changed(&view) == [reveal] && later == piles, "shuffle {shuffle}");
            assert!(shown[reveal].insert(view.swap_remove(reveal)), "shuffle {shuffle}");
        }
    }
    shown
}

fn assert_exactly_alike((script, solutions): &(Script, [Grid; 2])) {
    let [one, other] = solutions.each_ref().map(|grid| distribution(script, grid));
    assert!(one == other, "two solutions differ");
    assert_eq!(one.iter().map(BTreeSet::len).max(), Some(720));

    // The simulator's orders are uniform, so it matches if it can show just the same.
    let mut simulated = vec![BTreeSet::new(); one.len()];
    for seed in 0..12_000 {
        let mut simulator = Simulator::new(seed);
        script.play(&mut Referee::new(&mut simulator)).unwrap();
        for (simulated, real) in simulated.iter_mut().zip(&one) {
            let count = real.first().unwrap().len();
            simulated.insert(Vec::from_iter(simulator.shown.drain(..count)));
        }
    }
    assert!(simulated == one, "the simulator differs");
}

/// With six digits, since nine columns can fall in 362,880 ways.
#[test]
fn strips_has_exactly_one_distribution() {
    assert_exactly_alike(&strips(6));
}

#[test]
fn links_has_exactly_one_distribution() {
    assert_exactly_alike(&links());
}
