//! A slow network on loopback: a proxy that holds every byte back, in both directions.

use std::{io, net::SocketAddr, time::Duration};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{
        TcpListener, TcpStream,
        tcp::{OwnedReadHalf, OwnedWriteHalf},
    },
    sync::mpsc,
    time::{Instant, sleep, sleep_until},
};
use twodecks_transport::Address;

use crate::report::Fallible;

/// An address that leads to `daemon`, with this round-trip time.
pub(crate) async fn proxy(daemon: &Address, round_trip: Duration) -> Fallible<Address> {
    let daemon: SocketAddr = daemon.to_string().trim_start_matches("http://").parse()?;
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let address = listener.local_addr()?.into();
    tokio::spawn(async move {
        while let Ok((client, _)) = listener.accept().await {
            tokio::spawn(relay(client, daemon, round_trip));
        }
    });
    Ok(address)
}

async fn relay(client: TcpStream, daemon: SocketAddr, round_trip: Duration) -> io::Result<()> {
    // TCP's own handshake.
    sleep(round_trip).await;
    let daemon = TcpStream::connect(daemon).await?;
    client.set_nodelay(true).and(daemon.set_nodelay(true))?;
    let ((from_client, to_client), (from_daemon, to_daemon)) =
        (client.into_split(), daemon.into_split());
    let delay = round_trip / 2;
    tokio::try_join!(pass(from_client, to_daemon, delay), pass(from_daemon, to_client, delay))
        .map(drop)
}

async fn pass(mut from: OwnedReadHalf, mut to: OwnedWriteHalf, delay: Duration) -> io::Result<()> {
    let (sent, mut under_way) = mpsc::unbounded_channel();
    let read = async move {
        let mut buffer = vec![0; 1 << 16];
        while let count @ 1.. = from.read(&mut buffer).await? {
            sent.send((Instant::now() + delay, buffer[..count].to_vec())).ok();
        }
        Ok(())
    };
    let write = async {
        while let Some((due, bytes)) = under_way.recv().await {
            sleep_until(due).await;
            to.write_all(&bytes).await?;
        }
        Ok(())
    };
    tokio::try_join!(read, write).map(drop)
}
