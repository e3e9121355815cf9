//! `#define`, and the expansion of macros with and without parameters.

use std::collections::HashMap;
use std::rc::Rc;

use super::lexer::{Token, split_at_close, split_at_commas};

/// These two stop macros that call each other without end, or double at each step.
const MAX_DEPTH: usize = 64;
const MAX_BYTES: usize = 8 << 20;

struct Macro {
    parameters: Option<Vec<Rc<str>>>,
    body: Vec<Token>,
}

#[derive(Default)]
pub struct Macros {
    by_name: HashMap<Rc<str>, Rc<Macro>>,
    /// The macros that are being expanded, outermost first. None is expanded inside itself.
    active: Vec<Rc<str>>,
    /// The text that all expansions have made so far.
    bytes: usize,
}

impl Macros {
    /// Takes the tokens after `#define`.
    pub fn define(&mut self, tokens: &[Token]) {
        let [name, rest @ ..] = tokens else { return };
        let (parameters, body) = match (rest.first(), parenthesised(rest)) {
            (Some(open), Some((list, body))) if !open.follows_space => {
                let name = |tokens: &[Token]| match tokens.first() {
                    Some(dot) if dot.is(".") => Some("__VA_ARGS__".into()),
                    first => first.map(|token| token.text.clone()),
                };
                (Some(split_at_commas(list).filter_map(name).collect()), body)
            }
            _ => (None, rest),
        };
        let body = body.to_vec();
        self.by_name
            .insert(name.text.clone(), Rc::new(Macro { parameters, body }));
    }

    pub fn undefine(&mut self, name: &Token) {
        self.by_name.remove(&name.text);
    }

    pub fn is_defined(&self, name: &Token) -> bool {
        self.by_name.contains_key(&name.text)
    }

    pub fn expand(&mut self, tokens: &[Token]) -> Result<Vec<Token>, String> {
        self.expand_at(tokens, 0)
    }

    fn expand_at(&mut self, mut tokens: &[Token], depth: usize) -> Result<Vec<Token>, String> {
        let mut output = Vec::new();
        while let [name, rest @ ..] = tokens {
            tokens = rest;
            output.push(name.clone());
            // An expansion can end in the name of a macro whose arguments follow in the source.
            let mut expanded = false;
            while let Some(name) = output.last().cloned() {
                let known = self.by_name.get(&name.text).cloned();
                let Some(known) = known.filter(|_| !self.active.contains(&name.text)) else {
                    break;
                };
                let arguments = match (&known.parameters, parenthesised(tokens)) {
                    (None, _) if !expanded => &[][..],
                    (Some(_), Some((arguments, rest))) => {
                        tokens = rest;
                        arguments
                    }
                    _ => break,
                };
                if depth == MAX_DEPTH {
                    return Err(name.blame("the macros are nested too deeply"));
                }
                let body = self.substitute(&name, &known, arguments, depth + 1)?;
                self.active.push(name.text);
                let body = self.expand_at(&body, depth + 1)?;
                self.active.pop();
                output.pop();
                output.extend(body);
                expanded = true;
            }
        }
        Ok(output)
    }

    /// The body of a macro with `arguments` for its parameters, and with `##` carried out.
    fn substitute(
        &mut self,
        name: &Token,
        known: &Macro,
        arguments: &[Token],
        depth: usize,
    ) -> Result<Vec<Token>, String> {
        let parameters = known.parameters.as_deref().unwrap_or_default();
        let mut values: Vec<_> = split_at_commas(arguments).collect();
        if parameters.last().is_some_and(|p| &**p == "__VA_ARGS__") {
            values.truncate(parameters.len() - 1);
            let taken: usize = values.iter().map(|value| value.len() + 1).sum();
            values.push(arguments.get(taken..).unwrap_or_default());
        }
        if values.len() != parameters.len().max(1) {
            let (takes, given) = (parameters.len(), values.len());
            let cause = format!("`{}` takes {takes} arguments, not {given}", name.text);
            return Err(name.blame(cause));
        }

        let mut output: Vec<Token> = Vec::new();
        for (at, token) in known.body.iter().enumerate() {
            let pastes = |at: usize| known.body.get(at).is_some_and(|token| token.is("##"));
            let joins_previous = at > 0 && pastes(at - 1);
            let mut piece = match parameters.iter().position(|p| *p == token.text) {
                _ if pastes(at) => continue,
                Some(index) if joins_previous || pastes(at + 1) => values[index].to_vec(),
                Some(index) => self.expand_at(values[index], depth)?,
                // An error in the expansion is reported where the macro is used.
                None => vec![Token {
                    line: name.line,
                    ..token.clone()
                }],
            };
            if let (true, Some(first)) = (joins_previous, piece.first_mut()) {
                let previous = output.pop().map(|token| token.text).unwrap_or_default();
                first.text = format!("{previous}{}", first.text).into();
            }
            self.bytes += 1 + piece.iter().map(|token| token.text.len()).sum::<usize>();
            if self.bytes > MAX_BYTES {
                return Err(name.blame("the macros expand to more than 8 MiB"));
            }
            output.append(&mut piece);
        }
        Ok(output)
    }
}

/// If `tokens` start with a parenthesis: what it encloses, and what follows.
pub fn parenthesised(tokens: &[Token]) -> Option<(&[Token], &[Token])> {
    match tokens {
        [open, rest @ ..] if open.is("(") => split_at_close(rest, ["(", ")"]),
        _ => None,
    }
}
