//! The one chart behind every plot: lines, bars and dots, with a readout, a table and downloads.

mod axes;
mod frame;
mod marks;
mod picture;
mod plot;
mod scale;

use gloo::utils::window;
use web_sys::{Element, XmlSerializer};
use yew::prelude::*;

pub use plot::{Kind, LONGEST_FRACTION, Plot, Point, Series};
pub use scale::number;

use super::{Table, use_window_event};
use crate::browser;
use picture::picture;

const HINT: &str = "Point at the chart, or focus it and use ← →, for values.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub plot: Plot,
}

#[component]
pub fn Chart(Props { plot }: &Props) -> Html {
    let (holder, as_table) = (use_node_ref(), use_state_eq(|| false));
    let (pointed, width) = (use_state_eq(|| None::<usize>), use_width(&holder));
    let onpoint = {
        let pointed = pointed.setter();
        Callback::from(move |column| pointed.set(Some(column)))
    };
    let (column, last) = (pointed.unwrap_or(0), plot.columns.len().saturating_sub(1));
    let onkeydown = onpoint.filter_reform(move |event: KeyboardEvent| {
        let to = match event.key().as_str() {
            "ArrowLeft" => column.saturating_sub(1),
            "ArrowRight" => column + 1,
            "Home" => 0,
            "End" => last,
            _ => return None,
        };
        event.prevent_default();
        Some(to.min(last))
    });
    let save_svg = {
        let (name, holder) = (plot.file_name("svg"), holder.clone());
        move |_| {
            if let Some(text) = svg_in(&holder) {
                browser::download(&name, "image/svg+xml", &text);
            }
        }
    };
    let save_csv = {
        let plot = plot.clone();
        move |_| browser::download(&plot.file_name("csv"), "text/csv", &plot.csv())
    };
    let toggle = {
        let as_table = as_table.clone();
        move |_| as_table.set(!*as_table)
    };
    let readout = pointed.and_then(|column| plot.readout(column)).unwrap_or_else(|| HINT.into());
    html! {
        <figure class="chart">
            <div
                class="plot"
                ref={holder}
                tabindex="0"
                role="group"
                aria-label={format!("{}. Left and right arrows read its values.", plot.title)}
                onkeydown={move |event| _ = onkeydown.emit(event)}
                onfocus={onpoint.reform(move |_| column)}
            >
                { picture(plot, width, *pointed, &onpoint) }
            </div>
            <div class="chart-foot">
                <p class="readout" aria-live="polite">{ readout }</p>
                <div class="controls">
                    <button
                        type="button"
                        class="small"
                        aria-pressed={as_table.to_string()}
                        onclick={toggle}
                    >
                        { "Table" }
                    </button>
                    <button
                        type="button"
                        class="small"
                        aria-label="Download SVG"
                        onclick={save_svg}
                    >
                        { "SVG" }
                    </button>
                    <button
                        type="button"
                        class="small"
                        aria-label="Download CSV"
                        onclick={save_csv}
                    >
                        { "CSV" }
                    </button>
                </div>
            </div>
            if *as_table { { value_table(plot) } }
        </figure>
    }
}

fn value_table(plot: &Plot) -> Html {
    let names = plot.series.iter().map(|series| series.name.clone());
    let head: Vec<String> = [plot.x_label.into()].into_iter().chain(names).collect();
    html! {
        <Table label="The chart's values" {head}>
            for (column, name) in plot.columns.iter().enumerate() {
                <tr>
                    <th scope="row">{ name }</th>
                    for series in &plot.series {
                        <td>{ series.points[column].as_ref().map_or("0".into(), Point::text) }</td>
                    }
                </tr>
            }
        </Table>
    }
}

/// The drawing's own width: one unit is a pixel at the usual type size, and grows with the type.
#[hook]
fn use_width(holder: &NodeRef) -> usize {
    let width = use_state_eq(|| 560);
    let measure = {
        let (holder, width) = (holder.clone(), width.setter());
        move || {
            let Some(holder) = holder.cast::<Element>() else { return };
            let scale = 16.0 / font_size(&holder).unwrap_or(16.0);
            width.set((f64::from(holder.client_width()) * scale).max(260.0) as usize);
        }
    };
    use_effect(measure.clone());
    use_window_event("resize", move |_| measure());
    *width
}

fn font_size(element: &Element) -> Option<f64> {
    let style = window().get_computed_style(element).ok()??;
    style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
}

fn svg_in(holder: &NodeRef) -> Option<String> {
    let svg = holder.cast::<Element>()?.first_element_child()?;
    XmlSerializer::new().ok()?.serialize_to_string(&svg).ok()
}
