//! All the databases at once: whichever replies first is heard first.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use hushpick::wire::Message;
use hushpick::{Answer, AnswerError, Seat};

use super::connection::Arrival;
use super::route::Route;
use super::system::{Cleanup, Prompts};
use crate::failure::Failure;

/// A round's queries go out without waiting, until this many bytes are unanswered.
const WINDOW_BYTES: usize = 16 << 20;
const TIME_TO_LEAVE: Duration = Duration::from_secs(2);
pub const SPENT: &str = "the run had begun, so the deal is spent and the server must deal again";

/// The fields are dropped in this order, so the commands end before the terminal is given back.
pub struct Routes {
    routes: Vec<Route>,
    arrivals: Receiver<Arrival>,
    timeout: Duration,
    prompts: Prompts,
    cleanup: Cleanup,
}

impl Routes {
    pub fn open(commands: &[String], timeout: Duration) -> Result<Self, Failure> {
        let cleanup = Cleanup::prepare()
            .map_err(|error| Failure::Broken(format!("cannot watch for signals: {error}")))?;
        // Bounded, so that a database that floods is held back.
        let (sender, arrivals) = mpsc::sync_channel(commands.len());
        let routes = commands
            .iter()
            .enumerate()
            .map(|(place, command)| Route::open(command, place, sender.clone()));
        let routes = routes.collect::<Result<_, _>>()?;
        Ok(Self { routes, arrivals, timeout, prompts: Prompts::new(), cleanup })
    }

    /// Waits for every database to say who it is.
    pub fn greetings(&mut self) -> Result<Vec<(&str, &Seat)>, Failure> {
        while self.routes.iter().any(|route| route.seat.is_none()) {
            self.listen()?;
        }
        Ok(self
            .routes
            .iter()
            .filter_map(|route| Some((&*route.name, route.seat.as_ref()?)))
            .collect())
    }

    pub fn begin(&mut self, run: u64) {
        self.cleanup.note_if_interrupted(SPENT);
        let bytes: Arc<[u8]> = Message::Begin(run).to_bytes().into();
        self.routes.iter_mut().for_each(|route| route.begin(Arc::clone(&bytes)));
    }

    pub fn has_room(&self) -> bool {
        self.routes.iter().map(|route| route.unanswered_bytes).sum::<usize>() < WINDOW_BYTES
    }

    /// `database` is a seat; the commands may be in any order.
    pub fn send(&mut self, database: usize, message: &Message) {
        let route = self.routes.iter_mut().find(|route| seat_of(route) == database);
        route.expect("every seat was found to be taken").send(message.to_bytes().into());
    }

    /// Waits for one answer, and gives it to `receive` with its seat.
    pub fn take_answer(
        &mut self,
        receive: impl FnOnce(usize, &Answer) -> Result<(), AnswerError>,
    ) -> Result<(), Failure> {
        match self.reply()? {
            (route, Message::Answer(answer)) => receive(seat_of(route), &answer).map_err(|error| {
                Failure::BadInput(format!("{} gave an impossible answer: {error}", route.name))
            }),
            (route, _) => Err(route.out_of_turn()),
        }
    }

    /// Tells every database the result, and waits until each has stored it or failed.
    pub fn announce(mut self, solution: &[usize]) -> Result<(), Failure> {
        let bytes: Arc<[u8]> = Message::Announcement(solution.to_vec()).to_bytes().into();
        self.routes.iter_mut().for_each(|route| route.send(Arc::clone(&bytes)));
        let noted = (0..self.routes.len()).try_for_each(|_| match self.reply()? {
            (route, Message::Noted) => {
                route.retire();
                Ok(())
            }
            (route, _) => Err(route.out_of_turn()),
        });
        // If one has failed, the others may still be storing the result.
        let deadline = Instant::now() + TIME_TO_LEAVE;
        self.routes.iter_mut().for_each(|route| route.connection.hang_up());
        for route in &mut self.routes {
            route.connection.close(deadline);
        }
        noted
    }

    fn reply(&mut self) -> Result<(&mut Route, Message), Failure> {
        loop {
            if let Some((place, reply)) = self.listen()? {
                return Ok((&mut self.routes[place], reply));
            }
        }
    }

    /// Waits for one arrival, or for the slowest database's time to run out.
    fn listen(&mut self) -> Result<Option<(usize, Message)>, Failure> {
        let slowest = |routes: &[Route]| {
            (0..routes.len()).filter_map(|place| Some((routes[place].waited()?, place))).max()
        };
        let waited = slowest(&self.routes).map_or(Duration::ZERO, |slowest| slowest.0);
        let patience = self.timeout.saturating_sub(waited).min(self.prompts.interval());
        let arrival = self.arrivals.recv_timeout(patience);
        // There can be millions of answers, so the terminals are not checked after each one.
        if !matches!(arrival, Ok(Arrival { read: Ok(Some(Message::Answer(_))), .. })) {
            self.prompts.relay(self.routes.iter_mut().map(|route| &mut route.connection));
        }
        if let Ok(arrival) = arrival {
            let place = arrival.route;
            return Ok(self.routes[place].take(arrival)?.map(|reply| (place, reply)));
        }
        if let Some((_, place)) = slowest(&self.routes).filter(|slowest| slowest.0 >= self.timeout)
        {
            self.routes[place].time_out(self.timeout)?;
        }
        Ok(None)
    }
}

fn seat_of(route: &Route) -> usize {
    route.seat.as_ref().map_or(0, |seat| seat.database)
}
