//! Every list that the server could have, one to a column.

use hushpick::Catalog;
use yew::prelude::*;

use crate::ui::Scroller;
use crate::ui::vectors::Entry;

pub struct List {
    pub items: Vec<usize>,
    pub possible: bool,
}

/// `known` says, per item, whether the client knows that the server has it.
pub fn candidate_lists(catalog: &Catalog, known: &[Option<bool>], lists: &[List]) -> Html {
    let class =
        |list: &List| classes!("list", if list.possible { "possible" } else { "ruled-out" });
    let heading = |(number, list): (usize, &List)| {
        let titles = Vec::from_iter(list.items.iter().map(|&item| catalog.label(item))).join(", ");
        let status = if list.possible { "still possible" } else { "ruled out" };
        html! {
            <th scope="col" class={class(list)} title={titles}>
                <span class="unseen">{ format!("List {number}, {status}") }</span>
            </th>
        }
    };
    html! {
        <>
            <Scroller
                class="vectors candidates"
                label="What the client knows of the server's list"
            >
                <table>
                    <thead>
                        <tr>
                            <td />
                            <th scope="col" class="known">{ "server has?" }</th>
                            <>{ for (1..).zip(lists).map(heading) }</>
                        </tr>
                    </thead>
                    <tbody translate="no">
                        for (item, known) in known.iter().enumerate() {
                            <tr>
                                <th scope="row"><bdi>{ catalog.label(item) }</bdi></th>
                                <td class="known">{ Entry::Known(*known).view() }</td>
                                for list in lists {
                                    <td class={class(list)}>
                                        if list.items.contains(&item) {
                                            <span class="dot" role="img" aria-label="on this list" />
                                        }
                                    </td>
                                }
                            </tr>
                        }
                    </tbody>
                </table>
            </Scroller>
            <p class="muted">
                { "✓ known to be there, ✗ known not to be, ? unknown." }
                if !lists.is_empty() {
                    { " Each column of dots is one list that the server could have had; those ruled out are struck through." }
                }
            </p>
        </>
    }
}
