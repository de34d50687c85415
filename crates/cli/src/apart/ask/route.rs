//! The way to one database, which outlives a dropped connection.

use std::collections::VecDeque;
use std::sync::{Arc, mpsc::SyncSender};
use std::time::{Duration, Instant};

use hushpick::Seat;
use hushpick::wire::{Message, WireError};
use hushpick_files::text::printable;

use super::connection::{Arrival, Connection};
use crate::apart::stream::Fault;
use crate::failure::Failure;

/// The pauses before each new try, in milliseconds. Any reply starts them afresh.
const PAUSES: [u64; 5] = [50, 250, 700, 1500, 2500];
/// A command that has never reached its database is probably mistyped, so it gets fewer tries.
const TRIES_BEFORE_GREETING: usize = 2;
/// How ssh says that it could not log in. Trying again would repeat its questions to the person.
const TURNED_AWAY: [&str; 2] = ["Permission denied", "Host key verification failed"];
const TIME_TO_EXIT: Duration = Duration::from_millis(500);

pub struct Route {
    pub name: String,
    command: String,
    place: usize,
    arrivals: SyncSender<Arrival>,
    pub connection: Connection,
    attempt: usize,
    /// Tries since the last reply, and whether one of them followed a silence.
    failures: usize,
    was_silent: bool,
    greeted: bool,
    pub seat: Option<Seat>,
    begin: Option<Arc<[u8]>>,
    /// Kept to be sent again, which is safe: the same query gets the same answer.
    unanswered: VecDeque<Arc<[u8]>>,
    pub unanswered_bytes: usize,
}

impl Route {
    pub fn open(
        command: &str,
        place: usize,
        arrivals: SyncSender<Arrival>,
    ) -> Result<Self, Failure> {
        let name = format!("database {} (via `{}`)", place + 1, printable(command));
        let connection = Connection::open(command, (place, 0), arrivals.clone())
            .map_err(|error| Failure::Broken(format!("cannot start {name}: {error}")))?;
        Ok(Self {
            name,
            command: command.into(),
            place,
            arrivals,
            connection,
            attempt: 0,
            failures: 0,
            was_silent: false,
            greeted: false,
            seat: None,
            begin: None,
            unanswered: VecDeque::new(),
            unanswered_bytes: 0,
        })
    }

    pub fn begin(&mut self, bytes: Arc<[u8]>) {
        self.transmit(&bytes);
        self.begin = Some(bytes);
    }

    /// Sends a message that calls for one reply.
    pub fn send(&mut self, bytes: Arc<[u8]>) {
        self.transmit(&bytes);
        self.unanswered_bytes += bytes.len();
        self.unanswered.push_back(bytes);
    }

    /// Nothing goes down a connection until it is known to lead to the right seat.
    fn transmit(&self, bytes: &Arc<[u8]>) {
        if self.greeted {
            self.connection.send(Arc::clone(bytes));
        }
    }

    /// How long it has kept the client waiting, if it owes anything.
    pub fn waited(&self) -> Option<Duration> {
        (!self.greeted || !self.unanswered.is_empty()).then(|| self.connection.quiet_for())
    }

    /// Deals with greetings and faults, and returns any reply to the oldest message.
    pub fn take(&mut self, arrival: Arrival) -> Result<Option<Message>, Failure> {
        if arrival.attempt != self.attempt {
            return Ok(None);
        }
        let name = &self.name;
        match arrival.read {
            Ok(Some(Message::Seat(seat))) if !self.greeted => self.greet(seat)?,
            Ok(Some(Message::Refused(reason))) => {
                return Err(Failure::BadInput(format!("{name} refused: {}", printable(&reason))));
            }
            Ok(Some(Message::Failed(reason))) => {
                self.reconnect(format!("{name} failed: {}", printable(&reason)))?;
            }
            Ok(Some(reply)) => {
                let sent = self.unanswered.pop_front().filter(|_| self.greeted);
                self.unanswered_bytes -= sent.ok_or_else(|| self.out_of_turn())?.len();
                (self.failures, self.was_silent) = (0, false);
                return Ok(Some(reply));
            }
            Ok(None) => self.ended("closed the connection")?,
            Err(Fault::Cut(_)) => self.ended("sent a message that is cut short")?,
            Err(Fault::Io(error)) => self.ended(&format!("cannot be read from: {error}"))?,
            Err(Fault::Wire(WireError::Damaged)) => {
                self.reconnect(format!("{name} sent a damaged message"))?;
            }
            Err(Fault::Wire(WireError::Foreign)) => {
                return Err(Failure::Broken(format!(
                    "{name} sent bytes that are not Hushpick's protocol, such as a login banner; \
                     the command must run `hushpick answer` and print nothing else"
                )));
            }
            Err(Fault::Wire(error)) => {
                return Err(Failure::Broken(format!("{name} cannot be understood: {error}")));
            }
        }
        Ok(None)
    }

