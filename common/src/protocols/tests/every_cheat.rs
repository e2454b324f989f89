//! A player that makes every deal and every shuffle at once, as a formula for a SAT solver.
//!
//! The protocol's own code plays, on the real referee. A dealt card may have any face, and a shuffle
//! any outcome. Each reveal adds that its cards show faces which pass. So the formula can be satisfied
//! exactly if some cheat is accepted, even one that also picks how the envelopes fall.

use std::collections::HashMap;

use batsat::{BasicSolver, Lit, SolverInterface, lbool};

use crate::{
    Face, Move, Rejection, Violation,
    protocols::Script,
    table::{Deal, Matching, Piles, Player, Referee, Reveal},
};

/// What a careless verifier leaves out.
#[derive(Clone, Copy)]
pub(super) enum Fault {
    None,
    /// It ignores the card at this position of a reveal, where another face would be this violation.
    Ignores(fn(&Violation, usize) -> bool),
    /// It ignores all the cards of this move.
    Skips(u32),
    /// It lets the prover deal these cards, which should be placed in full view.
    LetsDeal(fn(Face) -> bool),
}

pub(super) fn can_pass(script: &Script, fault: Fault) -> bool {
    let mut player = EveryCheat {
        solver: BasicSolver::default(),
        cards: Vec::new(),
        faces: HashMap::new(),
        last_shuffle: None,
        fault,
    };
    script.play(&mut Referee::new(&mut player)).unwrap();
    player.solver.solve_limited(&[]) == lbool::TRUE
}

#[derive(Clone)]
enum Card {
    Placed(Face),
    /// With each face that some reveal could need of it.
    Dealt(Vec<Lit>),
    /// Each card that it may have been, and whether it was.
    Shuffled(Vec<(usize, Lit)>),
}

struct EveryCheat {
    solver: BasicSolver,
    cards: Vec<Card>,
    /// If one of these is true, that card has that face.
    faces: HashMap<(usize, Face), Lit>,
    last_shuffle: Option<u32>,
    fault: Fault,
}

impl EveryCheat {
    fn add(&mut self, card: Card) -> usize {
        self.cards.push(card);
        self.cards.len() - 1
    }

    fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    fn require(&mut self, any: &[Lit]) {
        self.solver.add_clause_reuse(&mut any.to_vec());
    }

    fn exactly_one(&mut self, choices: &[Lit]) {
        self.require(choices);
        for (at, &one) in choices.iter().enumerate() {
            choices[..at].iter().for_each(|&other| self.require(&[!one, !other]));
        }
    }

    fn has(&mut self, card: usize, face: Face) -> Lit {
        if let Some(&known) = self.faces.get(&(card, face)) {
            return known;
        }
        let has = self.variable();
        self.faces.insert((card, face), has);
        match self.cards[card].clone() {
            Card::Placed(placed) if placed == face => {}
            Card::Placed(_) => self.require(&[!has]),
            Card::Dealt(others) => {
                others.iter().for_each(|&other| self.require(&[!has, !other]));
                self.cards[card] = Card::Dealt([others, vec![has]].concat());
            }
            Card::Shuffled(sources) => {
                for (source, was) in sources {
                    let had = self.has(source, face);
                    self.require(&[!has, !was, had]);
                }
            }
        }
        has
    }
}

impl Player for EveryCheat {
    type Card = usize;
    type Stop = Rejection;

    fn place(&mut self, face: Face) -> usize {
        let is_dealt = matches!(self.fault, Fault::LetsDeal(lets) if lets(face));
        self.add(if is_dealt { Card::Dealt(Vec::new()) } else { Card::Placed(face) })
    }

    fn deal(&mut self, _: Move, deal: &Deal<usize>) -> Result<Vec<usize>, Rejection> {
        Ok((0..deal.count).map(|_| self.add(Card::Dealt(Vec::new()))).collect())
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&usize>) -> Result<Vec<usize>, Rejection> {
        self.last_shuffle = Some(step.index);
        let piles = Vec::from_iter(old.cards().chunks(old.depth()));
        let was: Vec<Vec<_>> =
            piles.iter().map(|_| piles.iter().map(|_| self.variable()).collect()).collect();
        let mut new = Vec::new();
        for (place, sources) in was.iter().enumerate() {
            self.exactly_one(sources);
            self.exactly_one(&Vec::from_iter(was.iter().map(|sources| sources[place])));
            for depth in 0..old.depth() {
                let sources = piles.iter().zip(sources).map(|(pile, &was)| (*pile[depth], was));
                new.push(self.add(Card::Shuffled(sources.collect())));
            }
        }
        Ok(new)
    }

    /// It asks the check itself which cards matter. Only a check straight after a shuffle may take
    /// them in any order. They are then sorted, so one order stands for all.
    fn reveal(&mut self, step: Move, reveal: &Reveal<usize>) -> Result<Vec<Face>, Rejection> {
        let faces = reveal.check.example();
        for (at, &&card) in reveal.cards.iter().enumerate() {
            for earlier in (0..at).filter(|_| self.last_shuffle != Some(step.index - 1)) {
                let mut swapped = faces.clone();
                swapped.swap(earlier, at);
                assert!(reveal.check.verify(&swapped).is_err(), "{step:?} takes any order");
            }
            let mut wrong = faces.clone();
            wrong[at] = Face(0);
            let Err(violation) = reveal.check.verify(&wrong) else { continue };
            let is_ignored = match self.fault {
                Fault::Ignores(ignores) => ignores(&violation, at),
                Fault::Skips(index) => index == step.index,
                _ => false,
            };
            if !is_ignored {
                let has = self.has(card, faces[at]);
                self.require(&[has]);
            }
        }
        Ok(faces)
    }

    fn matching(&mut self, _: Move, _: &Matching<usize>) -> Result<(), Rejection> {
        panic!("real cards have no match")
    }

    fn challenge(&mut self) -> [u8; 64] {
        panic!("no protocol for a board draws a challenge")
    }
}
