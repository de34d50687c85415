//! Passes questions from the commands to the person, and keys back, for one command at a time.

use std::time::{Duration, Instant};

use super::cleanup::undo;
use super::keyboard::Keyboard;
use crate::apart::ask::connection::Connection;
use crate::failure::tell;

/// Terminals are looked at on a timer, because macOS cannot `poll` the person's.
const TICK: Duration = Duration::from_millis(10);
/// A person who has pressed no key for this long is taken to have stopped typing.
const LULL: Duration = Duration::from_secs(3);
/// How much of the end of a question is kept, to be shown again after Ctrl-Z.
const QUESTION_BYTES: usize = 1000;
/// Ctrl-U.
const ERASE_LINE: &[u8] = b"\x15";

pub struct Prompts {
    keyboard: Option<Keyboard>,
    dialogue: Option<Dialogue>,
    told_of_background: bool,
}

/// One command's use of the keyboard. It lasts until that command replies to `ask`, or ends.
struct Dialogue {
    place: usize,
    /// What the command has shown since the person last pressed Enter.
    question: Vec<u8>,
    half_typed: bool,
}

impl Prompts {
    pub fn new() -> Self {
        Self { keyboard: Keyboard::open(), dialogue: None, told_of_background: false }
    }

    /// The longest that may pass between calls of [`Self::relay`].
    pub fn interval(&self) -> Duration {
        if self.keyboard.is_some() { TICK } else { Duration::MAX }
    }

    /// Passes on what is waiting. The time that a connection waits for a person is not silence.
    pub fn relay<'a>(&mut self, connections: impl Iterator<Item = &'a mut Connection>) {
        let Some(keyboard) = self.keyboard.clone().filter(Keyboard::is_connected) else { return };
        let mut connections: Vec<_> = connections.collect();
        if keyboard.is_in_background() {
            let wanted = connections.iter_mut().any(|one| is_waiting_for_a_person(one));
            if wanted && !std::mem::replace(&mut self.told_of_background, true) {
                tell("note: a --via command has a question; bring ask to the foreground to see it");
            }
            return;
        }
        let mut waits_for_person = false;
        if let Some(over) = self.dialogue.take_if(|open| connections[open.place].has_spoken()) {
            keyboard.show(&connections[over.place].shell.take_text());
            waits_for_person = over.half_typed && over.is_asking();
            give_back(&keyboard, waits_for_person);
        }
        if self.dialogue.is_none() {
            self.dialogue = Dialogue::next(&keyboard, &mut connections);
        }
        if let Some(dialogue) = &mut self.dialogue {
            waits_for_person |= dialogue.carry_on(&keyboard, connections[dialogue.place]);
        }
        let served = self.dialogue.as_ref().map(|dialogue| dialogue.place);
        for (place, connection) in connections.into_iter().enumerate() {
            if waits_for_person || served != Some(place) && is_waiting_for_a_person(connection) {
                connection.restart_clock();
            }
        }
    }
}

impl Drop for Prompts {
    fn drop(&mut self) {
        if let (Some(keyboard), Some(dialogue)) = (&self.keyboard, &self.dialogue) {
            give_back(keyboard, dialogue.is_asking() && !keyboard.is_in_background());
        }
    }
}

impl Dialogue {
    /// Commands take turns in the order given, so the person knows which one is asking.
    fn next(keyboard: &Keyboard, connections: &mut [&mut Connection]) -> Option<Self> {
        for connection in connections.iter_mut().filter(|connection| connection.has_spoken()) {
            keyboard.show(&connection.shell.take_text());
        }
        let place = connections.iter().position(|connection| !connection.has_spoken())?;
        connections[place].shell.wants_a_person().then(|| {
            keyboard.hold();
            keyboard.show(format!("Connecting to database {}.\n", place + 1).as_bytes());
            Self { place, question: Vec::new(), half_typed: false }
        })
    }

    /// Returns whether the person is typing, or is being waited for.
    fn carry_on(&mut self, keyboard: &Keyboard, connection: &mut Connection) -> bool {
        if keyboard.hold() {
            // After Ctrl-Z the person sees the question again, and starts the answer afresh.
            keyboard.show(&self.question);
            if std::mem::take(&mut self.half_typed) {
                connection.shell.press(ERASE_LINE);
            }
        }
        let keys = keyboard.keys();
        if let Some(last) = keys.last() {
            connection.shell.press(&keys);
            connection.was_answered = true;
            self.half_typed = !is_enter(last);
        }
        if keys.iter().any(is_enter) {
            self.question.clear();
        }
        let text = connection.shell.take_text();
        keyboard.show(&text);
        self.question.extend(text);
        self.question.drain(..self.question.len().saturating_sub(QUESTION_BYTES));
        !keys.is_empty() || self.is_asking()
    }

    /// A question leaves its line unfinished, or else ends in a colon or a question mark.
    fn is_asking(&self) -> bool {
        let last = self.question.trim_ascii_end().last();
        last.is_some_and(|last| b":?".contains(last) || !self.question.ends_with(b"\n"))
    }
}

fn is_waiting_for_a_person(connection: &mut Connection) -> bool {
    !connection.has_spoken() && connection.shell.wants_a_person()
}

fn is_enter(key: &u8) -> bool {
    b"\r\n".contains(key)
}

/// If a question was `cut_short`, the person may still be typing a secret. The rest of that line
/// is thrown away first, or the shell would show it and keep it in its history.
fn give_back(keyboard: &Keyboard, cut_short: bool) {
    if cut_short {
        keyboard.show(b"\nThat question no longer needs an answer. Press Enter, or wait.\n");
        let mut last_key = Instant::now();
        while last_key.elapsed() < LULL {
            match keyboard.keys() {
                keys if keys.is_empty() => std::thread::sleep(TICK),
                keys if keys.iter().any(is_enter) => break,
                _ => last_key = Instant::now(),
            }
        }
    }
    undo().restore_terminal();
}
