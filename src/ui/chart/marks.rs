//! The series and their legend. Dashes and hollow bars tell them apart where colour cannot.

use yew::prelude::*;

use super::frame::{CHARACTER_WIDTH, Frame, LINE, Label, rectangle};
use super::plot::{Kind, Plot, Series};

const COLOURS: [&str; 6] = ["#1d5fc2", "#b4500a", "#18794e", "#8438b5", "#b3235c", "#50606f"];
const DASHES: [&str; 6] = ["none", "9 5", "2 5", "12 4 2 4", "5 3", "18 4"];

fn paint(property: &str, series: &Series) -> String {
    let colour = series.colour % COLOURS.len();
    format!("{property}:var(--series-{colour},{})", COLOURS[colour])
}

fn line_style(series: &Series) -> String {
    let dashes = DASHES[series.colour % DASHES.len()];
    format!("{};fill:none;stroke-width:2.5;stroke-dasharray:{dashes}", paint("stroke", series))
}

fn bar_style(series: &Series) -> String {
    let opacity = if series.colour % 2 == 1 { 0.25 } else { 1.0 };
    format!("{};{};fill-opacity:{opacity}", paint("fill", series), paint("stroke", series))
}

fn disc(x: f64, y: f64, radius: f64) -> String {
    let half = |across: f64| format!("a{radius} {radius} 0 1 0 {across} 0");
    format!("M{:.1} {y:.1}{}{}", x - radius, half(2.0 * radius), half(-2.0 * radius))
}

/// The legend, and its height.
pub fn legend(plot: &Plot, right: f64) -> (Html, f64) {
    let named = Vec::from_iter(plot.series.iter().filter(|series| series.kind != Kind::Dots));
    if named.len() < 2 {
        return (Html::default(), 0.0);
    }
    let (mut x, mut y, mut entries) = (4.0, 14.0, Vec::new());
    for series in named {
        let width = 48.0 + CHARACTER_WIDTH * series.name.chars().count() as f64;
        if x + width > right && x > 4.0 {
            (x, y) = (4.0, y + LINE);
        }
        let (d, style) = match series.kind {
            Kind::Bars => (rectangle(x + 14.0, y - 11.0, 14.0, 12.0), bar_style(series)),
            _ => (format!("M{x} {}h28", y - 4.0), line_style(series)),
        };
        entries.push(html! {
            <g>
                <path {d} {style} />
                <Label x={x + 33.0} {y} anchor="start" text={series.name.clone()} />
            </g>
        });
        x += width;
    }
    (html! { <g>{ for entries }</g> }, y + 4.0)
}

pub fn series(plot: &Plot, place: usize, frame: &Frame) -> Html {
    let (series, mut strokes, mut fills) = (&plot.series[place], String::new(), String::new());
    for (column, point) in series.points.iter().enumerate() {
        let Some(point) = point else { continue };
        let (x, y) = (frame.x(column as f64), frame.y(point.value));
        match series.kind {
            Kind::Line => {
                strokes += &format!("{}{x:.1} {y:.1}", if strokes.is_empty() { "M" } else { "L" });
                fills += &disc(x, y, 2.5);
            }
            Kind::Bars if point.value == 0.0 => {}
            Kind::Bars => {
                let width = (0.76 * frame.column_width / plot.series.len() as f64).min(64.0);
                let left = x + width * (place as f64 - plot.series.len() as f64 / 2.0);
                fills += &rectangle(left, y, width * 0.92, frame.bottom() - y);
            }
            Kind::Dots => {
                if let Some((low, high)) = point.interval {
                    let (left, low, high) = (x - 5.0, frame.y(low), frame.y(high));
                    strokes += &format!("M{left:.1} {low:.1}h10m-5 0V{high:.1}m-5 0h10");
                }
                // A log axis has no place for an estimate of zero; its interval still shows.
                if point.value > 0.0 || !plot.logarithmic {
                    strokes += &disc(x, y, 4.5);
                }
            }
        }
    }
    let (stroke, fill) = match series.kind {
        Kind::Line => (line_style(series), paint("fill", series)),
        Kind::Bars => (String::new(), bar_style(series)),
        Kind::Dots => {
            (format!("{};fill:none;stroke-width:1.5", paint("stroke", series)), String::new())
        }
    };
    html! { <g class="series"><path d={strokes} style={stroke} /><path d={fills} style={fill} /></g> }
}
