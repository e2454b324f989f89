//! Running the binary.

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader, Read, Write},
    path::PathBuf,
    process::{Child, ChildStdout, Command, Stdio},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use serde_json::Value;
use tempfile::{NamedTempFile, TempDir};

pub(crate) const PUZZLE: &str = "..3........3...1";
pub(crate) const SOLUTION: &str = "1234341221434321";
pub(crate) const SERVE: &str = "serve prover --puzzle p.txt --solution s.txt --listen 127.0.0.1:0";
pub(crate) const SERVE_VERIFIER: &str = "serve verifier --puzzle p.txt --listen 127.0.0.1:0";
pub(crate) const PROTOCOLS: [&str; 9] = [
    "method-b",
    "method-a",
    "method-b-basic",
    "method-a-basic",
    "sasaki",
    "fast",
    "gradwohl",
    "piles",
    "piles-basic",
];

/// Far longer than any command of these tests takes.
pub(crate) const STUCK: Duration = Duration::from_secs(90);

/// A folder for the commands to run in, with `p.txt` and `s.txt` in it.
pub(crate) struct Sandbox(TempDir);

impl Sandbox {
    pub(crate) fn new(puzzles: &str, solutions: &str) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        sandbox.write("p.txt", puzzles);
        sandbox.write("s.txt", solutions);
        sandbox
    }

    pub(crate) fn usual() -> Self {
        Self::new(PUZZLE, SOLUTION)
    }

    pub(crate) fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The arguments are the words of `line`.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_twodecks"));
        command.args(line.split(' ')).current_dir(&self.0);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command.env("TWODECKS_PLAYER_KEY", "player.key");
        command.env_remove("RUST_LOG").env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn run(&self, line: &str) -> Exited {
        Exited::of(&mut self.command(line))
    }

    pub(crate) fn run_with_input(&self, line: &str, input: impl AsRef<[u8]>) -> Exited {
        let mut file = NamedTempFile::new().unwrap();
        file.write_all(input.as_ref()).unwrap();
        Exited::of(self.command(line).stdin(file.reopen().unwrap()))
    }

    /// Proves `puzzle` with `s.txt` as text, under the longest name, and checks that.
    #[track_caller]
    pub(crate) fn assert_fits_in_a_message(&self, puzzle: &str) {
        let name = "n".repeat(128);
        self.run(&format!(
            "prove {puzzle} --solution s.txt --name {name} --text --out a.txt --json"
        ))
        .lines();
        assert!(self.read("a.txt").len() < 2000, "{} characters", self.read("a.txt").len());
        self.run(&format!("verify {puzzle} --proof a.txt --json")).accepted();
    }

    /// Verifies `p.txt`. `more` is empty or starts with a space.
    pub(crate) fn verify(&self, url: &str, more: &str) -> Exited {
        self.run(&format!("verify p.txt --prover {url} --json{more}"))
    }

    /// Serves `p.txt` with `s.txt`. `more` is empty or starts with a space.
    pub(crate) fn serve(&self, more: &str) -> Daemon {
        Daemon::start(&mut self.command(&format!("{SERVE}{more}")))
    }

    /// Serves a verifier of `p.txt`. `more` is empty or starts with a space.
    pub(crate) fn serve_verifier(&self, more: &str) -> Daemon {
        Daemon::start(&mut self.command(&format!("{SERVE_VERIFIER}{more}")))
    }

    /// Proves `p.txt` with `s.txt` to a verifier. `more` is empty or starts with a space.
    pub(crate) fn submit(&self, url: &str, more: &str) -> Exited {
        self.run(&format!("prove p.txt --solution s.txt --verifier {url} --json{more}"))
    }
}

#[derive(Debug)]
pub(crate) struct Exited {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Exited {
    pub(crate) fn of(command: &mut Command) -> Self {
        let mut child = command.spawn().unwrap();
        let (stdout, stderr) = (collect(child.stdout.take()), collect(child.stderr.take()));
        let status = exit_status(&mut child);
        let [stdout, stderr] = [stdout, stderr].map(|text| text.join().unwrap());
        assert!(!stderr.contains("panicked"), "{stderr}");
        Self { status, stdout, stderr }
    }

