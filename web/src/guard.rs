//! What keeps other sites out of the page, in a browser that has both open.

use std::net::IpAddr;

use axum::{
    extract::Request,
    http::{
        HeaderMap, HeaderValue, StatusCode,
        header::{HOST, ORIGIN},
        uri::Authority,
    },
    middleware::Next,
    response::{IntoResponse, Response},
};

use crate::{error::HttpError, state::State};

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'; trusted-types 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "same-origin"),
    // Another daemon at the same address has other runs under the same ids.
    ("cache-control", "no-store"),
];

pub(super) async fn guard(server: State, request: Request, next: Next) -> Response {
    let is_api = request.uri().path().starts_with("/api/");
    with_headers(match check(request.headers(), &server.page.host_names, is_api) {
        Ok(()) => next.run(request).await,
        Err(message) => HttpError::new(StatusCode::FORBIDDEN, message).into_response(),
    })
}

/// A response that has a policy of its own keeps it.
pub(super) fn with_headers(mut response: Response) -> Response {
    for (name, value) in HEADERS {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}

fn check(headers: &HeaderMap, names: &[String], is_api: bool) -> Result<(), &'static str> {
    let host = headers.get(HOST).and_then(|host| host.to_str().ok()).unwrap_or_default();
    if !host.parse::<Authority>().is_ok_and(|host| is_ours(host.host(), names)) {
        return Err("the page does not answer to that host name; use its IP address, or have \
                    the operator allow the name with --web-host");
    }
    let is_own = |origin: &[u8]| {
        let rest = origin.strip_prefix(b"http://").or_else(|| origin.strip_prefix(b"https://"));
        rest.is_some_and(|rest| rest.eq_ignore_ascii_case(host.as_bytes()))
    };
    let has_foreign_origin = headers.get(ORIGIN).is_some_and(|origin| !is_own(origin.as_bytes()));
    // An image or a link sends no origin. Another site may link to the page, but cause no work.
    let is_foreign_fetch =
        headers.get("sec-fetch-site").is_some_and(|site| site != "same-origin" && site != "none");
    if has_foreign_origin || (is_api && is_foreign_fetch) {
        return Err("requests from other sites are refused; open the page itself");
    }
    Ok(())
}

/// No other site can be served from `localhost` or from this machine's IP address and port.
fn is_ours(host: &str, names: &[String]) -> bool {
    let mut names = names.iter().map(String::as_str).chain(["localhost"]);
    host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
        || names.any(|name| name.eq_ignore_ascii_case(host))
}
