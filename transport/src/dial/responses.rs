//! Responses that tonic would misread.

use http_body_util::BodyExt;
use tonic::{
    Code, Status,
    body::Body,
    codegen::http::{Response, StatusCode},
};

/// tonic panics if this is malformed, and nothing here reads it.
const STATUS_DETAILS: &str = "grpc-status-details-bin";

pub(super) fn sanitize(mut response: Response<Body>) -> Response<Body> {
    if response.status() != StatusCode::OK && !response.headers().contains_key(Status::GRPC_STATUS)
    {
        return status_of(response.status()).into_http();
    }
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

/// A proxy answers for itself with a page of HTML, which tonic would decode as a message.
fn status_of(answer: StatusCode) -> Status {
    let (code, why) = match answer.as_u16() {
        429 => (Code::Unavailable, "try again later"),
        502..=504 => (Code::Unavailable, "no daemon behind it is up; start one, or --wait longer"),
        400 | 401 | 403 => (Code::PermissionDenied, "it may want a certificate, given with --tls"),
        _ => (Code::Unknown, "have it pass gRPC on to the daemon"),
    };
    Status::new(code, format!("a proxy answered HTTP {answer}: {why}"))
}
