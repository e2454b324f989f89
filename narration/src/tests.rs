use std::collections::{HashMap, HashSet};

use twodecks_common::{
    Face, Game, MoveKind, Protocol, Rejection, Set, Stop, Violation,
    crypto::{Statement, Trick},
    table::Simulator,
};
use twodecks_proof::{Expected, check, make_unchecked};
use twodecks_puzzle::{
    Board, BoxShape, Cell, Grid, KindName, Pencil, Puzzle, Rules, Sudoku, Witness,
};

use super::{
    faces::Faces,
    narrator::narrate,
    sudoku::{SudokuStory, deck::Deck, event::Event},
    *,
};

fn classic(rows: usize, columns: usize) -> Rules {
    Rules::classic(BoxShape::new(rows, columns).unwrap())
}

fn blank(rules: Rules) -> Sudoku {
    let givens = vec![0; rules.size().pow(2)];
    Sudoku::new(rules, givens).unwrap()
}

fn grid(numbers: &str) -> Grid {
    Grid::new(4, numbers.replace(' ', "").bytes().map(|digit| digit - b'0').collect()).unwrap()
}

/// A solved grid, and a puzzle that gives every third cell of it.
fn solved(rows: usize, columns: usize) -> (Sudoku, Grid) {
    let n = rows * columns;
    let number = |cell: usize| ((cell / n % rows * columns + cell / n / rows + cell) % n + 1) as u8;
    let givens = (0..n * n).map(|cell| if cell % 3 == 0 { number(cell) } else { 0 }).collect();
    let grid = Grid::new(n, (0..n * n).map(number).collect()).unwrap();
    (Sudoku::new(classic(rows, columns), givens).unwrap(), grid)
}

/// The cards and shuffles that the paper's formulas give for boxes of this side.
fn published_counts(side: usize) -> impl Iterator<Item = (Protocol, (usize, usize))> {
    use Protocol::*;
    let counts = [
        [(20, 20), (30, 88), (30, 32), (30, 88), (30, 32)],
        [(90, 45), (120, 342), (120, 108), (108, 828), (108, 322)],
        [(272, 80), (340, 928), (340, 256), (300, 3872), (300, 1536)],
    ];
    [Sasaki, MethodABasic, MethodA, MethodBBasic, MethodB].into_iter().zip(counts[side - 2])
}

struct Sample {
    game: Game,
    file: Vec<u8>,
}

impl Sample {
    fn new(game: Game, grid: &Grid, trick: Option<Trick>) -> Self {
        let statement = Statement { game: &game, nonce: &[7; 32], prover: &"p".parse().unwrap() };
        let mut file = Vec::new();
        make_unchecked(
            statement,
            &Witness::new(game.puzzle(), grid.duplicate()).unwrap(),
            trick,
            &mut file,
        )
        .unwrap();
        Self { game, file }
    }

    fn of(protocol: Protocol, trick: Option<Trick>) -> Self {
        let (puzzle, grid): (Puzzle, _) = match protocol {
            // A sum of several sets, a sum of one, and no sum.
            Protocol::Strips => {
                let lists = vec![vec![5], vec![], vec![4], vec![]];
                let board = Board { lists, ..Board::blank(KindName::Kakuro, 2, 2).unwrap() };
                (Pencil::new(board).unwrap().into(), Grid::of_slots(vec![1, 4, 3, 2]))
            }
            Protocol::Links => {
                let mut board = Board::blank(KindName::Numberlink, 2, 3).unwrap();
                [0, 3].iter().for_each(|&cell| board.cells[cell] = Cell::Number(1));
                (Pencil::new(board).unwrap().into(), Grid::of_slots(vec![1, 1, 1, 1, 0, 0, 1]))
            }
            _ => (solved(2, 2).0.into(), solved(2, 2).1),
        };
        Self::new(Game::new(protocol, puzzle).unwrap(), &grid, trick)
    }

    fn frames(&self, suspect: impl Fn(u32) -> bool) -> Vec<Frame> {
        let mut frames = Vec::new();
        replay(&self.game, &self.file[..], suspect, |snapshot| {
            frames.push(snapshot.frame());
            std::ops::ControlFlow::Continue(())
        });
        frames
    }

    /// The verifier's verdict, and the frames, which must agree with it whichever moves are checked.
    fn watch(&self) -> (Result<(), Rejection>, Vec<Frame>) {
        let report = check(self.game.puzzle(), &self.file[..], Expected::default(), |_, _| {});
        let rejection = match report.outcome {
            Ok(_) => None,
            Err(Stop::Rejected(rejection)) => Some(rejection),
            Err(Stop::Aborted(error)) => panic!("{error}"),
        };
        let (bad_move, frames) = (rejection.as_ref().map(|it| it.step), self.frames(|_| true));
        assert_eq!(frames, self.frames(|step| Some(step) == bad_move));
        assert_eq!(frames.iter().find(|it| it.rejected).map(|it| it.moves), bad_move);
        (rejection.map_or(Ok(()), Err), frames)
    }
}

