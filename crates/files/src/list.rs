//! A party's set as a file of its own: one name per line, or a table with a column of names.

use hushpick::Catalog;

use crate::table::{Layout, Role, name_in};
use crate::{Choice, ReadError, text};

const STRAYS_NAMED: usize = 5;

/// Finds names in the catalogue. `None` marks a row that was left out for having no score.
pub struct Index<'a>(foldhash::HashMap<&'a str, Option<usize>>);

impl<'a> Index<'a> {
    pub fn new(catalog: &'a Catalog, unscored: &'a [String]) -> Self {
        let scored = catalog.items().zip(0..).map(|((name, _), item)| (name, Some(item)));
        Self(unscored.iter().map(|name| (name.as_str(), None)).chain(scored).collect())
    }

    fn holds(&self, cell: &str) -> bool {
        self.0.contains_key(&*name_in(cell))
    }

    fn item(&self, cell: &str) -> Option<usize> {
        *self.0.get(&*name_in(cell))?
    }

    fn find(&self, cell: &str) -> Result<usize, String> {
        let name = name_in(cell);
        match self.0.get(&*name) {
            Some(Some(item)) => Ok(*item),
            Some(None) => {
                Err(format!("{} is listed, but has no score in the catalogue", text::quoted(&name)))
            }
            None => {
                let hint = self
                    .nearest(&name)
                    .map(|near| format!("; did you mean {}?", text::quoted(near)));
                Err(format!(
                    "{} is not in the catalogue{}",
                    text::quoted(&name),
                    hint.unwrap_or_default()
                ))
            }
        }
    }

    fn nearest(&self, name: &str) -> Option<&'a str> {
        let folded =
            |name: &str| name.chars().take(60).flat_map(char::to_lowercase).collect::<String>();
        let wanted = folded(name);
        let likeness =
            self.0.keys().map(|&other| (strsim::jaro_winkler(&wanted, &folded(other)), other));
        likeness
            .filter(|near| near.0 > 0.6)
            .max_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(a.1)))
            .map(|near| near.1)
    }
}

pub fn read(
    file: &str,
    role: Role,
    column: Option<&str>,
    index: &Index<'_>,
    notes: &mut Vec<String>,
) -> Result<Vec<usize>, ReadError> {
    let layout = Layout::detect(file, column.as_slice());
    // A name may hold a comma, so lines that are all names are never split.
    let mut set = if layout.is_table()
        && (column.is_some() || !lines(file).all(|line| index.holds(line.1)))
    {
        match layout.column(Role::Item, column) {
            Ok(place) => {
                notes.extend(layout.notes());
                let mut set = read_column(file, &layout, place, index)?;
                let header = layout.headers[place].as_str();
                // A table of text alone shows no sign of having no header, except this one.
                let by_number = column.is_some_and(|column| column.parse::<usize>().is_ok());
                if let Some(item) =
                    index.item(header).filter(|_| by_number && !Role::Item.answers_to(header))
                {
                    notes.push(format!(
                        "{} is in the catalogue, so it is read as a name, not a header",
                        text::quoted(header)
                    ));
                    set.push(item);
                }
                set
            }
            Err(_)
                if column.is_none()
                    && lines(file).any(|line| index.holds(&bare(line.1, index))) =>
            {
                read_lines(file, None, index, notes)?
            }
            Err(error) => return Err(error.needing(Choice::Column(role))),
        }
    } else {
        read_lines(file, column, index, notes).map_err(|error| {
            if error.needs.is_some() { error.needing(Choice::Column(role)) } else { error }
        })?
    };
    let listed = set.len();
    set.sort_unstable();
    set.dedup();
    if set.len() < listed {
        notes.push(format!("dropped {}", text::count(listed - set.len(), "repeated name")));
    }
    Ok(set)
}

