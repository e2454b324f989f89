//! Where every card lies, and which are face-up. Each change costs time only for its own cards.

use twodecks_common::{Face, table::Spot};

use crate::{Place, Zone, watched::Opening};

#[derive(Default)]
pub(super) struct Layout {
    /// Indexed by the number of a spot.
    spots: Vec<Option<Slot>>,
    face_up: Vec<Spot>,
    /// The cards that lie beside the grid, in a line or a matrix.
    beside: Vec<Spot>,
    cards_seen: usize,
}

/// What moves with a card when it is sorted.
#[derive(Clone, Copy)]
pub(super) struct LaidCard {
    pub(super) id: usize,
    pub(super) opening: Option<Opening>,
}

#[derive(Clone, Copy)]
struct Slot {
    spot: Spot,
    card: LaidCard,
    /// `None` while it is out of view.
    place: Option<Place>,
    /// Its place on the grid, if it has one.
    home: Option<Place>,
}

impl Layout {
    /// New cards, face-down and out of view.
    pub(super) fn add(&mut self, spots: &[Spot]) {
        for &spot in spots {
            self.spots.resize(self.spots.len().max(spot.number() + 1), None);
            let card = LaidCard { id: self.cards_seen, opening: None };
            self.spots[spot.number()] = Some(Slot { spot, card, place: None, home: None });
            self.cards_seen += 1;
        }
    }

    pub(super) fn put(&mut self, spot: Spot, place: Place) {
        if matches!(place.zone, Zone::Line | Zone::Matrix) {
            self.beside.push(spot);
        }
        self.change(&[spot], |it| {
            it.place = Some(place);
            it.home = if place.zone == Zone::Grid { Some(place) } else { it.home };
        });
    }

    pub(super) fn hide(&mut self, spots: &[Spot]) {
        self.change(spots, |it| it.place = None);
    }

    /// Cards that have no place on the grid leave the view.
    pub(super) fn send_home(&mut self, spots: &[Spot]) {
        self.change(spots, |it| it.place = it.home);
    }

    pub(super) fn take_cards_beside_the_grid(&mut self) -> Vec<Spot> {
        std::mem::take(&mut self.beside)
    }

    pub(super) fn turn_up(&mut self, spot: Spot, opening: Opening) {
        self.face_up.push(spot);
        self.change(&[spot], |it| it.card.opening = Some(opening));
    }

    /// A placed card's commitment has no blinding.
    pub(super) fn show_placed(&mut self, spot: Spot, face: Face) {
        self.turn_up(spot, (face, Some([0; 32])));
    }

    pub(super) fn turn_all_down(&mut self) {
        let face_up = std::mem::take(&mut self.face_up);
        self.change(&face_up, |it| it.card.opening = None);
    }

    /// As [`Table::sort`](twodecks_common::table::Table::sort) does. The face-up cards keep their spots
    /// among themselves, since they lie at the same depth of each pile.
    pub(super) fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        let mut order = Vec::from_iter(0..piles.len());
        order.sort_by_key(|&pile| shown[pile]);
        let sorted = order.iter().flat_map(|&pile| &piles[pile]);
        let cards: Vec<_> = sorted.filter_map(|&spot| Some(self.get(spot)?.card)).collect();
        for (&spot, card) in piles.iter().flatten().zip(cards) {
            self.change(&[spot], |it| it.card = card);
        }
    }

    pub(super) fn place(&self, spot: Spot) -> Option<Place> {
        self.get(spot)?.place
    }

    pub(super) fn face(&self, spot: Spot) -> Option<Face> {
        Some(self.get(spot)?.card.opening?.0)
    }

    pub(super) fn face_up(&self) -> &[Spot] {
        &self.face_up
    }

    pub(super) fn in_view(&self) -> impl Iterator<Item = (Spot, Place, LaidCard)> {
        self.spots.iter().flatten().filter_map(|it| Some((it.spot, it.place?, it.card)))
    }

    fn get(&self, spot: Spot) -> Option<&Slot> {
        self.spots.get(spot.number())?.as_ref()
    }

    fn change(&mut self, spots: &[Spot], change: impl Fn(&mut Slot)) {
        for spot in spots {
            if let Some(Some(occupied)) = self.spots.get_mut(spot.number()) {
                change(occupied);
            }
        }
    }
}

/// The places of one layer of a line that wraps after `width` cards.
pub(super) fn in_line(
    spots: &[Spot],
    width: usize,
    layer: usize,
) -> impl Iterator<Item = (Spot, Place)> {
    let place = move |i| Place::at(Zone::Line, i / width, i % width).above(layer);
    spots.iter().copied().zip((0..).map(place))
}

/// The places of a marked matrix.
pub(super) fn in_matrix<'a>(
    encoding: &'a [Vec<Spot>],
    p: &'a [Spot],
    q: &'a [Spot],
) -> impl Iterator<Item = (Spot, Place)> {
    let rows = [q].into_iter().chain(encoding.iter().map(Vec::as_slice)).zip(0..);
    let cards = rows.flat_map(|(spots, row)| spots.iter().zip((1..).map(move |at| (row, at))));
    let column_0 = p.iter().zip((1..).map(|row| (row, 0)));
    cards.chain(column_0).map(|(&spot, (row, column))| (spot, Place::at(Zone::Matrix, row, column)))
}

/// Every slot of some piles, by place and then by depth, in rows of `width` places.
pub(super) fn in_piles<S: Copy>(
    piles: &[Vec<S>],
    width: usize,
) -> impl Iterator<Item = (S, Place)> {
    piles.iter().enumerate().flat_map(move |(i, pile)| {
        let bottom = Place::at(Zone::Piles, i / width, i % width);
        pile.iter().enumerate().map(move |(depth, &slot)| (slot, bottom.above(depth)))
    })
}
