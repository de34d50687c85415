//! How well a listed row fits one row of the catalogue.

use super::found::How;
use crate::title;
use crate::work::{Field, Work};

/// A lesser fit is a closer one, and the year counts before the title.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    year: Year,
    title: Title,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Year {
    Same,
    Near,
    Unknown,
    /// The year of a reissue, which has the same title and the same author or artist.
    Far,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Title {
    Same,
    SameButForYear,
    Other,
    Loose,
    Part,
}

/// Everything that a work is called. `name` is an item's name, which may be longer than its title.
pub fn titles<'a>(work: Work<'a>, name: &'a str) -> impl Iterator<Item = &'a str> + Clone {
    let others = [name, work.get(Field::OtherTitle), work.get(Field::Caption)];
    let others = others.into_iter().filter(move |other| !other.is_empty() && *other != work.title);
    [work.title].into_iter().chain(others)
}

impl Fit {
    /// `None` if they are different works. `id` tells them apart when both have one.
    pub fn of(listed: Work<'_>, work: Work<'_>, name: &str, id: Option<Field>) -> Option<Self> {
        let both_have = |field| !listed.get(field).is_empty() && !work.get(field).is_empty();
        // A year in brackets may be part of the title, so one file's column cannot overrule it.
        let is_dated = |work: Work<'_>| title::split_year(work.title).1.is_some();
        let is_dated_alike =
            listed.title == work.title && is_dated(work) && !both_have(Field::Year);
        let year = match listed.year().zip(work.year()).map(|(one, other)| one.abs_diff(other)) {
            _ if is_dated_alike => Year::Same,
            None => Year::Unknown,
            Some(0) => Year::Same,
            Some(1) => Year::Near,
            Some(_) if both_have(Field::Author) && !(is_dated(listed) && is_dated(work)) => {
                Year::Far
            }
            Some(_) => return None,
        };
        let differ =
            |field| both_have(field) && !title::same_people(listed.get(field), work.get(field));
        // One site has one page for each thing, so a bare title cannot overrule two of its links.
        let [here, there] = [listed, work].map(|work| work.get(Field::Link).split_once('/'));
        let is_elsewhere =
            here.zip(there).is_some_and(|(here, there)| here.0 == there.0 && here.1 != there.1);
        // Sites credit directors in different ways, so a title and its year outweigh them.
        if id.is_some_and(both_have)
            || differ(Field::Author)
            || year != Year::Same && is_elsewhere && !both_have(Field::Author)
            || year != Year::Same && differ(Field::Director)
        {
            return None;
        }
        Some(Self { year, title: compare_titles(listed, work, name)? })
    }

    pub fn how(self, listed: Work<'_>, work: Work<'_>) -> How {
        let has_author = |work: Work<'_>| !work.get(Field::Author).is_empty();
        match self {
            Self { year: Year::Near, .. } => How::NearYear,
            Self { year: Year::Far, .. } => How::Reissue,
            Self { title: Title::Loose, .. } => How::Loose,
            Self { title: Title::Other | Title::Part, .. } => How::OtherTitle,
            _ if has_author(listed) && has_author(work) => How::TitleAndAuthor,
            Self { year: Year::Same, .. } => How::TitleAndYear,
            _ => How::Title,
        }
    }
}

fn compare_titles(listed: Work<'_>, work: Work<'_>, name: &str) -> Option<Title> {
    let same = |one, other| title::split_year(one).0 == title::split_year(other).0;
    let (mine, theirs) = (titles(listed, ""), titles(work, name));
    if listed.title == work.title || listed.title == name {
        return Some(Title::Same);
    } else if same(listed.title, work.title) {
        return Some(Title::SameButForYear);
    } else if mine.clone().any(|one| theirs.clone().any(|other| same(one, other))) {
        return Some(Title::Other);
    }
    let (mine, theirs) =
        (Vec::from_iter(mine.map(title::loose)), Vec::from_iter(theirs.map(title::loose)));
    let meet = |ones: &[String], others: &[String]| ones.iter().any(|one| others.contains(one));
    if meet(&mine, &theirs) {
        return Some(Title::Loose);
    }
    // A bracketed part must equal a whole title, since two different works may both be `(Live)`.
    (meet(&title::parts(listed.title), &theirs) || meet(&mine, &title::parts(work.title)))
        .then_some(Title::Part)
}
