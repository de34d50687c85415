use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlInputElement};
use yew::prelude::*;

use crate::editor::{Refusal, refusal_id};
use crate::state::{Editor, Spot, rows_in};
use crate::ui::{Icon, IconButton, select_whole, text_of};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub item: usize,
    pub tag: Option<String>,
    pub light: Option<&'static str>,
    pub style: Option<String>,
    pub title: String,
    pub score: Option<String>,
    pub editor: Option<Editor>,
}

#[component]
pub fn ItemRow(Props { item, tag, light, style, title, score, editor }: &Props) -> Html {
    let tag =
        html! { if let Some(tag) = tag { <span class="tag" aria-hidden="true">{ tag }</span> } };
    let Some(editor) = editor else {
        return html! {
            <div class={classes!("item", *light)} style={style.clone()} translate="no">
                { tag }
                <div class="item-title"><bdi>{ title }</bdi></div>
                if let Some(score) = score { <span class="score">{ score }</span> }
            </div>
        };
    };
    let (name, rating) = (Spot::Name(*item), Spot::Score(*item));
    let shown = editor.shown(name, title);
    let one_line = |event: InputEvent| text_of(&event).replace(['\n', '\r'], " ");
    html! {
        <div class={classes!("item", *light)} style={style.clone()}>
            { tag }
            // The field lies over the title, whose wrapping sets the row's height.
            <div class="item-title" translate="no">
                <bdi aria-hidden="true">{ &shown }</bdi>
                <textarea
                    rows="1"
                    dir="auto"
                    autocomplete="off"
                    spellcheck="false"
                    enterkeyhint="next"
                    aria-label={format!("Name of item {}", item + 1)}
                    aria-invalid={editor.refusal(name).map(|_| "true")}
                    aria-describedby={refusal_id(editor, name)}
                    value={shown.clone()}
                    oninput={editor.typed(name).reform(one_line)}
                    onkeydown={|event| go_down_on_enter(&event, "textarea")}
                    onpaste={paste_as_rows(editor, Spot::Insert(item + 1))}
                />
            </div>
            if let Some(score) = score {
                <input
                    class="score"
                    autocomplete="off"
                    enterkeyhint="next"
                    aria-label={format!("Score of {title}")}
                    aria-invalid={editor.refusal(rating).map(|_| "true")}
                    aria-describedby={refusal_id(editor, rating)}
                    value={editor.shown(rating, score)}
                    oninput={editor.typed(rating).reform(|event: InputEvent| text_of(&event))}
                    onclick={select_whole}
                    onkeydown={|event| go_down_on_enter(&event, "input")}
                />
            }
            <IconButton
                icon={Icon::CLOSE}
                label={format!("Remove {title}")}
                onclick={editor.pressed(Spot::Remove(*item)).reform(|_| "")}
            />
            if let Some(typing) = &editor.typing {
                <Refusal editor={editor.clone()} spot={typing.spot} />
            }
        </div>
    }
}

/// To the same field of the next row, as in a spreadsheet, or past the last row to a new one.
fn go_down_on_enter(event: &KeyboardEvent, field: &str) {
    if event.key() != "Enter" || event.is_composing() {
        return;
    }
    event.prevent_default();
    let around = |selector| event.target_unchecked_into::<Element>().closest(selector).ok()?;
    let next = match around(".item").and_then(|row| row.next_element_sibling()) {
        Some(row) => row.query_selector(field).ok().flatten(),
        None => around(".items").and_then(|items| items.query_selector(".add-row input").ok()?),
    };
    next.inspect(edit_whole);
}

/// Focuses an input or a text area, ready to be typed over.
pub fn edit_whole(field: &Element) {
    let field: &HtmlInputElement = field.unchecked_ref();
    drop(field.focus());
    field.select();
}

/// Several lines, or a title with its score, become rows. Anything else is pasted as usual.
pub fn paste_as_rows(editor: &Editor, spot: Spot) -> Callback<Event> {
    let insert = editor.pressed(spot);
    Callback::from(move |event: Event| {
        let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let text = clipboard.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if rows_in(&text)
            .is_some_and(|rows| rows.len() > 1 || rows.iter().any(|row| row.score.is_some()))
        {
            event.prevent_default();
            insert.emit(text);
        }
    })
}
