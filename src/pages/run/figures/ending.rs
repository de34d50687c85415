//! The figures of the finished run, and what the last edit did to them.

use hushpick::method::ClientLearns;
use hushpick_files::text::count;
use hushpick_recorder::ClientView;

use super::Values;
use crate::stage::Scene;
use crate::state::Playback;

/// Each figure's value before the last edit, where that changed it.
#[derive(Default, PartialEq)]
pub struct Earlier {
    pub result: Option<String>,
    pub search: Option<String>,
    pub rank: Option<String>,
    pub size: Option<String>,
    pub download: Option<String>,
    pub naive: Option<String>,
}

impl Earlier {
    fn between(before: &Values, now: &Values) -> Self {
        let changed = |before: &String, now: &String| {
            (before != now).then(|| if before == "–" { "none".into() } else { before.clone() })
        };
        let amount = |was: u64, is: u64| match before.unit == now.unit {
            true => (was != is).then(|| was.to_string()),
            false => Some(count(was, before.unit)),
        };
        let is_same_figure = before.search.0 == now.search.0;
        Self {
            result: changed(&before.result, &now.result),
            search: changed(&before.search.3, &now.search.3).filter(|_| is_same_figure),
            rank: changed(&before.rank, &now.rank),
            size: changed(&before.size, &now.size),
            download: amount(before.download as u64, now.download as u64),
            naive: (before.naive != now.naive).then(|| before.naive.to_string()),
        }
    }
}

/// How a run ends, as far as the viewpoint knows by then.
#[derive(PartialEq)]
pub struct Ending {
    pub values: Values,
    /// Markup for what more the naive method would give away.
    pub given_away: String,
    /// `None` unless the run has just been edited.
    pub earlier: Option<Earlier>,
}

impl Ending {
    /// `scene` is the last of the run.
    pub fn of(finished: &Playback, scene: &Scene) -> Self {
        let values = Values::of(scene);
        let client = scene.view.client.as_ref();
        let before = client.and(finished.before_edit()).map(|run| Values::of(&Scene::new(&run)));
        Self {
            given_away: client.map(|client| given_away(scene, client)).unwrap_or_default(),
            earlier: before.map(|before| Earlier::between(&before, &values)),
            values,
        }
    }

    /// What the last edit did, as plain text.
    pub fn changes_in_words(&self) -> Option<String> {
        let (earlier, now) = (self.earlier.as_ref()?, &self.values);
        let figures = [
            ("The result", &earlier.result, now.result.clone()),
            ("R", &earlier.rank, now.rank.clone()),
            ("That group's size", &earlier.size, now.size.clone()),
            ("The download", &earlier.download, count(now.download, now.unit)),
            ("Asking about all", &earlier.naive, count(now.naive, now.unit)),
            (&now.search.1, &earlier.search, now.search.3.clone()),
        ];
        let changes = Vec::from_iter(figures.into_iter().filter_map(|(name, was, is)| {
            let is = if is == "–" { "none" } else { &is };
            Some(format!("{name}: {is} (was {}).", was.as_ref()?))
        }));
        Some(if changes.is_empty() { "No figure changed.".into() } else { changes.join(" ") })
    }
}

fn given_away(scene: &Scene, client: &ClientView) -> String {
    let mut extra = client.set.clone();
    let opening = match scene.settings.method.facts().client_learns {
        ClientLearns::Best | ClientLearns::CountThenIntersection => {
            extra.retain(|&item| client.known[item].is_none());
            "That would give away"
        }
        ClientLearns::Intersection => {
            let groups = scene.catalog.classes(scene.settings.goal, extra);
            let is_match =
                |group: &Vec<usize>| group.iter().any(|&own| client.known[own] == Some(true));
            let worse = groups.into_iter().skip_while(|group| !is_match(group)).skip(1);
            extra = worse.flatten().collect();
            "Beyond the result, that gives away"
        }
    };
    let named = |items: &[usize]| scene.few_in_words(items, &format!("more {}", scene.noun));
    let Some(server) = scene.view.server.as_ref().filter(|_| !extra.is_empty()) else {
        return match extra.is_empty() {
            true => format!("{opening} nothing more."),
            false => format!("{opening} whether the server has {}.", named(&extra)),
        };
    };
    let (held, lacked): (Vec<usize>, _) = extra.iter().partition(|own| server.set.contains(own));
    let facts = match (held.is_empty(), lacked.is_empty()) {
        (_, true) => format!("has {}", named(&held)),
        (true, _) => format!("lacks {}", named(&lacked)),
        _ => format!("has {}, and lacks {}", named(&held), scene.few_in_words(&lacked, "other")),
    };
    format!("{opening} that the server {facts}.")
}

#[cfg(test)]
mod tests {
    use hushpick::Method;
    use hushpick_lab::variant;
    use hushpick_recorder::Viewpoint;

    use super::*;
    use crate::state::presets;

    #[test]
    fn what_asking_about_all_gives_away_depends_on_the_method_and_the_viewpoint() {
        let words = |preset, method, viewpoint| {
            let scenario = variant(&presets::preset(preset), |own| own.method = method).unwrap();
            let mut run = Playback::new(&scenario).unwrap().finished();
            run.watch_as(viewpoint);
            Ending::of(&run, &Scene::new(&run)).given_away
        };
        let (all, paper) = (Viewpoint::Everyone, Method::Sequential);
        assert_eq!(words(0, paper, all), "That would give away that the server has [#3].");
        assert_eq!(words(0, Method::Sweep, all), words(0, paper, all));
        assert!(words(0, paper, Viewpoint::Client).ends_with("whether the server has [#3]."));
        assert_eq!(words(0, paper, Viewpoint::Database(1)), "");
        assert!(
            words(0, Method::Naive, all).ends_with("that gives away that the server has [#3].")
        );
        assert!(words(2, paper, all).ends_with("has [#2] and [#3], and lacks [#0]."));
        assert!(words(4, paper, all).ends_with("nothing more."));
    }

    #[test]
    fn a_change_of_method_says_what_the_unit_was() {
        let movie = presets::movie();
        let after = |change: fn(&mut hushpick::Settings)| {
            let run =
                Playback::new(&movie).unwrap().rerun(&variant(&movie, change).unwrap(), false);
            let run = run.unwrap().finished();
            Ending::of(&run, &Scene::new(&run)).changes_in_words().unwrap()
        };
        assert_eq!(after(|own| own.seed = Some(1)), "No figure changed.");
        assert_eq!(
            after(|own| own.databases = 5),
            "The download: 4 numbers (was 5). Asking about all: 5 numbers (was 6)."
        );
        assert!(after(|own| own.method = Method::Sweep).contains("18 bits (was 5 numbers)"));
    }
}