fn read_column(
    file: &str,
    layout: &Layout,
    column: usize,
    index: &Index<'_>,
) -> Result<Vec<usize>, ReadError> {
    let (mut rows, mut names) = (layout.rows(file), Vec::new());
    while let Some(row) = rows.next_row() {
        let at_row = |cause| ReadError::at(file, row.offset, cause);
        layout.check_shape(&row).map_err(at_row)?;
        match row.cell(column) {
            "" => return Err(at_row("this row has no name".into())),
            name => names.push((row.offset, name.to_owned())),
        }
    }
    find_all(file, &names, index)
}

/// Looks up (offset, name) pairs. One error names several strays, to spare an attempt for each.
fn find_all(
    file: &str,
    names: &[(usize, String)],
    index: &Index<'_>,
) -> Result<Vec<usize>, ReadError> {
    let find = |(place, (offset, name)): (usize, &(usize, String))| {
        index.find(name).map_err(|mut cause| {
            let later = names[place + 1..].iter().map(|later| &later.1);
            let strays: Vec<_> = later.filter(|later| !index.holds(later)).collect();
            if !strays.is_empty() {
                let shown: Vec<_> =
                    strays.iter().take(STRAYS_NAMED).map(|name| text::quoted(name)).collect();
                let more = if strays.len() > STRAYS_NAMED { ", …" } else { "" };
                cause += &format!(
                    " (the catalogue lacks {} further down: {}{more})",
                    text::count(strays.len(), "name"),
                    shown.join(", ")
                );
            }
            ReadError::at(file, *offset, cause)
        })
    };
    names.iter().enumerate().map(find).collect()
}

fn read_lines(
    file: &str,
    header: Option<&str>,
    index: &Index<'_>,
    notes: &mut Vec<String>,
) -> Result<Vec<usize>, ReadError> {
    let is_header = |line: &str| {
        let line = bare(line, index);
        Role::Item.answers_to(&line)
            || header.is_some_and(|header| header.eq_ignore_ascii_case(&line))
    };
    // A header comes before every name. Anything above it is a title.
    let first = lines(file).find(|line| is_header(line.1) || index.holds(&bare(line.1, index)));
    let body = match first.filter(|line| is_header(line.1)) {
        Some((offset, line)) if index.holds(line) && header.is_none() => {
            let cause = format!(
                "{} could be a header or an item; name it as the column, or put a header line above it",
                text::quoted(line),
            );
            return Err(ReadError::at(file, offset, cause).needing(Choice::Column(Role::Item)));
        }
        Some((offset, _)) => offset + 1,
        None => match header.filter(|&header| header != "1") {
            Some(header) => {
                return Err(ReadError::new(format!(
                    "this list has one column, and no header {}",
                    text::quoted(header)
                )));
            }
            None => 0,
        },
    };
    let above = lines(file).take_while(|line| line.0 + 1 < body).count();
    notes.extend(
        (above > 0).then(|| format!("skipped {} above the header", text::count(above, "row"))),
    );
    let names =
        lines(file).filter(|line| line.0 >= body).map(|(offset, line)| (offset, bare(line, index)));
    find_all(file, &names.collect::<Vec<_>>(), index)
}

/// The lines that hold something, with their offsets.
fn lines(file: &str) -> impl Iterator<Item = (usize, &str)> {
    let with_offset = file.split(['\n', '\r']).scan(0, |next, line| {
        let offset = std::mem::replace(next, *next + line.len() + 1);
        Some((offset, line.trim()))
    });
    with_offset.filter(|(offset, line)| {
        let blank = line.trim_matches([',', ';', '"']).is_empty();
        !(blank || *offset == 0 && line.starts_with("sep="))
    })
}

/// A line without the quotes and empty cells that a spreadsheet adds to a single column.
fn bare(line: &str, index: &Index<'_>) -> String {
    if index.holds(line) {
        return line.into();
    }
    let cell = line.trim_matches([',', ';']);
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\"").trim().into(),
        None => cell.into(),
    }
}
