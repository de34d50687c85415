//! What a stop is given, and what it shows. A stop is a function from the one to the other.

use hushpick::Catalog;
use yew::prelude::*;

use crate::state::toggle;

/// Where the student stands with a stop's question.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Reply {
    #[default]
    Pending,
    Chose(usize),
    /// They pressed the main button without choosing, so the answer is shown.
    Shown,
}

/// All that the student has done at one stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Work {
    pub reply: Reply,
    /// Where they have put the stop's dial or number, if they have touched it.
    pub setting: Option<u32>,
    /// Whether they have switched a safeguard off.
    pub broken: bool,
    /// The films that they have ticked, if they have touched any.
    pub ticked: Option<Vec<usize>>,
    /// The films of each question that they have asked in the game.
    pub asked: Vec<Vec<usize>>,
    /// How many times they have asked for fresh lists.
    pub deal: u32,
}

#[derive(Clone, Default)]
pub struct Turn {
    /// The name under which the stop was opened.
    pub name: &'static str,
    pub seed: u32,
    /// The film that the student chose to ask about.
    pub film: usize,
    pub work: Work,
    pub onwork: Callback<Work>,
    pub onstop: Callback<&'static str>,
}

impl Turn {
    pub fn replied(&self) -> bool {
        self.work.reply != Reply::Pending
    }

    pub fn choice(&self) -> Option<usize> {
        if let Reply::Chose(place) = self.work.reply { Some(place) } else { None }
    }

    /// `before` until the student has replied, and then `after`.
    pub fn either<T>(&self, before: T, after: T) -> T {
        if self.replied() { after } else { before }
    }

    /// A move for the main button, which makes this change to the work.
    pub fn offer(&self, label: &'static str, change: impl FnOnce(&mut Work)) -> Option<Move> {
        let mut work = self.work.clone();
        change(&mut work);
        Some(Move { label, work })
    }

    /// A move that shows the answer, for as long as there is no reply.
    pub fn reveal(&self, label: &'static str) -> Option<Move> {
        self.either(self.offer(label, |work| work.reply = Reply::Shown), None)
    }

    /// A callback for a control, which makes this change to the work.
    pub fn on<T: 'static>(&self, change: impl Fn(&mut Work, T) + 'static) -> Callback<T> {
        let work = self.work.clone();
        self.onwork.reform(move |value| {
            let mut work = work.clone();
            change(&mut work, value);
            work
        })
    }

    pub fn on_choice(&self) -> Callback<usize> {
        self.on(|work, place| work.reply = Reply::Chose(place))
    }

    pub fn on_setting(&self) -> Callback<u32> {
        self.on(|work, setting| work.setting = Some(setting))
    }

    /// Ticks or unticks a film, where `ticked` are those with a tick now.
    pub fn on_tick(&self, ticked: &[usize]) -> Callback<usize> {
        let ticked = ticked.to_vec();
        self.on(move |work, film| {
            let mut films = ticked.clone();
            toggle(&mut films, film);
            work.ticked = Some(films);
        })
    }

    /// Says whether the choice was right, and then `reason`, which must state the answer.
    pub fn judge(&self, right: usize, reason: String) -> String {
        match self.work.reply {
            Reply::Pending => String::new(),
            Reply::Chose(chosen) if chosen == right => format!("[!Right.] {reason}"),
            Reply::Chose(_) => format!("[!Not quite.] {reason}"),
            Reply::Shown => reason,
        }
    }
}

/// What one press of the main button, or of a presenter's remote, does.
#[derive(Clone, PartialEq)]
pub struct Move {
    pub label: &'static str,
    pub work: Work,
}

/// All text is [`Prose`](crate::ui::Prose) markup.
#[derive(Clone, Default, PartialEq)]
pub struct Screen {
    pub catalog: Option<Catalog>,
    pub picture: Html,
    /// Sets the scene. It and the question stay as they are after an answer.
    pub text: String,
    pub question: String,
    pub choices: Vec<String>,
    /// The place of the right choice, once that may be shown.
    pub right: Option<usize>,
    /// Dials, switches and figures.
    pub controls: Html,
    /// What came of the student's last action.
    pub verdict: String,
    /// What is still to be seen here. The lesson moves on only when there is nothing.
    pub owed: Option<Move>,
    /// Whether the stop can be done again on fresh lists.
    pub deals: bool,
}

/// A prediction, with the real run's answer and its reason.
pub struct Question {
    pub prompt: String,
    pub choices: Vec<String>,
    pub right: usize,
    pub reason: String,
}

impl Question {
    pub fn yes_or_no(prompt: impl Into<String>, truth: bool, reason: impl Into<String>) -> Self {
        let (choices, right) = (vec!["Yes".into(), "No".into()], usize::from(!truth));
        Self { prompt: prompt.into(), choices, right, reason: reason.into() }
    }

    /// `truth` is added to the options if they lack it.
    pub fn number(
        prompt: impl Into<String>,
        options: impl IntoIterator<Item = u64>,
        truth: u64,
        reason: String,
    ) -> Self {
        let mut options = Vec::from_iter(options.into_iter().chain([truth]));
        options.sort_unstable();
        options.dedup();
        let choices = options.iter().map(u64::to_string).collect();
        Self {
            prompt: prompt.into(),
            choices,
            right: options.partition_point(|&option| option < truth),
            reason,
        }
    }

    pub fn put(self, turn: &Turn, screen: Screen) -> Screen {
        Screen {
            question: self.prompt,
            choices: self.choices,
            right: turn.replied().then_some(self.right),
            verdict: turn.judge(self.right, self.reason),
            owed: turn.reveal("Show me"),
            ..screen
        }
    }
}
