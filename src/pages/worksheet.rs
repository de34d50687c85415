//! A worksheet for the current run, and on a page of its own the same sheet filled in.

use hushpick::recording::{Message, View, Viewpoint};
use hushpick::{Goal, Method, Purpose, Reading, Scenario, theory};
use hushpick_files::text;
use yew::prelude::*;

use crate::stage::weights_of;
use crate::state::Playback;
use crate::ui::vector::{self, row};
use crate::ui::{WithAttribute, button, div, element, item_list, prose_about, span, when};

/// More would be drudgery by hand, and would not fit the page.
const PROBES_WORKED: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub onclose: Callback<()>,
}

#[component]
pub fn Worksheet(Props { playback, onclose }: &Props) -> Html {
    let view = playback.recording.view(usize::MAX, Viewpoint::Everyone);
    let print =
        Callback::from(|_| web_sys::window().into_iter().for_each(|window| drop(window.print())));
    let controls = div(
        "controls screen-only",
        [button("primary", "Print", print), button("", "Back to the run", onclose.reform(drop))],
    );
    let [questions, key] = [false, true]
        .map(|filled| Sheet { scenario: playback.scenario(), view: &view, filled }.draw());
    element("main", "worksheet", [controls, questions, key]).with("tabindex", "-1")
}

struct Sheet<'a> {
    scenario: &'a Scenario,
    view: &'a View,
    filled: bool,
}

impl Sheet<'_> {
    fn draw(&self) -> Html {
        let (scenario, settings, items) =
            (self.scenario, self.scenario.settings(), self.scenario.catalog().len());
        let readings = self.view.client.as_ref().map_or(&[][..], |client| &client.readings);
        let title = element("bdi", "", [settings.title.as_deref().unwrap_or("Hushpick").into()]);
        let aim = match (settings.method, settings.goal) {
            (Method::Threshold, _) => {
                format!("the threshold is [t] = {}", settings.threshold.unwrap_or(1))
            }
            (_, Goal::Max) => "the highest score is best".into(),
            (_, Goal::Min) => "the lowest score is best".into(),
        };
        let rules = format!(
            "The method is {}{}, {aim}, and there are [N_2] = {} databases. Work [mod] {}. A database answers with the sum of its query at the server's items, plus the mask.",
            settings.method.name(),
            if settings.padded { ", padded" } else { "" },
            settings.databases,
            scenario.field().order()
        );
        let given = vector::grid(
            scenario,
            "The scenario",
            vec![
                vector::scores(scenario.catalog()),
                row("", "client", vector::incidence(items, scenario.client())),
                row("", "server [X_2]", vector::incidence(items, scenario.server())),
            ],
        );
        let classes: Vec<String> =
            scenario.classes().iter().map(|class| item_list(class, 64)).collect();
        let mut tasks = Vec::new();
        if settings.method.ranks_classes() {
            tasks.push(
                self.question(
                    "Group the client's items by score, best first:",
                    &classes.join(" | "),
                ),
            );
        }
        tasks.extend(readings.iter().take(PROBES_WORKED).filter_map(|reading| self.probe(reading)));
        let cost = format!(
            "[p] = {}, [D] = {}, naive {}",
            readings.len(),
            self.view.messages.len(),
            theory::naive_download(scenario)
        );
        tasks.extend([
            self.question("At the end of the run, what is the result?", &item_list(self.view.solution.as_deref().unwrap_or_default(), 64)),
            self.question("How many probes and downloaded symbols does the whole run take? And the naive method?", &cost),
            self.question("What would databases 1 and 2 learn by comparing queries?", "Their difference is [w], which names the client's items."),
        ]);
        element(
            "article",
            "sheet",
            [
                element(
                    "h1",
                    "",
                    [title, if self.filled { ": answer key" } else { ": worksheet" }.into()],
                ),
                when(!self.filled, || element("p", "", ["Name: ".into(), span("blank long", "")])),
                element("p", "", [self.prose(&rules)]),
                given,
                element(
                    "ol",
                    "",
                    Vec::from_iter(tasks.into_iter().map(|task| element("li", "", [task]))),
                ),
            ],
        )
    }

    fn prose(&self, text: &str) -> Html {
        prose_about(self.scenario.catalog(), text)
    }

    fn blank(&self, class: &'static str, answer: &str) -> Html {
        element("span", class, [when(self.filled, || self.prose(answer))])
    }

    fn question(&self, question: &str, answer: &str) -> Html {
        element("p", "", [self.prose(question), " ".into(), self.blank("blank long", answer)])
    }

    fn probe(&self, Reading { probe, value, .. }: &Reading) -> Option<Html> {
        let (database, group) = (probe.database, probe.mask);
        let sent_to = |database| self.view.message(database, group);
        let (reference, blinded, mask) =
            (sent_to(1)?, sent_to(database)?, self.view.server.as_ref()?.masks[group - 1]);
        let task = match probe.purpose {
            Purpose::Pad => "pads with [w] = 0".into(),
            // Naming the items would answer the first question.
            Purpose::Count if self.scenario.settings().method.ranks_classes() => {
                format!(
                    "counts its class with score {}",
                    text::score(self.scenario.catalog().score(probe.items[0]))
                )
            }
            Purpose::Count => "counts its whole list".into(),
            _ if probe.items.len() == 1 => format!("asks about {}", item_list(&probe.items, 8)),
            _ => format!("reads {} with weights 1, 2, …", item_list(&probe.items, 8)),
        };
        let boxes = |symbols: &[u32]| {
            symbols.iter().map(|symbol| self.blank("cell box", &symbol.to_string())).collect()
        };
        let rows = vec![
            row("", &format!("[Q_1] = [h_{group}]"), vector::plain(&reference.query)),
            row("", "+ [w]", boxes(&weights_of(probe, self.scenario.catalog().len()))),
            row("", &format!("= [Q_{database}]"), boxes(&blinded.query)),
        ];
        let answer = |message: &Message| message.answer.unwrap_or_default();
        let results = [
            (format!("[A_{database}]"), answer(blinded)),
            ("[A_1]".into(), answer(reference)),
            (format!("[A_{database}] − [A_1]"), *value),
        ];
        let results = results.map(|(name, value)| {
            element(
                "p",
                "",
                [self.prose(&format!("{name} = ")), self.blank("blank", &value.to_string())],
            )
        });
        Some(Html::from_iter([
            element(
                "p",
                "",
                [self.prose(&format!(
                    "The client {task}, at database {database}. The mask is [S_{group}] = {mask}."
                ))],
            ),
            div("worked", [vector::grid(self.scenario, "The probe", rows), div("", results)]),
        ]))
    }
}
