//! A table with no cards, on which a protocol is walked through to learn the order of its moves.

use std::convert::Infallible;

use twodecks_puzzle::lookup::Lookups;

use super::{Check, Choose, Holding, Spot, Table};
use crate::{Face, MoveKind};

#[derive(Default)]
pub(crate) struct DryRun {
    moves: Vec<MoveKind>,
}

impl DryRun {
    pub(crate) fn into_moves(self) -> Vec<MoveKind> {
        self.moves
    }
}

impl Table for DryRun {
    type Stop = Infallible;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        vec![Spot(0); faces.len()]
    }

    fn deal(&mut self, count: usize, _: &Choose<'_>) -> Result<Vec<Spot>, Infallible> {
        self.moves.push(MoveKind::Deal);
        Ok(vec![Spot(0); count])
    }

    fn shuffle(&mut self, _: &[Vec<Spot>]) -> Result<(), Infallible> {
        self.moves.push(MoveKind::Shuffle);
        Ok(())
    }

    fn reveal(&mut self, _: &[Spot], check: &impl Check) -> Result<Vec<Face>, Infallible> {
        self.moves.push(MoveKind::Reveal);
        let faces = check.example();
        debug_assert_eq!(check.verify(&faces), Ok(()));
        Ok(faces)
    }

    fn matching(
        &mut self,
        _: &[Spot],
        _: &[Holding],
        _: Option<&Lookups>,
    ) -> Result<(), Infallible> {
        self.moves.push(MoveKind::Match);
        Ok(())
    }

    fn challenge(&mut self) -> [u8; 64] {
        [0; 64]
    }

    fn sort(&mut self, _: &[Vec<Spot>], _: &[Face]) {}

    fn remove(&mut self, _: &[Spot]) {}
}
