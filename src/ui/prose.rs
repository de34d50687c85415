//! The page's own sentences, with a little markup in square brackets:
//!
//! - `[h_1]`: a symbol or term of the glossary, with a subscript, that explains itself;
//! - `[#3]`: item 3. Titles go in by number, so users' text is never parsed;
//! - `[=4]`: the value of an answer;
//! - `[!text]`: bold;
//! - `[@mask]` or `[@mask:the same mask]`: words in the colour of the thing that they name.
//!
//! A test looks up every symbol that the source uses.

use hushpick::Catalog;
use hushpick_files::text::grouped;
use yew::prelude::*;

use super::glossary;

/// What has a colour of its own, on the stage and in sentences.
const THINGS: [&str; 7] = ["noise", "question", "mask", "result", "answer", "client", "server"];

#[derive(Debug, PartialEq)]
enum Part<'a> {
    Words(&'a str),
    Bold(&'a str),
    Answer(&'a str),
    Item(usize),
    Thing(&'static str, &'a str),
    Symbol(&'a str),
}

fn parse(mut text: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    while let Some((before, (token, after))) =
        text.split_once('[').and_then(|(before, from)| Some((before, from.split_once(']')?)))
    {
        parts.push(Part::Words(before));
        parts.push(match token.split_at_checked(1) {
            Some(("#", item)) => item.parse().map_or(Part::Symbol(token), Part::Item),
            Some(("=", value)) => Part::Answer(value),
            Some(("!", words)) => Part::Bold(words),
            Some(("@", named)) => {
                let (name, words) = named.split_once(':').unwrap_or((named, named));
                let thing = THINGS.into_iter().find(|&thing| thing == name);
                thing.map_or(Part::Symbol(token), |thing| Part::Thing(thing, words))
            }
            _ => Part::Symbol(token),
        });
        text = after;
    }
    parts.push(Part::Words(text));
    parts.retain(|part| *part != Part::Words(""));
    parts
}

/// A title such as "E.T." or "Mamma Mia!" ends a sentence by itself.
fn with_single_stops<'a, 'b>(
    mut parts: Vec<Part<'a>>,
    label: impl Fn(usize) -> &'b str,
) -> Vec<Part<'a>> {
    for place in 1..parts.len() {
        if let [Part::Item(item), Part::Words(words)] = &mut parts[place - 1..=place]
            && label(*item).ends_with(['.', '!', '?', '…'])
        {
            *words = words.strip_prefix('.').unwrap_or(words);
        }
    }
    parts
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    /// Where the text names items.
    #[prop_or_default]
    pub catalog: Option<Catalog>,
}

#[component]
pub fn Prose(Props { text, catalog }: &Props) -> Html {
    let label = |item: usize| {
        catalog.as_ref().filter(|catalog| item < catalog.len()).map_or("", |all| all.label(item))
    };
    let parts = with_single_stops(parse(text), label);
    // A page translator rearranges a sentence's nodes, so a changed one is replaced whole.
    let mut key = text.to_string();
    key.extend(
        parts.iter().map(|part| if let Part::Item(item) = part { label(*item) } else { "" }),
    );
    let draw = |part: &Part<'_>| match *part {
        // A symbol stays on one line with its value.
        Part::Words(words) => match words.strip_prefix(" = ") {
            Some(value) => format!("\u{a0}=\u{a0}{value}").into(),
            None => words.into(),
        },
        Part::Bold(words) => html! { <strong>{ words }</strong> },
        Part::Answer(value) => answer_value(value),
        Part::Item(item) => whole_title(label(item)),
        Part::Thing(thing, words) => coloured(thing, words),
        Part::Symbol(token) => symbol(token),
    };
    html! { <span {key}>{ for parts.iter().map(draw) }</span> }
}

/// A short name, such as "+ mask", whose last word has its colour if it names a thing.
pub fn tinted(name: &str) -> Html {
    match THINGS.into_iter().find_map(|thing| Some((name.strip_suffix(thing)?, thing))) {
        Some((before, thing)) => html! { <>{ before }{ coloured(thing, thing) }</> },
        None => name.into(),
    }
}

pub fn answer_value(value: &str) -> Html {
    html! { <span class="answer-value" translate="no">{ value }</span> }
}

fn coloured(thing: &'static str, words: &str) -> Html {
    html! { <b class={classes!("thing", thing)}>{ words }</b> }
}

fn symbol(token: &str) -> Html {
    let (base, subscript) = token.split_once('_').unwrap_or((token, ""));
    let Some(entry) = glossary::look_up(token) else { return format!("[{token}]").into() };
    html! {
        <span
            class={classes!("symbol", entry.is_letter.then_some("letter"))}
            translate={entry.is_letter.then_some("no")}
            tabindex="0"
            data-tip={entry.meaning}
        >
            { base }
            if !subscript.is_empty() { <sub>{ subscript }</sub> }
        </span>
    }
}

/// An item's title among other words, always whole. `bdi` keeps a right-to-left one from turning
/// its neighbours.
pub fn whole_title(text: &str) -> Html {
    let class = if text.contains(',') { "title has-comma" } else { "title" };
    html! { <bdi {class} translate="no">{ text }</bdi> }
}

/// Markup for up to `most` items: "A, B and C", or "A, B and 7 more".
pub fn item_list(items: &[usize], most: usize) -> String {
    let shown = if items.len() > most { most - 1 } else { items.len() };
    let mut names: Vec<String> = items[..shown].iter().map(|item| format!("[#{item}]")).collect();
    if shown < items.len() {
        names.push(format!("{} more", grouped((items.len() - shown) as u64)));
    }
    match names.pop() {
        None => "nothing".into(),
        Some(only) if names.is_empty() => only,
        Some(last) => format!("{} and {last}", names.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_as_english() {
        let lists = [0, 1, 2, 3, 5].map(|size| item_list(&[4, 5, 6, 7, 8][..size], 3));
        assert_eq!(
            lists,
            ["nothing", "[#4]", "[#4] and [#5]", "[#4], [#5] and [#6]", "[#4], [#5] and 3 more"]
        );
    }

    #[test]
    fn only_a_known_thing_has_a_colour() {
        assert_eq!(
            parse("[@mask][@noise:fresh noise][@cake]"),
            [
                Part::Thing("mask", "mask"),
                Part::Thing("noise", "fresh noise"),
                Part::Symbol("@cake")
            ]
        );
    }

    #[test]
    fn a_title_that_ends_in_a_stop_gets_no_second_one() {
        let parts = with_single_stops(parse("[#0]. [#1]. [#0]?"), |item| ["E.T.", "Up"][item]);
        let words = [1, 3, 5].map(|place| &parts[place]);
        assert_eq!(words, [&Part::Words(" "), &Part::Words(". "), &Part::Words("?")]);
    }

    /// The insides of a file's string literals, before its tests and outside its comments.
    fn literals(source: &str) -> Vec<String> {
        let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code: String = code.filter(|line| !line.trim_start().starts_with("//")).collect();
        let code = code.replace("\\\"", "").replace("'\"'", "");
        code.split('"').skip(1).step_by(2).map(String::from).collect()
    }

    #[test]
    fn every_symbol_in_the_source_is_in_the_glossary() {
        let mut resolved = 0;
        for (path, source) in crate::sources::all() {
            for literal in literals(&source).iter().filter(|_| !path.ends_with("tests.rs")) {
                for part in parse(literal) {
                    let Part::Symbol(token) = part else { continue };
                    // CSS attribute selectors, and tokens that are filled in at run time.
                    let is_other = token.starts_with(['#', '{'])
                        || token.contains(['=', '-'])
                        || token == "open";
                    assert!(is_other || glossary::look_up(token).is_some(), "[{token}] in {path}");
                    resolved += usize::from(!is_other);
                }
            }
        }
        assert!(resolved > 50, "the scan found only {resolved} symbols");
    }
}
