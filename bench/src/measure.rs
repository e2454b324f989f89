//! Clocks, memory and units.

use std::{
    fs,
    hint::black_box,
    thread,
    time::{Duration, Instant},
};

use twodecks_common::Protocol;

use crate::{
    case::{self, Case},
    report::Fallible,
};

/// Work is repeated for this long, and at least once.
pub(crate) const REPEATING: Duration = Duration::from_secs(2);
pub(crate) const ROUNDS: usize = 5;

/// The median time in seconds, and the last result.
pub(crate) async fn median<T>(mut work: impl AsyncFnMut() -> Fallible<T>) -> Fallible<(f64, T)> {
    let (start, mut times) = (Instant::now(), Vec::new());
    loop {
        let began = Instant::now();
        let done = black_box(work().await?);
        times.push(began.elapsed().as_secs_f64());
        if start.elapsed() >= REPEATING {
            return Ok((middle(times), done));
        }
    }
}

/// The median ratio of two measurements, and the median of each. They take turns, since a shared
/// machine's speed drifts.
pub(crate) async fn compare(
    mut both: impl AsyncFnMut() -> Fallible<[f64; 2]>,
) -> Fallible<[f64; 3]> {
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        let [above, below] = both().await?;
        rounds.push([above / below, above, below]);
    }
    Ok([0, 1, 2].map(|i| middle(rounds.iter().map(|round| round[i]).collect())))
}

pub(crate) fn middle(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The seconds of each side of any proof system, and the size of its proof.
pub(crate) struct Measured {
    pub(crate) prover: f64,
    pub(crate) verifier: f64,
    pub(crate) bytes: u64,
}

impl Measured {
    pub(crate) fn both(&self) -> f64 {
        self.prover + self.verifier
    }
}

/// What each side takes with no network, one after the other.
pub(crate) struct InProcess {
    pub(crate) prover: f64,
    pub(crate) verifier: f64,
    pub(crate) commitments: usize,
}

impl InProcess {
    pub(crate) async fn of(case: &Case, protocol: Protocol) -> Fallible<Self> {
        let game = &case.game(protocol)?;
        let (prover, answers) = median(async || case.prove(game)).await?;
        let (verifier, ()) = median(async || case::verify(game, answers.clone())).await?;
        Ok(Self { prover, verifier, commitments: case::commitments(&answers) })
    }

    pub(crate) fn both(&self) -> f64 {
        self.prover + self.verifier
    }
}

/// A field of a process's status, in megabytes. Only Linux has it.
pub(crate) fn megabytes(process: u32, field: &str) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix(field)?.strip_suffix("kB"))?;
    Some(kibibytes.trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

pub(crate) fn peak(process: u32) -> String {
    megabytes(process, "VmHWM:").map_or("unknown".into(), |peak| format!("{peak:.0} MB"))
}

pub(crate) fn cores() -> usize {
    thread::available_parallelism().map_or(1, Into::into)
}

pub(crate) fn hardware() -> String {
    let about = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = about.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    format!("{} cores of {}", cores(), model.map_or(std::env::consts::ARCH, |(_, name)| name))
}

pub(crate) fn time(seconds: f64) -> String {
    match seconds {
        ..1e-4 => format!("{:.1} µs", seconds * 1e6),
        ..0.01 => format!("{:.1} ms", seconds * 1e3),
        ..1.0 => format!("{:.0} ms", seconds * 1e3),
        _ => format!("{seconds:.1} s"),
    }
}

pub(crate) fn bytes(count: u64) -> String {
    match count {
        ..1_000 => format!("{count} B"),
        1_000..100_000 => format!("{:.1} KB", count as f64 / 1e3),
        100_000..1_000_000 => format!("{:.0} KB", count as f64 / 1e3),
        _ => format!("{:.1} MB", count as f64 / 1e6),
    }
}