    /// Each line of a command that succeeded.
    #[track_caller]
    pub(crate) fn lines(&self) -> Vec<Value> {
        assert_eq!(self.status, 0, "{self:?}");
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub(crate) fn accepted(&self) -> Value {
        let json = self.verdict(0, "accepted");
        assert_eq!(json.get("reason"), None);
        json
    }

    /// The reason for the rejection.
    #[track_caller]
    pub(crate) fn rejected(&self) -> String {
        self.verdict(1, "rejected")["reason"].as_str().unwrap().into()
    }

    /// The reason why there is no other verdict.
    #[track_caller]
    pub(crate) fn inconclusive(&self) -> String {
        self.verdict(3, "inconclusive")["reason"].as_str().unwrap().into()
    }

    #[track_caller]
    pub(crate) fn assert_refused(&self, words: &str) {
        let refused = self.status == 2 && self.stdout.is_empty() && self.stderr.contains(words);
        assert!(refused, "expected {words:?} in {self:?}");
    }

    #[track_caller]
    fn verdict(&self, status: i32, verdict: &str) -> Value {
        assert_eq!((self.status, self.stdout.lines().count()), (status, 1), "{self:?}");
        let json: Value = serde_json::from_str(&self.stdout).unwrap();
        assert_eq!(json["verdict"], verdict);
        json
    }
}

fn exit_status(child: &mut Child) -> i32 {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() && start.elapsed() < STUCK {
        thread::sleep(Duration::from_millis(2));
    }
    child.kill().unwrap();
    child.wait().unwrap().code().expect("the command ends by itself")
}

#[track_caller]
pub(crate) fn wait_until(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < STUCK, "it never came to hold");
        thread::sleep(Duration::from_millis(10));
    }
}

fn collect(pipe: Option<impl Read + Send + 'static>) -> JoinHandle<String> {
    thread::spawn(|| pipe.map(|pipe| io::read_to_string(pipe).unwrap()).unwrap_or_default())
}

/// A daemon that is killed when dropped.
pub(crate) struct Daemon {
    child: Child,
    stdout: BufReader<ChildStdout>,
    log: NamedTempFile,
    pub(crate) url: String,
}

impl Daemon {
    /// It reads no line, so the `url` is empty.
    pub(crate) fn spawn(command: &mut Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        command.stderr(File::create(&log).unwrap());
        let mut child = command.spawn().unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        Self { child, stdout, log, url: String::new() }
    }

    pub(crate) fn start(command: &mut Command) -> Self {
        let mut daemon = Self::spawn(command);
        let line = daemon.next_line();
        let address =
            line.strip_prefix("listening on ").unwrap_or_else(|| panic!("{}", daemon.log()));
        daemon.url = format!("http://{}", address);
        daemon
    }

    /// The next line of its standard output.
    pub(crate) fn next_line(&mut self) -> String {
        (&mut self.stdout).lines().next().map(Result::unwrap).unwrap_or_default()
    }

    /// The same daemon, dialled with TLS.
    pub(crate) fn https(&self) -> String {
        self.url.replace("http:", "https:")
    }

    #[cfg(unix)]
    pub(crate) fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    pub(crate) fn exit_status(&mut self) -> i32 {
        exit_status(&mut self.child)
    }

    pub(crate) fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap()
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

/// A puzzle with every third cell given, and its solution, as rows of decimal numbers.
pub(crate) fn patterned(rows: usize, columns: usize) -> (String, String) {
    let n = rows * columns;
    let text = |every: usize| {
        let cell = |cell: usize| {
            let (row, column) = (cell / n, cell % n);
            let number = (row % rows * columns + row / rows + column) % n + 1;
            let end = if column + 1 == n { '\n' } else { ' ' };
            format!("{}{end}", if cell.is_multiple_of(every) { number } else { 0 })
        };
        (0..n * n).map(cell).collect()
    };
    (text(3), text(1))
}
