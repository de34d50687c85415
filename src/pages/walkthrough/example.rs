//! The paper's method, on the paper's own example.

use hushpick::{Method, Purpose, theory};
use hushpick_files::text::count;
use hushpick_lab::variant;
use hushpick_recorder::Viewpoint;
use yew::prelude::*;

use super::choices::setting_buttons;
use super::pictures::{Actor, Column, cells};
use super::screen::{Question, Screen, Turn};
use super::staged::Staged;
use crate::pages::wording::in_full;
use crate::state::presets;
use crate::ui::{Face, Legend, MapRow, RunMap, Stat, Stats, Wall, When, Who};

const MOST_DATABASES: u32 = 4;

pub fn movie(turn: &Turn, databases: usize, method: Method) -> Staged {
    let scenario = variant(&presets::movie(), |settings| {
        (settings.databases, settings.method) = (databases, method);
    });
    Staged::new(&scenario.expect("the example takes any number of databases"), turn.seed)
}

fn known_at_end(run: &Staged) -> Vec<Option<bool>> {
    run.view_at_end(Viewpoint::Client).client.map(|client| client.known).unwrap_or_default()
}

/// The map of the first `sent` questions, of which the first `answered` have their answers.
fn map(heading: &'static str, run: &Staged, sent: usize, answered: usize) -> Html {
    let row = |(place, (row, reading)): (usize, (MapRow, hushpick::Reading))| {
        let answer = match (reading.probe.purpose, reading.value) {
            (Purpose::Count, shared) => format!("\u{a0}→\u{a0}{shared}"),
            (_, 0) => " No".into(),
            _ => " Yes".into(),
        };
        match place < answered {
            true => MapRow { label: format!("{}{answer}", row.label).into(), ..row },
            false => MapRow { when: When::Future, ..row },
        }
    };
    let rows = run.map().into_iter().zip(run.readings()).enumerate().take(sent).map(row);
    html! {
        <div class="slate" role="group" aria-label={heading}>
            <h3>{ heading }</h3>
            <RunMap databases={run.scenario().settings().databases} rows={Vec::from_iter(rows)} />
        </div>
    }
}

/// The client's films in their groups, with something beside them.
fn screen(run: &Staged, columns: Vec<Column>, notes: [String; 2], beside: Html) -> Screen {
    let (scenario, catalog) = (run.scenario(), run.scenario().catalog().clone());
    let groups = cells::groups(scenario, |group| notes[group].clone());
    let picture = html! {
        <div class="halves">
            <Actor
                who={Who::Client}
                name="The client"
                catalog={catalog.clone()}
                titled=true
                {groups}
                {columns}
            />
            <div class="beside">
                { beside }
                <p class="muted">{ "Each mark is one downloaded number." }</p>
                <Legend />
            </div>
        </div>
    };
    Screen { catalog: Some(catalog), picture, ..Screen::default() }
}

pub fn best_first(turn: &Turn) -> Screen {
    let run = movie(turn, 2, Method::Sequential);
    let (groups, readings) = (run.scenario().classes(), run.readings());
    let (rank, shared) = (run.outcome().rank.unwrap_or(1), readings[0].value);
    let (size, later) = (groups[rank - 1].len(), &groups[groups.len() - 1]);
    let notes = [
        format!(" · [@question:count {shared}]{}", turn.either("", " · the search stops")),
        turn.either("", " · never asked").into(),
    ];
    let unknown = cells::known("shared?", vec![None; run.scenario().catalog().len()]);
    let figures = html! {
        <Stats>
            <Stat name="First group with a match, [R]">{ rank }</Stat>
            <Stat name="Size of that group, [α_R]">{ size }</Stat>
        </Stats>
    };
    let screen = Screen {
        text: format!(
            "This is the paper's own example. Its client sorts its films into [!groups] of equal score, and counts one group at a time, best first. The first count is [={shared}]."
        ),
        controls: turn.either(Html::default(), figures),
        ..screen(&run, vec![unknown], notes, map("The run so far", &run, 1, 1))
    };
    Question::yes_or_no(
        format!("Will the client ever ask about {}?", in_full(later)),
        readings.iter().any(|reading| reading.probe.items.contains(&later[0])),
        format!(
            "A count of {shared} means that the winners are in this group, so {} is never asked about. Two numbers set the work: the search went down to group {rank}, and that group has {size} films. The paper calls them [R] and [α_R].",
            in_full(later)
        ),
    )
    .put(turn, screen)
}

