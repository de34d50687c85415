//! What `sweep` gains and what it costs, in this scenario's own figures.

use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::Trade;
use yew::prelude::*;

use crate::pages::wording::{Paragraph, ScenarioProps};
use crate::state::presets::noun_for;
use crate::ui::chart::number;
use crate::ui::{Card, Prose};

#[component]
pub fn SweepTrade(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let Trade { bits, swept, rounds, scores, paper_up, paper_down, paper_stolen } =
        *use_memo(scenario.clone(), |scenario| Trade::of(scenario));
    let (noun, items) = (noun_for(scenario.catalog()), scenario.catalog().len());
    let databases = scenario.settings().databases;
    let lead = format!(
        "Sweep is our extension, not the paper's. It goes through [!all] {noun}s from the best score down, sends each database one bit per {noun}, and stops at the first match."
    );
    let gains = [
        format!(
            "[!An upload of {}.] Sequential uploads {} here, since each of its queries covers every {noun}.",
            count(bits, "bit"),
            number(paper_up)
        ),
        "[!Nothing to pad.] The traffic shows the databases only the winning score, which the result shows anyway.".into(),
        match databases {
            2 => "[!Safety in numbers.] Only all databases together can read the client's list, so a third would help. Under the other methods two are always enough.".into(),
            _ => format!(
                "[!Safety in numbers.] Only all {databases} databases together can read the client's list. Under the other methods two are enough."
            ),
        },
    ];
    let stolen = if paper_stolen < items {
        format!(
            "Under sequential, with masks dealt for a list of the client's size, the same trick reads {}.",
            grouped(paper_stolen as u64)
        )
    } else {
        "At these sizes it could under sequential too; with many more items, the masks there run out first.".into()
    };
    let prices = [
        format!(
            "[!A cheating client can read the server's whole list:] here {}. {stolen}",
            count(items, noun)
        ),
        format!(
            "[!The download grows with the number of {noun}s.] Here it covers {} of {}, which takes {}. Sequential downloads {}.",
            grouped(swept as u64),
            grouped(items as u64),
            count(bits, "bit"),
            number(paper_down)
        ),
        format!(
            "[!Nearly distinct scores mean many rounds,] one for each score: {} here, and {} if nothing were shared.",
            grouped(rounds as u64),
            grouped(scores as u64)
        ),
    ];
    html! {
        <Card id="trade" question="What does sweep gain, and at what price?">
            <Paragraph class="lead" text={lead} />
            <div class="columns">
                <Side class="gain" heading="Its gain" points={gains} />
                <Side class="price" heading="Its price" points={prices} />
            </div>
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct SideProps {
    class: &'static str,
    heading: &'static str,
    points: [String; 3],
}

#[component]
fn Side(SideProps { class, heading, points }: &SideProps) -> Html {
    html! {
        <div class={classes!("side", *class)}>
            <h3>{ *heading }</h3>
            <ul>for point in points { <li><Prose text={point.clone()} /></li> }</ul>
        </div>
    }
}
