//! What a chart shows, and the same as text.

use hushpick_files::export::csv_text;

use super::scale::number;
use crate::browser::jobs::Exact;

/// A longer fraction is left to the CSV.
pub const LONGEST_FRACTION: usize = 24;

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
pub enum Kind {
    Line,
    Bars,
    /// Estimates of the line that has the same colour.
    Dots,
}

#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: String,
    pub kind: Kind,
    pub colour: usize,
    /// One per column.
    pub points: Vec<Option<Point>>,
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        kind: Kind,
        colour: usize,
        values: impl Iterator<Item = f64>,
    ) -> Self {
        let points = values.map(|value| Some(Point { value, ..Point::default() })).collect();
        Self { name: name.into(), kind, colour, points }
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

    pub(super) fn text(&self) -> String {
        let value = number(self.value);
        match (&self.fraction, self.interval) {
            (Some(fraction), _) if fraction.len() <= LONGEST_FRACTION => {
                format!("{value} ({fraction})")
            }
            (_, Some((low, high))) => format!("{value} ({} to {})", number(low), number(high)),
            _ => value,
        }
    }
}

impl Plot {
    pub(super) fn readout(&self, column: usize) -> Option<String> {
        let values = self.series.iter().filter_map(|series| {
            Some(format!("{}: {}", series.name, series.points.get(column)?.as_ref()?.text()))
        });
        let values = values.collect::<Vec<_>>().join(" · ");
        let values = if values.is_empty() { "never" } else { &values };
        Some(format!("{}: {} → {values}", self.x_label, self.columns.get(column)?))
    }

    pub(super) fn csv(&self) -> String {
        let (x, y) = (csv_text(self.x_label), csv_text(self.y_label));
        let mut csv = format!("\u{feff}series,{x},{y},exact,low,high\n");
        for series in &self.series {
            for (column, point) in self.columns.iter().zip(&series.points) {
                let Some(Point { value, fraction, interval }) = point else { continue };
                let interval = interval.map_or(",".into(), |(low, high)| format!("{low},{high}"));
                let [name, column, fraction] =
                    [series.name.as_str(), column, fraction.as_deref().unwrap_or_default()]
                        .map(csv_text);
                csv += &format!("{name},{column},{value},{fraction},{interval}\n");
            }
        }
        csv
    }

    pub(super) fn file_name(&self, extension: &str) -> String {
        format!("{}.{extension}", self.title.to_ascii_lowercase().replace(' ', "-"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_or_a_range_is_no_date_to_a_spreadsheet() {
        let points = vec![Some(Point::exact(&(0.375, "3/8".into())))];
        let series = vec![Series { name: "chance".into(), kind: Kind::Bars, colour: 0, points }];
        let plot = Plot { columns: vec!["1–2".into()], series, ..Plot::default() };
        assert_eq!(plot.csv().lines().last(), Some("chance,'1–2,0.375,'3/8,,"));
    }
}
