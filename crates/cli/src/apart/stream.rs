//! Messages out of a pipe or a file, in bounded memory.

use std::io::{self, BufRead, Read};

use hushpick::wire::{self, Message, WireError};

pub enum Fault {
    Io(io::Error),
    /// The stream ended after these bytes of a message.
    Cut(Vec<u8>),
    Wire(WireError),
}

/// The next message and its length, or `None` at a clean end. A message of more than `limit` bytes
/// is refused by its header, before its body is read.
pub fn read_message(
    input: &mut impl BufRead,
    limit: usize,
) -> Result<Option<(Message, usize)>, Fault> {
    let mut bytes = Vec::new();
    let length = loop {
        if let Some(length) = wire::message_length(&bytes).map_err(Fault::Wire)? {
            break length;
        }
        match input.bytes().next() {
            Some(byte) => bytes.push(byte.map_err(Fault::Io)?),
            None if bytes.is_empty() => return Ok(None),
            None => return Err(Fault::Cut(bytes)),
        }
    };
    if length > limit {
        return Err(Fault::Wire(WireError::Oversized));
    }
    input.take((length - bytes.len()) as u64).read_to_end(&mut bytes).map_err(Fault::Io)?;
    if bytes.len() < length {
        return Err(Fault::Cut(bytes));
    }
    Ok(Some((Message::from_bytes(&bytes).map_err(Fault::Wire)?, length)))
}
