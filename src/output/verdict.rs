//! A verdict as text and as JSON.

use serde::Serialize;
use twodecks_common::{Game, Name, Tally};
use twodecks_transport::Broken;
use twodecks_verifier::{Inconclusive, Report, Verdict};

use super::{BAD, GOOD, UNSURE, grid, units};

#[derive(Serialize)]
pub(crate) struct Json<'a> {
    verdict: &'static str,
    protocol: &'static str,
    size: usize,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    boxes: Option<[usize; 2]>,
    cards: usize,
    shuffles: usize,
    moves: u32,
    bytes: u64,
    elapsed_ms: u128,
    prover: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(rename = "move", skip_serializing_if = "Option::is_none")]
    bad_move: Option<u32>,
}

pub(crate) fn json<'a>(game: &Game, report: &'a Report) -> Json<'a> {
    let (verdict, bad_move) = match &report.verdict {
        Verdict::Accepted(_) => ("accepted", None),
        Verdict::Rejected(rejection) => ("rejected", Some(rejection.step)),
        Verdict::Inconclusive(_) => ("inconclusive", None),
    };
    Json {
        verdict,
        protocol: game.protocol().name(),
        size: game.puzzle().size(),
        boxes: grid::boxes(game.puzzle()),
        cards: report.tally.cards,
        shuffles: report.tally.shuffles,
        moves: report.tally.moves,
        bytes: report.bytes,
        elapsed_ms: report.elapsed.as_millis(),
        prover: report.prover.as_ref().map(Name::as_str),
        reason: report.verdict.reason(),
        bad_move,
    }
}

pub(crate) fn describe(game: &Game, report: &Report) -> String {
    let Tally { cards, shuffles, moves, .. } = report.tally;
    let mut facts =
        vec![("protocol", format!("{}, {}", game.protocol(), grid::shape(game.puzzle())))];
    if let Some(name) = &report.prover {
        facts.push(("prover", format!("\"{name}\" (its own word: names are not authenticated)")));
    }
    match &report.verdict {
        Verdict::Accepted(_) => facts.extend(checks(&report.tally)),
        Verdict::Inconclusive(cause) => facts.extend(advice(cause).map(|it| ("try", it.into()))),
        Verdict::Rejected(_) => {}
    }
    if moves > 0 {
        let (bytes, time) = (units::bytes(report.bytes), units::time(report.elapsed));
        let used = format!("{cards} cards, {shuffles} shuffles, {moves} moves, {bytes}, {time}");
        facts.push(("used", used));
    }
    let facts = facts.iter().map(|(label, fact)| format!("\n  {label:<9} {fact}"));
    headline(&report.verdict) + &facts.collect::<String>()
}

fn headline(verdict: &Verdict) -> String {
    match verdict {
        Verdict::Accepted(_) => {
            format!(
                "{GOOD}ACCEPTED{GOOD:#}: the prover knows a solution, and the verifier learned no digit of it"
            )
        }
        Verdict::Rejected(rejection) => format!("{BAD}REJECTED{BAD:#}: {rejection}"),
        Verdict::Inconclusive(cause) => format!("{UNSURE}INCONCLUSIVE{UNSURE:#}: {cause}"),
    }
}

fn checks(tally: &Tally) -> [(&'static str, String); 2] {
    let Tally { regions_verified: regions, cuts_verified: cuts, .. } = tally;
    let rules = match cuts {
        0 => format!("{regions} rows, columns and blocks each hold every number"),
        _ => format!("{regions} blocks hold every number; {cuts} cuts show no repeat in a line"),
    };
    let Tally { shuffles, cards_turned, .. } = tally;
    let table =
        format!("{shuffles} shuffles proven; {cards_turned} turned cards match their commitments");
    [("checked", rules), ("", table)]
}

fn advice(cause: &Inconclusive) -> Option<&'static str> {
    match cause {
        Inconclusive::Broken(Broken::Unreachable { .. } | Broken::Lost(_) | Broken::HungUp) => {
            Some("checking that `twodecks serve prover` is running at that address")
        }
        Inconclusive::Broken(Broken::Silent(_)) => Some("again, or with a longer --idle-timeout"),
        Inconclusive::Broken(Broken::OutOfTime(_)) => Some("again with a longer --run-timeout"),
        _ => None,
    }
}
