use hushpick::{Party, Probe};
use hushpick_files::text::count;
use hushpick_together::{Action, ClientScreen, Invitation, Kind, Progress, Sent};
use yew::prelude::*;

use super::boards::{ListBoard, excerpt, plain};
use super::entry::Receive;
use super::learned::Winners;
use super::private::Private;
use super::{Handle, findings};
use crate::pages::together::{handout::Handout, step::Step};
use crate::stage::{Cell, Column, Tone, weights_of};
use crate::ui::Prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub screen: ClientScreen,
}

#[component]
pub fn ClientStep(Props { handle, screen }: &Props) -> Html {
    let invitation = &handle.invitation;
    let result = |progress: &Progress| {
        progress.outcome.iter().flat_map(|end| end.solution.clone()).collect::<Vec<_>>()
    };
    let onward = |page: usize, label: &str| {
        html! {
            <button
                type="button"
                class="primary onward"
                onclick={handle.pressed(Action::Turn(page))}
            >
                { label.to_owned() }
            </button>
        }
    };
    match screen {
        ClientScreen::Join => html! {
            <Step key="join" title="Get the team code from the server">
                <p>
                    { "The server's screen shows it once they have ticked their list. It keeps your messages apart from other teams'." }
                </p>
                <Receive
                    handle={handle.clone()}
                    what="Scan [!the server's screen]"
                    kinds={&[Kind::Welcome][..]}
                />
                <button type="button" onclick={handle.pressed(Action::Restart)}>
                    { "Back to my list" }
                </button>
            </Step>
        },
        ClientScreen::Ask { message, progress } => {
            let (database, place) = (
                message.database(),
                progress.sent.iter().filter(|sent| sent.answer.is_some()).count(),
            );
            html! {
                <Step key={place} title={format!("Show this query to Database {database} only")}>
                    if place == 0 { <p>{ "They need their deal from the server first." }</p> }
                    <Handout invitation={invitation.clone()} message={message.clone()} />
                    <Receive
                        handle={handle.clone()}
                        what={format!("Then scan [!Database {database}'s answer]")}
                        kinds={&[Kind::Answer][..]}
                    />
                    if let Some(sent) = progress.awaited() {
                        <Private label="what this query hides">
                            { workings(invitation, progress, sent) }
                        </Private>
                    }
                </Step>
            }
        }
        ClientScreen::Review(progress) => {
            let (round, catalog) = (progress.rounds.len(), invitation.catalog());
            html! {
                <Step key={format!("review {round}")} title="In private: what the answers say">
                    <ul class="findings" data-testid="findings">
                        for text in findings::of_last_round(invitation, progress) {
                            <li><Prose {text} catalog={catalog.clone()} /></li>
                        }
                    </ul>
                    { knowledge(invitation, progress, result(progress)) }
                    <div class="pinned">
                        { onward(round, if progress.outcome.is_some() { "Announce the result" } else { "Ask the next question" }) }
                    </div>
                </Step>
            }
        }
        ClientScreen::Announce { message, progress } => html! {
            <Step key="announce" title="Show the result to your whole team">
                <p>{ "The server and every database scan this, or type its code." }</p>
                <Handout invitation={invitation.clone()} message={message.clone()} />
                { onward(progress.rounds.len() + 1, "They all have it. See what I learned") }
                <Winners invitation={invitation.clone()} result={result(progress)} />
            </Step>
        },
        ClientScreen::End(progress) => html! {
            <Step key="end" title="What you learned">
                <Winners invitation={invitation.clone()} result={result(progress)} />
                <p data-testid="learned"><Prose text={summary(invitation, progress)} /></p>
                { knowledge(invitation, progress, result(progress)) }
                <button
                    type="button"
                    onclick={handle.pressed(Action::Turn(progress.rounds.len()))}
                >
                    { "Show the result's code again" }
                </button>
            </Step>
        },
    }
}

fn knowledge(invitation: &Invitation, progress: &Progress, winners: Vec<usize>) -> Html {
    let catalog = invitation.catalog().clone();
    let mark = |item| {
        if progress.list.contains(&item) {
            Cell::mark(progress.knows(item))
        } else {
            Cell::default()
        }
    };
    let cells = Vec::from_iter((0..catalog.len()).map(mark));
    html! {
        <ListBoard {catalog} party={Party::Client} list={progress.list.clone()} {winners}>
            <Column class="learned" name="shared?" {cells} />
        </ListBoard>
    }
}

fn summary(invitation: &Invitation, progress: &Progress) -> String {
    let Some(outcome) = &progress.outcome else { return String::new() };
    let (items, cost) = (invitation.catalog().len(), outcome.cost);
    let settled = (0..items).filter(|&item| progress.knows(item).is_some()).count();
    let unit = if invitation.sweeps() { "bit" } else { "number" };
    let shared = outcome
        .overlap
        .map(|shared| format!(" You also know how many are on both lists: {shared}."));
    format!(
        "For {settled} of the {items} rows you now know whether the server has it.{} The masks hid the rest. \
         In {} you received {}: that is the download, [D] = {}.",
        shared.unwrap_or_default(),
        count(cost.rounds, "round"),
        count(cost.download, unit),
        cost.download,
    )
}

fn workings(invitation: &Invitation, progress: &Progress, sent: &Sent) -> Html {
    let rows = &invitation.rows()[sent.query.mask() - 1];
    let list = Vec::from_iter((0..rows.len()).filter(|&row| progress.list.contains(&rows[row])));
    let query = Vec::from_iter(sent.query.symbols());
    let (text, columns) = match &sent.probe {
        None => (
            "This round is about the rows with one score. Each database gets random bits, and only all of their queries together, by [XOR], give your ticks.".into(),
            html! { <Column name="query" cells={plain(query)} /> },
        ),
        Some(_) if sent.database == 1 => (
            "This query is pure noise: a random number for each row. Another database gets the same noise with your question added, and you will subtract the two answers.".into(),
            html! { <Column name="noise" cells={plain(query)} /> },
        ),
        Some(probe) => (
            format!("This query is the noise that Database 1 got, plus your question, wrapping around at {}. Alone it looks just as random.", invitation.field().order()),
            hidden_question(invitation, probe, &query),
        ),
    };
    html! {
        <>
            <p><Prose {text} /></p>
            <ListBoard catalog={excerpt(invitation.catalog(), rows)} party={Party::Client} {list}>
                { columns }
            </ListBoard>
        </>
    }
}

fn hidden_question(invitation: &Invitation, probe: &Probe, query: &[u32]) -> Html {
    let weights = weights_of(probe, query.len());
    let rows = || query.iter().copied().zip(weights.iter().copied());
    let question = |(_, weight)| match weight {
        0 => Cell::new("·", Tone::Faint),
        _ => Cell::new(format!("+{weight}"), Tone::Strong),
    };
    html! {
        <>
            <Column
                class="blinding"
                name="noise"
                cells={plain(rows().map(|(symbol, weight)| invitation.field().subtract(symbol, weight)))}
            />
            <Column class="weights" name="question" cells={Vec::from_iter(rows().map(question))} />
            <Column
                name="query"
                cells={Vec::from_iter(rows().map(|(symbol, weight)| Cell::new(symbol, Tone::Plain).ringed_if(weight > 0)))}
            />
        </>
    }
}
