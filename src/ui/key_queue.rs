//! Hands keystrokes to the fields in the order and the places that the user meant, however slow a
//! frame is.
//!
//! egui gives all the text of a frame to the field that has the focus as the frame begins. After a
//! slow frame, "25, Tab, 90" would put 2590 in one field. So each move of the focus gets frames of
//! its own.

use std::collections::VecDeque;

use eframe::egui::{Context, Event, Key, Plugin, RawInput};

/// One frame moves the focus, and in the next the field selects its text.
const FRAMES_TO_MOVE_FOCUS: u8 = 2;

/// Input events that wait for a later frame.
#[derive(Default)]
pub struct KeyQueue {
    /// Keystrokes wait while commands do, because a field would edit a figure that is out of date.
    pub is_held: bool,
    waiting: VecDeque<Event>,
    frames_to_wait: u8,
}

fn is_keystroke(event: &Event) -> bool {
    match event {
        // Escape must be able to stop whatever the others are waiting for.
        Event::Key { key, pressed, .. } => *pressed && *key != Key::Escape,
        Event::Text(_) | Event::Paste(_) => true,
        _ => false,
    }
}

fn moves_focus(event: &Event) -> bool {
    matches!(
        event,
        Event::Key { key: Key::Tab | Key::Enter, pressed: true, .. } | Event::PointerButton { .. }
    )
}

impl KeyQueue {
    /// The events that this frame may have.
    fn release(&mut self) -> Vec<Event> {
        let mut released: Vec<Event> = Vec::new();
        let mut is_settled = self.frames_to_wait == 0;
        let mut has_keystrokes = false;
        self.frames_to_wait = self.frames_to_wait.saturating_sub(1);
        while let Some(event) = self.waiting.front() {
            if (is_keystroke(event) && !is_settled) || (moves_focus(event) && has_keystrokes) {
                break;
            }
            has_keystrokes |= is_keystroke(event);
            if moves_focus(event) {
                is_settled = false;
                self.frames_to_wait = FRAMES_TO_MOVE_FOCUS - 1;
            }
            released.extend(self.waiting.pop_front());
        }
        released
    }
}

impl Plugin for KeyQueue {
    fn debug_name(&self) -> &'static str {
        "key queue"
    }

    fn input_hook(&mut self, context: &Context, input: &mut RawInput) {
        if self.is_held {
            let is_typed = |event: &Event| {
                is_keystroke(event) || matches!(event, Event::Key { pressed: false, .. })
            };
            let (typed, others): (Vec<_>, Vec<_>) = input.events.drain(..).partition(is_typed);
            self.waiting.extend(typed);
            input.events = others;
            return;
        }
        self.waiting.extend(input.events.drain(..));
        input.events = self.release();
        if !self.waiting.is_empty() {
            context.request_repaint();
        }
    }
}
