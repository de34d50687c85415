mod catalogues;
mod exports;
mod matching;
mod tables;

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
}

fn import(main: &[u8], lists: [Option<&str>; 2], choices: &Choices) -> Result<Import, ReadError> {
    let lists = lists.map(|list| list.map(|text| Source { name: "list", bytes: text.as_bytes() }));
    let reading = Reader { limits: Limits::PAGE, unpack: None }
        .read(Sources { main: Source { name: "main", bytes: main }, lists }, choices);
    Ok(Import { notes: reading.lines(), draft: reading.draft? })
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
