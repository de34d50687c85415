//! What a worksheet asks, and the answers.

use hushpick::Scenario;
use hushpick_files::text;

use crate::pages::wording::{in_full, result_of};
use crate::ui::vectors::{Entry, Group, Vector};

/// All text is [`Prose`](crate::ui::Prose) markup.
#[derive(PartialEq)]
pub struct Exercise {
    pub rules: Vec<String>,
    pub tables: Vec<Workings>,
    pub tasks: Vec<Task>,
}

/// A table whose blanks hold their answers.
#[derive(PartialEq)]
pub struct Workings {
    pub groups: Vec<Group>,
    pub foot: Vec<String>,
}

#[derive(PartialEq)]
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
