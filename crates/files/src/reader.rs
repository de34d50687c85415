//! Reads the catalogue, then each list against it.

use hushpick::{Draft, Party};

use crate::account::{Account, Preview, Reading};
use crate::catalogue::{self, Catalogue};
use crate::choices::{Choices, Need};
use crate::document::{self, Document, Unpack};
use crate::error::ReadError;
use crate::list::{self, Entries};
use crate::source::{Limits, Source, Sources};
use crate::table::{Columns, Role};
use crate::text;

const PARTIES: [(Party, Role); 2] = [(Party::Client, Role::Client), (Party::Server, Role::Server)];

#[derive(Clone, Copy, Debug)]
pub struct Reader {
    pub limits: Limits,
    /// Without it, workbooks and packed files are refused.
    pub unpack: Option<Unpack>,
}

/// The catalogue, with whatever else its file holds.
struct Main {
    catalogue: Catalogue,
    draft: Draft,
    /// The party whose export it is.
    owner: Option<usize>,
}

impl Reader {
    pub fn read(&self, sources: Sources<'_>, choices: &Choices) -> Reading {
        let all = [Some(sources.main), sources.lists[0], sources.lists[1]];
        let mut accounts =
            all.map(|source| Some(Account { name: source?.name.into(), ..Account::default() }));
        let mut notes = Vec::new();
        let draft = self.read_all(sources, choices, &mut accounts, &mut notes);
        Reading { draft, accounts, notes }
    }

    fn read_all(
        &self,
        sources: Sources<'_>,
        choices: &Choices,
        [account, list_accounts @ ..]: &mut [Option<Account>; 3],
        notes: &mut Vec<String>,
    ) -> Result<Draft, ReadError> {
        let account = account.get_or_insert_default();
        let main = self.read_main(sources, choices, account).map_err(|error| blame(account, error));
        // Each list is looked at whatever else fails, so that the page can show them all at once.
        let catalogue = main.as_ref().ok().map(|main| &main.catalogue);
        let mut lists = [const { Ok(None) }; 2];
        for (party, account) in list_accounts.iter_mut().enumerate() {
            let (Some(source), Some(account)) = (sources.lists[party], account) else { continue };
            let list = self.read_list(source, party, choices, catalogue, account);
            lists[party] = list.map_err(|error| blame(account, error));
        }
        let (Main { catalogue, mut draft, owner }, [client, server]) = (main?, lists);
        let mut lists = [client?, server?];

        for (party, set) in [&mut draft.client, &mut draft.server].into_iter().enumerate() {
            if let Some((_, listed)) = &mut lists[party] {
                *set = std::mem::take(listed);
            }
            let name = PARTIES[party].0;
            if choices.sets[party] == Need::Ignored {
                set.clear();
                continue;
            }
            // A failed export looks just like an empty set.
            notes.extend(set.is_empty().then(|| format!("the {name} has no items")));
            if owner == Some(party)
                || sources.lists[party].is_some_and(|list| list.bytes == sources.main.bytes)
            {
                notes.push(format!(
                    "the {name}'s list is also the catalogue, which both parties see, so this suits a demonstration only"
                ));
            }
        }
        let titles =
            lists.iter().flatten().flat_map(|(entries, _)| entries.titles(&catalogue)).collect();
        draft.catalog = catalogue.captioned(titles)?;
        Ok(draft)
    }

