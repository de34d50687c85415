//! A plot as SVG. Every colour has a fallback, so that a downloaded file stands alone.

use web_sys::Element;
use yew::prelude::*;

use super::scale::{Scale, number};
use super::{Mark, Plot, Series};
use crate::ui::{WithAttribute, element};

const COLOURS: [&str; 6] = ["#1d5fc2", "#b4500a", "#18794e", "#8438b5", "#b3235c", "#50606f"];
const DASHES: [&str; 5] = ["none", "9 5", "2 5", "12 4 2 4", "5 3"];
const GRID: &str = "stroke:var(--line,#d5dae1)";
const LEFT: f64 = 66.0;
const PLOT_HEIGHT: f64 = 210.0;
const CHARACTER_WIDTH: f64 = 7.4;

/// The drawing's own width: one unit is a pixel at the usual type size, and grows with the type.
pub fn width_for(frame: &Element) -> usize {
    let style = web_sys::window().and_then(|window| window.get_computed_style(frame).ok()?);
    let size = style.and_then(|style| {
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse::<f64>().ok()
    });
    (f64::from(frame.client_width()) * 16.0 / size.unwrap_or(16.0)).max(260.0) as usize
}

struct Frame {
    top: f64,
    right: f64,
    column_width: f64,
    scale: Scale,
}

impl Frame {
    fn x(&self, column: f64) -> f64 {
        LEFT + (column + 0.5) * self.column_width
    }

    fn y(&self, value: f64) -> f64 {
        self.top + (1.0 - self.scale.share(value)) * PLOT_HEIGHT
    }
}

fn paint(property: &str, colour: usize) -> String {
    let colour = colour % COLOURS.len();
    format!("{property}:var(--series-{colour},{})", COLOURS[colour])
}

fn path(outline: String, style: impl Into<AttrValue>) -> Html {
    element("path", "", []).with("d", outline).with("style", style)
}

fn rectangle(x: f64, y: f64, width: f64, height: f64) -> String {
    format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h{:.1}z", -width)
}

fn disc(x: f64, y: f64, radius: f64) -> String {
    format!(
        "M{:.1} {y:.1}a{radius} {radius} 0 1 0 {}  0a{radius} {radius} 0 1 0 {} 0",
        x - radius,
        2.0 * radius,
        -2.0 * radius
    )
}

fn label(x: f64, y: f64, anchor: &'static str, text: &str) -> Html {
    element("text", "", [with_subscript(text)])
        .with("x", format!("{x:.1}"))
        .with("y", format!("{y:.1}"))
        .with("text-anchor", anchor)
}

/// `D_PSI` as D with a subscript.
fn with_subscript(text: &str) -> Html {
    let Some((before, rest)) = text.split_once('_') else { return text.into() };
    let (subscript, after) = rest.split_at(rest.find([' ', ',']).unwrap_or(rest.len()));
    let shifted = |text: &str, by| element("tspan", "", [text.into()]).with("dy", by);
    Html::from_iter([
        before.into(),
        shifted(subscript, "3").with("font-size", "10"),
        shifted(after, "-3"),
    ])
}

fn line_style(series: &Series) -> String {
    format!(
        "{};fill:none;stroke-width:2.5;stroke-dasharray:{}",
        paint("stroke", series.colour),
        DASHES[series.colour % DASHES.len()]
    )
}

/// Odd colours are hollow, so that two sets of bars differ in more than colour.
fn bar_style(series: &Series) -> String {
    let opacity = if series.colour % 2 == 1 { 0.25 } else { 1.0 };
    format!(
        "{};{};fill-opacity:{opacity}",
        paint("fill", series.colour),
        paint("stroke", series.colour)
    )
}

pub fn svg(
    plot: &Plot,
    width: usize,
    pointed: Option<usize>,
    point_at: &Callback<Option<usize>>,
) -> Html {
    let right = width as f64 - 8.0;
    let (legend, legend_height) = legend(plot, right);
    let points = plot.series.iter().flat_map(|series| series.points.iter().flatten());
    let values: Vec<f64> = points
        .flat_map(|point| [point.value, point.interval.map_or(0.0, |interval| interval.1)])
        .collect();
    let frame = Frame {
        top: legend_height + 10.0 + 16.0 * plot.markers.len() as f64,
        right,
        column_width: (right - LEFT) / plot.columns.len().max(1) as f64,
        scale: Scale::holding(&values, plot.logarithmic),
    };
    let height = frame.top + PLOT_HEIGHT + 46.0;

    let mut parts = vec![
        path(rectangle(0.0, 0.0, width as f64, height), "fill:var(--surface,#fff)"),
        legend,
        axes(plot, &frame),
    ];
    parts.extend(
        plot.series.iter().enumerate().map(|(place, series)| marks(plot, place, series, &frame)),
    );
    for (row, (column, text)) in plot.markers.iter().enumerate() {
        let (x, y) = (frame.x(*column), legend_height + 16.0 * (row + 1) as f64);
        parts.push(path(
            format!("M{x:.1} {:.1}V{}", y - 10.0, frame.top + PLOT_HEIGHT),
            "stroke:var(--ink,#1b2430);stroke-dasharray:4 3",
        ));
        parts.push(if x > width as f64 / 2.0 {
            label(x - 5.0, y, "end", text)
        } else {
            label(x + 5.0, y, "start", text)
        });
    }
    parts.extend((0..plot.columns.len()).map(|column| {
        let outline = rectangle(frame.x(column as f64 - 0.5), frame.top, frame.column_width, PLOT_HEIGHT);
        let opacity = if pointed == Some(column) { "0.1" } else { "0" };
        html! { <path class="column" d={outline} fill-opacity={opacity} onmouseover={point_at.reform(move |_| Some(column))}/> }
    }));
    element("svg", "", parts)
        .with("viewBox", format!("0 0 {width} {height}"))
        .with("role", "img")
        .with("aria-label", plot.title)
        .with("style", "font:13px system-ui,sans-serif;fill:var(--ink,#1b2430)")
}

