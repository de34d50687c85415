//! One plain sentence or two for each step, as [`Prose`](crate::ui::Prose) markup.

mod decisions;
mod probe;
mod probes;
mod sealed;
mod shares;
mod sweep;

use hushpick::method::{DatabasesLearn, Family};
use hushpick_files::text::count;
use hushpick_recorder::{ClientView, Moment};

use crate::stage::Scene;
use crate::ui::methods;

/// How the runs of one family of methods are told.
struct Telling {
    /// What the method sets out to do.
    opening: fn(&Scene) -> String,
    /// The steps between the first and the last.
    for_the_client: fn(&Scene, &ClientView) -> String,
    /// What the client spent and what it was spared.
    payoff: fn(&Scene, &ClientView) -> String,
    /// The steps before the last.
    for_a_database: fn(&Scene) -> String,
    /// The client's phases before it tells the result, and the one under way.
    phases: fn(&Scene) -> (Vec<&'static str>, &'static str),
}

fn telling(scene: &Scene) -> &'static Telling {
    match scene.settings.method.family() {
        Family::Probes => &probes::TELLING,
        Family::Sweep => &sweep::TELLING,
        Family::Sealed => &sealed::TELLING,
    }
}

pub fn sentence(scene: &Scene) -> String {
    match (&scene.view.client, scene.view.moment) {
        (Some(_), Moment::Start) => start(scene),
        (Some(client), Moment::Announce) => announce(scene, client),
        (Some(client), _) => (telling(scene).for_the_client)(scene, client),
        (None, Moment::Announce) => overheard(scene),
        (None, _) => (telling(scene).for_a_database)(scene),
    }
}

/// The names of the run's phases, and the place of the one under way.
pub fn phases(scene: &Scene) -> (Vec<&'static str>, Option<usize>) {
    let (mut names, now) = match scene.view.client {
        Some(_) => (telling(scene).phases)(scene),
        None => (vec!["Answer"], "Answer"),
    };
    names.push("Tell");
    let now = match scene.view.moment {
        Moment::Start => "",
        Moment::Rank => "Rank",
        Moment::Announce => "Tell",
        _ => now,
    };
    let current = names.iter().position(|&name| name == now);
    (names, current)
}

fn start(scene: &Scene) -> String {
    let noun = scene.noun;
    if scene.catalog.is_empty() {
        return "Type a title and press Enter for the next, or paste a list. Then give each a score, and tick who has it.".into();
    }
    if scene.view.server.is_some() && scene.client_size + scene.server_size == 0 {
        return format!(
            "Both lists are empty. Tick the {noun}s that the [@client] wants and those that the [@server] has, and check the scores."
        );
    }
    (telling(scene).opening)(scene)
}

fn announce(scene: &Scene, client: &ClientView) -> String {
    let news = match (scene.winners().is_empty(), client.overlap) {
        _ if client.set.is_empty() && scene.download() == 0 => {
            return "The client's list is empty, so it has nothing to ask. It tells the server that there is no common item.".into();
        }
        (true, Some(_)) => format!("that too few {}s are shared", scene.noun),
        (true, None) => "that there is no common item".into(),
        (false, _) => "the [@result]".into(),
    };
    format!("The client tells the server {news}. {}", (telling(scene).payoff)(scene, client))
}

fn download_in_words(scene: &Scene) -> String {
    format!("[!{}]", count(scene.download(), methods::unit(scene.settings.method)))
}

/// The client's items of which it has learned nothing, if there are any.
fn unknown_in_words(scene: &Scene, client: &ClientView) -> Option<String> {
    let mut unknown = client.set.clone();
    unknown.retain(|&item| client.known[item].is_none());
    (!unknown.is_empty()).then(|| scene.few_in_words(&unknown, &format!("other {}", scene.noun)))
}

/// What a database knows at the end.
fn overheard(scene: &Scene) -> String {
    let traffic = match scene.settings.databases_learn() {
        DatabasesLearn::QueryCount => {
            "But their number and rounds depend on the client's list, and at worst give all of it away."
        }
        DatabasesLearn::ListSize => "Their number depends only on the size of the client's list.",
        DatabasesLearn::WinningScore => {
            "The number of rounds showed the winning score, which the result implies."
        }
        DatabasesLearn::Nothing => "Every list would have caused the same traffic.",
    };
    format!("The client announces the [@result]. The queries themselves said nothing. {traffic}")
}
