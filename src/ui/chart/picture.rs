//! A plot as SVG. Every colour has a fallback, so that a downloaded file stands alone.

use yew::prelude::*;

use super::frame::{Frame, HEIGHT, LINE, Label, rectangle};
use super::plot::Plot;
use super::{axes, marks};

pub fn picture(
    plot: &Plot,
    width: usize,
    pointed: Option<usize>,
    onpoint: &Callback<usize>,
) -> Html {
    let (width, right) = (width as f64, width as f64 - 8.0);
    let (legend, legend_height) = marks::legend(plot, right);
    let frame = Frame::new(plot, legend_height + 10.0 + LINE * plot.markers.len() as f64, right);
    let (axes, axes_height) = axes::view(plot, &frame);
    let height = frame.bottom() + axes_height;
    let marker = |(row, (column, text)): (usize, &(f64, String))| {
        let (x, y) = (frame.x(*column), legend_height + LINE * (row + 1) as f64);
        let (beside, anchor) = if x > width / 2.0 { (x - 5.0, "end") } else { (x + 5.0, "start") };
        html! {
            <g>
                <path
                    d={format!("M{x:.1} {:.1}V{}", y - 10.0, frame.bottom())}
                    style="stroke:var(--ink,#1b2430);stroke-dasharray:4 3"
                />
                <Label x={beside} {y} {anchor} text={text.clone()} />
            </g>
        }
    };
    html! {
        <svg
            viewBox={format!("0 0 {width} {height}")}
            role="img"
            aria-label={plot.title}
            style="font:14px system-ui,sans-serif;fill:var(--ink,#1b2430)"
        >
            <path d={rectangle(0.0, 0.0, width, height)} style="fill:var(--surface,#fff)" />
            { legend }
            { axes }
            <>{ for (0..plot.series.len()).map(|place| marks::series(plot, place, &frame)) }</>
            <>{ for plot.markers.iter().enumerate().map(marker) }</>
            for column in 0..plot.columns.len() {
                <path
                    class="slice"
                    d={rectangle(frame.x(column as f64 - 0.5), frame.top, frame.column_width, HEIGHT)}
                    fill-opacity={if pointed == Some(column) { "0.1" } else { "0" }}
                    onmouseover={onpoint.reform(move |_| column)}
                />
            }
        </svg>
    }
}
