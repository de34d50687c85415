//! A message in an address: whose it is, then the core's encoding of it.

use hushpick::wire;

use crate::{Body, Invitation, Kind, Note, Problem, Team, code, envelope};

/// The invitation, the team, the kind, the database and the client's mark.
const HEAD_BYTES: usize = 4 + 4 + 3;

#[derive(Clone, PartialEq)]
pub struct NoteLink {
    /// The [id](Invitation::id) of its invitation.
    pub invitation: u32,
    pub note: Note,
    /// The same message as a short code. A browser that has no seat could not work it out.
    pub code: String,
    version: u8,
}

secret!(NoteLink);

impl NoteLink {
    pub fn new(invitation: &Invitation, note: Note) -> Self {
        let (code, version) = (code::write(invitation, &note), invitation.rules().version);
        Self { invitation: invitation.id(), note, code, version }
    }

    /// What goes into the address beside the code.
    pub fn data(&self) -> String {
        let Self { invitation, note, code, version } = self;
        let content = match note.body.clone() {
            Body::Welcome => None,
            Body::Deal(replica) => Some(wire::Message::Replica(replica)),
            Body::Query { query, .. } | Body::Leak { query, .. } => {
                Some(wire::Message::Query(query))
            }
            Body::Answer { answer, .. } => Some(wire::Message::Answer(answer)),
            Body::Result(items) => Some(wire::Message::Announcement(items)),
        };
        let mut bytes = [invitation.to_le_bytes(), note.team.0.to_le_bytes()].concat();
        bytes.extend([note.kind() as u8, note.database() as u8, note.client()]);
        bytes.extend(content.iter().flat_map(wire::Message::to_bytes));
        envelope::wrap(*version, &bytes, code)
    }

    pub fn read(code: &str, data: &str) -> Result<Self, Problem> {
        let (version, bytes) = envelope::open(data, code)?;
        Self::from_bytes(version, code, &bytes).ok_or(Problem::DamagedLink)
    }

    fn from_bytes(version: u8, code: &str, bytes: &[u8]) -> Option<Self> {
        let (head, content) = bytes.split_first_chunk::<HEAD_BYTES>()?;
        let number = |start: usize| u32::from_le_bytes(std::array::from_fn(|at| head[start + at]));
        let [.., kind, database, client] = *head;
        let (kind, database) = (*Kind::ALL.get(usize::from(kind))?, usize::from(database));
        let body = match (kind, wire::Message::from_bytes(content)) {
            (Kind::Welcome, _) if content.is_empty() => Body::Welcome,
            (Kind::Deal, Ok(wire::Message::Replica(replica))) => Body::Deal(replica),
            (Kind::Query, Ok(wire::Message::Query(query))) => {
                Body::Query { database, client, query }
            }
            (Kind::Answer, Ok(wire::Message::Answer(answer))) => {
                Body::Answer { database, client, answer }
            }
            (Kind::Result, Ok(wire::Message::Announcement(items))) => Body::Result(items),
            (Kind::Leak, Ok(wire::Message::Query(query))) => Body::Leak { database, query },
            _ => return None,
        };
        let note = Note { team: Team(number(4)), body };
        let is_sound = code::is_well_spelled(code) && number(4) >> Team::BITS == 0;
        is_sound.then(|| Self { invitation: number(0), note, code: code.into(), version })
    }
}
