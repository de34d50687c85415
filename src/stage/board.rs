use std::rc::Rc;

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
    scrambled: Vec<usize>,
}

impl Spotlight {
    /// A row's class.
    pub fn on(&self, item: usize) -> Option<&'static str> {
        let won = self.winners.contains(&item).then_some("won");
        let scrambled = self.scrambled.contains(&item).then_some("scrambled");
        won.or(scrambled).or(self.marked.contains(&item).then_some("marked"))
    }
}

/// The items from top to bottom, where that is not their own order. The elements stay in item
/// order, so that a field keeps the focus while its row moves.
#[derive(Clone, Default, PartialEq)]
pub struct RowOrder(Option<Rc<[usize]>>);

impl RowOrder {
    /// Counted from 1.
    pub fn row(&self, item: usize) -> Option<usize> {
        Some(self.0.as_ref()?.iter().position(|&own| own == item)? + 1)
    }

    pub fn style(&self, item: usize) -> Option<String> {
        self.row(item).map(|row| format!("grid-row:{row}"))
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
    /// The rows that the client gets only static for.
    #[prop_or_default]
    pub scrambled: Vec<usize>,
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
    /// Whether a column may hold a bit from every database.
    #[prop_or_default]
    pub bitwise: bool,
    /// The items from top to bottom, if not in their own order.
    #[prop_or_default]
    pub order: Option<Vec<usize>>,
    /// [`Items`](super::Items), a [`Panel`](super::Panel) or two, and any [`Tiles`](super::Tiles).
    pub children: Html,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let Props { catalog, marked, winners, beat, pace, with_sums, dense, crowd, .. } = props;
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
        props.bitwise.then_some("bitwise"),
        (!with_sums).then_some("lists-only"),
    );
    let spotlight = Spotlight {
        marked: marked.clone(),
        winners: winners.clone(),
        scrambled: props.scrambled.clone(),
    };
    let order = RowOrder(props.order.as_deref().map(Rc::from));
    let band = |item: usize| {
        let class = classes!("band", spotlight.on(item)?);
        let row = order.row(item).unwrap_or(item + 1) + 1;
        Some(html! { <div {class} style={format!("grid-row:{row}")} /> })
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
                    <ContextProvider<RowOrder> context={order.clone()}>
                        { props.children.clone() }
                    </ContextProvider<RowOrder>>
                </ContextProvider<Spotlight>>
                <>{ for (0..rows).filter_map(band) }</>
            </div>
        </div>
    }
}
