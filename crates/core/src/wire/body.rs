//! The bodies of the larger messages. Whatever is read is checked as if a stranger wrote it.

use std::sync::Arc;

use super::WireError;
use super::values::{Reader, require, write_number};
use crate::method::Seal;
use crate::scenario::Bounds;
use crate::server::{Holdings, Shares};
use crate::symbols::{Bits, Symbols};
use crate::{Catalog, Field, Goal, Method, Replica, Seat, Settings, Terms};

pub(super) fn write_terms(terms: &Terms, out: &mut Vec<u8>) {
    let settings = &terms.settings;
    let [min, padded, overlap] =
        [settings.goal == Goal::Min, settings.padded, settings.assume_overlap].map(u8::from);
    out.extend(terms.digest);
    out.push(settings.method as u8 | min << 4 | padded << 5 | overlap << 6);
    let (order, threshold) = (terms.field.order() as usize, settings.threshold.unwrap_or(0));
    for number in [terms.items, terms.client_size, settings.databases, order, threshold] {
        write_number(number, out);
    }
}

pub(super) fn read_terms(reader: &mut Reader<'_>) -> Result<Terms, WireError> {
    const INVALID: WireError = WireError::Malformed { reason: "its terms are not valid" };
    const UNKNOWN: WireError = WireError::Malformed { reason: "its method is unknown" };
    let start = reader.0;
    let (digest, flags) = (reader.array()?, reader.byte()?);
    let (items, client_size, databases) = (reader.number()?, reader.number()?, reader.number()?);
    let field = Field::new(reader.number()? as u32).ok_or(INVALID)?;
    let settings = Settings {
        method: *Method::ALL.get(usize::from(flags & 0xf)).ok_or(UNKNOWN)?,
        goal: if flags >> 4 & 1 == 1 { Goal::Min } else { Goal::Max },
        padded: flags >> 5 & 1 == 1,
        assume_overlap: flags >> 6 & 1 == 1,
        threshold: Some(reader.number()?).filter(|&threshold| threshold > 0),
        databases,
        ..Settings::default()
    };
    let terms = Terms::assemble(digest, items, client_size, field, &settings);
    let mut canonical = Vec::new();
    write_terms(&terms, &mut canonical);
    let valid = settings.check().is_ok()
        && items <= Catalog::MAX_ITEMS
        && (settings.method.facts().uses.field || field == Field::BINARY)
        && start.starts_with(&canonical);
    valid.then_some(terms).ok_or(INVALID)
}

pub(super) fn write_seat(seat: &Seat, out: &mut Vec<u8>) {
    write_terms(&seat.terms, out);
    out.extend(seat.deal.to_le_bytes());
    write_number(seat.database, out);
}

pub(super) fn read_seat(reader: &mut Reader<'_>) -> Result<Seat, WireError> {
    let terms = read_terms(reader)?;
    let (deal, database) = (u64::from_le_bytes(reader.array()?), reader.number()?);
    require((1..=terms.settings.databases).contains(&database), "there is no such seat")?;
    Ok(Seat { terms, deal, database })
}

pub(super) fn write_replica(Replica { seat, holdings }: &Replica, out: &mut Vec<u8>) {
    write_seat(seat, out);
    match holdings {
        Holdings::Probes { set, masks } => {
            Bits::marking(set, seat.terms.items).write_bytes(out);
            masks.pack(seat.terms.field.width(), out);
        }
        Holdings::Shares(Shares { rounds, set, mask, seal }) => {
            set.write_bytes(out);
            mask.write_bytes(out);
            match seal {
                Some(seal) => {
                    seal.starts.write_bytes(out);
                    seal.coins.write_bytes(out);
                }
                None => rounds.spans().for_each(|rows| write_number(rows.len(), out)),
            }
        }
    }
}

pub(super) fn read_replica(reader: &mut Reader<'_>) -> Result<Replica, WireError> {
    let seat = read_seat(reader)?;
    let terms = &seat.terms;
    let set = reader.bits(terms.items)?;
    let holdings = if terms.family().splits() {
        Holdings::Shares(read_shares(reader, terms, set)?)
    } else {
        let masks = reader.symbols(terms.mask_symbols(), terms.field.width())?;
        require(masks.largest() < terms.field.order(), "a mask is not below q")?;
        Holdings::Probes { set: set.ones().collect(), masks: Arc::new(masks) }
    };
    Ok(Replica { seat, holdings })
}

fn read_shares(reader: &mut Reader<'_>, terms: &Terms, set: Bits) -> Result<Shares, WireError> {
    const UNSOUND: &str = "its classes do not add up";
    let (items, family) = (terms.items, terms.family());
    let (set, mask) = (Arc::new(set), Arc::new(reader.bits(items)?));
    if family.seals() {
        let starts = reader.bits(items)?;
        require(items == 0 || starts.get(0), UNSOUND)?;
        let seal = Some(Arc::new(Seal { starts, coins: reader.bits(family.coins(items))? }));
        return Ok(Shares { rounds: Bounds::whole(items), set, mask, seal });
    }
    let (mut ends, mut end) = (Vec::new(), 0);
    while end < items {
        let size = reader.number()?;
        require((1..=items - end).contains(&size), UNSOUND)?;
        end += size;
        ends.push(end as u32);
    }
    Ok(Shares { rounds: Bounds(ends.into()), set, mask, seal: None })
}

pub(super) fn write_row(mask: usize, symbols: &Symbols, width: u32, out: &mut Vec<u8>) {
    [mask, symbols.len(), width as usize].into_iter().for_each(|number| write_number(number, out));
    symbols.pack(width, out);
}

pub(super) fn read_row(reader: &mut Reader<'_>) -> Result<(usize, Symbols, u32), WireError> {
    let (mask, len, width) = (reader.number()?, reader.number()?, reader.number()? as u32);
    require((1..=32).contains(&width), "a symbol cannot have that many bits")?;
    require(len <= Catalog::MAX_ITEMS, "it has too many symbols")?;
    Ok((mask, reader.symbols(len, width)?, width))
}

/// Each item as the number of items skipped since the one before.
pub(super) fn write_items(items: &[usize], out: &mut Vec<u8>) {
    let mut items = items.to_vec();
    items.sort_unstable();
    items.dedup();
    let mut next = 0;
    for item in items {
        write_number(item - next, out);
        next = item.saturating_add(1);
    }
}

pub(super) fn read_items(reader: &mut Reader<'_>) -> Result<Vec<usize>, WireError> {
    let (mut items, mut next) = (Vec::new(), 0);
    while !reader.0.is_empty() {
        let item = reader.number()?.saturating_add(next);
        require(item < Catalog::MAX_ITEMS, "it names an item past any catalogue")?;
        items.push(item);
        next = item + 1;
    }
    Ok(items)
}
