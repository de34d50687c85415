//! What the page says of each method, wherever it is offered. All of it comes from the method's
//! facts, and all but the label and the unit is [`Prose`](super::Prose) markup.

use hushpick::Method;

/// Its name, and whose or what it is.
pub fn label(method: Method) -> String {
    format!("{} ({})", method.name(), method.facts().tag)
}

/// What to call one of its symbols.
pub fn unit(method: Method) -> &'static str {
    if method.family().splits() { "bit" } else { "number" }
}

/// What it does, with its price if it departs from the paper's probes.
pub fn about(method: Method) -> String {
    let summary = method.facts().summary;
    if method.family().splits() { format!("{summary} {}", price(method)) } else { summary.into() }
}

pub fn price(method: Method) -> String {
    format!("[!Its price:] {}.", method.facts().price)
}

/// What to say first of a method that departs from the paper's probes.
pub fn caveat(method: Method) -> Option<String> {
    let (initial, rest) = method.name().split_at(1);
    let name = initial.to_ascii_uppercase() + rest;
    let splits = method.family().splits();
    splits.then(|| format!("{name} is our extension, not the paper's. {}", price(method)))
}
