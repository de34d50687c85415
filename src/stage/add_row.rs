use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::item_row::{edit_whole, paste_as_rows};
use super::motion::reveal_last_row;
use crate::editor::{Refusal, refusal_id};
use crate::state::{Editor, Spot};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub noun: &'static str,
    pub rows: usize,
    pub editor: Editor,
}

/// The blank line under the last row. Enter adds the title and waits for the next; Tab adds it
/// and goes to its score.
#[component]
pub fn AddRow(Props { noun, rows, editor }: &Props) -> Html {
    let (node, wants_score) = (use_node_ref(), use_mut_ref(|| false));
    // The field is emptied at once, not by the next drawing, so that a fast typist loses nothing.
    let add = {
        let (node, insert) = (node.clone(), editor.pressed(Spot::APPEND));
        move || {
            let field = node.cast::<HtmlInputElement>()?;
            let title = Some(field.value()).filter(|title| !title.trim().is_empty())?;
            field.set_value("");
            insert.emit(title);
            Some(())
        }
    };
    use_effect_with((*rows, editor.typing.clone()), {
        let (node, wants_score) = (node.clone(), wants_score.clone());
        move |(_, refused)| {
            let Some(field) = node.cast::<HtmlInputElement>() else { return };
            let wants_score = wants_score.take();
            match refused {
                Some(refused) if field.value().is_empty() && !refused.text.contains('\n') => {
                    field.set_value(&refused.text);
                }
                None if field.matches(":focus").unwrap_or(false) => {
                    reveal_last_row(&field);
                    let score = crate::browser::find(".item:last-child input.score");
                    score.filter(|_| wants_score).inspect(|score| edit_whole(score));
                }
                _ => {}
            }
        }
    });
    let onkeydown = {
        let add = add.clone();
        move |event: KeyboardEvent| {
            let tab = event.key() == "Tab" && !event.shift_key();
            if (tab || event.key() == "Enter") && !event.is_composing() && add().is_some() {
                event.prevent_default();
                wants_score.replace(tab);
            }
        }
    };
    html! {
        <div class="add-row">
            <input
                ref={node}
                dir="auto"
                autocomplete="off"
                enterkeyhint="enter"
                aria-label="Add item"
                aria-describedby={refusal_id(editor, Spot::APPEND)}
                placeholder={format!("+ Add or paste {noun}s")}
                {onkeydown}
                onblur={move |_| _ = add()}
                onpaste={paste_as_rows(editor, Spot::APPEND)}
            />
            <Refusal editor={editor.clone()} spot={Spot::APPEND} />
        </div>
    }
}
