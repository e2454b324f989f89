//! Forgeries of the lookups. Each passes a verifier that lacks one precaution.

use std::sync::LazyLock;

use curve25519_dalek::RistrettoPoint;
use zeroize::Zeroizing;

use super::*;
use crate::crypto::multiset::{challenges::Weights, lookups::Counts};

/// Two sets that both start with the member 1: the odd numbers, and the rises.
static TWO_SETS: LazyLock<Lookups> =
    LazyLock::new(|| lookups_of(3, &[(Odd, &[0], &[]), (Thermometer, &[1, 2], &[])]));
const FIRST_ODD: usize = 0;
const FIRST_RISE: usize = 2;

/// The region holds, but the odd cell holds a 2. So the first set's equation lacks `1/(x - 2)`.
const EVEN_FOR_ODD: [u32; 3] = [2, 1, 3];

/// A prover that follows the protocol, but with counts of its own making.
struct Forger {
    claim: Claim<'static>,
    cards: Vec<SecretCard>,
}

impl Forger {
    fn new(faces: [u32; 3]) -> Self {
        Self { claim: with_lookups(&TWO_SETS), cards: hide(&faces) }
    }

    /// The true counts, changed by so much, and committed to.
    fn counts(&self, changes: &[(usize, Scalar)]) -> Counts {
        let mut mu = counts(&TWO_SETS, &Vec::from_iter(&self.cards), &mut SecureRng::seeded(3)).mu;
        changes.iter().for_each(|&(member, by)| mu[member] += by);
        Counts::commit(mu, &mut SecureRng::seeded(3))
    }

    fn fold(&self, counts: &Counts) -> (Transcript, Folding) {
        let (mut transcript, words) = (transcript(), self.cards.iter().map(SecretCard::commitment));
        let folding = self.claim.draw_folding(&mut transcript, words, Some(&counts.m));
        (transcript, folding)
    }

    /// Commits to `counts`, adds `to_w` to `W`, and answers for what `amend` makes of the counts once
    /// every challenge but `e` is known.
    fn argue(
        &self,
        counts: Counts,
        to_w: RistrettoPoint,
        amend: impl FnOnce(&mut [Scalar], &Weights),
    ) -> Vec<Relation> {
        let ((transcript, folding), n) = (self.fold(&counts), self.claim.all_piles());
        let piles = FoldedPiles::new(&self.claim, &Vec::from_iter(&self.cards), folding);
        let w = Vec::from_iter(piles.x_minus_a.iter().map(Scalar::invert));
        let (masks, k) = (Masks::draw(n, &mut SecureRng::seeded(2)), generators::k(n));
        let big_w = Encoded::new(commit(&w, &k, &masks.t).point + to_w);
        let w0 = commit(&masks.m, &k, &masks.m_t);
        let mut mu = counts.mu.to_vec();
        amend(&mut mu, &self.claim.draw_weights(&mut self.fold(&counts).0, &big_w));
        let counts = Some(Counts { mu: Zeroizing::new(mu), ..counts });
        let forged =
            prove_knowledge(transcript, &self.claim, &piles, (&w, big_w, w0), masks, counts);
        relations(super::transcript(), &self.claim, &Vec::from_iter(&backs(&self.cards)), &forged)
    }

    fn argue_plainly(&self, counts: Counts) -> Vec<Relation> {
        self.argue(counts, RistrettoPoint::default(), |_, _| {})
    }

    /// What the count of the member 1 must gain to stand for a 2, given `x`.
    fn cover(&self, counts: &Counts) -> Scalar {
        let x = self.fold(counts).1.x;
        (x - Scalar::ONE) * (x - Scalar::from(2_u8)).invert()
    }
}

/// Whether it knows `w`, whether the sums agree, and whether it knows `μ`.
fn verdicts(relations: &[Relation]) -> Vec<bool> {
    relations.iter().map(Relation::holds).collect()
}

#[test]
fn the_forger_passes_when_it_is_honest() {
    let forger = Forger::new([1, 2, 3]);
    assert_eq!(verdicts(&forger.argue_plainly(forger.counts(&[]))), [true; 3]);
}

#[test]
fn counts_cannot_be_picked_once_x_is_known() {
    let forger = Forger::new(EVEN_FOR_ODD);
    let counts = forger.counts(&[(FIRST_ODD, forger.cover(&forger.counts(&[])))]);
    assert_eq!(verdicts(&forger.argue_plainly(counts)), [true, false, true]);
}

#[test]
fn a_sets_counts_cannot_mend_a_region() {
    // The region has a 1 for its 3, and both are odd numbers.
    let forger = Forger::new([1, 1, 2]);
    let counts = forger.counts(&[(FIRST_ODD, Scalar::ONE), (FIRST_ODD + 1, -Scalar::ONE)]);
    assert_eq!(verdicts(&forger.argue_plainly(counts)), [true, false, true]);
}

#[test]
fn a_lookup_cannot_be_counted_in_another_set() {
    let forger = Forger::new(EVEN_FOR_ODD);
    let counts = forger.counts(&[(FIRST_RISE + 1, Scalar::ONE)]);
    assert_eq!(verdicts(&forger.argue_plainly(counts)), [true, false, true]);
}