    pub fn out_of_turn(&self) -> Failure {
        Failure::Broken(format!("{} sent a message out of turn", self.name))
    }

    /// Silence may mean that a working connection has dropped, so such a one is made again, once.
    pub fn time_out(&mut self, timeout: Duration) -> Result<(), Failure> {
        let seconds = timeout.as_secs();
        let reason = format!("{} timed out: silent for {seconds} s (--timeout)", self.name);
        let reason = self.with_complaint(reason);
        if std::mem::replace(&mut self.was_silent, true) || !self.connection.has_spoken() {
            return Err(Failure::Broken(reason));
        }
        self.reconnect(reason)
    }

    /// Ends the route once its database owes nothing more.
    pub fn retire(&mut self) {
        self.attempt += 1;
    }

    fn greet(&mut self, seat: Seat) -> Result<(), Failure> {
        if *self.seat.get_or_insert_with(|| seat.clone()) != seat {
            let reason = "holds another deal or seat than before the connection dropped";
            return Err(Failure::BadInput(format!("{} {reason}", self.name)));
        }
        self.greeted = true;
        self.begin.iter().chain(&self.unanswered).for_each(|bytes| self.transmit(bytes));
        Ok(())
    }

    fn ended(&mut self, how: &str) -> Result<(), Failure> {
        let status = self.connection.close(Instant::now() + TIME_TO_EXIT);
        let ending = status.map(|status| format!(" ({status})")).unwrap_or_default();
        let reason = self.with_complaint(format!("{} {how}{ending}", self.name));
        let complaint = self.connection.complaint();
        let turned_away = TURNED_AWAY.iter().any(|words| complaint.contains(words));
        match status.and_then(|status| status.code()) {
            // The shell could not run the command, so trying again is no use.
            Some(126 | 127) => Err(Failure::Broken(reason)),
            // Once the run has begun, giving up would spend the deal, so only then is it retried.
            _ if turned_away && self.connection.was_answered && self.begin.is_none() => {
                Err(Failure::Broken(reason))
            }
            _ => self.reconnect(reason),
        }
    }

    fn with_complaint(&self, reason: String) -> String {
        match self.connection.complaint() {
            complaint if complaint.is_empty() => reason,
            complaint => format!("{reason}; it said: {complaint}"),
        }
    }

    fn reconnect(&mut self, reason: String) -> Result<(), Failure> {
        let tries = if self.seat.is_some() { PAUSES.len() } else { TRIES_BEFORE_GREETING };
        let Some(&pause) = PAUSES[..tries].get(self.failures) else {
            return Err(Failure::Broken(format!("{reason} (tried {} times)", tries + 1)));
        };
        self.connection.close(Instant::now());
        std::thread::sleep(Duration::from_millis(pause));
        (self.failures, self.attempt, self.greeted) = (self.failures + 1, self.attempt + 1, false);
        let (origin, arrivals) = ((self.place, self.attempt), self.arrivals.clone());
        self.connection = Connection::open(&self.command, origin, arrivals)
            .map_err(|error| Failure::Broken(format!("cannot start {}: {error}", self.name)))?;
        Ok(())
    }
}
