//! `twodecks_prover`.

use std::{
    error::Error,
    fmt::{Debug, Display},
    io::{self, Write},
    str::FromStr,
    sync::Arc,
    time::Duration,
};

use tokio::net::TcpListener;
use twodecks_common::{Game, Grid, Name, Protocol, Puzzle, Solution, SolutionError, Tally};
use twodecks_proto::v1;
use twodecks_prover::{
    NoVerdict, Prover, Uniqueness, Unsolved,
    cheat::{Cheat, NoSuchMove, UnknownCheat, Unplayable, hold_unchecked, spoil},
    serve, serve_on, solve, solve_and_count, submit, write_proof,
};
use twodecks_transport::{
    Broken, Deadlines, Line,
    daemon::{Host, Limits},
};

implements!(Cheat: Copy, Debug, Display, Eq, FromStr, Send, Sync);
variants!(Cheat: WrongGrid, SwapCard, SplitPile, FalseReveal, WrongGivens);
const _: &[Cheat] = Cheat::ALL;
const _: fn(Cheat) -> &'static str = Cheat::name;
const _: fn(Cheat) -> &'static str = Cheat::describe;
const _: fn(Cheat, &mut Prover, Puzzle, Grid) -> Result<(), Unplayable> = Cheat::hold;

implements!(UnknownCheat: Clone, Eq, Error, Send, Sync);

implements!(NoSuchMove: Clone, Eq, Error, Send, Sync);

implements!(Unplayable: Clone, Eq, Error, Send, Sync);
const _: fn(SolutionError) -> Unplayable = Unplayable::NoSolution;
variants!(Unplayable: NoOtherGivens);
implements!(Unplayable: From<SolutionError>);

const _: fn(&mut Prover, Puzzle, Grid) -> Result<(), SolutionError> = hold_unchecked;
const _: fn(Solution) -> Option<Grid> = spoil;

implements!(NoVerdict: Error, Send, Sync);
const _: fn(Broken) -> NoVerdict = NoVerdict::Broken;
const _: fn(String) -> NoVerdict = NoVerdict::Stopped;
implements!(NoVerdict: From<Broken>);

async fn _submit(
    prover: Arc<Prover>,
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    connection: Line,
    deadlines: Deadlines,
) -> Result<v1::Verdict, NoVerdict> {
    submit(prover, puzzle, protocol, connection, deadlines).await
}

async fn _serve(prover: Prover, listener: TcpListener, limits: Limits) -> io::Result<()> {
    serve(prover, listener, limits).await
}

async fn _serve_on(prover: Prover, host: Host) -> io::Result<()> {
    serve_on(prover, host).await
}

fn _write_proof(prover: &Prover, game: Game, file: impl Write) -> io::Result<Tally> {
    write_proof(prover, game, file)
}

implements!(Prover: Debug, Send, Sync);
const _: fn(&Prover, &Game) -> Result<(), NoSuchMove> = Prover::check_trick;
const _: fn(Name) -> Prover = Prover::new;
const _: fn(&mut Prover, Solution) = Prover::hold;

implements!(Uniqueness: Copy, Debug, Eq, Send, Sync);
variants!(Uniqueness: Unique, Several, Unknown);

implements!(Unsolved: Clone, Eq, Error, Send, Sync);
const _: fn(Duration) -> Unsolved = Unsolved::OutOfTime;
variants!(Unsolved: Impossible);

const _: fn(&Puzzle, Duration) -> Result<Solution, Unsolved> = solve;
const _: fn(&Puzzle, Duration, Duration) -> Result<(Solution, Uniqueness), Unsolved> =
    solve_and_count;
const _: fn(twodecks_prover::Limits) -> Limits = |same| same;
