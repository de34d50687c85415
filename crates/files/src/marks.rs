//! Lists as people type them, with bullets, numbers, boxes and headings.

use crate::table::Layout;

/// Bullets that need no space after them. Any other symbol outside ASCII is a bullet if a space follows.
const BULLETS: &str = "-•◦‣⁃·∙▪▫■●○◆►▶→➤–—・";
const BOXES: &str = "[ ]|[]|[x]|[X]|[✓]|[-]|( )|(x)|☐|□|☑|☒|✓|✔|✅|⬜|❌|✗";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Plain,
    /// After a bullet or a number.
    Marked,
    Boxed,
    /// `# Films`, or a rule such as `-----`.
    Heading,
    /// A heading, unless it is known as a title: it ends in a colon, or stands above marked lines.
    Lead,
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub offset: usize,
    pub written: &'a str,
    /// Without its marks.
    pub title: &'a str,
    pub kind: Kind,
}

/// The lines that hold something, with their offsets.
pub fn lines(file: &str) -> impl Iterator<Item = (usize, &str)> {
    let with_offset = file.split(['\n', '\r']).scan(0, |next, line| {
        let offset = std::mem::replace(next, *next + line.len() + 1);
        Some((offset, line.trim()))
    });
    with_offset.filter(|(offset, line)| {
        let blank = line.trim_matches([',', ';', '"']).is_empty();
        !(blank || *offset == 0 && line.starts_with("sep="))
    })
}

pub fn read(file: &str) -> Vec<Line<'_>> {
    let mut lines: Vec<Line<'_>> =
        lines(file).map(|(offset, line)| Line::of(offset, line)).collect();
    if lines.len() > 1 && lines.iter().all(|line| line.kind == Kind::Heading) {
        lines.iter_mut().for_each(|line| line.kind = Kind::Marked);
    }
    // Note-taking programs keep a note's properties at its top, between two rules.
    if let [top, below @ ..] = &mut lines[..]
        && let Some(end) = below.iter().position(|line| line.written == "---")
        && top.written == "---"
        && below[0].written.contains(':')
    {
        below[..end].iter_mut().for_each(|line| line.kind = Kind::Heading);
    }
    // A bare number may begin a title, so it is a mark only where the lines count from 1 or to 1.
    let mut named = Vec::from_iter(lines.iter_mut().filter(|line| line.kind != Kind::Heading));
    let counted = named.iter().enumerate().map(|(index, line)| {
        let place = if named[0].title.starts_with("1 ") { index + 1 } else { named.len() - index };
        line.title
            .split_once(' ')
            .filter(|parts| parts.0.parse() == Ok(place))
            .map(|parts| parts.1.trim())
    });
    let titles = counted.collect::<Option<Vec<_>>>().filter(|titles| titles.len() > 1);
    for (line, title) in named.iter_mut().zip(titles.unwrap_or_default()) {
        (line.title, line.kind) = (title, Kind::Marked);
    }
    for place in 1..lines.len() {
        let (line, next) = (lines[place - 1], lines[place]);
        let gap = file[..line.offset].trim_end_matches([' ', '\t']);
        let starts_block =
            place == 1 || ["\n\n", "\n\r\n", "\r\r"].iter().any(|end| gap.ends_with(end));
        let leads = next.is_marked() || next.kind == Kind::Heading && next.title.is_empty();
        if line.kind == Kind::Plain && (line.title.ends_with([':', '：']) || starts_block && leads)
        {
            lines[place - 1].kind = Kind::Lead;
        }
    }
    lines
}

pub fn are_mostly_marked(lines: &[Line<'_>]) -> bool {
    let marked = lines.iter().filter(|line| line.is_marked()).count();
    marked > lines.iter().filter(|line| line.kind == Kind::Plain).count().max(1)
}

/// The titles alone, one to a line, if most lines of this text have a bullet, a number or a box.
pub fn unmarked(text: &str) -> Option<String> {
    let lines = read(text);
    let titles = lines.iter().filter(|line| !matches!(line.kind, Kind::Heading | Kind::Lead));
    are_mostly_marked(&lines).then(|| titles.flat_map(|line| [line.title, "\n"]).collect())
}

impl<'a> Line<'a> {
    fn of(offset: usize, written: &'a str) -> Self {
        let line = |title, kind| Self { offset, written, title, kind };
        let after_hashes = written.trim_start_matches('#');
        if written.starts_with('#') && after_hashes.starts_with(' ') {
            return line(after_hashes.trim(), Kind::Heading);
        }
        let listed = after_number(written).or_else(|| after_bullet(written));
        let rest = listed.unwrap_or(written).trim_start();
        let boxed = BOXES.split('|').find_map(|mark| rest.strip_prefix(mark));
        let title = undressed(boxed.unwrap_or(rest).trim_start_matches('\u{fe0f}').trim_start());
        let is_rule = written.len() > 2 && written.chars().all(|mark| "-=_*`~─ ".contains(mark));
        match (boxed, listed) {
            _ if is_rule || title.is_empty() => line("", Kind::Heading),
            (Some(_), _) => line(title, Kind::Boxed),
            (_, Some(_)) => line(title, Kind::Marked),
            _ => line(title, Kind::Plain),
        }
    }

    /// The digits that number it, if any do.
    pub fn number(self) -> &'a str {
        let start = self.written.trim_start_matches(['(', '[', '#', ' ']);
        let digits = start.split(|mark: char| !mark.is_ascii_digit()).next();
        digits.filter(|_| self.is_marked()).unwrap_or("")
    }

    pub fn is_marked(self) -> bool {
        matches!(self.kind, Kind::Marked | Kind::Boxed)
    }
}

