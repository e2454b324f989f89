//! Plain HTTP beside gRPC, with the limits that `axum::serve` lacks.

use std::{convert::Infallible, time::Duration};

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    service::TowerToHyperService,
};
use tokio::{net::TcpListener, task::JoinSet, time::timeout};

use super::accept;

/// A browser opens up to six, so this is a large class.
const MOST_CONNECTIONS: usize = 512;
const MOST_QUIET: Duration = Duration::from_secs(10);
/// It bounds a reader that has stalled. Browsers and scrapers simply connect again.
const LONGEST_CONNECTION: Duration = Duration::from_secs(600);

/// Serves `router` until the future is dropped, on at most 512 connections. One is closed after 10
/// seconds with no request, and after 10 minutes in any case.
pub async fn serve_http(listener: TcpListener, router: Router) -> Infallible {
    let mut connections = JoinSet::new();
    loop {
        let (socket, _) = accept::next(&listener, &mut connections).await;
        if connections.len() < MOST_CONNECTIONS {
            let connection = http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(MOST_QUIET)
                .serve_connection(TokioIo::new(socket), TowerToHyperService::new(router.clone()));
            connections.spawn(async { drop(timeout(LONGEST_CONNECTION, connection).await) });
        }
    }
}
