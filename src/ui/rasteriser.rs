//! Draws egui's shapes into an image, with no window and no graphics driver.

use eframe::egui::epaint::{Mesh, Primitive};
use eframe::egui::{
    CentralPanel, Color32, ColorImage, Context, Frame, Pos2, RawInput, Rect, Theme, Ui, Vec2,
    ViewportId, vec2,
};

use super::theme;

const PIXELS_PER_POINT: f32 = 2.5;

/// Draws `contents` on white, in the light theme. `size` is in points.
pub fn render(size: Vec2, contents: impl Fn(&mut Ui)) -> ColorImage {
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
            CentralPanel::default().frame(Frame::new().inner_margin(12)).show(ui, &contents);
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

/// Paints the triangles of `mesh` into `image`. `atlas` is the texture that holds the glyphs.
fn fill(image: &mut ColorImage, mesh: &Mesh, clip: Rect, atlas: &ColorImage) {
    let clip = clip.intersect(Rect::from_min_size(
        Pos2::ZERO,
        vec2(image.width() as f32, image.height() as f32),
    ));
    for triangle in mesh.triangles() {
        let corners = triangle.map(|index| mesh.vertices[index as usize]);
        let [one, two, three] = corners.map(|corner| corner.pos * PIXELS_PER_POINT);
        let area = cross(one, two, three);
        let bounds = Rect::from_points(&[one, two, three]).intersect(clip);
        // Skip large white triangles: they are the cards, white on white, and slow to fill.
        if area == 0.0
            || (corners.iter().all(|corner| corner.color == Color32::WHITE) && bounds.area() > 2e4)
        {
            continue;
        }
        for y in bounds.top() as usize..bounds.bottom().ceil() as usize {
            for x in bounds.left() as usize..bounds.right().ceil() as usize {
                // Just off the pixel's centre, so that two triangles never both claim it.
                let point = Pos2::new(x as f32 + 0.503, y as f32 + 0.511);
                let barycentric = [
                    cross(point, two, three) / area,
                    cross(one, point, three) / area,
                    cross(one, two, point) / area,
                ];
                if barycentric[0] < 0.0 || barycentric[1] < 0.0 || barycentric[2] < 0.0 {
                    continue;
                }
                let mixed = |values: [f32; 3]| {
                    barycentric[0] * values[0]
                        + barycentric[1] * values[1]
                        + barycentric[2] * values[2]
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
