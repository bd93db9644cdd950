//! Diagrams as pictures for a handout: drawn off the screen, dark on white, and fine enough to
//! print.

use std::sync::Arc;

use eframe::egui::{Color32, Ui, vec2};

use super::rasteriser::render;
use super::view::View;
use super::widgets;
use crate::app::{Command, Contents, FileAction};
use crate::diagram::Scene;
use crate::files::FileError;

/// Offers the whole scene, and each of its diagrams.
pub fn menu(ui: &mut Ui, view: &View, title: &str, scene: &Scene) {
    ui.menu_button("Save a picture", |ui| {
        let mut offers = vec![("All that is shown", scene.clone())];
        for diagram in &scene.diagrams {
            let alone = Scene { figures: Vec::new(), diagrams: vec![diagram.clone()] };
            offers.push((&diagram.title, alone));
        }
        for (index, (label, scene)) in offers.into_iter().enumerate() {
            if ui.button(label).clicked() {
                let name = if index == 0 { title.to_owned() } else { format!("{title} - {label}") };
                let title = title.to_owned();
                let png = Contents(Arc::new(move || png(&title, &scene).map_err(FileError::new)));
                view.send(Command::Dialog(Some(
                    view.path_dialog(FileAction::Picture { name, png }),
                )));
            }
        }
    });
}

fn png(title: &str, scene: &Scene) -> Result<Vec<u8>, png::EncodingError> {
    let columns = scene.diagrams.len().max(scene.figures.len().div_ceil(2)) as f32;
    let size = vec2(60.0 + 440.0 * columns, if scene.figures.is_empty() { 500.0 } else { 570.0 });
    let image = render(size, |ui| {
        ui.visuals_mut().disabled_alpha = 1.0;
        ui.disable();
        ui.heading(title);
        ui.spacing_mut().item_spacing.y = widgets::GAP;
        widgets::scene(ui, scene, ui.available_height());
    });
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.width() as u32, image.height() as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder
        .write_header()?
        .write_image_data(&image.pixels.iter().flat_map(Color32::to_array).collect::<Vec<u8>>())?;
    Ok(bytes)
}
