//! The fragment of the page's address: `#/run?s=DATA&step=N&view=client`.

use hushpick_recorder::Viewpoint;
use percent_encoding::percent_decode_str;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Walkthrough,
    Run,
    Together,
    Costs,
    Privacy,
}

impl Page {
    pub const ALL: [Self; 5] =
        [Self::Walkthrough, Self::Run, Self::Together, Self::Costs, Self::Privacy];

    pub fn route(self) -> &'static str {
        ["#/walkthrough", "#/run", "#/together", "#/costs", "#/privacy"][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["Walkthrough", "Run", "Together", "Costs", "Privacy"][self as usize]
    }

    /// Whether it shows the user's scenario, and so carries that in its address.
    pub fn shows_scenario(self) -> bool {
        !matches!(self, Self::Walkthrough | Self::Together)
    }
}

/// A fragment as read, with what mail and chat programs do to links undone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    /// `None` for a route that does not exist.
    pub page: Option<Page>,
    pairs: Vec<(String, String)>,
}

impl Address {
    pub fn parse(fragment: &str) -> Self {
        let mut text = percent_decode_str(fragment).decode_utf8_lossy().into_owned();
        text.retain(|character| !character.is_whitespace() && character != '\u{200b}');
        while let Some(escaped) = ["&amp;", "&#38;"].into_iter().find(|&form| text.contains(form)) {
            text = text.replace(escaped, "&");
        }
        // No value ends in punctuation other than these two, so the rest is the sentence's.
        let text = text.trim_end_matches(|last: char| {
            !last.is_ascii_alphanumeric() && !matches!(last, '-' | '_')
        });
        let mut parts = text.split(['?', '&']);
        let page = match parts.next().unwrap_or_default().trim_end_matches('/') {
            "" | "#" => Some(Page::Run),
            route => Page::ALL.into_iter().find(|page| page.route().eq_ignore_ascii_case(route)),
        };
        let pair = |part: &str| {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            (key.to_ascii_lowercase(), value.to_owned())
        };
        Self { page, pairs: parts.filter(|part| !part.is_empty()).map(pair).collect() }
    }

    pub fn value(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|pair| pair.0 == key).map(|pair| pair.1.as_str())
    }

    /// The value of a key, or nothing for a key that the link's end has cut into.
    fn value_or_stub(&self, key: &str) -> Option<&str> {
        let is_stub = |last: &&(String, String)| last.1.is_empty() && key.starts_with(&last.0);
        self.value(key).or(self.pairs.last().filter(is_stub).map(|_| ""))
    }

    /// The step, or its text if that is not a number.
    pub fn step(&self) -> Option<Result<usize, &str>> {
        let text = self.value_or_stub("step")?;
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        Some(if is_number { Ok(text.parse().unwrap_or(usize::MAX)) } else { Err(text) })
    }

    /// The viewpoint, or its text if that names none.
    pub fn viewpoint(&self) -> Option<Result<Viewpoint, &str>> {
        let text = self.value_or_stub("view")?;
        Some(parse_viewpoint(&text.to_ascii_lowercase()).ok_or(text))
    }
}

/// An address whose `#` was escaped, which puts the fragment into the query, as it should be.
pub fn with_fragment_restored(address: &str) -> Option<String> {
    let start = ["%23/", "%23%2F", "%23%2f"].iter().find_map(|mark| address.find(mark))?;
    let (before, rest) = (&address[..start], &address[start + "%23".len()..]);
    (!address.contains('#')).then(|| format!("{before}#{rest}"))
}

pub fn fragment(page: Page, pairs: impl IntoIterator<Item = (&'static str, String)>) -> String {
    let mut fragment = page.route().to_owned();
    for (place, (key, value)) in pairs.into_iter().enumerate() {
        fragment.extend([if place == 0 { "?" } else { "&" }, key, "=", &value]);
    }
    fragment
}

pub fn viewpoint_key(viewpoint: Viewpoint) -> String {
    match viewpoint {
        Viewpoint::Client => "client".into(),
        Viewpoint::Database(database) => format!("db{database}"),
        _ => "everyone".into(),
    }
}

pub fn parse_viewpoint(key: &str) -> Option<Viewpoint> {
    match key {
        "everyone" => Some(Viewpoint::Everyone),
        "client" => Some(Viewpoint::Client),
        _ => key.strip_prefix("db")?.parse().ok().map(Viewpoint::Database),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WHOLE: &str = "#/costs?s=a-_&step=12&view=db2";

    #[test]
    fn a_written_fragment_reads_back() {
        let pairs = [("s", "a-_"), ("step", "12"), ("view", "db2")];
        assert_eq!(fragment(Page::Costs, pairs.map(|(key, value)| (key, value.into()))), WHOLE);
        assert_eq!(Address::parse("").page, Some(Page::Run));
        assert_eq!(Address::parse("#/nowhere").page, None);
    }

    #[test]
    fn what_mail_and_chat_do_to_a_link_is_undone() {
        let endings = [".", ")", ").", "%29", "%3E", ",", "!", "%22", "%E2%80%9D", "%20", "*", "/"];
        let mut touched = Vec::from(endings.map(|ending| format!("{WHOLE}{ending}")));
        touched.extend(
            ["&amp;", "&amp;amp;", "&#38;", "%26", "&amp%3B"].map(|to| WHOLE.replace('&', to)),
        );
        touched.extend([
            "#%2Fcosts%3Fs%3Da-_%26step%3D12%26view%3Ddb2".into(),
            WHOLE.replace("a-", "a%0D%0A-"),
            WHOLE.replace("view=db", "VIEW=DB"),
            format!("{WHOLE}?utm_source=mail"),
        ]);
        for text in touched {
            let read = Address::parse(&text);
            assert_eq!(
                (read.page, read.value("s"), read.step(), read.viewpoint()),
                (Some(Page::Costs), Some("a-_"), Some(Ok(12)), Some(Ok(Viewpoint::Database(2)))),
                "{text}"
            );
        }
    }

    #[test]
    fn what_cannot_be_repaired_is_reported() {
        assert_eq!(Address::parse("#/run?step=-1&view=dbx").step(), Some(Err("-1")));
        assert_eq!(Address::parse("#/run?step=-1&view=dbx").viewpoint(), Some(Err("dbx")));
        assert_eq!(Address::parse("#/run?step=3&vi").viewpoint(), Some(Err("")));
        assert_eq!(Address::parse("#/run?step=3").viewpoint(), None);
    }

    #[test]
    fn an_escaped_fragment_comes_out_of_the_query() {
        let restored = with_fragment_restored("http://host/?id=7%23/run?s=a&step=1");
        assert_eq!(restored.as_deref(), Some("http://host/?id=7#/run?s=a&step=1"));
        assert_eq!(with_fragment_restored("http://host/?next=%23/x#/run"), None);
    }
}
