//! What a stop is given, and what it shows.

use hushpick::Catalog;
use yew::prelude::*;

/// Where the learner stands with a stop's one action.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reply {
    Pending,
    Chose(usize),
    /// They moved on without choosing, so the answer is shown.
    Skipped,
}

#[derive(Clone, Copy)]
pub struct Turn {
    pub seed: u32,
    /// The film chosen at the first stop.
    pub film: usize,
    pub reply: Reply,
}

impl Turn {
    pub fn replied(self) -> bool {
        self.reply != Reply::Pending
    }

    pub fn choice(self) -> Option<usize> {
        if let Reply::Chose(place) = self.reply { Some(place) } else { None }
    }

    /// `before` until the learner has replied, and then `after`.
    pub fn either<T>(self, before: T, after: T) -> T {
        if self.replied() { after } else { before }
    }
}

/// All text is [`Prose`](crate::ui::Prose) markup.
#[derive(Default)]
pub struct Screen {
    pub catalog: Option<Catalog>,
    pub stage: Html,
    pub text: String,
    pub choices: Vec<String>,
    /// The place of the right choice, where there is one.
    pub right: Option<usize>,
    /// What the main button does while there is no reply, if not simply to show the answer.
    pub action: Option<&'static str>,
    /// Whether the learner has yet to see the way that works.
    pub unresolved: bool,
    pub arithmetic: Option<Html>,
    /// Figures that have been earned by now: name and value.
    pub figures: Vec<(&'static str, String)>,
}

/// A prediction, with the real run's answer and its reason.
pub struct Question {
    pub prompt: String,
    pub choices: Vec<String>,
    pub right: String,
    pub reason: String,
}

impl Question {
    pub fn yes_or_no(prompt: String, truth: bool, reason: String) -> Self {
        let choices = vec!["Yes".to_owned(), "No".to_owned()];
        Self { prompt, right: choices[usize::from(!truth)].clone(), choices, reason }
    }

    /// `options` should hold `truth`; it is added if they do not.
    pub fn number(
        prompt: String,
        options: impl IntoIterator<Item = u64>,
        truth: u64,
        reason: String,
    ) -> Self {
        let options = std::collections::BTreeSet::from_iter(options.into_iter().chain([truth]));
        let choices = options.iter().map(u64::to_string).collect();
        Self { prompt, choices, right: truth.to_string(), reason }
    }

    pub fn put(self, turn: Turn, screen: Screen) -> Screen {
        let Self { prompt, choices, right, reason } = self;
        let place = choices.iter().position(|choice| *choice == right);
        let right = right.trim_end_matches('.');
        let text = match turn.reply {
            Reply::Pending => prompt,
            Reply::Chose(chosen) if Some(chosen) == place => format!("[!Right.] {reason}"),
            Reply::Chose(_) => format!("[!Not quite.] The answer: {right}. {reason}"),
            Reply::Skipped => format!("[!The answer:] {right}. {reason}"),
        };
        Screen { text, choices, right: place, ..screen }
    }
}
