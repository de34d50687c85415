//! A replica's file: the replica, then a record of all that it has agreed to.
//!
//! The records share the replica's file so that moving or linking it cannot part them. Each is
//! written under a lock, and is on the disk before the reply that it allows is sent.
//!
//! A file that has lost whole records from its end is byte for byte an earlier copy of itself. As
//! with a restored backup, only a process that had read those records can tell.

use std::fs::File;
use std::io::{self, BufReader, Seek, SeekFrom, Write};
use std::path::Path;

use hushpick::wire::{self, Message, WireError};
use hushpick::{Database, Refusal, Replica};

use super::party::shown;
use super::stream::{Fault, read_message};
use crate::failure::Failure;

const USED: &str = "this replica has already served another run, and a deal is for one run only; \
    the server must deal again";

pub struct ReplicaFile {
    name: String,
    file: File,
    /// Where the last whole record ends.
    end: u64,
    /// Part of a record after it, left by a write that was cut short.
    torn: Vec<u8>,
    /// Another process may have died between writing a record and flushing it.
    flushed: bool,
    database: Database,
    run: Option<u64>,
    announced: Option<Vec<usize>>,
}

impl ReplicaFile {
    pub fn open(path: &Path, to_answer: bool) -> Result<Self, Failure> {
        let name = shown(path);
        let file = File::options().read(true).write(to_answer).open(path).map_err(|error| {
            let mode = if to_answer { "to read and write" } else { "to read" };
            Failure::BadInput(format!("cannot open the replica {name} {mode}: {error}"))
        })?;
        if !file.metadata().is_ok_and(|metadata| metadata.is_file()) {
            return Err(Failure::BadInput(format!("the replica {name} must be an ordinary file")));
        }
        let (replica, end) = match read_message(&mut BufReader::new(&file), usize::MAX) {
            Ok(Some((Message::Replica(replica), length))) => (replica, length as u64),
            Ok(Some(_)) | Err(Fault::Wire(WireError::Foreign)) => {
                return Err(Failure::BadInput(format!("{name} is not a replica, or is damaged")));
            }
            Ok(None) => return Err(damaged(&name, "it is empty")),
            Err(fault) => return Err(unreadable(&name, fault)),
        };
        let (database, torn) = (Database::new(replica), Vec::new());
        let mut stored =
            Self { name, file, end, torn, flushed: true, database, run: None, announced: None };
        stored.locked(File::lock_shared, |_| Ok(()))?;
        Ok(stored)
    }

    pub fn replica(&self) -> &Replica {
        self.database.replica()
    }

    pub fn has_begun(&self) -> bool {
        self.run.is_some()
    }

    pub fn announced(&self) -> Option<&[usize]> {
        self.announced.as_deref()
    }

    /// Takes a message from the client, and returns the reply that is now safe to send. After an
    /// error the file must not be used again.
    pub fn serve(&mut self, message: Message) -> Result<Option<Message>, Failure> {
        self.locked(File::lock, |stored| {
            let (record, reply) = stored.decide(message).map_err(Failure::BadInput)?;
            if let Some(record) = record {
                stored.append(&record.to_bytes())?;
            } else if !stored.flushed {
                stored.file.sync_data().map_err(|error| stored.cannot("flush", error))?;
            }
            stored.flushed = true;
            Ok(reply)
        })
    }

    /// What to record, if the message is new, and what to reply.
    fn decide(&mut self, message: Message) -> Result<(Option<Message>, Option<Message>), String> {
        match message {
            Message::Begin(run) => match self.run.replace(run) {
                None => Ok((Some(message), None)),
                Some(earlier) if earlier == run => Ok((None, None)),
                Some(_) => Err(USED.into()),
            },
            Message::Query(query) => match self.database.respond(&query) {
                Ok((_, Some(_))) if self.announced.is_some() => Err(USED.into()),
                Ok((answer, receipt)) => {
                    Ok((receipt.map(Message::Receipt), Some(Message::Answer(answer))))
                }
                Err(spent @ Refusal::MaskSpent { .. }) => {
                    Err(format!("{spent}, for another query; the server must deal again"))
                }
                Err(refusal) => Err(refusal.to_string()),
            },
            Message::Announcement(items) if !self.has_items(&items) => {
                Err("the announcement names an item past the catalogue's end".into())
            }
            Message::Announcement(items) => match self.announced.replace(items.clone()) {
                None => Ok((Some(Message::Announcement(items)), Some(Message::Noted))),
                Some(earlier) if earlier == items => Ok((None, Some(Message::Noted))),
                Some(_) => Err(USED.into()),
            },
            _ => Err("the client sent a message that is not for a database".into()),
        }
    }

