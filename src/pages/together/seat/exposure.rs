//! What queries give away when they are put side by side.

use hushpick::Party;
use hushpick_together::{Comparison, Role};
use yew::prelude::*;

use super::Handle;
use super::boards::vector_board;
use crate::stage::{Cell, Column, Tone};
use crate::ui::{Prose, item_list};

/// One comparison, in words and in columns.
pub fn of(handle: &Handle, comparison: &Comparison) -> Html {
    let (how, databases) = (handle.telling().comparing().0, handle.invitation.databases());
    let text = match comparison.exposed.as_deref() {
        None => not_enough(comparison.queries.len(), databases),
        Some([]) => format!("{how} These show [!nothing of the client's list]. Try other queries."),
        Some(items) => format!("{how} [!The client wants] {}.", item_list(items, usize::MAX)),
    };
    html! { <>{ verdict(handle, text, exposes(comparison)) }{ board(handle, comparison) }</> }
}

/// What the databases on this device could have seen, if it has more than one.
pub fn overheard(handle: &Handle) -> Html {
    let (desk, databases) = (&handle.desk, handle.invitation.databases());
    let held = (1..=databases).filter(|&number| desk.holds(Role::Database(number))).count();
    if held < 2 {
        return Html::default();
    }
    let exposing = Vec::from_iter(desk.overheard().into_iter().filter(exposes));
    let mut items = Vec::from_iter(exposing.iter().flat_map(|one| one.exposed.clone()).flatten());
    items.sort_unstable();
    items.dedup();
    let text = match &items[..] {
        _ if held < handle.invitation.colluders() => not_enough(held, databases),
        [] => "This time, comparing them shows [!nothing of the client's list].".into(),
        items => format!(
            "{} [!The client wants] {}.",
            handle.telling().comparing().0,
            item_list(items, usize::MAX)
        ),
    };
    let heading = match desk.is_alone() {
        true => "If the databases had compared their queries",
        false => "What this phone could have seen in its queries",
    };
    html! {
        <>
            <h3>{ heading }</h3>
            { verdict(handle, text, !items.is_empty()) }
            if !exposing.is_empty() {
                <details>
                    <summary>{ "See the queries side by side" }</summary>
                    <div class="stack">{ for exposing.iter().map(|one| board(handle, one)) }</div>
                </details>
            }
        </>
    }
}

fn exposes(comparison: &Comparison) -> bool {
    comparison.exposed.as_ref().is_some_and(|items| !items.is_empty())
}

fn not_enough(held: usize, databases: usize) -> String {
    format!(
        "[!Nothing yet.] Under this method, {held} of the {databases} queries still look like pure chance together. It takes every database's."
    )
}

fn verdict(handle: &Handle, text: String, is_exposed: bool) -> Html {
    html! {
        <p class={if is_exposed { "exposed" } else { "limit" }} data-testid="exposure">
            <Prose {text} catalog={handle.invitation.catalog().clone()} />
        </p>
    }
}

fn board(handle: &Handle, comparison: &Comparison) -> Html {
    let Comparison { rows, queries, difference, exposed, .. } = comparison;
    let shows = |gap: u32| gap != 0 && exposed.is_some();
    let cell = |&gap: &u32| {
        Cell::new(gap, if gap == 0 { Tone::Faint } else { Tone::Strong }).ringed_if(shows(gap))
    };
    let marked = (0..rows.len()).filter(|&row| shows(difference[row])).collect();
    let gaps = html! {
        <Column
            class="learned"
            name={handle.telling().comparing().1}
            cells={Vec::from_iter(difference.iter().map(cell))}
        />
    };
    vector_board(&handle.invitation, Party::Server, rows, queries, marked, gaps)
}
