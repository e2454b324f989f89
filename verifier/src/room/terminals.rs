//! A terminal's run, over gRPC. Its moves are requested and written down, and checked afterwards.

use std::{iter, mem, sync::Arc};

use futures_util::StreamExt;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{Request, Response, Status, Streaming, metadata::MetadataMap};
use twodecks_common::{Name, random_bytes};
use twodecks_proof::{framed, record, wire};
use twodecks_proto::v1::{self, prover_message, verifier_message::Body};
use twodecks_transport::{
    MOVE_CODE, PLAYER_KEY, TransportError,
    daemon::{Peer, Upload},
};

use super::{PlayerKey, Room, arrival::Arrival, holds::Hold};
use crate::{
    Options,
    daemon::{Submitted, internal, required_name},
    requests::Requests,
    run,
    store::Claim,
};

type Replies = mpsc::Sender<Result<v1::VerifierMessage, Status>>;

struct Terminal<'a> {
    upload: &'a mut Upload,
    messages: Streaming<v1::ProverMessage>,
    replies: &'a Replies,
}

impl Room {
    pub(super) fn submit(
        self: Arc<Self>,
        mut request: Request<Streaming<v1::ProverMessage>>,
    ) -> Submitted {
        let (peer, mut upload) =
            (Peer::of(&request)?, self.verifier.runs.upload_of_call(&request)?);
        let (metadata, (replies, stream)) = (mem::take(request.metadata_mut()), mpsc::channel(4));
        tokio::spawn(async move {
            let play = async {
                let messages = request.into_inner();
                let terminal = Terminal { upload: &mut upload, messages, replies: &replies };
                let received = self.receive_run(terminal, &peer, &metadata).await;
                let arrival = received.inspect_err(|refusal| upload.seat.refused(refusal))?;
                tokio::select! {
                    biased;
                    record = self.judge(arrival, upload) => Ok(run::verdict(record?, true)),
                    () = replies.closed() => Err(TransportError::Closed.to_status("prover")),
                }
            };
            replies.send(play.await).await.ok();
        });
        Ok(Response::new(ReceiverStream::new(stream).boxed()))
    }

    async fn receive_run(
        &self,
        mut terminal: Terminal<'_>,
        peer: &Peer,
        metadata: &MetadataMap,
    ) -> Result<Arrival, Status> {
        let lost = |error: TransportError| error.to_status("prover");
        let certified = required_name(peer)?;
        let (listed, game) = self.verifier.agree(terminal.exchange(None).await.map_err(lost)?)?;
        self.running_puzzle(&record::puzzle_id(&listed.puzzle))?;

        let nonce = random_bytes().map_err(internal)?;
        let mut requests = Requests::new(&game, &Options::default());
        let open = v1::VerifierMessage { body: Some(Body::Open(wire::write_open(&game, &nonce))) };
        let hello =
            terminal.exchange(iter::once(open).chain(requests.after(0))).await.map_err(lost)?;
        let name = certified.cloned().or_else(|| wire::read_hello(hello.clone()));
        let name = name.ok_or_else(|| Status::invalid_argument("the prover gave no valid name"))?;
        let (claim, hold) =
            self.admit_terminal(name, certified.is_some(), metadata, terminal.upload).await?;

        let mut arrival = Arrival::new(self, claim, Some(hold), game, requests.total(), nonce);
        arrival.is_authenticated = certified.is_some();
        arrival.append(&arrival.opening()?)?;
        arrival.append(&framed(&hello))?;
        // After the answer to each move comes `Finished`.
        for answered in 0..=requests.total() {
            let answer = terminal.exchange(requests.after(answered)).await;
            let Ok(message) = answer.map_err(|error| arrival.cut_short = Some(error)) else {
                break;
            };
            arrival.append(&framed(&message))?;
            let is_last = matches!(message.body, Some(prover_message::Body::Finished(_)));
            if is_last || arrival.cut_short.is_some() {
                break;
            }
        }
        Ok(arrival)
    }

    /// A terminal that has a certificate is known by that, and one that sends no key by its address.
    async fn admit_terminal(
        &self,
        name: Name,
        is_certified: bool,
        metadata: &MetadataMap,
        upload: &Upload,
    ) -> Result<(Claim, Arc<Hold>), Status> {
        let caller = upload.seat.caller();
        let key = match metadata.get(PLAYER_KEY).filter(|_| !is_certified) {
            None => PlayerKey(caller.to_string()),
            Some(key) => PlayerKey::of(key.as_bytes()).ok_or_else(|| {
                Status::invalid_argument(format!("{PLAYER_KEY} is 64 hexadecimal digits"))
            })?,
        };
        if let Some(code) = metadata.get(MOVE_CODE) {
            self.take_over(code.to_str().unwrap_or_default(), Some(&name), &key).await?;
        }
        let claim = key.claim(name, caller, true);
        self.admit(claim.clone()).await.map(|hold| (claim, hold))
    }
}

impl Terminal<'_> {
    /// Sends these, and waits for the prover's next message.
    async fn exchange(
        &mut self,
        replies: impl IntoIterator<Item = v1::VerifierMessage>,
    ) -> Result<v1::ProverMessage, TransportError> {
        for reply in replies {
            self.upload
                .wait(self.replies.send(Ok(reply)))
                .await?
                .or(Err(TransportError::Closed))?;
        }
        self.upload.wait(self.messages.message()).await??.ok_or(TransportError::Closed)
    }
}
