//! The four methods that are made of probes.

use super::{CheatLearns, ClientLearns, Collusion, Counts, DatabasesLearn, Facts, Family, Uses};

/// Every setting but the threshold.
const CLASS_BY_CLASS: Uses = Uses {
    goal: true,
    threshold: false,
    field: true,
    padded: true,
    assume_overlap: true,
    sizes: true,
};

const SEARCH_PRICE: &str = "every query is as long as the catalogue, the number of queries tells \
    the databases about the client's list unless it is padded, and a cheating client can ask for \
    any sums that it likes";

pub(super) const SEQUENTIAL: Facts = Facts {
    name: "sequential",
    tag: "the paper's",
    is_extension: false,
    summary: "Counts shared items score by score, best first, and stops at the first match.",
    price: SEARCH_PRICE,
    family: Family::Probes,
    client_learns: ClientLearns::Best,
    cheat_learns: CheatLearns::Sums,
    databases_learn: DatabasesLearn::QueryCount,
    collusion: Collusion::Two,
    uses: CLASS_BY_CLASS,
    counts: Counts::Class,
    encoding: 1,
};

pub(super) const NAIVE: Facts = Facts {
    name: "naive",
    tag: "plain PSI",
    is_extension: false,
    summary: "Asks about every item of the client's, so the client learns all that are shared.",
    price: "the client learns every shared item, and sends a query as long as the catalogue for \
        each item of its own",
    family: Family::Probes,
    client_learns: ClientLearns::Intersection,
    cheat_learns: CheatLearns::Sums,
    databases_learn: DatabasesLearn::ListSize,
    collusion: Collusion::Two,
    uses: Uses {
        goal: true,
        threshold: false,
        field: true,
        padded: false,
        assume_overlap: false,
        sizes: true,
    },
    counts: Counts::OneItem,
    encoding: 1,
};

pub(super) const THRESHOLD: Facts = Facts {
    name: "threshold",
    tag: "t or more",
    is_extension: false,
    summary: "Counts the shared items, and asks which they are only if there are enough. Scores \
        play no part.",
    price: "the client learns how many items are shared even when they are too few, and the number \
        of queries can show the databases the size of its list",
    family: Family::Probes,
    client_learns: ClientLearns::CountThenIntersection,
    cheat_learns: CheatLearns::Sums,
    databases_learn: DatabasesLearn::QueryCount,
    collusion: Collusion::Two,
    uses: Uses {
        goal: false,
        threshold: true,
        field: true,
        padded: true,
        assume_overlap: false,
        sizes: true,
    },
    counts: Counts::WholeList,
    encoding: 1,
};

pub(super) const PACKED: Facts = Facts {
    name: "packed",
    tag: "our extension",
    is_extension: true,
    summary: "As sequential, but one answer reads several items. A larger field size packs more.",
    price: SEARCH_PRICE,
    family: Family::Probes,
    client_learns: ClientLearns::Best,
    cheat_learns: CheatLearns::Sums,
    databases_learn: DatabasesLearn::QueryCount,
    collusion: Collusion::Two,
    uses: CLASS_BY_CLASS,
    counts: Counts::Class,
    encoding: 1,
};
