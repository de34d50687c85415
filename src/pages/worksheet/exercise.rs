//! What a worksheet asks, and the answers.

use hushpick::{Goal, Scenario};
use hushpick_files::text;

use crate::pages::wording::{in_full, result_of};
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

/// All text is [`Prose`](crate::ui::Prose) markup.
pub struct Exercise {
    pub rules: Vec<String>,
    pub tables: Vec<Workings>,
    pub tasks: Vec<Task>,
}

/// A table whose blanks hold their answers.
pub struct Workings {
    pub groups: Vec<Group>,
    pub foot: Vec<String>,
    /// The item of each row, if they are not in item order.
    pub order: Option<Vec<usize>>,
}

impl Workings {
    pub fn in_order(mut self, order: Vec<usize>) -> Self {
        for vector in self.groups.iter_mut().flat_map(|group| &mut group.vectors) {
            vector.entries = order.iter().map(|&item| vector.entries[item].clone()).collect();
        }
        Self { order: Some(order), ..self }
    }
}

pub struct Task {
    pub question: String,
    /// `None` for what is answered in the table.
    pub answer: Option<String>,
}

impl Task {
    pub fn new(question: impl Into<String>, answer: impl Into<String>) -> Self {
        Self { question: question.into(), answer: Some(answer.into()) }
    }

    pub fn in_the_table(question: impl Into<String>) -> Self {
        Self { question: question.into(), answer: None }
    }

    pub fn result(scenario: &Scenario) -> Self {
        Self::new("At the end of the run, what is the result?", result_of(scenario))
    }
}

pub fn blank(answer: impl ToString) -> Entry {
    Entry::Blank(Some(answer.to_string()))
}

/// What the run is for, as a sentence.
pub fn aim(scenario: &Scenario) -> String {
    let (settings, noun) = (scenario.settings(), noun_for(scenario.catalog()));
    if settings.method.facts().uses.threshold {
        return format!(
            "The client counts the shared {noun}s, and asks which they are only if there are at least {}.",
            settings.threshold.unwrap_or(1)
        );
    }
    let best = if settings.goal == Goal::Max { "highest" } else { "lowest" };
    format!("The client wants the shared {noun}s with the {best} score.")
}

/// The scores and both lists.
pub fn given(scenario: &Scenario) -> Group {
    let catalog = scenario.catalog();
    let list = |heading, set: &[usize]| {
        Vector::new(heading, (0..catalog.len()).map(|item| Entry::Tick(set.contains(&item))))
    };
    let scores = catalog.items().map(|(_, score)| Entry::Plain(text::score(score)));
    let lists = [list("client", scenario.client()), list("server", scenario.server())];
    Group::new("", [Vector::new("score", scores)].into_iter().chain(lists))
}

/// "score 4: A and C; score 3: D"
pub fn groups_in_words(scenario: &Scenario) -> String {
    let group = |class: &Vec<usize>| {
        format!("score {}: {}", text::score(scenario.catalog().score(class[0])), in_full(class))
    };
    match &scenario.classes()[..] {
        [] => "there are none".into(),
        classes => Vec::from_iter(classes.iter().map(group)).join("; "),
    }
}
