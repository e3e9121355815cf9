//! Reads the fields of a binary file. Running past its end gives `Problem::Truncated`.

use crate::convert::problem::Problem;

pub struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    /// Starts `offset` bytes into `file`.
    pub fn at(file: &'a [u8], offset: usize) -> Result<Self, Problem> {
        file.get(offset..).map(Self).ok_or(Problem::Truncated)
    }

    pub fn remaining(&self) -> usize {
        self.0.len()
    }

    pub fn take(&mut self, len: usize) -> Result<&'a [u8], Problem> {
        let (taken, rest) = self.0.split_at_checked(len).ok_or(Problem::Truncated)?;
        self.0 = rest;
        Ok(taken)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Problem> {
        let (taken, rest) = self.0.split_first_chunk().ok_or(Problem::Truncated)?;
        self.0 = rest;
        Ok(*taken)
    }

    pub fn byte(&mut self) -> Result<u8, Problem> {
        self.array().map(|[byte]| byte)
    }

    pub fn u16_le(&mut self) -> Result<u32, Problem> {
        self.array().map(u16::from_le_bytes).map(u32::from)
    }

    pub fn u32_le(&mut self) -> Result<u32, Problem> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn u32_be(&mut self) -> Result<u32, Problem> {
        self.array().map(u32::from_be_bytes)
    }
}
