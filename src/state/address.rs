//! The fragment of the page's address: `#/run?s=DATA&step=N&view=client`.

use hushpick::recording::Viewpoint;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Run,
    Costs,
    Privacy,
}

impl Page {
    pub const ALL: [Self; 3] = [Self::Run, Self::Costs, Self::Privacy];

    pub fn route(self) -> &'static str {
        ["#/run", "#/costs", "#/privacy"][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["Run", "Costs", "Privacy"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Address<'a> {
    /// `None` for a route that does not exist.
    pub page: Option<Page>,
    pub data: Option<&'a str>,
    pub step: Option<usize>,
    pub viewpoint: Option<Viewpoint>,
}

impl<'a> Address<'a> {
    pub fn parse(fragment: &'a str) -> Self {
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let value =
            |key: &str| query.split('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='));
        Self {
            page: match route.trim_end_matches('/') {
                "" | "#" => Some(Page::Run),
                route => Page::ALL.into_iter().find(|page| page.route() == route),
            },
            data: value("s"),
            step: value("step")
                .filter(|step| !step.is_empty() && step.bytes().all(|byte| byte.is_ascii_digit()))
                .map(|step| step.parse().unwrap_or(usize::MAX)),
            viewpoint: value("view").and_then(parse_viewpoint),
        }
    }

    pub fn fragment(&self) -> String {
        let viewpoint = self.viewpoint.filter(|&viewpoint| viewpoint != Viewpoint::Everyone);
        let pairs = [
            self.data.map(|data| format!("s={data}")),
            self.step.map(|step| format!("step={step}")),
            viewpoint.map(|viewpoint| format!("view={}", viewpoint_key(viewpoint))),
        ];
        let query = pairs.into_iter().flatten().collect::<Vec<_>>().join("&");
        format!(
            "{}{}{query}",
            self.page.unwrap_or(Page::Run).route(),
            if query.is_empty() { "" } else { "?" }
        )
    }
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