fn simulated(game: &Game, seed: u64) -> Vec<Frame> {
    let mut frames = Vec::new();
    simulate(game, seed, |snapshot| frames.push(snapshot.frame()));
    frames
}

fn offending(frame: &Frame) -> Vec<&str> {
    let cards = frame.cards.iter().filter(|card| card.offending);
    cards.map(|card| card.front.as_ref().map_or("back", |front| &front.label)).collect()
}

#[test]
fn every_move_of_every_protocol_has_a_frame_and_every_card_a_place_of_its_own() {
    for &protocol in Protocol::ALL.iter().filter(|&&it| it != Protocol::Short) {
        let run = Sample::of(protocol, None);
        let (outcome, frames) = run.watch();
        assert_eq!(outcome, Ok(()));
        let moves = frames.iter().filter(|frame| frame.action != Action::Arrange);
        assert!(moves.map(|frame| frame.moves as usize).eq(1..=run.game.schedule().len()));
        for frame in &frames {
            let places: HashSet<_> = frame.cards.iter().map(|card| card.place).collect();
            assert_eq!(places.len(), frame.cards.len(), "{protocol}: {}", frame.sentence);
            assert!(frame.cards.iter().all(|it| it.front.is_some() == it.blinding.is_some()));
        }
    }
}

#[test]
fn no_card_is_ever_face_up_on_an_empty_cell() {
    for protocol in Protocol::for_sudoku() {
        let run = Sample::of(protocol, None);
        for Card { place, front, .. } in run.watch().1.into_iter().flat_map(|frame| frame.cards) {
            if let (Zone::Grid, Some(front)) = (place.zone, front) {
                let given =
                    run.game.puzzle().sudoku().unwrap().givens()[4 * place.row + place.column];
                assert_eq!(Face(front.value).index(), usize::from(given));
            }
        }
    }
}

#[test]
fn a_shuffle_moves_no_id_and_a_sort_moves_ids_with_their_commitments() {
    let frames = Sample::of(Protocol::MethodB, None).watch().1;
    for [before, after] in frames.windows(2).map(|pair| [&pair[0], &pair[1]]) {
        let old: HashMap<_, _> = before.cards.iter().map(|card| (card.id, card)).collect();
        for (card, old) in after.cards.iter().filter_map(|card| Some((card, old.get(&card.id)?))) {
            assert_eq!(card.commitment != old.commitment, card.pile.is_some());
            assert!(card.pile.is_none() || (card.place == old.place && card.front.is_none()));
        }
    }
}

#[test]
fn the_simulator_is_told_in_the_same_words() {
    for &protocol in Protocol::ALL.iter().filter(|&&it| it != Protocol::Short) {
        let run = Sample::of(protocol, None);
        let told = |frames: Vec<Frame>| {
            Vec::from_iter(
                frames.into_iter().map(|it| (it.sentence, it.labels, it.cards.len(), it.shuffles)),
            )
        };
        assert_eq!(told(run.watch().1), told(simulated(&run.game, 1)));
    }
    let game = Sample::of(Protocol::MethodB, None).game;
    assert_eq!(simulated(&game, 1), simulated(&game, 1));
    assert_ne!(simulated(&game, 1), simulated(&game, 2));
}

#[test]
fn a_trick_ends_at_its_own_move_with_its_cards_marked() {
    for (trick, violation, cards) in [
        (Trick::SwapCard, Violation::ShuffleNotProven.at(2), 16),
        (Trick::SplitPile, Violation::ShuffleNotProven.at(2), 16),
        (Trick::FalseReveal, Violation::FalseOpening.at(3), 2),
    ] {
        let (outcome, frames) = Sample::of(Protocol::MethodB, Some(trick)).watch();
        let last = frames.last().unwrap();
        assert_eq!(
            (last.moves, last.rejected, offending(last).len()),
            (violation.step, true, cards)
        );
        assert_eq!(outcome, Err(violation));
    }
}

