use super::values::{Reader, require, write_number};
use super::{WireError, body, frame};
use crate::{Answer, Query, Receipt, Replica, Seat, Terms};

/// Anything that a party sends or stores.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Message {
    /// The public terms alone.
    Terms(Terms),
    /// From the server to one database, in secret.
    Replica(Replica),
    /// From a database, as its greeting.
    Seat(Seat),
    /// From the client, before its queries: a number that tells this run from any other.
    Begin(u64),
    /// From the client.
    Query(Query),
    /// From a database.
    Answer(Answer),
    /// From the client, at the end: the items of the result. They are sent in item order.
    Announcement(Vec<usize>),
    /// From a database: it has stored the announcement.
    Noted,
    /// For a database's own records.
    Receipt(Receipt),
    /// From a database that will not go on, and why. A stranger may have written the text.
    Refused(String),
    /// From a database that cannot go on, as when its disk is full. The same caution holds.
    Failed(String),
}

/// Longer reasons are cut, so that every message has a known bound.
const REASON_BYTES: usize = 1000;

impl Message {
    /// Its encoding.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut body = Vec::new();
        let out = &mut body;
        match self {
            Self::Terms(terms) => body::write_terms(terms, out),
            Self::Replica(replica) => body::write_replica(replica, out),
            Self::Seat(seat) => body::write_seat(seat, out),
            Self::Begin(run) => out.extend(run.to_le_bytes()),
            Self::Query(Query { mask, symbols, width })
            | Self::Answer(Answer { mask, symbols, width }) => {
                body::write_row(*mask, symbols, *width, out);
            }
            Self::Announcement(items) => body::write_items(items, out),
            Self::Noted => {}
            Self::Receipt(receipt) => {
                write_number(receipt.mask, out);
                out.extend(receipt.fingerprint);
            }
            Self::Refused(reason) | Self::Failed(reason) => {
                let end = (0..=REASON_BYTES).rfind(|&end| reason.is_char_boundary(end));
                out.extend(reason[..end.unwrap_or(0)].bytes());
            }
        }
        frame::wrap(self.label(), &body)
    }

    /// Reads exactly one message, in memory proportional to `bytes`.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, WireError> {
        let (label, body) = frame::open(bytes)?;
        let mut reader = Reader(body);
        let message = Self::read(label & 0xf, &mut reader).map_err(|error| match error {
            WireError::Truncated => WireError::Malformed { reason: "a part is missing" },
            other => other,
        })?;
        require(reader.0.is_empty(), "it has a part too many")?;
        require(message.label() == label, "its version does not fit what it holds")?;
        Ok(message)
    }

    /// A message has the oldest version that can say it. So an older Hushpick reads all that it can,
    /// and refuses a method that it lacks as too new, not as damaged.
    fn label(&self) -> u8 {
        let version = match self {
            Self::Terms(terms)
            | Self::Seat(Seat { terms, .. })
            | Self::Replica(Replica { seat: Seat { terms, .. }, .. }) => {
                terms.settings.method.facts().encoding
            }
            _ => 1,
        };
        version << 4 | self.kind()
    }

    fn kind(&self) -> u8 {
        match self {
            Self::Terms(_) => 0,
            Self::Replica(_) => 1,
            Self::Seat(_) => 2,
            Self::Begin(_) => 3,
            Self::Query(_) => 4,
            Self::Answer(_) => 5,
            Self::Announcement(_) => 6,
            Self::Noted => 7,
            Self::Receipt(_) => 8,
            Self::Refused(_) => 9,
            Self::Failed(_) => 10,
        }
    }

    fn read(kind: u8, reader: &mut Reader<'_>) -> Result<Self, WireError> {
        Ok(match kind {
            0 => Self::Terms(body::read_terms(reader)?),
            1 => Self::Replica(body::read_replica(reader)?),
            2 => Self::Seat(body::read_seat(reader)?),
            3 => Self::Begin(u64::from_le_bytes(reader.array()?)),
            4 => {
                let (mask, symbols, width) = body::read_row(reader)?;
                Self::Query(Query { mask, symbols, width })
            }
            5 => {
                let (mask, symbols, width) = body::read_row(reader)?;
                Self::Answer(Answer { mask, symbols, width })
            }
            6 => Self::Announcement(body::read_items(reader)?),
            7 => Self::Noted,
            8 => Self::Receipt(Receipt { mask: reader.number()?, fingerprint: reader.array()? }),
            9 => Self::Refused(read_reason(reader)?),
            10 => Self::Failed(read_reason(reader)?),
            _ => return Err(WireError::Malformed { reason: "its kind is unknown" }),
        })
    }
}

fn read_reason(reader: &mut Reader<'_>) -> Result<String, WireError> {
    let bytes = reader.bytes(reader.0.len().min(REASON_BYTES))?;
    let reason = str::from_utf8(bytes).map_err(|_| WireError::Malformed { reason: "not UTF-8" })?;
    Ok(reason.into())
}
