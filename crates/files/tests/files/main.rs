mod catalogues;
mod exports;
mod guesses;
mod matching;
mod mismatches;
mod tables;
mod typed;
mod works;

use hushpick::{CatalogBuilder, Draft};
use hushpick_files::{
    Choice, Choices, Decimal, Limits, Need, ReadError, Reader, Role, Source, Sources,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Debug)]
struct Import {
    draft: Draft,
    notes: Vec<String>,
    doubts: Vec<Choice>,
}

impl Import {
    fn says(&self, words: &str) -> bool {
        self.notes.iter().any(|note| note.contains(words))
    }
}

fn import(main: &[u8], lists: [Option<&str>; 2], choices: &Choices) -> Result<Import, ReadError> {
    let lists = lists.map(|list| list.map(|text| Source { name: "list", bytes: text.as_bytes() }));
    let reading = Reader { limits: Limits::PAGE, unpack: None }
        .read(Sources { main: Source { name: "main", bytes: main }, lists }, choices);
    let doubts = reading.accounts.iter().flatten().flat_map(|account| &account.doubts);
    let doubts = doubts.map(|doubt| doubt.settled_by).collect();
    Ok(Import { notes: reading.lines(), doubts, draft: reading.draft? })
}

fn read(main: impl AsRef<[u8]>) -> Result<Draft, String> {
    import(main.as_ref(), [None; 2], &Choices::default())
        .map(|import| import.draft)
        .map_err(|error| error.to_string())
}

/// A catalogue, with the client's list if there is one.
fn against(catalogue: &str, list: Option<&str>) -> Result<Import, ReadError> {
    let choices = Choices { sets: [Need::Optional; 2], ..Choices::default() };
    import(catalogue.as_bytes(), [list, None], &choices)
}

/// Its items, as `name=score` with a bar between them.
fn items(table: &str) -> String {
    let catalog =
        against(table, None).unwrap_or_else(|error| panic!("{table}: {error}")).draft.catalog;
    Vec::from_iter(catalog.items().map(|(name, score)| format!("{name}={score}"))).join("|")
}

/// The names of the items that a list finds, with a bar between them.
fn found(catalogue: &str, list: &str) -> String {
    let draft =
        against(catalogue, Some(list)).unwrap_or_else(|error| panic!("{list}: {error}")).draft;
    Vec::from_iter(draft.client.iter().map(|&item| draft.catalog.name(item))).join("|")
}
