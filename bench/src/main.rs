//! The benchmark. `bench/run` builds it beside the `twodecks` that it measures.

mod case;
mod chart;
mod daemons;
mod delay;
mod fairness;
mod greedy;
mod groth16;
mod load;
mod measure;
mod protocols;
mod races;
mod targets;

use std::{
    env,
    error::Error,
    io::{self, Write},
};

type Fallible<T = ()> = Result<T, Box<dyn Error + Send + Sync>>;

#[tokio::main]
async fn main() -> Fallible {
    let mut parts: Vec<_> = env::args().skip(1).collect();
    if parts.is_empty() {
        parts = ["protocols", "races", "targets", "load", "fairness"].map(Into::into).into();
    }
    say(&measure::hardware())?;
    for part in parts {
        match part.as_str() {
            "protocols" => protocols::report().await?,
            "races" => races::report().await?,
            "targets" => targets::report().await?,
            "load" => load::report().await?,
            "fairness" => fairness::report().await?,
            _ => return Err("the parts are protocols, races, targets, load and fairness".into()),
        }
    }
    Ok(())
}

fn say(line: &str) -> Fallible {
    Ok(writeln!(io::stdout(), "{line}")?)
}

/// Starts a Markdown table.
fn heading(columns: &[&str]) -> Fallible {
    say(&format!("\n| {} |\n{}|", columns.join(" | "), "|---".repeat(columns.len())))
}

fn row(cells: &[&str]) -> Fallible {
    say(&format!("| {} |", cells.join(" | ")))
}
