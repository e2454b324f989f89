//! A browser's run. It gets a nonce, and sends all its messages at once, as a proof file.

use std::{sync::Arc, time::Instant};

use futures_util::{Stream, StreamExt};
use tonic::Status;
use twodecks_common::{Name, Protocol, random_bytes};
use twodecks_proto::v1;
use twodecks_transport::{
    TransportError,
    daemon::{Upload, Visit},
};

use super::{PlayerKey, Room, arrival::Arrival, tickets::Ticket};
use crate::daemon::internal;

impl Room {
    /// Admits the player, and cancels the key's earlier nonce.
    pub async fn give_nonce(
        &self,
        name: Name,
        puzzle_id: &str,
        key: &PlayerKey,
        visit: &Visit,
    ) -> Result<([u8; 32], Protocol), Status> {
        let puzzle = self.running_puzzle(puzzle_id)?;
        let claim = key.claim(name, visit.caller(), false);
        let hold = Some(self.admit(claim.clone()).await?);
        let (nonce, puzzle_id) = (random_bytes().map_err(internal)?, puzzle.id.clone());
        self.tickets.lock().insert(Ticket {
            claim,
            hold,
            puzzle_id,
            nonce,
            issued: Instant::now(),
        });
        Ok((nonce, puzzle.game.protocol()))
    }

    /// Receives a proof for the key's nonce, and returns its stored verdict.
    pub async fn take_proof<B: AsRef<[u8]>, E>(
        self: &Arc<Self>,
        body: &mut (impl Stream<Item = Result<B, E>> + Unpin),
        key: &PlayerKey,
        visit: &Visit,
    ) -> Result<v1::Record, Status> {
        let mut upload = self.verifier.runs.upload(visit)?;
        let received = self.receive_file(body, key, &mut upload).await;
        let arrival = received.inspect_err(|refusal| upload.seat.refused(refusal))?;
        self.judge(arrival, upload).await
    }

    async fn receive_file<B: AsRef<[u8]>, E>(
        &self,
        body: &mut (impl Stream<Item = Result<B, E>> + Unpin),
        key: &PlayerKey,
        upload: &mut Upload,
    ) -> Result<Arrival, Status> {
        let stale = || {
            Status::aborted(
                "that proof is not for your latest nonce, or that has expired; prove again",
            )
        };
        let ticket = self.tickets.lock().take(&key.0);
        let Ticket { claim, hold, puzzle_id, nonce, .. } = ticket.ok_or_else(stale)?;
        let puzzle = self.puzzle(&puzzle_id)?;
        let mut arrival =
            Arrival::new(self, claim, hold, puzzle.game.clone(), puzzle.moves(), nonce);
        // A file starts with the verifier's `Open`. That it is this one, to the byte, is what binds
        // the proof to this nonce, puzzle and protocol.
        let open = arrival.opening()?;
        let mut awaited = &open[..];
        while arrival.cut_short.is_none() {
            match upload.wait(body.next()).await {
                Ok(Some(Ok(part))) => {
                    let part = part.as_ref();
                    awaited = awaited
                        .strip_prefix(&part[..part.len().min(awaited.len())])
                        .ok_or_else(stale)?;
                    upload.received(part.len());
                    arrival.append(part)?;
                }
                Ok(None) => break,
                Ok(Some(Err(_))) => arrival.cut_short = Some(TransportError::Closed),
                Err(error) => arrival.cut_short = Some(error),
            }
        }
        if awaited.is_empty() { Ok(arrival) } else { Err(stale()) }
    }
}
