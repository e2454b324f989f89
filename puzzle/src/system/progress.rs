//! What a solver is told of an answer that may be unfinished. It is not constant-time.

use super::{Anchor, Fault, Graph, Piece, System, bounds::Bounds};
use crate::{Input, SolutionError, lookup::Form};

/// How an answer stands. Cards and clues may be listed more than once.
#[derive(Debug, Default)]
pub struct Progress {
    /// Why it is no solution as it is, unless it is one.
    pub unsolved: Option<String>,
    /// The first rule that is broken however the rest is filled in.
    pub broken: Option<String>,
    /// The decided cards that such rules are about.
    pub blamed_cards: Vec<usize>,
    pub broken_clues: Vec<usize>,
    /// Those that hold as the answer is, and that the solver has worked on.
    pub met_clues: Vec<usize>,
}

impl System {
    /// The cards of an answer from a file, in which a blank is undecided.
    pub fn decided_cards(&self, numbers: &[u8]) -> Result<Vec<Option<u8>>, SolutionError> {
        self.check_slots(numbers)?;
        let decided = |(card, &slot): (usize, &usize)| match numbers[slot] {
            0 if self.input.has_blanks() => Ok(None),
            number if self.domains[card].contains(&number.into()) => Ok(Some(number)),
            0 | u8::MAX => Ok(None),
            _ => Err(self.outside_domain(card)),
        };
        self.answer.iter().enumerate().map(decided).collect()
    }

    /// `cards` has those of the answer. One that is missing or outside its domain is undecided.
    pub fn progress(&self, cards: &[Option<u8>]) -> Progress {
        let decided = Vec::from_iter(self.domains.iter().enumerate().map(|(card, domain)| {
            cards.get(card).copied().flatten().map(i32::from).filter(|it| domain.contains(it))
        }));
        let blank = self.input.has_blanks().then_some(0);
        let cards = || decided.iter().zip(&self.domains);
        let open = cards().map(|(card, all)| match *card {
            // A single bridge may yet be doubled.
            Some(lines @ 1..) if self.input == Input::Lines => lines..=*all.end(),
            Some(value) => value..=value,
            None => all.clone(),
        });
        let as_it_is = cards().map(|(card, all)| card.or(blank).map_or(all.clone(), |it| it..=it));
        let mut review = Review {
            system: self,
            decided: &decided,
            open: Bounds(open.collect()),
            as_it_is: Bounds(as_it_is.collect()),
            unmet_clues: Vec::new(),
            progress: Progress { unsolved: self.unsolved(&decided, blank), ..Progress::default() },
        };
        self.pieces
            .iter()
            .zip(&self.faults)
            .for_each(|(piece, faults)| review.piece(piece, faults));
        for (clue, form) in &self.conditions {
            if *review.as_it_is.of(form).start() < 0 {
                review.leave_unmet(*clue);
            }
        }
        let Review { mut progress, unmet_clues, .. } = review;
        progress.met_clues.retain(|&clue| unmet_clues.get(clue) != Some(&true));
        progress
    }

    fn unsolved(&self, decided: &[Option<i32>], blank: Option<i32>) -> Option<String> {
        let checked = match decided.iter().position(|card| card.or(blank).is_none()) {
            Some(card) => Err(self.at_slot(self.answer[card], "{} is still empty")),
            None => {
                let cards = Vec::from_iter(decided.iter().map(|card| card.unwrap_or(0)));
                self.check(self.spell(&cards).expose_numbers())
            }
        };
        checked.err().map(|error| match error {
            SolutionError::Rule(words) => words,
            other => other.to_string(),
        })
    }
}

struct Review<'a> {
    system: &'a System,
    decided: &'a [Option<i32>],
    /// An undecided card may be anything.
    open: Bounds,
    /// A blank is 0, if the input has blanks.
    as_it_is: Bounds,
    /// Whether each clue has a rule that is not met.
    unmet_clues: Vec<bool>,
    progress: Progress,
}

