//! The last parameters of each command.

#[derive(Default)]
pub(super) struct Registers(Vec<Option<Vec<u8>>>);

impl Registers {
    pub(super) fn set(&mut self, opcode: u8, parameters: &[u8]) {
        self.0.resize(256, None);
        let stored = self.0[usize::from(opcode)].get_or_insert_default();
        stored.clear();
        stored.extend_from_slice(parameters);
    }

    pub(super) fn get(&self, opcode: impl Into<usize>) -> Option<&[u8]> {
        self.0.get(opcode.into())?.as_deref()
    }

    /// One parameter, or `default` if the command has not been sent.
    pub(super) fn byte(&self, opcode: u8, index: usize, default: u8) -> u8 {
        self.get(opcode)
            .map_or(default, |parameters| parameters[index])
    }

    pub(super) fn retain(&mut self, keep: impl Fn(u8) -> bool) {
        for (opcode, stored) in (0..=u8::MAX).zip(&mut self.0) {
            if !keep(opcode) {
                *stored = None;
            }
        }
    }
}
