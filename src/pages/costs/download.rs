//! A run's download, as a figure and as marks to count.

use hushpick::{Scenario, theory};
use hushpick_files::text::{count, grouped};
use yew::prelude::*;

use super::family;
use crate::ui::{Marks, methods};

/// Nobody counts more marks than this, so a larger download is only a figure.
pub const MOST_MARKS: u64 = 160;

pub fn download(scenario: &Scenario) -> Html {
    let (method, download) = (scenario.settings().method, theory::download(scenario));
    let unit = methods::unit(method);
    html! {
        <p class="downloaded">
            <span>
                <strong translate="no">{ grouped(download) }</strong>
                { format!(" {unit}{} down", if download == 1 { "" } else { "s" }) }
            </span>
            if (1..=MOST_MARKS).contains(&download) {
                <Marks marks={(family::of(method).marks)(scenario)} label={count(download, unit)} />
            }
        </p>
    }
}
