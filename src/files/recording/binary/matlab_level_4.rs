//! Reads MAT-files of level 4, which `PicoScope` writes. They have no signature, and are a row of
//! matrices, each after a header of five integers and its name.

use super::bytes::{Coding, Fields, Kind, damaged};
use super::matlab::{add, name_in};
use super::variables::{Flaw, Variables, size_of_shape, unreadable};
use crate::files::FileError;

pub fn has_signature(head: &[u8]) -> bool {
    Header::parse(head).is_some()
}

/// What precedes a matrix's values.
struct Header<'a> {
    name: String,
    shape: [usize; 2],
    coding: Coding,
    is_text: bool,
    is_complex: bool,
    /// What follows the header.
    fields: Fields<'a>,
}

impl<'a> Header<'a> {
    fn parse(rest: &'a [u8]) -> Option<Self> {
        let in_order = |big_endian| Self::in_order(Fields { rest, big_endian });
        in_order(false).or_else(|| in_order(true))
    }

    fn in_order(mut fields: Fields<'a>) -> Option<Self> {
        // The decimal digits of the form are the byte order, 0, the type, and 1 for text.
        let order = if fields.big_endian { 1000 } else { 0 };
        let form = fields.count(4).ok()?.checked_sub(order)?;
        let rows = fields.count(4).ok()?;
        let columns = fields.count(4).ok()?;
        let imaginary = fields.count(4).ok()?;
        let name_bytes = fields.count(4).ok()?;
        let name = fields.rest.split_off(..name_bytes)?;
        let (kind, bytes) = match form / 10 {
            0 => (Kind::Float, 8),
            1 => (Kind::Float, 4),
            2 => (Kind::Signed, 4),
            3 => (Kind::Signed, 2),
            4 => (Kind::Unsigned, 2),
            5 => (Kind::Unsigned, 1),
            _ => return None,
        };
        let is_name = matches!(name, [first, .., 0] if first.is_ascii_graphic());
        if form % 10 > 1 || imaginary > 1 || !is_name {
            return None;
        }
        Some(Self {
            name: name_in(name).ok()?,
            shape: [rows, columns],
            coding: Coding { kind, bytes, big_endian: fields.big_endian },
            is_text: form % 10 == 1,
            is_complex: imaginary == 1,
            fields,
        })
    }
}

pub fn read(mut bytes: &[u8], variables: &mut Variables) -> Result<(), FileError> {
    while !bytes.is_empty() {
        variables.count_one()?;
        let mut array = Header::parse(bytes).ok_or_else(damaged)?;
        if array.is_complex {
            return Err(unreadable(&array.name, Flaw::Complex));
        }
        let values =
            array.fields.take(size_of_shape(&array.shape).saturating_mul(array.coding.bytes))?;
        if !array.is_text {
            add(array.name, &array.shape, array.coding, values, variables)?;
        }
        bytes = array.fields.rest;
    }
    Ok(())
}