#[test]
fn on_a_board_every_card_is_in_view_and_only_names_are_face_up_on_its_cells() {
    for protocol in [Protocol::Strips, Protocol::Links] {
        let frames = Sample::of(protocol, None).watch().1;
        let most = frames.iter().map(|frame| frame.cards.len()).max();
        assert_eq!(most, frames.last().map(|frame| frame.cards_used));
        for Card { place, front, .. } in frames.into_iter().flat_map(|frame| frame.cards) {
            if let (Zone::Grid, Some(front)) = (place.zone, front) {
                assert_eq!(Face(front.value), Set::Name.card(3 * place.row + place.column + 1));
            }
        }
        for trick in [Trick::SwapCard, Trick::SplitPile, Trick::FalseReveal] {
            let (outcome, frames) = Sample::of(protocol, Some(trick)).watch();
            assert!(outcome.is_err() && !offending(frames.last().unwrap()).is_empty());
        }
    }
}

#[test]
fn a_boards_plan_needs_no_card_twice_and_gives_no_two_cells_one_face() {
    for protocol in [Protocol::Strips, Protocol::Links] {
        let plan = Plan::of(&Sample::of(protocol, None).game).unwrap();
        let fronts = Vec::from_iter(plan.sets.concat().into_iter().map(|it| it.front));
        assert!(fronts.len() >= plan.cards);
        for (one, other) in (0..fronts.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let [one, other] =
                [one, other].map(|it| (fronts[it].cell, fronts[it].playing_card.unwrap()));
            assert_ne!(one.1, other.1);
            assert!(
                protocol == Protocol::Strips || one.0 == other.0 || one.1.look() != other.1.look()
            );
        }
    }
}

#[test]
fn a_wrong_grid_is_shown_by_the_cards_that_clash() {
    let last = |protocol, numbers| {
        let game = Game::new(protocol, blank(classic(2, 2))).unwrap();
        Sample::new(game, &grid(numbers), None).watch().1.pop().unwrap()
    };
    assert_eq!(offending(&last(Protocol::MethodB, "1134 3412 2143 4321")), ["a1", "a1"]);
    assert_eq!(offending(&last(Protocol::Sasaki, "1134 3412 2143 4321")), ["1", "1"]);
    assert_eq!(offending(&last(Protocol::Fast, "1134 3412 2143 4321")), ["back"; 16]);
    // The cards of r1c1 and r1c3 share a pile, so the third place gets the pile that is left over.
    assert_eq!(offending(&last(Protocol::PilesBasic, "1214 3432 2143 4321")), ["r2c3"]);
    assert_eq!(offending(&last(Protocol::PilesBasic, "1134 3412 2143 4321")), ["?"]);
    let same_row = last(Protocol::MethodB, "1212 3434 2143 4321");
    assert_eq!(HashSet::from_iter(offending(&same_row)), HashSet::from(["a1", "b1"]));
    assert!(same_row.sentence.contains("the 1s of blocks A and B lie in the same row"));
}

#[test]
fn a_plan_lists_the_papers_cards_and_shuffles() {
    for side in [2, 3, 4] {
        for (protocol, counts) in published_counts(side) {
            let plan = Plan::of(&Game::new(protocol, solved(side, side).0).unwrap()).unwrap();
            let listed = plan.sets.iter().flatten().map(|supply| supply.copies).sum();
            let shuffles = plan.phases.iter().map(|phase| phase.shuffles).sum();
            assert_eq!(
                [(listed, shuffles), (plan.cards, plan.shuffles)],
                [counts; 2],
                "{protocol}"
            );
            let labels = plan.sets.iter().flatten().map(|supply| &supply.front.label);
            assert_eq!(labels.clone().count(), labels.collect::<HashSet<_>>().len());
        }
    }
    let plan = |protocol| Plan::of(&Game::new(protocol, solved(3, 3).0).unwrap());
    assert_eq!([Protocol::MethodB, Protocol::Sasaki].map(|it| plan(it).unwrap().decks), [2, 9]);
    let gradwohl = plan(Protocol::Gradwohl).unwrap();
    assert_eq!(gradwohl.sets[0].iter().map(|supply| supply.copies).sum::<usize>(), gradwohl.cards);
    assert!(plan(Protocol::Fast).is_err());
}

#[test]
fn method_b_uses_each_card_of_two_decks_once() {
    let plan = Plan::of(&Game::new(Protocol::MethodB, solved(3, 3).0).unwrap()).unwrap();
    let cards: HashSet<_> = plan.sets.concat().iter().map(|it| it.front.playing_card).collect();
    for deck in [1, 2] {
        let of_deck = || cards.iter().flatten().filter(|card| card.deck == deck);
        assert_eq!(of_deck().count(), 54);
        assert_eq!(of_deck().filter(|card| card.rank == "joker").count(), 2);
    }
}

