//! One run of a `--via` command. A thread serves each of its pipes, so none can block the client.

use std::io::{self, BufReader, Read, Write};
use std::process::ExitStatus;
use std::sync::mpsc::{self, Sender, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use hushpick::wire::Message;
use hushpick_files::text::printable;

use super::system::Shell;
use crate::apart::stream::{Fault, read_message};

/// How much of the end of a command's standard error is kept.
const COMPLAINT_BYTES: usize = 1000;
/// Room for a greeting or a refusal. An answer has at most one bit per item more.
const MESSAGE_BYTES: usize = 2048;
const CHUNK_BYTES: usize = 1 << 15;

/// What a connection read: a message, its end, or a fault.
pub struct Arrival {
    pub route: usize,
    /// Which of the route's connections it came on.
    pub attempt: usize,
    pub read: Result<Option<Message>, Fault>,
}

struct Signs {
    /// When bytes last moved, either way.
    moved: Instant,
    /// Whether its output has given anything yet, even if only its end.
    spoke: bool,
    complaint: Vec<u8>,
}

#[derive(Clone)]
struct SharedSigns(Arc<Mutex<Signs>>);

impl SharedSigns {
    fn with<T>(&self, work: impl FnOnce(&mut Signs) -> T) -> T {
        work(&mut self.0.lock().expect("nothing panics under this lock"))
    }
}

struct Watched<R>(R, SharedSigns);

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.0.read(buffer);
        self.1.with(|signs| (signs.moved, signs.spoke) = (Instant::now(), true));
        read
    }
}

pub struct Connection {
    pub shell: Shell,
    /// Whether a person has typed anything for this command.
    pub was_answered: bool,
    outbox: Option<Sender<Arc<[u8]>>>,
    signs: SharedSigns,
    listener: JoinHandle<()>,
}

impl Connection {
    pub fn open(
        command: &str,
        (route, attempt): (usize, usize),
        arrivals: SyncSender<Arrival>,
    ) -> io::Result<Self> {
        let mut shell = Shell::start(command)?;
        let child = &mut shell.child;
        let pipes = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (Some(mut input), Some(output), Some(mut errors)) = pipes else {
            unreachable!("all three were piped")
        };
        let signs = Signs { moved: Instant::now(), spoke: false, complaint: Vec::new() };
        let signs = SharedSigns(Arc::new(Mutex::new(signs)));

        let mut output = BufReader::new(Watched(output, signs.clone()));
        thread::Builder::new().spawn(move || {
            let mut limit = MESSAGE_BYTES;
            loop {
                let read = read_message(&mut output, limit).map(|read| read.map(|read| read.0));
                if let Ok(Some(Message::Seat(seat))) = &read {
                    limit = MESSAGE_BYTES + seat.terms.items() / 8;
                }
                let more = matches!(read, Ok(Some(_)));
                if arrivals.send(Arrival { route, attempt, read }).is_err() || !more {
                    return;
                }
            }
        })?;
        let (outbox, outgoing) = mpsc::channel::<Arc<[u8]>>();
        let written = signs.clone();
        // A failed write needs no report: the reader finds out why, or the silence is timed.
        thread::Builder::new().spawn(move || {
            outgoing.iter().try_for_each(|bytes| {
                bytes.chunks(CHUNK_BYTES).try_for_each(|chunk| {
                    written.with(|signs| signs.moved = Instant::now());
                    input.write_all(chunk)
                })
            })
        })?;
        let heard = signs.clone();
        let listener = thread::Builder::new().spawn(move || {
            let mut buffer = [0; COMPLAINT_BYTES];
            while let Ok(count @ 1..) = errors.read(&mut buffer) {
                heard.with(|Signs { complaint, .. }| {
                    complaint.extend(&buffer[..count]);
                    complaint.drain(..complaint.len().saturating_sub(COMPLAINT_BYTES));
                });
            }
        })?;
        Ok(Self { shell, was_answered: false, outbox: Some(outbox), signs, listener })
    }

    pub fn send(&self, bytes: Arc<[u8]>) {
        self.restart_clock();
        if let Some(outbox) = &self.outbox {
            let _ = outbox.send(bytes);
        }
    }

    pub fn restart_clock(&self) {
        self.signs.with(|signs| signs.moved = Instant::now());
    }

    pub fn quiet_for(&self) -> Duration {
        self.signs.with(|signs| signs.moved.elapsed())
    }

    pub fn has_spoken(&self) -> bool {
        self.signs.with(|signs| signs.spoke)
    }

    /// Closes the command's input, once all that was sent has been written to it.
    pub fn hang_up(&mut self) {
        self.outbox = None;
    }

    /// Hangs up, and gives the command until `deadline` to end by itself.
    pub fn close(&mut self, deadline: Instant) -> Option<ExitStatus> {
        self.hang_up();
        loop {
            let status = self.shell.child.try_wait().ok().flatten();
            if status.is_some() && self.listener.is_finished() || Instant::now() >= deadline {
                return status;
            }
            thread::sleep(Duration::from_millis(1));
        }
    }

    /// The end of what the command wrote to standard error, on one line.
    pub fn complaint(&self) -> String {
        let text = self.signs.with(|signs| String::from_utf8_lossy(&signs.complaint).into_owned());
        printable(&text.split_whitespace().collect::<Vec<_>>().join(" "))
    }
}
