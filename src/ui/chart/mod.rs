//! The one chart behind every plot: lines, bars and dots, with a readout, a table and downloads.

mod draw;
mod scale;

use std::rc::Rc;

use hushpick_files::export::csv_text;
use web_sys::{Element, XmlSerializer};
use yew::prelude::*;

pub use scale::number;

use super::{WithAttribute, button, div, element, table, when};
use crate::browser;
use crate::browser::jobs::Exact;

#[derive(Clone, Default, PartialEq)]
pub struct Plot {
    /// Also names the downloaded files.
    pub title: &'static str,
    pub x_label: &'static str,
    pub y_label: &'static str,
    /// Evenly spaced places along the axis, by name.
    pub columns: Vec<String>,
    pub series: Vec<Series>,
    /// Upright lines: a place among the columns, and a label.
    pub markers: Vec<(f64, String)>,
    pub logarithmic: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Line,
    Bars,
    /// Estimates of the line that has the same colour.
    Dots,
}

#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: String,
    pub mark: Mark,
    pub colour: usize,
    /// One per column.
    pub points: Vec<Option<Point>>,
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        mark: Mark,
        colour: usize,
        values: impl Iterator<Item = f64>,
    ) -> Self {
        Self {
            name: name.into(),
            mark,
            colour,
            points: values.map(|value| Some(Point { value, ..Point::default() })).collect(),
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Point {
    pub value: f64,
    pub fraction: Option<String>,
    pub interval: Option<(f64, f64)>,
}

impl Point {
    pub fn exact((value, fraction): &Exact) -> Self {
        Self { value: *value, fraction: Some(fraction.clone()), interval: None }
    }

    fn text(&self) -> String {
        match (&self.fraction, self.interval) {
            (Some(fraction), _) if fraction.len() <= 24 => {
                format!("{} ({fraction})", number(self.value))
            }
            (_, Some((low, high))) => {
                format!("{} ({} to {})", number(self.value), number(low), number(high))
            }
            _ => number(self.value),
        }
    }
}

impl Plot {
    fn readout(&self, column: usize) -> Option<String> {
        let values = self.series.iter().filter_map(|series| {
            Some(format!("{}: {}", series.name, series.points.get(column)?.as_ref()?.text()))
        });
        let values = values.collect::<Vec<_>>().join(" · ");
        Some(format!(
            "{}: {} → {}",
            self.x_label,
            self.columns.get(column)?,
            if values.is_empty() { "never" } else { &values }
        ))
    }

    fn table(&self) -> Html {
        let head = std::iter::once(self.x_label.into())
            .chain(self.series.iter().map(|series| series.name.as_str().into()));
        let row = |(column, name): (usize, &String)| {
            let values = self.series.iter().map(|series| {
                series.points[column].as_ref().map_or("0".into(), Point::text).into()
            });
            std::iter::once(name.as_str().into()).chain(values).collect()
        };
        table(
            "The chart's values",
            head.collect(),
            self.columns.iter().enumerate().map(row).collect(),
        )
    }

    fn csv(&self) -> String {
        let mut csv = format!(
            "\u{feff}series,{},{},exact,low,high\n",
            csv_text(self.x_label),
            csv_text(self.y_label)
        );
        for series in &self.series {
            for (column, point) in self.columns.iter().zip(&series.points) {
                let Some(Point { value, fraction, interval }) = point else { continue };
                let interval = interval.map_or(",".into(), |(low, high)| format!("{low},{high}"));
                let (name, fraction) =
                    (csv_text(&series.name), fraction.as_deref().unwrap_or_default());
                csv += &format!("{name},{},{value},{fraction},{interval}\n", csv_text(column));
            }
        }
        csv
    }

    fn save(&self, extension: &str, media_type: &str, text: &str) {
        browser::download(
            &format!("{}.{extension}", self.title.to_ascii_lowercase().replace(' ', "-")),
            media_type,
            text,
        );
    }
}

pub fn chart(plot: Plot) -> Html {
    html! { <Chart plot={Rc::new(plot)}/> }
}

#[derive(PartialEq, Properties)]
struct Props {
    plot: Rc<Plot>,
}

#[component]
fn Chart(Props { plot }: &Props) -> Html {
    let (frame, as_table) = (use_node_ref(), use_state_eq(|| false));
    let (pointed, width) = (use_state_eq(|| None::<usize>), use_state_eq(|| None::<usize>));
    let measure = {
        let (frame, width) = (frame.clone(), width.setter());
        move || width.set(frame.cast::<Element>().map(|frame| draw::width_for(&frame)))
    };
    use_effect(move || {
        measure();
        let listener = browser::listen("resize", move |_| measure());
        move || drop(listener)
    });

    let (point_at, last) = (
        {
            let setter = pointed.setter();
            Callback::from(move |column| setter.set(column))
        },
        plot.columns.len().saturating_sub(1),
    );
    let onkeydown = {
        let (point_at, column) = (point_at.clone(), pointed.unwrap_or(0));
        Callback::from(move |event: KeyboardEvent| {
            point_at.emit(Some(match event.key().as_str() {
                "ArrowLeft" => column.saturating_sub(1),
                "ArrowRight" => last.min(column + 1),
                "Home" => 0,
                "End" => last,
                _ => return,
            }));
            event.prevent_default();
        })
    };
    let save_svg = {
        let (plot, frame) = (plot.clone(), frame.clone());
        Callback::from(move |_| {
            let svg = frame.cast::<Element>().and_then(|frame| frame.first_element_child());
            if let Some(text) =
                svg.and_then(|svg| XmlSerializer::new().ok()?.serialize_to_string(&svg).ok())
            {
                plot.save("svg", "image/svg+xml", &text);
            }
        })
    };
    let save_csv = {
        let plot = plot.clone();
        Callback::from(move |_| plot.save("csv", "text/csv", &plot.csv()))
    };
    let toggle = {
        let as_table = as_table.clone();
        Callback::from(move |_| as_table.set(!*as_table))
    };
    let first = pointed.or(Some(0));
    let picture = html! {
        <div class="plot" ref={frame} tabindex="0" role="group" aria-label={format!("{}. Left and right arrows read its values.", plot.title)}
            {onkeydown} onfocus={point_at.reform(move |_| first)}>
            {draw::svg(plot, width.unwrap_or(560), *pointed, &point_at)}
        </div>
    };
    let readout = pointed
        .and_then(|column| plot.readout(column))
        .unwrap_or_else(|| "Point at the chart, or focus it and use ← →, for values.".into());
    let tools = [
        button("small", "Table", toggle).with("aria-pressed", as_table.to_string()),
        button("small", "SVG", save_svg).with("aria-label", "Download SVG"),
        button("small", "CSV", save_csv).with("aria-label", "Download CSV"),
    ];
    let foot = div(
        "chart-foot",
        [
            element("p", "readout", [readout.into()]).with("aria-live", "polite"),
            div("controls", tools),
        ],
    );
    element("figure", "chart", [picture, foot, when(*as_table, || plot.table())])
}