pub fn find(turn: &Turn) -> Screen {
    let run = movie(turn, 2, Method::Sequential);
    let (readings, rows) = (run.readings(), run.scenario().catalog().len());
    let (group, shared) = (&readings[0].probe.items, readings[0].value);
    let (first, second, last) = (group[0], group[1], group[group.len() - 1]);
    let so_far = (0..rows).map(|film| (film == first).then_some(readings[1].value == 1));
    let columns = turn.either(
        vec![cells::known("shared?", so_far)],
        vec![
            cells::known("shared?", known_at_end(&run)),
            cells::outcome(&run.outcome().solution, &[], rows),
        ],
    );
    let notes = [format!(" · [@question:count {shared}]"), " · never asked".into()];
    let beside = map("The run so far", &run, turn.either(2, 3), turn.either(2, 3));
    let text = format!(
        "The server has {shared} of these {} films. To find which, the client asks about each but the last: the count will then settle [#{last}]. The answer about [#{first}] is no.",
        group.len()
    );
    Question::yes_or_no(
        format!("Does the client still need an answer about [#{second}]?"),
        (shared - readings[1].value) as usize != group.len() - 1,
        format!(
            "With [#{first}] out, the count means that both others are shared. The client asks all the same, because the paper sends a group's questions [!together, in one round]. That can waste a question, but it saves waiting for each answer."
        ),
    )
    .put(turn, Screen { text, ..screen(&run, columns, notes, beside) })
}

pub fn download(turn: &Turn) -> Screen {
    let databases = turn.work.setting.unwrap_or(2);
    let run = movie(turn, databases as usize, Method::Sequential);
    let (questions, download) = (run.readings().len(), run.outcome().cost.download);
    let with_two = movie(turn, 2, Method::Sequential).outcome().cost.download;
    let picture = html! {
        <>
            <div class="lineup">
                for number in 1..=databases { if number > 1 { <Wall /> }<Face who={Who::Database} /> }
            </div>
            { map("The whole run", &run, questions, questions) }
            <Legend />
        </>
    };
    let verdict = match databases {
        2 => format!(
            "With two databases, each of the {questions} questions needs a square of its own."
        ),
        _ => format!(
            "One square now serves {} questions, one at each other database. So the {questions} questions need only {}, and [D] falls from {with_two} to {download}. Each database still uses a mask only once.",
            databases - 1,
            count(download - questions as u64, "square")
        ),
    };
    Screen {
        picture,
        text: "This map shows the paper's example. Each mark is one number that the client downloads. A square answers [@noise] alone, a disc answers a [@question], and a line joins answers that share a [@mask]. The paper's cost, [D], is the number of marks.".into(),
        question: "Add databases. What happens to the cost?".into(),
        controls: html! {
            <>
                { setting_buttons("Databases", Vec::from_iter(2..=MOST_DATABASES), Some(databases), turn.on_setting()) }
                <Stats>
                    <Stat
                        name="Numbers downloaded, [D]"
                        id="download"
                        was={(download != with_two).then(|| AttrValue::from(with_two.to_string()))}
                    >
                        { download }
                    </Stat>
                </Stats>
            </>
        },
        verdict: turn.work.setting.map(|_| verdict).unwrap_or_default(),
        owed: match databases < MOST_DATABASES {
            true => turn.offer("Add a database", |work| work.setting = Some(databases + 1)),
            false => None,
        },
        ..Screen::default()
    }
}

pub fn naive(turn: &Turn) -> Screen {
    let [clever, run] = [Method::Sequential, Method::Naive].map(|method| movie(turn, 3, method));
    let (questions, download) = (run.readings().len(), run.outcome().cost.download);
    let (result, rows) = (&run.outcome().solution, run.scenario().catalog().len());
    let mut extra = theory::intersection(run.scenario());
    extra.retain(|film| !result.contains(film));
    let columns = vec![
        cells::known("shared?", known_at_end(turn.either(&clever, &run))),
        cells::outcome(result, turn.either(&[][..], &extra), rows),
    ];
    let beside = html! {
        <>
            { map("Best first", &clever, usize::MAX, usize::MAX) }
            if turn.replied() { { map("Asking about all", &run, questions, questions) } }
        </>
    };
    let text = format!(
        "The obvious way, which the paper calls [naive], skips the groups. It asks privately about each of the client's {questions} films, then picks the best. With three databases, best first downloaded {} numbers.",
        clever.outcome().cost.download
    );
    Question::number(
        "How many numbers does asking about all download?",
        questions as u64..=2 * questions as u64,
        download,
        format!(
            "It takes {questions} discs and {} squares, so [D] is {download}. Worse, the client [!learns too much]: the server has {}, which is not in the result.",
            download - questions as u64,
            in_full(&extra)
        ),
    )
    .put(turn, Screen { text, ..screen(&run, columns, Default::default(), beside) })
}
