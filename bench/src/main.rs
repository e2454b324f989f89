//! The benchmark. `bench/run` builds it beside the `twodecks` that it measures.

mod boards;
mod case;
mod chart;
mod chromium;
mod clues;
mod contest;
mod daemons;
mod delay;
mod fairness;
mod greedy;
mod groth16;
mod load;
mod measure;
mod mischief;
mod pages;
mod pencil;
mod protocols;
mod races;
mod report;
mod room;
mod short;
mod targets;

use std::env;

use report::{Fallible, say};

const PARTS: [&str; 13] = [
    "protocols",
    "races",
    "short",
    "targets",
    "clues",
    "pencil",
    "boards",
    "load",
    "fairness",
    "room",
    "contest",
    "chromium",
    "pages",
];

#[tokio::main]
async fn main() -> Fallible {
    let mut parts: Vec<_> = env::args().skip(1).collect();
    if parts.is_empty() {
        parts = PARTS.map(Into::into).into();
    }
    if parts == [chromium::NATIVE_PART] {
        return chromium::time_natively();
    }
    if let [part, kind, size] = &parts[..]
        && part == pencil::MEMORY_PART
    {
        return pencil::print_memory(kind, size);
    }
    say(&measure::hardware())?;
    for part in parts {
        match part.as_str() {
            "protocols" => protocols::report().await?,
            "races" => races::report().await?,
            "short" => short::report().await?,
            "targets" => targets::report().await?,
            "clues" => clues::report().await?,
            "pencil" => pencil::report().await?,
            "boards" => boards::report().await?,
            "load" => load::report().await?,
            "fairness" => fairness::report().await?,
            "room" => room::report().await?,
            "contest" => contest::report().await?,
            "chromium" => chromium::report()?,
            "pages" => pages::report().await?,
            _ => return Err(format!("the parts are {}", PARTS.join(", ")).into()),
        }
    }
    Ok(())
}
