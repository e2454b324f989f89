//! What both daemons do besides proofs: admit connections, cap runs, report health, and drain.

mod accept;
mod activity;
mod connection;
mod http;
mod limits;
mod metrics;
mod runs;

pub use connection::Peer;
pub use http::serve_http;
pub use limits::Limits;
pub use runs::{Runs, Seat};

use std::{io, sync::Arc};

use tokio::{net::TcpListener, sync::Semaphore, task::JoinSet, time::timeout};
use tokio_util::sync::CancellationToken;
use tonic::service::Routes;
use tonic_health::{ServingStatus, server::HealthReporter};

use crate::{FAREWELL, tls::ServerTls};
use connection::Door;

/// Connections past the limit that are still told so. Any more are closed unheard.
const MOST_TURNED_AWAY: usize = 64;

/// Where and how a daemon listens. Start from [`Host::new`], and set what should differ.
#[non_exhaustive]
pub struct Host {
    /// If set, every connection must speak TLS.
    pub tls: Option<ServerTls>,
    /// If set, Prometheus metrics are served there, at `/metrics`.
    pub metrics: Option<TcpListener>,
    /// Cancel it to have the daemon finish its runs, take no more, and return.
    pub shutdown: CancellationToken,
    listener: TcpListener,
    runs: Runs,
}

impl Host {
    /// A host in clear text, with no metrics.
    pub fn new(listener: TcpListener, limits: Limits) -> Self {
        let shutdown = CancellationToken::new();
        Self { tls: None, metrics: None, shutdown, listener, runs: Runs::new(limits) }
    }

    /// The seats for this daemon's runs.
    pub fn runs(&self) -> &Runs {
        &self.runs
    }

    /// Serves `routes`, which hold the `service` of that name, with health and reflection beside
    /// it. Dropping the future stops every run at once.
    pub async fn serve(self, service: &'static str, routes: Routes) -> io::Result<()> {
        let Self { tls, metrics, shutdown, listener, runs } = self;
        let _stop_on_drop = runs.stop().drop_guard();
        let (health, routes) = with_health_and_reflection(service, routes)?;
        report(&health, service, ServingStatus::Serving).await;
        let mut scraping = JoinSet::new();
        if let Some(listener) = metrics {
            scraping.spawn(serve_http(listener, runs.metrics().router()));
        }

        let draining = CancellationToken::new();
        let door = Arc::new(Door { tls, routes, runs: runs.clone(), draining: draining.clone() });
        let mut connections = JoinSet::new();
        shutdown.run_until_cancelled(admit(listener, door, &mut connections)).await;

        tracing::info!("shutting down");
        runs.close();
        report(&health, service, ServingStatus::NotServing).await;
        draining.cancel();
        runs.drain().await;
        timeout(FAREWELL, connections.join_all()).await.ok();
        Ok(())
    }
}

async fn admit(listener: TcpListener, door: Arc<Door>, connections: &mut JoinSet<()>) {
    let admitted = Arc::new(Semaphore::new(door.runs.limits().most_connections));
    let turned_away = Arc::new(Semaphore::new(MOST_TURNED_AWAY));
    loop {
        let (socket, address) = accept::next(&listener, connections).await;
        let place = Arc::clone(&admitted).try_acquire_owned();
        let is_admitted = place.is_ok();
        if !is_admitted {
            door.runs.metrics().refused("connections");
        }
        if let Ok(place) = place.or_else(|_| Arc::clone(&turned_away).try_acquire_owned()) {
            let door = Arc::clone(&door);
            connections.spawn(async move {
                let _held_until_the_end = (place, door.runs.metrics().connection());
                door.serve(socket, address, is_admitted).await;
            });
        }
    }
}

fn with_health_and_reflection(name: &str, routes: Routes) -> io::Result<(HealthReporter, Routes)> {
    let (reporter, health) = tonic_health::server::health_reporter();
    let reflection = || {
        tonic_reflection::server::Builder::configure()
            .register_encoded_file_descriptor_set(twodecks_proto::DESCRIPTORS)
            .register_encoded_file_descriptor_set(tonic_health::pb::FILE_DESCRIPTOR_SET)
            .with_service_name(name)
            .with_service_name(tonic_health::pb::health_server::SERVICE_NAME)
    };
    let routes = routes
        .add_service(health)
        .add_service(reflection().build_v1().map_err(io::Error::other)?)
        // Many clients still speak only this one.
        .add_service(reflection().build_v1alpha().map_err(io::Error::other)?);
    Ok((reporter, routes.prepare()))
}

async fn report(health: &HealthReporter, service: &str, status: ServingStatus) {
    for name in ["", service] {
        health.set_service_status(name, status).await;
    }
}