fn legend(plot: &Plot, right: f64) -> (Html, f64) {
    let named: Vec<&Series> =
        plot.series.iter().filter(|series| series.mark != Mark::Dots).collect();
    if named.len() < 2 {
        return (Html::default(), 0.0);
    }
    let (mut x, mut y, mut parts) = (4.0, 14.0, Vec::new());
    for series in named {
        let width = 48.0 + CHARACTER_WIDTH * series.name.chars().count() as f64;
        if x + width > right && x > 4.0 {
            (x, y) = (4.0, y + 18.0);
        }
        parts.push(match series.mark {
            Mark::Bars => path(rectangle(x + 14.0, y - 11.0, 14.0, 12.0), bar_style(series)),
            _ => path(format!("M{x} {}h28", y - 4.0), line_style(series)),
        });
        parts.push(label(x + 33.0, y, "start", &series.name));
        x += width;
    }
    (element("g", "", parts), y + 4.0)
}

fn axes(plot: &Plot, frame: &Frame) -> Html {
    let (bottom, mut parts) = (frame.top + PLOT_HEIGHT, Vec::new());
    for &tick in &frame.scale.ticks {
        parts.push(path(format!("M{LEFT} {:.1}H{}", frame.y(tick), frame.right), GRID));
        let text = if tick >= 1e5 { format!("{tick:e}") } else { number(tick) };
        parts.push(label(LEFT - 6.0, frame.y(tick) + 4.0, "end", &text));
    }
    let longest = plot.columns.iter().map(|name| name.chars().count()).max().unwrap_or(1) as f64;
    let crowding = (longest * CHARACTER_WIDTH + 8.0) / frame.column_width;
    // A few names are all shown, in smaller type if need be; a long run of numbers is thinned.
    let (stride, size) = if plot.columns.len() <= 4 {
        (1, 13.0 / crowding.max(1.0))
    } else {
        (crowding.ceil() as usize, 13.0)
    };
    for (column, name) in plot.columns.iter().enumerate().step_by(stride) {
        parts.push(
            label(frame.x(column as f64), bottom + 18.0, "middle", name)
                .with("font-size", format!("{size:.1}")),
        );
    }
    parts.push(label((LEFT + frame.right) / 2.0, bottom + 39.0, "middle", plot.x_label));
    parts.push(
        label(-(frame.top + PLOT_HEIGHT / 2.0), 12.0, "middle", plot.y_label)
            .with("transform", "rotate(-90)"),
    );
    element("g", "", parts)
}

fn marks(plot: &Plot, place: usize, series: &Series, frame: &Frame) -> Html {
    let (mut strokes, mut fills) = (String::new(), String::new());
    for (column, point) in series.points.iter().enumerate() {
        let Some(point) = point else { continue };
        let (x, y) = (frame.x(column as f64), frame.y(point.value));
        match series.mark {
            Mark::Line => {
                strokes += &format!("{}{x:.1} {y:.1}", if strokes.is_empty() { "M" } else { "L" });
                fills += &disc(x, y, 2.5);
            }
            Mark::Bars if point.value == 0.0 => {}
            Mark::Bars => {
                let width = (0.76 * frame.column_width / plot.series.len() as f64).min(64.0);
                let left = x + width * (place as f64 - plot.series.len() as f64 / 2.0);
                fills += &rectangle(left, y, width * 0.92, frame.top + PLOT_HEIGHT - y);
            }
            Mark::Dots => {
                if let Some((low, high)) = point.interval {
                    strokes += &format!(
                        "M{:.1} {:.1}h10m-5 0V{:.1}m-5 0h10",
                        x - 5.0,
                        frame.y(low),
                        frame.y(high)
                    );
                }
                // A log axis has no place for an estimate of zero; its interval still shows.
                if point.value > 0.0 || !plot.logarithmic {
                    strokes += &disc(x, y, 4.5);
                }
            }
        }
    }
    let (stroke, fill) = match series.mark {
        Mark::Line => (line_style(series), paint("fill", series.colour)),
        Mark::Bars => (String::new(), bar_style(series)),
        Mark::Dots => (
            format!("{};fill:none;stroke-width:1.5", paint("stroke", series.colour)),
            String::new(),
        ),
    };
    element("g", "series", [path(strokes, stroke), path(fills, fill)])
}
