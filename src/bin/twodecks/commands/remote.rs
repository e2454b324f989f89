//! The commands that ask a verifier daemon something.

use std::{io::Write, num::NonZeroUsize, path::Path};

use tokio::time::timeout;
use tonic::{Code, Response, Status, Streaming};
use twodecks_common::Protocol;
use twodecks_proto::v1::{self, run_update::Body, verifier_client::VerifierClient};
use twodecks_transport::{Connection, Dialer, TransportError};

use crate::{
    args::{Remote, StartRun, Verdicts},
    exit::{CommandError, Exit, Result},
    output::{
        self, ProgressBar, listing,
        verdict::{self, VerdictView},
    },
    pending_file::PendingFile,
    player, runtime,
};

pub(crate) fn puzzles(remote: &Remote) -> Result<Exit> {
    runtime::block_on(async {
        let list = async |mut client: Client| client.list_puzzles(v1::ListPuzzlesRequest {}).await;
        let mut puzzles = call(remote, &dialer(remote)?, list).await?;
        let mut is_empty = true;
        while let Some(listed) = next(remote, &mut puzzles).await? {
            listing::puzzle(listed, remote.json)?;
            is_empty = false;
        }
        if is_empty && !remote.json {
            output::print("The verifier lists no puzzles.")?;
        }
        Ok(Exit::Done)
    })
}

pub(crate) fn run(StartRun { prover, index, protocol, remote }: &StartRun) -> Result<Exit> {
    let request = v1::StartRunRequest {
        prover: prover.to_string(),
        puzzle_number: or_zero(*index).try_into().unwrap_or(u32::MAX),
        protocol: protocol.chosen.map_or("", Protocol::name).into(),
    };
    let record = runtime::block_on(async {
        let start = async |mut client: Client| client.start_run(request.clone()).await;
        let mut updates = call(remote, &dialer(remote)?, start).await?;
        let bar = ProgressBar::new();
        loop {
            match next(remote, &mut updates)
                .await?
                .ok_or_else(|| lost(&TransportError::Closed))?
                .body
            {
                Some(Body::Progress(v1::Progress { checked, total })) => {
                    bar.show(checked as usize, Some(total as usize))
                }
                Some(Body::Record(record)) => return Ok(record),
                None => {}
            }
        }
    })?;
    VerdictView::from(record).print(remote.json)
}

pub(crate) fn verdicts(args: &Verdicts) -> Result<Exit> {
    runtime::block_on(async {
        let (remote, Some(id)) = (&args.remote, args.id) else { return list(args).await };
        let dialer = &dialer(remote)?;
        let get = async |mut client: Client| client.get_verdict(v1::GetVerdictRequest { id }).await;
        let record = call(remote, dialer, get).await?.record.unwrap_or_default();
        if let Some(path) = &args.save {
            download(remote, dialer, &record, path).await?;
        }
        if let Some(path) = &args.receipt {
            player::save_receipt(PendingFile::receipt(path)?, &record)?;
        }
        VerdictView::from(record).print(remote.json).map(|_| Exit::Done)
    })
}

type Client = VerifierClient<Connection>;

async fn list(Verdicts { limit, before, remote, .. }: &Verdicts) -> Result<Exit> {
    let request = v1::ListVerdictsRequest { before_id: or_zero(*before), limit: or_zero(*limit) };
    let list = async |mut client: Client| client.list_verdicts(request).await;
    let mut records = call(remote, &dialer(remote)?, list).await?;
    let mut is_empty = true;
    while let Some(record) = next(remote, &mut records).await? {
        listing::verdict(&record.into(), remote.json)?;
        is_empty = false;
    }
    if is_empty && !remote.json {
        output::print("There are no verdicts.")?;
    }
    Ok(Exit::Done)
}

async fn download(
    remote: &Remote,
    dialer: &Dialer,
    record: &v1::Record,
    path: &Path,
) -> Result<()> {
    let pending = PendingFile::proof(path)?;
    let request = v1::GetProofRequest { id: record.id };
    let mut parts =
        call(remote, dialer, async |mut client| client.get_proof(request).await).await?;
    let (mut file, mut bytes, mut written) = (pending.writer()?, 0, Ok(()));
    while bytes < record.proof_bytes && written.is_ok() {
        // A stream that was cancelled looks like one that ended, so the size must be checked.
        let part = next(remote, &mut parts).await?.ok_or_else(|| lost(&TransportError::Closed))?;
        bytes += part.data.len() as u64;
        written = file.write_all(&part.data);
    }
    pending.keep(written.and_then(|()| file.flush())).map(drop)
}

fn dialer(remote: &Remote) -> Result<Dialer> {
    remote.dialling.dialer_for(&remote.verifier)
}

/// Connects and makes a call, again and again while the verifier is not ready.
async fn call<T>(
    remote: &Remote,
    dialer: &Dialer,
    method: impl AsyncFn(Client) -> Result<Response<T>, Status>,
) -> Result<T> {
    let begin = async |connection| match method(Client::new(connection)).await {
        Err(status) if status.code() == Code::Unavailable => Err(status),
        answered => Ok(answered),
    };
    let called = dialer.call(&remote.verifier, remote.idle_timeout, &begin).await;
    called.map_err(|error| lost(&error))?.0.map(Response::into_inner).map_err(refused)
}

async fn next<T>(remote: &Remote, stream: &mut Streaming<T>) -> Result<Option<T>> {
    let message = timeout(remote.idle_timeout, stream.message()).await;
    message.map_err(|_| lost(&TransportError::IdleTimeout(remote.idle_timeout)))?.map_err(refused)
}

fn refused(status: Status) -> CommandError {
    let is_bad_input = matches!(status.code(), Code::NotFound | Code::InvalidArgument);
    let error = TransportError::from(status);
    if is_bad_input { CommandError::new(error.describe("verifier")) } else { lost(&error) }
}

fn lost(error: &TransportError) -> CommandError {
    let advice = verdict::advice(error, "verifier").map(|advice| format!("; try {advice}"));
    CommandError::inconclusive(error.describe("verifier") + &advice.unwrap_or_default())
}

fn or_zero(number: Option<NonZeroUsize>) -> u64 {
    number.map_or(0, |number| number.get() as u64)
}
