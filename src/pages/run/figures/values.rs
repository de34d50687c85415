//! The figures at one step, as text.

use hushpick::Method;
use hushpick_recorder::Moment;

use crate::stage::Scene;
use crate::ui::{Mark, methods};

/// More marks than this do not fit on a line.
const MARKS_IN_LINE: usize = 14;

/// What a viewpoint knows at one step. Each value is "?" until it is known.
#[derive(PartialEq)]
pub struct Values {
    pub method: Method,
    pub noun: &'static str,
    pub has_started: bool,
    /// A database has this figure in place of the client's.
    pub received: Option<usize>,
    pub solution: Option<Vec<usize>>,
    /// The winners' names, which scripts rely on.
    pub names: String,
    /// The result as people read it.
    pub result: String,
    /// The figure that describes the method's search: its test id, name, symbol and value.
    pub search: (&'static str, String, &'static str, String),
    pub rank: String,
    pub size: String,
    pub download: usize,
    pub naive: u64,
    /// The marks of those two downloads, unless there are too many to draw.
    pub marks: Option<[Vec<Mark>; 2]>,
    pub unit: &'static str,
}

impl Values {
    pub fn of(scene: &Scene) -> Self {
        let (method, solution) = (scene.settings.method, scene.view.solution.as_ref());
        let unknown = if solution.is_some() || !method.ranks_classes() { "–" } else { "?" };
        let or_unknown = |value: Option<usize>| value.map_or(unknown.into(), |own| own.to_string());
        let names = |winners: &Vec<usize>| {
            Vec::from_iter(winners.iter().map(|&item| scene.catalog.name(item))).join(", ")
        };
        let result = match solution {
            None => "?".into(),
            Some(winners) if !winners.is_empty() => scene.titles(winners),
            Some(_) if method.facts().uses.threshold => "too few".into(),
            Some(_) => "none".into(),
        };
        let sizes = Vec::from_iter(scene.groups().iter().map(|group| group.len().to_string()));
        let search = if method.family().splits() {
            ("rounds", "Rounds".into(), "", scene.rounds().len().to_string())
        } else if method.facts().uses.threshold {
            let overlap = scene.view.client.as_ref().and_then(|client| client.overlap);
            let overlap = overlap.map_or("?".into(), |common| common.to_string());
            ("overlap", format!("Number of shared {}s", scene.noun), "[M]", overlap)
        } else {
            let sizes = if sizes.is_empty() { unknown.into() } else { sizes.join(", ") };
            ("alpha", "Group sizes".into(), "[α]", sizes)
        };
        let (download, is_database) = (scene.download(), scene.view.client.is_none());
        let fits = !is_database && download.max(scene.naive_download as usize) <= MARKS_IN_LINE;
        let naive_marks = || Mark::for_probes(scene.client_size, scene.settings.databases);
        Self {
            method,
            noun: scene.noun,
            has_started: scene.view.moment != Moment::Start,
            received: is_database.then(|| scene.queries()),
            solution: solution.cloned(),
            marks: fits.then(|| [scene.marks(), naive_marks()]),
            names: solution.map_or("?".into(), names),
            result,
            search,
            rank: or_unknown(scene.rank()),
            size: or_unknown(scene.rank().map(|rank| scene.group(rank - 1).len())),
            download,
            naive: scene.naive_download,
            unit: methods::unit(method),
        }
    }
}
