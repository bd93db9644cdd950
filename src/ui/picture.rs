//! Diagrams as pictures for a handout: drawn off the screen, dark on white, and fine enough to print.

use std::sync::Arc;

use eframe::egui::epaint::{Mesh, Primitive};
use eframe::egui::{
    CentralPanel, Color32, ColorImage, Context, Frame, Pos2, RawInput, Rect, Theme, Ui, Vec2,
    ViewportId, vec2,
};

use super::{View, theme, widgets};
use crate::app::{Command, Contents, FileAction};
use crate::diagram::Scene;
use crate::files::FileError;

const PIXELS_PER_POINT: f32 = 2.5;

/// Offers the whole scene, and each of its diagrams.
pub fn menu(ui: &mut Ui, view: &View, title: &str, scene: &Scene) {
    ui.menu_button("Save a picture", |ui| {
        let alone = scene.diagrams.iter().map(|diagram| {
            (&diagram.title[..], Scene { figures: Vec::new(), diagrams: vec![diagram.clone()] })
        });
        for (index, (label, scene)) in
            [("All that is shown", scene.clone())].into_iter().chain(alone).enumerate()
        {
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

/// The window's renderer needs a graphics driver and a window, so the triangles are filled here.
fn render(size: Vec2, contents: impl Fn(&mut Ui)) -> ColorImage {
    let context = Context::default();
    theme::install(&context);
    context.set_theme(Theme::Light);
    let mut input = RawInput {
        screen_rect: Some(Rect::from_min_size(Pos2::ZERO, size)),
        ..RawInput::default()
    };
    input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point =
        Some(PIXELS_PER_POINT);
    // Tables measure themselves in the first pass.
    let mut shapes = Vec::new();
    for _ in 0..3 {
        let mut output = context.run_ui(input.clone(), |ui| {
            _ = CentralPanel::default().frame(Frame::new().inner_margin(12)).show(ui, &contents);
        });
        output.textures_delta.clear();
        shapes = output.shapes;
    }
    let primitives = context.tessellate(shapes, PIXELS_PER_POINT);
    #[expect(
        clippy::redundant_closure_for_method_calls,
        reason = "the method is not general enough in its lifetimes"
    )]
    let atlas = context.fonts(|fonts| fonts.image());
    let mut image = ColorImage::filled(
        [size.x, size.y].map(|side| (side * PIXELS_PER_POINT) as usize),
        Color32::WHITE,
    );
    for clipped in primitives {
        if let Primitive::Mesh(mesh) = &clipped.primitive {
            fill(&mut image, mesh, clipped.clip_rect * PIXELS_PER_POINT, &atlas);
        }
    }
    image
}

fn fill(image: &mut ColorImage, mesh: &Mesh, clip: Rect, atlas: &ColorImage) {
    let clip = clip.intersect(Rect::from_min_size(
        Pos2::ZERO,
        vec2(image.width() as f32, image.height() as f32),
    ));
    for triangle in mesh.triangles() {
        let corners = triangle.map(|index| mesh.vertices[index as usize]);
        let [one, two, three] = corners.map(|corner| corner.pos * PIXELS_PER_POINT);
        let (area, bounds) =
            (cross(one, two, three), Rect::from_points(&[one, two, three]).intersect(clip));
        // The cards are white on white, and most of the picture.
        if area == 0.0
            || (corners.iter().all(|corner| corner.color == Color32::WHITE) && bounds.area() > 2e4)
        {
            continue;
        }
        for y in bounds.top() as usize..bounds.bottom().ceil() as usize {
            for x in bounds.left() as usize..bounds.right().ceil() as usize {
                // Just off the pixel's centre, so that two triangles never both claim it.
                let point = Pos2::new(x as f32 + 0.503, y as f32 + 0.511);
                let shares = [
                    cross(point, two, three) / area,
                    cross(one, point, three) / area,
                    cross(one, two, point) / area,
                ];
                if shares[0] < 0.0 || shares[1] < 0.0 || shares[2] < 0.0 {
                    continue;
                }
                let mixed = |values: [f32; 3]| {
                    shares[0] * values[0] + shares[1] * values[1] + shares[2] * values[2]
                };
                let [column, row] = [0, 1].map(|axis| {
                    ((mixed(corners.map(|corner| corner.uv[axis])) * atlas.size[axis] as f32)
                        as usize)
                        .min(atlas.size[axis] - 1)
                });
                let [red, green, blue, alpha] = [0, 1, 2, 3].map(|part| {
                    mixed(corners.map(|corner| corner.color[part].into())).round() as u8
                });
                image[(x, y)] = image[(x, y)].blend(
                    Color32::from_rgba_premultiplied(red, green, blue, alpha)
                        * atlas[(column, row)],
                );
            }
        }
    }
}

/// Twice the triangle's area, with a sign.
fn cross(a: Pos2, b: Pos2, c: Pos2) -> f32 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}
