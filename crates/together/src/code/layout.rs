//! The bits of a code: its numbers, then a tag. The tag is a hash of the numbers and the run, plus
//! the message's address, which is its database and mask. So within a run no two addresses can be
//! confused, while another run's code has one chance in 2^tag of passing for a given address.

use super::spelling::{self, BITS};
use crate::role::RunId;
use crate::{Invitation, Kind, Team, envelope};

/// A code has no room to state its version, so the version is part of its hash.
const VERSION: u8 = 1;
/// The least bits that a tag has beyond those of the address. An answer has fewer, to stay short.
const SPARE_BITS: usize = 11;
const SPARE_BITS_OF_AN_ANSWER: usize = 7;

pub struct Layout {
    invitation: u32,
    kind: Kind,
    /// The bits of each number.
    widths: Vec<u32>,
    addresses: usize,
    tag_bits: usize,
}

impl Layout {
    pub fn new(invitation: &Invitation, kind: Kind) -> Self {
        let (rows, width) = (invitation.rows(), invitation.field().width());
        let (items, databases) = (invitation.catalog().len(), invitation.databases());
        // Where rounds differ in length, the shorter are filled with zeros.
        let query = vec![width; rows.iter().map(Vec::len).max().unwrap_or(0)];
        let (secrets, answer) =
            (invitation.terms().secret_symbols(), invitation.rules().answer_length);
        let exchanges = databases * rows.len();
        let (widths, addresses) = match kind {
            Kind::Welcome => (vec![Team::BITS], 1),
            Kind::Deal => {
                ([vec![Team::BITS], vec![1; items], vec![width; secrets]].concat(), databases)
            }
            Kind::Query => ([vec![u8::BITS], query].concat(), exchanges),
            Kind::Answer => (vec![width; answer], exchanges),
            Kind::Result => (vec![1; items], 1),
            Kind::Leak => (query, exchanges),
        };
        let spare = if kind == Kind::Answer { SPARE_BITS_OF_AN_ANSWER } else { SPARE_BITS };
        let content = widths.iter().sum::<u32>() as usize;
        let least = content + addresses.next_power_of_two().ilog2() as usize + spare;
        let tag_bits = least.next_multiple_of(BITS) - content;
        Self { invitation: invitation.id(), kind, widths, addresses, tag_bits }
    }

    pub fn characters(&self) -> usize {
        spelling::length((self.widths.iter().sum::<u32>() as usize + self.tag_bits) / BITS)
    }

    pub fn pack(&self, run: RunId, mut numbers: Vec<u32>, address: usize) -> Vec<u8> {
        numbers.resize(self.widths.len(), 0);
        numbers.push(self.hash(run, &numbers).wrapping_add(address as u32));
        let bits_of =
            |(number, width): (u32, u32)| (0..width).rev().map(move |at| number >> at & 1);
        let bits = Vec::from_iter(numbers.into_iter().zip(self.all_widths()).flat_map(bits_of));
        bits.chunks(BITS).map(|digit| number_from(digit.iter().copied()) as u8).collect()
    }

    /// The numbers and the address, if the tag is one of this run's.
    pub fn unpack(&self, run: RunId, digits: &[u8]) -> Option<(Vec<u32>, usize)> {
        let bits_of = |&digit: &u8| (0..BITS).rev().map(move |at| u32::from(digit) >> at & 1);
        let mut bits = digits.iter().flat_map(bits_of);
        let next = |width| number_from(bits.by_ref().take(width as usize));
        let mut numbers = Vec::from_iter(self.all_widths().map(next));
        let address = numbers.pop()?.wrapping_sub(self.hash(run, &numbers)) % (1 << self.tag_bits);
        Some((numbers, address as usize)).filter(|(_, address)| *address < self.addresses)
    }

    fn all_widths(&self) -> impl Iterator<Item = u32> {
        self.widths.iter().copied().chain([self.tag_bits as u32])
    }

    fn hash(&self, run: RunId, numbers: &[u32]) -> u32 {
        // The hash leaves out a team or a mark that the reader cannot know yet. The code then
        // carries that among its numbers.
        let team = if self.kind.opens_run() { 0 } else { run.team.0 };
        let client = if self.kind == Kind::Answer { run.client } else { 0 };
        let words = [self.invitation, team].into_iter().chain(numbers.iter().copied());
        let words = Vec::from_iter(words.flat_map(u32::to_le_bytes));
        envelope::digest(&[&[VERSION, self.kind as u8, client], &words])
    }
}

fn number_from(bits: impl Iterator<Item = u32>) -> u32 {
    bits.fold(0, |number, bit| number << 1 | bit)
}