fn after_bullet(line: &str) -> Option<&str> {
    let is_symbol = |mark: char| {
        "-*+>".contains(mark)
            || !mark.is_ascii() && !mark.is_alphanumeric() && !BOXES.contains(mark)
    };
    let rest = line.strip_prefix(is_symbol)?.trim_start_matches('\u{fe0f}');
    // `-30-`, `+1` and `**bold**` start with no bullet.
    let may_touch = line.starts_with(|mark| BULLETS.contains(mark))
        && !(line.starts_with('-') && rest.starts_with(char::is_numeric));
    (may_touch || rest.is_empty() || rest.starts_with(char::is_whitespace)).then_some(rest)
}

/// What follows `1.`, `1)`, `a)`, `iv.`, `(1)`, `[1]`, `#1`, `1:` or `1 -`.
fn after_number(line: &str) -> Option<&str> {
    let number = line.strip_prefix(['(', '[', '#']).unwrap_or(line);
    // A capital before a full stop is more often an initial, as in `J. Edgar`.
    let lettered = number.split_once(' ').and_then(|(mark, rest)| {
        let letters = mark
            .strip_suffix(')')
            .or(mark.strip_suffix('.').filter(|_| !mark.starts_with(char::is_uppercase)))?;
        let is_letter = matches!(letters.as_bytes(), [letter] if letter.is_ascii_alphabetic());
        let is_roman = !letters.is_empty() && letters.chars().all(|letter| "ivx".contains(letter));
        (is_letter || is_roman).then_some(rest)
    });
    let circled = || line.strip_prefix(|mark| ('①'..='⑳').contains(&mark));
    if let Some(rest) = lettered.or_else(circled) {
        return Some(rest);
    }
    let rest = number.trim_start_matches(char::is_numeric);
    let digits = number[..number.len() - rest.len()].chars().count();
    let closed = rest
        .strip_prefix(['.', ')', ']', '．', '）', '、'])
        .filter(|rest| !rest.starts_with(char::is_numeric));
    // Four digits before a colon or a dash are a year, as in `2001: A Space Odyssey`.
    let open = [": ", " - ", " – ", " — "].iter().find_map(|mark| rest.strip_prefix(mark));
    let open = open.or(rest.strip_prefix(' ').filter(|_| line.starts_with('#')));
    closed.or(open.filter(|_| digits < 4)).filter(|_| (1..=4).contains(&digits))
}

/// Without Markdown's emphasis, or the address of its link.
fn undressed(title: &str) -> &str {
    let within = |mark| title.strip_prefix(mark)?.strip_suffix(mark);
    let title = ["**", "__", "~~", "*", "_"].into_iter().find_map(within).unwrap_or(title);
    let link = title.strip_prefix('[').and_then(|rest| rest.strip_suffix(')')?.split_once("]("));
    link.map_or(title, |link| link.0).trim()
}

/// A line without the quotes and empty cells that a spreadsheet adds to a single column.
pub fn bare(line: &str) -> String {
    let cell = line.trim_matches([',', ';']);
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\"").trim().into(),
        None => cell.into(),
    }
}

/// Whether the commas are those of titles such as `Paris, Texas`, not a table's.
pub fn is_prose(file: &str, layout: &Layout) -> bool {
    const LINES_JUDGED: usize = 100;
    let delimiter = char::from(layout.delimiter);
    let lines: Vec<&str> = lines(file).take(LINES_JUDGED).map(|line| line.1).collect();
    let is_split = |line: &&&str| {
        let mut later_cells = line.split(delimiter).skip(1);
        later_cells.any(|cell| delimiter == '\t' || !cell.starts_with(' '))
    };
    !layout.is_grid && 2 * lines.iter().filter(is_split).count() <= lines.len()
}
