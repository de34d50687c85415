//! This run's download beside that of asking about every item.

use hushpick_files::text::count;
use yew::prelude::*;

use super::Values;
use crate::ui::{Marks, When};

/// More marks than this are drawn smaller.
const LARGE_MARKS: usize = 8;

/// `was` is the naive download before the last edit, if that changed it.
pub fn view(values: &Values, so_far: usize, was: Option<AttrValue>) -> Html {
    let (lengths, unit) = ([values.download, values.naive as usize], values.unit);
    let longest = lengths[0].max(lengths[1]);
    let picture = |line: usize, arrived: usize| {
        let label = count(lengths[line], unit);
        let Some(mut marks) = values.marks.as_ref().map(|both| both[line].clone()) else {
            let share = |part: usize, of: usize| 100 * part / of.max(1);
            let (width, done) = (share(lengths[line], longest), share(arrived, lengths[line]));
            let style = format!("width:{width}%;--done:{done}%");
            return html! { <span class="tally-bar" {style} role="img" aria-label={label} /> };
        };
        marks.iter_mut().skip(arrived).for_each(|mark| mark.when = When::Future);
        html! { <Marks {marks} {label} /> }
    };
    let plural = if values.naive == 1 { "" } else { "s" };
    html! {
        <div class={classes!("tally", (longest > LARGE_MARKS).then_some("fine"))}>
            <span>{ "This run" }</span>
            <span>{ picture(0, so_far) }</span>
            <span class="baseline">{ "Asking about all" }</span>
            <span>{ picture(1, 0) }</span>
            <span class="amount">
                if let Some(was) = was { <span class="was">{ format!("was {was}") }</span> }
                <span data-testid="naive-download">{ values.naive }</span>
                if values.method.family().splits() { { format!(" {unit}{plural}") } }
            </span>
        </div>
    }
}
