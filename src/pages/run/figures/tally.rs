//! This run's download beside that of asking about every item.

use std::rc::Rc;

use hushpick_files::text::count;
use yew::prelude::*;

use super::Ending;
use crate::stage::Scene;
use crate::ui::{Mark, Marks, When};

/// More marks than this are drawn smaller.
const LARGE_MARKS: usize = 8;
/// More marks than this do not fit on a line, so bars take their place.
const MARKS_IN_LINE: usize = 14;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub ending: Option<Rc<Ending>>,
    /// The naive download before the last edit, if that changed it.
    pub was: Option<AttrValue>,
}

#[component]
pub fn Tally(Props { scene, ending, was }: &Props) -> Html {
    let (so_far, unit) = (scene.download(), scene.settings.method.family().unit());
    let own = ending.as_ref().map_or_else(|| scene.marks(), |ending| ending.marks.clone());
    let naive = Mark::for_probes(scene.client_size, scene.settings.databases);
    let longest = own.len().max(naive.len());
    let picture = |mut marks: Vec<Mark>, arrived: usize| {
        let label = count(marks.len(), unit);
        if longest > MARKS_IN_LINE {
            let share = |part: usize, of: usize| 100 * part / of.max(1);
            let (width, done) = (share(marks.len(), longest), share(arrived, marks.len()));
            let style = format!("width:{width}%;--done:{done}%");
            return html! { <span class="tally-bar" {style} role="img" aria-label={label} /> };
        }
        marks.iter_mut().skip(arrived).for_each(|mark| mark.when = When::Future);
        html! { <Marks {marks} {label} /> }
    };
    let given_away = match ending {
        Some(ending) => ending.given_away.clone(),
        None => format!("That would give away every shared {}.", scene.noun),
    };
    let plural = if naive.len() == 1 { "" } else { "s" };
    html! {
        <div class={classes!("tally", (longest > LARGE_MARKS).then_some("fine"))}>
            <span>{ "This run" }</span>
            <span class="own">{ picture(own, so_far) }</span>
            <span>{ "Asking about all" }</span>
            <span>{ picture(naive, 0) }</span>
            <span class="amount">
                if let Some(was) = was { <span class="was">{ format!("was {was}") }</span> }
                <span data-testid="naive-download">{ scene.naive_download }</span>
                if scene.settings.method.family().splits() { { format!(" {unit}{plural}") } }
            </span>
            <p data-testid="given-away">{ scene.prose(given_away) }</p>
        </div>
    }
}
