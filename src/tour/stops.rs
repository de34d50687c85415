//! What the walkthrough says. Every number in it is read from the run on the stage.

use hushpick::recording::{Moment, Viewpoint};
use hushpick::{Decision, Method, theory};
use hushpick_lab::leak::Evidence;
use hushpick_lab::{attacks, costs};

use crate::state::Playback;
use crate::ui::item_list;

/// The `nth` step of a kind, seen by one party.
#[derive(Clone, Copy)]
pub struct Place {
    pub moment: fn(Moment) -> bool,
    pub nth: usize,
    pub viewpoint: Viewpoint,
    pub databases: usize,
}

pub struct Question {
    pub choices: &'static [&'static str],
    pub settled_at: Place,
    /// The run's answer, as one of the choices, and why.
    pub settle: fn(&Playback) -> (String, String),
}

pub struct Stop {
    pub title: &'static str,
    pub place: Place,
    /// A CSS selector for the part in question.
    pub focus: &'static str,
    pub text: fn(&Playback) -> String,
    pub question: Option<Question>,
}

macro_rules! first {
    ($moment:pat) => {
        Place {
            moment: |moment| matches!(moment, $moment),
            nth: 0,
            viewpoint: Viewpoint::Everyone,
            databases: 3,
        }
    };
}

