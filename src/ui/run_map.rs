//! The map of a run: rounds go down, databases go across, and each answer is a mark.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Shape, When};
use crate::browser::screen::shift_into;

/// Past this many databases, only some of their numbers fit above the map.
const ALL_NUMBERED: usize = 8;
/// Past this many databases, the map scrolls sideways under its labels.
const ALL_IN_VIEW: usize = 16;
/// Past this many rows, those out of sight are not laid out.
const ALL_DRAWN: usize = 12;

/// One question, and the answers that were downloaded for it.
#[derive(Clone, Debug, PartialEq)]
pub struct MapRow {
    pub round: usize,
    /// The question, as plain text.
    pub label: AttrValue,
    /// Neighbouring rows with one mask are joined.
    pub mask: usize,
    /// Those that answer, in order. The last gets the question and the others noise alone.
    pub databases: Vec<usize>,
    /// Whether the last gets noise alone too.
    pub noise_only: bool,
    pub when: When,
    /// Where choosing it leads.
    pub step: usize,
}

impl MapRow {
    /// The row of a run's probe, counted from 0.
    pub fn for_probe(
        place: usize,
        databases: usize,
        round: usize,
        label: impl Into<AttrValue>,
    ) -> Self {
        let asked = place % (databases - 1) + 2;
        Self {
            round,
            label: label.into(),
            mask: place / (databases - 1) + 1,
            databases: if asked == 2 { vec![1, 2] } else { vec![asked] },
            noise_only: false,
            when: When::Past,
            step: 0,
        }
    }

    /// Each answer's database and shape.
    pub fn marks(&self) -> impl Iterator<Item = (usize, Shape)> {
        let asked = self.databases.last().filter(|_| !self.noise_only);
        let shape = move |own| if Some(own) == asked { Shape::Disc } else { Shape::Square };
        self.databases.iter().map(move |database| (*database, shape(database)))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub databases: usize,
    pub rows: Vec<MapRow>,
    /// Gets the `step` of a row that is chosen. Without it the map is only a picture.
    #[prop_or_default]
    pub onchoose: Option<Callback<usize>>,
}

#[component]
pub fn RunMap(Props { databases, rows, onchoose }: &Props) -> Html {
    let present = rows.iter().position(|row| row.when == When::Present);
    let latest = present.or(rows.iter().rposition(|row| row.when == When::Past));
    let node = use_node_ref();
    use_effect_with((latest, rows.len()), {
        let node = node.clone();
        move |&(latest, _)| _ = node.cast().and_then(|map| reveal(&map, latest.unwrap_or(0)))
    });
    let onkeydown = onchoose.clone().map(|onchoose| {
        let [up, here, down] = neighbours(rows);
        Callback::from(move |event: KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowUp" => up,
                "Enter" => here,
                "ArrowDown" => down,
                _ => None,
            };
            if let Some(step) = step {
                event.prevent_default();
                onchoose.emit(step);
            }
        })
    });
    let row = |(place, row): (usize, &MapRow)| {
        let (above, below) = (rows[..place].last(), rows.get(place + 1));
        let joins = |other: Option<&MapRow>| other.is_some_and(|other| other.mask == row.mask);
        html! {
            <Question
                key={place}
                {place}
                row={row.clone()}
                opens_round={above.is_none_or(|above| above.round != row.round)}
                joined={(joins(above), joins(below))}
                onchoose={onchoose.clone()}
            />
        }
    };
    let chooses = onchoose.is_some() && !rows.is_empty();
    html! {
        <div
            ref={node}
            class={classes!("run-map", "scroll", (rows.len() > ALL_DRAWN).then_some("long"), (*databases > ALL_IN_VIEW).then_some("wide"))}
            style={format!("--lanes:{databases}")}
            tabindex="0"
            role={if chooses { "listbox" } else { "group" }}
            aria-label="Map of the run"
            aria-activedescendant={latest.filter(|_| chooses).map(row_id)}
            {onkeydown}
        >
            <Heading databases={*databases} />
            <>{ for rows.iter().enumerate().map(row) }</>
        </div>
    }
}

