//! One pencil puzzle's solutions, one after another.

use batsat::{Lit, SolverInterface, lbool};
use twodecks_puzzle::{
    Grid, Pencil,
    system::{Piece, System},
};

use super::{encoder::Encoder, graphs::Switches};
use crate::{
    SolveError,
    budget::Budget,
    clauses::{Solver, new_solver, variable},
    search::Search,
};

pub(crate) struct PencilSearch<'a> {
    system: &'a System,
    encoder: Encoder,
    /// Each with whether it is anchored.
    graphs: Vec<(Switches<'a>, bool)>,
    /// It is assumed until no solution is left with it.
    is_tidy: Option<Lit>,
}

impl<'a> PencilSearch<'a> {
    pub(crate) fn new(puzzle: &'a Pencil, budget: Budget) -> Result<Self, SolveError> {
        let (system, mut encoder) = (puzzle.system(), Encoder::new(new_solver(budget)));
        system.domains.iter().for_each(|domain| encoder.add_card(domain.clone()));
        for piece in &system.pieces {
            if let Piece::Table { forms, set, known } = piece {
                (*known..forms.len())
                    .for_each(|place| encoder.add_card(set.iter().map(|it| it[place])));
            }
        }
        let (mut graphs, is_tidy) = (Vec::new(), variable(&mut encoder.solver));
        for piece in &system.pieces {
            encoder.solver.cb().check()?;
            match piece {
                Piece::Differ(forms) => encoder.differ(forms),
                Piece::Table { forms, set, .. } => encoder.table(forms, set)?,
                Piece::Walk { inputs, steps, last } => encoder.walk(inputs, steps, *last)?,
                Piece::Unequal([a, b]) => encoder.unequal(a, b),
                Piece::Connected(graph) => {
                    graphs.push((Switches::new(&mut encoder, graph, &[])?, false))
                }
                Piece::Loop(graph) => {
                    let switches = Switches::new(&mut encoder, graph, &[])?;
                    encoder.clause(switches.open.clone());
                    graphs.push((switches, false));
                }
                Piece::Anchored(graph, anchors) => {
                    let switches = Switches::new(&mut encoder, graph, anchors)?;
                    switches.add_labels(&mut encoder, is_tidy)?;
                    graphs.push((switches, true));
                }
            }
        }
        let variables = encoder.solver.num_vars();
        encoder.solver.cb_mut().scale_to(variables);
        Ok(Self { system, encoder, graphs, is_tidy: Some(is_tidy) })
    }

    /// The choice that is made for each card of the answer, by a candidate that meets every clause.
    fn candidate(&mut self) -> Result<Vec<(u8, Lit)>, SolveError> {
        let Encoder { solver, cards, .. } = &mut self.encoder;
        let mut answer = solver.solve_limited(self.is_tidy.as_slice());
        if answer == lbool::FALSE && self.is_tidy.take().is_some() {
            answer = solver.solve_limited(&[]);
        }
        if answer != lbool::TRUE {
            return Err(if answer == lbool::FALSE {
                SolveError::Impossible
            } else {
                solver.cb().error()
            });
        }
        let made = cards[..self.system.answer.len()].iter().flatten().copied();
        Ok(made.filter(|&(_, holds)| solver.value_lit(holds) == lbool::TRUE).collect())
    }
}

impl Search for PencilSearch<'_> {
    fn solver(&mut self) -> &mut Solver {
        &mut self.encoder.solver
    }

    fn next_solution(&mut self) -> Result<Grid, SolveError> {
        loop {
            let made = self.candidate()?;
            let cards = Vec::from_iter(made.iter().map(|&(value, _)| i32::from(value)));
            let cuts =
                self.graphs.iter().flat_map(|(it, is_anchored)| it.cuts(&cards, *is_anchored));
            let cuts = Vec::from_iter(cuts);
            if cuts.is_empty() {
                self.encoder.clause(made.iter().map(|&(_, holds)| !holds));
                let slots = self.system.slots.iter().map(|slot| slot.value(&cards) as u8);
                return Ok(Grid::of_slots(slots.collect()));
            }
            cuts.into_iter().for_each(|cut| self.encoder.clause(cut));
        }
    }
}
