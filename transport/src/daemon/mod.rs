//! What both daemons do besides proofs: share themselves among callers, report health, and drain.

mod accept;
mod activity;
mod admission;
mod answer;
mod bodies;
mod call;
mod connection;
mod http;
mod limits;
mod metrics;
mod peer;
mod pool;
mod runs;
mod seat;
mod upload;
mod visit;

pub use http::serve_http;
pub use limits::Limits;
pub use peer::Peer;
pub use pool::Reservation;
pub use runs::Runs;
pub use seat::Seat;
pub use upload::Upload;
pub use visit::Visit;

use std::{io, net::SocketAddr, sync::Arc};

use axum::Router;
use tokio::{net::TcpListener, task::JoinSet, time::timeout};
use tokio_util::sync::CancellationToken;
use tonic::service::Routes;
use tonic_health::{ServingStatus, server::HealthReporter};
use twodecks_proto::v1::prover_server;

use crate::{CLOSE_TIMEOUT, REQUESTS_WINDOW, STREAM_WINDOW, tls::ServerTls};
use admission::Admission;
use connection::Handler;

/// Where and how a daemon listens.
pub struct Server {
    /// If set, every connection must speak TLS.
    pub tls: Option<ServerTls>,
    /// If set, Prometheus metrics are served there, at `/metrics`.
    pub metrics: Option<TcpListener>,
    /// If set, these answer whatever is no gRPC, on its port and under its TLS and its limits.
    /// Each request has its [`Visit`] as an extension.
    pub pages: Option<Router>,
    /// Cancel it to have the daemon finish its runs, take no more, and return.
    pub shutdown: CancellationToken,
    listener: TcpListener,
    pub runs: Arc<Runs>,
}

impl Server {
    pub fn new(listener: TcpListener, limits: Limits) -> Self {
        let (shutdown, runs) = (CancellationToken::new(), Runs::new(limits));
        Self { tls: None, metrics: None, pages: None, shutdown, listener, runs }
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    /// Serves `routes`, which hold the `service` of that name, with health and reflection beside
    /// it. Dropping the future stops every run at once.
    pub async fn serve(self, service: &'static str, routes: Routes) -> io::Result<()> {
        let Self { tls, metrics, pages, shutdown, listener, runs } = self;
        let _stop_on_drop = runs.stop.clone().drop_guard();
        let (health, routes) = with_health_and_reflection(service, routes, &runs.limits)?;
        report(&health, service, ServingStatus::Serving).await;
        let mut scraping = JoinSet::new();
        if let Some(listener) = metrics {
            scraping.spawn(serve_http(runs.clone(), listener, runs.metrics.router(tls.clone())));
        }

        let draining = CancellationToken::new();
        let is_prover = service == prover_server::SERVICE_NAME;
        let window = if is_prover { REQUESTS_WINDOW } else { STREAM_WINDOW };
        let handler =
            Handler { routes, pages, runs: runs.clone(), window, draining: draining.clone() };
        let admission = Arc::new(Admission::new(tls, handler));
        let mut connections = JoinSet::new();
        shutdown.run_until_cancelled(admission.admit(listener, &mut connections)).await;

        tracing::info!("shutting down");
        runs.close();
        report(&health, service, ServingStatus::NotServing).await;
        draining.cancel();
        runs.drain().await;
        timeout(CLOSE_TIMEOUT, connections.join_all()).await.ok();
        Ok(())
    }
}

fn with_health_and_reflection(
    name: &str,
    routes: Routes,
    &Limits { max_message_bytes: max, .. }: &Limits,
) -> io::Result<(HealthReporter, Routes)> {
    let (reporter, health) = tonic_health::server::health_reporter();
    let reflection = || {
        tonic_reflection::server::Builder::configure()
            .register_encoded_file_descriptor_set(twodecks_proto::DESCRIPTORS)
            .register_encoded_file_descriptor_set(tonic_health::pb::FILE_DESCRIPTOR_SET)
            .with_service_name(name)
            .with_service_name(tonic_health::pb::health_server::SERVICE_NAME)
    };
    let v1 = reflection().build_v1().map_err(io::Error::other)?;
    // Many clients still speak only this one.
    let v1alpha = reflection().build_v1alpha().map_err(io::Error::other)?;
    let routes = routes
        .add_service(health.max_decoding_message_size(max))
        .add_service(v1.max_decoding_message_size(max))
        .add_service(v1alpha.max_decoding_message_size(max));
    Ok((reporter, routes.prepare()))
}

async fn report(health: &HealthReporter, service: &str, status: ServingStatus) {
    for name in ["", service] {
        health.set_service_status(name, status).await;
    }
}
