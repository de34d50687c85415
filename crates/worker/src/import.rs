//! Reading the user's files, which both workers can do.

use std::rc::Rc;

use hushpick_files::{Account, Choices, Limits, Reader, Source, Sources, Unpack};
use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};

use crate::wire::Wire;

/// The files' bytes travel beside the job.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub names: Vec<String>,
    /// Which files are the catalogue, the client's list and the server's; `None` to find out.
    pub places: Option<[Option<usize>; 3]>,
    pub choices: Choices,
}

#[derive(Serialize, Deserialize)]
pub struct Imported {
    pub places: [Option<usize>; 3],
    pub accounts: [Option<Account>; 3],
    pub notes: Vec<String>,
    /// With a table's default settings, or a scenario file's own.
    pub scenario: Result<Wire, String>,
}

/// For the worker that has no code for workbooks or encodings. `static/jobs.js` sends it no packed
/// file. An empty message asks for the other worker; if that cannot be fetched, this one's reading stands.
pub const WITHOUT_UNPACKING: Unpack = Unpack {
    parts: |_, _| Err("this is a workbook or an archive, not text".into()),
    encoding: |_| {
        crate::post_message(&Uint8Array::new_with_length(0));
        "windows-1252"
    },
};

impl Import {
    pub fn perform(self, files: &Array, unpack: Unpack) -> Result<Imported, String> {
        let contents: Vec<Vec<u8>> =
            self.names.iter().map(|_| Uint8Array::new(&files.shift()).to_vec()).collect();
        let sources: Vec<Source<'_>> =
            self.names.iter().zip(&contents).map(|(name, bytes)| Source { name, bytes }).collect();
        let reader = Reader { limits: Limits::PAGE, unpack: Some(unpack) };
        let places = self.places.unwrap_or_else(|| reader.arrange(&sources));
        let [main, lists @ ..] = places.map(|place| sources.get(place?).copied());
        let main = main.ok_or("A table or scenario file is needed first.")?;
        let reading = reader.read(Sources { main, lists }, &self.choices);
        let scenario = reading.draft.map_err(|error| error.to_string()).and_then(|draft| {
            let scenario = draft.validate().map_err(|error| format!("{}: {error}", main.name))?;
            Ok(Wire(Rc::new(scenario)))
        });
        Ok(Imported { places, accounts: reading.accounts, notes: reading.notes, scenario })
    }
}
