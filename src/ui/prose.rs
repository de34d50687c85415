//! The page's own sentences, with a little markup in square brackets:
//!
//! - `[h_1]`: a symbol, with a subscript, that explains itself;
//! - `[#3]`: item 3. Names go in by number, so users' text is never parsed;
//! - `[=4]`: the value of an answer;
//! - `[!text]`: bold.

use hushpick::Catalog;
use yew::prelude::*;

use super::{WithAttribute, chip, element, glossary, span};

pub fn prose(text: &str) -> Html {
    render(text, None)
}

pub fn prose_about(catalog: &Catalog, text: &str) -> Html {
    render(text, Some(catalog))
}

fn render(text: &str, catalog: Option<&Catalog>) -> Html {
    let (mut parts, mut rest) = (Vec::<Html>::new(), text);
    while let Some((before, (token, after))) =
        rest.split_once('[').and_then(|(before, from)| Some((before, from.split_once(']')?)))
    {
        parts.push(unbroken(before));
        parts.push(match token.split_at_checked(1) {
            Some(("#", item)) => catalog
                .zip(item.parse().ok())
                .map(|(catalog, item)| chip(catalog, item))
                .unwrap_or_default(),
            Some(("=", value)) => span("answer-value", value),
            Some(("!", words)) => element("strong", "", [words.into()]),
            _ => symbol(token),
        });
        rest = after;
    }
    parts.push(unbroken(rest));
    Html::from_iter(parts)
}

/// Keeps the symbol before `text` on one line with its value.
fn unbroken(text: &str) -> Html {
    text.strip_prefix(" = ")
        .map_or_else(|| text.into(), |value| format!("\u{a0}=\u{a0}{value}").into())
}

fn symbol(token: &str) -> Html {
    let (base, subscript) = token.split_once('_').unwrap_or((token, ""));
    let Some((class, meaning)) = glossary::explain(token).or_else(|| glossary::explain(base))
    else {
        return format!("[{token}]").into();
    };
    let subscript = super::when(!subscript.is_empty(), || element("sub", "", [subscript.into()]));
    element("span", class, [base.into(), subscript]).with("tabindex", "0").with("data-tip", meaning)
}

/// Markup for up to `most` items.
pub fn item_list(items: &[usize], most: usize) -> String {
    let shown = if items.len() > most { most - 1 } else { most };
    let list =
        items.iter().take(shown).map(|item| format!("[#{item}]")).collect::<Vec<_>>().join(" ");
    match items.len().saturating_sub(shown) {
        _ if items.is_empty() => "nothing".into(),
        0 => list,
        more => format!("{list} and {} more", hushpick_files::text::grouped(more as u64)),
    }
}
