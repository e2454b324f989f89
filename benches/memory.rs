//! The time, bytes and peak memory of `method-b` between two processes.
//!
//! Both sides stream, so it fails if either needs 100 MB.

use std::{
    error::Error,
    fs,
    io::{self, BufRead, BufReader, Write},
    path::Path,
    process::{Child, Command, Stdio},
};

use serde_json::Value;
use wait4::Wait4;

const MOST_MEGABYTES: f64 = 100.0;

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> Fallible<()> {
    let mut out = io::stdout();
    writeln!(out, "| Grid | Moves | Sent | Time | Prover's peak | Verifier's peak |")?;
    writeln!(out, "|---|---|---|---|---|---|")?;
    for n in [9, 16, 25] {
        let folder = tempfile::tempdir()?;
        let (verdict, prover, verifier) = measure(n, folder.path())?;
        let number = |field: &str| verdict[field].as_f64().ok_or("the verdict lacks a field");
        let (moves, sent, time) = (number("moves")?, number("bytes")?, number("elapsed_ms")?);
        let (sent, time) = (sent / 1e6, time / 1e3);
        writeln!(
            out,
            "| {n}×{n} | {moves} | {sent:.2} MB | {time:.1} s | {prover:.1} MB | {verifier:.1} MB |"
        )?;
        if prover.max(verifier) >= MOST_MEGABYTES {
            return Err(format!("a side needed {MOST_MEGABYTES} MB or more").into());
        }
    }
    Ok(())
}

/// The verdict on a grid with no givens, and each side's peak in megabytes.
fn measure(n: usize, folder: &Path) -> Fallible<(Value, f64, f64)> {
    let side = n.isqrt();
    let number = |cell: usize| (cell / n % side * side + cell / n / side + cell % n) % n + 1;
    let solution: String = (0..n * n).map(|cell| format!("{} ", number(cell))).collect();
    fs::write(folder.join("p.txt"), format!("{}\n{solution}", ".".repeat(n * n)))?;

    let mut prover = start(folder, "serve prover --puzzle p.txt --listen 127.0.0.1:0")?;
    let verified = first_line(&mut prover).and_then(|ready| {
        let address = ready.trim_start_matches("listening on ");
        let line = format!("verify p.txt --prover {address} --protocol method-b --json");
        let mut verifier = start(folder, &line)?;
        let verdict: Value = serde_json::from_str(&first_line(&mut verifier)?)?;
        Ok((verdict, peak_megabytes(verifier)?))
    });
    prover.kill()?;
    let (verdict, verifier) = verified?;
    if verdict["verdict"] != "accepted" {
        return Err(verdict.to_string().into());
    }
    Ok((verdict, peak_megabytes(prover)?, verifier))
}

fn start(folder: &Path, line: &str) -> io::Result<Child> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_twodecks"));
    command.args(line.split_whitespace()).current_dir(folder).env("RUST_LOG", "warn");
    command.stdout(Stdio::piped()).spawn()
}

fn first_line(child: &mut Child) -> Fallible<String> {
    let stdout = child.stdout.as_mut().ok_or("no pipe")?;
    Ok(BufReader::new(stdout).lines().next().ok_or("no output")??)
}

fn peak_megabytes(mut child: Child) -> io::Result<f64> {
    Ok(child.wait4()?.rusage.maxrss as f64 / 1e6)
}
