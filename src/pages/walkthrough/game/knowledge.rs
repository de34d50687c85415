//! What the student can know, worked out from the lists still possible. Nothing here is given the
//! friend's list, so the score cannot give it away.

/// A question and its answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Count {
    pub films: Vec<usize>,
    pub shared: u32,
}

/// A list that the friend might have, with a bit for each film.
type List = usize;

fn list_of(films: &[usize]) -> List {
    films.iter().map(|film| 1 << film).sum()
}

/// Whether `film` is on all of these lists or on none, if either is so.
fn status_in(lists: &[List], film: usize) -> Option<bool> {
    let holding = lists.iter().filter(|&&list| list >> film & 1 == 1).count();
    (holding == 0 || holding == lists.len()).then_some(holding > 0)
}

pub struct Knowledge {
    films: usize,
    groups: Vec<List>,
    possible: Vec<List>,
}

/// What the answers say that the result alone would not.
#[derive(Clone, Debug, PartialEq)]
pub struct Excess {
    /// How many lists would fit the result alone.
    pub open: usize,
    /// How many of those the answers rule out.
    pub ruled_out: usize,
    /// The films that the answers settle, and the result does not.
    pub films: Vec<usize>,
}

impl Knowledge {
    /// `groups` are the client's films by score, best first.
    pub fn new(groups: &[Vec<usize>], counts: &[Count]) -> Self {
        let films = groups.iter().map(Vec::len).sum();
        let fits = |list: &List| {
            counts.iter().all(|count| (list & list_of(&count.films)).count_ones() == count.shared)
        };
        let groups = groups.iter().map(|group| list_of(group)).collect();
        Self { films, groups, possible: (0..1 << films).filter(fits).collect() }
    }

    pub fn lists_possible(&self) -> usize {
        self.possible.len()
    }

    pub fn lists_in_all(&self) -> usize {
        1 << self.films
    }

    /// For each film, whether the friend has it, where the answers settle that.
    pub fn statuses(&self) -> Vec<Option<bool>> {
        (0..self.films).map(|film| status_in(&self.possible, film)).collect()
    }

    /// Whether every list still possible gives this question the same answer.
    pub fn settles(&self, films: &[usize]) -> bool {
        let mut answers = self.possible.iter().map(|list| (list & list_of(films)).count_ones());
        answers.next().is_some_and(|first| answers.all(|answer| answer == first))
    }

    /// The best shared films, once every list still possible gives the same ones.
    pub fn result(&self) -> Option<Vec<usize>> {
        let &[result] = &self.results()[..] else { return None };
        Some((0..self.films).filter(|film| result >> film & 1 == 1).collect())
    }

    /// While several results are possible, this is the least excess that any of them would mean.
    pub fn excess(&self) -> Excess {
        let each = self.results().into_iter().map(|result| self.excess_over(result));
        let least = each.min_by_key(|excess| (excess.ruled_out, excess.films.len()));
        least.expect("the friend's own list always fits")
    }

    fn result_for(&self, list: List) -> List {
        self.groups.iter().map(|group| group & list).find(|&shared| shared != 0).unwrap_or(0)
    }

    fn results(&self) -> Vec<List> {
        let mut results = Vec::from_iter(self.possible.iter().map(|&list| self.result_for(list)));
        results.sort_unstable();
        results.dedup();
        results
    }

    fn excess_over(&self, result: List) -> Excess {
        let open = Vec::from_iter((0..1 << self.films).filter(|&it| self.result_for(it) == result));
        let left = Vec::from_iter(open.iter().copied().filter(|it| self.possible.contains(it)));
        let given_away = |&film: &usize| status_in(&left, film) != status_in(&open, film);
        Excess {
            open: open.len(),
            ruled_out: open.len() - left.len(),
            films: (0..self.films).filter(given_away).collect(),
        }
    }
}
