//! One party's panel: its face, and a row for each film. Panels side by side have level rows.

use hushpick::Catalog;
use yew::prelude::*;

use crate::ui::{Face, Mood, Prose, Who};

#[derive(Clone, PartialEq)]
pub struct Column {
    /// [`Prose`] markup.
    pub heading: String,
    /// One for each film of the catalogue.
    pub cells: Vec<Html>,
}

impl Column {
    pub fn new(heading: impl Into<String>, cells: impl IntoIterator<Item = Html>) -> Self {
        Self { heading: heading.into(), cells: cells.into_iter().collect() }
    }
}

/// Rows under a heading of their own.
#[derive(Clone, Default, PartialEq)]
pub struct Group {
    /// [`Prose`] markup.
    pub heading: String,
    pub films: Vec<usize>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub who: Who,
    pub name: AttrValue,
    #[prop_or_default]
    pub mood: Mood,
    /// With no catalogue there are no rows.
    #[prop_or_default]
    pub catalog: Option<Catalog>,
    /// Whether the titles are drawn here. A screen reader always gets them.
    #[prop_or_default]
    pub titled: bool,
    #[prop_or_default]
    pub columns: Vec<Column>,
    /// By default every film has a row, in order.
    #[prop_or_default]
    pub groups: Option<Vec<Group>>,
    /// Gives each title a tick box.
    #[prop_or_default]
    pub ontick: Option<Callback<usize>>,
    #[prop_or_default]
    pub ticked: Vec<usize>,
    /// What stands under the rows.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Actor(props: &Props) -> Html {
    let side = if props.who == Who::Client { "client" } else { "server" };
    let short_name = props.name.strip_prefix("Database").map(|number| format!("DB{number}"));
    html! {
        <div
            class={classes!("actor", side, props.titled.then_some("titled"))}
            role="group"
            aria-label={&props.name}
        >
            <h3>
                <Face who={props.who} mood={props.mood} />
                <span data-short={short_name}>{ &props.name }</span>
            </h3>
            if let Some(catalog) = &props.catalog { { table(props, catalog) } }
            { props.children.clone() }
        </div>
    }
}

fn table(Props { titled, columns, groups, ontick, ticked, .. }: &Props, catalog: &Catalog) -> Html {
    let all = || vec![Group { films: (0..catalog.len()).collect(), ..Group::default() }];
    let title = |film: usize| {
        let text = html! { <span translate="no">{ catalog.label(film) }</span> };
        html! {
            if let Some(ontick) = ontick {
                <label>
                    <input
                        type="checkbox"
                        checked={ticked.contains(&film)}
                        onchange={ontick.reform(move |_| film)}
                    />
                    { text }
                </label>
            } else {
                <span class={classes!((!titled).then_some("unseen"))}>{ text }</span>
            }
        }
    };
    html! {
        <table>
            <thead>
                <tr>
                    <td />
                    for column in columns {
                        <th scope="col"><Prose text={column.heading.clone()} /></th>
                    }
                </tr>
            </thead>
            for group in groups.clone().unwrap_or_else(all) {
                <tbody>
                    if !group.heading.is_empty() {
                        <tr class="heads-group">
                            <th scope="rowgroup" colspan={(columns.len() + 1).to_string()}>
                                <Prose text={group.heading.clone()} />
                            </th>
                        </tr>
                    }
                    for &film in &group.films {
                        <tr>
                            <th scope="row">{ title(film) }</th>
                            for column in columns { <td>{ column.cells[film].clone() }</td> }
                        </tr>
                    }
                </tbody>
            }
        </table>
    }
}
