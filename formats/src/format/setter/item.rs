//! An object whose fields are taken one by one, so that none is passed over unseen.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::{draft::Notes, error::Result};

/// What an item looks like or is called, which says nothing of its rule.
const LOOKS: [&str; 10] = [
    "baseC",
    "outlineC",
    "fontC",
    "width",
    "height",
    "size",
    "angle",
    "style",
    "name",
    "solverIgnored",
];

#[derive(Default)]
pub(super) struct Item<'a>(BTreeMap<&'a str, &'a Value>);

impl<'a> Item<'a> {
    pub(super) fn all(list: &'a Value) -> Result<Vec<Self>> {
        let item = |value: &'a Value| {
            let fields = value.as_object()?.iter().map(|(name, value)| (&**name, value));
            let is_blank =
                |it: &Value| it.is_null() || it.as_str().is_some_and(|it| it.trim().is_empty());
            Some(Self(fields.filter(|(name, it)| !LOOKS.contains(name) && !is_blank(it)).collect()))
        };
        let items = list.as_array().and_then(|items| items.iter().map(item).collect());
        items.ok_or_else(|| error!("it must be an array of objects"))
    }

    /// It is `null` if it is missing or blank.
    pub(super) fn take(&mut self, name: &str) -> &'a Value {
        self.0.remove(name).unwrap_or(&Value::Null)
    }

    /// The library's own message would quote the value.
    pub(super) fn parse<T: Deserialize<'a>>(&mut self, name: &str) -> Result<T> {
        T::deserialize(self.take(name))
            .map_err(|_| error!("its \"{name}\" is missing or malformed"))
    }

    pub(super) fn number(&mut self, name: &str) -> Result<Option<u32>> {
        let value = Some(self.take(name)).filter(|value| !value.is_null());
        value
            .map(|it| number(it).ok_or_else(|| error!("its \"{name}\" is no whole number")))
            .transpose()
    }

    /// Any other field may change its rule.
    pub(super) fn note_rest(self, rule: &str, notes: &mut Notes) {
        if !self.0.is_empty() {
            notes.add_unread(format!("an unknown field of {rule}"));
        }
    }
}

pub(super) fn number(value: &Value) -> Option<u32> {
    value
        .as_str()
        .and_then(|text| text.trim().parse().ok())
        .or_else(|| value.as_u64()?.try_into().ok())
}
