//! One line of a capture, and the ways to name it.

use super::names::plain;

const SEPARATORS: [char; 2] = ['[', '_'];

/// An analyser's channel, a one-bit variable, or one bit of a vector.
#[derive(Clone)]
pub struct Channel {
    /// Such as `RS` or `D[3]`.
    pub name: String,
    /// The name after its scopes.
    pub path: String,
    pub plain: String,
    /// The number that the file's reader reports its changes under.
    pub variable: usize,
    /// The place in a vector's value, from the right.
    pub bit: usize,
}

impl Channel {
    /// `scope` is empty or ends in a dot.
    pub fn new(scope: &str, name: &str, variable: usize, bit: usize) -> Self {
        let name = name.split_whitespace().collect::<Vec<_>>().join("_");
        Self {
            path: format!("{scope}{name}"),
            plain: plain(&name),
            name,
            variable,
            bit,
        }
    }

    pub fn scope(&self) -> &str {
        &self.path[..self.path.len() - self.name.len()]
    }

    /// Whether both are one net, declared under two names or in two scopes.
    pub fn is_same(&self, other: &Self) -> bool {
        (self.variable, self.bit) == (other.variable, other.bit)
    }

    /// Whether `name` is its name, with any number of the scopes around it.
    pub fn is_called(&self, name: &str) -> bool {
        ends_with_name(&self.path, name)
    }

    /// The `PB` and the 3 of `PB3`, `PB_3` or `PB[3]`, with the scopes in front.
    pub fn numbered(&self) -> Option<(&str, u32)> {
        let path = self.path.trim_end_matches(']');
        let (before, digits) =
            path.split_at(path.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        Some((before.trim_end_matches(SEPARATORS), digits.parse().ok()?))
    }

    /// The 3 of `PB3` or `PB[3]`, given `PB`.
    pub fn number_after(&self, stem: &str) -> Option<u32> {
        let (before, number) = self.numbered()?;
        ends_with_name(before, stem.trim_end_matches(SEPARATORS).trim_end()).then_some(number)
    }
}

fn ends_with_name(path: &str, name: &str) -> bool {
    let (path, name) = (path.to_lowercase(), name.to_lowercase().replace(' ', "_"));
    path.strip_suffix(&name)
        .is_some_and(|scopes| scopes.is_empty() || scopes.ends_with('.'))
}