fn row_id(place: usize) -> String {
    format!("map-row-{place}")
}

/// The steps that Up, Enter and Down lead to.
fn neighbours(rows: &[MapRow]) -> [Option<usize>; 3] {
    let steps = |when| rows.iter().filter(move |row| row.when == when).map(|row| row.step);
    let (before, after) = (steps(When::Past).next_back(), steps(When::Future).next());
    [before, steps(When::Present).next().or(before).or(after), after]
}

/// Scrolls a row and its last mark out from under the heading.
fn reveal(map: &HtmlElement, place: usize) -> Option<()> {
    let part =
        |selector: &str| Some(map.query_selector(selector).ok()??.get_bounding_client_rect());
    let frame = map.get_bounding_client_rect();
    if map.scroll_height() > map.client_height() {
        let (row, top) = (part(&format!("#{}", row_id(place)))?, part(".map-head")?.bottom());
        let shift = shift_into(row.top()..row.bottom(), top..frame.bottom());
        map.set_scroll_top(map.scroll_top() + shift.round() as i32);
    }
    if map.scroll_width() > map.client_width() {
        let mark = part(&format!("#{} .mark:last-child", row_id(place)))?;
        let labels = part(".map-head .map-label")?;
        let shift = shift_into(mark.left()..mark.right() + 8.0, labels.right()..frame.right());
        map.set_scroll_left(map.scroll_left() + shift.round() as i32);
    }
    Some(())
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    databases: usize,
}

#[component]
fn Heading(&HeadingProps { databases }: &HeadingProps) -> Html {
    let numbered = |number: &usize| databases <= ALL_NUMBERED || number % 4 == 1;
    html! {
        <div class="map-head" aria-hidden="true">
            <span class="map-label"><span>{ "Round" }</span><span>{ "Database" }</span></span>
            <span class="lanes" translate="no">
                for number in (1..=databases).filter(numbered) {
                    <span style={format!("grid-column:{number}")}>{ number }</span>
                }
            </span>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionProps {
    place: usize,
    row: MapRow,
    opens_round: bool,
    /// Whether it shares its mask with the row above, and with the row below.
    joined: (bool, bool),
    onchoose: Option<Callback<usize>>,
}

#[component]
fn Question(QuestionProps { place, row, opens_round, joined, onchoose }: &QuestionProps) -> Html {
    let MapRow { round, label, databases, when, step, .. } = row;
    let (first, last) = (databases.first().unwrap_or(&1), databases.last().unwrap_or(&1));
    let line = match joined.0 {
        true => Some("branch"),
        false => (first < last).then_some("straight"),
    };
    let mark = |(database, shape): (usize, Shape)| {
        let noise = if shape == Shape::Square && !row.noise_only { "noise for " } else { "" };
        html! {
            <span
                class={shape.class()}
                style={format!("grid-column:{database}")}
                role="img"
                title={format!("Database {database}: {noise}{label}")}
                data-testid="map-answer"
            />
        }
    };
    let step = *step;
    html! {
        <div
            id={row_id(*place)}
            class={classes!("map-row", opens_round.then_some("opens-round"))}
            data-when={when.name()}
            role={if onchoose.is_some() { "option" } else { "group" }}
            aria-label={format!("Round {round}: {label}")}
            aria-selected={onchoose.as_ref().map(|_| (*when == When::Present).to_string())}
            onclick={onchoose.as_ref().map(|onchoose| onchoose.reform(move |_| step))}
        >
            <span class="map-label">
                <span class="round">if *opens_round { { round } }</span>
                <bdi>{ label }</bdi>
            </span>
            <span
                class={classes!("lanes", line, joined.1.then_some("goes-on"), (databases.len() > 2).then_some("full"))}
                style={format!("--last:{last}")}
            >
                { for row.marks().map(mark) }
            </span>
        </div>
    }
}