    fn has_items(&self, items: &[usize]) -> bool {
        items.iter().all(|&item| item < self.replica().seat().terms.items())
    }

    /// The lock is held for one message, not a whole connection, so that a process left behind by
    /// a dropped connection does not shut out the next.
    fn locked<T>(
        &mut self,
        lock: fn(&File) -> io::Result<()>,
        work: impl FnOnce(&mut Self) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        lock(&self.file).map_err(|error| self.cannot("lock", error))?;
        let result = self.catch_up().and_then(|()| work(self));
        self.file.unlock().map_err(|error| self.cannot("unlock", error))?;
        result
    }

    /// Reads the records that other processes have added.
    fn catch_up(&mut self) -> Result<(), Failure> {
        let mut file = &self.file;
        let size = file.metadata().map_err(|error| self.cannot("read", error))?.len();
        if size < self.end {
            return Err(damaged(&self.name, "it has shrunk"));
        }
        file.seek(SeekFrom::Start(self.end)).map_err(|error| self.cannot("read", error))?;
        let (mut records, limit) =
            (BufReader::new(file), wire::longest(&self.replica().seat().terms));
        self.torn.clear();
        while self.end < size {
            let (record, length) = match read_message(&mut records, limit) {
                Ok(Some(record)) => record,
                Ok(None) => break,
                Err(Fault::Cut(torn)) => {
                    self.torn = torn;
                    break;
                }
                Err(fault) => return Err(unreadable(&self.name, fault)),
            };
            let fits = match record {
                Message::Begin(run) => self.run.replace(run).is_none(),
                Message::Receipt(receipt) => self.database.restore(receipt).is_ok(),
                Message::Announcement(items) => {
                    self.has_items(&items) && self.announced.replace(items).is_none()
                }
                _ => false,
            };
            if !fits {
                return Err(damaged(&self.name, "its records contradict each other"));
            }
            (self.end, self.flushed) = (self.end + length as u64, false);
        }
        Ok(())
    }

    fn append(&mut self, record: &[u8]) -> Result<(), Failure> {
        // Damage can look like a torn write, so only the record that was begun may complete one.
        let Some(rest) = record.strip_prefix(&*self.torn) else {
            return Err(damaged(&self.name, "it ends in part of another record"));
        };
        let (mut file, size) = (&self.file, self.end + self.torn.len() as u64);
        let written = file.seek(SeekFrom::Start(size)).and_then(|_| file.write_all(rest));
        if let Err(error) = written.and_then(|()| file.sync_data()) {
            // No reply has gone out, so the mask is not yet spent.
            let _ = file.set_len(size);
            return Err(self.cannot("record anything in", error));
        }
        self.end += record.len() as u64;
        Ok(())
    }

    fn cannot(&self, verb: &str, error: io::Error) -> Failure {
        Failure::Broken(format!("cannot {verb} the replica {}: {error}", self.name))
    }
}

fn damaged(name: &str, how: &str) -> Failure {
    Failure::BadInput(format!("the replica {name} is damaged ({how}); the server must deal again"))
}

fn unreadable(name: &str, fault: Fault) -> Failure {
    match fault {
        Fault::Io(error) => Failure::Broken(format!("cannot read the replica {name}: {error}")),
        Fault::Cut(_) => damaged(name, "it is cut short"),
        Fault::Wire(WireError::Version { found }) => Failure::BadInput(format!(
            "the replica {name} is damaged, or is of version {found}; this Hushpick reads versions 1 and 2"
        )),
        Fault::Wire(WireError::Damaged) => damaged(name, "its check does not match"),
        Fault::Wire(_) => damaged(name, "part of it cannot be read"),
    }
}
