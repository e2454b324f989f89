use twodecks_puzzle::{Grid, RegionName};

use super::*;
use crate::{
    Direction, Face, Move, Set, Violation,
    fixtures::{PAPERS, blank, classic, diagonal, grid, puzzle},
};

const SOLUTION: &str = "1234 3412 2143 4321";
const OPTIMISED: [Protocol; 2] = [Protocol::MethodB, Protocol::MethodA];

fn violation(protocol: Protocol, player: Plain) -> Violation {
    play(protocol, &blank(classic(2, 2)), player).unwrap_err().violation
}

fn exchange(faces: &mut [Face], one: Face, other: Face) {
    for face in faces.iter_mut().filter(|face| [one, other].contains(face)) {
        *face = if *face == one { other } else { one };
    }
}

fn exchange_in_a_and_b(faces: &mut [Face], number: usize) {
    exchange(faces, Set::Encoding(0).card(number), Set::Encoding(1).card(number));
}

/// A prover that changes only its helping cards.
fn with_helping_cards(grid: &Grid, change: fn(&mut [Face])) -> Plain<'_> {
    let tamper = move |step: Move, faces: &mut [Face]| {
        if step.index > 1 {
            change(faces);
        }
    };
    Plain::new(grid, 1).cheating(tamper)
}

#[test]
fn a_grid_that_is_wrong_only_in_rows_is_rejected() {
    let wrong = grid("3234 1412 2143 4321");
    let missing = Violation::NumberMissing { region: RegionName::Row(0), number: 1 };
    assert_eq!(violation(Protocol::Sasaki, Plain::new(&wrong, 1)), missing);
    for protocol in METHODS {
        let twice = Violation::SameLine { number: 1, blocks: [0, 1], direction: Direction::Row };
        assert_eq!(violation(protocol, Plain::new(&wrong, 1)), twice, "{protocol}");
    }
}

#[test]
fn a_grid_that_is_wrong_only_in_columns_is_rejected() {
    let wrong = grid("2134 3412 2143 4321");
    let missing = Violation::NumberMissing { region: RegionName::Column(0), number: 1 };
    assert_eq!(violation(Protocol::Sasaki, Plain::new(&wrong, 1)), missing);
    for protocol in METHODS {
        let twice = Violation::SameLine { number: 1, blocks: [0, 2], direction: Direction::Column };
        assert_eq!(violation(protocol, Plain::new(&wrong, 1)), twice, "{protocol}");
    }
}

#[test]
fn a_grid_that_is_wrong_only_in_blocks_is_rejected() {
    let wrong = grid("1234 2341 3412 4123");
    assert_eq!(violation(Protocol::Fast, Plain::new(&wrong, 1)), Violation::MatchNotProven);
    for protocol in PAPERS.into_iter().chain([Protocol::Gradwohl]) {
        let missing = Violation::NumberMissing { region: RegionName::Block(0), number: 4 };
        assert_eq!(violation(protocol, Plain::new(&wrong, 1)), missing, "{protocol}");
    }
}

#[test]
fn a_grid_that_is_wrong_only_in_a_diagonal_is_rejected() {
    let wrong = grid(SOLUTION);
    let rejection = play(Protocol::Sasaki, &blank(diagonal().0), Plain::new(&wrong, 1));
    let missing = Violation::NumberMissing { region: RegionName::Extra(0), number: 2 };
    assert_eq!(rejection.unwrap_err().violation, missing);
    let rejection = play(Protocol::Fast, &blank(diagonal().0), Plain::new(&wrong, 1));
    assert_eq!(rejection, Err(Violation::MatchNotProven.at(2)));
}

#[test]
fn the_solution_of_another_puzzle_is_rejected() {
    let (other, solution) = (puzzle(classic(2, 2), "2..............."), grid(SOLUTION));
    for protocol in Protocol::for_sudoku() {
        assert!(play(protocol, &other, Plain::new(&solution, 1)).is_err(), "{protocol}");
    }
}

#[test]
fn cards_that_changed_blocks_are_caught_although_the_union_is_right() {
    let solution = grid(SOLUTION);
    let (a1, b1) = (Set::Encoding(0).card(1), Set::Encoding(1).card(1));
    for protocol in OPTIMISED {
        for helping_cards_follow in [false, true] {
            let mut cheat = Plain::new(&solution, 1).cheating(|_, faces| {
                exchange_in_a_and_b(faces, 1);
                if helping_cards_follow {
                    exchange(faces, Set::Helping(0).card(1), Set::Helping(1).card(1));
                }
            });
            cheat.disguise = |face| {
                let mut faces = [face];
                exchange_in_a_and_b(&mut faces, 1);
                faces[0]
            };
            let expected = match helping_cards_follow {
                false => Violation::WrongCardChosen { expected: a1, found: b1 },
                true => Violation::HelpingCardsScattered,
            };
            assert_eq!(violation(protocol, cheat), expected, "{protocol}");
        }
    }
}

#[test]
fn exchanging_the_last_cards_of_two_blocks_is_harmless() {
    let solution = grid(SOLUTION);
    for protocol in OPTIMISED {
        let player = Plain::new(&solution, 1).cheating(|_, faces| exchange_in_a_and_b(faces, 4));
        assert!(play(protocol, &blank(classic(2, 2)), player).is_ok(), "{protocol}");
    }
}

#[test]
fn a_dealt_card_from_no_set_is_caught() {
    let solution = grid(SOLUTION);
    let cheat = || Plain::new(&solution, 1).cheating(|_, faces| faces[0] = Face(u32::MAX));
    assert_eq!(violation(Protocol::Fast, cheat()), Violation::MatchNotProven);
    for protocol in PAPERS.into_iter().chain([Protocol::Gradwohl]) {
        assert!(matches!(violation(protocol, cheat()), Violation::NumberMissing { number: 1, .. }));
    }
}

#[test]
fn of_several_blocks_that_are_checked_together_the_wrong_one_is_named() {
    let solution = grid(SOLUTION);
    for protocol in OPTIMISED {
        let cheat = Plain::new(&solution, 1).cheating(|_, faces| faces[2] = Face(0));
        let missing = Violation::NumberMissing { region: RegionName::Block(1), number: 3 };
        assert_eq!(violation(protocol, cheat), missing, "{protocol}");
    }
}

#[test]
fn malformed_helping_cards_are_caught() {
    let solution = grid(SOLUTION);
    let x = |index| Set::Helping(0).card(index);
    for protocol in METHODS {
        let violation = |change| violation(protocol, with_helping_cards(&solution, change));
        assert_eq!(
            violation(|faces| faces[..4].fill(Set::Helping(0).card(1))),
            Violation::CardMissing(x(2))
        );
        assert_eq!(violation(|faces| faces[0] = Face(u32::MAX)), Violation::CardMissing(x(1)));
        assert_eq!(violation(|faces| faces.swap(3, 7)), Violation::HelpingCardsScattered);
        assert!(matches!(violation(|faces| faces.swap(0, 1)), Violation::WrongCardChosen { .. }));
    }
}

#[test]
fn helping_cards_stay_on_their_own_block_in_the_basic_methods() {
    let solution = grid(SOLUTION);
    for protocol in [Protocol::MethodBBasic, Protocol::MethodABasic] {
        let cheat = with_helping_cards(&solution, |faces| faces.rotate_left(4));
        assert_eq!(violation(protocol, cheat), Violation::HelpingCardsScattered);
    }
}