    fn read_main(
        &self,
        sources: Sources<'_>,
        choices: &Choices,
        account: &mut Account,
    ) -> Result<Main, ReadError> {
        let document = self.open(sources.main, 0, choices, account)?;
        if document.is_json(sources.main.name) {
            account.is_scenario = true;
            let has_columns = choices.columns[..2].iter().any(Option::is_some);
            if has_columns || choices.decimal.is_some() || choices.by_order.is_some() {
                account
                    .notes
                    .push("a scenario file has no columns, order or decimal mark to choose".into());
            }
            let draft = Draft::from_json_with(&document.text, self.limits.items, text::composed)?;
            return Ok(Main {
                catalogue: Catalogue::of(draft.catalog.clone()),
                draft,
                owner: None,
            });
        }
        let mut needs =
            [0, 1].map(|party| sources.lists[party].map_or(choices.sets[party], |_| Need::Ignored));
        let own = Role::ALL.into_iter().filter(|&role| {
            (role as usize).checked_sub(2).is_none_or(|party| needs[party] != Need::Ignored)
        });
        let layout =
            document.layout(&own.filter_map(|role| choices.column(role)).collect::<Vec<_>>());
        let mut columns = Columns::new(&layout);
        columns.holds_both_sets = !needs.contains(&Need::Ignored);
        account.preview = Some(Preview::of(&columns));

        // An export with only the other party's list beside it is this party's list too.
        let is_owner = |&party: &usize| {
            let role = PARTIES[party].1;
            needs[party] != Need::Ignored
                && sources.lists[1 - party].is_some()
                && choices.column(role).is_none()
                && columns.by_header(role).is_empty()
        };
        let owner =
            (0..2).find(is_owner).filter(|_| columns.site.is_some_and(|site| site.is_export));
        owner.into_iter().for_each(|party| needs[party] = Need::Ignored);

        let table = catalogue::read(
            &document,
            &columns,
            choices,
            needs,
            self.limits.items,
            &mut account.notes,
        )?;
        (account.doubt, account.left_out) = (table.doubt, table.left_out);
        let (catalog, mut sets) = (table.catalogue.catalog.clone(), table.sets);
        owner.into_iter().for_each(|party| sets[party] = Some((0..catalog.len()).collect()));
        let [client, server] = sets.map(Option::unwrap_or_default);
        Ok(Main { catalogue: table.catalogue, draft: Draft::new(catalog, client, server), owner })
    }

    /// A list's rows and its set, if there is a catalogue to match them with.
    fn read_list(
        &self,
        source: Source<'_>,
        party: usize,
        choices: &Choices,
        catalogue: Option<&Catalogue>,
        account: &mut Account,
    ) -> Result<Option<(Entries, Vec<usize>)>, ReadError> {
        let document = self.open(source, party + 1, choices, account)?;
        if source.name.to_ascii_lowercase().ends_with(".json")
            && document.text.trim_start().starts_with(['{', '['])
        {
            return Err(ReadError::new(
                "a list cannot be JSON; give one name per line, or a table such as a CSV export",
            ));
        }
        self.limits.check_lines(&document.text)?;
        let (role, chosen) = (PARTIES[party].1, choices.column(PARTIES[party].1));
        let layout = document.layout(chosen.as_slice());
        let columns = Columns::new(&layout);
        account.preview = layout.is_table().then(|| Preview::of(&columns));
        let Some(catalogue) = catalogue else { return Ok(None) };

        let mut entries = list::read(&document, &columns, (role, chosen), catalogue)?;
        account.preview = account.preview.take().filter(|_| entries.column.is_some());
        account
            .preview
            .iter_mut()
            .for_each(|preview| preview.found[Role::Item as usize] = entries.column);
        account.notes.append(&mut entries.notes);
        entries.check(&document.text, catalogue, choices.skip_unknown)?;
        let set = entries.set(catalogue);
        let matches = entries.report(catalogue, set.len());
        (account.left_out, account.matches) =
            (matches.rows - matches.matched_rows(), Some(matches));
        Ok(Some((entries, set)))
    }

    /// The text of file number `slot`.
    pub(crate) fn open<'a>(
        &self,
        source: Source<'a>,
        slot: usize,
        choices: &Choices,
        account: &mut Account,
    ) -> Result<Document<'a>, ReadError> {
        self.limits.check(source.bytes.len() as u64)?;
        let mut document = if document::is_packed(source.bytes) {
            let unpack = self
                .unpack
                .ok_or_else(|| ReadError::new("this is a workbook or an archive, not text"))?;
            let parts = unpack(source.bytes, self.limits.bytes).map_err(ReadError::new)?;
            if parts.len() > 1 {
                account.sheets = parts.iter().map(|part| part.name.clone()).collect();
            }
            // The first choice is for any workbook that has such a sheet, and must suit the catalogue's.
            let must_suit = slot == 0 && (parts.len() > 1 || parts.iter().any(|part| part.is_grid));
            let common = choices.sheets[0]
                .as_deref()
                .filter(|name| must_suit || document::position(&parts, name).is_some());
            Document::among(
                parts,
                choices.sheets[slot].as_deref().filter(|_| slot > 0).or(common),
                slot,
            )?
        } else {
            Document::plain(source.bytes)?
        };
        account.sheet = document.sheet.take();
        account.notes.append(&mut document.notes);
        Ok(document)
    }
}

/// Keeps an error in its file's account, and gives it the file's name.
fn blame(account: &mut Account, error: ReadError) -> ReadError {
    account.error = Some(error.clone());
    error.in_file(&account.name)
}