impl Review<'_> {
    fn piece(&mut self, piece: &Piece, faults: &[Fault]) {
        match piece {
            Piece::Differ(forms) => {
                let values = Vec::from_iter(forms.iter().map(|form| self.open.exact(form)));
                for (form, value) in forms.iter().zip(&values).filter(|it| it.1.is_some()) {
                    if values.iter().filter(|&it| it == value).count() > 1 {
                        self.breaks(faults[0], std::slice::from_ref(form));
                    }
                }
            }
            Piece::Table { forms, set, known } => {
                let holds = [&mut self.open, &mut self.as_it_is];
                let holds = holds.map(|bounds| bounds.look_up(forms, set, *known));
                self.rule(faults[0], forms, holds);
            }
            Piece::Walk { inputs, steps, last } => {
                let holds =
                    [&self.open, &self.as_it_is].map(|it| it.can_walk(inputs, steps, *last));
                self.rule(faults[0], inputs, holds);
            }
            Piece::Unequal([a, b]) => {
                let value = |form| self.open.exact(form);
                if a.iter().zip(b).all(|(a, b)| value(a).is_some() && value(a) == value(b)) {
                    [a, b].into_iter().for_each(|line| self.breaks(faults[0], line));
                }
            }
            Piece::Connected(graph) | Piece::Loop(graph) => self.graph(piece, graph, &[], faults),
            Piece::Anchored(graph, anchors) => {
                self.graph(piece, graph, anchors, faults);
                self.anchors(graph, anchors);
            }
        }
    }

    fn rule(&mut self, fault: Fault, forms: &[Form], [can_hold, holds]: [bool; 2]) {
        if !can_hold {
            self.breaks(fault, forms);
        }
        let Some(clue) = fault.clue else { return };
        let is_exact = forms.iter().all(|form| self.open.exact(form).is_some());
        let mut cards = forms.iter().flat_map(|form| &form.terms);
        if !holds || !(is_exact || self.system.input.has_blanks()) {
            self.leave_unmet(clue);
        } else if is_exact || cards.any(|&(card, _)| *self.as_it_is.0[card].end() > 0) {
            self.progress.met_clues.push(clue);
        }
    }

    fn graph(&mut self, piece: &Piece, graph: &Graph, anchors: &[Anchor], faults: &[Fault]) {
        let mut is_blamed = vec![false; graph.vertices.len()];
        for (words, vertices) in self.open.breaches(piece, graph, anchors, faults) {
            self.progress.broken.get_or_insert(words);
            vertices.into_iter().for_each(|vertex| is_blamed[vertex] = true);
        }
        for edge in graph.edges.iter().filter(|edge| edge.ends.iter().any(|&it| is_blamed[it])) {
            self.blame(&edge.gate);
        }
    }

    /// An anchor is the clue in its cell. It is met if its part has its size and just its label.
    fn anchors(&mut self, graph: &Graph, anchors: &[Anchor]) {
        let (anchor_of, mut counts) = (graph.anchor_of(anchors), vec![0; anchors.len()]);
        anchors.iter().for_each(|anchor| counts[anchor.label] += 1);
        for part in self.as_it_is.certain_parts(graph, anchors) {
            let own = Vec::from_iter(part.iter().filter_map(|&vertex| anchor_of[vertex]));
            let is_met = |anchor: &Anchor| {
                (anchor.label, counts[anchor.label]) == (own[0].label, own.len())
                    && anchor.size.is_none_or(|size| size == part.len())
            };
            if own.iter().all(is_met) {
                self.progress.met_clues.extend(own.iter().map(|anchor| anchor.vertex));
            }
        }
    }

    fn leave_unmet(&mut self, clue: usize) {
        self.unmet_clues.resize(self.unmet_clues.len().max(clue + 1), false);
        self.unmet_clues[clue] = true;
    }

    fn breaks(&mut self, fault: Fault, forms: &[Form]) {
        self.progress.broken.get_or_insert_with(|| fault.describe(self.system.lattice));
        self.progress.broken_clues.extend(fault.clue);
        forms.iter().for_each(|form| self.blame(form));
    }

    fn blame(&mut self, form: &Form) {
        let is_decided = |&card: &usize| matches!(self.decided.get(card), Some(Some(_)));
        self.progress.blamed_cards.extend(form.terms.iter().map(|it| it.0).filter(is_decided));
    }
}
