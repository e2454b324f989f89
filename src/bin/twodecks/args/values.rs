//! Parsers for the values that several options take.

use std::{num::NonZeroUsize, time::Duration};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use twodecks_common::Protocol;
use twodecks_prover::cheat::Cheat;

pub(crate) const MAX_TIMEOUT: Duration = Duration::from_secs(7 * 24 * 3600);

pub(super) fn cheats() -> impl TypedValueParser<Value = Cheat> {
    let values = Cheat::ALL.iter().map(|it| PossibleValue::new(it.name()).help(it.describe()));
    PossibleValuesParser::new(values).try_map(|name| name.parse::<Cheat>())
}

pub(super) fn protocols() -> impl TypedValueParser<Value = Protocol> {
    PossibleValuesParser::new(Protocol::ALL.iter().map(|it| it.name()))
        .try_map(|name| name.parse::<Protocol>())
}

pub(super) fn counted_from_one(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number, 1 or more")
}

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    let max = MAX_TIMEOUT.as_secs_f64();
    match text.parse() {
        Ok(seconds) if (0.001..=max).contains(&seconds) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err(format!("give a number of seconds from 0.001 to {max}")),
    }
}
