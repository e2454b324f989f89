//! The cards and shuffles of `strips` and `links`, as `docs/protocols.md` lists them.

use twodecks_puzzle::{Board, Grid};

use crate::{
    fixtures::{board_game, kakuro, lines, numberlink},
    table::Plain,
};

fn counts((board, solution): (Board, Grid)) -> (usize, usize) {
    let (game, mut player) = (board_game(board), Plain::new(&solution, 1));
    let (outcome, tally) = game.play(&mut player);
    assert_eq!((outcome, player.moves), (Ok(()), game.schedule()));
    (tally.cards, tally.shuffles)
}

fn square(side: usize, cell: impl Fn(usize, usize) -> char) -> String {
    let row = |row| String::from_iter((0..side).map(|column| cell(row, column)));
    Vec::from_iter((0..side).map(row)).join("/")
}

/// Every fifth diagonal is black, and the others hold 2, 4, 6 and 8. Their sum has the most sets of any.
#[test]
fn strips_takes_these_cards_and_shuffles() {
    let cell = |row: usize, column| char::from(b"2468#"[(row + column) % 5]);
    let counted = [5, 10, 20, 50].map(|side| {
        let (board, solution) = kakuro(&square(side, cell));
        let [across, down] = board.runs().map(|runs| runs.len());
        let (cards, shuffles) = counts((board, solution));
        assert!(cards <= 9 * side + 141 && shuffles <= 2 * across + 2 * (across + down));
        (cards, shuffles)
    });
    assert_eq!(counted, [(168, 39), (204, 139), (258, 519), (420, 3099)]);
}

/// Each row is a path.
#[test]
fn links_takes_these_cards_and_shuffles() {
    let counted = [5, 10, 20, 50].map(|side: usize| {
        let is_last = |column| column == side - 1;
        let mut board = numberlink(&square(side, |_, _| '.'));
        for cell in (0..side * side).filter(|it| it % side == 0 || is_last(it % side)) {
            board.cells[cell] = twodecks_puzzle::Cell::Number((cell / side) as u32);
        }
        let solution = lines(&square(side, |_, column| if is_last(column) { '.' } else { '>' }));
        let ((cards, shuffles), joins) = (counts((board, solution)), side * side - 2 * side);
        assert_eq!(cards, 3 * (side * side - side));
        assert!(shuffles <= 4 * side + 3 + (joins + 1).next_power_of_two().ilog2() as usize);
        (cards, shuffles)
    });
    assert_eq!(counted, [(60, 25), (270, 48), (1140, 90), (7350, 213)]);
}
