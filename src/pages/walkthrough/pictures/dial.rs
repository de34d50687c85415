//! Numbers that wrap round, as places on a dial. Adding is walking round it.

use js_sys::Math;
use yew::prelude::*;

use crate::ui::{Icon, IconButton, Prose};

const RADIUS: f64 = 42.0;
/// A walk that goes right round is drawn this much further out on its next lap.
const LAP: f64 = 8.0;

/// What the student changes by turning a dial.
#[derive(Clone, PartialEq)]
pub enum Turning {
    /// Where the walk starts.
    Start(Callback<u32>),
    /// How many steps it has. It still ends in the same place.
    Steps(Callback<u32>),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The number at which it wraps round to 0.
    pub size: u32,
    pub start: u32,
    pub steps: u32,
    /// What is being added: `question` or `mask`.
    pub adding: &'static str,
    /// Two short lines of [`Prose`] markup for the middle.
    pub middle: [String; 2],
    /// Without wrapping, the ring is cut and has a place for `size` itself.
    #[prop_or(true)]
    pub wraps: bool,
    #[prop_or_default]
    pub turning: Option<Turning>,
}

/// This is a component so that tests, which have no browser, can build a stop without drawing it.
#[component]
pub fn Dial(Props { size, start, steps, adding, middle, wraps, turning }: &Props) -> Html {
    let (size, start, steps) = (*size, *start, *steps);
    let places = size + u32::from(!wraps);
    let (end, angle) = ((start + steps) % places, 360.0 / f64::from(places));
    let point = |turns: f64, radius: f64| {
        // The browser's own trigonometry spares the page a download of Rust's.
        let radians = (turns * angle).to_radians();
        format!("{:.1} {:.1}", radius * Math::sin(radians), -radius * Math::cos(radians))
    };
    let arc = |from: u32, radius: f64| {
        let (first, last) = (point(from.into(), radius), point((from + 1).into(), radius));
        format!("M{first}A{radius} {radius} 0 0 1 {last}")
    };
    let step = |taken: u32| {
        let (from, radius) = (start + taken, RADIUS + LAP * f64::from(taken / places));
        let halfway = (f64::from(from) + 0.5) * angle;
        html! {
            <g class="walk">
                <path d={arc(from, radius)} />
                <polygon
                    points="-4,-6 6,0 -4,6"
                    transform={format!("rotate({halfway}) translate(0 -{radius})")}
                />
            </g>
        }
    };
    let turn_to = |value: u32| {
        let (Turning::Start(onturn) | Turning::Steps(onturn)) = turning.as_ref()?;
        Some(onturn.reform(move |_: MouseEvent| value % size))
    };
    let by_steps = matches!(turning, Some(Turning::Steps(_)));
    let value = if by_steps { steps } else { start };
    let place = |number: u32| {
        let onclick = turn_to(if by_steps { end + size - number } else { number });
        let class = classes!(
            "place",
            (number == start).then_some("from"),
            (number == end).then_some("to"),
            (number == size).then_some("beyond"),
        );
        html! {
            <g
                {class}
                transform={format!("translate({})", point(number.into(), RADIUS))}
                onclick={if number < size { onclick } else { None }}
            >
                <circle r="11" />
                <text y="4.6">{ number }</text>
            </g>
        }
    };
    html! {
        <div
            class={classes!("dial", format!("adds-{adding}"), turning.is_some().then_some("turns"))}
        >
            if turning.is_some() {
                <IconButton
                    icon={Icon::MINUS}
                    label="Turn back"
                    onclick={turn_to(value + size - 1)}
                />
            }
            <div
                class="dial-face"
                role="img"
                aria-label={format!("A dial from 0 to {}: {start} plus {steps} is {end}", size - 1)}
            >
                <svg viewBox="-58 -58 116 116" translate="no">
                    <path class="track" d={String::from_iter((0..size).map(|at| arc(at, RADIUS)))} />
                    <g>{ for (0..steps).map(step) }</g>
                    <g>{ for (0..places).map(place) }</g>
                </svg>
                <p>for line in middle { <Prose text={line.clone()} /> }</p>
            </div>
            if turning.is_some() {
                <IconButton icon={Icon::PLUS} label="Turn forward" onclick={turn_to(value + 1)} />
            }
        </div>
    }
}