#[test]
fn counts_cannot_move_between_equal_members_of_two_sets() {
    let forger = Forger::new(EVEN_FOR_ODD);
    let counts = forger.counts(&[]);
    let cover = forger.cover(&counts);
    let relations = forger.argue(counts, RistrettoPoint::default(), |mu, weights| {
        let [odd, rise] = [0, 1].map(|set| weights.gamma_of_sets[set]);
        let moved = cover * odd * (odd - rise).invert();
        mu[FIRST_ODD] += moved;
        mu[FIRST_RISE] -= moved;
    });
    assert_eq!(verdicts(&relations), [true, true, false]);
}

#[test]
fn w_cannot_amend_the_counts() {
    let forger = Forger::new(EVEN_FOR_ODD);
    let counts = forger.counts(&[]);
    let cover = forger.cover(&counts);
    let relations =
        forger.argue(counts, generators::l(1)[0] * cover, |mu, _| mu[FIRST_ODD] += cover);
    assert_eq!(verdicts(&relations), [false, true, false]);
    // One check for `W + M` would have passed it.
    let [of_w, _, of_m] = <[_; 3]>::try_from(relations).ok().unwrap();
    let on_points = [of_w.on_points, of_m.on_points].concat();
    assert!(Relation { on_h: of_w.on_h + of_m.on_h, on_l: of_m.on_l, on_points, ..of_w }.holds());
}

#[test]
fn no_extra_card_can_be_dealt_to_fit_a_broken_clue() {
    let row: &[usize] = &[0, 1, 2, 3];
    let [sandwich, x_sum, skyscraper] =
        [Sandwich, XSum, Skyscraper].map(|kind| (kind, row, &[3][..]));
    for clue in [sandwich, x_sum, skyscraper, (Quadruple, &[0, 1, 4, 5], &[2, 2])] {
        let lookups = lookups_of(6, &[clue]);
        let honest = lookups.complete(&[1, 2, 3, 4, 3, 4]);
        let total = lookups.lookups.last().unwrap();
        let fits = |cards: &[i32]| lookups.sets[total.set].contains(&total.tuple(cards));
        assert!(!fits(&honest));
        let changed = |(card, value)| {
            let mut cards = honest.to_vec();
            cards[card] = value;
            cards
        };
        let changes = (6..honest.len()).flat_map(|card| (0..9).map(move |value| (card, value)));
        let forged = Vec::from_iter(changes.map(changed).filter(|cards| fits(cards)));
        assert!(!forged.is_empty(), "{clue:?}");
        for cards in forged {
            let faces = Vec::from_iter(cards.iter().map(|&value| value as u32));
            assert!(!provable(&with_lookups(&lookups), &faces), "{clue:?}: {faces:?}");
        }
    }
}

#[test]
fn a_difference_keeps_its_sign() {
    let thermometer = lookups_of(3, &[(Thermometer, &[0, 1], &[])]);
    assert!(provable(&with_lookups(&thermometer), &[1, 3, 2]));
    assert!(!provable(&with_lookups(&thermometer), &[3, 1, 2]));
    // Here -2 is a member.
    let whisper = lookups_of(3, &[(Whisper, &[0, 1], &[2])]);
    assert!(provable(&with_lookups(&whisper), &[3, 1, 2]));
}

#[test]
fn an_empty_set_and_a_lookup_of_givens_alone_both_reject() {
    let (no_gap, two_givens) =
        ((Whisper, &[0, 1][..], &[4][..]), (Thermometer, &[8, 9][..], &[][..]));
    assert_eq!(lookups_of(3, &[no_gap]).sets, [Vec::<[i32; 3]>::new()]);
    assert_eq!(lookups_of(3, &[two_givens]).lookups[0].cards().count(), 0);
    for clue in [no_gap, two_givens] {
        assert!(!provable(&with_lookups(&lookups_of(3, &[clue])), &[1, 2, 3]), "{clue:?}");
    }
}

#[test]
fn every_word_of_an_argument_with_lookups_matters() {
    assert_every_word_matters(&with_lookups(&TWO_SETS), &hide(&[1, 2, 3]));
}

#[test]
fn the_challenges_depend_on_all_of_the_lookups() {
    let [p, q] = [0, 1].map(|i| Encoded::new(generators::k(2)[i]));
    let x = |change: fn(&mut Lookups), m: Encoded| {
        let mut lookups = TWO_SETS.clone();
        change(&mut lookups);
        with_lookups(&lookups).draw_folding(&mut transcript(), [].iter(), Some(&m)).x
    };
    let e = |m0| draw_e(&mut transcript(), &p, Some(&m0), &p);
    let challenges = [
        x(|_| {}, p),
        x(|_| {}, q),
        x(|it| it.extra_cards = 1, p),
        x(|it| it.sets[1][0][0] = -1, p),
        x(|it| it.sets[1][0][2] = 1, p),
        x(|it| it.lookups[0].set = 1, p),
        x(|it| it.lookups[0].forms[0].constant = 1, p),
        x(|it| it.lookups[0].forms[0].terms[0].0 = 1, p),
        x(|it| it.lookups[0].forms[0].terms[0].1 = -1, p),
        e(p),
        e(q),
    ];
    assert_eq!(HashSet::from(challenges).len(), challenges.len());
}
