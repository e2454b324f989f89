//! Gathers the lookups of a puzzle's clues, within the limits.

use std::collections::HashMap;

use super::{Form, Lookup, Lookups, set::Set};
use crate::{Clue, PuzzleError, Region};

/// With these two and the 10,000 cells of the largest grid, an argument has 16,008 words, and a
/// message holds 16,383.
const MAX_LOOKUPS: usize = 3_000;
const MAX_MEMBERS: usize = 3_000;

pub(super) struct Builder<'a> {
    pub(super) size: usize,
    /// All of the puzzle's, in their order.
    pub(super) clues: &'a [Clue],
    /// The clue that is being stated.
    clue: usize,
    regions_of: Vec<Vec<usize>>,
    places: HashMap<Set, usize>,
    built: Lookups,
}

impl Lookups {
    /// `state` says what one clue means.
    pub(super) fn build(
        clues: &[Clue],
        size: usize,
        regions: &[Region],
        state: fn(&mut Builder<'_>, &Clue),
    ) -> Result<Self, PuzzleError> {
        let mut regions_of = vec![Vec::new(); size * size];
        for (place, region) in regions.iter().enumerate() {
            region.cells().iter().for_each(|&cell| regions_of[cell].push(place));
        }
        let built = Self { cells: size * size, ..Self::default() };
        let mut builder =
            Builder { size, clues, clue: 0, regions_of, places: HashMap::new(), built };
        for (place, clue) in clues.iter().enumerate() {
            builder.clue = place;
            state(&mut builder, clue);
            PuzzleError::check_limit("lookups", builder.built.lookups.len(), MAX_LOOKUPS)?;
            PuzzleError::check_limit("set members", builder.built.members().count(), MAX_MEMBERS)?;
        }
        Ok(builder.built)
    }
}

impl Builder<'_> {
    /// The tuple must be in the set.
    pub(super) fn require<const N: usize>(&mut self, forms: [Form; N], set: Set) {
        self.push(forms.into(), N, set);
    }

    pub(super) fn require_zero(&mut self, form: Form) {
        self.require([form], Set::Of(vec![0]));
    }

    /// Two cells must differ, which a region that holds both has said already.
    pub(super) fn require_different(&mut self, a: usize, b: usize) {
        if !self.regions_of[a].iter().any(|region| self.regions_of[b].contains(region)) {
            self.require([Form::card(a) - Form::card(b)], Set::Gap(1, self.size as i32));
        }
    }

    /// A new extra card for each of `bases`. The tuple is the `known` forms, and then each card less
    /// its base. The set must have at most one member that starts with the known ones.
    ///
    /// There is no other way to get an extra card, so every one is pinned down.
    pub(super) fn derive<const N: usize, const M: usize>(
        &mut self,
        known: [Form; N],
        bases: [Form; M],
        set: Set,
    ) -> [Form; M] {
        let first = self.built.cells + self.built.extra_cards;
        let cards: [_; M] = std::array::from_fn(|i| Form::card(first + i));
        self.built.extra_cards += M;
        let derived = cards.iter().cloned().zip(bases).map(|(card, base)| card - base);
        self.push(known.into_iter().chain(derived).collect(), N, set);
        cards
    }

    fn push(&mut self, forms: Vec<Form>, known: usize, set: Set) {
        let sets = &mut self.built.sets;
        let set = *self.places.entry(set).or_insert_with_key(|set| {
            let members = set.members(self.size as i32);
            sets.iter().position(|it| *it == members).unwrap_or_else(|| {
                sets.push(members);
                sets.len() - 1
            })
        });
        let forms = forms.into_iter().map(Form::gathered).collect();
        self.built.lookups.push(Lookup { forms, set, known, clue: self.clue });
    }
}
