//! Elements built by function calls, for the pages that do not use `html!`.

mod controls;
pub mod vector;

use hushpick::Catalog;
use yew::prelude::*;
use yew::virtual_dom::VTag;

pub use controls::*;

use super::{Prose, Title};

pub fn prose(text: &str) -> Html {
    html! { <Prose text={text.to_owned()} /> }
}

pub fn prose_about(catalog: &Catalog, text: &str) -> Html {
    html! { <Prose text={text.to_owned()} catalog={catalog.clone()} /> }
}

pub fn chip(catalog: &Catalog, item: usize) -> Html {
    html! { <Title text={catalog.label(item).to_owned()} /> }
}

pub fn name(_: &'static str, catalog: &Catalog, item: usize) -> Html {
    chip(catalog, item)
}

/// An element with a class and children. One shared function keeps the wasm far smaller than
/// `html!`, which expands in place.
pub fn element(
    tag: &'static str,
    class: impl Into<AttrValue>,
    children: impl Into<Vec<Html>>,
) -> Html {
    fn build(tag: &'static str, class: AttrValue, children: Vec<Html>) -> Html {
        let mut element = VTag::new(tag);
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        element.add_children(children);
        element.into()
    }
    build(tag, class.into(), children.into())
}

pub fn div(class: impl Into<AttrValue>, children: impl Into<Vec<Html>>) -> Html {
    element("div", class, children)
}

pub fn span(class: impl Into<AttrValue>, text: impl ToString) -> Html {
    element("span", class, [text.to_string().into()])
}

/// A paragraph of [`prose`].
pub fn paragraph(class: &'static str, text: &str) -> Html {
    element("p", class, [prose(text)])
}

/// `content` if `shown`. A place is kept either way, so that Yew pairs up the siblings.
pub fn when(shown: bool, content: impl FnOnce() -> Html) -> Html {
    if shown { content() } else { Html::default() }
}

pub trait WithAttribute {
    fn with(self, name: &'static str, value: impl Into<AttrValue>) -> Self;
}

impl WithAttribute for Html {
    fn with(self, name: &'static str, value: impl Into<AttrValue>) -> Self {
        fn add(mut html: Html, name: &'static str, value: AttrValue) -> Html {
            if let Html::VTag(tag) = &mut html {
                std::rc::Rc::make_mut(tag).add_attribute(name, value);
            }
            html
        }
        add(self, name, value.into())
    }
}

/// A box that scrolls on its own, and can be scrolled by keyboard.
pub fn scroller(class: &str, label: &'static str, children: impl Into<Vec<Html>>) -> Html {
    div(format!("scroll {class}"), children)
        .with("tabindex", "0")
        .with("role", "group")
        .with("aria-label", label)
}

/// A table whose first cell in each row heads that row.
pub fn table(label: &'static str, head: Vec<Html>, rows: Vec<Vec<Html>>) -> Html {
    let heading = |content: Html, scope| element("th", "", [content]).with("scope", scope);
    let row = |cells: Vec<Html>| {
        let cell = |(place, content)| {
            if place == 0 { heading(content, "row") } else { element("td", "", [content]) }
        };
        element("tr", "", Vec::from_iter(cells.into_iter().enumerate().map(cell)))
    };
    let head =
        element("tr", "", Vec::from_iter(head.into_iter().map(|content| heading(content, "col"))));
    let body = element("tbody", "", Vec::from_iter(rows.into_iter().map(row)));
    scroller("table", label, [element("table", "", [element("thead", "", [head]), body])])
}

pub fn headings(texts: &[&str]) -> Vec<Html> {
    texts.iter().map(|text| prose(text)).collect()
}

/// One part of a page: a question, and what answers it.
pub fn section(id: &'static str, question: &str, mut children: Vec<Html>) -> Html {
    children.insert(0, element("h2", "", [prose(question)]));
    element("section", "card", children).with("data-testid", id)
}

/// A large number with what it means beneath.
pub fn figure(id: &'static str, value: impl ToString, meaning: &str) -> Html {
    div(
        "figure",
        [
            span("figure-value", value).with("data-testid", id),
            element("span", "muted", [prose(meaning)]),
        ],
    )
}

pub fn problem(message: &str) -> Html {
    element("p", "problem", [message.into()]).with("role", "alert")
}
