//! `twodecks_common`, less its two modules.

use std::{
    error::Error,
    fmt::{Debug, Display},
    hash::Hash,
    io::Read,
    str::FromStr,
};

use twodecks_common::{
    Alphabet, BadAlphabet, BadName, BoxShape, Coins, Deal, Direction, Face, Flaw, Game, Grid,
    Grids, MOST_TEXT_BYTES, Matching, Move, MoveKind, Name, NoRandomness, Piles, Player, Protocol,
    Puzzle, PuzzleError, Puzzles, ReadError, ReadOptions, Record, Region, RegionMap, RegionName,
    Rejection, Rules, Solution, SolutionError, Tally, UnknownProtocol, Unsupported, read_grids,
    read_puzzles,
};

use crate::Own;

implements!(Face: Copy, Debug, Display, Eq, Hash, Ord, Send, Sync);
fields!(Face { 0: u32 });

implements!(Coins: Send, Sync);
const _: fn() -> Result<Coins, NoRandomness> = Coins::from_os;
const _: fn(&mut Coins) -> [u8; 32] = Coins::nonce;

implements!(NoRandomness: Error, Send, Sync);

implements!(Game: Clone, Debug, Send, Sync);
const _: fn(Protocol, Puzzle) -> Result<Game, Unsupported> = Game::new;
const _: fn(&Game) -> Protocol = Game::protocol;
const _: fn(&Game) -> &Puzzle = Game::puzzle;
const _: fn(&Game) -> Vec<MoveKind> = Game::schedule;
fn _game_play<P: Player>(it: &Game, player: &mut P) -> (Result<(), P::Stop>, Tally) {
    Game::play(it, player)
}

implements!(BadName: Clone, Eq, Error, Send, Sync);

implements!(Name: Clone, Debug, Display, Eq, FromStr, Hash, Send, Sync);
const _: fn(&Name) -> &str = Name::as_str;

implements!(Protocol: Copy, Debug, Display, Eq, FromStr, Hash, Send, Sync);
variants!(Protocol: MethodB, MethodA, MethodBBasic, MethodABasic, Sasaki, Fast, Gradwohl);
const _: &[Protocol] = Protocol::ALL;
const _: fn(&Puzzle) -> Protocol = Protocol::default_for;
const _: fn(Protocol) -> &'static str = Protocol::name;

implements!(UnknownProtocol: Clone, Eq, Error, Send, Sync);

implements!(Unsupported: Clone, Eq, Error, Send, Sync);

implements!(BoxShape: Copy, Debug, Display, Eq, FromStr, Hash, Send, Sync);
const _: fn(usize, usize) -> Result<BoxShape, PuzzleError> = BoxShape::new;
const _: fn(BoxShape) -> usize = BoxShape::rows;
const _: fn(BoxShape) -> usize = BoxShape::columns;

implements!(Grid: Debug, Send, Sync);
const _: fn(usize, Vec<u8>) -> Result<Grid, PuzzleError> = Grid::new;
const _: fn(&Grid) -> &[u8] = Grid::expose_numbers;
const _: fn(&Grid, &Puzzle) -> Result<(), SolutionError> = Grid::check_size;
const _: fn(&Grid, &Puzzle) -> Result<(), SolutionError> = Grid::check;
const _: fn(&Grid, &Puzzle) -> Result<(), SolutionError> = Grid::check_givens;

implements!(Puzzle: Clone, Debug, Eq, Hash, Send, Sync);
const _: fn(Rules, Vec<u8>) -> Result<Puzzle, PuzzleError> = Puzzle::new;
const _: fn(&Puzzle) -> usize = Puzzle::size;
const _: fn(&Puzzle) -> &Rules = Puzzle::rules;
const _: fn(&Puzzle) -> &[u8] = Puzzle::givens;
fn _puzzle_empty_cells(it: &Puzzle) -> impl Iterator<Item = usize> {
    Puzzle::empty_cells(it)
}

implements!(PuzzleError: Clone, Eq, Error, Send, Sync);

implements!(Region: Clone, Debug, Eq, Hash, Send, Sync);
const _: fn(&Region) -> RegionName = Region::name;
const _: fn(&Region) -> &[usize] = Region::cells;

implements!(RegionName: Copy, Debug, Display, Eq, Hash, Send, Sync);
const _: fn(usize) -> RegionName = RegionName::Row;
const _: fn(usize) -> RegionName = RegionName::Column;
const _: fn(usize) -> RegionName = RegionName::Block;
const _: fn(usize) -> RegionName = RegionName::Extra;

implements!(Rules: Clone, Debug, Display, Eq, Hash, Send, Sync);
const _: fn(BoxShape) -> Rules = Rules::classic;
const _: fn(usize, Vec<Vec<usize>>, Vec<Vec<usize>>) -> Result<Rules, PuzzleError> = Rules::new;
const _: fn(&Rules) -> usize = Rules::size;
const _: fn(&Rules) -> &[Region] = Rules::regions;
const _: fn(&Rules) -> Option<BoxShape> = Rules::classic_boxes;
const _: fn(&Rules) -> Option<BoxShape> = Rules::boxes;
const _: fn(&Rules) -> &[Region] = Rules::blocks;
const _: fn(&Rules) -> &[Region] = Rules::extra_regions;

