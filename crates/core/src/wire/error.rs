/// Why some bytes are not a message. It never quotes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum WireError {
    #[error("this is not a Hushpick message")]
    Foreign,
    #[error("the message has version {found}, but this Hushpick reads only versions 1 and 2")]
    Version { found: u8 },
    #[error("the message is cut short")]
    Truncated,
    #[error("the message is longer than any that could be meant")]
    Oversized,
    #[error("the message is damaged: its check does not match")]
    Damaged,
    #[error("the message is malformed: {reason}")]
    Malformed { reason: &'static str },
}
