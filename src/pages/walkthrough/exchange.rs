//! One private question, put to two of the core's own databases.

use hushpick::{Database, Field, Query};

/// What databases 1 and 2 were sent, and what they answered.
#[derive(Clone, Debug, PartialEq)]
pub struct Exchange {
    pub field: Field,
    pub queries: [Vec<u32>; 2],
    pub answers: [u32; 2],
}

impl Exchange {
    /// Asks how many of `films` the databases hold, under the mask numbered `mask`, from 1.
    pub fn new(
        databases: &mut [Database],
        field: Field,
        mask: usize,
        noise: &[u32],
        films: &[usize],
    ) -> Self {
        let blinded = |films: &[usize]| {
            let add = |(film, &symbol)| field.add(symbol, films.contains(&film).into());
            Vec::from_iter(noise.iter().enumerate().map(add))
        };
        let queries = [blinded(&[]), blinded(films)];
        let answers = [0, 1].map(|place| {
            let query = Query::new(mask, queries[place].clone());
            databases[place].answer(&query).expect("the lesson spends each mask once")
        });
        Self { field, queries, answers }
    }

    /// Database 2's answer less database 1's.
    pub fn difference(&self) -> u32 {
        self.field.subtract(self.answers[1], self.answers[0])
    }
}

/// "3 − 1 = 2", with the wrap spelled out where there is one.
pub fn subtraction([first, second]: [u32; 2], field: Field) -> String {
    let difference = field.subtract(second, first);
    match second < first {
        false => format!("{second}\u{a0}−\u{a0}{first} = {difference}"),
        true => format!("{second}\u{a0}−\u{a0}{first} wraps round to {difference}"),
    }
}