implements!(Solution: Debug, Send, Sync);
const _: fn(Puzzle, Grid) -> Result<Solution, SolutionError> = Solution::new;
const _: fn(Solution) -> (Puzzle, Grid) = Solution::into_parts;

implements!(SolutionError: Clone, Eq, Error, Send, Sync);

implements!(Alphabet: Clone, Debug, Eq, FromStr, Send, Sync);

implements!(BadAlphabet: Clone, Eq, Error, Send, Sync);

implements!(Grids<'static>: Iterator, Send);

const _: usize = MOST_TEXT_BYTES;

implements!(Puzzles<'static>: Iterator, Send);

implements!(ReadError: Clone, Eq, Error, Send, Sync);

implements!(ReadOptions: Clone, Debug, Default, Send, Sync);
fields!(ReadOptions {
    boxes: Option<BoxShape>,
    alphabet: Option<Alphabet>,
    regions: Option<RegionMap>,
    extra_regions: Option<RegionMap>,
    diagonals: bool,
    windoku: bool,
    ignore_notes: bool,
});
fn _read_options_puzzles<'a>(it: &ReadOptions, text: impl Read + Send + 'a) -> Puzzles<'a> {
    ReadOptions::puzzles(it, text)
}
fn _read_options_grids<'a>(it: &ReadOptions, text: impl Read + Send + 'a) -> Grids<'a> {
    ReadOptions::grids(it, text)
}

implements!(Record: Debug, Send, Sync);
fields!(Record { line: usize, title: Option<String>, puzzle: Puzzle, grid: Option<Grid> });

implements!(RegionMap: Clone, Debug, Eq, Send, Sync);
fn _region_map_read(text: impl Read + Send) -> Result<RegionMap, ReadError> {
    RegionMap::read(text)
}

const _: fn(&[u8]) -> Result<Vec<Grid>, ReadError> = read_grids;
const _: fn(&[u8], Option<BoxShape>) -> Result<Vec<Record>, ReadError> = read_puzzles;

implements!(Direction: Copy, Debug, Display, Eq, Send, Sync);
variants!(Direction: Row, Column);

implements!(Flaw: Clone, Eq, Error, Send, Sync);
const _: fn(RegionName, usize) -> Flaw = |region, number| Flaw::NumberMissing { region, number };
const _: fn(usize, [usize; 2], Direction) -> Flaw =
    |number, blocks, direction| Flaw::SameLine { number, blocks, direction };
const _: fn(Face) -> Flaw = Flaw::CardMissing;
const _: fn(Face, Face) -> Flaw = |expected, found| Flaw::WrongCardChosen { expected, found };
const _: fn(&'static str, usize, usize) -> Flaw =
    |what, expected, found| Flaw::WrongLength { what, expected, found };
const _: fn(MoveKind) -> Flaw = Flaw::WrongAnswer;
const _: fn(Name, Name) -> Flaw = |expected, found| Flaw::WrongName { expected, found };
variants!(
    Flaw: HelpingCardsScattered, ShuffleNotProven, MatchNotProven, UnknownMove, FalseOpening,
    UnevenPiles, BadPoint, BadScalar, ExtraMessage, NoName, AnotherPuzzle, Altered
);
const _: fn(Flaw, u32) -> Rejection = Flaw::at;

implements!(Rejection: Clone, Eq, Error, Send, Sync);
fields!(Rejection { step: u32, flaw: Flaw });

implements!(Deal<'static, u32>: Sized);
fn _deal_count<C>(it: &Deal<'_, C>) -> usize {
    Deal::count(it)
}

implements!(Matching<'static, u32>: Send, Sync);
fn _matching_cards<'a, C>(it: &'a Matching<'_, C>) -> &'a [&'a C] {
    Matching::cards(it)
}

implements!(Move: Copy, Debug, Eq, Send, Sync);
fields!(Move { index: u32, kind: MoveKind });

implements!(MoveKind: Copy, Debug, Display, Eq, Send, Sync);
variants!(MoveKind: Deal, Shuffle, Reveal, Match);

implements!(Piles<u32>: Send, Sync);
fn _piles_cards<C>(it: &Piles<C>) -> &[C] {
    Piles::cards(it)
}
fn _piles_depth<C>(it: &Piles<C>) -> usize {
    Piles::depth(it)
}

impl Player for Own {
    type Card = u8;
    type Stop = twodecks_common::Rejection;
    fn place(&mut self, _: Face) -> Self::Card {
        unreachable!()
    }
    fn deal(&mut self, _: Move, _: &Deal<'_, Self::Card>) -> Result<Vec<Self::Card>, Self::Stop> {
        unreachable!()
    }
    fn shuffle(&mut self, _: Move, _: &Piles<&Self::Card>) -> Result<Vec<Self::Card>, Self::Stop> {
        unreachable!()
    }
    fn reveal(&mut self, _: Move, _: &[&Self::Card]) -> Result<Vec<Face>, Self::Stop> {
        unreachable!()
    }
    fn matching(&mut self, _: Move, _: &Matching<'_, Self::Card>) -> Result<(), Self::Stop> {
        unreachable!()
    }
    fn challenge(&mut self, _: u32) -> Result<[u8; 64], Self::Stop> {
        unreachable!()
    }
}

implements!(Tally: Copy, Debug, Default, Eq, Send, Sync);
fields!(Tally {
    cards: usize,
    shuffles: usize,
    moves: u32,
    cards_turned: usize,
    regions_verified: usize,
    cuts_verified: usize
});
