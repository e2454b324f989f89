//! The envelopes of a shuffle.

/// One or more piles of equal depth, none of them empty.
pub struct Piles<C> {
    cards: Vec<C>,
    depth: usize,
}

impl<C> Piles<C> {
    /// Returns `None` if there is no card, or if the piles differ in depth.
    pub fn new(piles: Vec<Vec<C>>) -> Option<Self> {
        let depth = piles.first()?.len();
        let even = depth > 0 && piles.iter().all(|pile| pile.len() == depth);
        even.then(|| Self { cards: piles.into_iter().flatten().collect(), depth })
    }

    /// All the cards, pile after pile.
    pub fn cards(&self) -> &[C] {
        &self.cards
    }

    pub fn depth(&self) -> usize {
        self.depth
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn uneven_or_empty_piles_are_refused() {
        for piles in [vec![], vec![vec![]], vec![vec![1, 2], vec![3], vec![4, 5, 6]]] {
            assert!(Piles::new(piles).is_none());
        }
    }
}