/// Cards that a reveal shows together were mixed: by the shuffles before it, or as partners.
#[test]
fn sets_that_get_mixed_have_different_faces_and_the_same_back() {
    for (protocol, side) in [
        (Protocol::MethodB, 3),
        (Protocol::MethodBBasic, 3),
        (Protocol::MethodB, 2),
        (Protocol::MethodA, 2),
    ] {
        let game = Game::new(protocol, solved(side, side).0).unwrap();
        let card = |face| Deck::of(&game).unwrap().playing_card(face).unwrap();
        let assert_all_look_different = |faces: &[Face]| {
            // In some decks the jokers are alike.
            let look = |it: PlayingCard| (it.rank, (it.rank != "joker").then_some(it.suit));
            let looks: HashSet<_> = faces.iter().map(|&face| look(card(face))).collect();
            assert_eq!(looks.len(), faces.len(), "{protocol}: {faces:?}");
        };
        let mut reveals = 0;
        let story = &mut SudokuStory::new(Deck::of(&game).unwrap());
        narrate(&game, &mut Simulator::new(1), story, |snapshot| {
            if snapshot.action != Action::Reveal {
                return;
            }
            reveals += 1;
            let layout = snapshot.layout;
            let faces: Vec<_> = if snapshot.story.event == Event::ShowChosen {
                // Whole columns of these blocks trade places. The helping cards show which block
                // each is from, so their backs may show it too.
                let blocks = snapshot.story.context.blocks().iter();
                blocks.flat_map(|&block| Set::Encoding(block).cards(side * side)).collect()
            } else {
                let faces: Vec<_> = layout.face_up().iter().flat_map(|&s| layout.face(s)).collect();
                assert!(faces.iter().all(|&face| card(face).deck == card(faces[0]).deck));
                faces
            };
            assert_all_look_different(&faces);
        });
        assert_eq!(reveals, game.schedule().iter().filter(|&&it| it == MoveKind::Reveal).count());
    }
}

/// For each cell and then each helping card, its deck and what it looks like. Jokers look alike.
fn real_cards(protocol: Protocol, rules: Rules) -> [Vec<(u8, String)>; 2] {
    let plan = Plan::of(&Game::new(protocol, blank(rules)).unwrap()).unwrap();
    let mut fronts = Vec::from_iter(plan.sets.concat().into_iter().map(|supply| supply.front));
    let cards: HashSet<_> = fronts.iter().map(|front| front.playing_card.unwrap()).collect();
    assert_eq!(cards.len(), plan.cards, "{protocol}: no card is needed twice");
    assert_eq!(cards.iter().map(|card| usize::from(card.deck)).max(), Some(plan.decks));
    fronts.sort_by_key(|front| front.cell);
    [true, false].map(|of_a_cell| {
        let fronts = fronts.iter().filter(|front| front.cell.is_some() == of_a_cell);
        fronts.flat_map(|front| front.playing_card).map(|it| (it.deck, it.look())).collect()
    })
}

#[test]
fn cells_share_a_face_only_where_that_is_sound_and_a_block_has_one_back() {
    let boxes = [(2, 2), (2, 3), (3, 2), (3, 3)].map(|(rows, columns)| classic(rows, columns));
    let rows_as_blocks = |n: usize| {
        let blocks = (0..n).map(|row| Vec::from_iter(row * n..row * n + n)).collect();
        Rules::new(n, blocks, Vec::new()).unwrap()
    };
    let any_blocks = boxes.clone().into_iter().chain((4..=9).map(rows_as_blocks));
    let games = boxes.map(|rules| (Protocol::Piles, rules)).into_iter();
    for (protocol, rules) in games.chain(any_blocks.map(|rules| (Protocol::PilesBasic, rules))) {
        let ([cells, helping], n) = (real_cards(protocol, rules.clone()), rules.size());
        let block = |cell| rules.blocks().iter().position(|it| it.cells().contains(&cell));
        for (a, b) in (0..n * n).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let may_share = match rules.boxes().filter(|_| protocol == Protocol::Piles) {
                Some(boxes) => {
                    let stack = |cell: usize| cell % n / boxes.columns();
                    block(a) != block(b)
                        && stack(a) == stack(b)
                        && (a / n - b / n) % boxes.rows() == 0
                }
                None => block(a) != block(b),
            };
            assert!(
                may_share || cells[a].1 != cells[b].1,
                "{protocol}, {rules}: cells {a} and {b}"
            );
            assert!(block(a) != block(b) || cells[a].0 == cells[b].0, "{protocol}, {rules}");
        }
        assert_eq!(helping.iter().map(|it| &it.1).collect::<HashSet<_>>().len(), helping.len());
        assert!(helping.iter().all(|it| it.0 == helping[0].0), "{protocol}, {rules}");
    }
}
