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
    graphs: Vec<Switches<'a>>,
    /// It is assumed until no solution is left with it.
    is_tidy: Option<Lit>,
    /// For each tidy solution, that its cells keep their labels. If every solution can be tidied, one
    /// of these holds for it, which makes it far quicker to show that no other is left.
    keeps_labels: Option<Vec<Lit>>,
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
                Piece::Connected(graph) => graphs.push(Switches::new(&mut encoder, graph, &[])?),
                Piece::Loop(graph) => {
                    let switches = Switches::new(&mut encoder, graph, &[])?;
                    encoder.clause(switches.open.clone());
                    graphs.push(switches);
                }
                Piece::Anchored(graph, anchors) => {
                    let mut switches = Switches::new(&mut encoder, graph, anchors)?;
                    switches.add_labels(&mut encoder, is_tidy)?;
                    graphs.push(switches);
                }
            }
        }
        let variables = encoder.solver.num_vars();
        encoder.solver.cb_mut().scale_to(variables);
        let keeps_labels = graphs.iter().any(Switches::can_be_tidied).then(Vec::new);
        Ok(Self { system, encoder, graphs, is_tidy: Some(is_tidy), keeps_labels })
    }

    /// The choice that is made for each card of the answer, by a candidate that meets every clause.
    fn candidate(&mut self) -> Result<Vec<(u8, Lit)>, SolveError> {
        let Encoder { solver, cards, .. } = &mut self.encoder;
        let mut answer = solver.solve_limited(self.is_tidy.as_slice());
        if answer == lbool::FALSE && self.is_tidy.take().is_some() {
            self.keeps_labels.take().map(|mut some| solver.add_clause_reuse(&mut some));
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

    /// Remembers the labels of the solution that was just found, if it is tidy.
    fn note_labels(&mut self) {
        let Some(keeps_labels) = &mut self.keeps_labels else { return };
        let labels = self.graphs.iter().flat_map(|graph| &graph.labels).flat_map(|it| it.values());
        let held = Vec::from_iter(
            labels.filter(|&&has| self.encoder.solver.value_lit(has) == lbool::TRUE),
        );
        let keeps = variable(&mut self.encoder.solver);
        held.into_iter().for_each(|&has| self.encoder.clause([!keeps, has]));
        keeps_labels.push(keeps);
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
            let cuts = self.graphs.iter().flat_map(|graph| graph.cuts(&cards));
            let cuts = Vec::from_iter(cuts);
            if cuts.is_empty() {
                self.note_labels();
                self.encoder.clause(made.iter().map(|&(_, holds)| !holds));
                return Ok(self.system.spell(&cards));
            }
            cuts.into_iter().for_each(|cut| self.encoder.clause(cut));
        }
    }
}
