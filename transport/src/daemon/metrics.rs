//! What Prometheus may read. Every label comes from a fixed list, and never from a peer.

use std::{future::ready, sync::Arc, time::Duration};

use axum::{Router, http::header::CONTENT_TYPE, routing::get};
use prometheus_client::{
    encoding::text,
    metrics::{
        counter::Counter,
        family::Family,
        gauge::Gauge,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};
use tokio::runtime::Handle;
use twodecks_common::Protocol;
use twodecks_proof::record;
use twodecks_proto::v1::Outcome;

use crate::tls::ServerTls;

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

type Counters<const N: usize> = Family<[(&'static str, &'static str); N], Counter>;

/// Why something was turned away, or had to go.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(super) enum Refusal {
    Tls,
    Connections,
    Runs,
    Memory,
    Request,
    Displaced,
    Page,
    Storage,
}

/// Clones share the counts.
#[derive(Clone)]
pub(super) struct Metrics {
    runs: Counters<2>,
    refusals: Counters<1>,
    run_seconds: Histogram,
    active_runs: Gauge,
    connections: Gauge,
}

/// Counts in a gauge for as long as it lives.
pub(super) struct Counted(Gauge);

impl Counted {
    fn new(gauge: &Gauge) -> Self {
        gauge.inc();
        Self(gauge.clone())
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.dec();
    }
}

impl Metrics {
    pub(super) fn new() -> Self {
        Self {
            runs: Family::default(),
            refusals: Family::default(),
            run_seconds: Histogram::new(exponential_buckets(0.001, 4.0, 11)),
            active_runs: Gauge::default(),
            connections: Gauge::default(),
        }
    }

    pub(super) fn connection(&self) -> Counted {
        Counted::new(&self.connections)
    }

    pub(super) fn run(&self) -> Counted {
        Counted::new(&self.active_runs)
    }

    pub(super) fn refused(&self, refusal: Refusal) {
        self.refusals.get_or_create(&[("reason", refusal.into())]).inc();
    }

    pub(super) fn ended(&self, protocol: Protocol, outcome: Outcome, elapsed: Duration) {
        let labels = [("protocol", protocol.name()), ("verdict", record::outcome_name(outcome))];
        self.runs.get_or_create(&labels).inc();
        self.run_seconds.observe(elapsed.as_secs_f64());
    }

    pub(super) fn router(&self, tls: Option<ServerTls>) -> Router {
        let expiries = Family::<[(&str, &str); 1], Gauge>::default();
        let tasks: Gauge = Gauge::default();
        let mut registry = Registry::with_prefix("twodecks");
        registry.register("runs", "Runs that ended", self.runs.clone());
        registry.register("run_seconds", "How long runs took", self.run_seconds.clone());
        registry.register("refusals", "Connections and calls turned away", self.refusals.clone());
        registry.register("runs_active", "Runs under way", self.active_runs.clone());
        registry.register("connections_open", "Open gRPC connections", self.connections.clone());
        registry.register("tasks_alive", "Async tasks", tasks.clone());
        let (name, help) = ("certificate_expiry_seconds", "When a certificate ends, in Unix time");
        registry.register(name, help, expiries.clone());
        let registry = Arc::new(registry);
        let scrape = move || {
            for (certificate, expiry) in tls.iter().flat_map(ServerTls::expiries) {
                expiries.get_or_create(&[("certificate", certificate)]).set(expiry);
            }
            tasks.set(Handle::current().metrics().num_alive_tasks() as i64);
            let mut page = String::new();
            text::encode(&mut page, &registry).ok();
            ready(([(CONTENT_TYPE, OPEN_METRICS)], page))
        };
        Router::new().route("/metrics", get(scrape))
    }
}
