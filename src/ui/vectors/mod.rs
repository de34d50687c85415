//! Vectors as the columns of a table, with one row per item under its whole title.

mod entry;

use hushpick::Catalog;
use yew::prelude::*;

pub use entry::Entry;

use super::{Prose, Scroller};

#[derive(Clone, PartialEq)]
pub struct Vector {
    /// [`Prose`] markup.
    pub heading: String,
    /// One per row.
    pub entries: Vec<Entry>,
    /// One per line of the table's foot, from the top.
    pub foot: Vec<Entry>,
}

impl Vector {
    pub fn new(heading: impl Into<String>, entries: impl IntoIterator<Item = Entry>) -> Self {
        Self { heading: heading.into(), entries: entries.into_iter().collect(), foot: Vec::new() }
    }

    pub fn plain(heading: impl Into<String>, symbols: &[u32]) -> Self {
        Self::new(heading, symbols.iter().map(Entry::plain))
    }

    pub fn known(heading: impl Into<String>, known: &[Option<bool>]) -> Self {
        Self::new(heading, known.iter().copied().map(Entry::Known))
    }

    /// A vector with gaps, such as the bits of a run that stopped early.
    pub fn partial(
        heading: impl Into<String>,
        symbols: &[Option<u32>],
        entry: impl Fn(u32) -> Entry,
    ) -> Self {
        Self::new(heading, symbols.iter().map(|symbol| symbol.map(&entry).unwrap_or_default()))
    }

    pub fn with_foot(self, foot: impl Into<Vec<Entry>>) -> Self {
        Self { foot: foot.into(), ..self }
    }
}

/// Columns that belong together.
#[derive(Clone, PartialEq)]
pub struct Group {
    /// [`Prose`] markup; it may be empty.
    pub heading: String,
    pub vectors: Vec<Vector>,
}

impl Group {
    pub fn new(heading: impl Into<String>, vectors: impl IntoIterator<Item = Vector>) -> Self {
        Self { heading: heading.into(), vectors: vectors.into_iter().collect() }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub catalog: Catalog,
    pub groups: Vec<Group>,
    /// The items that get a row; by default all.
    #[prop_or_default]
    pub items: Option<Vec<usize>>,
    /// The headings of the lines under the rows, as [`Prose`] markup.
    #[prop_or_default]
    pub foot: Vec<String>,
}

#[component]
pub fn Vectors(Props { label, catalog, groups, items, foot }: &Props) -> Html {
    let items = items.clone().unwrap_or_else(|| (0..catalog.len()).collect());
    let columns = || {
        let with_edge = |(place, vector)| ((place == 0).then_some("edge"), vector);
        groups.iter().flat_map(move |group| group.vectors.iter().enumerate().map(with_edge))
    };
    let cells = |pick: &dyn Fn(&Vector) -> Option<&Entry>| -> Html {
        let cell = |(class, vector): (Option<&'static str>, &Vector)| {
            html! { <td {class}>{ pick(vector).map(Entry::view) }</td> }
        };
        columns().map(cell).collect()
    };
    html! {
        <Scroller class="vectors" {label}>
            <table>
                <thead>
                    if groups.iter().any(|group| !group.heading.is_empty()) {
                        <tr><td /><>{ for groups.iter().map(group_heading) }</></tr>
                    }
                    <tr>
                        <td />
                        for (class, vector) in columns() {
                            <th scope="col" {class}><Prose text={vector.heading.clone()} /></th>
                        }
                    </tr>
                </thead>
                <tbody translate="no">
                    for (row, &item) in items.iter().enumerate() {
                        <tr>
                            <th scope="row"><bdi>{ catalog.label(item) }</bdi></th>
                            { cells(&|vector| vector.entries.get(row)) }
                        </tr>
                    }
                </tbody>
                if !foot.is_empty() {
                    <tfoot>
                        for (line, heading) in foot.iter().enumerate() {
                            <tr>
                                <th scope="row"><Prose text={heading.clone()} /></th>
                                { cells(&|vector| vector.foot.get(line)) }
                            </tr>
                        }
                    </tfoot>
                }
            </table>
        </Scroller>
    }
}

fn group_heading(Group { heading, vectors }: &Group) -> Html {
    let colspan = vectors.len().to_string();
    html! {
        if heading.is_empty() {
            <td class="edge" {colspan} />
        } else {
            <th scope="colgroup" class="edge" {colspan}><Prose text={heading.clone()} /></th>
        }
    }
}
