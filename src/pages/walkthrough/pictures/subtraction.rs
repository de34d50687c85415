//! One answer taken from another, with what the two have in common struck out.

use yew::prelude::*;

use crate::ui::Prose;

pub struct Line {
    pub name: &'static str,
    /// What the value is made of, as [`Prose`] markup. A term that the other line has in the same
    /// place cancels.
    pub terms: [&'static str; 3],
    pub value: u32,
}

/// `left` is [`Prose`] markup for what the difference means.
pub fn taking_away(upper: &Line, lower: &Line, left: &str, difference: u32) -> Html {
    let line = |sign: &str, Line { name, terms, value }: &Line| {
        html! {
            <tr>
                <th scope="row">{ *name }</th>
                for (place, term) in terms.iter().enumerate() {
                    <td>
                        if !term.is_empty() && upper.terms[place] == lower.terms[place] {
                            <del><Prose text={*term} /></del>
                        } else {
                            <Prose text={*term} />
                        }
                    </td>
                }
                <td translate="no">{ format!("{sign}{value}") }</td>
            </tr>
        }
    };
    let wrapped = if upper.value < lower.value { ", wrapped round" } else { "" };
    html! {
        <table class="taking-away" aria-label="The subtraction">
            <tbody>{ line("", upper) }{ line("−\u{a0}", lower) }</tbody>
            <tfoot>
                <tr>
                    <th scope="row" colspan="4"><Prose text={format!("{left}{wrapped}")} /></th>
                    <td translate="no" data-testid="difference">{ difference }</td>
                </tr>
            </tfoot>
        </table>
    }
}
