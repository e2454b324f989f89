//! Connecting to a daemon.

use std::time::Duration;

use http_body_util::BodyExt;
use tonic::{body::Body, codegen::http::Response, transport::Channel};
use tower::util::MapResponse;

use crate::{Address, Broken, broken::root_cause};

/// tonic panics if this is malformed, and nothing here reads it.
const STATUS_DETAILS: &str = "grpc-status-details-bin";

/// A connection for a generated gRPC client.
pub type Connection = MapResponse<Channel, fn(Response<Body>) -> Response<Body>>;

/// Connects, or gives up after `patience`.
pub async fn dial(address: &Address, patience: Duration) -> Result<Connection, Broken> {
    let unreachable = |cause| Broken::Unreachable { address: address.clone(), cause };
    let endpoint =
        Channel::from_shared(address.0.clone()).map_err(|error| unreachable(error.to_string()))?;
    match tokio::time::timeout(patience, endpoint.connect()).await {
        Ok(Ok(channel)) => Ok(MapResponse::new(channel, without_status_details)),
        Ok(Err(error)) => Err(unreachable(root_cause(&error))),
        Err(_) => Err(unreachable(format!("no answer in {patience:?}"))),
    }
}

fn without_status_details(mut response: Response<Body>) -> Response<Body> {
    response.headers_mut().remove(STATUS_DETAILS);
    response.map(|body| {
        Body::new(body.map_frame(|mut frame| {
            if let Some(trailers) = frame.trailers_mut() {
                trailers.remove(STATUS_DETAILS);
            }
            frame
        }))
    })
}
