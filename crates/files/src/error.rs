use hushpick::ScenarioError;
use serde::{Deserialize, Serialize};

use crate::choices::Choice;
use crate::text;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    message: String,
    pub needs: Option<Choice>,
}

impl ReadError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), needs: None }
    }

    /// An error in the row that starts at byte `offset` of `file`.
    pub(crate) fn at(file: &str, offset: usize, message: String) -> Self {
        Self::new(format!("row {}: {message}", line_at(file, offset)))
    }

    pub(crate) fn needing(self, choice: Choice) -> Self {
        Self { needs: Some(choice), ..self }
    }

    pub(crate) fn in_file(self, name: &str) -> Self {
        Self { message: format!("{}: {}", text::printable(name), self.message), ..self }
    }
}

impl From<ScenarioError> for ReadError {
    fn from(error: ScenarioError) -> Self {
        Self::new(error.to_string())
    }
}

/// The line number of a byte, from 1, under any line ends. Counted only when a message needs it.
pub(crate) fn line_at(file: &str, offset: usize) -> usize {
    let before = &file.as_bytes()[..offset];
    let ends_line = |(place, &byte): (usize, &u8)| {
        byte == b'\n' || (byte == b'\r' && before.get(place + 1) != Some(&b'\n'))
    };
    1 + before.iter().enumerate().filter(|&entry| ends_line(entry)).count()
}
