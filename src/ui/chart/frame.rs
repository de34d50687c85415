//! Where things go in a chart, and the shapes that they are made of.

use yew::prelude::*;

use super::plot::Plot;
use super::scale::Scale;

pub const LEFT: f64 = 70.0;
pub const HEIGHT: f64 = 210.0;
pub const LINE: f64 = 18.0;
pub const CHARACTER_WIDTH: f64 = 8.0;

/// The area that the values are drawn in.
pub struct Frame {
    pub top: f64,
    pub right: f64,
    pub column_width: f64,
    pub scale: Scale,
}

impl Frame {
    pub fn new(plot: &Plot, top: f64, right: f64) -> Self {
        let points = plot.series.iter().flat_map(|series| series.points.iter().flatten());
        let values: Vec<f64> = points
            .flat_map(|point| [point.value, point.interval.map_or(0.0, |interval| interval.1)])
            .collect();
        let column_width = (right - LEFT) / plot.columns.len().max(1) as f64;
        Self { top, right, column_width, scale: Scale::holding(&values, plot.logarithmic) }
    }

    pub fn x(&self, column: f64) -> f64 {
        LEFT + (column + 0.5) * self.column_width
    }

    pub fn y(&self, value: f64) -> f64 {
        self.top + (1.0 - self.scale.share(value)) * HEIGHT
    }

    pub fn bottom(&self) -> f64 {
        self.top + HEIGHT
    }
}

pub fn rectangle(x: f64, y: f64, width: f64, height: f64) -> String {
    format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h{:.1}z", -width)
}

#[derive(PartialEq, Properties)]
pub struct LabelProps {
    pub x: f64,
    pub y: f64,
    #[prop_or("middle")]
    pub anchor: &'static str,
    /// `D_PSI` is drawn as D with a subscript.
    pub text: String,
}

#[component]
pub fn Label(LabelProps { x, y, anchor, text }: &LabelProps) -> Html {
    let (before, rest) = text.split_once('_').unwrap_or((text, ""));
    let (subscript, after) = rest.split_at(rest.find([' ', ',']).unwrap_or(rest.len()));
    html! {
        <text x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={*anchor}>
            { before }
            if !subscript.is_empty() {
                <tspan dy="3" font-size="11">{ subscript }</tspan>
                <tspan dy="-3">{ after }</tspan>
            }
        </text>
    }
}
