//! Typed or pasted lines as rows: a title each, and perhaps a score after it.

use hushpick_files::text;

const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];
/// A first line of one of these words heads a column, which only the importer looks for.
const HEADERS: [&str; 6] = ["title", "name", "item", "film", "movie", "titles"];

#[derive(Debug, PartialEq)]
pub struct Line {
    pub title: String,
    pub score: Option<f64>,
}

/// A score as typed. `title` is for the message.
pub fn score_in(typed: &str, title: &str) -> Result<f64, String> {
    let (title, typed) = (text::quoted(title), text::as_ascii(typed.trim()));
    let number = typed.replacen(',', ".", 1).parse();
    let number =
        number.map_err(|_| format!("The score of {title} must be a number, such as 4 or 2.5."))?;
    match typed.split_once(',') {
        Some((whole, rest)) if rest.len() == 3 && whole.trim_start_matches('-') != "0" => {
            Err(format!(
                "The score of {title} can be read two ways: write {whole}{rest} or {whole}.{rest}."
            ))
        }
        _ => Ok(number),
    }
}

/// The rows, or `None` for text that is a table or a scenario file, and so the importer's job.
pub fn rows_in(text: &str) -> Option<Vec<Line>> {
    let unmarked = hushpick_files::unmarked(text);
    let text = unmarked.as_deref().unwrap_or(text);
    let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    let lines: Vec<&str> = lines.collect();
    let several = lines.len() > 1;
    let is_header = |line: &str| HEADERS.iter().any(|header| header.eq_ignore_ascii_case(line));
    if text.trim_start().starts_with("{\"") || several && (lines[0] == "{" || is_header(lines[0])) {
        return None;
    }
    // A title may hold a comma, so only a mark in most lines makes columns.
    let splits = |mark: &char| match lines.iter().filter(|line| line.contains(*mark)).count() {
        holding if *mark == '\t' => holding > 0,
        holding => holding > 1 && 4 * holding > 3 * lines.len(),
    };
    let separator = SEPARATORS.into_iter().find(splits);
    let rows = lines.iter().map(|line| row(line, separator)).collect::<Option<Vec<Line>>>()?;
    // Where every title still holds the mark, there are more than two columns.
    let is_wider = |mark| several && rows.iter().all(|row| row.title.contains(mark));
    (!separator.is_some_and(is_wider)).then_some(rows)
}

fn row(line: &str, separator: Option<char>) -> Option<Line> {
    let (title, score) = match separator.and_then(|mark| line.rsplit_once(mark)) {
        Some((title, _)) if title.contains('\t') || title.starts_with('"') => return None,
        Some((title, score)) => (title.trim(), Some(score_in(score, title).ok()?)),
        None => (line, None),
    };
    Some(Line { title: text::composed(title).into(), score })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<Vec<String>> {
        let show = |line: Line| format!("{}={}", line.title, line.score.unwrap_or(-1.0));
        Some(rows_in(text)?.into_iter().map(show).collect())
    }

    #[test]
    fn titles_keep_their_numbers_and_commas() {
        let rows = read("Blade Runner 2049\r\n\r\n Berlin, 1945 \n1917\nI, Tonya").unwrap();
        assert_eq!(rows, ["Blade Runner 2049=-1", "Berlin, 1945=-1", "1917=-1", "I, Tonya=-1"]);
        assert_eq!(read("Berlin, 1945").unwrap(), ["Berlin, 1945=-1"]);
        assert_eq!(read("# Films\n1. Up\n2. 1917").unwrap(), ["Up=-1", "1917=-1"]);
    }

    #[test]
    fn a_last_column_of_numbers_is_the_scores() {
        assert_eq!(read("Up\t8,5\nHeat").unwrap(), ["Up=8.5", "Heat=-1"]);
        assert_eq!(read("Up, 8\nI, Tonya, 7.5").unwrap(), ["Up=8", "I, Tonya=7.5"]);
        assert_eq!(read("Up;8,5\nHeat;7,5").unwrap(), ["Up=8.5", "Heat=7.5"]);
        assert_eq!(read("Up\t٨٫٥\nHeat\t－７").unwrap(), ["Up=8.5", "Heat=-7"]);
    }

    #[test]
    fn tables_and_files_are_left_to_the_importer() {
        for text in [
            "title,score\nUp,8",
            "Title\nUp\nHeat",
            "Up\t8\t1\t0",
            "Up,8,1,0\nHeat,7,1,1",
            "\"I, Tonya\",7\nUp,8",
            "{\n\"items\": []}",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
