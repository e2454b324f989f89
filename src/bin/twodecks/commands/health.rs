use std::{env, net::SocketAddr, time::Duration};

use serde_json::json;
use tonic::Status;
use tonic_health::pb::{
    HealthCheckRequest, health_check_response::ServingStatus, health_client::HealthClient,
};
use twodecks_transport::{Address, Dialer, TransportError};

use crate::{
    args::Health,
    exit::{CommandError, Context, Exit, Result},
    output, runtime, tls,
};

const TIMEOUT: Duration = Duration::from_secs(5);
const USUAL_PORTS: [&str; 2] = ["localhost:7001", "localhost:7002"];

pub(crate) fn health(args: &Health) -> Result<Exit> {
    let dialer = args.dialling.dialer()?;
    let addresses = match &args.url {
        Some(url) => tls::check_scheme(&dialer, url).map(|()| vec![url.clone()])?,
        None => on_this_machine(&dialer)?,
    };
    runtime::block_on(async {
        let mut failures = Vec::new();
        for address in addresses {
            match ask(&dialer, &address).await {
                Ok(()) if args.json => output::print_json(&json!({ "serving": true }))?,
                Ok(()) => output::print(&format!("{address} is serving"))?,
                Err(error) => {
                    failures.push(error.describe("daemon"));
                    continue;
                }
            }
            return Ok(Exit::Done);
        }
        if args.json {
            output::print_json(&json!({ "serving": false }))?;
        }
        Err(CommandError::inconclusive(failures.join("; ")))
    })
}

/// Where a daemon with the same environment listens, which is all that a container's check knows.
fn on_this_machine(dialer: &Dialer) -> Result<Vec<Address>> {
    let scheme = if dialer.tls.is_some() { "https" } else { "http" };
    let listen = env::var("TWODECKS_LISTEN").ok().map(|on| match on.parse::<SocketAddr>() {
        Ok(any) if any.ip().is_unspecified() => format!("localhost:{}", any.port()),
        _ => on,
    });
    let places = listen.as_deref().map_or(USUAL_PORTS.into(), |place| vec![place]);
    let address = |place| format!("{scheme}://{place}").parse();
    let addresses = places.into_iter().map(address).collect::<Result<_, _>>();
    addresses.context("TWODECKS_LISTEN")
}

async fn ask(dialer: &Dialer, address: &Address) -> Result<(), TransportError> {
    let check = async |connection| {
        let answer = HealthClient::new(connection).check(HealthCheckRequest::default()).await?;
        match answer.into_inner().status() {
            ServingStatus::Serving => Ok(()),
            _ => Err(Status::unavailable("it is not serving")),
        }
    };
    dialer.call(address, TIMEOUT, check).await.map(drop)
}
