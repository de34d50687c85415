use hushpick::{Catalog, Party};
use yew::prelude::*;

use super::RowOrder;
use crate::state::{Edit, Editor, Spot};
use crate::ui::tinted;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub party: Party,
    pub catalog: Catalog,
    /// `None` where the viewer does not hold it.
    pub set: Option<Vec<usize>>,
    #[prop_or_default]
    pub ontoggle: Option<Callback<usize>>,
    /// Names for the lines at the foot of the tiles beside it.
    #[prop_or_default]
    pub sums: [&'static str; 3],
    /// A phone shows only the columns in play.
    #[prop_or(true)]
    pub in_play: bool,
}

/// A party's list, as a tick on each of its items.
#[component]
pub fn Ticks(Props { party, catalog, set, ontoggle, sums, in_play }: &Props) -> Html {
    let (who, heading) =
        if *party == Party::Client { ("Client", "wants") } else { ("Server", "has") };
    let order = use_context::<RowOrder>().unwrap_or_default();
    let tick = |set: &[usize], item: usize| {
        let (held, row) = (set.contains(&item), order.row(item));
        html! {
            <Tick
                {who}
                title={catalog.label(item).to_owned()}
                {item}
                {held}
                {row}
                ontoggle={ontoggle.clone()}
            />
        }
    };
    html! {
        <div class={classes!("column", "ticks", in_play.then_some("in-play"))}>
            <div class="ends">
                <div class="head">
                    <span>{ if set.is_some() { heading } else { "hidden" } }</span>
                </div>
                if *party == Party::Server {
                    <div class="foot">for line in sums { <span>{ tinted(line) }</span> }</div>
                }
            </div>
            if let Some(set) = set {
                <div class="cells set">{ for (0..catalog.len()).map(|item| tick(set, item)) }</div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TickProps {
    who: &'static str,
    title: String,
    item: usize,
    held: bool,
    row: Option<usize>,
    ontoggle: Option<Callback<usize>>,
}

#[component]
fn Tick(TickProps { who, title, item, held, row, ontoggle }: &TickProps) -> Html {
    let item = *item;
    let class = classes!("tick", held.then_some("held"));
    let style = row.map(|row| format!("grid-row:{row}"));
    match ontoggle {
        Some(ontoggle) => html! {
            <button
                type="button"
                {class}
                {style}
                aria-label={format!("{who} has {title}")}
                aria-pressed={held.to_string()}
                onclick={ontoggle.reform(move |_| item)}
            />
        },
        None => html! {
            <span
                {class}
                {style}
                role="img"
                aria-label={format!("{who} {} {title}", if *held { "has" } else { "lacks" })}
            />
        },
    }
}

/// A callback for [`Ticks`] that lasts from one drawing to the next.
#[hook]
pub fn use_toggle(editor: Option<&Editor>, party: Party) -> Option<Callback<usize>> {
    let toggle = use_memo(editor.map(|editor| editor.onedit.clone()), |onedit| {
        let edit =
            move |item| Edit { spot: Spot::Toggle(party, item), text: String::new(), typed: false };
        onedit.as_ref().map(|onedit| onedit.reform(edit))
    });
    (*toggle).clone()
}
