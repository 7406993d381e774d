// Text in the bundled font: styles, an outline, wrapping and alignment, and a font made from a sprite.
import * as sge from "sge";

const { Font, Sprite } = sge.gfx;
const sheet = new Sprite({ width: 560, height: 200 });
sheet.draw_rectangle(0, 0, 560, 200, { fill: "#23213a" });

[{}, { bold: true }, { italic: true }, { underline: true }].forEach((style, i) => {
  sheet.draw_text(new Font({ size: 20, ...style }), Object.keys(style)[0] ?? "regular", 16 + 100 * i, 12);
});
sheet.draw_text(new Font({ size: 14 }), "not smoothed", 430, 18, { anti_alias: false });
sheet.draw_text(new Font({ size: 44, bold: true }), "Outline", 16, 44, {
  color: "#ffd23f",
  outline: "#e8603f",
  outline_thickness: 3,
});

["left", "center", "right"].forEach((halign, i) => {
  const [left, width] = [16 + 180 * i, 168];
  sheet.draw_rectangle(left, 112, width, 76, { outline: "#fff4" });
  const text = "Lines that are too long are broken between their words, and then aligned.";
  sheet.draw_text(new Font({ size: 13 }), text, left + 6 + ((width - 12) * i) / 2, 150, {
    width: width - 12,
    halign,
    valign: "middle",
  });
});

const DIGITS = ["111101101101111", "010110010010111", "111001111100111", "111001011001111"];
const glyphs = new Sprite({ width: 3, height: 5 });
DIGITS.forEach((bits, frame) => {
  if (frame > 0) glyphs.append_frame();
  glyphs.draw_shader(0, 0, 3, 5, (x, y) => (bits[3 * y + x] === "1" ? "white" : "#0000"), frame);
});
sheet.draw_text(Font.from_sprite(glyphs, "0123", { size: 35, hsep: 7 }), "3210 123", 300, 56, { color: "#2fa37b" });

sheet.save("out/text.png");
console.log("Saved out/text.png");
