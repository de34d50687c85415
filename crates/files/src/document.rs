//! From a file, packed or not, to the text that is to be read.

use std::borrow::Cow;

use crate::account::Account;
use crate::choices::{Choice, Choices};
use crate::decode::decode;
use crate::error::ReadError;
use crate::marks::{self, Kind};
use crate::parts::{self, Part, Unpack};
use crate::reader::Reader;
use crate::source::Source;
use crate::table::{Columns, Layout, Role, Sheet};
use crate::text;

pub struct Document<'a> {
    pub text: Cow<'a, str>,
    /// What the workbook knows of the cells, if the text came from one.
    pub sheet: Option<Sheet>,
    /// Whether bytes that are not UTF-8 were replaced by U+FFFD.
    pub has_stray_bytes: bool,
}

impl Reader {
    /// The text of a file. `slot` is 0 for the catalogue, 1 for the client's list and 2 for the server's.
    pub(crate) fn open<'a>(
        &self,
        source: Source<'a>,
        slot: usize,
        choices: &Choices,
        account: &mut Account,
    ) -> Result<Document<'a>, ReadError> {
        self.limits.check(source.bytes.len() as u64)?;
        if !parts::is_packed(source.bytes) {
            return decode(source.bytes, self.unpack, &mut account.notes);
        }
        let unpack = self
            .unpack
            .ok_or_else(|| ReadError::new("this is a workbook or an archive, not text"))?;
        let mut parts = (unpack.parts)(source.bytes, self.limits.bytes).map_err(ReadError::new)?;
        let are_several = parts.len() > 1;
        account.sheets =
            parts.iter().filter(|_| are_several).map(|part| part.name.clone()).collect();
        // The catalogue's file must have the sheet chosen for it. A list takes it only if it has it.
        let must_suit = slot == 0 && (are_several || parts.iter().any(|part| part.sheet.is_some()));
        let common = choices.sheets[0]
            .as_deref()
            .filter(|name| must_suit || parts::position(&parts, name).is_some());
        let named = choices.sheets[slot].as_deref().filter(|_| slot > 0).or(common);
        let part =
            parts.swap_remove(parts::choose(&parts, named, slot, choices.by_order.is_some())?);
        drop(parts);
        if are_several {
            let guessed = format!("took the sheet {}", text::quoted(&part.name));
            account.notes.extend(named.is_none().then_some(guessed));
            account.sheet = Some(part.name.clone());
        }
        Document::of_part(part, unpack, &mut account.notes)
    }
}

impl Document<'_> {
    fn of_part(part: Part, unpack: Unpack, notes: &mut Vec<String>) -> Result<Self, ReadError> {
        let Part { bytes, sheet, .. } = part;
        let Document { text, has_stray_bytes, .. } = decode(&bytes, Some(unpack), notes)?;
        let text = match text {
            Cow::Borrowed(all) if all.len() == bytes.len() => {
                String::from_utf8(bytes).expect("it was just read as UTF-8")
            }
            text => text.into_owned(),
        };
        notes.extend(sheet.iter().filter(|sheet| sheet.hidden_rows > 0).map(|sheet| {
            let rows = text::count(sheet.hidden_rows, "row");
            format!("read {rows} hidden by a filter or by hand; delete any that should not count")
        }));
        Ok(Self { text: text.into(), sheet, has_stray_bytes })
    }

    /// `chosen` are the columns that the user has named.
    pub fn layout(&self, chosen: &[&str]) -> Layout {
        Layout::detect(&self.text, self.sheet.as_ref(), chosen)
    }

    pub fn is_json(&self, name: &str) -> bool {
        let starts_so = self.sheet.is_none() && self.text.trim_start().starts_with('{');
        starts_so || name.to_ascii_lowercase().ends_with(".json")
    }

    /// The text as a table, if it is names typed one to a line.
    pub fn typed_as_table(
        &self,
        name: &str,
        layout: &Layout,
        header: Option<&str>,
    ) -> Option<Self> {
        let columns = Columns::new(layout);
        let is_named = !columns.by_header(Role::Item).is_empty();
        let is_scored = || columns.find(Role::Score, None).is_ok_and(|column| column > 0);
        if layout.is_grid
            || layout.is_table()
                && (is_named || is_scored() || !marks::is_prose(&self.text, layout))
        {
            return None;
        }
        // A table's first line is its header, but a person starts typing with the first name.
        let extension = name.rsplit_once('.').map_or("txt".into(), |name| name.1.to_lowercase());
        let is_text = ["txt", "md"].contains(&&*extension) && !layout.headers.is_empty();
        let mut lines = marks::read(&self.text);
        let is_marked = marks::are_mostly_marked(&lines);
        if !is_marked && !is_text {
            return None;
        }
        let top = marks::bare(lines.first()?.written);
        let has_header = is_named && !lines[0].is_marked()
            || header.is_some_and(|header| header.eq_ignore_ascii_case(&top));
        lines.drain(..usize::from(has_header));
        lines.retain(|line| match line.kind {
            Kind::Heading => false,
            Kind::Lead => !is_marked && !line.title.ends_with(':'),
            _ => true,
        });
        // The lines' numbers become a column, since they may count down.
        let is_numbered = lines.iter().any(|line| !line.number().is_empty());
        let row = |name: &str, number: &str| {
            let number =
                if is_marked && is_numbered { format!(",{number}") } else { String::new() };
            format!("\"{}\"{number}\n", marks::bare(name).replace('"', "\"\""))
        };
        let mut text = row(if has_header { &top } else { "item" }, "#");
        for line in lines {
            text += &row(if is_marked { line.title } else { line.written }, line.number());
        }
        Some(Self { text: text.into(), sheet: Some(Sheet::default()), ..*self })
    }

    /// Refuses a cell that cannot be read, if it is in a column that is `used`.
    pub fn check_cells(
        &self,
        layout: &Layout,
        used: impl Fn(usize) -> bool,
    ) -> Result<(), ReadError> {
        if let Some(sheet) = &self.sheet {
            sheet.check_saved(layout.body_row(&self.text), &used)?;
        }
        let mut rows = layout.rows(&self.text);
        while let Some(row) = rows.next_row().filter(|_| self.has_stray_bytes) {
            if row
                .cells()
                .enumerate()
                .any(|(column, cell)| used(column) && cell.contains('\u{fffd}'))
            {
                let cause = "this row is not UTF-8, though other text in the file is; save the whole file as \"CSV UTF-8\"";
                return Err(ReadError::at(&self.text, row.offset, cause.into()));
            }
        }
        Ok(())
    }

    /// A formula with no value may be why a column was not found, and is then the thing to mend.
    pub fn explain(&self, layout: &Layout, error: ReadError) -> ReadError {
        let sheet = self.sheet.as_ref().filter(|_| matches!(error.needs, Some(Choice::Column(_))));
        let unsaved =
            |sheet: &Sheet| sheet.check_saved(layout.body_row(&self.text), |_| true).err();
        sheet.and_then(unsaved).unwrap_or(error)
    }
}
