//! The grid and the names along both axes.

use yew::prelude::*;

use super::frame::{CHARACTER_WIDTH, Frame, HEIGHT, LEFT, LINE, Label};
use super::plot::Plot;
use super::scale::number;

/// So few names are all shown, on several lines if need be. A longer run of them is thinned.
const FEW: usize = 6;

/// The axes, and the height that they take below the frame.
pub fn view(plot: &Plot, frame: &Frame) -> (Html, f64) {
    let longest = plot.columns.iter().map(|name| name.chars().count()).max().unwrap_or(1);
    let span = ((longest as f64 * CHARACTER_WIDTH + 8.0) / frame.column_width).ceil() as usize;
    let (stride, lines) = if plot.columns.len() <= FEW { (1, span) } else { (span, 1) };
    let below = |line: usize| frame.bottom() + LINE * (line + 1) as f64;
    let value = |tick: f64| if tick >= 1e5 { format!("{tick:e}") } else { number(tick) };
    let axes = html! {
        <g>
            for &tick in &frame.scale.ticks {
                <g>
                    <path
                        d={format!("M{LEFT} {:.1}H{}", frame.y(tick), frame.right)}
                        style="stroke:var(--line,#d5dae1)"
                    />
                    <Label x={LEFT - 6.0} y={frame.y(tick) + 4.0} anchor="end" text={value(tick)} />
                </g>
            }
            for (column, name) in plot.columns.iter().enumerate().step_by(stride) {
                <Label x={frame.x(column as f64)} y={below(column % lines)} text={name.clone()} />
            }
            <Label
                x={(LEFT + frame.right) / 2.0}
                y={below(lines) + 3.0}
                text={plot.x_label.to_owned()}
            />
            <g transform="rotate(-90)">
                <Label x={-(frame.top + HEIGHT / 2.0)} y=12.0 text={plot.y_label.to_owned()} />
            </g>
        </g>
    };
    (axes, LINE * (lines + 1) as f64 + 10.0)
}
