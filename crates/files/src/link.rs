//! A scenario in an address: its JSON, raw-deflated, in unpadded base64url.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use hushpick::{Draft, Scenario};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::{Limits, ReadError, text};

/// The most JSON that a link may inflate to.
const MAX_BYTES: usize = 1 << 20;

/// The scenario's JSON, unless it is too large for a link.
pub fn json(scenario: &Scenario) -> Option<String> {
    const SHORTEST_ITEM: usize = r#"{"name": "A", "score": 1}"#.len();
    if scenario.catalog().len() > MAX_BYTES / SHORTEST_ITEM {
        return None;
    }
    Some(scenario.to_json()).filter(|json| json.len() <= MAX_BYTES)
}

pub fn encode(json: &str) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(json.as_bytes(), 6))
}

pub fn decode(data: &str) -> Result<Scenario, ReadError> {
    let damaged = || ReadError::new("it is cut off or damaged; ask for the whole link again");
    let deflated = URL_SAFE_NO_PAD.decode(data.trim_end_matches('=')).map_err(|_| damaged())?;
    let json =
        decompress_to_vec_with_limit(&deflated, MAX_BYTES).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => {
                ReadError::new("it inflates past 1 MiB, which is the limit for a link")
            }
            _ => damaged(),
        })?;
    parse(std::str::from_utf8(&json).map_err(|_| damaged())?)
}

/// Reads the JSON of a link or of saved work.
pub fn parse(json: &str) -> Result<Scenario, ReadError> {
    Ok(Draft::from_json_with(
        json.trim_start_matches('\u{feff}'),
        Limits::PAGE.items,
        text::composed,
    )?
    .validate()?)
}
