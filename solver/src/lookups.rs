//! Lookups as clauses.

use batsat::{Lit, SolverInterface};
use twodecks_puzzle::{
    Sudoku,
    lookup::{BrokenClue, Form, Tuple, tuple_of},
};

use crate::{
    SolveError,
    clauses::{Choices, Solver, exactly_one, variable},
    diagram::{self, Layer},
};

/// Edges tried, in all the diagrams together. One that is kept becomes a variable and four clauses,
/// so it counts five times.
pub(crate) const MAX_EDGES: usize = 5_000_000;

/// Adds the puzzle's clues. `cards` are the empty cells' choices.
pub(crate) fn add(
    solver: &mut Solver,
    puzzle: &Sudoku,
    mut cards: Vec<Choices>,
) -> Result<(), SolveError> {
    let Some(lookups) = puzzle.rules().lookups() else { return Ok(()) };
    let (lookups, size) = (lookups.with_givens(puzzle.givens()), puzzle.size() as u8);
    for _ in 0..lookups.extra_cards {
        let choices = Choices::from_iter((0..=size).map(|number| (number, variable(solver))));
        exactly_one(solver, choices.iter().map(|&(_, holds)| holds).collect());
        cards.push(choices);
    }
    let mut spare = MAX_EDGES;
    for lookup in &lookups.lookups {
        solver.cb().check()?;
        if !add_table(solver, &lookup.forms, &lookups.sets[lookup.set], &mut cards, &mut spare)? {
            let broken = BrokenClue { clue: lookup.clue, cells: Vec::new() };
            return Err(SolveError::ImpossibleClue(puzzle.rules().describe(&broken)));
        }
    }
    Ok(())
}

/// Whether the forms can be a member at all. It drops each choice with which they cannot.
pub(crate) fn add_table(
    solver: &mut Solver,
    forms: &[Form],
    members: &[Tuple],
    cards: &mut [Choices],
    spare: &mut usize,
) -> Result<bool, SolveError> {
    let range_of = |card: usize| cards[card].iter().map(|&(number, _)| number).collect();
    let layers = diagram::layers(forms, members, range_of, spare).ok_or(SolveError::TooLarge)?;
    match &layers[..] {
        [] => return Ok(members.contains(&tuple_of(forms, &[]))),
        [first, ..] if first.nodes.is_empty() => return Ok(false),
        [first, second] => add_pair(solver, first, second, cards),
        _ => add_paths(solver, &layers, cards),
    }
    for Layer { card, nodes } in &layers {
        let mut places = 0..;
        cards[*card].retain(|&(_, holds)| {
            let place = places.next();
            let is_possible = nodes.iter().flatten().any(|edge| Some(edge.0) == place);
            if !is_possible {
                solver.add_clause_reuse(&mut vec![!holds]);
            }
            is_possible
        });
    }
    Ok(true)
}

/// Two cards need no more variables: each number of one needs some number of the other.
fn add_pair(solver: &mut Solver, first: &Layer, second: &Layer, cards: &[Choices]) {
    let seconds =
        |&(a, node): &(usize, usize)| second.nodes[node].iter().map(move |&(b, _)| [a, b]);
    let pairs = Vec::from_iter(first.nodes[0].iter().flat_map(seconds));
    let both = [&cards[first.card], &cards[second.card]];
    for (one, other) in [(0, 1), (1, 0)] {
        let mut partners = vec![Vec::new(); both[one].len()];
        pairs.iter().for_each(|pair| partners[pair[one]].push(both[other][pair[other]].1));
        for (&(_, holds), partners) in both[one].iter().zip(partners) {
            let mut rivals = both[other].iter().map(|it| it.1).filter(|it| !partners.contains(it));
            match (rivals.next(), rivals.next()) {
                (None, _) => {}
                (Some(only), None) => implies(solver, holds, [!only]),
                _ => implies(solver, holds, partners),
            }
        }
    }
}

/// A variable for each node and each edge, which says that the path goes through it. The solver then
/// sees at once when a number is on no path that is still open.
pub(crate) fn add_paths(solver: &mut Solver, layers: &[Layer], cards: &[Choices]) {
    let always = variable(solver);
    solver.add_clause_reuse(&mut vec![always]);
    let mut here = vec![always];
    for (depth, Layer { card, nodes }) in layers.iter().enumerate() {
        let next = match layers.get(depth + 1) {
            Some(layer) => layer.nodes.iter().map(|_| variable(solver)).collect(),
            None => vec![always],
        };
        let mut arriving = vec![Vec::new(); next.len()];
        let mut by_number = vec![Vec::new(); cards[*card].len()];
        for (node, &from) in nodes.iter().zip(&here) {
            let mut leaving = Vec::new();
            for &(by, to) in node {
                let (edge, holds) = (variable(solver), cards[*card][by].1);
                [from, holds, next[to]].into_iter().for_each(|it| implies(solver, edge, [it]));
                solver.add_clause_reuse(&mut vec![!from, !holds, edge]);
                leaving.push(edge);
                arriving[to].push(edge);
                by_number[by].push(edge);
            }
            implies(solver, from, leaving);
        }
        let numbers = cards[*card].iter().map(|it| it.1).zip(by_number);
        for (it, edges) in next.iter().copied().zip(arriving).chain(numbers) {
            implies(solver, it, edges);
        }
        here = next;
    }
}

fn implies(solver: &mut Solver, cause: Lit, some_effect: impl IntoIterator<Item = Lit>) {
    solver.add_clause_reuse(&mut some_effect.into_iter().chain([!cause]).collect());
}
