//! All the databases at once: whichever replies first is heard first.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use hushpick::wire::Message;
use hushpick::{Answer, AnswerError, Seat};

use super::connection::Arrival;
use super::link::Link;
use crate::failure::Failure;

/// A round's queries go out without waiting, until this many bytes are unanswered.
const WINDOW_BYTES: usize = 16 << 20;
const TIME_TO_LEAVE: Duration = Duration::from_secs(2);

pub struct Links {
    links: Vec<Link>,
    arrivals: Receiver<Arrival>,
    timeout: Duration,
}

impl Links {
    pub fn open(commands: &[String], timeout: Duration) -> Result<Self, Failure> {
        // Bounded, so that a database that floods is held back.
        let (sender, arrivals) = mpsc::sync_channel(commands.len());
        let links = commands
            .iter()
            .enumerate()
            .map(|(place, command)| Link::open(command, place, sender.clone()));
        Ok(Self { links: links.collect::<Result<_, _>>()?, arrivals, timeout })
    }

    /// Waits for every database to say who it is.
    pub fn greetings(&mut self) -> Result<Vec<(&str, &Seat)>, Failure> {
        while self.links.iter().any(|link| link.seat.is_none()) {
            self.listen()?;
        }
        Ok(self.links.iter().filter_map(|link| Some((&*link.name, link.seat.as_ref()?))).collect())
    }

    pub fn begin(&mut self, run: u64) {
        let bytes: Arc<[u8]> = Message::Begin(run).to_bytes().into();
        self.links.iter_mut().for_each(|link| link.begin(Arc::clone(&bytes)));
    }

    pub fn has_room(&self) -> bool {
        self.links.iter().map(|link| link.unanswered_bytes).sum::<usize>() < WINDOW_BYTES
    }

    /// `database` is a seat; the commands may be in any order.
    pub fn send(&mut self, database: usize, message: &Message) {
        let link = self.links.iter_mut().find(|link| seat_of(link) == database);
        link.expect("every seat was found to be taken").send(message.to_bytes().into());
    }

    /// Waits for one answer, and gives it to `receive` with its seat.
    pub fn take_answer(
        &mut self,
        receive: impl FnOnce(usize, &Answer) -> Result<(), AnswerError>,
    ) -> Result<(), Failure> {
        match self.reply()? {
            (link, Message::Answer(answer)) => receive(seat_of(link), &answer).map_err(|error| {
                Failure::BadInput(format!("{} gave an impossible answer: {error}", link.name))
            }),
            (link, _) => Err(link.out_of_turn()),
        }
    }

    /// Tells every database the result, and waits until each has stored it or failed.
    pub fn announce(mut self, solution: &[usize]) -> Result<(), Failure> {
        let bytes: Arc<[u8]> = Message::Announcement(solution.to_vec()).to_bytes().into();
        self.links.iter_mut().for_each(|link| link.send(Arc::clone(&bytes)));
        for _ in 0..self.links.len() {
            match self.reply()? {
                (link, Message::Noted) => link.retire(),
                (link, _) => return Err(link.out_of_turn()),
            }
        }
        let deadline = Instant::now() + TIME_TO_LEAVE;
        self.links.iter_mut().for_each(|link| link.close(deadline));
        Ok(())
    }

    fn reply(&mut self) -> Result<(&mut Link, Message), Failure> {
        loop {
            if let Some((place, reply)) = self.listen()? {
                return Ok((&mut self.links[place], reply));
            }
        }
    }

    /// Waits for one arrival, or for the slowest database's time to run out.
    fn listen(&mut self) -> Result<Option<(usize, Message)>, Failure> {
        let slowest = |links: &[Link]| {
            (0..links.len()).filter_map(|place| Some((links[place].waited()?, place))).max()
        };
        let waited = slowest(&self.links).map_or(Duration::ZERO, |slowest| slowest.0);
        if let Ok(arrival) = self.arrivals.recv_timeout(self.timeout.saturating_sub(waited)) {
            let place = arrival.link;
            return Ok(self.links[place].take(arrival)?.map(|reply| (place, reply)));
        }
        if let Some((_, place)) = slowest(&self.links).filter(|slowest| slowest.0 >= self.timeout) {
            self.links[place].time_out(self.timeout)?;
        }
        Ok(None)
    }
}

fn seat_of(link: &Link) -> usize {
    link.seat.as_ref().map_or(0, |seat| seat.database)
}
