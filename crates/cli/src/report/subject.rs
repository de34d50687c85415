use std::io::{self, Write};

use hushpick::{Catalog, Event, Field, Outcome, Settings, theory};

/// The run that a report is about, as far as the client knows it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub catalog: &'a Catalog,
    pub settings: &'a Settings,
    pub field: Field,
    pub client: &'a [usize],
    /// Unknown when the parties are apart.
    pub server_size: Option<usize>,
}

impl Subject<'_> {
    /// α: the sizes of the client's classes, best first.
    pub fn class_sizes(&self) -> Vec<usize> {
        let classes = self.catalog.classes(self.settings.goal, self.client.iter().copied());
        classes.iter().map(Vec::len).collect()
    }

    pub fn naive_download(&self) -> u64 {
        theory::download_for(self.client.len(), self.settings.databases)
    }
}

/// Writes a run as it happens, so that not even a transcript has to be kept.
pub trait Report {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()>;
    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()>;
    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()>;
}
