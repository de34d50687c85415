use hushpick::Catalog;
use hushpick_files::text::score;
use yew::prelude::*;

/// A list to tick with a thumb. Each row is its box's label, so a tap anywhere on it counts.
/// `claim` is the words before an item's title in its box's name, such as "Client has".
pub fn tick_list(
    catalog: &Catalog,
    claim: &'static str,
    ticked: &[usize],
    ontoggle: &Callback<usize>,
) -> Html {
    let row = |item: usize| {
        let (is_ticked, title) = (ticked.contains(&item), catalog.label(item));
        html! {
            <label class={classes!(is_ticked.then_some("ticked"))}>
                <button
                    type="button"
                    class={classes!("tick", is_ticked.then_some("held"))}
                    aria-label={format!("{claim} {title}")}
                    aria-pressed={is_ticked.to_string()}
                    onclick={ontoggle.reform(move |_| item)}
                />
                <bdi translate="no">{ title }</bdi>
                <span class="muted">{ format!("score {}", score(catalog.score(item))) }</span>
            </label>
        }
    };
    html! { <div class="tick-list">{ for (0..catalog.len()).map(row) }</div> }
}
