//! The one primitive that every clue is stated in: a tuple of forms lies in a public set.
//!
//! The check of a solution, the solver, the prover and the verifier know only lookups.

mod builder;
mod form;
mod meaning;
mod set;

pub use form::Form;

use zeroize::Zeroizing;

/// One to three integers, padded with zeros.
pub type Tuple = [i32; 3];

/// What is said of a puzzle's cards, which are its cells and then some extra cards.
#[derive(Clone, Debug, Default)]
pub struct Lookups {
    /// How many of the cards are cells, which may lie in holdings.
    pub cells: usize,
    /// How many more there are.
    pub extra_cards: usize,
    /// In the order of their clues.
    pub lookups: Vec<Lookup>,
    /// In the order of their first lookups. No two are equal, and the members of each ascend.
    pub sets: Vec<Vec<Tuple>>,
}

/// A tuple of forms that must be in a set.
#[derive(Clone, Debug)]
pub struct Lookup {
    /// One to three.
    pub forms: Vec<Form>,
    /// Its place among the sets.
    pub set: usize,
    /// Each form past so many has the next extra card in it, with the weight 1.
    pub(crate) known: usize,
    /// The place of its clue among a Sudoku's clues.
    pub clue: usize,
}

/// A clue that a grid breaks.
#[derive(Debug, PartialEq, Eq)]
pub struct BrokenClue {
    /// Its place among the clues.
    pub clue: usize,
    /// The cells that the failed lookup names.
    pub cells: Vec<usize>,
}

impl Lookups {
    /// The members of every set, each with that set's place.
    pub fn members(&self) -> impl Iterator<Item = (usize, &Tuple)> {
        self.sets
            .iter()
            .enumerate()
            .flat_map(|(set, members)| members.iter().map(move |it| (set, it)))
    }

    /// How many 32-byte words the lookups add to a proof, besides three.
    pub fn words(&self) -> usize {
        self.extra_cards + self.lookups.len() + self.members().count()
    }

    /// The same lookups with each given as a constant, so that only the empty cells are cards.
    pub fn with_givens(&self, givens: &[u8]) -> Self {
        let empty = Vec::from_iter((0..self.cells).filter(|&cell| givens[cell] == 0));
        let term = |&(card, weight): &(usize, i32)| match empty.binary_search(&card) {
            Ok(place) => Form::card(place) * weight,
            Err(_) if card >= self.cells => Form::card(card - self.cells + empty.len()) * weight,
            Err(_) => Form::from(i32::from(givens[card]) * weight),
        };
        let form = |form: &Form| form.terms.iter().map(term).sum::<Form>() + form.constant;
        let lookup = |it: &Lookup| Lookup { forms: it.forms.iter().map(form).collect(), ..*it };
        Self {
            cells: empty.len(),
            lookups: self.lookups.iter().map(lookup).collect(),
            sets: self.sets.clone(),
            ..*self
        }
    }

    /// For each member of each set, how many lookups equal it.
    pub fn counts(&self, cards: &[i32]) -> Zeroizing<Vec<u32>> {
        let (mut firsts, mut total) = (Vec::new(), 0);
        for members in &self.sets {
            firsts.push(total);
            total += members.len();
        }
        let mut counts = Zeroizing::new(vec![0; total]);
        for lookup in &self.lookups {
            if let Ok(place) = self.sets[lookup.set].binary_search(&lookup.tuple(cards)) {
                counts[firsts[lookup.set] + place] += 1;
            }
        }
        counts
    }

    /// The value of every card of a Sudoku, given the cells'.
    pub fn complete(&self, numbers: &[u8]) -> Zeroizing<Vec<i32>> {
        let mut cards = Zeroizing::new(Vec::with_capacity(self.cells + self.extra_cards));
        cards.extend((0..self.cells).map(|cell| numbers.get(cell).map_or(0, |&it| i32::from(it))));
        self.lookups
            .iter()
            .for_each(|it| derive(&it.forms, it.known, &self.sets[it.set], &mut cards));
        cards
    }

    /// Every lookup that the numbers break. One that depends on a cell with 0 is passed over.
    pub(crate) fn broken_clues(&self, numbers: &[u8]) -> Vec<BrokenClue> {
        let cards = self.complete(numbers);
        let mut is_open = Vec::from_iter(cards[..self.cells].iter().map(|&number| number == 0));
        let mut broken_clues = Vec::new();
        for lookup in &self.lookups {
            let is_undecided = lookup.cards().any(|card| is_open.get(card) == Some(&true));
            is_open.resize(is_open.len() + lookup.forms.len() - lookup.known, is_undecided);
            if !is_undecided && self.sets[lookup.set].binary_search(&lookup.tuple(&cards)).is_err()
            {
                let cells = lookup.cards().filter(|&card| card < self.cells).collect();
                broken_clues.push(BrokenClue { clue: lookup.clue, cells });
            }
        }
        broken_clues
    }
}

impl Lookup {
    /// Its forms' values, given each card's.
    pub fn tuple(&self, cards: &[i32]) -> Tuple {
        tuple_of(&self.forms, cards)
    }

    /// The cards of its forms. One that is in several comes as often.
    pub fn cards(&self) -> impl Iterator<Item = usize> {
        self.forms.iter().flat_map(|form| form.terms.iter().map(|&(card, _)| card))
    }
}

/// The forms' values, given each card's.
pub fn tuple_of(forms: &[Form], cards: &[i32]) -> Tuple {
    std::array::from_fn(|place| forms.get(place).map_or(0, |form| form.value(cards)))
}

/// Adds a card for each form past the `known` ones, so that the tuple is a member if any can be.
pub(crate) fn derive(forms: &[Form], known: usize, members: &[Tuple], cards: &mut Vec<i32>) {
    let first = cards.len();
    cards.resize(first + forms.len() - known, 0);
    let tuple = tuple_of(forms, cards);
    if let Ok(found) = members.binary_search_by(|member| member[..known].cmp(&tuple[..known])) {
        for (card, place) in cards[first..].iter_mut().zip(known..) {
            *card = members[found][place] - tuple[place];
        }
    }
}