pub static STOPS: [Stop; 13] = [
    Stop {
        title: "Movie night",
        place: first!(Moment::Start),
        focus: ".set",
        text: |_| {
            "Two friends each have a private list of the films [#0] to [#7], marked 1 below. Every film has a public score. They want the best films that are on both lists, and neither wants to show the rest. One, the [!client], will ask; the other, the [!server], will answer.".into()
        },
        question: None,
    },
    Stop {
        title: "Why not just send the list?",
        place: first!(Moment::Start),
        focus: ".tile",
        text: |run| {
            format!(
                "That gives it all away. Even asking “do you have [#0]?” shows that you want [#0]. So the server copies its list to [N_2] = {} databases that never talk to each other, and the client splits each question between two of them.",
                run.scenario().settings().databases
            )
        },
        question: None,
    },
    Stop {
        title: "Best first",
        place: first!(Moment::Rank),
        focus: ".classes ol",
        text: |run| {
            format!(
                "The client sorts its films into classes of equal score. If any of {} is shared, nothing with a lower score matters, and the client need never ask about it.",
                item_list(&run.scenario().classes()[0], 8)
            )
        },
        question: None,
    },
    Stop {
        title: "Blinding hides the question",
        place: first!(Moment::Build),
        focus: ".workings",
        text: |run| {
            format!(
                "The question, [w], has a 1 on each film to be counted. The client adds it to random numbers [h_1], [mod] {}. Database 1 gets [h_1] and database 2 the sum. A random number plus 1 is just as random, so neither sees [w].",
                run.scenario().field().order()
            )
        },
        question: None,
    },
    Stop {
        title: "What a database sees",
        place: Place { viewpoint: Viewpoint::Database(2), ..first!(Moment::Send) },
        focus: ".tile.busy",
        text: |_| {
            "This is the whole world of database 2. Which films is the client asking about? There is no telling: every possible question would give this very query with the same chance. No amount of computing helps.".into()
        },
        question: None,
    },
    Stop {
        title: "Masking hides the list",
        place: first!(Moment::Compute),
        focus: ".tile.busy",
        text: |_| {
            "Each database adds up its query at the server's films. The client chose the query, so that sum alone would tell it something about films it has no business with. Both databases therefore add the same secret random mask, [S_1].".into()
        },
        question: None,
    },
    Stop {
        title: "Counting",
        // Before the answers are on the stage, so that the prediction is more than a subtraction.
        place: first!(Moment::Send),
        focus: ".tile.busy",
        text: |run| {
            format!(
                "The two queries differ by 1 at the ringed films, and both answers get the same mask. [!Predict:] what will the difference of the answers, [A_2] − [A_1], be [mod] {}?",
                run.scenario().field().order()
            )
        },
        question: Some(Question {
            choices: &["0", "1", "2", "3", "4"],
            settled_at: first!(Moment::Subtract),
            settle: |run| {
                let reading = run.view().client.and_then(|mut client| client.readings.pop());
                let (value, items) =
                    reading.map(|reading| (reading.value, reading.probe.items)).unwrap_or_default();
                (
                    value.to_string(),
                    format!(
                        "All that the two answers have in common cancels. What is left is 1 for each of {} that the server has. The client learns how many, but not which. One such question is called a [!probe].",
                        item_list(&items, 8)
                    ),
                )
            },
        }),
    },
    Stop {
        title: "Finding",
        place: Place { nth: 1, ..first!(Moment::Send) },
        focus: ".tile.busy",
        text: |_| {
            "Now the client asks about one film at a time, with the same trick. Database 3 has never seen [h_1], so the client can use it again there, along with the answer [A_1] that it already has. This probe costs one answer instead of two.".into()
        },
        question: None,
    },
    Stop {
        title: "The last one is free",
        place: Place { nth: 2, viewpoint: Viewpoint::Client, ..first!(Moment::Subtract) },
        focus: ".learned",
        text: |_| {
            "You now see only what the client sees: its count for the class, and the two films that it has asked about. [!Predict:] does the server have [#6]?".into()
        },
        question: Some(Question {
            choices: &["yes", "no"],
            settled_at: Place {
                viewpoint: Viewpoint::Client,
                ..first!(Moment::Decide(Decision::Deduce { .. }))
            },
            settle: |run| {
                let solution = run.view().solution.unwrap_or_default();
                let truth = if solution.contains(&6) { "yes" } else { "no" };
                (
                    truth.into(),
                    format!(
                        "The count was {}, but the probes found only {}, so [#6] must be shared and needs no probe. The result is [P*] = {}.",
                        solution.len(),
                        item_list(&solution[..solution.len() - 1], 8),
                        item_list(&solution, 8)
                    ),
                )
            },
        }),
    },
    Stop {
        title: "What more databases buy",
        place: first!(Moment::Announce),
        focus: ".stat.download",
        text: |run| {
            format!(
                "The client made {} probes and downloaded [D] = {} answers: one per probe, and one from database 1 for each new [h]. [!Predict:] what is [D] with [N_2] = 4?",
                theory::probes(run.scenario()),
                run.recording.outcome().cost.download
            )
        },
        question: Some(Question {
            choices: &["3", "4", "5", "6"],
            settled_at: Place { databases: 4, ..first!(Moment::Announce) },
            settle: |run| {
                let (probes, download) =
                    (theory::probes(run.scenario()), run.recording.outcome().cost.download);
                let explanation = format!(
                    "One [h] serves [N_2] − 1 probes, so now it covers the whole run: {probes} probes + {} answer from database 1. Further databases would sit idle.",
                    download - probes as u64
                );
                (download.to_string(), explanation)
            },
        }),
    },
    Stop {
        title: "What the client learned",
        place: Place { viewpoint: Viewpoint::Client, ..first!(Moment::Announce) },
        focus: ".learned",
        text: |run| {
            let prior = Evidence::prior(run.scenario());
            let left = |run: &Playback| {
                run.recording
                    .view(usize::MAX, Viewpoint::Client)
                    .client
                    .map_or(0, |client| prior.after(&client).possible())
            };
            let naive = Playback::new(&costs::under_method(run.scenario(), Method::Naive))
                .map_or(0, |naive| left(&naive));
            format!(
                "Only what the result itself implies. Of the {} lists that the server could have had, {} are still possible. The [naive] method, which also asks about [#3], would leave {naive}.",
                prior.possible(),
                left(run)
            )
        },
        question: None,
    },
    Stop {
        title: "What the server learned",
        place: Place { viewpoint: Viewpoint::Database(1), ..first!(Moment::Announce) },
        focus: ".tile",
        text: |run| {
            format!(
                "The result, and some random numbers. One thing more slips out: this database can count its queries, {} here, and note their rounds. Both depend on the client's list. The Privacy page measures this leak, and shows how padding removes it.",
                run.view().messages.len()
            )
        },
        question: None,
    },
    Stop {
        title: "What collusion does",
        place: first!(Moment::Send),
        focus: ".tile.busy",
        text: |run| {
            let [first, second] = [1, 2]
                .map(|database| run.recording.view(run.step(), Viewpoint::Database(database)));
            let differences = attacks::collude(&first, &second, run.scenario().field());
            let symbols: Vec<String> = differences
                .iter()
                .flat_map(|difference| &difference.symbols)
                .map(u32::to_string)
                .collect();
            format!(
                "If databases 1 and 2 ever compare notes, they just subtract: [Q_2] − [Q_1] = ({}) exposes the client's films {}. Break this and other assumptions yourself on the Privacy page.",
                symbols.join(",\u{a0}"),
                item_list(&attacks::exposed_items(&differences), 8)
            )
        },
        question: None,
    },
];
