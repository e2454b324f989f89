//! The module in Chromium, beside the same code on one native thread. It needs `chromium` and
//! `taskset`.

use std::{
    env, fs,
    io::{BufRead, BufReader},
    process::{Command, Stdio},
    time::Instant,
};

use twodecks_common::Protocol;

use crate::{
    case::Case,
    measure::{middle, time},
    report::{Fallible, heading, row, say},
};

/// The benchmark starts itself with this, on one core.
pub(crate) const NATIVE_PART: &str = "one-thread";
const ROUNDS: usize = 5;
const REPEATS: usize = 200;
const MEASURED: [&str; 3] = ["Proving", "Checking", "The first proof"];
/// What a page does by itself, and a native program has no need of.
const PREPARED: [&str; 2] = ["Loading the page and the module", "Warming up"];

/// Each time includes the messages to and from the worker.
/// The first proof follows an idle second, as a player's follows the solving.
const SCRIPT: &str = r#"
const timed = async (work, start = performance.now()) => [await work(), (performance.now() - start) / 1000];
await loadedWorker;
const loading = performance.now() / 1000;
const [, warming] = await timed(() => warmUp("fast"));
await new Promise((resolve) => setTimeout(resolve, 1000));
const run = { protocol: "fast", name: "bench", nonce: await randomBytes() };
const times = [];
for (let i = 0; i < REPEATS; i++) {
  const [file, proving] = await timed(() => makeProof(PUZZLES[0], run, NUMBERS));
  const [verdict, checking] = await timed(() => checkProof(PUZZLES, file.buffer));
  times.push(verdict.prover ? [proving, checking] : []);
}
console.log(`times: ${JSON.stringify([times, [loading, warming]])} `);
"#;

pub(crate) fn report() -> Fallible {
    let case = Case::of_size(9)?;
    let page = twodecks_web::one_file_page("Sudoku", &case.game(Protocol::Fast)?)?;
    let script = SCRIPT.replace("NUMBERS", &format!("{:?}", case.grid.expose_numbers()));
    let script = script.replace("REPEATS", &REPEATS.to_string());
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        let mut native = Command::new("taskset");
        native.args(["--cpu-list", "0"]).arg(env::current_exe()?).arg(NATIVE_PART);
        rounds.push([medians(&run(&page, &script)?)?, medians(&times_of(&mut native)?)?]);
    }
    heading(&["`fast` at 9×9", "Chromium", "One native thread", "Ratio, with a target of 6"])?;
    for (i, what) in MEASURED.into_iter().enumerate() {
        let [browser, native] =
            [0, 1].map(|at| middle(rounds.iter().map(|it| it[at][i]).collect()));
        let ratio = middle(rounds.iter().map(|[browser, native]| browser[i] / native[i]).collect());
        row(&[what, &time(browser), &time(native), &format!("{ratio:.1}")])?;
    }
    for (what, i) in PREPARED.into_iter().zip(MEASURED.len()..) {
        let browser = middle(rounds.iter().map(|[browser, _]| browser[i]).collect());
        row(&[what, &time(browser), "", ""])?;
    }
    Ok(())
}

pub(crate) fn time_natively() -> Fallible {
    let case = Case::of_size(9)?;
    let game = case.game(Protocol::Fast)?;
    let repeat = |_| {
        let start = Instant::now();
        let file = case.proof_file(&game, "bench", &[0; 32])?;
        let proving = start.elapsed().as_secs_f64();
        case.check_file(&file)?;
        Ok([proving, start.elapsed().as_secs_f64() - proving])
    };
    let times = (0..REPEATS).map(repeat).collect::<Fallible<Vec<_>>>()?;
    say(&format!("times: {} ", serde_json::to_string(&(times, [0; 2]))?))
}

/// Opens a page in a new Chromium, with more at the end of its script, and returns the times it logs.
pub(crate) fn run(page: &str, script: &str) -> Fallible<String> {
    let (folder, mut chromium) = (tempfile::tempdir()?, Command::new("chromium"));
    let (page, _) = page.rsplit_once("</script>").ok_or("no script")?;
    let file = folder.path().join("timed.html");
    fs::write(&file, page.replacen("Content-Security-Policy", "", 1) + script + "</script>")?;
    // It will not start as root with its sandbox, and it opens only this page.
    chromium.args(["--headless", "--no-sandbox", "--enable-logging=stderr"]);
    chromium.args(["--remote-debugging-port=0", "--host-resolver-rules=MAP * ~NOTFOUND"]);
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    times_of(chromium.arg("--window-size=1280,1000").arg(&file))
}

/// Runs a program until it has logged its times.
fn times_of(command: &mut Command) -> Fallible<String> {
    let (output, input) = std::io::pipe()?;
    let mut child =
        command.stdin(Stdio::null()).stdout(input.try_clone()?).stderr(input).spawn()?;
    // The command's own copies of the pipe would keep it open.
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let found = BufReader::new(output)
        .lines()
        .map_while(Result::ok)
        .find_map(|line| Some(line.split_once("times: ")?.1.split(' ').next()?.to_owned()));
    child.kill().and_then(|()| child.wait())?;
    Ok(found.ok_or("no times were logged")?)
}

/// What is [`MEASURED`] and [`PREPARED`].
fn medians(logged: &str) -> Fallible<[f64; 5]> {
    let (times, [loading, warming]): (Vec<[f64; 2]>, _) = serde_json::from_str(logged)?;
    let [proving, checking] = [0, 1].map(|i| middle(times.iter().map(|it| it[i]).collect()));
    Ok([proving, checking, times[0][0], loading, warming])
}
