//! What only the host's link leads to.

use std::{
    collections::{HashMap, HashSet},
    error::Error,
    sync::Arc,
};

use axum::{
    Router,
    extract::Path,
    http::{
        StatusCode,
        header::{CONTENT_DISPOSITION, CONTENT_TYPE},
    },
    response::{Html, IntoResponse},
    routing::{delete, get, post},
};
use time::{Duration, OffsetDateTime};
use twodecks_verifier::store::{PlayerId, Standings};

use super::{InRoom, Room};
use crate::error::HttpError;

/// Without it Excel reads UTF-8 as Latin-1.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(super) fn routes() -> Router<Arc<Room>> {
    Router::new()
        .route("/", get(Html(include_str!("../../pages/room-host.html"))))
        .route("/results.csv", get(results))
        .route("/api/players/{id}", delete(remove))
        .route("/api/close", post(async |room| set_closed(room, true).await))
        .route("/api/reopen", post(async |room| set_closed(room, false).await))
}

async fn remove(room: InRoom, Path(player): Path<PlayerId>) -> Result<StatusCode, HttpError> {
    if !room.verifier.query(move |store| store.remove_player(player)).await? {
        return Err(HttpError::new(StatusCode::NOT_FOUND, "there is no such player"));
    }
    tracing::info!(player, "the host removed a player");
    Ok(StatusCode::NO_CONTENT)
}

async fn set_closed(room: InRoom, is_closed: bool) -> Result<StatusCode, HttpError> {
    room.verifier.query(move |store| store.set_closed(is_closed)).await?;
    tracing::info!("the host {} the room", if is_closed { "closed" } else { "reopened" });
    Ok(StatusCode::NO_CONTENT)
}

async fn results(room: InRoom) -> Result<impl IntoResponse, HttpError> {
    let table = table(&room, &room.current_standings().await?).map_err(HttpError::internal)?;
    let headers = [
        (CONTENT_TYPE, "text/csv; charset=utf-8"),
        (CONTENT_DISPOSITION, "attachment; filename=\"results.csv\""),
    ];
    Ok((headers, table))
}

/// A row for each result, the earliest first, and then one for each player who has none.
fn table(room: &Room, standings: &Standings) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut table = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    table.write_record(["name", "puzzle", "title", "place", "solved_utc", "verdict"])?;
    let names: HashMap<_, _> = standings.players.iter().map(|it| (it.id, &it.name)).collect();
    let mut places = HashMap::<u32, u32>::new();
    for result in &standings.results {
        let name = names.get(&result.player);
        let Some((name, listed)) = name.zip(room.listed(&result.puzzle_id)) else { continue };
        let place = places.entry(listed.number).or_default();
        *place += 1;
        table.write_record([
            as_text(name),
            listed.number.to_string(),
            as_text(&listed.title),
            place.to_string(),
            date_and_time(result.finished_unix_ms),
            result.run.to_string(),
        ])?;
    }
    let solvers: HashSet<_> = standings.results.iter().map(|it| it.player).collect();
    for player in standings.players.iter().filter(|it| !solvers.contains(&it.id)) {
        table.write_record([&as_text(&player.name), "", "", "", "", ""])?;
    }
    Ok(table.into_inner()?)
}

/// A spreadsheet runs `=1+1` and makes a number of `007`, unless it comes after an apostrophe.
///
/// One that splits at semicolons may ignore the quotes, so what follows those is guarded too.
fn as_text(text: &str) -> String {
    let guard = |part: &str| match part.trim_start().chars().next() {
        Some(first) if !first.is_alphabetic() => format!("'{part}"),
        _ => part.into(),
    };
    text.split(';').map(guard).collect::<Vec<_>>().join(";")
}

/// In the form that spreadsheets read as a time.
fn date_and_time(unix_ms: i64) -> String {
    let moment = OffsetDateTime::UNIX_EPOCH.saturating_add(Duration::milliseconds(unix_ms));
    let (hour, minute, second, ms) = moment.to_hms_milli();
    format!("{} {hour:02}:{minute:02}:{second:02}.{ms:03}", moment.date())
}
