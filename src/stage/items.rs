use hushpick::Catalog;
use hushpick_files::text;
use yew::prelude::*;

use super::add_row::AddRow;
use super::board::{RowOrder, Spotlight};
use super::item_row::ItemRow;
use crate::state::presets::{self, Words};
use crate::state::{Editor, Spot};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub catalog: Catalog,
    #[prop_or_default]
    pub editor: Option<Editor>,
    #[prop_or(true)]
    pub with_scores: bool,
}

/// The public part of the stage: a row for each item, with its whole title and its score.
#[component]
pub fn Items(Props { catalog, editor, with_scores }: &Props) -> Html {
    let spotlight = use_context::<Spotlight>().unwrap_or_default();
    let order = use_context::<RowOrder>().unwrap_or_default();
    let Words { noun, score: measure } = presets::words_for(catalog);
    let scores = Vec::from_iter(catalog.items().map(|(_, score)| text::score(score)));
    let widest = scores.iter().map(String::len).max().unwrap_or(0);
    let row = |(item, score): (usize, &String)| {
        // The paper's letters help its readers; a long identifier helps nobody.
        let name = catalog.name(item);
        let tag = catalog.caption(item).filter(|_| name.len() <= 2).map(|_| name.to_owned());
        let is_here = |spot: Spot| spot.item() == Some(item) || spot == Spot::Insert(item + 1);
        html! {
            <ItemRow
                key={item}
                {item}
                {tag}
                style={order.style(item)}
                light={spotlight.on(item)}
                title={catalog.label(item).to_owned()}
                score={with_scores.then(|| score.clone())}
                editor={editor.as_ref().map(|editor| editor.within(is_here))}
            />
        }
    };
    html! {
        <section
            class={classes!("items", editor.is_some().then_some("editable"))}
            style={format!("--letters:{widest}")}
            aria-label="Items"
        >
            <div class="ends">
                <div class="head">
                    <h2>{ format!("{noun}s") }</h2>
                    <span class="muted">{ "public" }</span>
                    if *with_scores { <span class="score">{ measure }</span> }
                </div>
                <div class="foot">
                    if let Some(editor) = editor {
                        <AddRow
                            {noun}
                            rows={catalog.len()}
                            editor={editor.within(|spot| spot == Spot::APPEND)}
                        />
                    }
                </div>
            </div>
            <div class="cells">{ for scores.iter().enumerate().map(row) }</div>
        </section>
    }
}
