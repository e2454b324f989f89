//! The real daemons, as processes of their own.

use std::{
    env,
    fs::{self, File},
    io::{BufRead, BufReader, Lines},
    path::Path,
    process::{Child, ChildStdout, Command, Stdio},
    sync::Arc,
    time::Duration,
};

use tempfile::TempDir;
use twodecks_common::{Game, Protocol};
use twodecks_proto::v1::{self, run_update::Body, verifier_client::VerifierClient};
use twodecks_prover::{Prover, Submission};
use twodecks_transport::{Address, Connection, Deadlines, Dialer};
use twodecks_verifier::{Options, Report};

use crate::{case::Case, report::Fallible};

const TIMEOUT: Duration = Duration::from_secs(600);

/// Where the program runs, with a case in `p.txt` and `s.txt`.
pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn with(case: &Case) -> Fallible<Self> {
        // Beside the program, since a temporary folder may be in memory.
        let folder = TempDir::new_in(env::current_exe()?.with_file_name(""))?;
        let n = case.sudoku()?.size();
        for (name, cells) in
            [("p.txt", case.sudoku()?.givens()), ("s.txt", case.grid.expose_numbers())]
        {
            let row = |row: &[u8]| row.iter().map(|cell| format!("{cell} ")).collect::<String>();
            let rows: Vec<_> = cells.chunks(n).map(row).collect();
            fs::write(folder.path().join(name), format!("{n}\n{}\n", rows.join("\n")))?;
        }
        Ok(Self(folder))
    }

    pub(crate) fn path(&self) -> &Path {
        self.0.path()
    }

    pub(crate) fn command(&self, words: &str) -> Fallible<Command> {
        let mut command = Command::new(env::current_exe()?.with_file_name("twodecks"));
        command.args(words.split(' ')).current_dir(&self.0);
        Ok(command)
    }
}

/// It is killed when dropped.
pub(crate) struct Daemon {
    child: Child,
    said: Lines<BufReader<ChildStdout>>,
    pub(crate) address: Address,
    _folder: Folder,
}

impl Daemon {
    pub(crate) fn prover(case: &Case) -> Fallible<Self> {
        Self::start(case, "serve prover --puzzle p.txt --solution s.txt --name bench")
    }

    /// It keeps its verdicts on disk and its log in a file, as it does in use.
    pub(crate) fn verifier(case: &Case, prover: &Self) -> Fallible<Self> {
        Self::start(
            case,
            &format!("serve verifier --puzzle p.txt --prover bench={}", prover.address),
        )
    }

    /// A room, and its link for the players.
    pub(crate) fn room(case: &Case, protocol: Protocol) -> Fallible<(Self, String)> {
        let mut room = Self::start(case, &format!("host p.txt --protocol {}", protocol.name()))?;
        room.link("Players").map(|link| (room, link))
    }

    /// A room for the contest in `file`, with its links for the players and the host.
    pub(crate) fn contest(
        case: &Case,
        protocol: Protocol,
        file: &str,
    ) -> Fallible<(Self, [String; 2])> {
        let folder = Folder::with(case)?;
        fs::write(folder.path().join("cup.toml"), file)?;
        let mut room = Self::start_in(
            folder,
            &format!("host --contest cup.toml --protocol {}", protocol.name()),
        )?;
        let links = [room.link("Players")?, room.link("Host")?];
        Ok((room, links))
    }

    fn link(&mut self, label: &str) -> Fallible<String> {
        let link = self.said.find_map(|line| Some(line.ok()?.strip_prefix(label)?.trim().into()));
        Ok(link.ok_or("no link")?)
    }

    pub(crate) fn id(&self) -> u32 {
        self.child.id()
    }

    pub(crate) async fn connect(&self) -> Fallible<Connection> {
        connect(&self.address).await
    }

    /// Has this verifier run a proof against its prover.
    pub(crate) async fn run(&self, protocol: Protocol) -> Fallible<v1::Record> {
        let (prover, protocol) = ("bench".into(), protocol.name().into());
        let request = v1::StartRunRequest { prover, protocol, ..Default::default() };
        let mut client = VerifierClient::new(self.connect().await?);
        let mut updates = client.start_run(request).await?.into_inner();
        loop {
            if let Some(Body::Record(record)) = updates.message().await?.ok_or("no verdict")?.body {
                let accepted = record.outcome() == v1::Outcome::Accepted;
                return if accepted { Ok(record) } else { Err(record.reason.into()) };
            }
        }
    }

    fn start(case: &Case, words: &str) -> Fallible<Self> {
        Self::start_in(Folder::with(case)?, words)
    }

    fn start_in(folder: Folder, words: &str) -> Fallible<Self> {
        let log = folder.0.path().join("log");
        let mut child = folder
            .command(&format!("{words} --listen 127.0.0.1:0"))?
            .stdout(Stdio::piped())
            .stderr(File::create(&log)?)
            .spawn()?;
        let mut said = BufReader::new(child.stdout.take().ok_or("no pipe")?).lines();
        let Some(ready) = said.next() else { return Err(fs::read_to_string(log)?.into()) };
        let address = ready?.trim_start_matches("listening on ").parse()?;
        Ok(Self { child, said, address, _folder: folder })
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

pub(crate) async fn connect(address: &Address) -> Fallible<Connection> {
    Ok(Dialer::default().call(address, TIMEOUT, async |connection| Ok(connection)).await?.0)
}

/// Dials a prover, which must be accepted.
pub(crate) async fn verify(game: &Game, prover: &Address) -> Fallible<Report> {
    let report = twodecks_verifier::verify(game.clone(), prover, Options::default()).await;
    match report.outcome {
        Ok(_) => Ok(report),
        Err(stop) => Err(stop.into()),
    }
}

/// Proves to a verifier daemon, which must come to the `expected` verdict.
pub(crate) async fn submit(
    prover: &Arc<Prover>,
    game: &Game,
    connection: Connection,
    expected: v1::Outcome,
) -> Fallible {
    let (puzzle, protocol) = (game.puzzle().clone(), Some(game.protocol()));
    let deadlines = Deadlines { idle: TIMEOUT, total: TIMEOUT };
    let verdict = Submission::offer(connection, puzzle, protocol, Default::default())
        .await?
        .play(prover.clone(), deadlines)
        .await?;
    if verdict.outcome() == expected { Ok(()) } else { Err(format!("{verdict:?}").into()) }
}
