//! Folds a play's steps, so that each is written once.

use std::{iter, ops::Range};

use twodecks_puzzle::list;

use super::template::Template;
use crate::{Frame, Section, plan::parts::with_shuffles};

/// A loop that takes the lines of its table leaves none to count the rounds.
const FOR_EACH_LINE: &str = "for each line of the table";

/// One phase of a play.
#[derive(Default)]
pub(super) struct Round {
    pub(super) title: String,
    pub(super) purpose: Option<&'static str>,
    pub(super) shuffles: usize,
    pub(super) steps: Vec<Template>,
    pub(super) pictures: Vec<Frame>,
}

pub(super) fn fold(rounds: &[Round]) -> Vec<Section> {
    let mut written = Written::default();
    let section = |alike: &[Round]| {
        let first = &alike[0];
        let (inner, shuffles) = (Loop::within(first), alike.len() * first.shuffles);
        let title = match (alike.len(), first.purpose) {
            (count @ 2.., Some(purpose)) => {
                format!("{purpose}: {count} rounds, {shuffles} shuffles")
            }
            _ => with_shuffles(&first.title, shuffles),
        };
        let (table, again) = table(alike, &inner);
        let start = written.steps + 1;
        let mut steps = written.add(first, &inner, &again);
        if alike.len() > 1 && (table.is_empty() || again == FOR_EACH_LINE) {
            steps.push(format!(
                "Go back to step {start}, until you have played {} rounds.",
                alike.len()
            ));
            written.steps += 1;
        }
        let pictures = alike.iter().flat_map(|round| round.pictures.clone()).collect();
        Section { title, steps, table, pictures }
    };
    rounds.chunk_by(|a, b| a.texts().eq(b.texts())).map(section).collect()
}

impl Round {
    fn texts(&self) -> impl Iterator<Item = &str> {
        self.steps.iter().map(|step| step.text.as_str())
    }
}

/// Steps that one round does several times in a row.
#[derive(Default)]
struct Loop {
    start: usize,
    length: usize,
    times: usize,
}

impl Loop {
    /// The one that saves the most steps. If there is none, it is done no times.
    fn within(round: &Round) -> Self {
        let (texts, mut best) = (Vec::from_iter(round.texts()), Self::default());
        for length in 1..=texts.len() / 2 {
            let mut start = 0;
            for at in 0..texts.len() - length {
                if texts[at] != texts[at + length] {
                    start = at + 1;
                }
                let found = Self { start, length, times: 1 + (at + 1 - start) / length };
                if found.repeats().len() > best.repeats().len() {
                    best = found;
                }
            }
        }
        best
    }

    fn pass(&self, time: usize) -> Range<usize> {
        self.start + time * self.length..self.start + (time + 1) * self.length
    }

    /// Every pass but the first.
    fn repeats(&self) -> Range<usize> {
        self.start + self.length..self.start + self.times * self.length
    }
}

/// The table of some rounds, and how the `inner` loop goes through it.
fn table(rounds: &[Round], inner: &Loop) -> (Vec<Vec<String>>, String) {
    let own_lines = |round: &Round| {
        round.steps.iter().find(|step| !step.table.is_empty()).map(|step| step.table.clone())
    };
    if let Some(first) = own_lines(&rounds[0]) {
        let others = rounds[1..].iter().filter_map(own_lines).flat_map(|it| it.into_iter().skip(1));
        return (first.into_iter().chain(others).collect(), String::new());
    }

    let steps = &rounds[0].steps;
    let mut names: Vec<&str> = Vec::new();
    for (name, _) in steps.iter().flat_map(|step| &step.variables) {
        names.extend((!names.contains(&name.as_str())).then_some(name.as_str()));
    }
    let changes_in_the_loop = |name: &&str| {
        let in_pass = |time| values(&steps[inner.pass(time)], &[name]);
        (1..inner.times).any(|time| in_pass(time) != in_pass(0))
    };
    let (of_passes, of_rounds): (Vec<_>, Vec<_>) =
        names.iter().copied().partition(changes_in_the_loop);
    let bracketed = |names: &[&str]| Vec::from_iter(names.iter().map(|name| format!("⟨{name}⟩")));
    let passes = 0..if of_passes.is_empty() { 0 } else { inner.times };
    let line = |round: &Round| {
        let entry = |time| values(&round.steps[inner.pass(time)], &of_passes).join(" ");
        [values(&round.steps, &of_rounds), passes.clone().map(entry).collect()].concat()
    };

    if names.is_empty() {
        (Vec::new(), format!("a total of {} times", inner.times))
    } else if !passes.is_empty() && rounds.len() > 1 && line(&rounds[0]) == line(&rounds[1]) {
        // Every round is the same, so the lines are free for the passes.
        let lines = passes.map(|time| values(&steps[inner.pass(time)], &names));
        (iter::once(bracketed(&names)).chain(lines).collect(), FOR_EACH_LINE.into())
    } else {
        let numbers = passes.clone().map(|time| (time + 1).to_string());
        let headings = bracketed(&of_rounds).into_iter().chain(numbers).collect();
        let again = format!(
            "for each of the table's columns 1 to {}, which give {}",
            inner.times,
            list(bracketed(&of_passes))
        );
        (iter::once(headings).chain(rounds.iter().map(line)).collect(), again)
    }
}

/// The first value that the steps give to each name.
fn values(steps: &[Template], names: &[&str]) -> Vec<String> {
    let variables = || steps.iter().flat_map(|step| &step.variables);
    let value = |name: &&str| variables().find(|it| it.0 == *name).map(|it| it.1.clone());
    names.iter().filter_map(value).collect()
}

/// The sections so far.
#[derive(Default)]
struct Written {
    steps: usize,
    /// For each that was written out from its start, the steps before it, and its own.
    sections: Vec<(usize, Vec<String>)>,
}

impl Written {
    /// A round's steps. Where it starts as an earlier section does, it refers to that.
    fn add(&mut self, round: &Round, inner: &Loop, again: &str) -> Vec<String> {
        let mut own = Vec::from_iter(round.texts().map(String::from));
        // The loop's own step comes first, and then its body.
        let body = inner.start + 1..inner.start + 1 + inner.length;
        if inner.times > 0 {
            own.drain(inner.repeats());
            own.insert(inner.start, again.into());
        }
        let in_common = |(before, other): &(usize, Vec<String>)| {
            let count = own.iter().zip(other).take_while(|(a, b)| a == b).count();
            // A loop is taken whole or not at all.
            (if body.contains(&count) { inner.start } else { count }, *before)
        };
        let longest = self.sections.iter().map(in_common).max().filter(|&(count, _)| count > 1);
        let (shared, before) = longest.unwrap_or_default();
        if shared == 0 {
            self.sections.push((self.steps, own.clone()));
        }

        let mut steps = Vec::new();
        if shared > 0 {
            steps.push(format!("Do {}.", numbered(before..before + shared)));
        }
        for (at, step) in own.into_iter().enumerate().skip(shared) {
            let next = self.steps + steps.len() + 1;
            steps.push(match inner.times > 0 && at == inner.start {
                true => format!("Do {} {step}.", numbered(next..next + body.len())),
                false => step,
            });
        }
        self.steps += steps.len();
        steps
    }
}

/// `steps 4 to 7`, for the steps that have from 3 to 6 before them.
fn numbered(steps: Range<usize>) -> String {
    match steps.len() {
        1 => format!("step {}", steps.end),
        _ => format!("steps {} to {}", steps.start + 1, steps.end),
    }
}
