use hushpick::Catalog;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::motion;

/// Up to this many rows share the height that there is. More keep their height, and scroll.
const ROWS_FITTED: usize = 20;
/// Few and short titles leave room for larger type.
const ROOMY: (usize, usize) = (10, 22);

/// The rows that stand out, for the parts that draw over the stage's own bands.
#[derive(Clone, Default, PartialEq)]
pub struct Spotlight {
    marked: Vec<usize>,
    winners: Vec<usize>,
}

impl Spotlight {
    /// A row's class.
    pub fn on(&self, item: usize) -> Option<&'static str> {
        let won = self.winners.contains(&item).then_some("won");
        won.or(self.marked.contains(&item).then_some("marked"))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub catalog: Catalog,
    /// The rows in play, which are marked and kept in view.
    #[prop_or_default]
    pub marked: Vec<usize>,
    #[prop_or_default]
    pub winners: Vec<usize>,
    /// When this changes, what is in play is scrolled into view.
    #[prop_or_default]
    pub beat: u32,
    /// How fast things travel.
    #[prop_or(1.0)]
    pub pace: f64,
    /// Whether to keep room under the rows for sums and answers.
    #[prop_or(true)]
    pub with_sums: bool,
    /// Whether its numbers have too many digits for larger type.
    #[prop_or_default]
    pub dense: bool,
    /// The number of databases, if there are so many that their tiles are narrow.
    #[prop_or_default]
    pub crowd: Option<usize>,
    #[prop_or_default]
    pub sweeps: bool,
    /// [`Items`](super::Items), then a [`Panel`](super::Panel) or two.
    pub children: Html,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let Props { catalog, marked, winners, beat, pace, with_sums, dense, crowd, sweeps, children } =
        props;
    let (node, last_beat) = (use_node_ref(), use_mut_ref(|| None));
    use_effect({
        let (node, beat) = (node.clone(), *beat);
        move || {
            let Some(stage) = node.cast::<HtmlElement>() else { return };
            match last_beat.replace(Some(beat)) {
                None => motion::reveal_within(&stage),
                Some(last) if last != beat => {
                    motion::reveal_within(&stage);
                    motion::reveal_stage(&stage);
                }
                Some(_) => {}
            }
            motion::aim_packets(&stage);
        }
    });
    let rows = catalog.len();
    let longest = (0..rows).map(|item| catalog.label(item).chars().count()).max().unwrap_or(0);
    let class = classes!(
        "stage",
        "scroll",
        (rows <= ROOMY.0 && longest <= ROOMY.1 && !dense).then_some("roomy"),
        (rows > ROWS_FITTED).then_some("long"),
        crowd.map(|_| "crowded"),
        dense.then_some("dense"),
        sweeps.then_some("sweeps"),
        (!with_sums).then_some("lists-only"),
    );
    let spotlight = Spotlight { marked: marked.clone(), winners: winners.clone() };
    let band = |item: usize| {
        let class = classes!("band", spotlight.on(item)?);
        Some(html! { <div {class} style={format!("grid-row:{}", item + 2)} /> })
    };
    html! {
        <div
            {class}
            ref={node}
            style={format!("--rows:{};--pace:{pace};--crowd:{}", rows.max(1), crowd.unwrap_or(0))}
            tabindex="0"
            role="group"
            aria-label="Stage"
        >
            <div class="board">
                <ContextProvider<Spotlight> context={spotlight.clone()}>
                    { children.clone() }
                </ContextProvider<Spotlight>>
                <>{ for (0..rows).filter_map(band) }</>
            </div>
        </div>
    }
}
