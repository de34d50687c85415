//! A view in full, as release 87561c4's `Debug` printed it. Today's `Debug` leaves secrets out.

use hushpick::{Decision, Probe, Reading};
use hushpick_recorder::{ActiveProbe, ClientView, Delivery, Moment, View};

pub trait Spelt {
    fn spelt(&self) -> String;
}

impl<T: Spelt> Spelt for Option<T> {
    fn spelt(&self) -> String {
        self.as_ref().map_or("None".into(), |value| format!("Some({})", value.spelt()))
    }
}

impl<T: Spelt> Spelt for Vec<T> {
    fn spelt(&self) -> String {
        format!("[{}]", Vec::from_iter(self.iter().map(T::spelt)).join(", "))
    }
}

/// `Name { field: value, … }`. A field marked `in full` is spelt out, and any other has its `Debug`.
macro_rules! fields {
    ($name:literal, $($field:ident $(in $full:ident)?: $value:expr),+) => {{
        let fields = [$(format!("{}: {}", stringify!($field), fields!(@ $value $(, $full)?))),+];
        format!("{} {{ {} }}", $name, fields.join(", "))
    }};
    (@ $value:expr, $full:ident) => { $value.spelt() };
    (@ $value:expr) => { format!("{:?}", $value) };
}

macro_rules! spell {
    ($type:ty, $name:literal, $($field:ident $(in $full:ident)?),+) => {
        impl Spelt for $type {
            fn spelt(&self) -> String {
                fields!($name, $($field $(in $full)?: self.$field),+)
            }
        }
    };
}

spell!(Probe, "Probe", purpose, items, round, database, mask);
spell!(Reading, "Reading", probe in full, value);
spell!(ActiveProbe, "ActiveProbe", probe in full, blinding, query);
spell!(ClientView, "ClientView", set, classes, active in full, readings in full, known, rank, overlap);
spell!(Delivery, "Message", round, database, mask, query, product, answer, returned, current, probe in full);

impl Spelt for Decision {
    fn spelt(&self) -> String {
        match self {
            Self::ClassEmpty { rank } => fields!("ClassEmpty", rank: rank),
            Self::AllCommon { common } => fields!("AllCommon", common: common),
            Self::Find { common, among } => fields!("Find", common: common, among: among),
            Self::Deduce { item, common } => fields!("Deduce", item: item, common: common),
            Self::Pick => "Pick".into(),
            Self::Skip { item } => fields!("Skip", item: item),
            Self::BelowThreshold { common } => fields!("BelowThreshold", common: common),
            Self::Pad { probes } => fields!("Pad", probes: probes),
            _ => panic!("that release had no such decision"),
        }
    }
}

impl Spelt for View {
    fn spelt(&self) -> String {
        let moment = match self.moment {
            Moment::Decide(decision) => format!("Decide({})", decision.spelt()),
            moment => format!("{moment:?}"),
        };
        let (client, messages) = (self.client.spelt(), self.messages.spelt());
        format!("({moment}, {client}, {:?}, {messages}, {:?})", self.server, self.solution)
    }
}
