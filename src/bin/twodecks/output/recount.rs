//! A recounted contest as text and as JSON. A record is anyone's word, so all its text is escaped.

use serde_json::json;
use twodecks_common::quoted;
use twodecks_contest::{
    Omission, Rank, Recount, Solve,
    record::{Action, ActionKind},
};
use twodecks_puzzle::counted;
use twodecks_verifier::rfc_3339;

use super::{BAD, BOLD, GOOD, clues::UNPROVEN, wrap};
use crate::exit::Result;

const SHOWS: &str = "This shows that each player held a solution, which a program or a friend may \
    have found. The times are the host's word, and so is who has which name. Only a player's receipt \
    can show that a result was left out.";

/// A receipt's result, and whether the record has it.
type Sought<'a> = (&'a Solve, Result<(), Omission>);

pub(crate) fn print(recount: &Recount, sought: Option<&Sought<'_>>, json: bool) -> Result<()> {
    if !json {
        return super::print(&describe(recount, sought));
    }
    let mut object = json!({
        "title": recount.contest.title,
        "key": recount.contest.key,
        "made_unix_ms": recount.contest.made_unix_ms,
        "rounds": recount.rounds,
        "actions": recount.actions,
        "results": recount.result_count(),
        "unproven_rules": recount.has_unproven_rules,
        "ranking": recount.ranking(),
    });
    if let Some((_, found)) = sought {
        let reason = found.as_ref().err().map(Omission::to_string);
        object["receipt"] = json!({ "counts": found.is_ok(), "reason": reason });
    }
    super::print_json(&object)
}

fn describe(recount: &Recount, sought: Option<&Sought<'_>>) -> String {
    let contest = &recount.contest;
    let mut parts = vec![format!(
        "{GOOD}RECOUNTED{GOOD:#}: every proof and signature of {} holds\n  \
         checked   {} in {}\n  made      {}\n  key       {}",
        quoted(&contest.title),
        counted(recount.result_count(), "result"),
        counted(recount.rounds.len(), "round"),
        rfc_3339(contest.made_unix_ms),
        contest.key,
    )];
    let heading = format!("{BOLD}Place  Points  Last result           Name{BOLD:#}");
    let row = |Rank { place, name, points, last_unix_ms, .. }| {
        format!("\n{place:5}  {points:6}  {:20}  {}", rfc_3339(last_unix_ms), quoted(&name))
    };
    parts.push(heading + &String::from_iter(recount.ranking().into_iter().map(row)));
    let actions = Vec::from_iter(recount.actions.iter().map(action));
    parts.extend((!actions.is_empty()).then(|| actions.join("\n")));
    let unproven =
        format!("For a puzzle of it, {UNPROVEN}, so a grid that passes may not be the answer.");
    parts.extend(recount.has_unproven_rules.then(|| wrap("", &unproven)));
    parts.push(wrap("", SHOWS));
    parts.extend(sought.map(|(Solve { name, round, points, .. }, found)| {
        let result = format!(
            "the result of {} in round {round}, for {}",
            quoted(name),
            counted(*points, "point")
        );
        match found {
            Ok(()) => format!("{GOOD}COUNTED{GOOD:#}: {result}"),
            Err(why) => format!("{BAD}LEFT OUT{BAD:#}: {result}: {why}"),
        }
    }));
    parts.join("\n\n")
}

fn action(Action { at_unix_ms, kind }: &Action) -> String {
    let done = match kind {
        ActionKind::Extend { round, end_unix_ms } => {
            format!("extended round {round} until {}", rfc_3339(*end_unix_ms))
        }
        ActionKind::Remove { name, .. } => format!("removed {}", quoted(name)),
        ActionKind::Restore { name, .. } => format!("restored {}", quoted(name)),
        ActionKind::Move { name, .. } => format!("moved {} to another device", quoted(name)),
    };
    format!("{}  The host {done}.", rfc_3339(*at_unix_ms))
}
