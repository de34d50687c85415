//! What the exercises have in common where each database gets a share of the question, in bits.

use hushpick::{ChaCha, Scenario};
use hushpick_files::text::count;
use hushpick_lab::{columns, variant};
use hushpick_recorder::{Recording, Row, ShareRound, View, Viewpoint};

use super::exercise::{Task, Workings, aim, blank, given};
use crate::state::presets::noun_for;
use crate::ui::methods::caveat;
use crate::ui::vectors::{Entry, Group, Vector};

/// A run with no more databases than the page has room for.
pub struct SheetRun {
    pub recording: Recording,
    pub view: View,
    pub databases: usize,
    real_databases: usize,
}

impl SheetRun {
    pub fn new(real: &Scenario, most_databases: usize) -> Self {
        let real_databases = real.settings().databases;
        let databases = real_databases.min(most_databases);
        let fewer = variant(real, |settings| settings.databases = databases);
        let mut randomness = ChaCha::from_seed(real.settings().seed.unwrap_or(0));
        let recording = Recording::new(fewer.as_ref().unwrap_or(real), &mut randomness);
        let view = recording.view(usize::MAX, Viewpoint::Everyone);
        Self { recording, view, databases, real_databases }
    }

    pub fn noun(&self) -> &'static str {
        noun_for(self.recording.scenario().catalog())
    }

    /// The rules, around a sentence on how the method goes.
    pub fn rules(&self, how: &str) -> Vec<String> {
        let (scenario, databases) = (self.recording.scenario(), self.databases);
        let in_place_of = match self.real_databases {
            more if more > databases => format!(" in place of {more}, to fit the page"),
            _ => String::new(),
        };
        let method = scenario.settings().method;
        let rule = format!(
            "{} The method is {}, with {databases} databases{in_place_of}. {how} The [XOR] of some bits is 1 if an odd number of them are 1, and otherwise 0.",
            aim(scenario),
            method.name()
        );
        [rule].into_iter().chain(caveat(method)).collect()
    }

    /// The tasks, with those of answering after the first, and one on cheating at the end.
    pub fn tasks(&self, answering: Vec<Task>, cheating: Task) -> Vec<Task> {
        let cost = self.recording.outcome().cost;
        let asking = Task::in_the_table(format!(
            "The question is 1 for each {} on the client's list, and otherwise 0. Fill it in, then the last query, so that the [XOR] of a row's queries is its question.",
            self.noun()
        ));
        let closing = [
            Task::result(self.recording.scenario()),
            Task::new(
                "How many rounds does the run take, and how many bits does the client download?",
                format!("{} and {}", count(cost.rounds, "round"), count(cost.download, "bit")),
            ),
            Task::new(
                "How many databases must compare their queries to read the question?",
                "all of them: any fewer hold only random bits",
            ),
            cheating,
        ];
        [asking].into_iter().chain(answering).chain(closing).collect()
    }

    /// A column for each database, holding the row that `pick` takes from its share.
    pub fn each(
        &self,
        heading: &str,
        pick: fn(&ShareRound, usize) -> &Option<Row>,
        entry: impl Fn(usize, u32) -> Entry,
    ) -> Group {
        let vector = |database: usize| {
            let bits = columns::gather(&self.view, |round| pick(round, database - 1));
            Vector::partial(database.to_string(), &bits, |bit| entry(database, bit))
        };
        Group::new(heading, (1..=self.databases).map(vector))
    }

    /// The whole table, with `between` standing between the queries and the masks.
    pub fn workings(&self, between: Vec<Group>) -> Workings {
        let to_fill = |heading: &str, pick: fn(&ShareRound) -> &Option<Row>| {
            Group::new("", [Vector::partial(heading, &columns::gather(&self.view, pick), blank)])
        };
        let query = |database, bit| match database == self.databases {
            true => blank(bit),
            false => Entry::plain(bit),
        };
        let before = vec![
            given(self.recording.scenario()),
            to_fill("question [w]", |round| &round.wanted),
            self.each("Query to database", |round, at| &round.shares[at].query, query),
        ];
        let after = vec![
            self.each(
                "Mask of database",
                |round, at| &round.shares[at].mask,
                |_, bit| Entry::plain(bit),
            ),
            self.each(
                "Answer of database",
                |round, at| &round.shares[at].answer,
                |_, bit| blank(bit),
            ),
            to_fill("[XOR]", |round| &round.sum),
        ];
        Workings { groups: [before, between, after].concat(), foot: Vec::new(), order: None }
    }
}
