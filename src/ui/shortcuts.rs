//! The menu items' keyboard shortcuts, as egui takes them.

use eframe::egui::{Key, KeyboardShortcut, Modifiers};

use crate::app::{MenuItem, Shortcut};

pub fn keyboard_shortcut(item: MenuItem) -> Option<KeyboardShortcut> {
    let (modifiers, key) = match item.shortcut()? {
        Shortcut::Plain(key) => (Modifiers::NONE, key),
        Shortcut::Control(key) => (Modifiers::COMMAND, key),
        Shortcut::ControlShift(key) => (Modifiers::COMMAND | Modifiers::SHIFT, key),
    };
    Some(KeyboardShortcut::new(modifiers, Key::from_name(key)?))
}
