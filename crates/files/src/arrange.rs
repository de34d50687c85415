//! Which of several files, given in any order, is the catalogue and whose the lists are.

use crate::account::Account;
use crate::choices::Choices;
use crate::reader::Reader;
use crate::source::Source;
use crate::table::{Columns, Role};

/// From the least like a catalogue to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Names,
    UnscoredExport,
    Table,
    PersonalScores,
    PublicScores,
    Catalogue,
    Scenario,
}

impl Kind {
    fn is_export(self) -> bool {
        matches!(self, Self::UnscoredExport | Self::PersonalScores | Self::PublicScores)
    }
}

impl Reader {
    /// The places among `sources` of the catalogue, the client's list and the server's.
    pub fn arrange(&self, sources: &[Source<'_>]) -> [Option<usize>; 3] {
        let kinds: Vec<(Kind, usize)> = sources.iter().map(|source| self.kind(*source)).collect();
        let says = |place: usize, word| sources[place].name.to_lowercase().contains(word);
        let is_pair = kinds.len() == 2 && kinds.iter().all(|kind| kind.0.is_export());
        let likeness = |&place: &usize| {
            let (kind, size) = kinds[place];
            let is_list =
                ["watchlist", "client", "server"].into_iter().any(|word| says(place, word));
            // Of two exports, the first that has scores is the catalogue.
            let rank = if is_pair { (Kind::Table, false, 0) } else { (kind, !is_list, size) };
            (kind >= Kind::PersonalScores, rank, std::cmp::Reverse(place))
        };
        let main = (0..sources.len()).max_by_key(likeness);
        let mut others = (0..sources.len()).filter(|&place| Some(place) != main);
        let (first, second) = (others.next(), others.next());
        let is_server = |place| says(place, "server") || is_pair && !says(place, "client");
        if first.is_some_and(is_server) || second.is_some_and(|place| says(place, "client")) {
            [main, second, first]
        } else {
            [main, first, second]
        }
    }

    /// A file's kind, and its number of lines.
    fn kind(&self, source: Source<'_>) -> (Kind, usize) {
        let open = |slot| self.open(source, slot, &Choices::default(), &mut Account::default());
        // An archive that has a usual list is an export; a workbook of several tables is not.
        let document = match open(0) {
            Ok(document) => document,
            Err(error) if error.needs.is_none() => return (Kind::Names, 0),
            Err(_) if open(1).is_ok() => return (Kind::UnscoredExport, 0),
            Err(_) => return (Kind::Catalogue, 0),
        };
        let layout = document.layout(&[]);
        let columns = Columns::new(&layout);
        let is_export = columns.site.is_some_and(|site| site.is_export);
        let named = columns.by_header(Role::Score);
        let kind = match named.first() {
            _ if document.is_json(source.name) => Kind::Scenario,
            _ if !layout.is_table() => Kind::Names,
            None if is_export => Kind::UnscoredExport,
            None if columns.find(Role::Score, None).is_err() || !layout.has_header() => Kind::Table,
            Some(&score) if is_export && columns.is_personal(score) => Kind::PersonalScores,
            _ if is_export => Kind::PublicScores,
            _ => Kind::Catalogue,
        };
        (kind, document.text.lines().count())
    }
}
